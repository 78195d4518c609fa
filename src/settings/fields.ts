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

/** The items of a list that has one a line. */
export function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** Reads typed values, and collects what is wrong with them so that all is reported at once. */
export class Fields {
  readonly notes: Note[] = [];

  constructor(readonly source: SettingsSource) {}

  note(level: Note['level'], message: string): void {
    // Targets that inherit one bad input would each report it.
    if (!this.notes.some((note) => note.message === message)) this.notes.push({ level, message });
  }

  reject(name: OptionName, problem: string): void {
    this.note('error', `${this.source.label(name)} ${problem}`);
  }

  text(name: OptionName): string {
    return this.source.value(name).trim() || OPTIONS[name].default;
  }

  optionValues(): OptionValues {
    const values = OPTION_LIST.filter(([, option]) => !option.customReader).map(([name, option]) => [
      settingName(name),
      this.valueOf(name, option),
    ]);
    return Object.fromEntries(values) as OptionValues;
  }

  private valueOf(name: OptionName, { choices, range, default: preset }: Option): string | number | boolean {
    if (choices) return this.choice(name, choices);
    if (preset === 'true' || preset === 'false') return this.choice(name, ['true', 'false']) === 'true';
    if (!range) return this.text(name);
    const [least, most] = range;
    const fits = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
    return this.number(name, `a whole number from ${least} to ${most}`, fits);
  }

  private choice(name: OptionName, choices: readonly string[]): string {
    const text = this.text(name);
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    this.reject(name, `must be one of ${choices.join(', ')}, not "${text}".`);
    return OPTIONS[name].default;
  }

  seconds(name: OptionName, most: number): number {
    return this.number(
      name,
      `a number of seconds above 0 and up to ${most}`,
      (value) => value > 0 && value <= most,
    );
  }

  private number(name: OptionName, expected: string, fits: (value: number) => boolean): number {
    const text = this.text(name);
    if (/^\d+(\.\d+)?$/.test(text) && fits(Number(text))) return Number(text);
    this.reject(name, `must be ${expected}, not "${text}".`);
    return Number(OPTIONS[name].default);
  }
}
