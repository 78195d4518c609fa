import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { TENANT } from '../../stand-ins/plainid.js';
import { inProject, LOOPBACK_ONLY, runProcess } from '../../stand-ins/process.js';
import { CLIENT, folder, plainId, replying, staged, variablesFor } from '../support/harness.js';
import { native, rego } from '../support/policies.js';

const node = (args, env) =>
  runProcess(process.execPath, [...LOOPBACK_ONLY, ...args], { cwd: inProject(''), env });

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
      /STAND-IN[^]*building-blocks\.rego:21[^]*1 of 7 policies[^]*widens access[^]*Broken: Managers never[^]*would be blocked/,
    );
    expect([status, html]).toEqual([0, expect.stringContaining('<h2>❌ Failed')]);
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
  beforeAll(async () => expect(await node(['node_modules/typescript/bin/tsc'])).toMatchObject({ status: 0 }));
  const live = (env) => node(['scripts/live/run.js'], env);

  test('refuses to start without settings', async () => {
    const run = await live({});
    expect([run.status, run.stdout]).toEqual([
      2,
      expect.stringMatching(/did not start[^]*PLAINID_TOKEN[^]*PLAINID_REGION/),
    ]);
  });

  test('reports on each assumption, reads only, and shows no secret', async () => {
    const server = await plainId({ deployed: { loans: rego(), rows: native() }, inactive: ['rows'] });
    const env = {
      ...variablesFor(server),
      ...variablesFor({ inputs: CLIENT }),
      PLAINID_POLICY_ID: 'loans',
      PLAINID_NATIVE_POLICY_ID: 'rows',
      PLAINID_INACTIVE_POLICY_ID: 'rows',
      PLAINID_IDENTITY_WORKSPACE_ID: TENANT.identityWorkspaceId,
    };
    const run = await live(env);
    expect({ status: run.status, held: run.stdout.match(/^held /gm).length }).toEqual({
      status: 0,
      held: 20,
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
