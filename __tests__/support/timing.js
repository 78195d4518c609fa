// Order and time for the product's process, decided by the test and not by the machine's load.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { LOOPBACK_ONLY } from '../../stand-ins/process.js';
import { folder } from './harness.js';

/** Server options that hold the requests for which `when` holds until `count` are waiting, once. */
export function together(count, when = () => true) {
  let release;
  const full = new Promise((resolve) => (release = resolve));
  let arrived = 0;
  return {
    async intercept(request) {
      if (!when(request)) return;
      if (++arrived === count) release();
      await full;
    },
  };
}

/** Server options that wait for `count` requests, and then answer them one by one, from the last to the first. */
export function lastFirst(count) {
  const waiting = [];
  const answerNext = () => waiting.pop()?.();
  return {
    intercept: (_, response) =>
      new Promise((resolve) => {
        response.on('finish', answerNext);
        if (waiting.push(resolve) === count) answerNext();
      }),
  };
}

/** A `Date.now` for the action that stands still until it is set. `nodeArgs` install it. */
export function stoppedClock() {
  const root = folder({
    elapsed: '0',
    'clock.cjs': `const start = Date.now();
      Date.now = () => start + Number(require('node:fs').readFileSync(__dirname + '/elapsed', 'utf8'));`,
  });
  return {
    nodeArgs: [...LOOPBACK_ONLY, '--require', path.join(root, 'clock.cjs')],
    set: (milliseconds) => writeFileSync(path.join(root, 'elapsed'), String(milliseconds)),
  };
}
