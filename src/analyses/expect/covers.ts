// Proves that one entry speaks of every request that another entry speaks of. For example, an entry about
// `role: [nurse, porter]` covers one about `role: nurse`, and `level: { min: 3 }` covers `level: { min: 5 }`.
//
// The proof compares the two entries alone, so it holds whatever the policies say. It is cautious: where it finds
// no proof, the entries may still mean the same.
import { keyOfAttribute } from '../../meaning/comparisons.js';
import {
  constrainedAttributeKeys,
  parseRangeOrAddress,
  type ConstraintTest,
} from '../decision/constraints.js';
import type { ExpectationEntry } from './entries.js';
import type { Statement } from './values.js';

/** One thing that an entry demands: that an action is allowed or denied, or that all actions are denied. */
export interface Demand {
  side: 'allow' | 'deny';
  /** Absent for `deny: all`. */
  action?: string;
}

export function demandsOf({ allow, deny }: ExpectationEntry): Demand[] {
  const denied: Demand[] =
    deny === 'all' ? [{ side: 'deny' }] : deny.map(({ text }) => ({ side: 'deny', action: text }));
  return [...denied, ...allow.map(({ text }): Demand => ({ side: 'allow', action: text }))];
}

export function makesDemand(entry: ExpectationEntry, { side, action }: Demand): boolean {
  const actions = entry[side];
  return actions === 'all' || actions.some(({ text }) => text === action);
}

/**
 * Returns a statement that may make `after` cover fewer requests than `before`. Returns undefined if `after` is
 * proved to cover them all.
 */
export function findNarrowing(
  before: ExpectationEntry,
  after: ExpectationEntry,
  side: Demand['side'],
): Statement | undefined {
  const counterpart = ({ statements }: ExpectationEntry, statement: Statement): Statement | undefined =>
    statements.find(({ subject, name }) => subject === statement.subject && name === statement.name);
  // An `allow` that names no application is content with any one. So there, naming an application demands more,
  // and taking the name out demands less.
  const isAllowedApplication = ({ subject }: Statement): boolean =>
    side === 'allow' && subject === 'application';
  const narrowed = after.statements.find((statement) => {
    const earlier = counterpart(before, statement);
    return earlier ? !coversStatement(statement, earlier) : !isAllowedApplication(statement);
  });
  return (
    narrowed ??
    before.statements.find((statement) => isAllowedApplication(statement) && !counterpart(after, statement))
  );
}

function coversStatement(after: Statement, before: Statement): boolean {
  if (after.negated !== before.negated) return false;
  if (after.negated) {
    // To exclude less is to cover more. But even under `not`, a statement such as `sameAs: asset.owner` fits
    // only requests that have that other attribute, so a new reference narrows the entry.
    const requiredBefore = constrainedAttributeKeys([before]);
    const requiresNoMore = [...constrainedAttributeKeys([after])].every((key) => requiredBefore.has(key));
    return requiresNoMore && Boolean(after.includes) === Boolean(before.includes) && implies(after, before);
  }
  // A value such as "*" normally makes an entry undecided, in case a wildcard was meant. Adding `exactly`
  // turns that safeguard off, so it counts as weakening.
  return (!after.isExact || before.isExact === true) && implies(before, after);
}

/** Whether every value that fits `narrow` also fits `wide`, leaving aside any `not`. */
function implies(narrow: Statement, wide: Statement): boolean {
  const { texts, includes, tests } = wide;
  if (texts) {
    const isAmong = wide.subject === 'env' ? isWithinRanges : isOneOf;
    return narrow.texts?.every((text) => isAmong(text, texts)) ?? false;
  }
  if (includes) {
    // `role: nurse` is the special case of `role: { includes: nurse }` that has no second role.
    const certain = narrow.includes ?? (narrow.texts?.length === 1 ? narrow.texts : []);
    return includes.every((text) => certain.includes(text));
  }
  if (tests) return tests.every((test) => narrow.tests?.some((other) => impliesTest(other, test)));
  return narrow.isAbsent === true;
}

const isOneOf = (text: string, texts: readonly string[]): boolean => texts.includes(text);

function isWithinRanges(text: string, ranges: readonly string[]): boolean {
  const inner = parseRangeOrAddress(text);
  return ranges
    .map(parseRangeOrAddress)
    .some((outer) => inner && outer && outer.first <= inner.first && inner.last <= outer.last);
}

function impliesTest(narrow: ConstraintTest, wide: ConstraintTest): boolean {
  const from = narrow.operand;
  const to = wide.operand;
  if (typeof from === 'number' && typeof to === 'number') {
    const isLowerBound = wide.relation.startsWith('>');
    if (isLowerBound !== narrow.relation.startsWith('>')) return false;
    if (from === to) return wide.relation.endsWith('=') || !narrow.relation.endsWith('=');
    return isLowerBound ? from > to : from < to;
  }
  if (narrow.relation !== wide.relation) return false;
  if (typeof from === 'string' && typeof to === 'string') {
    return wide.relation === 'startswith' ? from.startsWith(to) : from.endsWith(to);
  }
  return typeof from === 'object' && typeof to === 'object' && keyOfAttribute(from) === keyOfAttribute(to);
}
