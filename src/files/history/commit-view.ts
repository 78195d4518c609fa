// Finds the files that the patterns select in a commit, as the walk of the disk would if that commit were
// checked out. Symbolic links are followed as the commit has them, because the links on the disk may have
// changed since.
import { readlinkSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../base/collections.js';
import { GateError } from '../../base/errors.js';
import { ancestorsOf, isWithin, toPosix } from '../../base/paths.js';
import { matchesBlobHash, type Commit, type TreeEntry } from '../git/commit.js';
import type { FileMatches } from '../patterns/find.js';
import type { FileSelection, Selector } from '../patterns/selector.js';

const MAX_LINKS = 2000;
/** Like Linux, treat a longer chain of links as a loop. */
const MAX_LINK_CHAIN = 40;

interface ResolvedPath {
  /** The path with every link resolved. */
  real: string;
  /**
   * The commit's entries that the path passes through: each link on the way, then the file or submodule. A
   * change to any of these entries changes what the path leads to.
   */
  route: string[];
}

/** A file, link or submodule of a commit. It need not exist on the disk. */
interface ResolvedTreeEntry extends TreeEntry, ResolvedPath {
  /** The path by which the patterns reach the entry, which may pass through links. */
  absolute: string;
}

export type CommittedFile = ResolvedTreeEntry & FileSelection;

/** What the patterns select in one commit, by absolute path. */
export interface CommitView {
  files: ReadonlyMap<string, CommittedFile>;
  submodules: ReadonlyMap<string, ResolvedTreeEntry>;
  /** Maps each link whose target is not in the commit to that target. */
  externalLinks: ReadonlyMap<string, string>;
  /** Set if there were too many links to follow, which leaves the view incomplete. */
  firstUnfollowedLink?: string;
}

const EMPTY_VIEW: CommitView = { files: new Map(), submodules: new Map(), externalLinks: new Map() };

/**
 * Several steps of a run ask about the same commit and patterns, and each answer takes a pass over the tree.
 */
const viewCache = new WeakMap<Commit, Map<FileMatches, Promise<CommitView>>>();

/** @param found the patterns and their matches on the disk, or undefined if the patterns were refused */
export async function selectInCommit(commit: Commit, found: FileMatches | undefined): Promise<CommitView> {
  if (!found) return EMPTY_VIEW;
  const views = cached(viewCache, commit, () => new Map<FileMatches, Promise<CommitView>>());
  return cached(views, found, () => buildView(commit, found));
}

async function buildView(commit: Commit, found: FileMatches): Promise<CommitView> {
  const { selector } = found;
  const files = new Map<string, CommittedFile>();
  const submodules = new Map<string, ResolvedTreeEntry>();
  const externalLinks = new Map<string, string>();
  const links: ResolvedTreeEntry[] = [];
  // Matching is slow, so a file that was already selected on the disk is not matched against the patterns
  // again.
  const selectedOnDisk = new Map<string, FileSelection>(found.files.map((file) => [file.absolute, file]));
  const addIfSelected = (absolute: string, entry: TreeEntry, { real, route }: ResolvedPath): void => {
    if (entry.type === 'file') {
      const { syntax, named = false } = selectedOnDisk.get(absolute) ?? selector.select(absolute) ?? {};
      if (syntax) files.set(absolute, { ...entry, absolute, real, route, syntax, named });
    } else if (selector.select(absolute) !== undefined || selector.mayHold(absolute)) {
      const resolved = { ...entry, absolute, real, route };
      if (entry.type === 'link') links.push(resolved);
      else submodules.set(absolute, resolved);
    }
  };
  for (const [file, entry] of commit.entries) addIfSelected(file, entry, { real: file, route: [file] });

  // `links` grows during this loop, because a linked folder may hold further links.
  for (const [index, { absolute: link }] of links.entries()) {
    if (index === MAX_LINKS) return { files, submodules, externalLinks, firstUnfollowedLink: link };
    const { real, route } = await resolveInCommit(commit, link);
    const target = commit.entries.get(route.at(-1) ?? '');
    if (target && target.type !== 'link') {
      addIfSelected(link, target, { real, route });
    } else if (!(await leadsToAncestor(commit, link, real, selector))) {
      const inFolder = [...commit.entries].filter(([file]) => file.startsWith(real + path.sep));
      if (inFolder.length === 0) externalLinks.set(link, real);
      for (const [file, entry] of inFolder) {
        addIfSelected(link + file.slice(real.length), entry, { real: file, route: [...route, file] });
      }
    }
  }
  return { files, submodules, externalLinks };
}

/**
 * Whether a link points back to a folder that was entered on the way to the link, such as `policies/all ->
 * .`. The walk of the disk skips such a link, so the view of a commit must skip it too.
 */
async function leadsToAncestor(
  commit: Commit,
  link: string,
  target: string,
  { patterns }: Selector,
): Promise<boolean> {
  for (const folder of ancestorsOf(path.dirname(link))) {
    if (!patterns.some(({ excludes, base }) => !excludes && isWithin(base, folder))) break;
    if ((await resolveInCommit(commit, folder)).real === target) return true;
  }
  return false;
}

/** Does what `realpath` does, but with the commit's links. */
async function resolveInCommit(commit: Commit, file: string): Promise<ResolvedPath> {
  const route: string[] = [];
  const segments: string[] = [];
  let real = '';
  const continueAt = (target: string): void => {
    const { root } = path.parse(target);
    real = root || path.dirname(real);
    segments.unshift(...toPosix(target.slice(root.length)).split('/'));
  };
  continueAt(file);
  for (let segment = segments.shift(); segment !== undefined; segment = segments.shift()) {
    real = path.join(real, segment);
    const entry = commit.entries.get(real);
    if (!entry) continue;
    route.push(real);
    if (entry.type === 'link' && route.length <= MAX_LINK_CHAIN) {
      continueAt(await readLinkTarget(commit, real, entry));
    }
  }
  return { real, route };
}

/** Reads the target from the disk if the link is unchanged there, which saves a request to GitHub. */
async function readLinkTarget(commit: Commit, link: string, { hash }: TreeEntry): Promise<string> {
  return readUnchangedLink(link, hash) ?? String((await commit.read([hash]))[0]);
}

/** Returns the target of the link on the disk, provided that the link has the given git hash. */
export function readUnchangedLink(link: string, hash: string): string | undefined {
  try {
    const target = toPosix(readlinkSync(link));
    return matchesBlobHash(Buffer.from(target), hash) ? target : undefined;
  } catch {
    return undefined;
  }
}

export async function listSelectedFiles(
  commit: Commit,
  found: FileMatches | undefined,
): Promise<CommittedFile[]> {
  return [...(await selectInCommit(commit, found)).files.values()];
}

export const isTooLargeToRead = ({ maxBlobBytes }: Commit, { size = 0 }: TreeEntry): boolean =>
  size > maxBlobBytes;

/** Returns the files' bytes in order. Throws a GateError if the files exceed the commit's limits. */
export async function readBlobs(commit: Commit, files: readonly CommittedFile[]): Promise<Buffer[]> {
  const hashes = files.map(({ hash }) => hash);
  const count = new Set(hashes).size;
  if (count > commit.maxBlobCount) {
    const json = files.filter(({ syntax }) => syntax === 'json');
    const remedy =
      files.length - json.length > commit.maxBlobCount
        ? 'Split the change.'
        : `JSON files make up ${json.length} of them. If those hold no policy, narrow "policies" to leave them out; otherwise split the change.`;
    throw new GateError(
      `${count} files would have to be read from the base, and the limit is ${commit.maxBlobCount}. ${remedy}`,
    );
  }
  const large = files.find((file) => isTooLargeToRead(commit, file));
  if (large) {
    throw new GateError(
      `${path.basename(large.absolute)} is too large to read from the base. Exclude it with a "!" pattern.`,
    );
  }
  return commit.read(hashes);
}
