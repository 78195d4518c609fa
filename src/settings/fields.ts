import type { Note } from '../base/model/findings.js';
import {
  OPTION_LIST,
  OPTIONS,
  settingName,
  type Option,
  type OptionName,
  type OptionValues,
} from './options.js';
import type { SettingsSource } from './types.js';

/** Splits a list with one item on each line. Empty lines and lines that start with # are dropped. */
export function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/**
 * Parses the values of options. It does not throw on a bad value: it records a note and returns the default,
 * so that the user sees every mistake in one run.
 */
export class Fields {
  readonly notes: Note[] = [];

  constructor(readonly source: SettingsSource) {}

  note(level: Note['level'], message: string): void {
    // Several targets may inherit the same bad input. It is reported once.
    if (!this.notes.some((note) => note.message === message)) this.notes.push({ level, message });
  }

  /** Records an error whose message is the option's label followed by `problem`. */
  reject(name: OptionName, problem: string): void {
    this.note('error', `${this.source.label(name)} ${problem}`);
  }

  /** The trimmed value, or the default if the value is empty. */
  text(name: OptionName): string {
    return this.source.value(name).trim() || OPTIONS[name].default;
  }

  optionValues(): OptionValues {
    const values = OPTION_LIST.filter(([, option]) => !option.customReader).map(([name, option]) => [
      settingName(name),
      this.parseValue(name, option),
    ]);
    return Object.fromEntries(values) as OptionValues;
  }

  private parseValue(
    name: OptionName,
    { choices, range, default: defaultValue }: Option,
  ): string | number | boolean {
    if (choices) return this.choice(name, choices);
    const isSwitch = defaultValue === 'true' || defaultValue === 'false';
    if (isSwitch) return this.choice(name, ['true', 'false']) === 'true';
    if (!range) return this.text(name);
    const [min, max] = range;
    const isInRange = (value: number): boolean => Number.isInteger(value) && value >= min && value <= max;
    return this.number(name, `a whole number from ${min} to ${max}`, isInRange);
  }

  private choice(name: OptionName, choices: readonly string[]): string {
    const text = this.text(name);
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    this.reject(name, `must be one of ${choices.join(', ')}, not "${text}".`);
    return OPTIONS[name].default;
  }

  seconds(name: OptionName, max: number): number {
    return this.number(
      name,
      `a number of seconds above 0 and up to ${max}`,
      (value) => value > 0 && value <= max,
    );
  }

  private number(name: OptionName, expected: string, isInRange: (value: number) => boolean): number {
    const text = this.text(name);
    if (/^\d+(\.\d+)?$/.test(text) && isInRange(Number(text))) return Number(text);
    this.reject(name, `must be ${expected}, not "${text}".`);
    return Number(OPTIONS[name].default);
  }
}
