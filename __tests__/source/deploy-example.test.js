// Runs examples/workflows/deploy.yml with the real curl and jq against the PlainID stand-in.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { EXAMPLE_TEMPLATES, TENANT } from '../../stand-ins/plainid.js';
import { runWorkflow } from '../../stand-ins/workflow.js';
import { folder, gitHub, origin, plainId, replying, runProduct, staged } from '../support/harness.js';
import { buildingBlocks, json, native, rego } from '../support/policies.js';
import { readWorkflow, secretsNamed, shellTest } from '../support/workflows.js';

const IMPORT_PATH = `/api/2.0/policies/${TENANT.environmentId}`;
const isImport = (request) => request.method === 'POST' && request.path === IMPORT_PATH;
const isImportOfB = (request) => isImport(request) && request.body.includes('policyId: b');

const THREE_POLICIES = {
  'plainid/a.rego': rego('a'),
  'plainid/b.rego': rego('b', { template: 'Claims' }),
  'plainid/c.rego': rego('c'),
};

/** A PATH on which every program records its arguments. A step that starts any other program fails. */
function recordingPath() {
  const bin = folder();
  const record = path.join(folder(), 'arguments');
  for (const program of ['bash', 'curl', 'git', 'jq', 'rm', 'uniq']) {
    const real = execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();
    const script = `#!/bin/sh\nprintf '%s\\n' "${program} $*" >> '${record}'\nexec '${real}' "$@"\n`;
    writeFileSync(path.join(bin, program), script, { mode: 0o755 });
  }
  return { searchPath: bin, readArguments: () => readFileSync(record, 'utf8') };
}

/**
 * Pushes the files to main and runs the workflow. Every run is also checked for a leak of the credentials.
 * @param options.tenant options for the PlainID stand-in
 * @param options.inputs further inputs for the gate's step
 * @param options.address turns the stand-in's address into the value of the variable PLAINID_API_URL
 */
async function deploy(files, { tenant, inputs, address = (url) => url } = {}) {
  const server = await plainId({ importRefusalStatus: 400, ...tenant });
  const workflow = readWorkflow('deploy.yml');
  Object.assign(workflow.jobs.deploy.steps[1].with, inputs);
  const repository = origin({});
  repository.commit('main', files);
  const { searchPath, readArguments } = recordingPath();
  const jobs = await runWorkflow(workflow, {
    repository,
    event: repository.push('main'),
    secrets: secretsNamed('PLAINID'),
    vars: { PLAINID_API_URL: address(server.url) },
    plainIdUrl: server.url,
    searchPath,
    newFolder: folder,
    startGitHub: gitHub,
    runProduct,
  });
  const [, gate, step] = jobs.deploy.steps;
  expect(gate.outcome).toBe('success');

  // The runner hides each value that a step has asked it to mask.
  const stepLog = step.masks.reduce((log, mask) => log.replaceAll(mask, '***'), step.log);
  const shown = [gate.log, gate.summary, stepLog, readArguments()].join('\n');
  const encodedSecret = encodeURIComponent(TENANT.clientSecret);
  const credentials = [TENANT.clientId, TENANT.clientSecret, encodedSecret, ...server.issuedTokens];
  expect(credentials.filter((credential) => shown.includes(credential))).toEqual([]);

  const messagesOf = (level) =>
    step.annotations.filter((one) => one.level === level).map((one) => one.message);
  return {
    result: jobs.deploy.result,
    imported: server.imported.map(({ policyId }) => policyId),
    errors: messagesOf('error'),
    warnings: messagesOf('warning'),
    log: step.log,
    server,
    readArguments,
  };
}

shellTest('each policy is imported once, with the text that the gate validated', async () => {
  const accented = rego('b', { name: 'Prêts "100%" \\ $HOME' });
  const run = await deploy(
    {
      'plainid/Loan policies/a  b.rego': rego('a'),
      'plainid/b; "$(false)" *.SREGO': accented,
      'plainid/c.rego': `\ufeff${rego('c').replaceAll('\n', '\r\n')}`,
    },
    { address: (url) => `${url}/` },
  );
  expect(run).toMatchObject({ result: 'success', errors: [], warnings: [] });
  expect(run.server.imported).toEqual([
    { policyId: 'a', policy: rego('a') },
    { policyId: 'b', policy: accented },
    { policyId: 'c', policy: rego('c') },
  ]);
  expect(run.log.split('\n')).toEqual(Array(3).fill(expect.stringMatching(/^Imported "plainid\/.*"$/)));
  // The search for leaks means something only if curl's arguments were recorded.
  expect(run.readArguments()).toMatch(/^curl .*api-key\/token[^]*^curl .*authWsId/m);
});

shellTest('building blocks, JSON policies and Rego that is no policy are not imported', async () => {
  const files = {
    'plainid/a.rego': rego('a'),
    'plainid/blocks.rego': buildingBlocks(),
    'plainid/drafts/draft.rego': rego('draft'),
    'plainid/envelope.json': json({ format: 'rego', policy: rego('envelope') }),
    'plainid/helper.rego': 'package helpers\n\nanswer := 42\n',
    'plainid/native.json': json(native()),
    'terraform/check.rego': 'package terraform\n',
  };
  const inputs = { policies: 'plainid\n!plainid/drafts', ignore: 'STANDIN-1 plainid/helper.rego' };
  expect(await deploy(files, { inputs })).toMatchObject({
    result: 'success',
    imported: ['a'],
    warnings: ['blocks.rego', 'envelope.json', 'helper.rego', 'native.json'].map((name) =>
      expect.stringContaining(`"plainid/${name}" was not imported`),
    ),
  });
});

shellTest.each([400, 200])(
  'a refusal with HTTP %i stops the import, and shows the reason',
  async (status) => {
    // Someone deletes a template after the gate has passed.
    const templates = new Map(EXAMPLE_TEMPLATES);
    const intercept = (request) => {
      if (isImport(request)) templates.delete('Claims');
    };
    const tenant = { importRefusalStatus: status, templates, intercept };
    expect(await deploy(THREE_POLICIES, { tenant })).toMatchObject({
      result: 'failure',
      imported: ['a'],
      errors: [expect.stringMatching(`^PlainID refused "plainid/b.rego" \\(HTTP ${status}\\).*PACV-001`)],
    });
  },
);

const NO_ERRORS = { data: { validationErrors: [] } };
const echoingTheToken = (response, { headers }) =>
  replying(403, { errors: [{ message: `${headers.authorization}\n::error::forged` }] })(response);

shellTest.each([
  ['a login page', replying(200, '<html>Sign in</html>'), 'gave no verdict'],
  ['an empty body', replying(200, ''), 'gave no verdict'],
  ['JSON without a list of errors', replying(200, { data: {} }), 'gave no verdict'],
  ['a server error with an empty list of errors', replying(500, NO_ERRORS), 'gave no verdict'],
  ['a redirect', replying(307, '', { location: IMPORT_PATH }), 'gave no verdict'],
  ['a closed connection', (response) => response.destroy(), 'did not answer'],
  ['an error beside an empty list', replying(200, { ...NO_ERRORS, errors: [{ code: 'X' }] }), 'refused'],
  ['an error that repeats the token', echoingTheToken, 'refused'],
])('%s in reply to an import fails the job', async (_, reply, says) => {
  expect(await deploy(THREE_POLICIES, { tenant: staged(reply, isImportOfB) })).toMatchObject({
    result: 'failure',
    imported: ['a'],
    errors: [expect.stringMatching(`^PlainID ${says} .*"plainid/b.rego"`)],
  });
});

shellTest('without a token nothing is imported', async () => {
  const tenant = staged(replying(401, ''), ({ headers }) => headers['user-agent'].startsWith('curl/'));
  expect(await deploy(THREE_POLICIES, { tenant })).toMatchObject({
    result: 'failure',
    imported: [],
    errors: [expect.stringContaining('PlainID gave no token (HTTP 401)')],
  });
});

shellTest('the address has no default, so curl is not started without the variable', async () => {
  const run = await deploy(THREE_POLICIES, { address: () => '' });
  expect(run).toMatchObject({ result: 'failure', errors: [expect.stringContaining('PLAINID_API_URL')] });
  expect(run.readArguments()).not.toMatch(/^curl /m);
});

shellTest('in every other test an import is a violation, so the gate cannot import unnoticed', async () => {
  const { imported, server } = await deploy(THREE_POLICIES, { tenant: { importRefusalStatus: undefined } });
  expect({ imported, violations: server.violations.splice(0) }).toEqual({
    imported: [],
    violations: [expect.stringContaining('the gate never imports')],
  });
});

shellTest('nothing is imported if the gate checked several targets', async () => {
  const targets = json(['a', 'b'].map((name) => ({ name, policies: `plainid/${name}.rego` })));
  expect(await deploy(THREE_POLICIES, { inputs: { targets } })).toMatchObject({
    result: 'failure',
    imported: [],
    errors: [expect.stringContaining('imports into one workspace')],
  });
});
