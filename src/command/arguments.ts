import { parseArgs } from 'node:util';
import { GateError } from '../base/errors.js';
import { OPTION_LIST, type Option, type OptionName } from '../settings/options.js';

export const FORMATS = ['text', 'json', 'sarif', 'junit', 'markdown'] as const;

export interface Arguments {
  /** Repeated patterns are joined by line breaks, as the action gets them. */
  flags: Map<OptionName, string>;
  format: (typeof FORMATS)[number];
  explain?: boolean;
  show?: 'help' | 'version';
}

const CHECKING_FLAGS = ['access', 'expect', 'plan', 'json-file', 'sarif-file', 'junit-file'] as const;
const KNOWN = new Map<string, Option>(OPTION_LIST);
const takesValue = (name: string): boolean => name === 'format' || KNOWN.get(name)?.value !== undefined;

/** Throws a GateError on wrong usage. No message repeats a flag's value, which may be a secret. */
export function parseArguments(args: string[]): Arguments {
  const valued = [...KNOWN.keys(), 'format']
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
function requireSense({ flags, format, explain }: Arguments): void {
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
