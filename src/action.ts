import './base/tune-v8.js';
import { runStep } from './github/step.js';

// Should the process end in any way that skips the verdict, it ends as a failure.
process.exitCode = 1;
// At once, without waiting for sockets that a server left hanging.
process.exit(await runStep());
