// The entry points import this first, as it must come before undici is loaded.
// Later versions of Node are left alone: V8 complains of a flag that it no longer knows.
import { setFlagsFromString } from 'node:v8';

const major = Number.parseInt(process.versions.node);

// undici parses HTTP in WebAssembly. V8 sets out to optimise that on the first reply, and the
// process cannot exit until it is done, which takes as long as all the rest of a small run.
// Before Node 24.20, exiting in the middle of it even aborts on Windows (nodejs/node#56645).
if (major <= 24) {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}

// The young generation would grow to 128 MB of garbage on a large run, and gain it no speed.
if (major === 24) setFlagsFromString('--semi-space-growth-factor=1');

/** For a run that parses much and keeps little of it. V8 would let the heap grow to four times what is in use. */
export function collectGarbageSooner(): void {
  if (major <= 24) setFlagsFromString('--heap-growing-percent=25');
}
