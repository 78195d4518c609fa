import { isIP } from 'node:net';
import type { Problem } from '../base/model.js';
import { nearest } from '../base/typos.js';
import type { Rule } from '../meaning/policy.js';
import { hostBitsWarning, parseRange } from '../meaning/ranges.js';
import { kindOfSymbol, KINDS, roleOfKind } from '../meaning/roles.js';
import { member } from '../syntax/value.js';
import { problemAt } from './problems.js';

export function undescribedRule({ symbol, head }: Rule): Problem {
  const message = `The rule "${symbol}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
  return problemAt('rule-metadata-missing', message, head);
}

export function checkForm({ symbol, kind, role, head, metadata, hasBody }: Rule): Problem[] {
  if (role && !hasBody) {
    return [
      problemAt(
        'rule-without-body',
        `"${symbol}" has no body, so in Rego it holds for every request. Add "if" and its conditions.`,
        head,
      ),
    ];
  }
  if (kind === undefined || roleOfKind(kind) === undefined) return [];
  const usual = KINDS.get(kind)?.symbol;
  if (symbol === usual) return [];
  const fitting = kindOfSymbol(symbol);
  if (role === undefined) {
    const message = `The kind "${kind}" does not fit the rule "${symbol}". Did you mean "${fitting ?? ''}"?`;
    return [problemAt('kind-mismatch', message, member(metadata?.fields, 'kind')?.span ?? head)];
  }
  return usual !== undefined && nearest(symbol, [usual], 2)
    ? [
        problemAt(
          'kind-mismatch',
          `A rule of the kind "${kind}" is usually called "${usual}", not "${symbol}". Rename it.`,
          head,
        ),
      ]
    : [];
}

export function checkRanges({ ranges }: Rule): Problem[] {
  return ranges.flatMap(({ text, span, mayBeAddress }): Problem | Problem[] => {
    const range = parseRange(text);
    if (range) {
      const warning = hostBitsWarning(text, range);
      return warning === undefined ? [] : problemAt('cidr-host-bits', warning, span);
    }
    if (!isIP(text)) {
      const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
      return problemAt('invalid-cidr', message, span);
    }
    // OPA refuses it when the rule runs, but PlainID may read the rule by its own means.
    const message = `"${text}" is one address, not a CIDR range. Add /${isIP(text) === 4 ? 32 : 128}.`;
    return mayBeAddress ? [] : { ...problemAt('invalid-cidr', message, span), severity: 'warning' };
  });
}
