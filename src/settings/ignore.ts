import { GATE_CODES, UNVERIFIED_CODES } from '../base/codes.js';
import { isSlipFor } from '../base/typos.js';
import { OFFLINE_CHECKS } from '../validation/offline/checks.js';
import { linesOf, type Fields } from './fields.js';
import type { IgnoreRule } from './types.js';

const OWN_CODES = [...GATE_CODES, ...Object.keys(OFFLINE_CHECKS)];

export function readIgnoreRules(fields: Fields): IgnoreRule[] {
  return linesOf(fields.text('ignore')).flatMap((line) => {
    const [, code = '', pattern] = /^(\S+)(?:\s+([^#\s].*?))?(?:\s+#.*)?$/.exec(line) ?? [];
    const problem = problemWith(code, pattern);
    if (problem !== undefined) fields.reject('ignore', `has the line "${line}". ${problem}`);
    return problem === undefined ? { line, code, pattern, mode: modeOf(code) } : [];
  });
}

function modeOf(code: string): IgnoreRule['mode'] {
  if (Object.hasOwn(OFFLINE_CHECKS, code)) return 'offline';
  return code === 'incomplete-policy' || !OWN_CODES.includes(code) ? 'remote' : undefined;
}

function problemWith(code: string, pattern: string | undefined): string | undefined {
  if (!/^\w[\w.-]*$/.test(code)) {
    return 'Give one CODE or "CODE pattern" a line, with no "- ", quotes or commas.';
  }
  if (UNVERIFIED_CODES.includes(code)) {
    return 'That code means that a file could not be checked, which cannot be ignored. Fix the cause, or exclude the file.';
  }
  if (pattern?.startsWith('!')) return 'Name the files in which to ignore the code; "!" has no meaning here.';
  if (pattern !== undefined || OWN_CODES.includes(code)) return undefined;
  const intended = OWN_CODES.find((own) => isSlipFor(code, own));
  return intended === undefined
    ? `A code of PlainID's needs a pattern, as in "${code} policies/legacy", so that new policies are still held to it.`
    : `Did you mean "${intended}"? Any other code is taken for PlainID's, and needs a pattern.`;
}
