#!/usr/bin/env node
import './base/tune-v8.js';
import { runCommand } from './command/command.js';

// Should the process end in any way that skips the verdict, it ends as an error.
process.exitCode = 2;
// At once, without waiting for sockets that a server left hanging.
process.exit(await runCommand(process.argv.slice(2)));
