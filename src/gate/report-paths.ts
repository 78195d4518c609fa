import path from 'node:path';
import { groupBy } from '../base/collections.js';
import type { Note } from '../base/model/findings.js';
import { nearestExistingPath, tryRealPath, tryStat } from '../base/paths.js';
import { decodeRoughly } from '../files/decode.js';
import { loadFile } from '../files/load.js';
import { tryReadBytes } from '../files/read.js';
import { hasPackageLine, isOwnReport, mentionsTemplate } from '../files/recognise.js';
import type { ReadSettings } from '../settings/read.js';

/**
 * If a report would overwrite a policy, a template or another report, this adds an error and drops all report
 * files.
 */
export async function withSafeReportPaths(read: ReadSettings): Promise<ReadSettings> {
  const { reportFiles, workingDirectory } = read.settings;
  const files = reportFiles.map((file) => ({ ...file, absolute: path.resolve(workingDirectory, file.path) }));
  const messages: string[] = [];

  for (const { format, path: given, absolute } of files) {
    const loss = await describeWhatWouldBeLost(absolute);
    if (loss === undefined) continue;
    messages.push(
      `${format}-file "${given}" ${loss}, which the report would replace. Give the report a path of its own, such as reports/gate.${format === 'junit' ? 'xml' : format}.`,
    );
  }
  for (const [identity, sharing] of groupBy(files, ({ absolute }) => fileIdentity(absolute))) {
    if (identity === undefined || sharing.length === 1) continue;
    const options = sharing.map(({ format }) => `${format}-file`).join(' and ');
    messages.push(`${options} both name "${sharing[0].path}". Give each report a path of its own.`);
  }

  if (messages.length === 0) return read;
  return {
    settings: { ...read.settings, reportFiles: [] },
    notes: [...read.notes, ...messages.map((message): Note => ({ level: 'error', message }))],
  };
}

async function describeWhatWouldBeLost(absolute: string): Promise<string | undefined> {
  if (/\.s?rego$/i.test(absolute)) return 'is the name of a policy';
  if (!tryStat(absolute)?.isFile()) return undefined;
  const text = decodeRoughly(tryReadBytes({ absolute }) ?? Buffer.alloc(0));
  if (isOwnReport(text)) return undefined;
  const contents = await loadFile({ absolute, linked: false, syntax: 'json', named: false });
  const holdsNoPolicy = contents.every((content) =>
    content.type === 'other'
      ? !content.warning
      : content.type === 'defective' && content.problem.code === 'unreadable',
  );
  if (!holdsNoPolicy || (hasPackageLine(text) && !text.startsWith('<?xml'))) return 'holds a policy';
  if (mentionsTemplate(text)) return 'holds a template';
  return /\.ya?ml$/i.test(absolute) ? 'is a YAML file' : undefined;
}

/**
 * Two paths to one file get the same identity. A device such as /dev/null gets none, as it can take any
 * number of reports.
 */
function fileIdentity(file: string): string | undefined {
  const stats = tryStat(file);
  if (stats && !stats.isFile()) return undefined;
  if (stats && stats.nlink > 1) return `${stats.dev}:${stats.ino}`;
  const existing = nearestExistingPath(file);
  const real = path.join(tryRealPath(existing) ?? existing, path.relative(existing, file));
  return process.platform === 'linux' ? real : real.toLowerCase();
}
