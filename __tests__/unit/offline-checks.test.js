import { PolicyReader } from '../../src/meaning/read.js';
import { loadTemplates } from '../../src/meaning/templates.js';
import { offlineChecker } from '../../src/validation/offline/checker.js';
import { findFiles } from '../../src/files/patterns/find.js';
import { classifyBytes } from '../../src/files/load.js';
import { Locator } from '../../src/files/locate.js';
import { inProject } from '../../stand-ins/process.js';
import { folder } from '../support/harness.js';
import { buildingBlocks, incompleteRego, json, lineOf, metadata, native, rego } from '../support/policies.js';

const templates = loadTemplates(
  await findFiles(['templates'], { workingDirectory: inProject('examples') }),
  String,
);

async function findingsIn(text, known = templates) {
  const [{ policy }] = await classifyBytes(Buffer.from(text), {
    syntax: text.startsWith('{') ? 'json' : 'rego',
  });
  const { problems } = await offlineChecker(new PolicyReader(false), known).check(policy);
  return [...problems].map((problem) => new Locator(policy).place(problem));
}

const saying = (...more) => rego('a', { more });
const edited = (from, to) => rego().replace(from, to);
const withRule = (fields, rule) => `${rego()}\n${metadata(fields)}${rule}\n`;
const withCidr = (cidr) =>
  withRule(
    { kind: 'Condition IP', name: 'Office' },
    `condition_ip(env) if {\n\tnet.cidr_contains("${cidr}", env.sourceIp)\n}`,
  );
const FULL_HEADER =
  'Allow\n#     description: "Who: what"\n#     policyUse: DYNAMIC_AUTHORIZATION_SERVICE\n#     sourceEnvironmentId: 1d\n#     applications:\n#       - id: lending\n#     customAttributes:\n#       owner: risk';

test.each([
  ['a plain policy', rego()],
  ['a non-breaking space inside a value', rego('a', { name: 'Note:\u00a0loans' })],
  ['every header field', edited('Allow', FULL_HEADER)],
  ['Restrict, and a number for an ID', rego('12345', { accessType: 'Restrict' })],
  [
    'the older syntax',
    edited('rego.v1', 'future.keywords')
      .replaceAll(' if {', ' {')
      .replace('package policy', 'package policies.loans'),
  ],
  [
    'a ruleset with two arguments',
    edited(', requestParams, action', '').replace('\taction.id in ["View"]\n', ''),
  ],
  [
    'a repeated rule with an id',
    withRule(
      { kind: 'DynamicGroup', name: 'Officers', id: '7', description: 'Too' },
      'dynamic_group(identity) if identity.title == "x"',
    ),
  ],
  [
    'the older Action kind',
    withRule(
      { kind: 'Action' },
      'action(asset) if {\n\tasset.template == "Loans"\n\tasset.action in ["View"]\n}',
    ),
  ],
  [
    'arguments under other names',
    edited('identity, requestParams', 'request_params').replace(
      '\taction',
      '\trequest_params.code == "x"\n\taction',
    ),
  ],
  [
    'a variable that hides an argument',
    saying('count([asset | some asset in requestParams.all; asset.other == 1]) > 0'),
  ],
  [
    'another kind of condition',
    withRule(
      { kind: 'Condition Request', name: 'MFA' },
      'condition_request(requestParams) if requestParams.mfa == "y"',
    ),
  ],
  ['a colon after METADATA', rego().replaceAll('METADATA', 'METADATA:')],
  ['another policyUse', edited('Allow', 'Allow\n#     policyUse: GEN_AI')],
  ['an ID and a name at their limits', rego('i'.repeat(128), { name: '貸'.repeat(100) })],
  ['an IPv6 range', withCidr('2001:db8::/32')],
  [
    'the operators in use',
    saying(
      'asset.amount <= 5',
      'asset["status"] != "x"',
      'contains(asset.branch, "a")',
      'startswith(asset["path"], "/")',
      'endswith(identity.title, "r")',
    ),
  ],
  ['request parameters', saying('requestParams["anything"] == "x"')],
  ['building blocks without a header', rego().replace(/^[^]*?package policy/, 'package building_blocks')],
  ['a numbered group', rego().replace('dynamic_group(', 'dynamic_group1(')],
  [
    'a policy with more than 50 blocks',
    rego() +
      Array.from(
        { length: 60 },
        (_, n) =>
          `\n${metadata({ kind: 'DynamicGroup', name: n })}dynamic_group(identity) if identity.title == "t${n}"\n`,
      ).join(''),
  ],
  ['a native policy', json(native())],
  ['a native policy in its envelope', json({ format: 'json', policy: native() })],
])('%s has no finding', async (_, text) => {
  expect(await findingsIn(text)).toEqual([]);
});

test.each([
  ['error rego-syntax', edited('identity) if {', 'identity) {'), 'dynamic_group', 'needs "if"'],
  ['error metadata-yaml', edited('name: Officers', 'name: Officers: all'), 'Officers', 'not valid YAML'],
  ['error metadata-yaml', edited('name: Policy loans', 'name: "Open'), '"Open', 'not valid YAML'],
  ['error metadata-yaml', edited('name: Policy', 'name:\u00a0Policy'), 'Policy loans', 'non-breaking space'],
  [
    'error metadata-yaml',
    rego().replace(/^[^]*?package/, (header) => header.replaceAll('  ', '\u00a0\u00a0')),
    'plainid:',
    'non-breaking space',
  ],
  ['error metadata-indentation', rego().replace(/^# +/gm, '# '), 'plainid:', 'copy from a web page'],
  [
    'warning metadata-tabs',
    edited('#     kind: Ruleset', '#\t\tkind: Ruleset'),
    'kind: Ruleset',
    'Use spaces',
  ],
  ['error header-missing', rego().replace(/^[^]*?package/, '\npackage'), 'package', 'no header'],
  ['warning rule-metadata-missing', `${rego()}helper := 1\n`, 'helper', '"helper"'],
  ['warning missing-field', edited('#     accessType: Allow\n', ''), 'METADATA', '"accessType"'],
  [
    'warning unknown-field',
    edited('Allow', 'Allow\n#     descripton: x'),
    'descripton',
    'Did you mean "description"',
  ],
  ['warning repeated-field', edited('Allow', 'Allow\n#     name: Again'), 'Again', 'twice'],
  ['warning unknown-value', edited('kind: Ruleset', 'kind: RuleSet'), 'RuleSet', 'not a known kind'],
  ['error field-type', edited('name: Officers', 'name: [a, b]'), '[a, b]', 'to be text'],
  ['error field-type', json({ ...native(), applications: 'warehouse' }), '"applications"', 'to be a list'],
  ['error json-envelope', json({ format: 'JSON', policy: native() }), '"format"', 'lower case'],
  ['error invalid-cidr', withCidr('192.0.2.0/33'), '/33', 'not a CIDR range'],
  ['error invalid-cidr', withCidr('192.0.256.0/24'), '/24', 'not a CIDR range'],
  ['warning invalid-cidr', withCidr('192.0.2.1'), '192.0.2.1', 'Add /32'],
  [
    'error unknown-template',
    rego('a', { template: 'loans', more: ['asset.unknowable == 1'] }),
    '"loans"',
    'Did you mean "Loans"',
  ],
  ['error unknown-template', edited('"Employees"', '"Loans"'), 'identity.template', 'Known: Employees'],
  ['error unknown-attribute', saying('asset["region"] == "x"'), 'region', 'not in the template "Loans"'],
  ['error unknown-attribute', saying('"x" in [t | t := identity.titel]'), 'titel', 'Did you mean "title"'],
  [
    'error unknown-attribute',
    edited('(identity)', '(user)')
      .replace('identity.t', 'user.t')
      .replace('identity["title"]', 'user["tilte"]'),
    'tilte',
    '"title"',
  ],
  ['warning no-ruleset', incompleteRego(), 'METADATA', 'at least one'],
  [
    'warning rule-without-body',
    rego().replace(/\(identity\) if \{[^}]*\}/, '(identity)'),
    'dynamic_group',
    'every request',
  ],
  [
    'warning kind-mismatch',
    edited('kind: DynamicGroup', 'kind: Ruleset'),
    'kind: Ruleset',
    'Did you mean "DynamicGroup"',
  ],
  ['warning kind-mismatch', edited('dynamic_group', 'dynamic_grop'), 'dynamic_grop', 'usually called'],
  ['warning type-mismatch', saying('asset.amount <= "5000"'), 'amount', 'NUMERIC'],
  ['warning type-mismatch', saying('asset.amount == identity.title'), 'amount', '"title", which is text'],
  ['warning size-limit', rego('i'.repeat(129), { name: 'A' }), 'policyId', '129 characters'],
  ['warning size-limit', json({ ...native(), name: 'n'.repeat(101) }), '"name"', 'limit is 100'],
  [
    'warning size-limit',
    buildingBlocks() +
      Array.from(
        { length: 60 },
        (_, n) =>
          `${metadata({ kind: 'DynamicGroup', name: n })}dynamic_group(identity) if identity.title == "t${n}"\n`,
      ).join(''),
    '"t48"',
    '50 building blocks',
  ],
  [
    'warning unknown-value',
    edited('Allow', 'Allow\n#     policyUse: DYNAMIC_AUTHORISATION_SERVICE'),
    'policyUse',
    'Did you mean',
  ],
  [
    'warning metadata-placement',
    rego().replace(/^[^]*?package/, (header) => header.replaceAll('#', '  #')),
    'METADATA',
    'indented',
  ],
  ['warning metadata-placement', edited('#     name: Policy', ' #     name: Policy'), 'METADATA', 'indented'],
  [
    'warning metadata-placement',
    rego().replace(/^([^]*?)(package policy\nimport rego.v1\n)/, '$2$1'),
    'METADATA',
    'below "package"',
  ],
  [
    'warning metadata-placement',
    edited('package', '\n# METADATA: second\n# title: x\npackage'),
    'second',
    'twice',
  ],
  [
    'warning metadata-placement',
    edited('package', '#   policyUse: X\npackage'),
    'policyUse',
    'outside "plainid:"',
  ],
  [
    'warning repeated-field',
    edited('# custom:', '# custom:\n#   owner: me\n# "custom":'),
    '"custom"',
    'twice',
  ],
  ['warning cidr-host-bits', withCidr('10.0.0.0/4'), '/4', '0.0.0.0 to 15.255.255.255'],
  ['warning cidr-host-bits', withCidr('2001:db8::1/112'), '/112', '2001:db8:: to 2001:db8::ffff'],
  ['error unknown-action', saying('action.id == "Aprove"'), 'Aprove', 'Did you mean "Approve"'],
])('%s (%#)', async (kind, text, onLineOf, message) => {
  const [severity, code] = kind.split(' ');
  expect(await findingsIn(text)).toMatchObject([
    { severity, code, line: lineOf(text, onLineOf), message: expect.stringContaining(message) },
  ]);
});

test('a position in METADATA is the position in the file', async () => {
  expect(await findingsIn(edited('Allow', 'Alow'))).toMatchObject([{ line: 6, column: 19, endColumn: 22 }]);
});

test('a wrong name in a JSON string is fixed past any escapes', async () => {
  const envelope = (name) =>
    json({ format: 'rego', policy: saying(`asset["${name}"] < 5`) }).replace('Officers', '\\u00d6fficers');
  const [{ fix }] = await findingsIn(envelope('amout'));
  expect(fix.after).toBe(envelope('amount').split('\n')[2]);
});

test('without templates, names are not judged', async () => {
  expect(await findingsIn(rego('a', { template: 'Anything' }), null)).toEqual([]);
});

test('an attribute that is not available for policies is warned of, apart from path', async () => {
  const hidden = (attributeId) => ({ attributeId, type: 'STRING', isAvailableForPolicies: false });
  const exported = [
    { templateId: 'Loans', attributes: ['risk', 'path'].map(hidden), actions: [{ actionId: 'View' }] },
    { templateId: 'Employees', attributes: [{ attributeId: 'title' }] },
  ];
  const known = loadTemplates(
    await findFiles(['.'], { workingDirectory: folder({ 't.json': json(exported) }) }),
    String,
  );
  expect(await findingsIn(saying('asset.risk == "a"', 'asset.path == "b"'), known)).toMatchObject([
    { code: 'attribute-unavailable', line: 27 },
  ]);
});
