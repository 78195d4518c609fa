// Splits what a shift lets in into rows, each of one group and one ruleset, and leaves out those with nothing in them.
import { nameOf } from '../../base/model/places.js';
import { isAboutAction } from '../../meaning/policy.js';
import { allClauses, withClauses, type AccessPolicy } from '../decision/access-policy.js';
import type { Given } from '../decision/given.js';
import { ALL_GROUPS } from '../decision/readings.js';
import { ACTION, APPLICATION, type AttributeName, type Request } from '../decision/request.js';
import { commonNames, grantOf, type Grant } from '../decision/row-words.js';
import type { Question, Solver } from '../solver/solver.js';
import { differencesOf, type Difference } from './differences.js';
import type { Direction, Obstacles, Shift } from './shifts.js';

export interface FoundRow {
  difference: Difference;
  grant: Grant;
  /** Present where the row is certain. */
  request?: Request;
  /** Otherwise why not, as a sentence without its full stop. */
  doubt?: string;
}

/** Past this, the actions or applications of a row are not tried one by one. */
const MOST_TRIED = 20;
const TOO_INTRICATE = 'These policies are too intricate to compare within the limit on steps';
const NOT_CONFIRMED = 'There are too many losses to confirm each within the limit on steps';

/** Whether any request gets in through some policies. */
type Prospect = 'none' | 'some' | 'out-of-steps';

export class RowFinder {
  readonly differences: readonly Difference[];
  private readonly obstacles: Obstacles;
  /** The slices whose requests have been dealt with. */
  private readonly done: AccessPolicy[] = [];

  constructor(
    private readonly shift: Shift,
    private readonly direction: Direction,
    private readonly solver: Solver,
  ) {
    this.differences = differencesOf(shift.wide, shift.narrow, solver);
    this.obstacles = direction.obstaclesTo(shift.wide);
  }

  /** Every request that gets in by the shift fits one of these. */
  rows(): FoundRow[] {
    const rows: FoundRow[] = [];
    for (const difference of this.differences) {
      const { slice } = difference;
      if (this.done.some(({ key }) => key === slice.key)) continue;
      const found = slice.restricts ? this.throughAllows(slice) : this.split([slice], this.shift.doubt);
      for (const row of found) rows.push({ ...row, difference });
      this.done.push(slice);
    }
    return rows;
  }

  private *throughAllows(slice: AccessPolicy): Generator<Omit<FoundRow, 'difference'>> {
    const prospect = this.prospectOf([slice]);
    if (prospect === 'out-of-steps') yield this.unexamined([slice]);
    if (prospect !== 'some') return;
    const grantors = this.direction.grantorsFor(slice);
    for (const { member, policy, doubt } of this.solver.narrowDown(
      { matching: [slice], failing: [] },
      grantors,
      (one) => one.policy,
    )) {
      if (member.type !== 'unread') {
        yield* this.split([slice, policy], this.shift.doubt ?? doubt);
      } else if (this.prospectOf([slice, policy]) !== 'none') {
        yield {
          grant: grantOf([slice]),
          doubt: `${nameOf(member.address)} may grant what is no longer restricted. ${member.reason}`,
        };
      }
    }
  }

  private *split(
    policies: readonly AccessPolicy[],
    doubt: string | undefined,
  ): Generator<Omit<FoundRow, 'difference'>> {
    const parts = splitOnce(policies);
    if (!parts) {
      yield* this.rowOf(policies, doubt);
      return;
    }
    const prospect = this.prospectOf(policies);
    if (prospect === 'out-of-steps') yield this.unexamined(policies);
    if (prospect === 'some') for (const part of parts) yield* this.split(part, doubt);
  }

  private rowOf(
    policies: readonly AccessPolicy[],
    doubt: string | undefined,
  ): Omit<FoundRow, 'difference'>[] {
    const { solver } = this;
    const written = this.question(policies, 'written');
    // An example cannot be shown to lie outside a slice with a line that is not understood, and it need not.
    const certain = this.question(policies, 'written', this.done.filter(isUnderstoodWhole));
    const example = doubt === undefined ? solver.example(certain) : undefined;
    if (example?.type === 'example') return [{ grant: this.trimmed(policies), request: example.request }];

    if (!this.direction.gains) {
      // A loss is no danger, so its example may rest on a line that is not understood.
      const loose = solver.example(written, true);
      if (loose.type === 'example') return [{ grant: this.trimmed(policies), request: loose.request }];
      return loose.cause === 'steps' ? [this.unexamined(policies)] : [];
    }
    const proof = solver.prove(this.question(policies, 'sure'));
    if (proof.type === 'proved') return [];
    if (proof.cause === 'steps') return [this.unexamined(policies)];
    // If the files as they are written would prove it, the doubt is about which of them is in force.
    const asWritten = solver.prove(written);
    const inForce =
      asWritten.type === 'proved'
        ? asWritten.by.map((policy) => this.direction.doubtAbout(policy)).find(Boolean)
        : undefined;
    return [
      {
        grant: this.trimmed(policies),
        doubt: doubt ?? inForce ?? `Someone may gain access, ${proof.reason}`,
      },
    ];
  }

  /** Without the actions and the applications through which nothing gets in. */
  private trimmed(policies: readonly AccessPolicy[]): Grant {
    const grant = grantOf(policies);
    const telling = (
      name: AttributeName,
      values: readonly string[] | undefined,
    ): readonly string[] | undefined => {
      if (!values || values.length < 2 || values.length > MOST_TRIED) return values;
      const kept = values.filter(
        (value) => this.prospectOf(policies, [{ ...name, texts: [value] }]) !== 'none',
      );
      return kept.length > 0 ? kept : values;
    };
    const actions = commonNames(grant.what.flatMap(({ lines }) => lines.filter(isAboutAction)));
    return {
      ...grant,
      actions: telling(ACTION, actions),
      applications: telling(APPLICATION, grant.applications),
    };
  }

  private unexamined(policies: readonly AccessPolicy[]): Omit<FoundRow, 'difference'> {
    return { grant: grantOf(policies), doubt: this.direction.gains ? TOO_INTRICATE : NOT_CONFIRMED };
  }

  /** A gain is ruled out only by a proof. A loss needs an example. */
  private prospectOf(policies: readonly AccessPolicy[], given?: readonly Given[]): Prospect {
    if (this.direction.gains) {
      const proof = this.solver.prove({ ...this.question(policies, 'sure'), given });
      if (proof.type === 'proved') return 'none';
      return proof.cause === 'steps' ? 'out-of-steps' : 'some';
    }
    const isPossible = this.solver.seemsPossible({ ...this.question(policies, 'written'), given });
    if (typeof isPossible !== 'boolean') return 'out-of-steps';
    return isPossible ? 'some' : 'none';
  }

  private question(matching: readonly AccessPolicy[], which: keyof Obstacles, done = this.done): Question {
    const { wide, narrow } = this.shift;
    const state = wide.restricts ? this.direction.to : this.direction.from;
    const counts = narrow && (which === 'written' || this.direction.isMatchedBy(wide, narrow));
    const own = counts ? state[which].find(narrow) : undefined;
    const failing = done.length > 0 ? this.obstacles[which].concat(done) : this.obstacles[which];
    // Where the groups of all templates must hold, a slice with fewer groups matches more than the whole policy does.
    const whole = which === 'sure' && wide.sensitivity & ALL_GROUPS ? [wide] : [];
    return { matching: [...matching, ...whole], failing, near: own ? [own, ...done] : done };
  }
}

const isUnderstoodWhole = (policy: AccessPolicy): boolean =>
  !policy.foreign &&
  allClauses(policy).every(({ lines }) => lines.every(({ type }) => type === 'comparison'));

/** The same policies once for each rule of the first part that has several. Conditions stay together. */
function splitOnce(policies: readonly AccessPolicy[]): AccessPolicy[][] | undefined {
  for (const [index, policy] of policies.entries()) {
    const role = (['ruleset', 'actions', 'group'] as const).find((one) => policy.clauses[one].length > 1);
    if (role) {
      return policy.clauses[role].map((clause) =>
        policies.with(index, withClauses(policy, { [role]: [clause] })),
      );
    }
  }
  return undefined;
}
