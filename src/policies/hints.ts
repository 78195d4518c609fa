import { readdirSync } from 'node:fs';
import type { Scope } from './patterns.js';

/** The slip, if any, that makes a line mean something other than what its author meant. */
export function hintForLine(line: string): string | undefined {
  if (line.startsWith('- ')) return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
  if (/^(["']).*\1$/.test(line)) return 'Remove the quotes: here they are part of the pattern.';
  if (/[,\s]/.test(line.replace(/\{[^{}]*\}/g, ''))) {
    return 'If these are several paths joined by spaces or commas, put each on its own line.';
  }
  if (/(^|\/)(node_modules|\.git)(\/|$)/.test(line)) return 'Nothing in .git or node_modules is read.';
  return undefined;
}

export function whyNothingWasFound(lines: readonly string[], skipped: number, { boundary }: Scope): string {
  if (boundary !== undefined && readdirSync(boundary).length === 0) {
    return 'The workspace is empty: add an actions/checkout step before this one.';
  }
  if (lines.every((line) => line.startsWith('!'))) {
    return 'These only exclude: put "." on the line before them.';
  }
  const hints = new Set(lines.flatMap((line) => hintForLine(line) ?? []));
  if (hints.size > 0) return [...hints].join(' ');
  const what = 'Policies are .rego and .srego files, and JSON files that hold a PlainID policy';
  const checkout = boundary === undefined ? '' : ', and that actions/checkout runs first';
  return `${what}${skipped > 0 ? '; the JSON found holds none' : ''}. Check the patterns and working-directory${checkout}. If none is expected, set allow-empty.`;
}
