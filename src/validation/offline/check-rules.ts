import { isIP } from 'node:net';
import { nearest } from '../../base/typos.js';
import type { Rule } from '../../meaning/policy.js';
import { parseRange } from '../../meaning/ranges.js';
import { kindOfSymbol, KINDS, roleOfKind, withoutNumber } from '../../meaning/roles.js';
import { member } from '../../syntax/value.js';
import type { CheckContext } from './checks.js';
import type { Flaw } from './problems.js';

export function missingMetadata(
  { symbol, head, metadata }: Rule,
  { parsed, isBlocks }: CheckContext,
): Flaw[] {
  // A policy without a header has been told so, which is enough.
  if (metadata || !(isBlocks || parsed.policy.header)) return [];
  const message = `The rule "${symbol}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
  return [{ message, span: head }];
}

export function missingBody({ symbol, role, head, hasBody }: Rule): Flaw[] {
  if (!role || hasBody) return [];
  return [
    {
      message: `"${symbol}" has no body, so in Rego it holds for every request. Add "if" and its conditions.`,
      span: head,
    },
  ];
}

export function mismatchedKind({ symbol, kind, role, head, metadata, hasBody }: Rule): Flaw[] {
  if (kind === undefined || roleOfKind(kind) === undefined || (role && !hasBody)) return [];
  if (role === undefined) {
    const message = `The kind "${kind}" does not fit the rule "${symbol}". Did you mean "${kindOfSymbol(withoutNumber(symbol)) ?? ''}"?`;
    return [{ message, span: member(metadata?.fields, 'kind')?.span ?? head }];
  }
  const usual = KINDS.get(kind)?.symbol;
  if (usual === undefined || withoutNumber(symbol) === usual || !nearest(symbol, [usual], 2)) return [];
  return [
    {
      message: `A rule of the kind "${kind}" is usually called "${usual}", not "${symbol}". Rename it.`,
      span: head,
    },
  ];
}

export function invalidRanges({ ranges }: Rule): Flaw[] {
  return ranges.flatMap(({ text, span, mayBeAddress }): Flaw | Flaw[] => {
    if (parseRange(text)) return [];
    if (!isIP(text)) {
      const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
      return { message, span };
    }
    // OPA refuses it when the rule runs, but PlainID may read the rule by its own means.
    const message = `"${text}" is one address, not a CIDR range. Add /${isIP(text) === 4 ? 32 : 128}.`;
    return mayBeAddress ? [] : { message, span, severity: 'warning' };
  });
}
