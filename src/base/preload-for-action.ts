// The modules of Node that @actions/core and undici load. The action imports this file before tune-v8.ts, as they
// load several times faster until a V8 flag is changed. A module that is missing from this list only loads more slowly.
import 'node:assert';
import 'node:child_process';
import 'node:console';
import 'node:dns';
import 'node:fs/promises';
import 'node:http';
import 'node:http2';
import 'node:https';
import 'node:os';
import 'node:perf_hooks';
import 'node:stream/web';
import 'node:tls';
import 'node:worker_threads';
import 'node:zlib';
