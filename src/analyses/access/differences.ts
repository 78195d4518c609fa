// Lists the ways in which the wide version of a policy may match requests that the narrow version does not.
// The review uses each difference to name the cause of a gain or loss, and to point at a line.
import { groupBy, keyFrom, keyFromSet, type NonEmpty } from '../../base/collections.js';
import { joinPhrases, type Phrase } from '../../base/phrase.js';
import { buildComparison, keyOfAttribute } from '../../meaning/comparisons.js';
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
  buildClause,
  syntheticPolicy,
  withClauses,
  type AccessPolicy,
  type Clause,
} from '../decision/access-policy.js';
import { inApplications, describeAsLimit } from '../decision/phrases.js';
import { listsTemplates } from '../decision/row-words.js';
import type { Solver } from '../solver/solver.js';

type DifferenceKind =
  /** The wide version accepts more values: `in ["HR", "IT"]` where the narrow one has `in ["HR"]`. */
  | 'extra-values'
  /** Only the wide version has this rule. */
  | 'extra-rule'
  /** There is no narrow version. */
  | 'whole-policy'
  /** The narrow version has a limit, such as one line of a rule, that the wide version lacks. */
  | 'missing-limit'
  /** The limit on an attribute differs: `level > 1` where the narrow version has `level > 3`. */
  | 'replaced-limit'
  /** Whatever the other kinds do not account for. */
  | 'remainder';

export interface Difference {
  kind: DifferenceKind;
  /** What differs, for display: the extra values, the narrow version's limit, or the extra rule's title. */
  words: Phrase;
  /** A copy of the wide version, reduced to the rules and values that this difference concerns. */
  slice: AccessPolicy;
  /**
   * The rule of the wide version that has the difference. Absent if the difference concerns the whole policy.
   */
  rule?: RuleMeaning;
  /** The lines to highlight as new. */
  added?: readonly Line[];
  /** The lines that only the narrow version has, to show struck through. */
  removed?: readonly Line[];
  /** Where to point in each version's file. `applications` stands for that field of the METADATA header. */
  placeInWide?: Span | 'applications';
  placeInNarrow?: Span | 'applications';
}

const ROLE_WORDS = { group: 'group', ruleset: 'ruleset', actions: 'list of actions', condition: 'condition' };
/**
 * A request is reported under the first difference whose slice matches it, so the smallest slices come first.
 */
const NEAREST_FIRST: DifferenceKind[] = [
  'extra-values',
  'extra-rule',
  'missing-limit',
  'replaced-limit',
  'remainder',
];

/** The slice of the last difference is the whole wide version, so no request that it matches is missed. */
export function findDifferences(
  wide: AccessPolicy,
  narrow: AccessPolicy | undefined,
  solver: Solver,
): Difference[] {
  const placeInWide = wide.clauses.ruleset[0]?.rule.head;
  if (!narrow) return [{ kind: 'whole-policy', words: '', slice: wide, placeInWide }];

  // A "part" is a set of alternative rules, of which one must hold: the groups, the rulesets, the Action
  // rules, or the conditions of one kind.
  const keyOfPart = ({ role, kind }: Clause): string => keyFrom([role, role === 'condition' ? kind : '']);
  const wideParts = groupBy(allClauses(wide), keyOfPart);
  const narrowParts = groupBy(allClauses(narrow), keyOfPart);
  const wideKeys = new Set(allClauses(wide).map(({ key }) => key));
  const differences = applicationDifferences(wide, narrow);
  for (const [part, clauses] of narrowParts) {
    if (!wideParts.has(part)) {
      differences.push({ ...missingPartDifference(clauses), slice: wide, placeInWide });
    }
  }
  for (const [part, clauses] of wideParts) {
    // If the narrow version has no rule in this part, the part does not limit it, so the wide version's rules
    // add nothing. Rulesets are the exception: a policy without a ruleset matches no request.
    const narrowClauses = narrowParts.get(part) ?? (clauses[0].role === 'ruleset' ? [] : undefined);
    if (!narrowClauses) continue;
    const narrowKeys = new Set(narrowClauses.map(({ key }) => key));
    const narrowOnly = narrowClauses.filter(({ key }) => !wideKeys.has(key));
    for (const clause of clauses.filter(({ key }) => !narrowKeys.has(key))) {
      const otherParts = wide.clauses[clause.role].filter((sibling) => keyOfPart(sibling) !== part);
      const sliceWith = (soleClause: Clause): AccessPolicy =>
        withClauses(wide, { [clause.role]: [...otherParts, soleClause] });
      differences.push(...clauseDifferences(clause, findCounterpart(clause, narrowOnly), sliceWith, solver));
    }
  }
  const lines = new Set(allClauses(narrow).flatMap((clause) => clause.lines.map(({ key }) => key)));
  const firstNewLine = allClauses(wide)
    .flatMap((clause) => clause.lines)
    .find(({ key }) => !lines.has(key));
  differences.push({ kind: 'remainder', words: '', slice: wide, placeInWide: firstNewLine?.span });
  return differences.sort((a, b) => NEAREST_FIRST.indexOf(a.kind) - NEAREST_FIRST.indexOf(b.kind));
}

function applicationDifferences(
  wide: AccessPolicy,
  { applications: narrowApplications }: AccessPolicy,
): Difference[] {
  if (!narrowApplications) return [];
  const place = { placeInWide: 'applications', placeInNarrow: 'applications' } as const;
  const added = wide.applications?.filter((id) => !narrowApplications.includes(id));
  if (!added) {
    return [{ kind: 'missing-limit', words: inApplications(narrowApplications), slice: wide, ...place }];
  }
  return added.length > 0
    ? [{ kind: 'extra-values', words: inApplications(added), slice: withClauses(wide, {}, added), ...place }]
    : [];
}

/** Describes a part that only the narrow version has, such as its conditions. */
function missingPartDifference(clauses: NonEmpty<Clause>): Omit<Difference, 'slice'> {
  const alternatives = clauses.map(({ lines }) =>
    lines.length > 0
      ? joinPhrases(
          lines.map((line) => describeAsLimit(line)),
          ' and ',
        )
      : 'always',
  );
  const [{ lines, rule }] = clauses;
  return {
    kind: 'missing-limit',
    words: joinPhrases(alternatives, ', or '),
    removed: clauses.length === 1 ? lines : [],
    placeInNarrow: lines[0]?.span ?? rule.head,
  };
}

/**
 * Guesses which rule of the narrow version is the other version of `wideClause`. It prefers a rule of the
 * same name, then one about the same templates, and among those the one with the fewest lines that
 * `wideClause` lacks.
 */
function findCounterpart(wideClause: Clause, candidates: readonly Clause[]): Clause | undefined {
  const templates = (clause: Clause): string =>
    keyFromSet(templatesOf(clause, wideClause.role === 'group' ? 'identity' : 'asset'));
  const wideLineKeys = new Set(wideClause.lines.map(({ key }) => key));
  const countMissingLines = ({ lines }: Clause): number =>
    lines.filter(({ key }) => !wideLineKeys.has(key)).length;
  const sameName = candidates.filter(({ rule }) => rule.name === wideClause.rule.name);
  const similar =
    sameName.length > 0
      ? sameName
      : candidates.filter((clause) => templates(clause) === templates(wideClause));
  return similar.sort((a, b) => countMissingLines(a) - countMissingLines(b))[0];
}

/** Compares a rule of the wide version with its counterpart in the narrow version, line by line. */
function clauseDifferences(
  wideClause: Clause,
  narrowClause: Clause | undefined,
  sliceWith: (clause: Clause) => AccessPolicy,
  solver: Solver,
): Difference[] {
  const { rule, role, lines } = wideClause;
  if (!narrowClause) {
    const words = ROLE_WORDS[role] + (rule.name === undefined ? '' : ` "${rule.name}"`);
    return [
      {
        kind: 'extra-rule',
        words,
        slice: sliceWith(wideClause),
        rule,
        added: lines.filter((line) => !listsTemplates(line)),
        placeInWide: rule.head,
      },
    ];
  }
  const wideLineKeys = new Set(lines.map(({ key }) => key));
  const narrowLineKeys = new Set(narrowClause.lines.map(({ key }) => key));
  const attributeKey = (line: Line): string =>
    line.type === 'comparison' ? keyOfAttribute(line.attribute) : '';

  return narrowClause.lines.flatMap((narrowLine, index): Difference | [] => {
    if (wideLineKeys.has(narrowLine.key)) return [];
    const replacement = lines.find(
      (line) => attributeKey(line) === attributeKey(narrowLine) && !narrowLineKeys.has(line.key),
    );
    const extra = replacement && extraValuesIn(replacement, narrowLine);
    if (extra) {
      const [first] = extra.values;
      if (!first) return [];
      const slice = sliceWith(
        buildClause(
          wideClause,
          lines.map((line) => (line === replacement ? extra : line)),
        ),
      );
      // Point at the value itself. For a list of accepted values it is in the wide version, and for a list of
      // excluded values it is in the narrow version.
      const place = valuesAllowedBy(narrowLine)
        ? { placeInWide: first.span, placeInNarrow: narrowLine.span }
        : { placeInWide: replacement.span, placeInNarrow: first.span };
      return { kind: 'extra-values', words: describeAsLimit(extra), slice, rule, added: [extra], ...place };
    }
    const implication = solver.prove({
      matching: [syntheticPolicy([wideClause])],
      failing: [syntheticPolicy([{ lines: [narrowLine] }])],
    });
    if (implication.type === 'proved') return [];
    const common = {
      words: describeAsLimit(narrowLine),
      slice: sliceWith(wideClause),
      rule,
      placeInNarrow: narrowLine.span,
    };
    if (replacement) {
      return { ...common, kind: 'replaced-limit', added: [replacement], placeInWide: replacement.span };
    }
    // The wide version has no such line to point at. Use a new line that is not understood, or else the next
    // line that both versions have, or else the rule's last line.
    const followingKeys = new Set(narrowClause.lines.slice(index).map(({ key }) => key));
    const newOpaqueLine = lines.find((line) => line.type === 'opaque' && !narrowLineKeys.has(line.key));
    const lineToMark = newOpaqueLine ?? lines.find(({ key }) => followingKeys.has(key)) ?? lines.at(-1);
    return {
      ...common,
      kind: 'missing-limit',
      removed: [narrowLine],
      placeInWide: lineToMark?.span ?? rule.head,
    };
  });
}

/**
 * If both lines are versions of one list of values, returns a line that accepts just the values which only
 * the wide line accepts. For `in ["a", "b"]` against `in ["a"]`, that is `in ["b"]`. Returns undefined if the
 * lines are not lists, or have no value in common.
 */
function extraValuesIn(wide: Line, narrow: Line): Comparison | undefined {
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
  const shorterValues = new Set(shorter.values.map(({ value }) => value));
  const values = longer.values.filter(({ value }) => !shorterValues.has(value));
  if (values.length === longer.values.length && shorterValues.size > 0) return undefined;
  return buildComparison(
    { attribute: wide.attribute, operator: 'in', values, negated: false },
    wide.span,
    wide.text,
  );
}
