// Decides whether all requests that fit an entry's constraints are allowed, or all are denied. `allow` and
// `deny` return undefined only if they have a proof. Otherwise the entry is `broken`, with a counterexample,
// or `undecided`.
import { cached } from '../../base/collections.js';
import type { FailureDescription } from '../../base/model/expectations.js';
import { locationLabel } from '../../base/model/places.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import type { RequestConstraint } from '../decision/constraints.js';
import { policyMatches } from '../decision/evaluate.js';
import { APPLICATION, PLACEHOLDER_VALUE, type Request } from '../decision/request.js';
import type { GaveUp, Question, ExampleFound, Solver } from '../solver/solver.js';
import { mayConcern, type InForce } from '../workspace/in-force.js';
import { InForceViews } from '../workspace/in-force-views.js';
import { isPolicyMember, type PolicyMember } from '../workspace/members.js';
import type { Version } from '../workspace/versions.js';
import type { Workspace } from '../workspace/workspace.js';
import { explainGranted, findNearestMiss, explainNotGranted, explainRestricted } from './reasons.js';

/** Why an entry's `allow` or `deny` does not hold. */
export interface EntryFailure {
  status: 'broken' | 'undecided';
  words: FailureDescription;
  /** The counterexample, if the entry is broken. */
  request?: Request;
  /** The file offset of the word in the entry that causes the failure, if a single word does. */
  offset?: number;
  /** For a broken `deny`, the rule that grants the request. */
  rule?: { member: PolicyMember; span?: Span };
}

/** The Allow policies, or the Restrict policies, that could match a request which fits some constraints. */
interface Candidates {
  /** Every version that may be in force. */
  possible: readonly Version[];
  /** Only the policies that are certainly in force, which a proof may rely on. */
  sure: AccessPolicy[];
}

const policiesOf = (versions: readonly Version[]): AccessPolicy[] => versions.map(({ policy }) => policy);
const readableMembers = (versions: readonly Version[]): PolicyMember[] =>
  versions.map(({ member }) => member).filter(isPolicyMember);

const sureAmong = (versions: readonly Version[], inForce: InForce): AccessPolicy[] => [
  ...new Set(versions.flatMap(({ policy }) => inForce.sureFormOf(policy) ?? [])),
];

export class Decider {
  private readonly views: InForceViews;
  private readonly inForce: InForce;
  private readonly candidates = new Map<string, Candidates>();

  constructor(
    private readonly workspace: Workspace,
    private readonly solver: Solver,
  ) {
    this.views = new InForceViews(workspace);
    this.inForce = this.views.whole;
  }

  /** Holds if every fitting request that an Allow policy matches is also matched by a Restrict policy. */
  deny(given: readonly RequestConstraint[]): EntryFailure | undefined {
    const allows = this.candidatesFor(given, false);
    if (allows.possible.length === 0) return undefined;
    const restricts = this.candidatesFor(given, true);
    const readableRestricts = policiesOf(restricts.possible.filter(({ member }) => member.type !== 'unread'));
    const reliableByView = new Map<InForce, AccessPolicy[]>();
    let doubt: EntryFailure | undefined;
    for (const version of allows.possible) {
      const question = { matching: [version.policy], given };
      const asWritten = { ...question, failing: readableRestricts };
      const view = this.views.viewFor(version.member, [version.policy]);
      const reliable = cached(reliableByView, view, () => sureAmong(restricts.possible, view));
      const answer = this.solver.answer({ ...question, failing: reliable }, asWritten);
      if (answer.type === 'proved') continue;
      if (answer.type === 'example' && version.doubt === undefined && isPolicyMember(version.member)) {
        const { span, words } = explainGranted(given, version.member, answer.request);
        return { status: 'broken', words, request: answer.request, rule: { member: version.member, span } };
      }
      doubt ??= this.undecidedByPolicy(version, answer, asWritten, view);
    }
    return doubt;
  }

  /** Returns the Allow policies that could match a request which fits the constraints. */
  candidateAllows(given: readonly RequestConstraint[]): PolicyMember[] {
    return readableMembers(this.candidatesFor(given, false).possible);
  }

  /**
   * Holds if every fitting request matches an Allow policy and no Restrict policy. If the entry names no
   * application, it is enough that this is true in one application.
   */
  allow(given: readonly RequestConstraint[]): EntryFailure | undefined {
    // Choose the Allow policies as if each attribute had only its stated value. A policy that needs a second
    // value cannot help the people who have just the stated one.
    const allows = this.candidatesFor(
      given.map((constraint) => (constraint.texts ? { ...constraint, hasSeveral: undefined } : constraint)),
      false,
    );
    const restricts = this.candidatesFor(given, true);
    const tryAllow = (
      extraConstraints: readonly RequestConstraint[],
      anyApplication: boolean,
    ): EntryFailure | undefined =>
      this.decideAllow([...given, ...extraConstraints], allows, restricts, anyApplication);
    if (given.some(({ subject }) => subject === 'application')) return tryAllow([], false);
    if (restricts.possible.every(({ policy }) => !policy.applications)) return tryAllow([], true);

    const applications = [
      ...new Set(allows.possible.flatMap(({ policy }) => policy.applications ?? PLACEHOLDER_VALUE)),
    ];
    const failures: EntryFailure[] = [];
    for (const id of applications.length > 0 ? applications : [PLACEHOLDER_VALUE]) {
      const failure = tryAllow([{ ...APPLICATION, texts: [id] }], false);
      if (!failure) return undefined;
      failures.push(failure);
    }
    // The entry fails in every application. It is broken only if one request is denied in all of them.
    const isDeniedIn = (request: Request, id: string): boolean => {
      const requestInApplication = {
        ...request,
        values: new Map(request.values).set(keyOfAttribute(APPLICATION), id),
      };
      return (
        allows.possible.every(({ policy }) => policyMatches(policy, requestInApplication) === false) ||
        restricts.possible.some(
          ({ policy, doubt }) => doubt === undefined && policyMatches(policy, requestInApplication),
        )
      );
    };
    return (
      failures.find(({ request }) => request && applications.every((id) => isDeniedIn(request, id))) ??
      failures.find(({ request }) => !request) ??
      undecided('No one application allows every request that fits. Name the application')
    );
  }

  private decideAllow(
    given: readonly RequestConstraint[],
    allows: Candidates,
    restricts: Candidates,
    anyApplication: boolean,
  ): EntryFailure | undefined {
    const asWritten = { matching: [], failing: policiesOf(allows.possible), given, anyApplication };
    const answer = this.solver.answer({ ...asWritten, failing: allows.sure }, asWritten);
    if (answer.type === 'example') {
      // To explain the failure, find the policy that comes closest to granting the request. Search all Allow
      // policies only if there is no candidate, because the candidates are closer and far fewer.
      const near = readableMembers(allows.possible);
      const miss = findNearestMiss(answer.request, near.length > 0 ? near : allowPoliciesIn(this.workspace));
      const nearerExample = miss && this.solver.example({ ...asWritten, near: [miss.member.policy] });
      const { request } = nearerExample?.type === 'example' ? nearerExample : answer;
      return {
        status: 'broken',
        words: explainNotGranted(given, miss && findNearestMiss(request, [miss.member]), request),
        request,
      };
    }

    let doubt: EntryFailure | undefined;
    if (answer.type === 'gave-up') {
      const unread = allows.possible.find(({ member }) => member.type === 'unread');
      doubt = unread
        ? this.undecidedByPolicy(unread, answer)
        : this.undecidedBySolver('Some request that fits may be refused', answer, asWritten);
    }
    for (const version of restricts.possible) {
      const restriction = this.solver.answer({ matching: [version.policy], failing: [], given });
      if (restriction.type === 'example' && version.doubt === undefined) {
        return {
          status: 'broken',
          words: explainRestricted(version, restriction.request),
          request: restriction.request,
        };
      }
      if (restriction.type !== 'proved') doubt ??= this.undecidedByPolicy(version, restriction);
    }
    return doubt;
  }

  private candidatesFor(given: readonly RequestConstraint[], restricts: boolean): Candidates {
    return cached(this.candidates, JSON.stringify([given, restricts]), () =>
      this.findCandidates(given, restricts),
    );
  }

  private findCandidates(given: readonly RequestConstraint[], restricts: boolean): Candidates {
    const stated = (subject: string, name: string): RequestConstraint | undefined =>
      given.find(
        (constraint) => constraint.subject === subject && constraint.name === name && !constraint.negated,
      );
    const application = stated('application', 'id');
    // A native policy (one written in another system's language) has no asset template. So if the entry names
    // an asset template and no application, native policies are irrelevant. An empty list makes `mayConcern`
    // drop them.
    const applications = application?.texts ?? (!application && stated('asset', 'template') ? [] : 'all');
    const relevant = this.inForce.possible.filter(
      (version) => version.policy.restricts === restricts && mayConcern(version, applications),
    );
    const possible = this.solver.keepPossibleMatches(
      { matching: [], failing: [], given },
      relevant,
      ({ policy }) => policy,
    );
    return {
      possible,
      sure: sureAmong(possible, this.inForce),
    };
  }

  /** The result for a policy that may break the entry, where that can be neither shown nor ruled out. */
  private undecidedByPolicy(
    { member, policy, doubt }: Version,
    answer: ExampleFound | GaveUp,
    asWritten?: Question,
    view = this.inForce,
  ): EntryFailure {
    const verb = policy.restricts ? 'forbid' : 'grant';
    const claim = `${member.type === 'policy' ? 'The policy in ' : ''}${locationLabel(member.address)} may ${verb} it`;
    if (doubt !== undefined || answer.type === 'example') {
      return undecided(doubt === undefined ? claim : `${claim}. ${doubt}`);
    }
    return this.undecidedBySolver(claim, answer, asWritten, view);
  }

  /**
   * The result when the solver gave up. If the proof succeeds once every file is assumed to be in force
   * (`asWritten`), then it failed only because some policy may not be, and that policy's doubt is given as
   * the reason.
   */
  private undecidedBySolver(
    claim: string,
    answer: GaveUp,
    asWritten?: Question,
    view = this.inForce,
  ): EntryFailure {
    if (answer.cause === 'steps') {
      return undecided('These policies are too intricate to decide this within the limit on steps');
    }
    const proof = asWritten && this.solver.prove(asWritten);
    const doubt =
      proof?.type === 'proved' && proof.restsOn.map((policy) => view.doubtAbout(policy)).find(Boolean);
    return undecided(doubt ? `${claim}. ${doubt}` : `${claim}, ${answer.reason}`);
  }
}

export const allowPoliciesIn = ({ members }: Workspace): PolicyMember[] =>
  members.filter(isPolicyMember).filter(({ policy }) => !policy.restricts);

function undecided(reason: string): EntryFailure {
  return { status: 'undecided', words: { lead: `${reason}.` } };
}
