// Decides whether all requests that fit an entry's constraints are allowed, or all are denied. `allow` and
// `deny` yield nothing only if they have a proof. Otherwise they yield a failure for every policy that breaks
// the entry, or may. They are generators, so that a caller who needs only one failure pays for only one.
import { cached } from '../../base/collections.js';
import type { FailureDescription } from '../../base/model/expectations.js';
import { locationLabel } from '../../base/model/places.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { fitsConstraint, type RequestConstraint } from '../decision/constraints.js';
import { policyMatches } from '../decision/evaluate.js';
import { APPLICATION, PLACEHOLDER_VALUE, type Request } from '../decision/request.js';
import type { GaveUp, Question, ExampleFound, Solver } from '../solver/solver.js';
import type { InForce } from '../workspace/in-force.js';
import type { InForceViews } from '../workspace/in-force-views.js';
import { isPolicyMember, type Member, type PolicyMember } from '../workspace/members.js';
import type { Version } from '../workspace/versions.js';
import type { CandidateIndex } from './candidates.js';
import { explainGranted, findNearestMiss, explainNotGranted, explainRestricted } from './reasons.js';

/** One reason why an entry's `allow` or `deny` does not hold. */
export interface EntryFailure {
  status: 'broken' | 'undecided';
  words: FailureDescription;
  /** The counterexample, if the entry is broken. */
  request?: Request;
  /** The file offset of the word in the entry that causes the failure, if a single word does. */
  offset?: number;
  /**
   * The policy that grants what the entry denies, or forbids what it allows, or may. It is absent if no policy is
   * to blame, as when nothing grants what the entry allows.
   */
  offender?: Member;
  /** The offender's rule that matches the counterexample. */
  span?: Span;
}

/** What is worked out once for a workspace, and serves all its entries. */
export interface IndexedWorkspace {
  views: InForceViews;
  candidates: CandidateIndex;
  allowPolicies: readonly PolicyMember[];
}

const OUT_OF_STEPS = undecided('These policies are too intricate to decide this within the limit on steps');

const policiesOf = (versions: readonly Version[]): AccessPolicy[] => versions.map(({ policy }) => policy);
const readableMembers = (versions: readonly Version[]): PolicyMember[] =>
  versions.map(({ member }) => member).filter(isPolicyMember);
/** Returns the policies that are certainly in force, which a proof may rely on. */
const sureAmong = (versions: readonly Version[], inForce: InForce): AccessPolicy[] => [
  ...new Set(versions.flatMap(({ policy }) => inForce.sureFormOf(policy) ?? [])),
];
const inApplication = (request: Request, id: string): Request => ({
  ...request,
  values: new Map(request.values).set(keyOfAttribute(APPLICATION), id),
});

/** Make one for each entry. Its cache saves steps, so sharing it would let one entry affect another's answer. */
export class Decider {
  private readonly candidates = new Map<string, readonly Version[]>();

  constructor(
    private readonly workspace: IndexedWorkspace,
    private readonly solver: Solver,
  ) {}

  /** Holds if every fitting request that an Allow policy matches is also matched by a Restrict policy. */
  *deny(given: readonly RequestConstraint[]): Generator<EntryFailure> {
    const allows = this.candidatesFor(given, false);
    if (allows.length === 0) return;
    const restricts = this.candidatesFor(given, true);
    const readableRestricts = policiesOf(restricts.filter(({ member }) => member.type !== 'unread'));
    const reliableByView = new Map<InForce, AccessPolicy[]>();
    for (const version of allows) {
      const { member, policy, doubt } = version;
      const question = { matching: [policy], given };
      const asWritten = { ...question, failing: readableRestricts };
      const view = this.workspace.views.viewFor(member, [policy]);
      const reliable = cached(reliableByView, view, () => sureAmong(restricts, view));
      const answer = this.solver.answer({ ...question, failing: reliable }, asWritten);
      if (answer.type === 'proved') continue;
      if (answer.type === 'example' && doubt === undefined && isPolicyMember(member)) {
        const { request } = answer;
        const applications = applicationsThatGrant(asWritten, request);
        const { span, words } = explainGranted(given, member, request, applications);
        yield { status: 'broken', words, request, offender: member, span };
      } else {
        yield this.undecidedByOffender(version, answer, asWritten, view);
      }
    }
  }

  /** Returns the Allow policies that could match a request which fits the constraints. */
  candidateAllows(given: readonly RequestConstraint[]): PolicyMember[] {
    return readableMembers(this.candidatesFor(given, false));
  }

  /**
   * Holds if every fitting request matches an Allow policy and no Restrict policy. If the entry names no
   * application, it is enough that this is true in one application.
   */
  *allow(given: readonly RequestConstraint[]): Generator<EntryFailure> {
    // Choose the Allow policies as if each attribute had only its stated value. A policy that needs a second
    // value cannot help the people who have just the stated one.
    const allows = this.candidatesFor(
      given.map((constraint) => (constraint.texts ? { ...constraint, hasSeveral: undefined } : constraint)),
      false,
    );
    const restricts = this.candidatesFor(given, true);
    if (given.some(({ subject }) => subject === 'application')) {
      yield* this.decideAllow(given, allows, restricts, false);
    } else if (restricts.every(({ policy }) => !policy.applications)) {
      yield* this.decideAllow(given, allows, restricts, true);
    } else {
      yield* this.allowInSomeApplication(given, allows, restricts);
    }
  }

  /**
   * If the entry fails in every application, returns the failures of one of them. Correcting those is enough to
   * make the entry hold.
   */
  private allowInSomeApplication(
    given: readonly RequestConstraint[],
    allows: readonly Version[],
    restricts: readonly Version[],
  ): EntryFailure[] {
    const applications = [
      ...new Set(allows.flatMap(({ policy }) => policy.applications ?? PLACEHOLDER_VALUE)),
    ];
    const failuresByApplication: EntryFailure[][] = [];
    for (const id of applications.length > 0 ? applications : [PLACEHOLDER_VALUE]) {
      const constraints = [...given, { ...APPLICATION, texts: [id] }];
      const failures = [...this.decideAllow(constraints, allows, restricts, false)];
      if (failures.length === 0) return [];
      failuresByApplication.push(failures);
    }

    const isDenied = (request: Request): boolean =>
      allows.every(({ policy }) => policyMatches(policy, request) === false) ||
      restricts.some(({ policy, doubt }) => doubt === undefined && policyMatches(policy, request));
    // The entry is broken only if one request is denied in all applications.
    const breaksEntry = ({ request }: EntryFailure): boolean =>
      request !== undefined && applications.every((id) => isDenied(inApplication(request, id)));
    const chosen =
      failuresByApplication.find((failures) => failures.some(breaksEntry)) ??
      failuresByApplication.find((failures) => failures.every(({ request }) => !request));
    if (!chosen) {
      return [undecided('No one application allows every request that fits. Name the application')];
    }
    return chosen.map((failure) =>
      breaksEntry(failure) ? failure : { ...failure, status: 'undecided', request: undefined },
    );
  }

  private *decideAllow(
    given: readonly RequestConstraint[],
    allows: readonly Version[],
    restricts: readonly Version[],
    anyApplication: boolean,
  ): Generator<EntryFailure> {
    const asWritten = { matching: [], failing: policiesOf(allows), given, anyApplication };
    const sure = sureAmong(allows, this.workspace.views.whole);
    const answer = this.solver.answer({ ...asWritten, failing: sure }, asWritten);
    if (answer.type === 'example') {
      yield this.notGranted(asWritten, allows, answer);
    } else if (answer.type === 'gave-up') {
      const unread = allows.find(({ member }) => member.type === 'unread');
      yield unread
        ? this.undecidedByPolicy(unread, answer)
        : this.undecidedBySolver('Some request that fits may be refused', answer, asWritten);
    }

    for (const version of restricts) {
      const restriction = this.solver.answer({ matching: [version.policy], failing: [], given });
      if (restriction.type === 'proved') continue;
      if (restriction.type === 'example' && version.doubt === undefined) {
        const { request } = restriction;
        const { span, words } = explainRestricted(version, request);
        yield { status: 'broken', words, request, offender: asOffender(version), span };
      } else {
        yield this.undecidedByOffender(version, restriction);
      }
    }
  }

  /** The result for a request that no Allow policy matches. It names the policy that comes closest. */
  private notGranted(question: Question, allows: readonly Version[], answer: ExampleFound): EntryFailure {
    // Search all Allow policies only if there is no candidate, because the candidates are closer and far fewer.
    const near = readableMembers(allows);
    const miss = findNearestMiss(answer.request, near.length > 0 ? near : this.workspace.allowPolicies);
    const nearerExample = miss && this.solver.example({ ...question, near: [miss.member.policy] });
    const { request } = nearerExample?.type === 'example' ? nearerExample : answer;
    const words = explainNotGranted(
      question.given ?? [],
      miss && findNearestMiss(request, [miss.member]),
      request,
    );
    return { status: 'broken', words, request };
  }

  private candidatesFor(given: readonly RequestConstraint[], restricts: boolean): readonly Version[] {
    return cached(this.candidates, JSON.stringify([given, restricts]), () =>
      this.workspace.candidates.find(given, restricts, this.solver),
    );
  }

  /** Like `undecidedByPolicy`, but blames the policy. Running out of steps says nothing about any one policy. */
  private undecidedByOffender(...parameters: Parameters<Decider['undecidedByPolicy']>): EntryFailure {
    const [version, answer] = parameters;
    if (answer.type === 'gave-up' && answer.cause === 'steps') return OUT_OF_STEPS;
    return { ...this.undecidedByPolicy(...parameters), offender: asOffender(version) };
  }

  /** The result for a policy that may decide the entry, where that can be neither shown nor ruled out. */
  private undecidedByPolicy(
    { member, policy, doubt }: Version,
    answer: ExampleFound | GaveUp,
    asWritten?: Question,
    view?: InForce,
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
    view = this.workspace.views.whole,
  ): EntryFailure {
    if (answer.cause === 'steps') return OUT_OF_STEPS;
    const proof = asWritten && this.solver.prove(asWritten);
    const doubt =
      proof?.type === 'proved' && proof.restsOn.map((policy) => view.doubtAbout(policy)).find(Boolean);
    return undecided(doubt ? `${claim}. ${doubt}` : `${claim}, ${answer.reason}`);
  }
}

/** An application that lacks an asset type is modelled as a Restrict policy, but to the user it is no policy. */
const asOffender = ({ member }: Version): Member | undefined =>
  member.type === 'export' ? undefined : member;

/**
 * Returns those of the matching policy's applications in which the request still fits the entry and is not
 * restricted. Returns undefined if the policy lists no applications.
 */
function applicationsThatGrant(
  { matching, failing, given = [] }: Question,
  request: Request,
): string[] | undefined {
  const exampleApplication = request.values.get(keyOfAttribute(APPLICATION));
  const aboutApplication = given.filter(({ subject }) => subject === 'application');
  const isGranted = (moved: Request): boolean =>
    aboutApplication.every((constraint) => fitsConstraint(constraint, moved)) &&
    failing.every((restrict) => policyMatches(restrict, moved) === false);
  return matching[0]?.applications?.filter(
    (id) => id === exampleApplication || isGranted(inApplication(request, id)),
  );
}

function undecided(reason: string): EntryFailure {
  return { status: 'undecided', words: { lead: `${reason}.` } };
}
