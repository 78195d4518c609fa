import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { errorCodeOrMessage, GateError } from '../base/errors.js';
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { nearestExistingPath, isWithin, tryRealPath } from '../base/paths.js';
import { renderDocument } from '../report/formats.js';
import type { Settings } from '../settings/types.js';

/** Writes the reports that were asked for. One that cannot be written costs a warning. */
export async function writeReportFiles(
  report: Report,
  { reportFiles, workingDirectory, boundary, sarifSkipIgnored }: Settings,
): Promise<Note[]> {
  const notes: Note[] = [];
  for (const { format, path: given } of reportFiles) {
    try {
      const file = path.resolve(workingDirectory, given);
      if (boundary !== undefined && isWithin(boundary, file)) refuseLinkOutOfWorkspace(file, boundary);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, await renderDocument(format, report, { sarifSkipIgnored }));
    } catch (error) {
      const message = `${format}-file "${given}" could not be written (${errorCodeOrMessage(error)}). Choose another path.`;
      notes.push({ level: 'warning', message });
    }
  }
  return notes;
}

/** A pull request could plant a link at the report's path, to have a file elsewhere overwritten. */
function refuseLinkOutOfWorkspace(file: string, boundary: string): void {
  const real = tryRealPath(nearestExistingPath(file));
  if (real === undefined || !isWithin(boundary, real)) {
    throw new GateError('a link leads outside the workspace');
  }
}
