// Reads a target's policies and exports, as they are checked out and as they are in the base.
import { cached, groupBy } from '../../base/collections.js';
import { yieldToEventLoop } from '../../base/interruption.js';
import { locationKey, type PolicyLocation } from '../../base/model/places.js';
import { changeSinceBase } from '../../files/history/change-since-base.js';
import type { History } from '../../files/history/history.js';
import { findUnselectedRemovals } from '../../files/history/removed.js';
import { isPolicy, policyOf, type FileEntry, type Inventory } from '../../files/inventory.js';
import { isPlainIdRego } from '../../files/recognise.js';
import { selectFiles, snapshotOfDisk, type SelectedFiles } from '../../files/select.js';
import type { Change, UnreadPath, FileSnapshot } from '../../files/snapshot.js';
import type { PolicyReader } from '../../meaning/read.js';
import type { Settings, Target } from '../../settings/types.js';
import type { Member } from '../workspace/members.js';
import { readMembers } from '../workspace/read-members.js';
import type { WorkspaceContents } from '../workspace/workspace.js';
import { listChangedOtherJson } from './other-json.js';
import type { Removals, SelectedTarget } from './states.js';

export class FileReader {
  /** A file that is the same in two states gives the very same members in both, which is how edits are found. */
  private readonly membersByEntry = new WeakMap<FileEntry, Member[]>();
  private readonly templateFiles = new Map<Target, Promise<SelectedFiles>>();

  constructor(
    private readonly inventory: Inventory,
    private readonly policyReader: PolicyReader,
    private readonly settings: Settings,
  ) {}

  /** Reads the checked-out files of one target, or of several targets that share a workspace. */
  async readCheckout(targets: readonly SelectedTarget[]): Promise<WorkspaceContents> {
    const snapshots: FileSnapshot[] = [];
    for (const { target, files } of targets) {
      const policies = snapshotOfDisk(files, this.inventory);
      const templates = await this.selectTemplates(target);
      snapshots.push(
        templates ? withTemplates(policies, snapshotOfDisk(templates, this.inventory)) : policies,
      );
    }
    return this.parse(unionOf(snapshots));
  }

  /**
   * Fetches a target's files as they are in the base and after the change. Throws a GateError that says why
   * it cannot.
   */
  async fetchChange({ target, files }: SelectedTarget, history: History): Promise<Change<FileSnapshot>> {
    const change = await changeSinceBase(files, history, this.inventory);
    const templates = await this.selectTemplates(target);
    if (!templates) return change;
    const { before, after } = await changeSinceBase(templates, history, this.inventory);
    return {
      ...change,
      before: withTemplates(change.before, before),
      after: withTemplates(change.after, after),
    };
  }

  /** Reads one target's change, or the changes of several targets that share a workspace as one. */
  async parseChanges(changes: readonly Change<FileSnapshot>[]): Promise<Change<WorkspaceContents>> {
    const [first] = changes;
    if (!first) throw new Error('there is no change to read');
    return {
      ...first,
      before: await this.parse(unionOf(changes.map(({ before }) => before))),
      after: await this.parse(unionOf(changes.map(({ after }) => after))),
    };
  }

  listChangedOtherJson(change: Change<FileSnapshot>): PolicyLocation[] {
    return listChangedOtherJson(change, (entry) => this.membersOf(entry).length > 0, this.settings);
  }

  /** Reads the files that the change removes and that none of the run's targets selects. */
  async fetchRemovals(targets: readonly SelectedTarget[], history: History): Promise<Removals> {
    const selected = targets.map(({ files }) => files);
    const { entries, ...removals } = await findUnselectedRemovals(selected, history, this.inventory);
    const { members } = await this.parse({ entries: entries.filter(mayBeForPlainId), unreadPaths: [] });
    return { ...removals, members };
  }

  private membersOf(entry: FileEntry): Member[] {
    return cached(this.membersByEntry, entry, () => readMembers(entry, this.policyReader));
  }

  private async parse({ entries, unreadPaths }: FileSnapshot): Promise<WorkspaceContents> {
    const members: Member[] = [];
    for (const entry of entries) {
      members.push(...this.membersOf(entry));
      await yieldToEventLoop();
    }
    return { members, unreadPaths };
  }

  private async selectTemplates(target: Target): Promise<SelectedFiles | undefined> {
    if (target.templates.length === 0) return undefined;
    return cached(this.templateFiles, target, async () => {
      const files = await selectFiles(target.templates, this.inventory, this.settings);
      return { ...files, entries: files.entries.map(asExport) };
    });
  }
}

/** Rules out an empty file, and Rego for another tool, which the gate's parser need not be able to read. */
function mayBeForPlainId({ content }: FileEntry): boolean {
  if (content.type === 'defective') return content.problem.code !== 'empty-policy';
  return content.type === 'other' || content.policy.rego === undefined || isPlainIdRego(content.policy.rego);
}

const SELECTED_AS_TEMPLATE = 'selected as a template';

/** A file that only `templates` selects counts as an export, even if it holds a policy. */
function asExport(entry: FileEntry): FileEntry {
  const { content, file } = entry;
  if (content.type === 'other' && content.reason === SELECTED_AS_TEMPLATE) return entry;
  // A template that a pattern names exactly may have any file ending, and is then first taken for Rego.
  const exported = content.exported ?? (file.named ? policyOf(entry)?.text : undefined);
  return { ...entry, content: { type: 'other', reason: SELECTED_AS_TEMPLATE, exported } };
}

/** Keeps each file once. A file that one target has as a policy and another as a template counts as a policy. */
function unionOf(snapshots: readonly FileSnapshot[]): FileSnapshot {
  const [first] = snapshots;
  if (first && snapshots.length === 1) return first;
  const copiesByAddress = groupBy(
    snapshots.flatMap(({ entries }) => entries),
    ({ address }) => locationKey(address),
  );
  return {
    entries: [...copiesByAddress.values()].map((copies) => copies.find(isPolicy) ?? copies[0]),
    unreadPaths: snapshots.flatMap(({ unreadPaths }) => unreadPaths),
  };
}

/** Adds the files that only `templates` selects. One that could not be read matters only if it may have changed. */
function withTemplates(policies: FileSnapshot, templates: FileSnapshot): FileSnapshot {
  const selectedPaths = new Set(
    [...policies.entries, ...policies.unreadPaths].map(({ address }) => address.absolute),
  );
  const isOnlyTemplate = ({ address }: FileEntry | UnreadPath): boolean =>
    !selectedPaths.has(address.absolute);
  return {
    entries: [...policies.entries, ...templates.entries.filter(isOnlyTemplate).map(asExport)],
    unreadPaths: [
      ...policies.unreadPaths,
      ...templates.unreadPaths.filter((path) => path.mayHaveChanged && isOnlyTemplate(path)),
    ],
  };
}
