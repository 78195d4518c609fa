// Every input of the action and every flag of the command. A new option is one row of this table: `Settings`,
// `--help` and the flag parser follow from it, and "npm run docs" writes the inputs of action.yml from it.
// That script loads this file on its own, so the file cannot import values.

export interface Option {
  /** A default of "true" or "false" makes the option a switch. */
  default: string;
  /** The placeholder for the value in `--help`, such as FILE. A switch has none. */
  value?: string;
  help: string;
  /** The action has no input for this option. */
  commandOnly?: true;
  choices?: readonly string[];
  /** The value is a whole number between these limits, inclusive. */
  range?: readonly [min: number, max: number];
  /**
   * read.ts parses this option with code of its own. Any other option is in `Settings`, named in camel case.
   */
  customReader?: true;
  /** The environment variable that the command reads when the flag is not given. */
  variable?: string;
  /** Why the command has no flag for this option: its value is a secret, or it works only on GitHub. */
  noFlag?: 'secret' | 'github';
  /** The value holds one item on each line, and the flag may be repeated. */
  list?: true;
  /** `--pull` uses this option. It refuses every other flag. */
  usedByPull?: true;
  /** `--explain` refuses this flag. If several are given, the error names the flag with the lowest number. */
  explainRefusalOrder?: number;
  /**
   * Two jobs that differ in this option each get their own pull request comment. The number is the option's
   * place in the comment's hidden marker. Give a new option the next free number, and never change one. See
   * marker.ts.
   */
  markerPosition?: number;
}

export const OPTIONS = {
  policies: {
    default: '.',
    value: 'PATTERN',
    help: 'the same as an argument',
    list: true,
    customReader: true,
  },
  'working-directory': {
    default: '.',
    value: 'DIR',
    help: 'where patterns and report files start from',
    customReader: true,
    usedByPull: true,
  },
  token: {
    default: '',
    help: 'a PlainID bearer token',
    variable: 'PLAINID_TOKEN',
    noFlag: 'secret',
    customReader: true,
    usedByPull: true,
  },
  'client-id': {
    default: '',
    value: 'ID',
    help: 'the API client',
    variable: 'PLAINID_CLIENT_ID',
    customReader: true,
    usedByPull: true,
  },
  'client-secret': {
    default: '',
    help: "the API client's secret",
    variable: 'PLAINID_CLIENT_SECRET',
    noFlag: 'secret',
    customReader: true,
    usedByPull: true,
  },
  'environment-id': {
    default: '',
    value: 'UUID',
    help: 'the environment',
    variable: 'PLAINID_ENVIRONMENT_ID',
    customReader: true,
    usedByPull: true,
  },
  'workspace-id': {
    default: '',
    value: 'UUID',
    help: 'the authorization workspace',
    variable: 'PLAINID_WORKSPACE_ID',
    customReader: true,
    usedByPull: true,
  },
  'identity-workspace-id': {
    default: '',
    value: 'UUID',
    help: 'the identity workspace, for building blocks',
    variable: 'PLAINID_IDENTITY_WORKSPACE_ID',
    customReader: true,
    usedByPull: true,
  },
  region: {
    default: 'us1',
    value: 'NAME',
    help: 'us1, ca1 or eu1',
    variable: 'PLAINID_REGION',
    customReader: true,
    usedByPull: true,
  },
  'api-url': {
    default: '',
    value: 'URL',
    help: 'replaces the region',
    variable: 'PLAINID_API_URL',
    customReader: true,
    usedByPull: true,
  },
  targets: {
    default: '',
    value: 'FILE',
    help: 'a YAML list of environments or workspaces',
    customReader: true,
    usedByPull: true,
  },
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
    customReader: true,
  },
  'fail-on': {
    default: 'error',
    value: 'LEVEL',
    help: 'error, warning or never',
    choices: ['error', 'warning', 'never'],
    markerPosition: 1,
  },
  ignore: {
    default: '',
    value: 'RULE',
    help: '"CODE" or "CODE pattern": findings that do not fail the run',
    list: true,
    customReader: true,
  },
  'require-complete': { default: 'false', help: 'an incomplete policy is an error', markerPosition: 2 },
  'allow-empty': { default: 'false', help: 'pass when no policy is found' },
  'respect-gitignore': { default: 'false', help: 'pass over files that git ignores' },
  'tracked-only': { default: 'false', help: 'pass over files that git does not track', commandOnly: true },
  'extended-schema': { default: 'true', help: "PlainID's extendedSchema", markerPosition: 3 },
  'evaluate-by-name': {
    default: 'false',
    help: 'match building blocks by name, not by content',
    usedByPull: true,
    markerPosition: 4,
  },
  plan: {
    default: 'false',
    help: 'show how each policy differs from the deployed one',
    explainRefusalOrder: 4,
    markerPosition: 5,
  },
  access: {
    default: 'off',
    value: 'WHEN',
    help: 'say who gains access: off, report or block',
    choices: ['off', 'report', 'block'],
    explainRefusalOrder: 1,
  },
  against: {
    default: 'base',
    value: 'STATE',
    help: 'what --access and --expect start from: base or deployed',
    choices: ['base', 'deployed'],
    explainRefusalOrder: 2,
  },
  'ignore-drift': {
    default: 'false',
    help: 'with --against deployed, count only the files that the change touches',
    explainRefusalOrder: 8,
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
    customReader: true,
    usedByPull: true,
    explainRefusalOrder: 3,
  },
  concurrency: {
    default: '16',
    value: 'N',
    help: 'most requests at once to one host',
    range: [1, 256],
    usedByPull: true,
  },
  timeout: {
    default: '30',
    value: 'SECONDS',
    help: 'time allowed for one request',
    customReader: true,
    usedByPull: true,
  },
  retries: {
    default: '3',
    value: 'N',
    help: 'further tries after a passing fault',
    range: [0, 20],
    usedByPull: true,
  },
  'sarif-file': {
    default: '',
    value: 'FILE',
    help: 'also write a SARIF 2.1.0 report',
    customReader: true,
    explainRefusalOrder: 6,
  },
  'sarif-skip-ignored': { default: 'false', help: 'leave ignored and waived findings out of SARIF' },
  'junit-file': {
    default: '',
    value: 'FILE',
    help: 'also write a JUnit XML report',
    customReader: true,
    explainRefusalOrder: 7,
  },
  'json-file': {
    default: '',
    value: 'FILE',
    help: 'also write a JSON report',
    customReader: true,
    explainRefusalOrder: 5,
  },
  'github-token': { default: '', help: "the token for GitHub's API", noFlag: 'github', customReader: true },
  'changed-only': {
    default: 'false',
    help: 'ask only about changed policies',
    noFlag: 'github',
    markerPosition: 6,
  },
  comment: {
    default: 'never',
    value: 'WHEN',
    help: 'never, on-failure or always',
    noFlag: 'github',
    choices: ['never', 'on-failure', 'always'],
  },
  'comment-label': {
    // GitHub's `join` function would write every nested object as "Object", and so give legs the same label.
    default: '${{ toJSON(matrix) }}',
    value: 'TEXT',
    help: 'what the comment calls this job',
    noFlag: 'github',
    customReader: true,
  },
  suggest: { default: 'false', help: 'post hints as suggestions', noFlag: 'github' },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_LIST = Object.entries(OPTIONS) as [OptionName, Option][];

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Name;

/** The name of an option in `Settings`: "fail-on" becomes "failOn". */
export function settingName(optionName: string): string {
  return optionName.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

type ValueOf<Row> = Row extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Row extends { range: unknown }
    ? number
    : Row extends { default: 'true' | 'false' }
      ? boolean
      : string;

/** The settings that are parsed from their rows alone, with the types that the rows imply. */
export type OptionValues = {
  [
    Name in OptionName as (typeof OPTIONS)[Name] extends { customReader: true } ? never : CamelCase<Name>
  ]: ValueOf<(typeof OPTIONS)[Name]>;
};
