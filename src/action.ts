import './base/preload-for-action.js';
import './base/tune-v8.js';
import { exitProcess } from './base/interruption.js';
import { runStep } from './github/step.js';

// If the process ends in any way before there is a verdict, the step must fail.
process.exitCode = 1;
// Exit explicitly, because a socket that a server left open would keep the process alive.
await exitProcess(await runStep());
