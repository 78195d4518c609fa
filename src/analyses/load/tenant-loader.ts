// Loads what `against: deployed` compares. Targets that share a workspace of PlainID are imported together, because two
// changes may each be safe alone but not together.
import { cached } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import { NoBaseError } from '../../files/history/history.js';
import type { Change, FileSnapshot } from '../../files/snapshot.js';
import { keyOfWorkspace, type Deployed } from '../../plainid/deployed.js';
import type { Connection, Settings } from '../../settings/types.js';
import { withEvidence } from '../workspace/evidence.js';
import type { DeployedContents } from '../workspace/imported.js';
import { compareWithDeployed, type BaseState, type DeployedComparison } from '../workspace/three-states.js';
import type { WorkspaceContents } from '../workspace/workspace.js';
import { fetchDeployedContents } from './deployed-contents.js';
import type { FileReader } from './file-reader.js';
import { tryToLoad, unwrap, type Loaded } from './loaded.js';
import type { CheckedTarget, SelectedTarget, TargetStates } from './states.js';

interface TenantSources {
  fileReader: FileReader;
  openWorkspace(connection: Connection): Promise<Deployed>;
  /** Absent if the run does not read the base. */
  fetchBase?: (target: SelectedTarget) => Promise<Loaded<Change<FileSnapshot>>>;
}

interface Tenant {
  checkout: WorkspaceContents;
  deployed: DeployedContents;
}

export class TenantLoader {
  private readonly tenants = new Map<string, Promise<Loaded<Tenant>>>();
  private readonly comparisons = new Map<string, Promise<Loaded<DeployedComparison>>>();

  constructor(
    private readonly targets: readonly SelectedTarget[],
    private readonly settings: Settings,
    private readonly sources: TenantSources,
  ) {}

  /** Reads the workspace and the files that belong to it. This needs no result of validation. */
  fetchTenant(connection: Connection): Promise<Loaded<Tenant>> {
    return cached(this.tenants, keyOfWorkspace(connection), () =>
      tryToLoad(async () => {
        const sharing = targetsOfWorkspace(this.targets, connection);
        if (sharing.some(({ files }) => !files.found)) throw new GateError('some patterns were refused.');
        const checkout = await this.sources.fileReader.readCheckout(sharing);
        const workspace = await this.sources.openWorkspace(connection);
        const deployed = await fetchDeployedContents(
          workspace,
          checkout.members,
          this.settings.evaluateByName,
        );
        return { checkout, deployed };
      }),
    );
  }

  async load(
    { files }: CheckedTarget,
    connection: Connection,
    validated: readonly CheckedTarget[],
  ): Promise<NonNullable<TargetStates['comparison']>> {
    const sharing = targetsOfWorkspace(validated, connection);
    const comparison = await cached(this.comparisons, keyOfWorkspace(connection), () =>
      tryToLoad(() => this.compare(connection, sharing)),
    );
    if ('error' in comparison) return comparison;

    const othersFiles = new Set(
      sharing.flatMap((other) => other.files.entries.map(({ file }) => file.absolute)),
    );
    for (const { file } of files.entries) othersFiles.delete(file.absolute);
    return { value: { ...comparison.value, othersFiles } };
  }

  private async compare(
    connection: Connection,
    sharing: readonly CheckedTarget[],
  ): Promise<DeployedComparison> {
    const { checkout, deployed } = unwrap(await this.fetchTenant(connection));
    const checked = sharing.flatMap((target) => target.checked);
    // An inactive policy needs no marking here, because it is not among the deployed members.
    const files = withEvidence(checkout, { checked, inactiveIds: new Set() });
    const updated = checked.filter(({ result }) => result.action === 'UPDATE');
    return compareWithDeployed(files, deployed, await this.loadBase(sharing), {
      existingIds: new Set(updated.map(({ result }) => result.policyId)),
      byName: this.settings.evaluateByName,
      ignoresDrift: this.settings.ignoreDrift,
    });
  }

  private async loadBase(sharing: readonly SelectedTarget[]): Promise<BaseState> {
    const { fetchBase, fileReader } = this.sources;
    if (!fetchBase) {
      return {
        whyMissing: '--base was not given. Name the branch that the change is for.',
        isExpected: true,
      };
    }
    try {
      const changes = (await Promise.all(sharing.map(fetchBase))).map(unwrap);
      return { change: await fileReader.parseChanges(changes) };
    } catch (error) {
      return { whyMissing: messageOf(error), isExpected: error instanceof NoBaseError };
    }
  }
}

function targetsOfWorkspace<Item extends SelectedTarget>(
  targets: readonly Item[],
  connection: Connection,
): Item[] {
  return targets.filter(({ target }) => keyOfWorkspace(target.connection) === keyOfWorkspace(connection));
}
