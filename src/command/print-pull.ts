import { groupBy } from '../base/collections.js';
import { describeThrown } from '../base/errors.js';
import { untilInterrupted } from '../base/interruption.js';
import { hasError, type Note } from '../base/model/findings.js';
import { Secrets } from '../base/secrets.js';
import { countWithNoun, joinWithConjunction } from '../base/words.js';
import { pullInto, type PulledFolder } from '../gate/run-pull.js';
import { printable } from '../report/escape.js';
import { readSettings } from '../settings/read.js';
import type { Arguments } from './arguments.js';
import { createCommandHost } from './host.js';
import { commandSource } from './source.js';
import type { Terminal } from './terminal.js';

const INTERRUPTED = 'The pull was interrupted, and nothing was written. Run it again.';
/** A first pull may create thousands of files. Updated and removed files are always named. */
const MAX_CREATED_NAMED = 20;

/** Runs `--pull` and prints what it does. Returns whether the folder now holds the workspace. */
export async function printPull(
  { flags }: Arguments,
  directory: string,
  terminal: Terminal,
): Promise<boolean> {
  const secrets = new Secrets();
  const say = (note: Note): void => terminal.say({ ...note, message: secrets.redact(note.message) });
  const print = (...lines: string[]): void => {
    terminal.say();
    terminal.stdout.lines(lines.map((line) => printable(secrets.redact(line))));
  };
  try {
    const source = commandSource(new Map(flags).set('mode', 'remote'), process.env);
    const credentialsHelp = 'Set PLAINID_CLIENT_ID and PLAINID_CLIENT_SECRET, or PLAINID_TOKEN.';
    const { settings, notes } = await readSettings({ ...source, credentialsHelp }, secrets);
    notes.forEach(say);
    if (hasError(notes)) return false;

    const host = createCommandHost(settings, secrets, terminal);
    let created = 0;
    // With this setting, PlainID's list comes with the text of each policy.
    const pulling = pullInto(
      directory,
      flags.has('targets'),
      { ...settings, against: 'deployed' },
      {
        ...host,
        onProgress: (done, total) => terminal.showProgress(done, total, 'Listed'),
        onNote: say,
        onStep({ action, file, remark }) {
          if (action === 'created' && ++created > MAX_CREATED_NAMED) return;
          print(`${action} ${host.nameOf(file)}${remark ? ` (${remark})` : ''}`);
        },
      },
    );
    const folders = await untilInterrupted(pulling, INTERRUPTED);
    if (created > MAX_CREATED_NAMED) {
      print(`created ${countWithNoun(created - MAX_CREATED_NAMED, 'more file')}`);
    }
    const names = folders.map(({ folder }) => host.nameOf(folder) || '.');
    print(
      ...folders.map((folder, index) => summaryOf(folder, names[index] ?? '')),
      nextStep(names[0] ?? '.'),
    );
    return true;
  } catch (error) {
    say({ level: 'error', message: describeThrown(error) });
    return false;
  }
}

function summaryOf({ pulled: { active, listed, exports }, steps }: PulledFolder, folder: string): string {
  const applications = exports.filter(({ kind }) => kind === 'application').length;
  const counts = [
    countWithNoun(active.size, 'policy'),
    countWithNoun(applications, 'application'),
    countWithNoun(exports.length - applications, 'template'),
  ];
  const done = [...groupBy(steps, ({ action }) => action)].map(
    ([action, { length }]) => `${countWithNoun(length, 'file')} ${action}`,
  );
  const inactive = listed.size - active.size;
  const leftOut = inactive > 0 ? ` Left out: ${countWithNoun(inactive, 'inactive policy')}.` : '';
  return `Pulled ${joinWithConjunction(counts, 'and')} into ${folder}: ${done.join(', ') || 'no file changed'}.${leftOut}`;
}

function nextStep(folder: string): string {
  const argument = /^[\w./][\w./:-]*$/.test(folder) ? folder : `"${folder.replace(/^[-!]/, './$&')}"`;
  return `Next, read the policies in words: plainid-gate --explain ${argument}`;
}
