// `against: deployed` has up to three states: the base, the files, and what is deployed. The files and what is deployed
// give the differences. The base tells which of them the change caused. The others are drift.
import type { Note } from '../../base/model/findings.js';
import { abbreviatedList } from '../../base/words.js';
import type { Change } from '../../files/snapshot.js';
import { canBeFetched } from './export-members.js';
import { simulateImport, type DeployedContents, type ImportOptions } from './imported.js';
import { idOfMember, type Member } from './members.js';
import { buildChange, type WorkspaceChange, type WorkspaceContents } from './workspace.js';

/** The files in the base and after the change, or why there are none. */
export type BaseState =
  | { change: Change<WorkspaceContents> }
  /** `isExpected`: a run of this kind never has a base, as on a schedule. */
  | { whyMissing: string; isExpected: boolean };

export interface DeployedComparison {
  /**
   * The import that decides the result. It is the import of every file or, under `ignore-drift`, of the
   * changed files alone.
   */
  change: WorkspaceChange;
  /** Under `ignore-drift`: the import of every file, which shows the drift. */
  fullImport?: WorkspaceChange;
  /**
   * The absolute paths of the files that the change touches. Absent unless every file could be compared with
   * the base.
   */
  changedFiles?: ReadonlySet<string>;
  /** The exports that PlainID did not give, as the base has them and as they are after the change. */
  unfetchedExports: { before: readonly Member[]; after: readonly Member[] };
  /** Deployed policies whose file the change deletes, as the base has them. */
  deletedButDeployed: readonly Member[];
  notes: readonly Note[];
}

export function compareWithDeployed(
  files: WorkspaceContents,
  deployed: DeployedContents,
  base: BaseState,
  options: ImportOptions & { ignoresDrift: boolean },
): DeployedComparison {
  const importOf = (contents: WorkspaceContents): WorkspaceChange =>
    buildChange(simulateImport(contents, deployed, options), options.byName);
  const fullImport = importOf(files);

  const sinceBase = 'change' in base ? base.change : undefined;
  const changedFiles = sinceBase && findChangedFiles(sinceBase);
  const deployedIds = new Set(deployed.members.map(idOfMember));
  const unfetchedIn = (contents: WorkspaceContents | undefined): Member[] =>
    (contents?.members ?? []).filter(
      (member) => member.type === 'export' && !deployedIds.has(idOfMember(member)),
    );

  const comparison: DeployedComparison = {
    change: fullImport,
    changedFiles,
    unfetchedExports: { before: unfetchedIn(sinceBase?.before), after: unfetchedIn(sinceBase?.after) },
    deletedButDeployed: sinceBase
      ? findDeletedPolicies(sinceBase).filter((member) => deployedIds.has(idOfMember(member)))
      : [],
    notes: [
      ...warningsOn(deployed, sinceBase !== undefined),
      ...noticeOnBase(base, files, options.ignoresDrift),
    ],
  };
  if (!changedFiles || !options.ignoresDrift) return comparison;

  // `changedFiles` is known, so every path that could not be read is unchanged. Such a path is not imported.
  const members = files.members.filter(({ address }) => changedFiles.has(address.absolute));
  return { ...comparison, change: importOf({ ...files, members, unreadPaths: [] }), fullImport };
}

const findUncomparedPath = ({
  after,
}: Change<WorkspaceContents>): WorkspaceContents['unreadPaths'][number] | undefined =>
  after.unreadPaths.find(({ mayHaveChanged }) => mayHaveChanged);

/** An unchanged file has the very same members on both sides. Returns nothing if some file could not be compared. */
function findChangedFiles(change: Change<WorkspaceContents>): Set<string> | undefined {
  if (findUncomparedPath(change)) return undefined;
  const inBase = new Set(change.before.members);
  return new Set(
    change.after.members.filter((member) => !inBase.has(member)).map(({ address }) => address.absolute),
  );
}

function findDeletedPolicies({ before, after }: Change<WorkspaceContents>): Member[] {
  const remainingIds = new Set(after.members.map(idOfMember));
  return before.members.filter(
    (member) => member.source?.policyId !== undefined && !remainingIds.has(idOfMember(member)),
  );
}

function warningsOn({ policyFailure, exportFailure }: DeployedContents, hasBase: boolean): Note[] {
  const unseen = hasBase ? '' : ', and a change to its file is not seen';
  const messages = [
    policyFailure && `${policyFailure} What is missing may allow or forbid anything.`,
    exportFailure && `${exportFailure} What is missing limits nothing here${unseen}.`,
  ];
  return messages.flatMap((message): Note[] => (message ? [{ level: 'warning', message }] : []));
}

/**
 * Says what is lost for lack of a base. A scheduled run never has one, so it gets a notice only if something
 * is lost.
 */
function noticeOnBase(base: BaseState, files: WorkspaceContents, ignoresDrift: boolean): Note[] {
  const lead = 'Drift is not told apart from the change, so every difference from PlainID counts.';
  if ('change' in base) {
    const path = findUncomparedPath(base.change);
    return path ? [{ level: 'notice', message: `${lead} ${path.address.path}: ${path.reason}.` }] : [];
  }

  const sentences =
    ignoresDrift || !base.isExpected ? [`${lead} There is no base, because ${base.whyMissing}`] : [];
  const unfetchable = files.members.filter(
    (member) => member.type === 'export' && !canBeFetched(member.exported),
  );
  if (unfetchable.length > 0) {
    const paths = abbreviatedList([...new Set(unfetchable.map(({ address }) => address.path))]);
    sentences.push(
      `Mapper sets and identity sources are not read from PlainID, so without a base a change to ${paths} is not seen.`,
    );
  }
  return sentences.length > 0 ? [{ level: 'notice', message: sentences.join(' ') }] : [];
}
