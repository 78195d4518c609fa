import { explain } from '../base/errors.js';
import type { Report } from '../base/model.js';
import { pathWithin, realPathOf, toPosix } from '../base/paths.js';
import { VERSION } from '../base/product.js';
import { Secrets } from '../base/secrets.js';
import { blocks, buildReport, withNotes } from '../gate/build-report.js';
import { writeReportFiles } from '../gate/report-files.js';
import { withSafeReportPaths } from '../gate/report-paths.js';
import { runGate } from '../gate/run.js';
import { printable } from '../report/escape.js';
import { readSettings } from '../settings/read.js';
import { parseArguments, type Arguments } from './arguments.js';
import { helpText } from './help.js';
import { commandSource } from './source.js';
import { print, ProgressLine } from './terminal.js';

const EXIT = { passed: 0, failed: 1, error: 2 };

/** The `plainid-gate` command, from arguments to exit code. */
export async function runCommand(args: string[]): Promise<number> {
  // A reader that leaves early, as `head` does, must not turn the verdict into a crash.
  process.stdout.on('error', () => undefined);
  let parsed: Arguments;
  try {
    parsed = parseArguments(args);
  } catch (error) {
    process.stderr.write(`error: ${printable(explain(error))} See plainid-gate --help.\n`);
    return EXIT.error;
  }
  if (parsed.show) {
    process.stdout.write(parsed.show === 'help' ? helpText() : `${VERSION}\n`);
    return EXIT.passed;
  }

  const report = await reportFor(parsed);
  await print(report, parsed.format);
  return blocks(report) ? EXIT[report.result] : EXIT.passed;
}

async function reportFor({ flags }: Arguments): Promise<Report> {
  const secrets = new Secrets();
  const progress = new ProgressLine();
  try {
    const read = await withSafeReportPaths(await readSettings(commandSource(flags, process.env), secrets));
    // Paths are shown so that they open from where the user stands.
    const here = realPathOf(process.cwd()) ?? process.cwd();
    const nameOf = (absolute: string): string => pathWithin(here, absolute) ?? toPosix(absolute);
    const report = await runGate(read, { secrets, nameOf, onProgress: progress.update });
    return withNotes(report, await writeReportFiles(report, read.settings), secrets);
  } catch (error) {
    return buildReport({ notes: [{ level: 'error', message: explain(error) }] }, undefined, secrets);
  } finally {
    progress.clear();
  }
}
