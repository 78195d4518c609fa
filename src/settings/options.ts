// Every input of the action and flag of the command. "npm run docs" writes action.yml's inputs from this table.

export interface Option {
  /** With "true" or "false" it is a switch. */
  default: string;
  /** How `--help` shows the value. A switch has none. */
  value?: string;
  help: string;
  /** The action has no input for it. */
  commandOnly?: true;
  choices?: readonly string[];
  /** It is a whole number from the first to the second. */
  range?: readonly [number, number];
  /** read.ts has code of its own for it. Any other option is in `Settings` under its name in camel case. */
  readApart?: true;
  /** The environment variable from which the command reads it. */
  variable?: string;
  /** Why the command has no flag for it. */
  noFlag?: 'secret' | 'github';
  /** It holds one item a line, and its flag may be repeated. */
  list?: true;
}

export const OPTIONS = {
  policies: { default: '.', value: 'PATTERN', help: 'the same as an argument', list: true, readApart: true },
  'working-directory': {
    default: '.',
    value: 'DIR',
    help: 'where patterns and report files start from',
    readApart: true,
  },
  token: {
    default: '',
    help: 'a PlainID bearer token',
    variable: 'PLAINID_TOKEN',
    noFlag: 'secret',
    readApart: true,
  },
  'client-id': {
    default: '',
    value: 'ID',
    help: 'the API client',
    variable: 'PLAINID_CLIENT_ID',
    readApart: true,
  },
  'client-secret': {
    default: '',
    help: "the API client's secret",
    variable: 'PLAINID_CLIENT_SECRET',
    noFlag: 'secret',
    readApart: true,
  },
  'environment-id': {
    default: '',
    value: 'UUID',
    help: 'the environment',
    variable: 'PLAINID_ENVIRONMENT_ID',
    readApart: true,
  },
  'workspace-id': {
    default: '',
    value: 'UUID',
    help: 'the authorization workspace',
    variable: 'PLAINID_WORKSPACE_ID',
    readApart: true,
  },
  'identity-workspace-id': {
    default: '',
    value: 'UUID',
    help: 'the identity workspace, for building blocks',
    variable: 'PLAINID_IDENTITY_WORKSPACE_ID',
    readApart: true,
  },
  region: {
    default: 'us1',
    value: 'NAME',
    help: 'us1, ca1 or eu1',
    variable: 'PLAINID_REGION',
    readApart: true,
  },
  'api-url': {
    default: '',
    value: 'URL',
    help: 'replaces the region',
    variable: 'PLAINID_API_URL',
    readApart: true,
  },
  targets: { default: '', value: 'FILE', help: 'a YAML list of environments or workspaces', readApart: true },
  mode: {
    default: 'remote',
    value: 'MODE',
    help: 'remote, offline or auto',
    choices: ['remote', 'offline', 'auto'],
  },
  templates: {
    default: '',
    value: 'PATTERN',
    help: 'exported templates, for offline checks',
    list: true,
    readApart: true,
  },
  'fail-on': {
    default: 'error',
    value: 'LEVEL',
    help: 'error, warning or never',
    choices: ['error', 'warning', 'never'],
  },
  ignore: {
    default: '',
    value: 'RULE',
    help: '"CODE" or "CODE pattern": findings that do not fail the run',
    list: true,
    readApart: true,
  },
  'require-complete': { default: 'false', help: 'an incomplete policy is an error' },
  'allow-empty': { default: 'false', help: 'pass when no policy is found' },
  'respect-gitignore': { default: 'false', help: 'pass over files that git ignores', commandOnly: true },
  'tracked-only': { default: 'false', help: 'pass over files that git does not track', commandOnly: true },
  'extended-schema': { default: 'true', help: "PlainID's extendedSchema" },
  'evaluate-by-name': { default: 'false', help: 'match building blocks by name, not by content' },
  plan: { default: 'false', help: 'show how each policy differs from the deployed one' },
  access: {
    default: 'off',
    value: 'WHEN',
    help: 'say who gains access: off, report or block',
    choices: ['off', 'report', 'block'],
  },
  against: {
    default: 'base',
    value: 'STATE',
    help: 'what --access and --expect start from: base or deployed',
    choices: ['base', 'deployed'],
  },
  base: {
    default: '',
    value: 'REF',
    help: 'the git revision that --access compares with (default: HEAD)',
    commandOnly: true,
  },
  expect: {
    default: '',
    value: 'PATTERN',
    help: 'YAML files of expectations to check',
    list: true,
    readApart: true,
  },
  concurrency: { default: '16', value: 'N', help: 'most requests at once to one host', range: [1, 256] },
  timeout: { default: '30', value: 'SECONDS', help: 'time allowed for one request', readApart: true },
  retries: { default: '3', value: 'N', help: 'further tries after a passing fault', range: [0, 20] },
  'sarif-file': { default: '', value: 'FILE', help: 'also write a SARIF 2.1.0 report', readApart: true },
  'junit-file': { default: '', value: 'FILE', help: 'also write a JUnit XML report', readApart: true },
  'json-file': { default: '', value: 'FILE', help: 'also write a JSON report', readApart: true },
  'github-token': { default: '', help: "the token for GitHub's API", noFlag: 'github', readApart: true },
  'changed-only': { default: 'false', help: 'ask only about changed policies', noFlag: 'github' },
  comment: {
    default: 'never',
    value: 'WHEN',
    help: 'never, on-failure or always',
    noFlag: 'github',
    choices: ['never', 'on-failure', 'always'],
  },
  'comment-label': {
    default: "${{ join(matrix.*, ', ') }}",
    value: 'TEXT',
    help: 'what the comment calls this job',
    noFlag: 'github',
    readApart: true,
  },
  suggest: { default: 'false', help: 'post hints as suggestions', noFlag: 'github' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_LIST = Object.entries(OPTIONS) as [OptionName, Option][];

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name;

type ValueOf<Row> = Row extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Row extends { range: unknown }
    ? number
    : Row extends { default: 'true' | 'false' }
      ? boolean
      : string;

/** The settings that their rows describe in full. */
export type OptionValues = {
  [
    Name in OptionName as (typeof OPTIONS)[Name] extends { readApart: true } ? never : CamelCase<Name>
  ]: ValueOf<(typeof OPTIONS)[Name]>;
};
