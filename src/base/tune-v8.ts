// Sets V8 flags that save time and memory. The entry points import this file early, because the flags must
// be set before undici is loaded. Versions after Node 26 are left alone, because V8 prints an error for a
// flag that it no longer knows. Only one of the flags was found to help on Node 26.
//
// Node ships its own modules already compiled, but V8 rejects that compiled code once a flag has changed. So the
// modules that nearly every run needs are loaded before the flags are set.
import 'node:crypto';
import 'node:net';
import 'node:timers/promises';
import 'node:vm';
import { setFlagsFromString } from 'node:v8';

const major = Number.parseInt(process.versions.node);

// undici parses HTTP in WebAssembly. On the first reply V8 starts to optimise that code, and the process
// cannot exit until V8 has finished, which doubles the time of a small run. Before Node 24.20, exiting during
// the optimisation even crashes on Windows (nodejs/node#56645).
if (major <= 24) {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}

// On a large run the young generation would otherwise grow to 128 MB, without making the run faster.
if (major >= 24 && major <= 26) setFlagsFromString('--semi-space-growth-factor=1');

// A run is usually over before V8's strongest optimiser has paid for its own work, which competes with the run for the
// processor. So that optimiser is kept for code that is called far more often than its default of 3,000 times.
if (major === 24) setFlagsFromString('--invocation-count-for-turbofan=50000');

/**
 * Lowers the peak memory of a run that parses a lot and keeps little. By default, V8 lets the heap grow to
 * four times the size of the live data before it collects garbage.
 */
export function collectGarbageSooner(): void {
  if (major <= 24) setFlagsFromString('--heap-growing-percent=25');
}
