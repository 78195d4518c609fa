// The plain values that loading gives, and that the analyses compute from.
import type { PolicyLocation } from '../../base/model/places.js';
import type { UnselectedRemovals } from '../../files/history/removed.js';
import type { CheckedPolicy, Policy } from '../../files/policy.js';
import type { SelectedFiles } from '../../files/select.js';
import type { TypedPolicy } from '../../meaning/policy.js';
import type { Templates } from '../../meaning/templates.js';
import type { ListedPolicy } from '../../plainid/list.js';
import type { Target } from '../../settings/types.js';
import type { Member } from '../workspace/members.js';
import type { DeployedComparison } from '../workspace/three-states.js';
import type { Workspace, WorkspaceChange } from '../workspace/workspace.js';
import type { BaseExpectations } from './base-expectations.js';
import type { ReadEntries } from './expectations.js';
import { valueIfLoaded, type Loaded } from './loaded.js';

export interface SelectedTarget {
  target: Target;
  files: SelectedFiles;
}

export interface CheckedTarget extends SelectedTarget {
  /** What validation said of each policy. */
  checked: readonly CheckedPolicy[];
  /** PlainID refused the settings, or could not be reached. */
  isStopped: boolean;
}

/** What the plan needs from PlainID. */
export interface DeployedVersions {
  /** The deployed version of each policy that an import would update. */
  policies: ReadonlyMap<CheckedPolicy, Loaded<Policy | undefined>>;
  /** The export of all building blocks. It is loaded only if a file holds building blocks. */
  buildingBlocks?: Loaded<TypedPolicy | undefined>;
  /** Every policy of the workspace. It is absent if validation has already reported that PlainID cannot be asked. */
  list?: Loaded<ListedPolicy[]>;
}

/** Returns the IDs of the policies that PlainID's list shows as switched off. */
export function inactivePolicyIds(versions: DeployedVersions | undefined): Set<string> {
  const rows = valueIfLoaded(versions?.list) ?? [];
  return new Set(rows.filter(({ isActive }) => isActive === false).map(({ policyId }) => policyId));
}

/** The files that the change removes and that no target selects, and the policies that were in them. */
export interface Removals extends Omit<UnselectedRemovals, 'entries'> {
  members: readonly Member[];
}

/** Everything that was loaded for one target. A state is absent if no analysis that needs it is on. */
export interface TargetStates extends CheckedTarget {
  /** The templates that the `templates` patterns select. */
  templates?: Loaded<Templates | undefined>;
  /** For a review against the base: the workspace before and after the change. */
  change?: Loaded<WorkspaceChange>;
  /** For a review that has a base: changed JSON among the policies that is neither a policy nor a known export. */
  changedOtherJson?: readonly PolicyLocation[];
  /** For a review against the base. All targets have the same value. */
  removals?: Loaded<Removals>;
  /** The patterns select no policy, or name a file that does not exist, and so the run ends in an error. */
  hasPatternError?: boolean;
  /** For the expectations: the entries, and the workspace that they are to be proved of. */
  expectations?: Loaded<ReadEntries & { workspace: Loaded<Workspace> }>;
  /** The expectations as the base has them. They are loaded only if the review is on and can read commits. */
  baseExpectations?: Loaded<BaseExpectations>;
  /** For the plan. It is absent for a target that is checked offline. */
  deployedVersions?: DeployedVersions;
  /** Under `against: deployed`, for the review and the expectations: the files compared with PlainID. */
  comparison?: Loaded<
    DeployedComparison & {
      /** Files that belong to another target of the same workspace. That target reports their effects. */
      othersFiles: ReadonlySet<string>;
    }
  >;
}
