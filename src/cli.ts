#!/usr/bin/env node
import './base/tune-v8.js';
import { exit } from './base/exit.js';
import { runCommand } from './command/command.js';

// Should the process end in any way that skips the verdict, it ends as an error.
process.exitCode = 2;
await exit(await runCommand(process.argv.slice(2)));
