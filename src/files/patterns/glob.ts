import path from 'node:path';
import { create } from '@actions/glob';

/** Questions about paths relative to the folder in which a glob starts. */
export interface Matcher {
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
const FILE = 2;

/**
 * Patterns mean what they mean to @actions/glob. Its walk is not used: that enters node_modules,
 * follows links out of the workspace and writes workflow commands to stdout. So this reads the
 * globber's parsed patterns, which are not public; the pattern tests guard an upgrade.
 */
export async function compileGlob(glob: string): Promise<Matcher> {
  // A made-up root spares escaping the real one.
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
      return (((itself?.match(file) ?? 0) | below.match(file)) & FILE) !== 0;
    },
    coversFolder: (relative) => below.match(path.join(root, relative, 'any')) !== 0,
    mayHold: (relative) => relative === '' || below.partialMatch(path.join(root, relative)),
  };
}
