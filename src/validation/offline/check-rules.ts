// The checks that look at one rule, and need no templates.
import { isIP } from 'node:net';
import { nearestName } from '../../base/typos.js';
import type { Rule } from '../../meaning/policy.js';
import { parseRange } from '../../meaning/ranges.js';
import { kindOfSymbol, KINDS, roleOfKind, withoutNumber } from '../../meaning/roles.js';
import { memberValue } from '../../syntax/value.js';
import type { CheckContext } from './context.js';
import type { ProblemWithoutCode } from './problems.js';

export function missingMetadata(
  { symbol, head, metadata }: Rule,
  { parsed, isBuildingBlocks }: CheckContext,
): ProblemWithoutCode[] {
  // A policy without a header already gets `header-missing`. A finding on each rule would only add noise.
  if (metadata || !(isBuildingBlocks || parsed.policy.header)) return [];
  const message = `The rule "${symbol}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
  return [{ message, span: head }];
}

export function missingBody({ symbol, role, head, hasBody }: Rule): ProblemWithoutCode[] {
  if (!role || hasBody) return [];
  return [
    {
      message: `"${symbol}" has no body, so in Rego it holds for every request. Add "if" and its conditions.`,
      span: head,
    },
  ];
}

/**
 * Reports a rule whose name does not fit the `kind` in its METADATA, or looks like a typo of the usual name.
 */
export function mismatchedKind({ symbol, kind, role, head, metadata, hasBody }: Rule): ProblemWithoutCode[] {
  if (kind === undefined || roleOfKind(kind) === undefined || (role && !hasBody)) return [];
  if (role === undefined) {
    const message = `The kind "${kind}" does not fit the rule "${symbol}". Did you mean "${kindOfSymbol(withoutNumber(symbol)) ?? ''}"?`;
    return [{ message, span: memberValue(metadata?.fields, 'kind')?.span ?? head }];
  }
  const usual = KINDS.get(kind)?.symbol;
  if (usual === undefined || withoutNumber(symbol) === usual || !nearestName(symbol, [usual], 2)) return [];
  return [
    {
      message: `A rule of the kind "${kind}" is usually called "${usual}", not "${symbol}". Rename it.`,
      span: head,
    },
  ];
}

export function invalidRanges({ ranges }: Rule): ProblemWithoutCode[] {
  return ranges.flatMap(({ text, span, mayBeAddress }): ProblemWithoutCode | ProblemWithoutCode[] => {
    if (parseRange(text)) return [];
    if (!isIP(text)) {
      const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
      return { message, span };
    }
    // OPA refuses a bare address when the rule runs. PlainID may not use OPA for this, so it is only a
    // warning.
    const message = `"${text}" is one address, not a CIDR range. Add /${isIP(text) === 4 ? 32 : 128}.`;
    return mayBeAddress ? [] : { message, span, severity: 'warning' };
  });
}
