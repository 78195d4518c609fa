import { explainWorkspace } from '../analyses/explain/policies.js';
import { Sources } from '../analyses/load/sources.js';
import type { Explanation } from '../base/model/access.js';
import type { Note } from '../base/model/findings.js';
import { listed } from '../base/words.js';
import { notesOnAbsent } from '../files/absent.js';
import { isPolicyOrExport } from '../files/inventory.js';
import type { Settings } from '../settings/types.js';
import { notesOnOthers, targetNotes } from '../validation/notes.js';
import { openTarget, type OpenTarget } from '../validation/target.js';
import type { Host } from './host.js';
import { redacted } from './redact.js';
import { Services } from './services.js';

/** Every policy of every target in words. Nothing is judged, and nobody is asked. */
export async function explainPolicies(
  settings: Settings,
  host: Host,
): Promise<{ explanations: Explanation[]; notes: Note[] }> {
  const services = new Services(settings, host);
  const sources = new Sources(services.inventory, settings, undefined, await services.reader());
  const explanations: Explanation[] = [];
  const noted: Pick<OpenTarget, 'target' | 'notes'>[] = [];
  for (const target of settings.targets) {
    const { files, notes: onPatterns } = await openTarget(target, services);
    // What is not on the disk, or is no policy, is named in the notes instead.
    const entries = files.entries.filter(isPolicyOrExport);
    const workspace = await sources.workspace(target, { entries, absent: { files: [], submodules: [] } });
    const own = explainWorkspace(workspace).map((explanation) => ({ ...explanation, target: target.name }));
    const unread = own.filter(({ isWhole }) => !isWhole).map(({ path }) => path);
    const notes = [
      ...onPatterns,
      ...notesOnAbsent(files.absent, host, settings),
      ...notesOnOthers(files.entries),
    ];
    if (unread.length > 0) {
      const message = `This account is incomplete, as ${listed(unread)} could not be read. Run with --mode offline to see why.`;
      notes.push({ level: 'error', message });
    }
    noted.push({ target, notes });
    for (const explanation of own) explanations.push(explanation);
  }
  return redacted({ explanations, notes: targetNotes(noted) }, host.secrets);
}
