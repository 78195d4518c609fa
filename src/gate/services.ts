import { ANALYSES } from '../analyses/analysis.js';
import { cached, keyFrom, once } from '../base/collections.js';
import { Inventory } from '../files/inventory.js';
import type { Checker } from '../files/policy.js';
import type { PolicyReader } from '../meaning/read.js';
import type { Templates } from '../meaning/templates.js';
import type { PlainId } from '../plainid/client.js';
import type { Settings, Target } from '../settings/types.js';
import type { Host } from './host.js';

/** What the steps of a run share. Each part is loaded when first used, which keeps start-up short. */
export class Services {
  readonly inventory: Inventory;
  private readonly loadedTemplates = new Map<string, Promise<Templates>>();

  constructor(
    readonly settings: Settings,
    readonly host: Host,
  ) {
    this.inventory = new Inventory(settings, host);
  }

  readonly plainId = once(async (): Promise<PlainId> => {
    const { PlainId } = await import('../plainid/client.js');
    return new PlainId(this.settings, this.host.secrets, (message) => this.host.onWait(message));
  });

  readonly reader = once(async (): Promise<PolicyReader> => {
    const { PolicyReader } = await import('../meaning/read.js');
    const { settings } = this;
    return new PolicyReader(settings.evaluateByName || ANALYSES.some((analysis) => analysis.isOn(settings)));
  });

  /** Throws a GateError if they are given but cannot be had. */
  async templatesOf({ templates }: Target): Promise<Templates | undefined> {
    if (templates.length === 0) return undefined;
    return cached(this.loadedTemplates, keyFrom(templates), async () => {
      const { loadTemplates } = await import('../meaning/templates.js');
      return loadTemplates(await this.inventory.find(templates), (file) => this.host.nameOf(file));
    });
  }

  async checkerFor(target: Target): Promise<Checker> {
    if (target.mode === 'offline') {
      const { offlineChecker } = await import('../validation/offline/checker.js');
      return offlineChecker(await this.reader(), await this.templatesOf(target));
    }
    if (!target.connection) throw new Error('a remote target has no connection');
    return (await this.plainId()).checker(target.connection);
  }
}
