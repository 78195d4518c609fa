// npm run bench [-- GROUP…]: the real bundle against the stand-ins over TLS. docs/development/benchmark.md gives the method.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { makeCertificate } from '../../stand-ins/certificate.js';
import { startGitHub } from '../../stand-ins/github.js';
import { startPlainId } from '../../stand-ins/plainid.js';
import { inProject } from '../../stand-ins/process.js';
import {
  action,
  buildMinimalAction,
  command,
  CONCURRENCY,
  emptyNode,
  hasOpa,
  minimalAction,
  opaFormat,
  parallelCurl,
  reviewContenders,
  serialCurl,
} from './contenders.js';
import * as fixtures from './fixtures.js';
import { extractBundle, withBundle } from './release.js';
import { derive, race, Table } from './table.js';

const LATENCY_MS = 100;
const SERIAL_FILES = 20;
/** With this many rounds, noise alone puts the whole spread of two equal bundles above 1 less than once in 1,000 times. */
const RELEASE_ROUNDS = 21;
const OFFLINE = { mode: 'offline', policies: 'policies', templates: 'templates' };
const MEASURING_MEMORY = { nodeArgs: ['--require', inProject('scripts/bench/peak-memory.cjs')] };

/** Why the targets that are hardest to meet may be missed. */
const CAUSES = {
  startup: 'The gate has more code to load, and it also checks its settings and writes a summary.',
  offline: 'The run is over before Node has optimised much of the code, while OPA is compiled ahead of time.',
  expectations: 'The run keeps every policy in memory, and each entry looks through all of them.',
  review:
    'The review keeps every policy in memory, runs git, hashes every file, and checks each example against every policy.',
  deployedMemory:
    'The run holds every policy twice, as a file and as deployed, and its peak depends on when garbage is collected.',
};

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), 'gate-bench-')));
const fresh = () => mkdtempSync(path.join(scratch, 'case-'));
const { tls, file: certificate } = await makeCertificate(scratch);
const servers = [];
async function serve(start, options) {
  servers.push({ ...(await start({ tls, ...options })), certificate });
  return servers.at(-1);
}
const slow = await serve(startPlainId, { latencyMs: LATENCY_MS });
const instant = await serve(startPlainId);

/** Repeats the first reply to each text, so that the stand-in's own judging is not timed. */
function replaying() {
  const replies = new Map();
  return ({ body }, response) => {
    const end = response.end.bind(response);
    response.end = (text) => (replies.set(body, text), end(text));
    if (!replies.has(body)) return false;
    response.writeHead(200, { 'content-type': 'application/json' }).end(replies.get(body));
    return true;
  };
}

/** Runs the action on a pull request. */
async function onPullRequest(change, server = { certificate }) {
  const pull = fixtures.makePullRequest(fresh(), change);
  const github = await serve(startGitHub, pull.served);
  return (options) => action(pull, server, { github, event: pull.event, ...options });
}

/** Times the offline command on a branch that makes this change, without and with the review. */
async function raceReview(rounds, change, answer) {
  return race(rounds, await reviewContenders(fixtures.makeBranch(fresh(), change), answer));
}

const GROUPS = {
  async remote(table) {
    const [thousand, copies] = [
      fixtures.makeRepository(fresh(), 1000),
      fixtures.makeRepository(fresh(), 1000, 250),
    ];
    const edited = await onPullRequest(fixtures.threeEdits(1000), slow);
    const [distinct, curl, copied, changed, loop] = await race(3, [
      () => action(thousand, slow),
      () => parallelCurl(thousand, slow),
      () => action(copies, slow),
      () => edited({ inputs: { 'changed-only': true }, valid: 3 }),
      () => serialCurl({ ...thousand, files: thousand.files.slice(0, SERIAL_FILES) }, slow),
    ]);
    const limit = derive(curl, () => Math.ceil(1000 / CONCURRENCY) * LATENCY_MS);
    await table.ratio(
      `Serial \`curl\` loop, scaled up from ${SERIAL_FILES} files`,
      derive(loop, (milliseconds) => (milliseconds * 1000) / SERIAL_FILES),
      limit,
      'The limit',
    );
    await table.ratio('`curl --parallel`, 1,000 files', curl, limit, 'The limit');
    await table.ratio('1,000 distinct policies', distinct, limit, 'The limit', 1.1);
    await table.ratio('1,000 files, 250 distinct', copied, curl, '`curl --parallel`', 0.35);
    await table.ratio('`changed-only`, 3 of 1,000', changed, curl, '`curl --parallel`', 0.15);

    const large = fixtures.makeRepository(fresh(), 10_000);
    const [small, tenfold] = await race(3, [() => action(thousand, instant), () => action(large, instant)]);
    await table.ratio('10,000 policies, no latency', tenfold, small, '1,000 policies', 10);
    table.memory('10,000 policies', await action(large, instant, MEASURING_MEMORY));
  },

  async startup(table) {
    const [single, cluttered] = [fixtures.makeRepository(fresh(), 1), fixtures.makeRepository(fresh(), 1)];
    fixtures.addClutter(cluttered);
    const built = await buildMinimalAction(fresh());
    const [minimal, one, beside] = await race(21, [
      () => minimalAction(built, single, instant),
      () => action(single, instant),
      () => action(cluttered, instant),
    ]);
    await table.ratio('One policy, no latency', one, minimal, 'The minimal action', 1.15, CAUSES.startup);
    await table.ratio('One policy beside `node_modules` and `.git`', beside, one, 'Without them', 1.2);
  },

  async offline(table) {
    const thousand = fixtures.makeRepository(fresh(), 1000);
    fixtures.addTemplates(thousand);
    fixtures.addExpectations(thousand);
    const [empty, offline, expecting, offlineCommand, opa] = await race(13, [
      emptyNode,
      () => action(thousand, undefined, { inputs: OFFLINE }),
      () =>
        action(thousand, undefined, {
          inputs: { ...OFFLINE, expect: 'expectations.yml' },
          outputs: { 'warning-count': '0' },
        }),
      () => command(thousand, '--mode', 'offline', '--templates', 'templates', 'policies'),
      ...(hasOpa ? [() => opaFormat(thousand)] : []),
    ]);
    await table.ratio(
      'Offline, 1,000 policies with templates',
      offline,
      derive(empty, (milliseconds) => 10 * milliseconds + 1000),
      '10 × `node -e 0` + 1 ms a policy',
      1,
    );
    const title = 'The offline command, 1,000 policies with templates';
    if (hasOpa) await table.ratio(title, offlineCommand, opa, '`opa fmt -l`', 1, CAUSES.offline);
    else table.row(title, 'Not compared with `opa`, which is not on the PATH or in `OPA`');
    await table.againstRelease(title, offlineCommand);
    await table.ratio(
      '100 expectations over 1,000 policies',
      expecting,
      offline,
      'The offline run',
      2,
      CAUSES.expectations,
    );
  },

  async expectations(table) {
    const large = fixtures.makeManyExpectations(fresh());
    // An undecided entry would give an error or a warning.
    const expecting = {
      inputs: { ...OFFLINE, expect: 'expectations.yml' },
      outputs: { 'warning-count': '0' },
    };
    const [offline, decided] = await race(3, [
      () => action(large, undefined, { inputs: OFFLINE }),
      () => action(large, undefined, expecting),
    ]);
    const title = '1,000 expectations over 10,000 policies and 40 asset templates';
    await table.ratio(title, decided, offline, 'The offline run', 5);
    table.memory(
      title,
      await action(large, undefined, { ...expecting, ...MEASURING_MEMORY }),
      undefined,
      600,
    );
  },

  async sums(table) {
    const many = fixtures.makeRepository(fresh(), 5000);
    fixtures.addTemplates(many, 497);
    const offline = (inputs) => () => action(many, undefined, { inputs: { ...OFFLINE, ...inputs } });
    const [plain, templates, exclusions] = await race(5, [
      offline(),
      offline({ templates: 'templates\nmore-templates' }),
      offline({ policies: ['policies', ...fixtures.EXCLUSIONS].join('\n') }),
    ]);
    await table.ratio('5,000 policies with 500 templates', templates, plain, 'With 3', 1.5);
    await table.ratio('5,000 policies with 300 exclusions', exclusions, plain, 'With none', 1.5);

    const naming = (template) =>
      Array.from({ length: 3000 }, (_, index) => `\tasset.template == "${template(index)}"\n`).join('');
    const [valid, invalid] = [() => 'Loans', (index) => `Loan${index}`].map((template) =>
      fixtures.makeFolder(fresh(), {
        'a.rego': fixtures.EXAMPLE.replace('\taction.id', `${naming(template)}$&`),
      }),
    );
    const failing = { valid: 0, outputs: { result: 'failed', 'error-count': '3000' } };
    const recorded = await serve(startPlainId, { intercept: replaying() });
    const [clean, findings] = await race(13, [
      () => action(valid, recorded),
      () => action(invalid, recorded, failing),
    ]);
    await table.ratio('One policy with 3,000 findings from PlainID', findings, clean, 'With none', 1.5);

    const flood = fixtures.makeFolder(fresh(), { 'a.rego': fixtures.EXAMPLE + 'a := 1\n'.repeat(748_000) });
    const counted = {
      ...MEASURING_MEMORY,
      inputs: { mode: 'offline' },
      outputs: { 'warning-count': '748000' },
    };
    table.memory('a 5 MiB file with 748,000 offline findings', await action(flood, undefined, counted));
  },

  async access(table) {
    const title = 'Access review in the command, 3 changed of 1,000';
    const [offline, review] = await raceReview(13, fixtures.threeEdits(1000), 'widens');
    await table.ratio(title, review, offline, 'The offline command', 1.5, CAUSES.review);
    await table.againstRelease(title, review);

    const [thousand, large] = [
      await onPullRequest(fixtures.threeEdits(1000)),
      await onPullRequest(fixtures.threeEdits(10_000)),
    ];
    const reviewing = (access) => ({ inputs: { mode: 'offline', access: 'report' }, outputs: { access } });
    const [reviewed, tenfold] = await race(3, [
      () => thousand(reviewing('widens')),
      () => large(reviewing('widens')),
    ]);
    await table.ratio(
      'Access review in the action, 3 changed of 10,000',
      tenfold,
      reviewed,
      '3 of 1,000',
      12,
    );
    const hard = await onPullRequest(fixtures.pigeonholes());
    table.memory(
      'access review of a set built to be hard',
      await hard({ ...reviewing('unknown'), ...MEASURING_MEMORY }),
      10,
    );
  },

  async deployed(table) {
    const against = { inputs: { access: 'report', against: 'deployed' }, outputs: { access: 'widens' } };
    /** A pull request whose base is what is deployed, so that a run reads the files, the base and PlainID. */
    async function onDeployedBase(count, latencyMs) {
      const change = fixtures.threeEdits(count);
      return onPullRequest(
        change,
        await serve(startPlainId, { latencyMs, deployed: fixtures.deployedBefore(change) }),
      );
    }

    const thousand = await onDeployedBase(1000, LATENCY_MS);
    const [plain, reviewed] = await race(3, [() => thousand(), () => thousand(against)]);
    await table.ratio('`against: deployed`, 3 changed of 1,000', reviewed, plain, 'The plain run', 1.3);

    const large = await onDeployedBase(10_000, 0);
    const run = await large({ ...against, ...MEASURING_MEMORY });
    table.memory('`against: deployed`, 10,000 policies', run, undefined, 400, CAUSES.deployedMemory);
  },

  async growth(table) {
    for (const [title, change, answer] of [
      ['One more value in a list of 30,000', fixtures.oneMoreValue(30_000), 'widens'],
      ['One more value in a list of 300,000', fixtures.oneMoreValue(300_000), 'widens'],
      [
        'One more comparison in 2,700 Allow policies, beside 300 Restrict',
        fixtures.oneMoreComparison(2700, 300),
        'narrows',
      ],
    ]) {
      const [offline, review] = await raceReview(3, change, answer);
      await table.ratio(title, review, offline, 'The offline command', 5);
    }
  },
};

try {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
  const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
  if (unknown) {
    throw new Error(`There is no group "${unknown}". The groups are ${Object.keys(GROUPS).join(', ')}.`);
  }
  const release = extractBundle(fresh());
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores (${cpus()[0].model}), against loopback stand-ins.\n`,
  );
  const table = new Table((contender) => race(RELEASE_ROUNDS, [contender, withBundle(release, contender)]));
  for (const name of chosen) await GROUPS[name](table);
  table.printNotes();
  if (table.failures.length > 0) process.exitCode = 1;
} finally {
  await Promise.all(servers.map((server) => server.close()));
  rmSync(scratch, { recursive: true });
}
