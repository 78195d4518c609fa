// Where one version of a policy, the wide one, may match requests that the other does not.
import { groupBy, keyFrom, keyFromSet, type NonEmpty } from '../../base/collections.js';
import { separated, type Phrase } from '../../base/phrase.js';
import { comparisonWith, keyOfAttribute } from '../../meaning/comparisons.js';
import { compares } from '../../meaning/operators.js';
import {
  templatesOf,
  valuesAllowedBy,
  type Comparison,
  type Line,
  type RuleMeaning,
} from '../../meaning/policy.js';
import type { Span } from '../../syntax/rego/tree.js';
import {
  allClauses,
  clauseOf,
  policyOfRules,
  withClauses,
  type AccessPolicy,
  type Clause,
} from '../decision/access-policy.js';
import { inApplications, limitOf } from '../decision/phrases.js';
import { listsTemplates } from '../decision/row-words.js';
import type { Solver } from '../solver/solver.js';

export interface Difference {
  /**
   * `values`: the wide one lists more. `rule` and `policy`: only the wide one has it. `limit`: only the narrow one
   * has it. `other`: the wide one has another limit in its place. `rest`: whatever none of these accounts for.
   */
  kind: 'values' | 'rule' | 'policy' | 'limit' | 'other' | 'rest';
  /** The values or the limit as they follow "also" or "only", or the rule's title. */
  words: Phrase;
  /** The wide version, cut down to the requests in which this can show. */
  slice: AccessPolicy;
  /** The wide version's rule that it lies in. Absent where it concerns all. */
  rule?: RuleMeaning;
  added?: readonly Line[];
  removed?: readonly Line[];
  /** Where it shows in each version. A field's name stands for its place in the header. */
  inWide?: Span | 'applications';
  inNarrow?: Span | 'applications';
}

const ROLE_WORDS = { group: 'group', ruleset: 'ruleset', actions: 'list of actions', condition: 'condition' };
/** The smallest slices come first, so that each request is told by the change that is nearest to it. */
const ORDER: Difference['kind'][] = ['values', 'rule', 'limit', 'other', 'rest'];

/** The last one's slice is the whole policy, so together they cover all that it matches. */
export function differencesOf(
  wide: AccessPolicy,
  narrow: AccessPolicy | undefined,
  solver: Solver,
): Difference[] {
  const inWide = wide.clauses.ruleset[0]?.rule.head;
  if (!narrow) return [{ kind: 'policy', words: '', slice: wide, inWide }];

  const partOf = ({ role, kind }: Clause): string => keyFrom([role, role === 'condition' ? kind : '']);
  const ours = groupBy(allClauses(wide), partOf);
  const theirs = groupBy(allClauses(narrow), partOf);
  const kept = new Set(allClauses(wide).map(({ key }) => key));
  const found = ofApplications(wide, narrow);
  for (const [part, clauses] of theirs) {
    if (!ours.has(part)) found.push({ ...ofMissingPart(clauses), slice: wide, inWide });
  }
  for (const [part, clauses] of ours) {
    // Without any rule of a part the narrow version has no limit there, unless that part is the rulesets.
    const others = theirs.get(part) ?? (clauses[0].role === 'ruleset' ? [] : undefined);
    if (!others) continue;
    const had = new Set(others.map(({ key }) => key));
    const changed = others.filter(({ key }) => !kept.has(key));
    for (const clause of clauses.filter(({ key }) => !had.has(key))) {
      const rest = wide.clauses[clause.role].filter((one) => partOf(one) !== part);
      const sliceWith = (only: Clause): AccessPolicy => withClauses(wide, { [clause.role]: [...rest, only] });
      found.push(...ofClause(clause, counterpartOf(clause, changed), sliceWith, solver));
    }
  }
  const lines = new Set(allClauses(narrow).flatMap((clause) => clause.lines.map(({ key }) => key)));
  const firstNew = allClauses(wide)
    .flatMap((clause) => clause.lines)
    .find(({ key }) => !lines.has(key));
  found.push({ kind: 'rest', words: '', slice: wide, inWide: firstNew?.span });
  return found.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}

function ofApplications(wide: AccessPolicy, { applications: narrower }: AccessPolicy): Difference[] {
  if (!narrower) return [];
  const place = { inWide: 'applications', inNarrow: 'applications' } as const;
  const added = wide.applications?.filter((id) => !narrower.includes(id));
  if (!added) return [{ kind: 'limit', words: inApplications(narrower), slice: wide, ...place }];
  return added.length > 0
    ? [{ kind: 'values', words: inApplications(added), slice: withClauses(wide, {}, added), ...place }]
    : [];
}

function ofMissingPart(clauses: NonEmpty<Clause>): Omit<Difference, 'slice'> {
  const alternatives = clauses.map(({ lines }) =>
    lines.length > 0
      ? separated(
          lines.map((line) => limitOf(line)),
          ' and ',
        )
      : 'always',
  );
  const [{ lines, rule }] = clauses;
  return {
    kind: 'limit',
    words: separated(alternatives, ', or '),
    removed: clauses.length === 1 ? lines : [],
    inNarrow: lines[0]?.span ?? rule.head,
  };
}

/** The narrow version's rule that this one was made from, or into. */
function counterpartOf(mine: Clause, candidates: readonly Clause[]): Clause | undefined {
  const templates = (clause: Clause): string =>
    keyFromSet(templatesOf(clause, mine.role === 'group' ? 'identity' : 'asset'));
  const own = new Set(mine.lines.map(({ key }) => key));
  const lacking = ({ lines }: Clause): number => lines.filter(({ key }) => !own.has(key)).length;
  const namesakes = candidates.filter(({ rule }) => rule.name === mine.rule.name);
  const alike =
    namesakes.length > 0 ? namesakes : candidates.filter((clause) => templates(clause) === templates(mine));
  return alike.sort((a, b) => lacking(a) - lacking(b))[0];
}

function ofClause(
  mine: Clause,
  theirs: Clause | undefined,
  sliceWith: (clause: Clause) => AccessPolicy,
  solver: Solver,
): Difference[] {
  const { rule, role, lines } = mine;
  if (!theirs) {
    const words = ROLE_WORDS[role] + (rule.name === undefined ? '' : ` "${rule.name}"`);
    return [
      {
        kind: 'rule',
        words,
        slice: sliceWith(mine),
        rule,
        added: lines.filter((line) => !listsTemplates(line)),
        inWide: rule.head,
      },
    ];
  }
  const ourKeys = new Set(lines.map(({ key }) => key));
  const theirKeys = new Set(theirs.lines.map(({ key }) => key));
  const subjectOf = (line: Line): string =>
    line.type === 'comparison' ? keyOfAttribute(line.attribute) : '';

  return theirs.lines.flatMap((old, index): Difference | [] => {
    if (ourKeys.has(old.key)) return [];
    const successor = lines.find((line) => subjectOf(line) === subjectOf(old) && !theirKeys.has(line.key));
    const extra = successor && valuesOnlyIn(successor, old);
    if (extra) {
      const [first] = extra.values;
      if (!first) return [];
      const slice = sliceWith(
        clauseOf(
          mine,
          lines.map((line) => (line === successor ? extra : line)),
        ),
      );
      // A value that the wide version newly lets in stands there, and one that it stops excluding stands in the other.
      const place = valuesAllowedBy(old)
        ? { inWide: first.span, inNarrow: old.span }
        : { inWide: successor.span, inNarrow: first.span };
      return { kind: 'values', words: limitOf(extra), slice, rule, added: [extra], ...place };
    }
    const isImplied = solver.prove({
      matching: [policyOfRules([mine])],
      failing: [policyOfRules([{ lines: [old] }])],
    });
    if (isImplied.type === 'proved') return [];
    const common = { words: limitOf(old), slice: sliceWith(mine), rule, inNarrow: old.span };
    if (successor) return { ...common, kind: 'other', added: [successor], inWide: successor.span };
    // The gap shows on a new line that is not understood, or on the next line that both have, or else on the last.
    const following = new Set(theirs.lines.slice(index).map(({ key }) => key));
    const stranger = lines.find((line) => line.type === 'opaque' && !theirKeys.has(line.key));
    const next = stranger ?? lines.find(({ key }) => following.has(key)) ?? lines.at(-1);
    return { ...common, kind: 'limit', removed: [old], inWide: next?.span ?? rule.head };
  });
}

/** Where one list was made from the other: a line with just the values that only the wide one lets through. */
function valuesOnlyIn(wide: Line, narrow: Line): Comparison | undefined {
  if (wide.type !== 'comparison' || narrow.type !== 'comparison' || wide.other || narrow.other) {
    return undefined;
  }
  const excludes = ({ operator, negated }: Comparison): boolean => negated !== (operator === '!=');
  if (
    ![wide, narrow].every(({ operator }) => compares(operator, 'equality')) ||
    excludes(wide) !== excludes(narrow)
  ) {
    return undefined;
  }
  const longer = excludes(wide) ? narrow : wide;
  const shorter = excludes(wide) ? wide : narrow;
  const known = new Set(shorter.values.map(({ value }) => value));
  const values = longer.values.filter(({ value }) => !known.has(value));
  if (values.length === longer.values.length && known.size > 0) return undefined;
  return comparisonWith(
    { attribute: wide.attribute, operator: 'in', values, negated: false },
    wide.span,
    wide.text,
  );
}
