import { createReadStream } from 'node:fs';
import path from 'node:path';
import { errorCodeOrMessage, GateError } from '../base/errors.js';
import { pathWithin, tryRealPath, tryStat, toPosix } from '../base/paths.js';
import type { Secrets } from '../base/secrets.js';
import type { InputStream } from '../files/inventory.js';
import { MAX_FILE_BYTES } from '../files/read.js';
import type { Host } from '../gate/host.js';
import type { Settings } from '../settings/types.js';
import type { Terminal } from './terminal.js';

/** What the gate needs from its surroundings when it runs as a command. */
export function createCommandHost(settings: Settings, secrets: Secrets, terminal: Terminal): Host {
  // Paths are shown relative to the current folder, so that they can be opened from the user's shell.
  const currentFolder = tryRealPath(process.cwd()) ?? process.cwd();
  return {
    secrets,
    nameOf: (absolute) => pathWithin(currentFolder, absolute) ?? toPosix(absolute),
    onProgress: (done, total) => terminal.showProgress(done, total),
    onWait: (message) => terminal.say({ level: 'notice', message }),
    history: async (found) => (await import('./history.js')).localHistory(found, settings),
    streamOf: (pattern) => findNamedStream(pattern, settings),
  };
}

/**
 * The stream that a pattern names, if it names standard input or a pipe. A pipe that is merely found in a
 * folder is never read, because it might never end.
 */
function findNamedStream(pattern: string, { workingDirectory }: Settings): InputStream | undefined {
  if (['-', '/dev/stdin', '/dev/fd/0'].includes(pattern)) {
    return { name: '<stdin>', read: () => readUpToLimit(process.stdin, pattern) };
  }
  const file = path.resolve(workingDirectory, pattern);
  return tryStat(file)?.isFIFO()
    ? { name: file, read: () => readUpToLimit(createReadStream(file), pattern) }
    : undefined;
}

/** Stops reading just past the size limit. That is enough for the caller to refuse the input as too large. */
async function readUpToLimit(source: AsyncIterable<Buffer>, pattern: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of source) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw new GateError(
      `"${pattern}" could not be read (${errorCodeOrMessage(error)}). Name a file instead.`,
    );
  }
  return Buffer.concat(chunks);
}
