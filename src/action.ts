import './base/tune-v8.js';
import { wasInterrupted } from './base/interruption.js';
import { runStep } from './github/step.js';

// If the process ends in any way before there is a verdict, the step must fail.
process.exitCode = 1;
const exitCode = await runStep();
if (!(await wasInterrupted())) process.exitCode = exitCode;
// Exit explicitly, because a socket that a server left open would keep the process alive.
process.exit();
