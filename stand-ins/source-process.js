// Runs the action or the command from src/, in a process that serves one run after another.
//
// Starting Node and compiling the bundle takes about 200 ms, and a small run itself about 20. The product's modules
// are evaluated anew for each run, so no run sees the state of another. source-child.cjs is the other end.
import { fork } from 'node:child_process';
import { environmentWith, inProject, LOOPBACK_ONLY } from './process.js';
import { SOURCE_PROCESS_FLAGS } from './v8-flags.js';

const idle = [];

/**
 * Like `runProcess`, for a run that needs no signal, standard input, or option of Node's.
 * @param entry 'action' or 'command'
 */
export function runFromSource(entry, args, { cwd = process.cwd(), env } = {}) {
  const child = idle.pop() ?? startChild();
  return new Promise((resolve, reject) => {
    const onExit = (status) => reject(new Error(`The process that runs src/ ended with status ${status}.`));
    child.once('exit', onExit).once('message', ({ isReusable, ...ended }) => {
      child.off('exit', onExit);
      if (isReusable) idle.push(child);
      else child.kill('SIGKILL');
      resolve(ended);
    });
    child.send({ entry, args, cwd, env: environmentWith(env) });
  });
}

function startChild() {
  const child = fork(inProject('stand-ins/source-child.cjs'), [process.env.GATE_SOURCE_BUILD], {
    execArgv: [...LOOPBACK_ONLY, ...SOURCE_PROCESS_FLAGS],
    env: environmentWith(),
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  // This shows a crash. It is a pipe, as the command writes to a file directly, where the child could not collect it.
  child.stderr.on('data', (text) => process.stderr.write(text));
  // The child must not keep Jest alive. It ends by itself when this process does, because its channel then closes.
  for (const handle of [child, child.channel, child.stderr]) handle.unref();
  return child;
}
