#!/usr/bin/env node
import './base/tune-v8.js';
import { exitProcess } from './base/interruption.js';
import { runCommand } from './command/command.js';

// If the process ends in any way before there is a verdict, the exit code must report an error.
process.exitCode = 2;
// Exit explicitly, because a socket that a server left open would keep the process alive.
await exitProcess(await runCommand(process.argv.slice(2)));
