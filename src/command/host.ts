import { createReadStream } from 'node:fs';
import path from 'node:path';
import { causeOf, GateError } from '../base/errors.js';
import { pathWithin, realPathOf, statOf, toPosix } from '../base/paths.js';
import type { Secrets } from '../base/secrets.js';
import type { Stream } from '../files/inventory.js';
import { MAX_FILE_BYTES } from '../files/read.js';
import type { Host } from '../gate/host.js';
import type { Settings } from '../settings/types.js';
import type { Terminal } from './terminal.js';

export function hostOf(settings: Settings, secrets: Secrets, terminal: Terminal): Host {
  // Paths are shown so that they open from where the user stands.
  const here = realPathOf(process.cwd()) ?? process.cwd();
  return {
    secrets,
    nameOf: (absolute) => pathWithin(here, absolute) ?? toPosix(absolute),
    onProgress: (done, total) => terminal.showProgress(done, total),
    onWait: (message) => terminal.say({ level: 'notice', message }),
    history: async (found) => (await import('./history.js')).localHistory(found, settings),
    streamOf: (line) => streamOf(line, settings),
  };
}

/** A pipe is read only where it is named. One that a walk comes across might never end. */
function streamOf(line: string, { workingDirectory }: Settings): Stream | undefined {
  if (['-', '/dev/stdin', '/dev/fd/0'].includes(line)) {
    return { name: '<stdin>', read: () => readAll(process.stdin, line) };
  }
  const file = path.resolve(workingDirectory, line);
  return statOf(file)?.isFIFO()
    ? { name: file, read: () => readAll(createReadStream(file), line) }
    : undefined;
}

/** Stops just past the size limit, which is enough to refuse it. */
async function readAll(source: AsyncIterable<Buffer>, line: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of source) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw new GateError(`"${line}" could not be read (${causeOf(error)}). Name a file instead.`);
  }
  return Buffer.concat(chunks);
}
