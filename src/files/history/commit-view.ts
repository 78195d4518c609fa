// What patterns select in a commit. Its links are followed in the commit itself, never on the disk.
import { readlinkSync } from 'node:fs';
import path from 'node:path';
import { GateError } from '../../base/errors.js';
import { ancestorsOf, isWithin, toPosix } from '../../base/paths.js';
import { isBlob, type Commit, type TreeEntry } from '../git/commit.js';
import type { Found } from '../patterns/find.js';
import type { Selection, Selector } from '../patterns/selector.js';

const MOST_LINKS = 2000;
/** As in Linux. A longer chain is a loop. */
const LONGEST_CHAIN = 40;

interface Destination {
  /** The path with every link resolved. */
  real: string;
  /** The paths of the commit that decide what is there: each link on the way, then the file or submodule. */
  route: string[];
}

/** A file or submodule of a commit, under the path by which the patterns reach it. It need not be on the disk. */
export interface Reached extends TreeEntry, Destination {
  absolute: string;
}

export type CommittedFile = Reached & Selection;

export interface CommitView {
  files: Map<string, CommittedFile>;
  submodules: Map<string, Reached>;
  /** The links that lead to nothing in the commit, with where they lead. */
  exits: Map<string, string>;
  /** The link at which there were too many to follow. */
  cutAt?: string;
}

export async function viewOf(commit: Commit, found: Found | undefined): Promise<CommitView> {
  const view: CommitView = { files: new Map(), submodules: new Map(), exits: new Map() };
  if (!found) return view;
  const { selector } = found;
  // For a file that was found the answer is known.
  const known = new Map<string, Selection>(found.files.map((file) => [file.absolute, file]));
  const isWanted = (file: string): boolean => selector.select(file) !== undefined || selector.mayHold(file);
  const links: Reached[] = [];
  const add = (absolute: string, entry: TreeEntry, { real, route }: Destination): void => {
    if (entry.type === 'file') {
      const { syntax, named = false } = known.get(absolute) ?? selector.select(absolute) ?? {};
      if (syntax) view.files.set(absolute, { ...entry, absolute, real, route, syntax, named });
    } else if (isWanted(absolute)) {
      const reached = { ...entry, absolute, real, route };
      if (entry.type === 'link') links.push(reached);
      else view.submodules.set(absolute, reached);
    }
  };
  for (const [file, entry] of commit.entries) add(file, entry, { real: file, route: [file] });

  // The list grows, as links behind links are followed in their turn.
  for (const [index, { absolute }] of links.entries()) {
    if (index === MOST_LINKS) return { ...view, cutAt: absolute };
    const { real, route } = await resolveIn(commit, absolute);
    const end = commit.entries.get(route.at(-1) ?? '');
    if (end && end.type !== 'link') {
      add(absolute, end, { real, route });
    } else if (!(await leadsBack(commit, absolute, real, selector))) {
      const below = [...commit.entries].filter(([file]) => file.startsWith(real + path.sep));
      if (below.length === 0) view.exits.set(absolute, real);
      for (const [file, entry] of below) {
        add(absolute + file.slice(real.length), entry, { real: file, route: [...route, file] });
      }
    }
  }
  return view;
}

/** The walk of the disk does not follow a link to a folder that it has come through. */
async function leadsBack(
  commit: Commit,
  link: string,
  real: string,
  { patterns }: Selector,
): Promise<boolean> {
  for (const folder of ancestorsOf(path.dirname(link))) {
    if (!patterns.some(({ excludes, base }) => !excludes && isWithin(base, folder))) break;
    if ((await resolveIn(commit, folder)).real === real) return true;
  }
  return false;
}

async function resolveIn(commit: Commit, file: string): Promise<Destination> {
  const route: string[] = [];
  const steps: string[] = [];
  let real = '';
  const turnTo = (target: string): void => {
    const { root } = path.parse(target);
    real = root || path.dirname(real);
    steps.unshift(...toPosix(target.slice(root.length)).split('/'));
  };
  turnTo(file);
  for (let step = steps.shift(); step !== undefined; step = steps.shift()) {
    real = path.join(real, step);
    const entry = commit.entries.get(real);
    if (!entry) continue;
    route.push(real);
    if (entry.type === 'link' && route.length <= LONGEST_CHAIN) turnTo(await targetOf(commit, real, entry));
  }
  return { real, route };
}

/** From the disk if the link is the same there, which costs no request. */
async function targetOf(commit: Commit, link: string, { hash }: TreeEntry): Promise<string> {
  return linkOnDisk(link, hash) ?? String((await commit.read([hash]))[0]);
}

/** Where the link on the disk points, if it is that blob. */
export function linkOnDisk(link: string, hash: string): string | undefined {
  try {
    const target = toPosix(readlinkSync(link));
    return isBlob(Buffer.from(target), hash) ? target : undefined;
  } catch {
    return undefined;
  }
}

export async function selectedIn(commit: Commit, found: Found | undefined): Promise<CommittedFile[]> {
  return [...(await viewOf(commit, found)).files.values()];
}

export const isTooLargeFor = ({ mostBytes }: Commit, { size = 0 }: TreeEntry): boolean => size > mostBytes;

export async function readBlobs(commit: Commit, files: readonly CommittedFile[]): Promise<Buffer[]> {
  const hashes = files.map(({ hash }) => hash);
  const count = new Set(hashes).size;
  if (count > commit.mostReads) {
    const json = files.filter(({ syntax }) => syntax === 'json');
    const remedy =
      files.length - json.length > commit.mostReads
        ? 'Split the change.'
        : `JSON files make up ${json.length} of them. If those hold no policy, narrow "policies" to leave them out; otherwise split the change.`;
    throw new GateError(
      `${count} files would have to be read from the base, and the limit is ${commit.mostReads}. ${remedy}`,
    );
  }
  const large = files.find((file) => isTooLargeFor(commit, file));
  if (large) {
    throw new GateError(
      `${path.basename(large.absolute)} is too large to read from the base. Exclude it with a "!" pattern.`,
    );
  }
  return commit.read(hashes);
}
