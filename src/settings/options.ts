export interface Option {
  default: string;
  /** How `--help` shows the value. A switch has none. */
  value?: string;
  help: string;
  /** The environment variable from which the command reads it. */
  variable?: string;
  /** Why the command has no flag for it. */
  noFlag?: 'secret' | 'github';
  /** The action has no input for it. */
  commandOnly?: true;
  /** It holds one item a line, and its flag may be repeated. */
  list?: true;
}

/** Every input of the action and flag of the command. A test holds action.yml to this table. */
export const OPTIONS = {
  policies: { default: '.', value: 'PATTERN', help: 'the same as an argument', list: true },
  'working-directory': { default: '.', value: 'DIR', help: 'where patterns and report files start from' },
  token: { default: '', help: 'a PlainID bearer token', variable: 'PLAINID_TOKEN', noFlag: 'secret' },
  'client-id': { default: '', value: 'ID', help: 'the API client', variable: 'PLAINID_CLIENT_ID' },
  'client-secret': {
    default: '',
    help: "the API client's secret",
    variable: 'PLAINID_CLIENT_SECRET',
    noFlag: 'secret',
  },
  'environment-id': {
    default: '',
    value: 'UUID',
    help: 'the environment',
    variable: 'PLAINID_ENVIRONMENT_ID',
  },
  'workspace-id': {
    default: '',
    value: 'UUID',
    help: 'the authorization workspace',
    variable: 'PLAINID_WORKSPACE_ID',
  },
  'identity-workspace-id': {
    default: '',
    value: 'UUID',
    help: 'the identity workspace, for building blocks',
    variable: 'PLAINID_IDENTITY_WORKSPACE_ID',
  },
  region: { default: 'us1', value: 'NAME', help: 'us1, ca1 or eu1', variable: 'PLAINID_REGION' },
  'api-url': { default: '', value: 'URL', help: 'replaces the region', variable: 'PLAINID_API_URL' },
  targets: { default: '', value: 'FILE', help: 'a YAML list of environments or workspaces' },
  mode: { default: 'remote', value: 'MODE', help: 'remote, offline or auto' },
  templates: {
    default: '',
    value: 'PATTERN',
    help: 'exported templates, for offline checks',
    list: true,
  },
  'fail-on': { default: 'error', value: 'LEVEL', help: 'error, warning or never' },
  ignore: {
    default: '',
    value: 'RULE',
    help: '"CODE" or "CODE pattern": findings that do not fail the run',
    list: true,
  },
  'require-complete': { default: 'false', help: 'an incomplete policy is an error' },
  'allow-empty': { default: 'false', help: 'pass when no policy is found' },
  'respect-gitignore': { default: 'false', help: 'pass over files that git ignores', commandOnly: true },
  'extended-schema': { default: 'true', help: "PlainID's extendedSchema" },
  'evaluate-by-name': { default: 'false', help: 'match building blocks by name, not by content' },
  plan: { default: 'false', help: 'show how each policy differs from the deployed one' },
  access: { default: 'off', value: 'WHEN', help: 'say who gains access: off, report or block' },
  base: {
    default: 'HEAD',
    value: 'REF',
    help: 'the git revision that --access compares with',
    commandOnly: true,
  },
  expect: { default: '', value: 'PATTERN', help: 'YAML files of expectations to check', list: true },
  concurrency: { default: '16', value: 'N', help: 'most requests at once to one host' },
  timeout: { default: '30', value: 'SECONDS', help: 'time allowed for one request' },
  retries: { default: '3', value: 'N', help: 'further tries after a passing fault' },
  'sarif-file': { default: '', value: 'FILE', help: 'also write a SARIF 2.1.0 report' },
  'junit-file': { default: '', value: 'FILE', help: 'also write a JUnit XML report' },
  'json-file': { default: '', value: 'FILE', help: 'also write a JSON report' },
  'github-token': { default: '', help: "the token for GitHub's API", noFlag: 'github' },
  'changed-only': { default: 'false', help: 'ask only about changed policies', noFlag: 'github' },
  comment: { default: 'never', value: 'WHEN', help: 'never, on-failure or always', noFlag: 'github' },
  suggest: { default: 'false', help: 'post hints as suggestions', noFlag: 'github' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_LIST = Object.entries(OPTIONS) as [OptionName, Option][];
