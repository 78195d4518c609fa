import './base/tune-v8.js';
import { exit } from './base/exit.js';
import { runStep } from './github/step.js';

// Should the process end in any way that skips the verdict, it ends as a failure.
process.exitCode = 1;
await exit(await runStep());
