#!/usr/bin/env node
import './base/tune-v8.js';
import { wasInterrupted } from './base/interruption.js';
import { runCommand } from './command/command.js';

// If the process ends in any way before there is a verdict, the exit code must report an error.
process.exitCode = 2;
const exitCode = await runCommand(process.argv.slice(2));
if (!(await wasInterrupted())) process.exitCode = exitCode;
// Exit explicitly, because a socket that a server left open would keep the process alive.
process.exit();
