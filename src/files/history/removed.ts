// The patterns of the base are not known. A shell's list lacks a deleted file, and a folder is renamed with its pattern.
import path from 'node:path';
import { ancestorsOf, isWithin } from '../../base/paths.js';
import type { Commit } from '../git/commit.js';
import { isPolicy, policyOf, type Entry } from '../inventory.js';
import type { Found, FoundFile } from '../patterns/find.js';
import { POLICY_ENDINGS, syntaxOf } from '../patterns/selector.js';
import { sourceOf } from '../policy.js';
import { isPlainIdRego } from '../signs.js';
import type { CommittedFile, CommitView } from './commit-view.js';

/** The files of the base that are gone, and that today's patterns do not select but earlier ones may have. */
export function perhapsSelectedBefore(
  base: Commit,
  was: CommitView,
  { selector, alternatives }: Found,
  entries: readonly Entry[],
  isGone: (file: string) => boolean,
): CommittedFile[] {
  const policies = entries.filter(isPolicy).map(({ file }) => file);
  const isCandidate = (file: string): boolean =>
    POLICY_ENDINGS.test(file) &&
    !was.files.has(file) &&
    !selector.isOutOfReach(file) &&
    !selector.matching(file).some(({ excludes }) => excludes);
  const others = [...base.entries].filter(([file, { type }]) => type === 'file' && isCandidate(file));
  const gone = new Map(others.filter(([file]) => isGone(file)));
  if (gone.size === 0 || policies.length === 0) return [];

  // Where a pattern is new, the folder that it replaces is known by the files that moved from there.
  const earlierFolders = new Set([...was.files.keys()].map((file) => path.dirname(file)));
  const isAnyPatternNew = alternatives.some(
    ({ files }) => !files.some((file) => earlierFolders.has(path.dirname(file))),
  );
  const added = policies.filter(({ absolute }) => isAnyPatternNew && !was.files.has(absolute));
  const addedNames = new Set(added.map(({ absolute }) => path.basename(absolute)));
  const moved = [...gone.keys()].filter((file) => addedNames.has(path.basename(file)));
  const named = policies.filter((file) => file.named).map(({ absolute }) => absolute);
  const ourFolders = new Set([...named, ...moved].map((file) => path.dirname(file)));

  // A whole folder may have dropped out of a list, or have been renamed beyond recognition.
  const listed = selector.patterns.filter(({ excludes, glob }) => !excludes && !glob).map((one) => one.base);
  const [first] = listed.length > 1 ? listed : named;
  const aroundList =
    first &&
    [...ancestorsOf(path.dirname(first))].find((folder) => listed.every((one) => isWithin(folder, one)));
  const isWithinReach = (file: string): boolean =>
    isAnyPatternNew || (!!aroundList && isWithin(aroundList, file));
  const remaining = others.map(([file]) => file).filter((file) => !gone.has(file));
  const isForeign = foreignBy(remaining, policies);

  return [...gone]
    .filter(([file]) => ourFolders.has(path.dirname(file)) || (isWithinReach(file) && !isForeign(file)))
    .map(([file, entry]) => ({
      ...entry,
      absolute: file,
      real: file,
      route: [file],
      syntax: syntaxOf(file),
      named: false,
    }));
}

/** A file is plainly not ours if it is JSON and no policy is, or if a folder around it keeps such files and none is selected. */
function foreignBy(unselected: readonly string[], policies: readonly FoundFile[]): (file: string) => boolean {
  const placesOf = (file: string): string[] =>
    [...ancestorsOf(path.dirname(file))].map((folder) => `${syntaxOf(file)} ${folder}`);
  const ours = new Set(policies.flatMap(({ absolute }) => placesOf(absolute)));
  const theirs = new Set(unselected.flatMap(placesOf).filter((place) => !ours.has(place)));
  const hasJson = policies.some(({ syntax }) => syntax === 'json');
  return (file) =>
    (syntaxOf(file) === 'json' && !hasJson) || placesOf(file).some((place) => theirs.has(place));
}

/** Of those files' entries, the grants that count as part of the base, and what may have forbidden something. */
export function sortRemoved(
  removed: readonly Entry[],
  before: readonly Entry[],
  after: readonly Entry[],
): { grants: Entry[]; bans: Entry[] } {
  if (removed.length === 0) return { grants: [], bans: [] };
  const textIn = (entry: Entry): string[] => {
    const policy = policyOf(entry);
    return policy ? [sourceOf(policy)] : [];
  };
  const remaining = new Set(after.flatMap(textIn));
  const lost = removed.filter((entry) => !textIn(entry).some((text) => remaining.has(text)));
  const unchanged = new Set(before);
  // A grant that was never selected must not hide a gain, so it counts only where nothing is added.
  const addsNothing = after.filter(isPolicy).every((entry) => unchanged.has(entry));
  return {
    grants: lost.filter((entry) => addsNothing && roleOf(entry) === 'grant'),
    bans: lost.filter((entry) => roleOf(entry) === 'ban'),
  };
}

/** By the text alone, so whatever is in doubt is a ban. */
function roleOf({ content }: Entry): 'grant' | 'ban' | undefined {
  if (content.type === 'other') return content.warning === undefined ? undefined : 'ban';
  if (content.type === 'defective') return 'ban';
  const source = sourceOf(content.policy);
  if (content.policy.rego !== undefined && !isPlainIdRego(source)) return undefined;
  return /accessType["']?\s*:\s*["']?Allow\b/.test(source) && !/restrict/i.test(source) ? 'grant' : 'ban';
}
