import { cached, keyFrom, once } from '../base/collections.js';
import { Inventory } from '../files/inventory.js';
import type { Checker } from '../files/policy.js';
import type { PolicyReader } from '../meaning/read.js';
import type { Templates } from '../meaning/templates.js';
import type { PlainId } from '../plainid/client.js';
import type { Settings, Target } from '../settings/types.js';
import { exportsInEntries } from '../validation/exports-beside.js';
import type { TargetFiles } from '../validation/target.js';
import type { Validators } from '../validation/validate.js';
import type { Host } from './host.js';

/** What the steps of a run share. Each part is imported when it is first used, which keeps start-up short. */
export class Services {
  readonly inventory: Inventory;
  readonly hasAnalyses: boolean;
  private readonly templatesByPatterns = new Map<string, Promise<Templates>>();

  constructor(
    readonly settings: Settings,
    readonly host: Host,
  ) {
    const { plan, access, against, targets } = settings;
    this.inventory = new Inventory(settings, host);
    this.hasAnalyses =
      plan || access !== 'off' || against === 'deployed' || targets.some(({ expect }) => expect.length > 0);
  }

  readonly plainId = once(async (): Promise<PlainId> => {
    const { PlainId } = await import('../plainid/client.js');
    return new PlainId(this.settings, this.host.secrets, (message) => this.host.onWait(message));
  });

  /** The reader keeps the parsed policies only if a later step will ask for them again. */
  readonly reader = once(async (): Promise<PolicyReader> => {
    const { PolicyReader } = await import('../meaning/read.js');
    return new PolicyReader(this.settings.evaluateByName || this.hasAnalyses);
  });

  /** Returns the templates that the target's `templates` patterns select. Throws a GateError if they cannot be read. */
  async loadTemplates({ templates: patterns }: Target): Promise<Templates | undefined> {
    if (patterns.length === 0) return undefined;
    return cached(this.templatesByPatterns, keyFrom(patterns), async () => {
      const { loadTemplates } = await import('../meaning/templates.js');
      return loadTemplates(await this.inventory.find(patterns), (file) => this.host.nameOf(file));
    });
  }

  /** Throws an AggregateError with the failure of each target, so that the user can fix them all at once. */
  async createValidators(targets: readonly TargetFiles[]): Promise<Validators> {
    const checkers = new Map<Target, Checker>();
    const errors: unknown[] = [];
    for (const targetFiles of targets) {
      try {
        checkers.set(targetFiles.target, await this.createChecker(targetFiles));
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw new AggregateError(errors);
    return { checkers, blockReader: this.settings.evaluateByName ? await this.reader() : undefined };
  }

  private async createChecker({ target, files }: TargetFiles): Promise<Checker> {
    if (target.mode === 'offline') {
      const { offlineChecker } = await import('../validation/offline/checker.js');
      const templates = await this.loadTemplates(target);
      if (templates) return offlineChecker(await this.reader(), templates);
      const { Templates } = await import('../meaning/templates.js');
      const besidePolicies = new Templates(exportsInEntries(files.entries));
      return offlineChecker(await this.reader(), besidePolicies, { mayLackTemplates: true });
    }
    if (!target.connection) throw new Error('a remote target has no connection');
    return (await this.plainId()).checker(target.connection);
  }
}
