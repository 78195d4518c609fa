// Checks expectation entries against a workspace. An entry has up to two sides, `allow` and `deny`, and each
// is decided separately. A side fails also if it holds only because a word such as "*" was taken literally.
import { joinWithConjunction } from '../../base/words.js';
import { compares } from '../../meaning/operators.js';
import { referencedAttributes, type RequestConstraint } from '../decision/constraints.js';
import { ACTION } from '../decision/request.js';
import { Solver } from '../solver/solver.js';
import type { PolicyMember } from '../workspace/members.js';
import type { Workspace } from '../workspace/workspace.js';
import { allowPoliciesIn, Decider, type EntryFailure } from './decide.js';
import type { ExpectationEntry } from './entries.js';
import { otherInterpretations, type Interpretation } from './interpretations.js';
import { Mentions } from './mentions.js';
import type { Statement, Word } from './values.js';

type Side = 'allow' | 'deny';
type SideOfEntry = [Side, Statement[]];

export interface EntryResult {
  /** At most one for each side. Empty if the entry holds. */
  failures: (EntryFailure & { side: Side })[];
  /** Set if the entry holds, but only for people who have a single value of some attribute. */
  caveat?: string;
}

export class ExpectationChecker {
  /** For the coverage report: the Allow policies that have matched no `allow` entry so far. */
  readonly unexercised: Set<PolicyMember>;
  readonly mentions: Mentions;
  private readonly solver: Solver;
  private readonly decider: Decider;

  constructor(workspace: Workspace, entries: readonly ExpectationEntry[]) {
    const numeric = entries
      .flatMap(({ statements }) => statements)
      .filter(({ tests }) => tests?.some(({ relation }) => compares(relation, 'numbers')))
      .flatMap((statement) => [statement, ...referencedAttributes(statement)]);
    const policies = [...workspace.versionSets.values()].flatMap(({ versions }) =>
      versions.map(({ policy }) => policy),
    );
    this.solver = new Solver(policies, workspace.templates, numeric, entries.length);
    this.decider = new Decider(workspace, this.solver);
    this.unexercised = new Set(allowPoliciesIn(workspace));
    this.mentions = new Mentions(workspace);
  }

  /** Whether no request fits the entry, which would then hold whatever the policies say. */
  isVacuous(entry: ExpectationEntry): boolean {
    return sidesOf(entry).some(
      ([side, statements]) =>
        !this.solver.multiValuedNeededToMatch({ matching: [], given: this.constraintsFor(side, statements) }),
    );
  }

  check(entry: ExpectationEntry): EntryResult {
    const sides = sidesOf(entry);
    // `role: nurse` describes people whose only role is nurse. Identity templates do not say which attributes
    // can have several values, so also try the entry on people with a second value. If it fails only then, it
    // gets a caveat.
    const singleValued = entry.statements.filter(
      (statement) => statement.subject === 'identity' && this.mayHaveSecondValue(statement),
    );
    const failingWithSeveral =
      singleValued.length > 0 ? sides.filter((side) => this.failsWithSeveral(side, singleValued)) : [];
    const failures = sides.flatMap((sideOfEntry) => {
      const [side, statements] = sideOfEntry;
      const given = this.constraintsFor(side, statements);
      if (side === 'allow') this.markExercised(given);
      // A side that was just proved for several values also holds for one, so it needs no second proof.
      const isProved = singleValued.length > 0 && !failingWithSeveral.includes(sideOfEntry);
      const literalFailure = isProved ? undefined : this.decider[side](given);
      const failure =
        literalFailure?.status === 'broken'
          ? literalFailure
          : (this.findMisleadingWord(side, statements) ?? literalFailure);
      return failure ? [{ ...failure, side }] : [];
    });
    return {
      failures,
      caveat:
        failures.length === 0 && failingWithSeveral.length > 0
          ? this.singleValueCaveat(failingWithSeveral, singleValued)
          : undefined,
    };
  }

  /**
   * A `deny` is read as broadly as possible: `not` also covers a missing attribute, and an attribute that
   * some policy treats as a list may have more values than the stated ones.
   */
  private constraintsFor(side: Side, statements: readonly RequestConstraint[]): readonly RequestConstraint[] {
    if (side === 'allow') return statements;
    return statements.map((constraint) => ({
      ...constraint,
      orAbsent: constraint.negated,
      hasSeveral: constraint.hasSeveral === true || this.solver.isUsedAs('list', constraint),
    }));
  }

  private decide(side: Side, statements: readonly RequestConstraint[]): EntryFailure | undefined {
    return this.decider[side](this.constraintsFor(side, statements));
  }

  /**
   * Returns a failure for the first word that no policy mentions and that has another interpretation under
   * which the entry would not hold.
   */
  private findMisleadingWord(side: Side, statements: readonly Statement[]): EntryFailure | undefined {
    // Negated statements are skipped. Taken literally, `{ not: "a*" }` already covers nearly every request,
    // so no other interpretation would cover more.
    const ambiguous = statements.filter(
      ({ negated, isExact, subject }) => !negated && !isExact && subject !== 'env',
    );
    for (const statement of ambiguous) {
      const known = this.mentions.valuesOf(statement);
      const others = statements.filter((other) => other !== statement);
      for (const { text, offset } of statement.words.filter((word) => !known.has(word.text))) {
        const interpretation = otherInterpretations(text, known).find(({ meaning }) =>
          reinterpret(statement, text, meaning).some((given) => this.decide(side, [...others, ...given])),
        );
        if (interpretation) {
          return {
            status: 'undecided',
            words: { lead: adviceOnInterpretation(statement, text, interpretation, side) },
            offset,
          };
        }
      }
    }
    return undefined;
  }

  private mayHaveSecondValue(statement: Statement): boolean {
    const { name, texts, negated } = statement;
    return (
      name !== 'template' && texts !== undefined && !negated && !this.solver.isUsedAs('number', statement)
    );
  }

  private failsWithSeveral([side, statements]: SideOfEntry, multiValued: readonly Statement[]): boolean {
    return (
      this.decide(
        side,
        statements.map((statement) =>
          multiValued.includes(statement) ? { ...statement, hasSeveral: true } : statement,
        ),
      ) !== undefined
    );
  }

  private singleValueCaveat(sides: readonly SideOfEntry[], singleValued: readonly Statement[]): string {
    const failingAlone =
      singleValued.length > 1
        ? singleValued.filter((statement) => sides.some((side) => this.failsWithSeveral(side, [statement])))
        : [];
    const blamed = failingAlone.length > 0 ? failingAlone : singleValued;
    const names = joinWithConjunction(
      blamed.map(({ name }) => name),
      'and',
    );
    const suggestedYaml = blamed
      .map(({ name, texts = [] }) => `${name}: { includes: ${texts[0] ?? ''} }`)
      .join(', ');
    return `It is proved only for people with one ${names}, and would not hold with a second value. If people can have several, write ${suggestedYaml}.`;
  }

  private markExercised(given: readonly RequestConstraint[]): void {
    const candidates = this.decider.candidateAllows(given).filter((member) => this.unexercised.has(member));
    for (const member of candidates) {
      if (this.solver.seemsPossible({ matching: [member.policy], failing: [], given }) === true) {
        this.unexercised.delete(member);
      }
    }
  }
}

/**
 * Returns the sides that the entry has. Each gets the entry's statements, plus one statement for its actions.
 */
function sidesOf({ statements, allow, deny, offset }: ExpectationEntry): SideOfEntry[] {
  const withActions = (words: Word[]): Statement[] => [
    ...statements,
    { ...ACTION, texts: words.map(({ text }) => text), words, offset },
  ];
  const sides: SideOfEntry[] = [];
  if (deny === 'all' || deny.length > 0) {
    sides.push(['deny', deny === 'all' ? statements : withActions(deny)]);
  }
  if (allow.length > 0) sides.push(['allow', withActions(allow)]);
  return sides;
}

/**
 * Returns the ways to rewrite a statement if `word` has the given meaning. Each way is a list with one
 * constraint, or an empty list if the word means "any value" and the statement is dropped.
 */
function reinterpret(
  statement: Statement,
  word: string,
  meaning: Interpretation['meaning'],
): RequestConstraint[][] {
  const { subject, name, hasSeveral, tests } = statement;
  if (!meaning) return [[]];
  const relation = tests?.find(({ operand }) => operand === word)?.relation;
  if (relation && meaning.texts && !meaning.negated) {
    return meaning.texts.map((operand) => [{ subject, name, tests: [{ relation, operand }] }]);
  }
  return [[{ subject, name, hasSeveral, ...meaning }]];
}

function adviceOnInterpretation(
  { subject, name, texts }: Statement,
  word: string,
  { description, suggestedYaml, meaning }: Interpretation,
  side: Side,
): string {
  const lead = `"${word}" is taken as it stands, and no policy has that ${subject === 'action' ? 'action' : 'value'}.`;
  if (subject === 'action') {
    const everything = side === 'deny' ? 'write "deny: all"' : 'name each action';
    const remedy = meaning
      ? `write ${meaning.texts && !meaning.negated ? suggestedYaml : 'a list of the actions'}`
      : everything;
    return `${lead} If you mean ${meaning ? description : 'every action'}, the entry does not hold: ${remedy}.`;
  }
  const key = subject === 'application' ? subject : name;
  const remedy = suggestedYaml === undefined ? `leave ${key} out` : `write ${key}: ${suggestedYaml}`;
  const literal = texts ? ` If you mean this very text, write { exactly: ${JSON.stringify(word)} }.` : '';
  return `${lead} If you mean ${description}, the entry does not hold: ${remedy}.${literal}`;
}
