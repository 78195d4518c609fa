import { parseArgs } from 'node:util';
import { GateError } from '../base/errors.js';
import { CONNECTION_KEYS } from '../settings/connection.js';
import { OPTION_LIST, type Option, type OptionName } from '../settings/options.js';

export const FORMATS = ['text', 'json', 'sarif', 'junit', 'markdown'] as const;

export interface Arguments {
  /** Repeated patterns are joined by line breaks, as the action gets them. */
  flags: Map<OptionName, string>;
  format: (typeof FORMATS)[number];
  explain?: boolean;
  /** The folder to write the workspace to. */
  pull?: string;
  show?: 'help' | 'version';
}

const CHECKING_FLAGS = [
  'access',
  'against',
  'expect',
  'plan',
  'json-file',
  'sarif-file',
  'junit-file',
] as const;
const PULLING_FLAGS: readonly string[] = [
  ...CONNECTION_KEYS,
  'targets',
  'working-directory',
  'evaluate-by-name',
  'concurrency',
  'timeout',
  'retries',
];
const OWN_VALUES = ['format', 'pull'];
const KNOWN = new Map<string, Option>(OPTION_LIST);
const takesValue = (name: string): boolean =>
  OWN_VALUES.includes(name) || KNOWN.get(name)?.value !== undefined;

/** Throws a GateError on wrong usage. No message repeats a flag's value, which may be a secret. */
export function parseArguments(args: string[]): Arguments {
  const valued = [...KNOWN.keys(), ...OWN_VALUES]
    .filter(takesValue)
    .map((name) => [name, { type: 'string' }] as const);
  const { tokens } = parseArgs({ args, options: Object.fromEntries(valued), strict: false, tokens: true });
  const parsed: Arguments = { flags: new Map(), format: 'text' };
  const set = (name: OptionName, value: string): void => {
    const earlier = KNOWN.get(name)?.list ? parsed.flags.get(name) : undefined;
    parsed.flags.set(name, earlier === undefined ? value : `${earlier}\n${value}`);
  };

  let openSwitch: OptionName | undefined;
  for (const token of tokens) {
    const lastSwitch = openSwitch;
    openSwitch = undefined;
    if (token.kind === 'positional') {
      // "--plan false" reads as it does in a workflow.
      if (lastSwitch && /^(true|false)$/.test(token.value)) set(lastSwitch, token.value);
      // A leading # would make the name a comment.
      else set('policies', token.value.replace(/^#/, './#'));
    } else if (token.kind === 'option') {
      const { name, rawName, value, inlineValue } = token;
      if (takesValue(name) && (value === undefined || (!inlineValue && value.startsWith('--')))) {
        throw new GateError(`${rawName} needs a value.`);
      }
      if (name === 'help' || name === 'h') {
        parsed.show = 'help';
      } else if (name === 'version' || name === 'v') {
        parsed.show ??= 'version';
      } else if (name === 'explain' && value === undefined) {
        parsed.explain = true;
      } else if (name === 'pull') {
        parsed.pull = value;
      } else if (name === 'format') {
        parsed.format = formatOf(value);
      } else if (name.startsWith('no-') && !takesValue(name.slice(3)) && value === undefined) {
        set(optionOf(name.slice(3), rawName), 'false');
      } else {
        const option = optionOf(name, rawName);
        set(option, value ?? 'true');
        if (value === undefined) openSwitch = option;
      }
    }
  }
  requireSense(parsed);
  return parsed;
}

/** A flag that would do nothing is refused, as its user would believe that it had done something. */
function requireSense({ flags, format, explain, pull }: Arguments): void {
  if (pull?.trim() === '') throw new GateError('--pull needs a folder.');
  const idle = [
    ...flags.keys(),
    ...(explain ? ['explain'] : []),
    ...(format === 'text' ? [] : ['format']),
  ].find((name) => !PULLING_FLAGS.includes(name));
  if (pull !== undefined && idle !== undefined) {
    const what = idle === 'policies' ? 'a pattern' : `--${idle}`;
    throw new GateError(`--pull checks nothing, so ${what} would have no effect. Run the two apart.`);
  }
  const check = CHECKING_FLAGS.find((name) => flags.has(name));
  if (explain && check) {
    throw new GateError(`--explain checks nothing, so --${check} would have no effect. Run the two apart.`);
  }
  if (explain && format !== 'text' && format !== 'markdown') {
    throw new GateError('--explain takes --format text or markdown.');
  }
  if (flags.get('base')?.trim() === '') {
    throw new GateError(
      '--base is empty. If a command such as "git merge-base" should fill it in, fetch the history first.',
    );
  }
  // Under auto, a run without credentials falls back to the base.
  const says = (name: OptionName, value: string): boolean => flags.get(name)?.trim().toLowerCase() === value;
  if (flags.has('base') && says('against', 'deployed') && !says('mode', 'auto')) {
    throw new GateError(
      '--against deployed compares with PlainID, so --base would have no effect. Give one of them.',
    );
  }
  if (flags.has('base') && !flags.has('access')) {
    throw new GateError('--base needs --access report or --access block.');
  }
}

function formatOf(value: string | undefined): Arguments['format'] {
  const format = FORMATS.find((known) => known === value);
  if (!format) throw new GateError(`--format must be one of ${FORMATS.join(', ')}.`);
  return format;
}

function optionOf(name: string, rawName: string): OptionName {
  const option = KNOWN.get(name);
  if (!option) throw new GateError(`${rawName} is not an option.`);
  if (option.noFlag === 'github') {
    throw new GateError(`${rawName} is not an option: only the GitHub Action has it.`);
  }
  if (option.noFlag === 'secret') {
    throw new GateError(
      `${rawName} is not an option, as a flag shows in the process list and the shell's history. Set ${option.variable ?? ''} instead.`,
    );
  }
  return name as OptionName;
}
