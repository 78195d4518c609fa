import { explainWorkspace } from '../analyses/explain/policies.js';
import { FileReader } from '../analyses/load/file-reader.js';
import { buildWorkspace } from '../analyses/workspace/workspace.js';
import type { Explanation } from '../base/model/access.js';
import type { Note } from '../base/model/findings.js';
import { abbreviatedList } from '../base/words.js';
import { notesOnAbsent } from '../files/absent.js';
import { isPolicyOrExport } from '../files/inventory.js';
import type { Settings, Target } from '../settings/types.js';
import { mergeTargetNotes, notesOnSuspectFiles } from '../validation/notes.js';
import { findTargetFiles } from '../validation/target.js';
import type { Host } from './host.js';
import { redacted } from './redact.js';
import { Services } from './services.js';

/** `--explain`: describes every policy of every target in words. It validates nothing and sends no request. */
export async function explainPolicies(
  settings: Settings,
  host: Host,
): Promise<{ explanations: Explanation[]; notes: Note[] }> {
  const { inventory, reader } = new Services(settings, host);
  const fileReader = new FileReader(inventory, await reader(), settings);
  const explained: { target: Target; explanations: Explanation[]; notes: Note[] }[] = [];

  for (const target of settings.targets) {
    const { files, notes: patternNotes } = await findTargetFiles(target, inventory, settings);
    // Files that are missing from the disk, or that hold no policy, get a note and no explanation.
    const contents = await fileReader.readCheckout([
      {
        target,
        files: { entries: files.entries.filter(isPolicyOrExport), absent: { files: [], submodules: [] } },
      },
    ]);
    const explanations = explainWorkspace(buildWorkspace(contents, settings.evaluateByName)).map(
      (explanation) => ({ ...explanation, target: target.name }),
    );
    const notes = [
      ...patternNotes,
      ...notesOnAbsent(files.absent, host, settings),
      ...notesOnSuspectFiles(files.entries),
    ];
    const unreadable = explanations.filter(({ isWhole }) => !isWhole).map(({ path }) => path);
    if (unreadable.length > 0) {
      const message = `This account is incomplete, as ${abbreviatedList(unreadable)} could not be read. Run with --mode offline to see why.`;
      notes.push({ level: 'error', message });
    }
    explained.push({ target, explanations, notes });
  }
  return redacted(
    {
      explanations: explained.flatMap(({ explanations }) => explanations),
      notes: mergeTargetNotes(explained),
    },
    host.secrets,
  );
}
