import { describeThrown } from '../base/errors.js';
import { hasError } from '../base/model/findings.js';
import { Secrets } from '../base/secrets.js';
import { explainPolicies } from '../gate/run-explain.js';
import { explanationsAsMarkdown, explanationsAsText } from '../report/explanations.js';
import { readSettings } from '../settings/read.js';
import type { Arguments } from './arguments.js';
import { createCommandHost } from './host.js';
import { commandSource } from './source.js';
import { paintFor, type Terminal } from './terminal.js';

/** Runs `--explain`. @returns whether every policy could be read */
export async function printExplanations({ flags, format }: Arguments, terminal: Terminal): Promise<boolean> {
  const secrets = new Secrets();
  try {
    // `--explain` does not call PlainID. Offline mode keeps the settings from requiring credentials.
    const read = await readSettings(
      commandSource(new Map(flags).set('mode', 'offline'), process.env),
      secrets,
    );
    const settingsNotes = read.notes.map((note) => ({ ...note, message: secrets.redact(note.message) }));
    const { explanations, notes } = hasError(settingsNotes)
      ? { explanations: [], notes: settingsNotes }
      : await explainPolicies(read.settings, createCommandHost(read.settings, secrets, terminal));
    const { stdout } = terminal;
    if (explanations.length > 0) {
      stdout.write(
        format === 'markdown'
          ? explanationsAsMarkdown(explanations, notes)
          : explanationsAsText(explanations, paintFor(stdout)),
      );
    }
    terminal.say(...notes);
    return !hasError(notes);
  } catch (error) {
    terminal.say({ level: 'error', message: secrets.redact(describeThrown(error)) });
    return false;
  }
}
