// Finds deleted policies that today's patterns would miss in the base. The gate does not know which patterns
// were used at the base commit, and they may have been different. Two examples:
// - The shell expands an unquoted `policies/*.rego` to the files that exist, so a deleted file is not in the
//   list.
// - A change renames `rules/` to `policies/`, updates the pattern, and drops one file on the way.
// This file therefore has to guess which deleted files used to be selected.
import path from 'node:path';
import { ancestorsOf, isWithin } from '../../base/paths.js';
import type { Commit } from '../git/commit.js';
import { isPolicy, policyOf, type FileEntry } from '../inventory.js';
import type { FileMatches, FoundFile } from '../patterns/find.js';
import { POLICY_ENDINGS, syntaxOf } from '../patterns/selector.js';
import { policySource } from '../policy.js';
import { isPlainIdRego } from '../recognise.js';
import type { CommittedFile, CommitView } from './commit-view.js';

/**
 * Returns the base's deleted files that today's patterns do not select, but that earlier patterns may have.
 */
export function findPossiblyRemoved(
  base: Commit,
  baseView: CommitView,
  { selector, alternatives }: FileMatches,
  entries: readonly FileEntry[],
  isDeleted: (file: string) => boolean,
): CommittedFile[] {
  const policies = entries.filter(isPolicy).map(({ file }) => file);
  const isCandidate = (file: string): boolean =>
    POLICY_ENDINGS.test(file) &&
    !baseView.files.has(file) &&
    !selector.isInSkippedFolder(file) &&
    !selector.matching(file).some(({ excludes }) => excludes);
  const unselected = [...base.entries].filter(([file, { type }]) => type === 'file' && isCandidate(file));
  const deleted = new Map(unselected.filter(([file]) => isDeleted(file)));
  if (deleted.size === 0 || policies.length === 0) return [];

  // A pattern counts as new if none of its files is in a folder that had selected files in the base. Then, if
  // `rules/a.rego` is deleted and `policies/a.rego` is added, `rules/` is taken to be the pattern's old
  // folder.
  const baseFolders = new Set([...baseView.files.keys()].map((file) => path.dirname(file)));
  const isAnyPatternNew = alternatives.some(
    ({ files }) => !files.some((file) => baseFolders.has(path.dirname(file))),
  );
  const added = policies.filter(({ absolute }) => isAnyPatternNew && !baseView.files.has(absolute));
  const addedNames = new Set(added.map(({ absolute }) => path.basename(absolute)));
  const moved = [...deleted.keys()].filter((file) => addedNames.has(path.basename(file)));
  const named = policies.filter((file) => file.named).map(({ absolute }) => absolute);
  const policyFolders = new Set([...named, ...moved].map((file) => path.dirname(file)));

  // Those folders are not enough. If a whole folder is deleted, the shell's list has no trace of it, so
  // search the common ancestor of the listed paths. If a folder and all its files are renamed, search
  // everywhere.
  const listedPaths = selector.patterns
    .filter(({ excludes, glob }) => !excludes && !glob)
    .map((pattern) => pattern.base);
  const [firstListed] = listedPaths.length > 1 ? listedPaths : named;
  const commonAncestor =
    firstListed &&
    [...ancestorsOf(path.dirname(firstListed))].find((folder) =>
      listedPaths.every((listedPath) => isWithin(folder, listedPath)),
    );
  const isInSearchArea = (file: string): boolean =>
    isAnyPatternNew || (!!commonAncestor && isWithin(commonAncestor, file));
  const remaining = unselected.map(([file]) => file).filter((file) => !deleted.has(file));
  const isUnrelated = makeUnrelatedTest(remaining, policies);

  return [...deleted]
    .filter(([file]) => policyFolders.has(path.dirname(file)) || (isInSearchArea(file) && !isUnrelated(file)))
    .map(([file, entry]) => ({
      ...entry,
      absolute: file,
      real: file,
      route: [file],
      syntax: syntaxOf(file),
      named: false,
    }));
}

/**
 * Returns a test for deleted files that clearly never belonged to this target. There are two cases:
 * - The file is JSON, and none of the target's policies is.
 * - A folder above the file still holds files of the same syntax, and none of them is a selected policy. An
 *   example is `kubernetes/old.rego`, deleted next to an unselected `kubernetes/admission.rego`.
 */
function makeUnrelatedTest(
  unselected: readonly string[],
  policies: readonly FoundFile[],
): (file: string) => boolean {
  const folderKeys = (file: string): string[] =>
    [...ancestorsOf(path.dirname(file))].map((folder) => `${syntaxOf(file)} ${folder}`);
  const withPolicies = new Set(policies.flatMap(({ absolute }) => folderKeys(absolute)));
  const unrelated = new Set(unselected.flatMap(folderKeys).filter((key) => !withPolicies.has(key)));
  const hasJsonPolicy = policies.some(({ syntax }) => syntax === 'json');
  return (file) =>
    (syntaxOf(file) === 'json' && !hasJsonPolicy) || folderKeys(file).some((key) => unrelated.has(key));
}

/**
 * Decides what to do with the entries of the files that `findPossiblyRemoved` returned. `allowPolicies` are
 * to be added to the base's state. `possibleRestricts` are to be reported, since removing one could widen
 * access.
 */
export function classifyRemoved(
  removed: readonly FileEntry[],
  before: readonly FileEntry[],
  after: readonly FileEntry[],
): { allowPolicies: FileEntry[]; possibleRestricts: FileEntry[] } {
  if (removed.length === 0) return { allowPolicies: [], possibleRestricts: [] };
  const sourceIn = (entry: FileEntry): string[] => {
    const policy = policyOf(entry);
    return policy ? [policySource(policy)] : [];
  };
  const sourcesAfter = new Set(after.flatMap(sourceIn));
  const notMoved = removed.filter((entry) => !sourceIn(entry).some((source) => sourcesAfter.has(source)));
  const entriesBefore = new Set(before);
  // If the guess is wrong, an extra Allow policy in the base would make newly granted access look old. So
  // such a policy is added only if the change adds and edits no policy.
  const addsNoPolicy = after.filter(isPolicy).every((entry) => entriesBefore.has(entry));
  return {
    allowPolicies: notMoved.filter((entry) => addsNoPolicy && guessAccessType(entry) === 'allow'),
    possibleRestricts: notMoved.filter((entry) => guessAccessType(entry) === 'restrict'),
  };
}

/**
 * Searches the text without parsing it. Anything unclear counts as a Restrict policy, which is the cautious
 * answer. Returns undefined if the entry is no PlainID policy.
 */
function guessAccessType({ content }: FileEntry): 'allow' | 'restrict' | undefined {
  if (content.type === 'other') return content.warning === undefined ? undefined : 'restrict';
  if (content.type === 'defective') return 'restrict';
  const source = policySource(content.policy);
  if (content.policy.rego !== undefined && !isPlainIdRego(source)) return undefined;
  return /accessType["']?\s*:\s*["']?Allow\b/.test(source) && !/restrict/i.test(source)
    ? 'allow'
    : 'restrict';
}
