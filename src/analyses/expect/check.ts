// Checks one entry: both of its sides, what else its words may mean, and what it leaves unproved.
import { joined } from '../../base/words.js';
import { compares } from '../../meaning/operators.js';
import { referencesIn, type Given } from '../decision/given.js';
import { ACTION } from '../decision/request.js';
import { Solver } from '../solver/solver.js';
import type { ReadMember } from '../workspace/members.js';
import type { Workspace } from '../workspace/workspace.js';
import { allowsIn, Decider, type Setback } from './decide.js';
import type { ExpectationEntry } from './entries.js';
import { Mentions } from './mentions.js';
import { otherReadingsOf, type OtherReading } from './other-readings.js';
import type { Statement, Word } from './values.js';

type Side = 'allow' | 'deny';
type SideOfEntry = [Side, Statement[]];

/** What keeps an entry's `allow` or `deny` from holding. */
export interface Failure extends Setback {
  side: Side;
  /** Of the word that is to blame, if one is. */
  offset?: number;
}

export interface Checked {
  failures: Failure[];
  /** What an entry that holds does not prove. */
  caveat?: string;
}

export class ExpectationCheck {
  /** The Allow policies that no `allow` entry has exercised so far. */
  readonly unexercised: Set<ReadMember>;
  readonly mentions: Mentions;
  private readonly solver: Solver;
  private readonly decider: Decider;

  constructor(workspace: Workspace, entries: readonly ExpectationEntry[]) {
    const numeric = entries
      .flatMap(({ statements }) => statements)
      .filter(({ tests }) => tests?.some(({ relation }) => compares(relation, 'numbers')))
      .flatMap((statement) => [statement, ...referencesIn(statement)]);
    const policies = [...workspace.slots.values()].flatMap(({ versions }) =>
      versions.map(({ policy }) => policy),
    );
    this.solver = new Solver(policies, workspace.templates, numeric, entries.length);
    this.decider = new Decider(workspace, this.solver);
    this.unexercised = new Set(allowsIn(workspace));
    this.mentions = new Mentions(workspace);
  }

  /** Whether no request fits the entry, which would then hold whatever the policies say. */
  isVacuous(entry: ExpectationEntry): boolean {
    return sidesOf(entry).some(
      ([side, statements]) =>
        !this.solver.needsToMatch({ matching: [], given: this.givenFor(side, statements) }),
    );
  }

  check(entry: ExpectationEntry): Checked {
    const sides = sidesOf(entry);
    // An identity template never says which attributes have several values, and an entry speaks of people with one.
    const singles = entry.statements.filter(
      (one) => one.subject === 'identity' && this.mayHaveSecondValue(one),
    );
    const exposed = singles.length > 0 ? sides.filter((side) => this.failsWithSeveral(side, singles)) : [];
    const failures = sides.flatMap((own): Failure | [] => {
      const [side, statements] = own;
      const given = this.givenFor(side, statements);
      if (side === 'allow') this.exercise(given);
      // What holds for several values holds for one.
      const setback = singles.length > 0 && !exposed.includes(own) ? undefined : this.decider[side](given);
      const failure = setback?.status === 'broken' ? setback : (this.misreading(side, statements) ?? setback);
      return failure ? { ...failure, side } : [];
    });
    return {
      failures,
      caveat: failures.length === 0 && exposed.length > 0 ? this.caveatOn(exposed, singles) : undefined,
    };
  }

  /** A `deny` is read so that it covers the most: `not` also fits a missing attribute, and a list may hold more. */
  private givenFor(side: Side, statements: readonly Given[]): readonly Given[] {
    if (side === 'allow') return statements;
    return statements.map((one) => ({
      ...one,
      orAbsent: one.negated,
      hasSeveral: one.hasSeveral === true || this.solver.isUsedAs('list', one),
    }));
  }

  private decide(side: Side, statements: readonly Given[]): Setback | undefined {
    return this.decider[side](this.givenFor(side, statements));
  }

  /** The first word with another reading under which the entry would not hold. */
  private misreading(side: Side, statements: readonly Statement[]): Omit<Failure, 'side'> | undefined {
    // Under "not", the word as it stands excludes next to nothing, so no other reading would cover more.
    for (const statement of statements.filter(
      ({ negated, isExact, subject }) => !negated && !isExact && subject !== 'env',
    )) {
      const known = this.mentions.valuesOf(statement);
      const others = statements.filter((one) => one !== statement);
      for (const { text, offset } of statement.words.filter((word) => !known.has(word.text))) {
        const reading = otherReadingsOf(text, known).find(({ meaning }) =>
          readAs(statement, text, meaning).some((given) => this.decide(side, [...others, ...given])),
        );
        if (reading) {
          return {
            status: 'undecided',
            words: { lead: adviceOnReading(statement, text, reading, side) },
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

  private failsWithSeveral([side, statements]: SideOfEntry, several: readonly Statement[]): boolean {
    return (
      this.decide(
        side,
        statements.map((one) => (several.includes(one) ? { ...one, hasSeveral: true } : one)),
      ) !== undefined
    );
  }

  private caveatOn(sides: readonly SideOfEntry[], singles: readonly Statement[]): string {
    const alone =
      singles.length > 1
        ? singles.filter((one) => sides.some((side) => this.failsWithSeveral(side, [one])))
        : [];
    const blamed = alone.length > 0 ? alone : singles;
    const names = joined(
      blamed.map(({ name }) => name),
      'and',
    );
    const spelling = blamed
      .map(({ name, texts = [] }) => `${name}: { includes: ${texts[0] ?? ''} }`)
      .join(', ');
    return `It is proved only for people with one ${names}, and would not hold with a second value. If people can have several, write ${spelling}.`;
  }

  private exercise(given: readonly Given[]): void {
    for (const member of this.decider.grantorsOf(given).filter((one) => this.unexercised.has(one))) {
      if (this.solver.seemsPossible({ matching: [member.policy], failing: [], given }) === true) {
        this.unexercised.delete(member);
      }
    }
  }
}

/** Each side that an entry has, with its actions as one more statement. */
function sidesOf({ statements, allow, deny, offset }: ExpectationEntry): SideOfEntry[] {
  const about = (words: Word[]): Statement[] => [
    ...statements,
    { ...ACTION, texts: words.map(({ text }) => text), words, offset },
  ];
  const sides: SideOfEntry[] = [];
  if (deny === 'all' || deny.length > 0) sides.push(['deny', deny === 'all' ? statements : about(deny)]);
  if (allow.length > 0) sides.push(['allow', about(allow)]);
  return sides;
}

/** What takes a statement's place if one of its words has that meaning. Each alternative is a list of one, or of none. */
function readAs(statement: Statement, word: string, meaning: OtherReading['meaning']): Given[][] {
  const { subject, name, hasSeveral, tests } = statement;
  if (!meaning) return [[]];
  const relation = tests?.find(({ operand }) => operand === word)?.relation;
  if (relation && meaning.texts && !meaning.negated) {
    return meaning.texts.map((operand) => [{ subject, name, tests: [{ relation, operand }] }]);
  }
  return [[{ subject, name, hasSeveral, ...meaning }]];
}

function adviceOnReading(
  { subject, name, texts }: Statement,
  word: string,
  { intent, spelling, meaning }: OtherReading,
  side: Side,
): string {
  const lead = `"${word}" is taken as it stands, and no policy has that ${subject === 'action' ? 'action' : 'value'}.`;
  if (subject === 'action') {
    const everything = side === 'deny' ? 'write "deny: all"' : 'name each action';
    const remedy = meaning
      ? `write ${meaning.texts && !meaning.negated ? spelling : 'a list of the actions'}`
      : everything;
    return `${lead} If you mean ${meaning ? intent : 'every action'}, the entry does not hold: ${remedy}.`;
  }
  const key = subject === 'application' ? subject : name;
  const remedy = spelling === undefined ? `leave ${key} out` : `write ${key}: ${spelling}`;
  const literal = texts ? ` If you mean this very text, write { exactly: ${JSON.stringify(word)} }.` : '';
  return `${lead} If you mean ${intent}, the entry does not hold: ${remedy}.${literal}`;
}
