// Parses the `ignore` setting. Each line is a finding code, then an optional file pattern, then an optional
// "# comment".
import { GATE_CODES, OFFLINE_CODES, UNVERIFIED_CODES } from '../base/codes.js';
import { isTypoOf } from '../base/typos.js';
import { linesOf, type Fields } from './fields.js';
import type { IgnoreRule } from './types.js';

export function readIgnoreRules(fields: Fields): IgnoreRule[] {
  return linesOf(fields.text('ignore')).flatMap((line) => {
    const [, code = '', pattern] = /^(\S+)(?:\s+([^#\s].*?))?(?:\s+#.*)?$/.exec(line) ?? [];
    const problem = whyRuleIsInvalid(code, pattern);
    if (problem !== undefined) fields.reject('ignore', `has the line "${line}". ${problem}`);
    return problem === undefined ? { line, code, pattern, mode: modeThatReports(code) } : [];
  });
}

/** The only mode in which a finding can have this code. Undefined if both modes can report the code. */
function modeThatReports(code: string): IgnoreRule['mode'] {
  if (OFFLINE_CODES.some((offlineCode) => offlineCode === code)) return 'offline';
  return code === 'incomplete-policy' || !GATE_CODES.includes(code) ? 'remote' : undefined;
}

/** Returns a message for the user, or undefined if the rule is valid. */
function whyRuleIsInvalid(code: string, pattern: string | undefined): string | undefined {
  if (!/^\w[\w.-]*$/.test(code)) {
    return 'Give one CODE or "CODE pattern" a line, with no "- ", quotes or commas.';
  }
  if (UNVERIFIED_CODES.includes(code)) {
    return 'That code means that a file could not be checked, which cannot be ignored. Fix the cause, or exclude the file.';
  }
  if (pattern?.startsWith('!')) return 'Name the files in which to ignore the code; "!" has no meaning here.';
  if (pattern !== undefined || GATE_CODES.includes(code)) return undefined;
  const intended = GATE_CODES.find((known) => isTypoOf(code, known));
  return intended === undefined
    ? `A code of PlainID's needs a pattern, as in "${code} policies/legacy", so that new policies are still held to it.`
    : `Did you mean "${intended}"? Any other code is taken for PlainID's, and needs a pattern.`;
}
