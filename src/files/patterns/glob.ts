import path from 'node:path';
import { create } from '@actions/glob';

/** A compiled glob. Paths are relative to the folder in which the glob starts. */
export interface GlobMatcher {
  matchesFile(relative: string): boolean;
  /** Whether everything below this folder matches. */
  coversFolder(relative: string): boolean;
  /** Whether anything below this folder could match. */
  mayHold(relative: string): boolean;
}

interface ParsedPattern {
  match(file: string): number;
  partialMatch(folder: string): boolean;
}

/** The bit that @actions/glob sets when a pattern may match a file, not just a folder. */
const MATCHES_FILE = 2;

/**
 * Compiles a glob with @actions/glob, so that it means the same as in other actions. The library's own walk
 * is not used, because it enters node_modules, follows links out of the workspace and writes workflow
 * commands to stdout. Instead this reads the library's parsed patterns. They are not public API, so the
 * pattern tests must pass after an upgrade.
 */
export async function compileGlob(glob: string): Promise<GlobMatcher> {
  // Matching under a made-up root avoids escaping special characters in the real root.
  const root = path.resolve('/root');
  const parse = async (pattern: string): Promise<ParsedPattern> => {
    const globber = await create(`${root}/${pattern}`);
    return (globber as unknown as { patterns: [ParsedPattern] }).patterns[0];
  };
  const folderGlob = glob.replace(/\/$/, '');
  const recursive = /(^|\/)\*\*$/.test(folderGlob);
  const itself = recursive ? undefined : await parse(glob);
  const below = await parse(recursive ? `${folderGlob}/*` : `${folderGlob}/**/*`);

  return {
    matchesFile(relative) {
      const file = path.join(root, relative);
      return (((itself?.match(file) ?? 0) | below.match(file)) & MATCHES_FILE) !== 0;
    },
    coversFolder: (relative) => below.match(path.join(root, relative, 'any')) !== 0,
    mayHold: (relative) => relative === '' || below.partialMatch(path.join(root, relative)),
  };
}
