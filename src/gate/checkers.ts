import { cached } from '../base/collections.js';
import type { PlainId } from '../plainid/client.js';
import type { Checker } from '../policies/policy.js';
import type { Settings, Target } from '../settings/types.js';
import type { Host } from './host.js';
import type { Inventory } from './inventory.js';

/** The checkers of a run. Each kind is loaded when first used, which keeps start-up short. */
export class Checkers {
  private remote: Promise<PlainId> | undefined;
  private readonly offline = new Map<string, Promise<Checker>>();

  constructor(
    private readonly settings: Settings,
    private readonly host: Host,
    private readonly inventory: Inventory,
  ) {}

  plainId(): Promise<PlainId> {
    return (this.remote ??= import('../plainid/client.js').then(
      ({ PlainId }) => new PlainId(this.settings, this.host.secrets, (message) => this.host.onWait(message)),
    ));
  }

  /** Throws a GateError if an offline target's templates cannot be had. */
  async checkerFor({ mode, connection, templates }: Target): Promise<Checker> {
    if (mode === 'remote') {
      if (!connection) throw new Error('a remote target has no connection');
      return (await this.plainId()).checker(connection);
    }
    return cached(this.offline, templates.join('\n'), async () => {
      const { offlineChecker, loadTemplates } = await import('../offline/checker.js');
      if (templates.length === 0) return offlineChecker(undefined);
      return offlineChecker(
        loadTemplates(await this.inventory.find(templates), (file) => this.host.nameOf(file)),
      );
    });
  }
}
