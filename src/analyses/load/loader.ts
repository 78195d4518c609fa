// The one place that knows where each analysis's states come from. All reading for the analyses happens here.
import { cached, once } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import { hasError, type Note } from '../../base/model/findings.js';
import { collectGarbageSooner } from '../../base/tune-v8.js';
import type { History } from '../../files/history/history.js';
import type { Inventory } from '../../files/inventory.js';
import type { Change, FileSnapshot } from '../../files/snapshot.js';
import type { PolicyReader } from '../../meaning/read.js';
import type { Templates } from '../../meaning/templates.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { Connection, Settings, Target } from '../../settings/types.js';
import { withEvidence, type Evidence } from '../workspace/evidence.js';
import { buildChange, buildWorkspace, type Workspace, type WorkspaceChange } from '../workspace/workspace.js';
import { FileReader } from './file-reader.js';
import { tryToLoad, unwrap, valueIfLoaded, type Loaded } from './loaded.js';
import { inactivePolicyIds, type CheckedTarget, type SelectedTarget, type TargetStates } from './states.js';

/** What the loader reads from. */
interface Sources {
  inventory: Inventory;
  reader: PolicyReader;
  history?: History;
  /** A comparison with PlainID also reads the base, to tell the change from drift. */
  looksForDrift: boolean;
  loadTemplates(target: Target): Promise<Templates | undefined>;
  openWorkspace(connection: Connection): Promise<Deployed>;
}

/** With more files than this, the deployed policies would make the heap grow past the memory target. */
const MANY_FILES = 2000;

export class StateLoader {
  private readonly fileReader: FileReader;
  private readonly baseByTarget = new Map<Target, Promise<Loaded<Change<FileSnapshot>>>>();

  private readonly tenantLoader = once(async () => {
    const { TenantLoader } = await import('./tenant-loader.js');
    const { fileReader, sources } = this;
    return new TenantLoader(this.targets, this.settings, {
      fileReader,
      openWorkspace: (connection) => sources.openWorkspace(connection),
      fetchBase: sources.looksForDrift ? (selected) => this.fetchBase(selected) : undefined,
    });
  });

  private readonly loadRemovals = once(() =>
    tryToLoad(() => this.fileReader.fetchRemovals(this.targets, this.requireHistory())),
  );

  /** @param targets each with the notes on its patterns */
  constructor(
    private readonly targets: readonly (SelectedTarget & { notes: readonly Note[] })[],
    private readonly settings: Settings,
    private readonly sources: Sources,
  ) {
    this.fileReader = new FileReader(sources.inventory, sources.reader, settings);
  }

  /**
   * Starts the loads that need no result of validation, so that git and PlainID work while the policies are
   * validated.
   */
  startEarly(): void {
    for (const selected of this.targets) {
      const connection = this.connectionToCompareWith(selected.target);
      if (connection) {
        if (selected.files.entries.length > MANY_FILES) collectGarbageSooner();
        void this.tenantLoader().then((loader) => loader.fetchTenant(connection));
      }
      if (this.readsBaseOf(selected.target)) void this.fetchBase(selected);
    }
  }

  async load(validated: readonly CheckedTarget[]): Promise<TargetStates[]> {
    const { plan, access } = this.settings;
    const { loadDeployedVersions } = plan ? await import('./deployed-versions.js') : {};
    const versions = await loadDeployedVersions?.(validated, this.settings, (connection) =>
      this.sources.openWorkspace(connection),
    );

    const { history, inventory } = this.sources;
    const baseExpectations =
      access !== 'off' && history
        ? await (
            await import('./base-expectations.js')
          ).loadBaseExpectations(history, inventory, this.settings)
        : undefined;

    const states: TargetStates[] = [];
    for (const checked of validated) {
      const { target } = checked;
      const deployedVersions = versions?.get(target);
      const evidence = { checked: checked.checked, inactiveIds: inactivePolicyIds(deployedVersions) };
      const connection = this.connectionToCompareWith(target);
      const comparison =
        connection && (await (await this.tenantLoader()).load(checked, connection, validated));
      const isReviewed = access !== 'off';
      const hasExpectations = target.expect.length > 0;
      states.push({
        ...checked,
        templates:
          isReviewed || hasExpectations
            ? await tryToLoad(() => this.sources.loadTemplates(target))
            : undefined,
        change: isReviewed && !comparison ? await this.loadChangeSinceBase(checked, evidence) : undefined,
        comparison,
        expectations: hasExpectations
          ? await this.loadExpectations(checked, evidence, comparison)
          : undefined,
        baseExpectations: baseExpectations?.get(target),
        deployedVersions,
        hasPatternError: this.targets.some((one) => one.target === target && hasError(one.notes)),
        ...(isReviewed && this.readsBaseOf(target) ? await this.loadOtherChangedFiles(checked) : {}),
      });
    }
    return states;
  }

  private loadExpectations(
    selected: SelectedTarget,
    evidence: Evidence,
    comparison: TargetStates['comparison'],
  ): Promise<TargetStates['expectations']> {
    const loadWorkspace = async (): Promise<Workspace> => {
      if (!comparison) {
        const contents = await this.fileReader.readCheckout([selected]);
        return buildWorkspace(withEvidence(contents, evidence), this.settings.evaluateByName);
      }
      // The files alone must not stand in for what is deployed.
      if ('error' in comparison) {
        throw new GateError(`Nothing was proved, because ${messageOf(comparison.error)}`);
      }
      return comparison.value.change.after;
    };
    return tryToLoad(async () => {
      const { readEntries } = await import('./expectations.js');
      const entries = await readEntries(selected.target.expect, this.sources.inventory, this.settings);
      return { ...entries, workspace: await tryToLoad(loadWorkspace) };
    });
  }

  private loadChangeSinceBase(
    selected: SelectedTarget,
    evidence: Evidence,
  ): Promise<Loaded<WorkspaceChange>> {
    return tryToLoad(async () => {
      const change = await this.fileReader.parseChanges([unwrap(await this.fetchBase(selected))]);
      const before = withEvidence(change.before, evidence, change.after.members);
      const after = withEvidence(change.after, evidence);
      return buildChange({ ...change, before, after }, this.settings.evaluateByName);
    });
  }

  private async loadOtherChangedFiles(
    selected: SelectedTarget,
  ): Promise<Pick<TargetStates, 'changedOtherJson' | 'removals'>> {
    const change = valueIfLoaded(await this.fetchBase(selected));
    if (!change) return {};
    return {
      changedOtherJson: this.fileReader.listChangedOtherJson(change),
      // A comparison with PlainID needs no list of removed files, because it still sees their policies as deployed.
      removals: this.connectionToCompareWith(selected.target) ? undefined : await this.loadRemovals(),
    };
  }

  private requireHistory(): History {
    if (!this.sources.history) throw new Error('a change needs a history');
    return this.sources.history;
  }

  private fetchBase(selected: SelectedTarget): Promise<Loaded<Change<FileSnapshot>>> {
    return cached(this.baseByTarget, selected.target, () =>
      tryToLoad(() => this.fileReader.fetchChange(selected, this.requireHistory())),
    );
  }

  private readsBaseOf(target: Target): boolean {
    return this.connectionToCompareWith(target) ? this.sources.looksForDrift : this.settings.access !== 'off';
  }

  private connectionToCompareWith({ connection, expect }: Target): Connection | undefined {
    const { against, access } = this.settings;
    return against === 'deployed' && (access !== 'off' || expect.length > 0) ? connection : undefined;
  }
}
