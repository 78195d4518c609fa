import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import jestConfig from '../../jest.config.js';
import { MINIMAL_ACTION, minimalAction, reviewContenders } from '../../scripts/bench/contenders.js';
import * as fixtures from '../../scripts/bench/fixtures.js';
import { extractBundle, withBundle } from '../../scripts/bench/release.js';
import { makeCertificate } from '../../stand-ins/certificate.js';
import { TENANT } from '../../stand-ins/plainid.js';
import { inBundle, inProject, LOOPBACK_ONLY, runProcess } from '../../stand-ins/process.js';
import { CLIENT, folder, plainId, replying, staged, variablesFor } from '../support/harness.js';
import { native, rego } from '../support/policies.js';
import { IS_THOROUGH } from '../support/thorough.js';

const node = (args, env) =>
  runProcess(process.execPath, [...LOOPBACK_ONLY, ...args], { cwd: inProject(''), env });

test("Jest's patterns have no separator that it would take for an escape on Windows", () => {
  expect(jestConfig.testMatch.filter((pattern) => /\/[$()+.?^{}]/.test(pattern))).toEqual([]);
});

describe('the benchmark', () => {
  test.each([
    ['three edits', 'widens', fixtures.threeEdits(5)],
    ['one more value', 'widens', fixtures.oneMoreValue(30)],
    ['one more comparison', 'narrows', fixtures.oneMoreComparison(9, 2)],
  ])('runs the review of %s at a small size, which %s', async (_, answer, change) => {
    const [offline, review] = await reviewContenders(fixtures.makeBranch(folder(), change), answer);
    expect({ offline: (await offline()).status, review: (await review()).status }).toEqual({
      offline: 0,
      review: 0,
    });
  });

  test('times no review that gives another answer', async () => {
    const branch = fixtures.makeBranch(folder(), fixtures.oneMoreValue(3));
    await expect(reviewContenders(branch, 'narrows')).rejects.toThrow('widens');
  });

  test('has a longest list that fits in a policy file', () => {
    expect(Object.values(fixtures.oneMoreValue(300_000)[1])[0].length).toBeLessThan(5 * 1024 * 1024);
  });

  test('has a minimal action that makes one request, within the contract', async () => {
    const { tls, file: certificate } = await makeCertificate(folder());
    const server = await plainId({ tls });
    await minimalAction(MINIMAL_ACTION, fixtures.makeRepository(folder(), 1), { ...server, certificate });
    expect(server.requests).toHaveLength(1);
  });

  test("runs a commit's bundle in place of today's, for one contender only", async () => {
    const usual = inBundle('index.js');
    const used = await withBundle(extractBundle(folder(), 'HEAD'), () => inBundle('index.js'))();
    expect(used).not.toBe(usual);
    expect(readFileSync(used, 'utf8')).toContain('GITHUB_WORKSPACE');
    expect(inBundle('index.js')).toBe(usual);
  });

  test('says how to fetch a release that the clone lacks', () => {
    expect(() => extractBundle(folder(), '1'.repeat(40))).toThrow('run "git fetch --unshallow"');
  });
});

describe('the demo', () => {
  async function demo(...args) {
    const run = await node(['scripts/demo.js', ...args]);
    const page = /as a page: (.+)/.exec(run.stdout)[1];
    const html = readFileSync(page, 'utf8');
    rmSync(path.dirname(page), { recursive: true });
    return { ...run, html };
  }

  test('shows annotations and the summary, says that it is a stand-in, and exits 0', async () => {
    const { status, stdout, html } = await demo();
    expect(stdout).toMatch(
      /STAND-IN[^]*building-blocks\.rego:21[^]*1 of 7 policies[^]*widens access[^]*Broken: Nobody approves[^]*would be blocked/,
    );
    expect({ status, html }).toEqual({ status: 0, html: expect.stringContaining('<h2>❌ Failed') });
  });

  test('runs on a folder, with the templates in it', async () => {
    const own = folder({
      'a.rego': rego('a', { template: 'Ships' }),
      'ships.json': '{"templateId": "Ships", "attributes": []}',
    });
    expect((await demo(own)).stdout).toContain('Passed: 1 policy is valid');
  });
});

describe('the live check', () => {
  // The script imports from lib/. `npm run test:live` fills that folder with tsc, and esbuild does it much sooner.
  beforeAll(async () => {
    if (IS_THOROUGH) expect(await node(['node_modules/typescript/bin/tsc'])).toMatchObject({ status: 0 });
    else await build({ absWorkingDir: inProject(''), entryPoints: ['src/**/*.ts'], outdir: 'lib' });
  });
  const live = (env) => node(['scripts/live/run.js'], env);

  test('refuses to start without settings', async () => {
    const run = await live({});
    expect({ status: run.status, stdout: run.stdout }).toEqual({
      status: 2,
      stdout: expect.stringMatching(/did not start[^]*PLAINID_TOKEN[^]*PLAINID_REGION/),
    });
  });

  test('reports on each assumption, reads only, and shows no secret', async () => {
    const server = await plainId({ deployed: { loans: rego(), rows: native() }, inactive: ['rows'] });
    const env = {
      ...variablesFor(server),
      ...variablesFor({ inputs: CLIENT }),
      PLAINID_POLICY_ID: 'loans',
      PLAINID_NATIVE_POLICY_ID: 'rows',
      PLAINID_INACTIVE_POLICY_ID: 'rows',
      PLAINID_APPLICATION_ID: 'lending',
      PLAINID_ASSET_TEMPLATE_ID: 'Loans',
      PLAINID_IDENTITY_TEMPLATE_ID: 'Employees',
      PLAINID_IDENTITY_WORKSPACE_ID: TENANT.identityWorkspaceId,
    };
    const run = await live(env);
    expect({ status: run.status, held: run.stdout.match(/^held /gm).length }).toEqual({
      status: 0,
      held: 27,
    });
    expect(
      server.requests.filter(
        ({ method, path: url }) => method !== 'GET' && !/\/(validation|token)$|policies-search/.test(url),
      ),
    ).toEqual([]);
    for (const secret of Object.values(TENANT)) expect(run.stdout).not.toContain(secret);
  });

  test('says what did not hold, and what it could not test', async () => {
    const coarse = { code: 'PACV-001', args: { 0: 'GateLiveCheckNoSuchTemplate' }, line: 1 };
    const server = await plainId(staged(replying(200, { data: { validationErrors: [coarse] } })));
    const run = await live(variablesFor(server));
    expect(run.stdout).toMatch(/^DID NOT HOLD +line counts from 1 .*: line 1 for a value on line 16$/m);
    expect(run.stdout).toMatch(/^not tested +A native export.*PLAINID_NATIVE_POLICY_ID/m);
    expect(run.status).toBe(1);
  });
});
