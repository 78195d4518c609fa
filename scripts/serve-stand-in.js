// Leaves the PlainID stand-in running for a later step of a workflow, and prints that step's inputs as name=value.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { startPlainId } from '../stand-ins/plainid.js';

const LIFETIME_SECONDS = Number(process.argv[2] ?? 300);

if (process.send) {
  const server = await startPlainId();
  process.send(server.inputs);
  setTimeout(server.close, LIFETIME_SECONDS * 1000);
} else {
  const child = fork(fileURLToPath(import.meta.url), [LIFETIME_SECONDS], { detached: true, stdio: 'ignore' });
  child.once('exit', () => (process.exitCode = 1));
  child.once('message', (inputs) => {
    for (const [name, value] of Object.entries(inputs)) console.log(`${name}=${value}`);
    child.disconnect();
    child.unref();
  });
}
