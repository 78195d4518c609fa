// Checks expectation entries against a workspace. An entry has up to two sides, `allow` and `deny`, and each
// is decided separately. A side fails also if it holds only because a word such as "*" was taken literally.
//
// An entry's result depends only on that entry and the workspace, and never on the other entries.
import { cached, groupBy, keyFromSet } from '../../base/collections.js';
import { joinWithConjunction } from '../../base/words.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { compares } from '../../meaning/operators.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { referencedAttributes, type RequestConstraint } from '../decision/constraints.js';
import { ACTION, type AttributeName } from '../decision/request.js';
import { Solver } from '../solver/solver.js';
import { InForceViews } from '../workspace/in-force-views.js';
import { isPolicyMember, type PolicyMember } from '../workspace/members.js';
import type { Workspace } from '../workspace/workspace.js';
import { CandidateIndex } from './candidates.js';
import { Decider, type EntryFailure, type IndexedWorkspace } from './decide.js';
import type { ExpectationEntry } from './entries.js';
import { otherInterpretations, type Interpretation } from './interpretations.js';
import { Mentions } from './mentions.js';
import { adviseOnNativePolicies } from './native-advice.js';
import type { Statement, Word } from './values.js';

type Side = 'allow' | 'deny';
type SideOfEntry = [Side, Statement[]];

export type FailureOfSide = EntryFailure & { side: Side };

export interface EntryResult {
  /** Empty if the entry holds. For each side, the broken ones come first, and an offender has at most one. */
  failures: FailureOfSide[];
  /** Set if the entry holds, but only for people who have a single value of some attribute. */
  caveat?: string;
}

const STEPS_PER_ENTRY = 40_000_000;
const EXTRA_STEPS_PER_POLICY = 10_000;

/** To decide the same entries against a second workspace, make a second checker. */
export class ExpectationChecker {
  readonly allowPolicies: readonly PolicyMember[];
  /** For the coverage report: the Allow policies that have matched no `allow` entry so far. */
  readonly unexercised: Set<PolicyMember>;
  readonly mentions: Mentions;
  private readonly indexed: IndexedWorkspace;
  private readonly policies: readonly AccessPolicy[];
  private readonly solvers = new Map<string, Solver>();

  constructor(private readonly workspace: Workspace) {
    const views = new InForceViews(workspace);
    this.policies = views.whole.possible.map(({ policy }) => policy);
    this.allowPolicies = workspace.members.filter(isPolicyMember).filter(({ policy }) => !policy.restricts);
    this.indexed = {
      views,
      candidates: new CandidateIndex(views.whole.possible),
      allowPolicies: this.allowPolicies,
    };
    this.unexercised = new Set(this.allowPolicies);
    this.mentions = new Mentions(workspace);
  }

  /** Whether no request fits the entry, which would then hold whatever the policies say. */
  isVacuous(entry: ExpectationEntry): boolean {
    return this.start(entry).isVacuous();
  }

  check(entry: ExpectationEntry): EntryResult {
    const entryCheck = this.start(entry);
    const result = entryCheck.decideSides();
    // The steps that coverage takes depend on the earlier entries, so it comes after the result.
    entryCheck.removeExercised(this.unexercised);
    return result;
  }

  /** Each call starts a new budget of steps. */
  private start(entry: ExpectationEntry): EntryCheck {
    const solver = this.solverFor(this.newlyNumericIn(entry));
    solver.limitSteps(STEPS_PER_ENTRY + EXTRA_STEPS_PER_POLICY * this.policies.length);
    return new EntryCheck(entry, solver, new Decider(this.indexed, solver), this.mentions);
  }

  /**
   * Returns the policies' attributes that only this entry shows to be numbers. For example, `level: { min: 3 }`
   * shows that the line `asset.level == identity.level` compares numbers.
   */
  private newlyNumericIn({ statements }: ExpectationEntry): AttributeName[] {
    return statements
      .filter(({ tests }) => tests?.some(({ relation }) => compares(relation, 'numbers')))
      .flatMap((statement) => [statement, ...referencedAttributes(statement)])
      .filter(({ subject, name }) => this.mentions.attributesOf(subject).has(name))
      .filter((attribute) => !this.solverFor([]).isUsedAs('number', attribute));
  }

  /** Entries share a solver, and so its compiled policies, if they agree on which attributes are numbers. */
  private solverFor(numeric: readonly AttributeName[]): Solver {
    const key = keyFromSet(numeric.map(keyOfAttribute));
    return cached(this.solvers, key, () => new Solver(this.policies, this.workspace.templates, numeric));
  }
}

class EntryCheck {
  private readonly sides: SideOfEntry[];

  constructor(
    private readonly entry: ExpectationEntry,
    private readonly solver: Solver,
    private readonly decider: Decider,
    private readonly mentions: Mentions,
  ) {
    this.sides = sidesOf(entry);
  }

  isVacuous(): boolean {
    return this.sides.some(
      ([side, statements]) =>
        !this.solver.multiValuedNeededToMatch({ matching: [], given: this.constraintsFor(side, statements) }),
    );
  }

  decideSides(): EntryResult {
    // `role: nurse` describes people whose only role is nurse. Identity templates do not say which attributes
    // can have several values, so also try the entry on people with a second value. If it fails only then, it
    // gets a caveat.
    const singleValued = this.entry.statements.filter(
      (statement) => statement.subject === 'identity' && this.mayHaveSecondValue(statement),
    );
    const failingWithSeveral =
      singleValued.length > 0 ? this.sides.filter((side) => this.failsWithSeveral(side, singleValued)) : [];
    const failures = this.sides.flatMap((sideOfEntry) => {
      const [side, statements] = sideOfEntry;
      // A side that was just proved for several values also holds for one, so it needs no second proof.
      const isProved = singleValued.length > 0 && !failingWithSeveral.includes(sideOfEntry);
      const ofSide = this.failuresOfSide(side, statements, isProved);
      const advised = side === 'deny' ? adviseOnNativePolicies(ofSide, this.entry, this.mentions) : ofSide;
      return advised.map((failure) => ({ ...failure, side }));
    });
    return {
      failures,
      caveat:
        failures.length === 0 && failingWithSeveral.length > 0
          ? this.singleValueCaveat(failingWithSeveral, singleValued)
          : undefined,
    };
  }

  removeExercised(unexercised: Set<PolicyMember>): void {
    for (const [, given] of this.sides.filter(([side]) => side === 'allow')) {
      for (const member of this.decider.candidateAllows(given).filter((allow) => unexercised.has(allow))) {
        if (this.solver.seemsPossible({ matching: [member.policy], failing: [], given }) === true) {
          unexercised.delete(member);
        }
      }
    }
  }

  /** @param isProved the side is known to hold if its words are taken literally */
  private failuresOfSide(side: Side, statements: readonly Statement[], isProved: boolean): EntryFailure[] {
    const literal = isProved ? [] : oneForEachOffender([...this.decide(side, statements)]);
    const broken = literal.filter(({ status }) => status === 'broken');
    const misleading = this.findMisleadingWord(side, statements, broken);
    return [
      ...broken,
      ...(misleading ? [misleading] : []),
      ...literal.filter(({ status }) => status !== 'broken'),
    ];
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

  private decide(side: Side, statements: readonly RequestConstraint[]): Generator<EntryFailure> {
    return this.decider[side](this.constraintsFor(side, statements));
  }

  /**
   * Returns a failure for the first word that no policy mentions and that has another interpretation under
   * which the entry would not hold.
   * @param broken the failures of the literal words. An interpretation counts only if it has a further offender,
   *   which a waiver for the known offenders would otherwise hide.
   */
  private findMisleadingWord(
    side: Side,
    statements: readonly Statement[],
    broken: readonly EntryFailure[],
  ): EntryFailure | undefined {
    const knownOffenders = new Set(broken.map(({ offender }) => offender));
    const failsAnew = (constraints: readonly RequestConstraint[]): boolean => {
      for (const { offender } of this.decide(side, constraints)) {
        if (!knownOffenders.has(offender)) return true;
      }
      return false;
    };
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
          reinterpret(statement, text, meaning).some((given) => failsAnew([...others, ...given])),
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
    const withSeveral = statements.map((statement) =>
      multiValued.includes(statement) ? { ...statement, hasSeveral: true } : statement,
    );
    return !this.decide(side, withSeveral).next().done;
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
}

/**
 * A policy may have several versions that fail, so this keeps its worst failure. Of the failures without an
 * offender, it keeps one for each reason.
 */
function oneForEachOffender(failures: readonly EntryFailure[]): EntryFailure[] {
  const groups = groupBy(failures, ({ offender, words }) => offender ?? words);
  return [...groups.values()].map((group) => group.find(({ status }) => status === 'broken') ?? group[0]);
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
