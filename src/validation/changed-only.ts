// The `changed-only` option. A policy is skipped only if its file is proved to be the same in the base. Every
// policy is validated if the comparison fails, or if the change touches something that all policies depend
// on: the workflow, building blocks or a template.
import { cached } from '../base/collections.js';
import { GateError } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import { exists } from '../base/paths.js';
import { countWithNoun, abbreviatedList } from '../base/words.js';
import { decodeRoughly } from '../files/decode.js';
import { entryAt, type Commit } from '../files/git/commit.js';
import { listSelectedFiles, readBlobs, type CommittedFile } from '../files/history/commit-view.js';
import { NoBaseError, type History, type WorkflowHistory } from '../files/history/history.js';
import { fileMatchesHash, isUnchangedSince } from '../files/history/same-file.js';
import { countPolicies, isPolicy, policyOf, type Inventory } from '../files/inventory.js';
import { classifyBytes } from '../files/load.js';
import type { FileMatches, FoundFile } from '../files/patterns/find.js';
import { unverifiedContent, type EntryContent } from '../files/policy.js';
import { tryReadBytes } from '../files/read.js';
import { describeLeftoverFile, mayHoldTemplates, mentionsTemplate } from '../files/recognise.js';
import type { SelectedFiles } from '../files/select.js';
import { includesTemplates } from './exports-beside.js';
import type { TargetFiles } from './target.js';

const MAX_NAMES_SHOWN = 10;
const NOT_CHECKED_OUT = unverifiedContent({
  code: 'not-checked-out',
  message:
    'The patterns select this file and it may have changed, but it is not on the disk. Widen the sparse checkout, install git before actions/checkout if it is marked export-ignore, or exclude it with a "!" pattern.',
});

const ABSENT_UNKNOWN: Note = {
  level: 'error',
  message:
    'changed-only: a changed policy may be missing from this sparse checkout, and neither git nor GitHub could say. Use a full checkout, or make git work in this job.',
};

/** Narrows each target to the files that may have changed. Where that is not safe, a note says why. */
export async function narrowToChange(
  opened: readonly TargetFiles[],
  history: History,
  inventory: Inventory,
): Promise<{ targets: readonly TargetFiles[]; notes: Note[] }> {
  const { workflow } = history;
  if (!workflow) throw new Error('changed-only needs a workflow');
  let completeTargets: TargetFiles[] | undefined;
  try {
    const [base, defaultBranch, { tree: checkedOut }] = await Promise.all([
      history.base(),
      workflow.defaultBranch(),
      history.trackedFiles(),
    ]);
    const comparison = new BaseComparison(base, defaultBranch, checkedOut, inventory);
    completeTargets = await Promise.all(opened.map((open) => comparison.markAbsentFiles(open)));
    const workflowReason = await comparison.explainWorkflowChange(workflow);
    const deletedByTarget = await Promise.all(
      completeTargets.map((open) => comparison.fetchDeletedFiles(open.files)),
    );
    const buildingBlocksReason = comparison.explainBuildingBlocksChange(
      completeTargets,
      deletedByTarget.flat(),
    );
    const targets: TargetFiles[] = [];
    for (const [index, open] of completeTargets.entries()) {
      const deleted = (deletedByTarget[index] ?? []).filter(({ contents }) =>
        contents.some((content) => isPolicy({ content })),
      );
      const notes = [...open.notes];
      if (deleted.length > 0) {
        notes.push(comparison.noteOnDeleted(deleted, await workflow.descendsFromBase()));
      }
      const reason = workflowReason ?? buildingBlocksReason ?? (await comparison.explainTemplateChange(open));
      targets.push(
        reason === undefined
          ? comparison.narrow({ ...open, notes }, deleted.length > 0)
          : { ...open, notes: [...notes, fullRunNote('notice', reason)] },
      );
    }
    return { targets, notes: [] };
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    if (error instanceof NoBaseError) {
      return { targets: completeTargets ?? opened, notes: [fullRunNote('notice', error.message)] };
    }
    // If the commits could not be listed, any file that is missing from the disk may have changed.
    const targets =
      completeTargets ??
      opened.map((open) => withUnverifiedFiles(open, open.files.absent.files, [], inventory));
    const mayLackChangedFiles = targets.some(({ files }) => files.absent.unlisted?.length);
    return {
      targets,
      notes: [fullRunNote('warning', error.message), ...(mayLackChangedFiles ? [ABSENT_UNKNOWN] : [])],
    };
  }
}

function fullRunNote(level: Note['level'], reason: string): Note {
  return { level, message: `changed-only: every policy was validated, because ${reason}` };
}

/**
 * Splits a target's files that are missing from the disk. Each `changed` file becomes an unverified policy,
 * because it needs validating and cannot be read. The `unchanged` files stay listed as absent.
 */
function withUnverifiedFiles(
  open: TargetFiles,
  changed: readonly string[],
  unchanged: string[],
  inventory: Inventory,
): TargetFiles {
  const { files } = open;
  const entries = [
    ...files.entries,
    ...changed.map((absolute) =>
      inventory.createEntry({ absolute, linked: false, syntax: 'rego', named: false }, NOT_CHECKED_OUT),
    ),
  ];
  return {
    ...open,
    files: { ...files, entries, absent: { ...files.absent, files: unchanged } },
    chosen: entries,
  };
}

interface FetchedFile extends CommittedFile {
  contents: EntryContent[];
}

/**
 * Compares the disk with the base and with the default branch. A file counts as unchanged only if both have
 * it. The `explain…` methods return the reason to validate every policy, or undefined if they find none.
 */
class BaseComparison {
  private readonly bases: Commit[];
  private readonly isUnchangedByPath = new Map<string, boolean>();

  constructor(
    private readonly base: Commit,
    defaultBranch: Commit | undefined,
    private readonly checkedOut: Commit,
    private readonly inventory: Inventory,
  ) {
    // The base alone is not enough. A pull request may target a feature branch whose policies never passed
    // the gate.
    this.bases = defaultBranch ? [base, defaultBranch] : [base];
  }

  narrow(open: TargetFiles, deletesPolicies: boolean): TargetFiles {
    const chosen = open.files.entries.filter(({ file }) => this.mayHaveChanged(file));
    const changed = countPolicies(chosen);
    const all = countPolicies(open.files.entries);
    if (all === 0) return { ...open, chosen };
    const message =
      changed === 0
        ? `This change ${deletesPolicies ? 'adds or edits' : 'touches'} no policy, so none of the ${countWithNoun(all, 'policy')} was checked.`
        : `changed-only: this change touches ${changed} of ${countWithNoun(all, 'policy')}.${changed < all ? ' The others were not checked.' : ''}`;
    return { ...open, chosen, notes: [...open.notes, { level: 'notice', message }] };
  }

  /**
   * Marks each selected file that is missing from the disk as unverified, unless it is unchanged or holds no
   * policy.
   */
  async markAbsentFiles(open: TargetFiles): Promise<TargetFiles> {
    const absentPaths = new Set(open.files.absent.files);
    const absent = (await listSelectedFiles(this.checkedOut, open.files.found)).filter(({ absolute }) =>
      absentPaths.has(absolute),
    );
    const changed = absent.filter(({ route }) => route.some((step) => this.differsBetweenCommits(step)));
    const json = changed.filter(({ syntax }) => syntax === 'json');
    // A changed JSON file may hold no policy at all. If it cannot be fetched, assume that it holds one.
    const fetched = await this.fetchContents(json).catch(() => []);
    const withoutPolicy = new Set(
      fetched
        .filter(({ contents }) => contents.every((content) => content.type === 'other' && !content.warning))
        .map(({ absolute }) => absolute),
    );
    const changedPaths = new Set(changed.map(({ absolute }) => absolute));
    const unchanged = absent.map(({ absolute }) => absolute).filter((file) => !changedPaths.has(file));
    return withUnverifiedFiles(
      open,
      [...changedPaths].filter((file) => !withoutPolicy.has(file)),
      unchanged,
      this.inventory,
    );
  }

  /**
   * Fetches the selected files that the change deletes. A file that only moved is validated at its new path
   * instead.
   */
  async fetchDeletedFiles({ found }: SelectedFiles): Promise<FetchedFile[]> {
    const deleted = (await this.listSelectedInBases(found)).filter(
      ({ absolute, route }) => !route.every((step) => entryAt(this.checkedOut, step)) && !exists(absolute),
    );
    if (deleted.length === 0) return [];
    const added = (found?.files ?? []).filter(({ absolute }) => !entryAt(this.base, absolute));
    const addedHashes = new Set(added.map(({ absolute }) => entryAt(this.checkedOut, absolute)?.hash));
    return this.fetchContents(deleted.filter(({ hash }) => !addedHashes.has(hash)));
  }

  noteOnDeleted(deleted: readonly FetchedFile[], descendsFromBase: boolean): Note {
    const names = [...new Set(deleted.map(({ absolute }) => this.nameOf(absolute)))];
    const count = countWithNoun(names.length, 'policy file');
    const isDeletedByChange = descendsFromBase && deleted.every(({ real }) => entryAt(this.base, real));
    const opening = isDeletedByChange
      ? `This change deletes ${count}`
      : `This commit lacks ${count} of its base, deleted here or added there since`;
    return {
      level: 'notice',
      message: `${opening}: ${abbreviatedList(names, MAX_NAMES_SHOWN)}. Deleting a file does not delete the policy in PlainID.`,
    };
  }

  async explainWorkflowChange(workflow: WorkflowHistory): Promise<string | undefined> {
    const files = await workflow.definitionFiles([this.checkedOut, ...this.bases]);
    const changed = files.find((file) => this.differsBetweenCommits(file));
    return changed && `the workflow's file ${this.nameOf(changed)} differs from the base.`;
  }

  explainBuildingBlocksChange(
    targets: readonly TargetFiles[],
    removed: readonly FetchedFile[],
  ): string | undefined {
    const isBuildingBlocks = (content: EntryContent): boolean =>
      policyOf({ content })?.kind === 'building-blocks';
    const changed =
      targets
        .flatMap(({ files }) => files.entries)
        .find(({ content, file }) => isBuildingBlocks(content) && this.mayHaveChanged(file))?.file ??
      removed.find(({ contents }) => contents.some(isBuildingBlocks));
    return changed && `the building blocks in ${this.nameOf(changed.absolute)} differ from the base.`;
  }

  async explainTemplateChange(open: TargetFiles): Promise<string | undefined> {
    const found = await this.findTemplateFiles(open);
    if (!found) return undefined;
    const onDisk = new Map(found.files.filter(mayHoldTemplates).map((file) => [file.absolute, file]));
    const mayBeTemplate = (bytes: Buffer | undefined): boolean =>
      !bytes || mentionsTemplate(decodeRoughly(bytes));
    const reasonFor = (file: { absolute: string } | undefined): string | undefined =>
      file && `the template ${this.nameOf(file.absolute)} differs from the base.`;

    const changed = [...onDisk.values()].find(
      (file) => !describeLeftoverFile(file) && this.mayHaveChanged(file) && mayBeTemplate(tryReadBytes(file)),
    );
    if (changed) return reasonFor(changed);
    // A deleted or edited file may have held a template in the base, even though it holds none now.
    const former = (await this.listSelectedInBases(found))
      .filter(mayHoldTemplates)
      .filter(({ absolute, hash }) => {
        const file = onDisk.get(absolute);
        return !file || (this.mayHaveChanged(file) && !fileMatchesHash(file, hash));
      });
    const blobs = await readBlobs(this.base, former);
    return reasonFor(former.find((_, index) => mayBeTemplate(blobs[index])));
  }

  /**
   * The files among which the target's templates are. Without `templates`, an offline check uses those beside
   * the policies.
   */
  private async findTemplateFiles({ target, files }: TargetFiles): Promise<FileMatches | undefined> {
    if (target.templates.length > 0) return this.inventory.find(target.templates);
    return target.mode === 'offline' && includesTemplates(files.entries) ? files.found : undefined;
  }

  /**
   * A file that is reached through a link always counts as changed, because its path proves nothing about its
   * content.
   */
  private mayHaveChanged(file: FoundFile): boolean {
    return !cached(this.isUnchangedByPath, file.absolute, () =>
      this.bases.every((base) => isUnchangedSince(base, file.absolute)),
    );
  }

  private async listSelectedInBases(found: FileMatches | undefined): Promise<CommittedFile[]> {
    return (await Promise.all(this.bases.map((base) => listSelectedFiles(base, found)))).flat();
  }

  private differsBetweenCommits(file: string): boolean {
    return this.bases.some((base) => entryAt(base, file)?.hash !== entryAt(this.checkedOut, file)?.hash);
  }

  private async fetchContents(files: readonly CommittedFile[]): Promise<FetchedFile[]> {
    const blobs = await readBlobs(this.base, files);
    return Promise.all(
      files.map(async (file, index) => ({
        ...file,
        contents: await classifyBytes(blobs[index] ?? Buffer.alloc(0), file),
      })),
    );
  }

  private nameOf(file: string): string {
    return this.inventory.addressOf(file).path;
  }
}
