import { describeThrown } from '../base/errors.js';
import type { Report } from '../base/model/report.js';
import { VERSION } from '../base/product.js';
import { Secrets } from '../base/secrets.js';
import { failsRun, buildReport, withNotes } from '../gate/build-report.js';
import { runGateUntilInterrupted } from '../gate/interruptible-run.js';
import { writeReportFiles } from '../gate/report-files.js';
import { withSafeReportPaths } from '../gate/report-paths.js';
import { readSettings } from '../settings/read.js';
import type { Settings } from '../settings/types.js';
import { parseArguments, type Arguments } from './arguments.js';
import { helpText } from './help.js';
import { createCommandHost } from './host.js';
import { commandSource } from './source.js';
import { Terminal } from './terminal.js';

const EXIT = { passed: 0, failed: 1, error: 2 };
const INTERRUPTED = 'The check was interrupted before every policy was checked. Run it again.';

/** The `plainid-gate` command, from arguments to exit code. */
export async function runCommand(args: string[]): Promise<number> {
  const terminal = new Terminal();
  const code = await run(args, terminal);
  const wasOutputWritten = await terminal.close();
  return wasOutputWritten ? code : EXIT.error;
}

async function run(args: string[], terminal: Terminal): Promise<number> {
  let parsed: Arguments;
  try {
    parsed = parseArguments(args);
  } catch (error) {
    terminal.say({ level: 'error', message: `${describeThrown(error)} See plainid-gate --help.` });
    return EXIT.error;
  }
  if (parsed.show) {
    terminal.stdout.write(parsed.show === 'help' ? helpText() : `${VERSION}\n`);
    return EXIT.passed;
  }

  if (parsed.pull !== undefined) {
    const { printPull } = await import('./print-pull.js');
    return (await printPull(parsed, parsed.pull, terminal)) ? EXIT.passed : EXIT.error;
  }
  if (parsed.explain) {
    const { printExplanations } = await import('./print-explanations.js');
    return (await printExplanations(parsed, terminal)) ? EXIT.passed : EXIT.error;
  }

  const { report, settings } = await runCheck(parsed, terminal);
  await terminal.print(report, parsed.format, settings);
  return failsRun(report) ? EXIT[report.result] : EXIT.passed;
}

/**
 * Runs the check and writes the report files. A failure or an interruption gives a report with the result
 * `error`.
 */
async function runCheck(
  { flags }: Arguments,
  terminal: Terminal,
): Promise<{ report: Report; settings?: Settings }> {
  const secrets = new Secrets();
  let settings: Settings | undefined;
  let report: Report;
  try {
    const read = await withSafeReportPaths(await readSettings(commandSource(flags, process.env), secrets));
    ({ settings } = read);
    report = await runGateUntilInterrupted(read, createCommandHost(settings, secrets, terminal), INTERRUPTED);
  } catch (error) {
    report = buildReport({ notes: [{ level: 'error', message: describeThrown(error) }] }, settings, secrets);
  }
  if (!settings) return { report };
  return { report: withNotes(report, await writeReportFiles(report, settings), secrets), settings };
}
