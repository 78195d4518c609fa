// npm run bench: the real bundle against the stand-in over TLS, beside curl. docs/benchmark.md gives the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { makeCertificate } from '../../stand-ins/certificate.js';
import { changedFile, pullRequestEvent, startGitHub } from '../../stand-ins/github.js';
import { startPlainId } from '../../stand-ins/plainid.js';
import { inProject } from '../../stand-ins/process.js';
import { action, CONCURRENCY, emptyNode, parallelCurl, serialCurl } from './contenders.js';
import { addClutter, addTemplates, makeRepository } from './fixtures.js';

const LATENCY_MS = 100;
const SERIAL_FILES = 50;

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const time = (milliseconds) =>
  milliseconds < 1000 ? `${milliseconds.toFixed(0)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;

/** The median time of each contender. They take turns, so that a slow spell of the machine hits all alike. */
async function race(rounds, contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) times[index].push((await run()).milliseconds);
  }
  return times.map(median);
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function judge(title, measured, baseline, baselineName, most) {
  const ratio = measured / baseline;
  row(
    title,
    time(measured),
    `${ratio.toFixed(2)} × ${baselineName} (${time(baseline)})`,
    most ? `${most} ×` : '',
    most ? verdict(ratio <= most) : '',
  );
}

function verdict(met) {
  if (!met) process.exitCode = 1;
  return met ? 'met' : '**missed**';
}

const scratch = mkdtempSync(path.join(tmpdir(), 'gate-bench-'));
const repository = (name, ...counts) => makeRepository(path.join(scratch, name), ...counts);
const { tls, file: certificate } = await makeCertificate(scratch);
const slow = { ...(await startPlainId({ tls, latencyMs: LATENCY_MS })), certificate };
const instant = { ...(await startPlainId({ tls })), certificate };
const thousand = repository('thousand', 1000);
const github = await startGitHub({
  tls,
  files: thousand.files.slice(0, 3).map((name) => changedFile(name, '', 'changed')),
});

try {
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores (${cpus()[0].model}), against loopback stand-ins.\n`,
  );
  row('Case', 'Median', 'Ratio', 'Target', 'Result');
  row(...Array(5).fill('---'));

  const copies = repository('copies', 1000, 250);
  const changedOnly = { inputs: { 'changed-only': true }, valid: 3, github, event: pullRequestEvent(3) };
  const [distinct, curl, copied, changed, loop] = await race(3, [
    () => action(thousand, slow),
    () => parallelCurl(thousand, slow),
    () => action(copies, slow),
    () => action(thousand, slow, changedOnly),
    () => serialCurl({ ...thousand, files: thousand.files.slice(0, SERIAL_FILES) }, slow),
  ]);
  const limit = Math.ceil(1000 / CONCURRENCY) * LATENCY_MS;
  judge(
    `Serial \`curl\` loop, scaled up from ${SERIAL_FILES} files`,
    (loop * 1000) / SERIAL_FILES,
    limit,
    'the limit',
  );
  judge('`curl --parallel`, 1,000 files', curl, limit, 'the limit');
  judge('1,000 distinct policies', distinct, limit, 'the limit', 1.1);
  judge('1,000 files, 250 distinct', copied, curl, '`curl --parallel`', 0.35);
  judge('`changed-only`, 3 of 1,000', changed, curl, '`curl --parallel`', 0.15);

  const single = repository('single', 1);
  const withTemplates = repository('offline', 1000);
  addTemplates(withTemplates);
  const [empty, one, offline] = await race(21, [
    emptyNode,
    () => action(single, instant),
    () => action(withTemplates, undefined, { inputs: { mode: 'offline', templates: 'templates' } }),
  ]);
  judge('One policy, no latency', one, empty, '`node -e 0`', 4);
  judge(
    'Offline, 1,000 policies with templates',
    offline,
    10 * empty + 1000,
    '10 `node -e 0` + 1 ms a policy',
    1,
  );

  const large = repository('large', 10_000);
  const [small, tenfold] = await race(3, [() => action(thousand, instant), () => action(large, instant)]);
  judge('10,000 policies, no latency', tenfold, small, '1,000 policies', 10);
  const { stderr } = await action(large, instant, {
    nodeArgs: ['--require', inProject('scripts/bench/peak-memory.cjs')],
  });
  const megabytes = (Number(/peak-kilobytes=(\d+)/.exec(stderr)[1]) * 1024) / 1e6;
  row('10,000 policies, peak memory', `${megabytes.toFixed(0)} MB`, '', '250 MB', verdict(megabytes < 250));

  const cluttered = repository('cluttered', 1);
  addClutter(cluttered);
  const [tidy, beside] = await race(21, [() => action(single, instant), () => action(cluttered, instant)]);
  judge('One policy beside `node_modules` and `.git`', beside, tidy, 'without them', 1.2);
} finally {
  await Promise.all([slow, instant, github].map((server) => server.close()));
  rmSync(scratch, { recursive: true });
}
