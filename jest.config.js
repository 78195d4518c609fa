export default {
  // The tests in opa/ need OPA, so only `npm run test:opa` runs them.
  // No braces here: on Windows, Jest takes the separator before a brace for an escape.
  testMatch: ['bundle', 'project', 'source', 'unit'].map(
    (folder) => `<rootDir>/__tests__/${folder}/*.test.js`,
  ),
  globalSetup: '<rootDir>/__tests__/support/set-up.js',
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }] },
  // The source imports "./x.js" and means "./x.ts".
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/lib/'],
  testTimeout: 90_000,
  // Most tests wait for a child process or a timer, not for a core.
  maxWorkers: 3,
  // A worker keeps the modules of every file that it has run, and the larger it is, the slower it starts a process.
  // But a new worker must warm up again, and so must its process that runs src/.
  workerIdleMemoryLimit: '220MB',
};
