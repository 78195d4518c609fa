import { explainMember } from '../access/explain.js';
import { nameOf, type Explanation, type Note } from '../base/model.js';
import { listed } from '../base/words.js';
import { PolicyReader } from '../meaning/read.js';
import type { Settings } from '../settings/types.js';
import { notesOnAbsent } from './absent.js';
import type { Host } from './host.js';
import { Inventory, isPolicy } from './inventory.js';
import { membersOf } from './members.js';
import { notesOnOthers, targetNotes } from './notes.js';
import { redacted } from './redact.js';
import { openTarget } from './target.js';

/** Every policy of every target in words. Nothing is judged, and nobody is asked. */
export async function explainPolicies(
  settings: Settings,
  host: Host,
): Promise<{ explanations: Explanation[]; notes: Note[] }> {
  const inventory = new Inventory(settings, host);
  const reader = new PolicyReader(true);
  const explanations: Explanation[] = [];
  const runs = [];
  for (const target of settings.targets) {
    const run = await openTarget(target, inventory, settings);
    const members = await membersOf(run.entries.filter(isPolicy), reader);
    const own = members.map((member) => ({
      ...explainMember(member),
      path: nameOf(member.address),
      target: target.name,
    }));
    const unread = own.filter(({ isWhole }) => !isWhole).map(({ path }) => path);
    run.notes.push(...notesOnAbsent(run.absent, host, settings), ...notesOnOthers(run.entries));
    if (unread.length > 0) {
      run.notes.push({
        level: 'error',
        message: `This account is incomplete, as ${listed(unread)} could not be read. Run with --mode offline to see why.`,
      });
    }
    runs.push(run);
    for (const explanation of own) explanations.push(explanation);
  }
  return redacted({ explanations, notes: targetNotes(runs) }, host.secrets);
}
