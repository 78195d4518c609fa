import { setFlagsFromString } from 'node:v8';

// undici parses HTTP in WebAssembly. Before Node 24, V8 sets out to optimise that on the first reply,
// and the process cannot exit until it is done: longer than all the rest of a small run.
// The entry points import this first, as it must come before undici is loaded.
if (Number.parseInt(process.versions.node) < 24) {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}
