import path from 'node:path';
import { parseArgs } from 'node:util';
import { GateError } from '../base/errors.js';
import { exists } from '../base/paths.js';
import { nearestName } from '../base/typos.js';
import { OPTION_LIST, type Option, type OptionName } from '../settings/options.js';

export const FORMATS = ['text', 'json', 'sarif', 'junit', 'markdown'] as const;

export interface Arguments {
  /** The values of a repeated list flag are joined by line breaks, which is how the action receives a list. */
  flags: Map<OptionName, string>;
  format: (typeof FORMATS)[number];
  explain?: boolean;
  /** The folder that `--pull` writes the workspace to. */
  pull?: string;
  show?: 'help' | 'version';
}

/** The flags that take a value and have no row in the table of options, because they are not settings. */
const COMMAND_VALUE_FLAGS = ['format', 'pull'];
const OPTIONS_BY_NAME = new Map<string, Option>(OPTION_LIST);
const takesValue = (name: string): boolean =>
  COMMAND_VALUE_FLAGS.includes(name) || OPTIONS_BY_NAME.get(name)?.value !== undefined;

/** Every flag of the command, without its dashes. */
const FLAG_NAMES = [
  ...OPTION_LIST.filter(([, { noFlag }]) => !noFlag).flatMap(([name]) =>
    takesValue(name) ? [name] : [name, `no-${name}`],
  ),
  ...COMMAND_VALUE_FLAGS,
  'explain',
  'help',
  'version',
];

/** Throws a GateError on wrong usage. No message repeats a flag's value, which may be a secret. */
export function parseArguments(args: string[]): Arguments {
  const valueFlags = [...OPTIONS_BY_NAME.keys(), ...COMMAND_VALUE_FLAGS]
    .filter(takesValue)
    .map((name) => [name, { type: 'string' }] as const);
  const { tokens } = parseArgs({
    args,
    options: Object.fromEntries(valueFlags),
    strict: false,
    tokens: true,
  });
  const parsed: Arguments = { flags: new Map(), format: 'text' };
  const setFlag = (name: OptionName, value: string): void => {
    const earlier = OPTIONS_BY_NAME.get(name)?.list ? parsed.flags.get(name) : undefined;
    parsed.flags.set(name, earlier === undefined ? value : `${earlier}\n${value}`);
  };

  const patterns: string[] = [];
  // A switch that was given without a value. The very next argument may be its value.
  let pendingSwitch: OptionName | undefined;
  for (const token of tokens) {
    const previousSwitch = pendingSwitch;
    pendingSwitch = undefined;
    if (token.kind === 'positional') {
      // "--plan false" means the same as "plan: false" in a workflow.
      if (previousSwitch && /^(true|false)$/.test(token.value)) {
        setFlag(previousSwitch, token.value);
      } else {
        patterns.push(token.value);
        // In a list of patterns, a line that starts with # would be a comment.
        setFlag('policies', token.value.replace(/^#/, './#'));
      }
    } else if (token.kind === 'option') {
      const { name, rawName, value, inlineValue } = token;
      if (takesValue(name) && (value === undefined || (!inlineValue && value.startsWith('--')))) {
        throw new GateError(`${rawName} needs a value.`);
      }
      if (name === 'help' || name === 'h') {
        parsed.show = 'help';
      } else if (name === 'version' || name === 'v') {
        parsed.show ??= 'version';
      } else if (name === 'explain') {
        if (value !== undefined) throw new GateError(`${rawName} takes no value.`);
        parsed.explain = true;
      } else if (name === 'pull') {
        parsed.pull = value;
      } else if (name === 'format') {
        parsed.format = parseFormat(value);
      } else if (name.startsWith('no-') && !takesValue(name.slice(3)) && value === undefined) {
        setFlag(requireKnownFlag(name.slice(3), rawName), 'false');
      } else {
        const option = requireKnownFlag(name, rawName);
        setFlag(option, value ?? 'true');
        if (value === undefined) pendingSwitch = option;
      }
    }
  }
  if (!parsed.show) rejectFlagsWithoutDashes(patterns, parsed);
  rejectIneffectiveFlags(parsed);
  return parsed;
}

/** Without this, "plainid-gate pull plainid" would check the folder "plainid", pull nothing, and pass. */
function rejectFlagsWithoutDashes(patterns: readonly string[], { flags }: Arguments): void {
  // With --allow-empty, a folder named "access" or "templates" may rightly be missing.
  if (flags.get('allow-empty')?.trim().toLowerCase() === 'true') return;
  const workingDirectory = flags.get('working-directory')?.trim() ?? '.';
  for (const pattern of patterns) {
    // "policies" is the usual name of a folder, and --policies would do the same as the argument.
    const isOptionName =
      pattern !== 'policies' && (FLAG_NAMES.includes(pattern) || OPTIONS_BY_NAME.has(pattern));
    if (!isOptionName || exists(path.resolve(workingDirectory, pattern))) continue;
    const advice = whyNoFlag(pattern, `--${pattern}`) ?? `Did you mean --${pattern}?`;
    throw new GateError(`There is no file or folder "${pattern}". ${advice}`);
  }
}

/** Refuses a flag that would have no effect, because the user would believe that it had one. */
function rejectIneffectiveFlags(parsed: Arguments): void {
  if (parsed.pull !== undefined) checkPullFlags(parsed);
  if (parsed.explain) checkExplainFlags(parsed);
  checkBaseFlag(parsed);
}

function checkPullFlags({ flags, format, explain, pull }: Arguments): void {
  if (pull?.trim() === '') throw new GateError('--pull needs a folder.');
  const given = [...flags.keys(), ...(explain ? ['explain'] : []), ...(format === 'text' ? [] : ['format'])];
  const unused = given.find((name) => !OPTIONS_BY_NAME.get(name)?.usedByPull);
  if (unused !== undefined) {
    const what = unused === 'policies' ? 'a pattern' : `--${unused}`;
    throw new GateError(`--pull checks nothing, so ${what} would have no effect. Run the two apart.`);
  }
}

function checkExplainFlags({ flags, format }: Arguments): void {
  const [refused] = OPTION_LIST.flatMap(([name, { explainRefusalOrder: order }]) =>
    flags.has(name) && order !== undefined ? { name, order } : [],
  ).sort((a, b) => a.order - b.order);
  if (refused) {
    throw new GateError(
      `--explain checks nothing, so --${refused.name} would have no effect. Run the two apart.`,
    );
  }
  if (format !== 'text' && format !== 'markdown') {
    throw new GateError('--explain takes --format text or markdown.');
  }
}

function checkBaseFlag({ flags }: Arguments): void {
  if (flags.get('base')?.trim() === '') {
    throw new GateError(
      '--base is empty. If a command such as "git merge-base" should fill it in, fetch the history first.',
    );
  }
  if (flags.has('base') && !flags.has('access') && !flags.has('ignore-drift')) {
    throw new GateError('--base needs --access report or --access block.');
  }
}

function parseFormat(value: string | undefined): Arguments['format'] {
  const format = FORMATS.find((known) => known === value);
  if (!format) throw new GateError(`--format must be one of ${FORMATS.join(', ')}.`);
  return format;
}

function requireKnownFlag(name: string, rawName: string): OptionName {
  if (!OPTIONS_BY_NAME.has(name)) {
    const intended = intendedFlag(rawName.replace(/^--?/, ''));
    throw new GateError(`${rawName} is not an option.${intended ? ` Did you mean --${intended}?` : ''}`);
  }
  const refusal = whyNoFlag(name, rawName);
  if (refusal !== undefined) throw new GateError(refusal);
  return name as OptionName;
}

/** The flag that was probably meant: "access" for "acess", and "junit-file" for "junit". */
function intendedFlag(name: string): string | undefined {
  // A name of one or two letters is close to too many flags.
  if (name.length < 3) return undefined;
  return FLAG_NAMES.find((flag) => flag.startsWith(name)) ?? nearestName(name, FLAG_NAMES, 2);
}

/** The message for an option that exists, but that the command has no flag for. */
function whyNoFlag(name: string, rawName: string): string | undefined {
  const { noFlag, variable = '' } = OPTIONS_BY_NAME.get(name) ?? {};
  if (noFlag === 'github') return `${rawName} is not an option: only the GitHub Action has it.`;
  if (noFlag === 'secret') {
    return `${rawName} is not an option, as a flag shows in the process list and the shell's history. Set ${variable} instead.`;
  }
  return undefined;
}
