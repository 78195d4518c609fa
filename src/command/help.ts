import { OPTION_LIST, type Option } from '../settings/options.js';
import { FORMATS } from './arguments.js';

const row = (left: string, right: string): string => `  ${left.padEnd(31)}${right}`;

/**
 * These flags choose what the command does. They are not settings, so the table of options does not have
 * them.
 */
const COMMAND_FLAG_ROWS = [
  row('--format FORMAT', `${FORMATS.join(', ')} (default: text)`),
  row('--explain', 'check nothing, and print each policy in words'),
  row('--pull DIR', 'check nothing, and write the deployed workspace to DIR'),
  row('-h, --help', 'show this text'),
  row('-v, --version', 'show the version'),
];

function flagRow(name: string, { value, help, list, default: defaultValue }: Option): string {
  if (value === undefined) {
    return defaultValue === 'true' ? row(`--no-${name}`, `turn off ${help}`) : row(`--${name}`, help);
  }
  const repeatable = list ? '; may be repeated' : '';
  return row(`--${name} ${value}`, help + repeatable + (defaultValue && ` (default: ${defaultValue})`));
}

export function helpText(): string {
  const flags = OPTION_LIST.filter(([, option]) => !option.noFlag).map(([name, option]) =>
    flagRow(name, option),
  );
  const variables = OPTION_LIST.flatMap(([name, { variable, help, noFlag }]) =>
    variable ? row(variable, noFlag ? help : `as --${name}`) : [],
  );

  return `Usage: plainid-gate [options] [patterns…]

Checks PlainID policies (Rego and native JSON). A pattern is a file, a folder or
a quoted glob; one that starts with ! excludes, and - is standard input. It
only reads from PlainID.

Examples:
  plainid-gate --mode offline policies          check without a tenant
  plainid-gate policies '!policies/drafts'      ask PlainID, with the variables below
  plainid-gate --access report --base main      also say who gains access
  plainid-gate --expect expectations policies   also check your expectations
  plainid-gate --plan --targets targets.yml     what would change in each environment
  plainid-gate --pull plainid                   write what is deployed to a folder
  plainid-gate --explain policies               each policy in words
  plainid-gate --format sarif > gate.sarif

Options:
${[...flags, ...COMMAND_FLAG_ROWS].join('\n')}

Environment (a flag wins; the token and the secret have no flag):
${[...variables, row('NO_COLOR', 'turn colour off')].join('\n')}

Exit codes: 0 passed, 1 failed, 2 could not check or wrong usage.
`;
}
