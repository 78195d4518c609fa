import { cached } from '../base/collections.js';
import type { PolicyReader } from '../meaning/read.js';
import type { Templates } from '../meaning/templates.js';
import type { PlainId } from '../plainid/client.js';
import type { Checker } from '../policies/policy.js';
import type { Settings, Target } from '../settings/types.js';
import type { Host } from './host.js';
import type { Inventory } from './inventory.js';

/** The checkers of a run, and what they share. Each is loaded when first used, which keeps start-up short. */
export class Checkers {
  private remote: Promise<PlainId> | undefined;
  private policyReader: Promise<PolicyReader> | undefined;
  private readonly loadedTemplates = new Map<string, Promise<Templates>>();

  constructor(
    private readonly settings: Settings,
    private readonly host: Host,
    private readonly inventory: Inventory,
  ) {}

  plainId(): Promise<PlainId> {
    const { settings, host } = this;
    return (this.remote ??= import('../plainid/client.js').then(
      ({ PlainId }) => new PlainId(settings, host.secrets, (message) => host.onWait(message)),
    ));
  }

  reader(): Promise<PolicyReader> {
    const { evaluateByName, access, targets } = this.settings;
    const readsAgain = evaluateByName || access !== 'off' || targets.some(({ expect }) => expect.length > 0);
    return (this.policyReader ??= import('../meaning/read.js').then(
      ({ PolicyReader }) => new PolicyReader(readsAgain),
    ));
  }

  /** Throws a GateError if they are given but cannot be had. */
  async templatesOf({ templates }: Target): Promise<Templates | undefined> {
    if (templates.length === 0) return undefined;
    return cached(this.loadedTemplates, templates.join('\n'), async () => {
      const { loadTemplates } = await import('../meaning/templates.js');
      return loadTemplates(await this.inventory.find(templates), (file) => this.host.nameOf(file));
    });
  }

  async checkerFor(target: Target): Promise<Checker> {
    if (target.mode === 'offline') {
      return (await import('../offline/checker.js')).offlineChecker(
        await this.reader(),
        await this.templatesOf(target),
      );
    }
    if (!target.connection) throw new Error('a remote target has no connection');
    return (await this.plainId()).checker(target.connection);
  }
}
