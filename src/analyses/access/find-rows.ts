// Turns the requests that a widening newly allows into the rows of the review's table. Each row pairs one dynamic
// group (who) with one ruleset (what). A row is left out only if it is proved to let in no new request.
//
// The work is done slice by slice. A slice is the policy cut down to one difference from its other version. For
// example, if a list of titles gains "temp", the slice is the policy with only "temp" in that list.
import { locationLabel } from '../../base/model/places.js';
import { isAboutAction } from '../../meaning/policy.js';
import { allClauses, withClauses, type AccessPolicy } from '../decision/access-policy.js';
import type { RequestConstraint } from '../decision/constraints.js';
import { ALL_GROUPS } from '../decision/readings.js';
import { ACTION, APPLICATION, type AttributeName, type Request } from '../decision/request.js';
import { commonNames, combinedGrant, type Grant } from '../decision/row-words.js';
import type { Question, Solver } from '../solver/solver.js';
import { findDifferences, type Difference } from './differences.js';
import type { Direction, Obstacles, Widening } from './widenings.js';

interface Row {
  grant: Grant;
  /** An example request. Set only if the row is certain. */
  request?: Request;
  /** Why the row is uncertain, as a sentence without a full stop. */
  doubt?: string;
}

export interface FoundRow extends Row {
  difference: Difference;
}

/** If a row has more actions or applications than this, they are all listed without checking each. */
const MAX_VALUES_CHECKED = 20;
const TOO_INTRICATE = 'These policies are too intricate to compare within the limit on steps';
const NOT_CONFIRMED = 'There are too many losses to confirm each within the limit on steps';

/**
 * Whether any newly allowed request matches a given set of policies. `some` means that it is not ruled out.
 */
type NewRequests = 'none' | 'some' | 'out-of-steps';

export class RowFinder {
  readonly differences: readonly Difference[];
  private readonly obstacles: Obstacles;
  /**
   * The slices that already have their rows. Later rows exclude their requests, to avoid reporting them
   * twice.
   */
  private readonly coveredSlices: AccessPolicy[] = [];

  constructor(
    private readonly widening: Widening,
    private readonly direction: Direction,
    private readonly solver: Solver,
  ) {
    this.differences = findDifferences(widening.wide, widening.narrow, solver);
    this.obstacles = direction.obstaclesTo(widening.wide);
  }

  /** Every request that the widening newly allows is covered by one of the returned rows. */
  rows(): FoundRow[] {
    const rows: FoundRow[] = [];
    for (const difference of this.differences) {
      const { slice } = difference;
      if (this.coveredSlices.some(({ key }) => key === slice.key)) continue;
      const found = slice.restricts
        ? this.rowsForLiftedRestriction(slice)
        : this.splitIntoRows([slice], this.widening.doubt);
      for (const row of found) rows.push({ ...row, difference });
      this.coveredSlices.push(slice);
    }
    return rows;
  }

  /**
   * A lifted restriction matters only where an Allow policy grants the request, so pair the slice with each
   * of those.
   */
  private *rowsForLiftedRestriction(slice: AccessPolicy): Generator<Row> {
    const newRequests = this.checkForNewRequests([slice]);
    if (newRequests === 'out-of-steps') yield this.outOfStepsRow([slice]);
    if (newRequests !== 'some') return;
    const allows = this.direction.allowsUncoveredBy(slice);
    for (const { member, policy, doubt } of this.solver.keepPossibleMatches(
      { matching: [slice], failing: [] },
      allows,
      (version) => version.policy,
    )) {
      if (member.type !== 'unread') {
        yield* this.splitIntoRows([slice, policy], this.widening.doubt ?? doubt);
      } else if (this.checkForNewRequests([slice, policy]) !== 'none') {
        yield {
          grant: combinedGrant([slice]),
          doubt: `${locationLabel(member.address)} may grant what is no longer restricted. ${member.reason}`,
        };
      }
    }
  }

  /**
   * Splits the policies recursively until each has one group and one ruleset, skipping branches with no new
   * request.
   */
  private *splitIntoRows(policies: readonly AccessPolicy[], doubt: string | undefined): Generator<Row> {
    const parts = splitOnce(policies);
    if (!parts) {
      yield* this.examineRow(policies, doubt);
      return;
    }
    const newRequests = this.checkForNewRequests(policies);
    if (newRequests === 'out-of-steps') yield this.outOfStepsRow(policies);
    if (newRequests === 'some') for (const part of parts) yield* this.splitIntoRows(part, doubt);
  }

  /** Returns one row, certain or with a doubt, or no row if there is nothing to report. */
  private examineRow(policies: readonly AccessPolicy[], doubt: string | undefined): Row[] {
    const { solver } = this;
    const writtenQuestion = this.buildQuestion(policies, 'written');
    // The example should lie outside the slices that are already covered. That cannot be confirmed for a
    // slice with a line that is not understood, so such slices are skipped. At worst two rows overlap, which
    // is harmless.
    const exampleQuestion = this.buildQuestion(
      policies,
      'written',
      this.coveredSlices.filter(isFullyUnderstood),
    );
    const example = doubt === undefined ? solver.example(exampleQuestion) : undefined;
    if (example?.type === 'example') {
      return [{ grant: this.trimmedGrant(policies), request: example.request }];
    }

    if (!this.direction.gains) {
      // Lost access is not a security risk, so its example may assume the result of a line that is not
      // understood.
      const assumedExample = solver.example(writtenQuestion, true);
      if (assumedExample.type === 'example') {
        return [{ grant: this.trimmedGrant(policies), request: assumedExample.request }];
      }
      return assumedExample.cause === 'steps' ? [this.outOfStepsRow(policies)] : [];
    }
    const proof = solver.prove(this.buildQuestion(policies, 'sure'));
    if (proof.type === 'proved') return [];
    if (proof.cause === 'steps') return [this.outOfStepsRow(policies)];
    // If the proof succeeds once every file is assumed to be in force, then it failed only because some
    // policy may not be. Report that policy's doubt, as it is the one the user can fix.
    const proofAsWritten = solver.prove(writtenQuestion);
    const inForceDoubt =
      proofAsWritten.type === 'proved'
        ? proofAsWritten.restsOn
            .map((policy) => this.direction.doubtAbout(policy, this.widening.wide))
            .find(Boolean)
        : undefined;
    return [
      {
        grant: this.trimmedGrant(policies),
        doubt: doubt ?? inForceDoubt ?? `Someone may gain access, ${proof.reason}`,
      },
    ];
  }

  /**
   * Returns what the policies grant, minus the actions and applications for which no request is newly
   * allowed.
   */
  private trimmedGrant(policies: readonly AccessPolicy[]): Grant {
    const grant = combinedGrant(policies);
    const keepAffected = (
      name: AttributeName,
      values: readonly string[] | undefined,
    ): readonly string[] | undefined => {
      if (!values || values.length < 2 || values.length > MAX_VALUES_CHECKED) return values;
      const kept = values.filter(
        (value) => this.checkForNewRequests(policies, [{ ...name, texts: [value] }]) !== 'none',
      );
      return kept.length > 0 ? kept : values;
    };
    const actions = commonNames(grant.what.flatMap(({ lines }) => lines.filter(isAboutAction)));
    return {
      ...grant,
      actions: keepAffected(ACTION, actions),
      applications: keepAffected(APPLICATION, grant.applications),
    };
  }

  private outOfStepsRow(policies: readonly AccessPolicy[]): Row {
    return { grant: combinedGrant(policies), doubt: this.direction.gains ? TOO_INTRICATE : NOT_CONFIRMED };
  }

  /** A gain is ruled out only by a proof. A loss is dropped as soon as a quick search finds no request. */
  private checkForNewRequests(
    policies: readonly AccessPolicy[],
    given?: readonly RequestConstraint[],
  ): NewRequests {
    if (this.direction.gains) {
      const proof = this.solver.prove({ ...this.buildQuestion(policies, 'sure'), given });
      if (proof.type === 'proved') return 'none';
      return proof.cause === 'steps' ? 'out-of-steps' : 'some';
    }
    const isPossible = this.solver.seemsPossible({ ...this.buildQuestion(policies, 'written'), given });
    if (typeof isPossible !== 'boolean') return 'out-of-steps';
    return isPossible ? 'some' : 'none';
  }

  /**
   * Builds the solver question "does a request match all of `matching`, and no obstacle or covered slice?".
   */
  private buildQuestion(
    matching: readonly AccessPolicy[],
    certainty: keyof Obstacles,
    coveredSlices = this.coveredSlices,
  ): Question {
    const { wide, narrow } = this.widening;
    const state = wide.restricts ? this.direction.to : this.direction.from;
    const canUseNarrow = narrow && (certainty === 'written' || this.direction.canRelyOn(wide, narrow));
    const narrowInForce = canUseNarrow ? state[certainty].find(narrow) : undefined;
    const failing =
      coveredSlices.length > 0 ? this.obstacles[certainty].concat(coveredSlices) : this.obstacles[certainty];
    // A slice normally matches fewer requests than its policy. But PlainID may require a matching group for
    // every identity template (the reading ALL_GROUPS), and then dropping a group makes the slice match more.
    // So a proof also requires the whole policy to match.
    const wholePolicy = certainty === 'sure' && wide.sensitivity & ALL_GROUPS ? [wide] : [];
    return {
      matching: [...matching, ...wholePolicy],
      failing,
      near: narrowInForce ? [narrowInForce, ...coveredSlices] : coveredSlices,
    };
  }
}

const isFullyUnderstood = (policy: AccessPolicy): boolean =>
  !policy.foreign &&
  allClauses(policy).every(({ lines }) => lines.every(({ type }) => type === 'comparison'));

/**
 * Splits the policies by one set of alternative rules. For example, if a policy has three rulesets, this
 * returns three copies of the list, and in each copy that policy has one of the rulesets. Returns undefined
 * if nothing is left to split. Conditions are never split, because a row shows them together.
 */
function splitOnce(policies: readonly AccessPolicy[]): AccessPolicy[][] | undefined {
  for (const [index, policy] of policies.entries()) {
    const role = (['ruleset', 'actions', 'group'] as const).find(
      (candidate) => policy.clauses[candidate].length > 1,
    );
    if (role) {
      return policy.clauses[role].map((clause) =>
        policies.with(index, withClauses(policy, { [role]: [clause] })),
      );
    }
  }
  return undefined;
}
