import { keyFrom } from '../../base/collections.js';
import type { Change, UnreadPath } from '../../files/snapshot.js';
import type { Export } from '../../meaning/exports.js';
import { Templates } from '../../meaning/templates.js';
import { editsBetween, type Edit } from './edits.js';
import { idOfMember, unreadableMember, type Member } from './members.js';
import { addSharedBlockVersions } from './shared-blocks.js';
import {
  addImportDoubts,
  addUncertainMembers,
  groupVersionsById,
  markMayBeAbsent,
  type VersionSet,
} from './versions.js';

/** The policies that PlainID would decide on. The analyses read this value, and never files, links or git. */
export interface Workspace {
  /** All policies, building blocks and exports that were found, including those that could not be read. */
  members: readonly Member[];
  unreadPaths: readonly UnreadPath[];
  /** For each ID, the versions that may be in force. */
  versionSets: ReadonlyMap<string, VersionSet>;
  templates: Templates;
  /**
   * The members that are known to be deployed in exactly this form. This is empty unless the run has read
   * what is deployed.
   */
  deployed: ReadonlySet<Member>;
}

/** Evidence that a policy is not in force as its file states it. */
export interface Dispute {
  /** The evidence, followed by the remedy. */
  doubt: string;
  /** An import would refuse the file, so the version that is deployed would stay. */
  isRejected: boolean;
}

/** What was read from the files or from PlainID. A workspace is built from this. */
export interface WorkspaceContents {
  members: readonly Member[];
  unreadPaths: readonly UnreadPath[];
  /** Further members that may or may not be in force, each with the reason and the remedy. */
  uncertain?: ReadonlyMap<Member, string>;
  /** Those of `members` that the run has evidence against. No proof may rest on them. */
  disputed?: ReadonlyMap<Member, Dispute>;
  /** This is what PlainID decides on now, as opposed to files that have yet to be imported. */
  isDeployed?: boolean;
}

export interface WorkspaceChange extends Change<Workspace> {
  edits: readonly Edit[];
}

/** @param byName PlainID matches building blocks by their names */
export function buildWorkspace(contents: WorkspaceContents, byName: boolean): Workspace {
  return assemble(contents, groupVersionsById(contents.members), byName);
}

/** @param byName PlainID matches building blocks by their names */
export function buildChange(change: Change<WorkspaceContents>, byName: boolean): WorkspaceChange {
  const { before, after } = change;
  // The review notices an uncertain policy by comparing rules. An unreadable one has no rules, so it is
  // listed as an edit.
  const unreadable = [...(after.uncertain?.keys() ?? [])].filter(({ type }) => type === 'unread');
  const edits = editsBetween(before.members, [...after.members, ...unreadable]);
  const versionsBefore = groupVersionsById(before.members);
  const versionsAfter = groupVersionsById(after.members);
  addImportDoubts(versionsBefore, versionsAfter, edits);
  return {
    ...change,
    edits,
    before: assemble(before, versionsBefore, byName),
    after: assemble(after, versionsAfter, byName, before),
  };
}

/** Completes `versionSets` in place with whatever else may be in force. */
function assemble(
  contents: WorkspaceContents,
  versionSets: Map<string, VersionSet>,
  byName: boolean,
  before?: WorkspaceContents,
): Workspace {
  const { unreadPaths, uncertain = new Map<Member, string>(), isDeployed } = contents;
  const members = [...contents.members, ...uncertain.keys()];
  addUncertainMembers(versionSets, uncertain);
  for (const [member, { doubt }] of contents.disputed ?? []) {
    markMayBeAbsent(versionSets, idOfMember(member), doubt);
  }
  if (byName && !isDeployed) addSharedBlockVersions(versionSets, members, before?.members);
  // A path that was not read may hold any policy.
  const unread = groupVersionsById(
    unreadPaths.map(({ address, reason }) => unreadableMember(address, reason)),
  );
  for (const [id, versionSet] of unread) versionSets.set(keyFrom(['unread path', id]), versionSet);
  const deployed = new Set([contents, before].find((state) => state?.isDeployed)?.members);
  return { members, unreadPaths, versionSets, templates: new Templates(exportsAmong(members)), deployed };
}

export function exportsAmong(members: readonly Member[]): Export[] {
  return members.flatMap((member) => (member.type === 'export' ? member.exported : []));
}
