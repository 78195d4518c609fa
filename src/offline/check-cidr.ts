import { isIP } from 'node:net';
import type { Problem } from '../base/model.js';
import { argumentsOf, dottedName, visit, type Node } from '../syntax/rego/tree.js';
import { problemAt } from './problems.js';

/** Which leading arguments of a built-in are a range, or a range or single address. */
const ARGUMENTS = new Map([
  ['net.cidr_contains', ['range', 'either']],
  ['net.cidr_intersects', ['range', 'range']],
  ['net.cidr_expand', ['range']],
]);

export function checkCidrs(rule: Node): Problem[] {
  const problems: Problem[] = [];
  visit(rule, (node) => {
    if (node.type !== 'ref' || node.children[0]?.text !== 'net') return;
    const given = argumentsOf(node);
    for (const [index, wanted] of (ARGUMENTS.get(dottedName(node)) ?? []).entries()) {
      const literal = given[index];
      if (literal?.type !== 'string' || isCidr(literal.text)) continue;
      const { text } = literal;
      if (!isIP(text)) {
        const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
        problems.push(problemAt('invalid-cidr', message, literal));
      } else if (wanted === 'range') {
        // OPA refuses it when the rule runs, but PlainID may read the rule by its own means.
        const message = `"${text}" is one address, not a CIDR range. Add /${isIP(text) === 4 ? 32 : 128}.`;
        problems.push({ ...problemAt('invalid-cidr', message, literal), severity: 'warning' });
      }
    }
  });
  return problems;
}

/** Host bits may be set, as in 8.8.8.1/19: deployed policies have them. */
function isCidr(text: string): boolean {
  const [, address = '', bits] = /^([^/%]+)\/(\d{1,3})$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}
