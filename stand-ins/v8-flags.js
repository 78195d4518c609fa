// V8 flags that save processor time in the tests' own processes. The bundle never runs with them.
//
// V8 optimises code and collects garbage on spare cores, and the tests leave it none. Node refuses to start with a flag
// that it does not know, so versions after Node 24 get no flags.
const major = Number.parseInt(process.versions.node);

/** Each test file and each run loads its code anew, so thorough optimisation seldom pays for itself. */
export const OPTIMISE_LESS = [
  ...(major <= 24 ? ['--no-turbo-inlining'] : []),
  ...(major === 20 ? ['--interrupt-budget=600000'] : []),
];

export const SOURCE_PROCESS_FLAGS = [
  ...OPTIMISE_LESS,
  // src/base/tune-v8.ts explains the two flags for WebAssembly.
  ...(major <= 24
    ? ['--no-wasm-dynamic-tiering', '--no-wasm-tier-up', '--single-threaded-gc', '--no-flush-bytecode']
    : []),
];
