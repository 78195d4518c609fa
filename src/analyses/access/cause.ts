// Why one version of a policy matches a request and the other does not.
import { joined } from '../../base/words.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { allClauses, type AccessPolicy, type Clause } from '../../meaning/decision/access-policy.js';
import {
  clauseHolds,
  clausesHolding,
  isListed,
  lineHolds,
  partsOf,
  some,
} from '../../meaning/decision/evaluate.js';
import { limitOf } from '../../meaning/decision/phrases.js';
import { PLAIN } from '../../meaning/decision/readings.js';
import { APPLICATION, type Request } from '../../meaning/decision/request.js';
import { templatesOf, valuesAllowedBy, type Line } from '../../meaning/policy.js';
import type { Compiler } from '../../solver/compile.js';
import { any, not, type Formula } from '../../solver/facts.js';
import type { Span } from '../../syntax/rego/tree.js';

/** The wide version matches the request, and the narrow one does not. */
export interface Cause {
  /**
   * `limit`: only the narrow one has it. `other`: the wide one has another in its place. `values`: the wide one
   * lists more. `rule` and `policy`: only the wide one has it.
   */
  type: 'limit' | 'other' | 'values' | 'rule' | 'policy';
  /** For a limit or values, as it follows "only" or "also". */
  words: string;
  /** Where it shows in each. A field's name stands for its place in the header. */
  inWide: Span | 'applications';
  inNarrow: Span | 'applications' | 'policyId';
  /** Holds for the requests that have another cause. */
  otherwise: Formula;
}

export function causeOfShift(
  wide: AccessPolicy,
  narrow: AccessPolicy | undefined,
  request: Request,
  compiler: Compiler,
): Cause {
  const holding = clausesHolding(wide, request, narrow);
  const ruleset = holding.find(({ role }) => role === 'ruleset');
  const fallback = ruleset?.rule.head ?? { start: 0, end: 0 };
  const without = (clause: Clause | undefined): Formula =>
    clause !== undefined && not(compiler.clause(clause, PLAIN));
  if (!narrow) {
    return { type: 'policy', words: '', inWide: fallback, inNarrow: 'policyId', otherwise: without(ruleset) };
  }

  // A line that fails on the example's own values explains more than one whose attribute it leaves out.
  const absence = (['open', 'missing'] as const).find((one) =>
    partsOf(narrow).some((part) => some(part, (clause) => clauseHolds(clause, request, one)) === false),
  );
  const part = partsOf(narrow).find(
    (clauses) => some(clauses, (clause) => clauseHolds(clause, request, absence)) === false,
  );
  if (narrow.applications && isListed(narrow, request) === false) {
    return ofApplications(wide, narrow.applications, compiler);
  }
  if (!part) {
    const words = narrow.foreign ? limitOf(narrow.foreign) : 'in part';
    return {
      type: 'limit',
      words,
      inWide: fallback,
      inNarrow: narrow.foreign?.span ?? 'policyId',
      otherwise: false,
    };
  }

  const mine = part[0]
    ? holding.find(
        ({ role, kind }) => role === part[0]?.role && (role !== 'condition' || kind === part[0].kind),
      )
    : ruleset;
  const failingIn = ({ lines }: Clause): Line[] =>
    lines.filter((line) => lineHolds(line, request, absence) === false);
  const theirs = counterpartOf(mine, part, wide, failingIn);
  const [failing] = theirs ? failingIn(theirs) : [];
  if (!theirs || !failing) {
    return {
      type: 'rule',
      words: mine?.rule.name ?? '',
      inWide: mine?.rule.head ?? fallback,
      inNarrow: 'policyId',
      otherwise: without(mine),
    };
  }

  const successor = mine && successorOf(failing, mine, theirs);
  const added = successor && addedValues(successor, failing);
  const type = successor ? 'other' : 'limit';
  const limits = mine ? [failing] : part.map((clause) => failingIn(clause)[0] ?? failing);
  return {
    type: added ? 'values' : type,
    words: added ? limitOf(added) : joined([...new Set(limits.map(limitOf))], 'or'),
    inWide: successor?.span ?? (mine ? placeOfGap(failing, mine, theirs) : fallback),
    inNarrow: failing.span,
    otherwise: mine
      ? any([without(mine), compiler.clause({ lines: [failing] }, PLAIN)])
      : any(part.map((clause) => compiler.clause(clause, PLAIN))),
  };
}

function ofApplications(
  { applications }: AccessPolicy,
  narrower: readonly string[],
  compiler: Compiler,
): Cause {
  return {
    type: applications ? 'values' : 'limit',
    words: `in the application ${joined(applications?.filter((id) => !narrower.includes(id)) ?? narrower, 'or')}`,
    inWide: 'applications',
    inNarrow: 'applications',
    otherwise: compiler.some(compiler.vocabulary.field(APPLICATION, 'text'), compiler.oneOf(narrower, PLAIN)),
  };
}

/** The narrow version's rule that the wide one's was made from, or into. */
function counterpartOf(
  mine: Clause | undefined,
  part: readonly Clause[],
  wide: AccessPolicy,
  failingIn: (clause: Clause) => Line[],
): Clause | undefined {
  if (!mine) return part[0];
  const kept = new Set(allClauses(wide).map(({ key }) => key));
  const subject = mine.role === 'group' ? 'identity' : 'asset';
  const isNamesake = ({ rule }: Clause): boolean => rule.name === mine.rule.name;
  return part
    .filter(
      (clause) =>
        !kept.has(clause.key) &&
        (isNamesake(clause) || templatesOf(clause, subject).join() === templatesOf(mine, subject).join()),
    )
    .sort(
      (a, b) => Number(isNamesake(b)) - Number(isNamesake(a)) || failingIn(a).length - failingIn(b).length,
    )[0];
}

/** The line that took the failing one's place. */
function successorOf(failing: Line, mine: Clause, theirs: Clause): Line | undefined {
  const subjectOf = (line: Line): string =>
    line.type === 'comparison' ? keyOfAttribute(line.attribute) : '';
  return mine.lines.find(
    (line) => subjectOf(line) === subjectOf(failing) && !theirs.lines.some(({ key }) => key === line.key),
  );
}

/** The wide line with just the values that the narrow one lacks, where both are lists that share some. */
function addedValues(wide: Line, narrow: Line): Line | undefined {
  const more = valuesAllowedBy(wide);
  const fewer = valuesAllowedBy(narrow);
  if (!more || !fewer || wide.type !== 'comparison') return undefined;
  const values = more.filter(({ value }) => !fewer.some((other) => other.value === value));
  return values.length < more.length ? { ...wide, values } : undefined;
}

/** Where a line that only the other version has would stand: on the next line that both have, or else on the last. */
function placeOfGap(failing: Line, mine: Clause, theirs: Clause): Span {
  const following = new Set(theirs.lines.slice(theirs.lines.indexOf(failing)).map(({ key }) => key));
  return (mine.lines.find(({ key }) => following.has(key)) ?? mine.lines.at(-1))?.span ?? mine.rule.head;
}
