// Decides whether every request that fits some statements is allowed, or denied.
import { cached } from '../../base/collections.js';
import type { Sentences } from '../../base/model/expectations.js';
import { nameOf } from '../../base/model/places.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import type { Span } from '../../syntax/rego/tree.js';
import type { AccessPolicy } from '../decision/access-policy.js';
import { policyMatches } from '../decision/evaluate.js';
import type { Given } from '../decision/given.js';
import { APPLICATION, MADE_UP, type Request } from '../decision/request.js';
import type { GaveUp, Question, Shown, Solver } from '../solver/solver.js';
import { InForce, mayConcern } from '../workspace/in-force.js';
import { isRead, type ReadMember } from '../workspace/members.js';
import type { Version } from '../workspace/slots.js';
import type { Workspace } from '../workspace/workspace.js';
import { granted, nearestTo, notGranted, restricted } from './reasons.js';

export interface Setback {
  status: 'broken' | 'undecided';
  words: Sentences;
  request?: Request;
  /** The rule that grants what is to be denied. */
  rule?: { member: ReadMember; span?: Span };
}

/** The policies of one effect that could match some statements' requests. */
interface Candidates {
  possible: readonly Version[];
  /** Those that a proof may rest on. */
  sure: AccessPolicy[];
}

const policiesOf = (versions: readonly Version[]): AccessPolicy[] => versions.map(({ policy }) => policy);
const readAmong = (versions: readonly Version[]): ReadMember[] =>
  versions.map(({ member }) => member).filter(isRead);

export class Decider {
  private readonly inForce: InForce;
  private readonly candidates = new Map<string, Candidates>();

  constructor(
    private readonly workspace: Workspace,
    private readonly solver: Solver,
  ) {
    this.inForce = new InForce(workspace);
  }

  deny(given: readonly Given[]): Setback | undefined {
    const allows = this.candidatesFor(given, false);
    if (allows.possible.length === 0) return undefined;
    const restricts = this.candidatesFor(given, true);
    const bans = policiesOf(restricts.possible.filter(({ member }) => member.type !== 'unread'));
    let doubt: Setback | undefined;
    for (const version of allows.possible) {
      const question = { matching: [version.policy], given };
      const asWritten = { ...question, failing: bans };
      const answer = this.solver.answer({ ...question, failing: restricts.sure }, asWritten);
      if (answer.type === 'proved') continue;
      if (answer.type === 'example' && version.doubt === undefined && isRead(version.member)) {
        const { span, words } = granted(given, version.member, answer.request);
        return { status: 'broken', words, request: answer.request, rule: { member: version.member, span } };
      }
      doubt ??= this.mayMatch(version, 'grant', answer, asWritten);
    }
    return doubt;
  }

  /** The Allow policies that could match such a request. */
  grantorsOf(given: readonly Given[]): ReadMember[] {
    return readAmong(this.candidatesFor(given, false).possible);
  }

  /** An entry that names no application needs only one that allows. */
  allow(given: readonly Given[]): Setback | undefined {
    // An Allow policy that matches only through a second value does nothing for those who have just the stated one.
    const allows = this.candidatesFor(
      given.map((one) => (one.texts ? { ...one, hasSeveral: undefined } : one)),
      false,
    );
    const restricts = this.candidatesFor(given, true);
    const attempt = (more: readonly Given[], anyApplication: boolean): Setback | undefined =>
      this.allowIn([...given, ...more], allows, restricts, anyApplication);
    if (given.some(({ subject }) => subject === 'application')) return attempt([], false);
    if (restricts.possible.every(({ policy }) => !policy.applications)) return attempt([], true);

    const applications = [
      ...new Set(allows.possible.flatMap(({ policy }) => policy.applications ?? MADE_UP)),
    ];
    const setbacks: Setback[] = [];
    for (const id of applications.length > 0 ? applications : [MADE_UP]) {
      const setback = attempt([{ ...APPLICATION, texts: [id] }], false);
      if (!setback) return undefined;
      setbacks.push(setback);
    }
    const isRefusedIn = (request: Request, id: string): boolean => {
      const there = { ...request, values: new Map(request.values).set(keyOfAttribute(APPLICATION), id) };
      return (
        allows.possible.every(({ policy }) => policyMatches(policy, there) === false) ||
        restricts.possible.some(({ policy, doubt }) => doubt === undefined && policyMatches(policy, there))
      );
    };
    return (
      setbacks.find(({ request }) => request && applications.every((id) => isRefusedIn(request, id))) ??
      setbacks.find(({ request }) => !request) ??
      undecided('No one application allows every request that fits. Name the application')
    );
  }

  private allowIn(
    given: readonly Given[],
    allows: Candidates,
    restricts: Candidates,
    anyApplication: boolean,
  ): Setback | undefined {
    const asWritten = { matching: [], failing: policiesOf(allows.possible), given, anyApplication };
    const answer = this.solver.answer({ ...asWritten, failing: allows.sure }, asWritten);
    if (answer.type === 'example') {
      // The policies that could match at all are the nearest, and the others are many.
      const near = readAmong(allows.possible);
      const miss = nearestTo(answer.request, near.length > 0 ? near : allowsIn(this.workspace));
      const nearer = miss && this.solver.example({ ...asWritten, near: [miss.member.policy] });
      const { request } = nearer?.type === 'example' ? nearer : answer;
      return {
        status: 'broken',
        words: notGranted(given, miss && nearestTo(request, [miss.member]), request),
        request,
      };
    }

    let doubt: Setback | undefined;
    if (answer.type === 'gave-up') {
      const unread = allows.possible.find(({ member }) => member.type === 'unread');
      doubt = unread
        ? this.mayMatch(unread, 'grant', answer)
        : this.unproved('Some request that fits may be refused', answer, asWritten);
    }
    for (const version of restricts.possible) {
      const ban = this.solver.answer({ matching: [version.policy], failing: [], given });
      if (ban.type === 'example' && version.doubt === undefined) {
        return { status: 'broken', words: restricted(version, ban.request), request: ban.request };
      }
      if (ban.type !== 'proved') doubt ??= this.mayMatch(version, 'forbid', ban);
    }
    return doubt;
  }

  private candidatesFor(given: readonly Given[], restricts: boolean): Candidates {
    return cached(this.candidates, JSON.stringify([given, restricts]), () =>
      this.findCandidates(given, restricts),
    );
  }

  private findCandidates(given: readonly Given[], restricts: boolean): Candidates {
    const stated = (subject: string, name: string): Given | undefined =>
      given.find((one) => one.subject === subject && one.name === name && !one.negated);
    const application = stated('application', 'id');
    // A native policy has no asset template, so an entry about one is not about it.
    const applications = application?.texts ?? (!application && stated('asset', 'template') ? [] : 'all');
    const concerned = this.inForce.possible.filter(
      (version) => version.policy.restricts === restricts && mayConcern(version, applications),
    );
    const possible = this.solver.narrowDown(
      { matching: [], failing: [], given },
      concerned,
      ({ policy }) => policy,
    );
    return {
      possible,
      sure: [...new Set(possible.flatMap(({ policy }) => this.inForce.sureFormOf(policy) ?? []))],
    };
  }

  private mayMatch(
    { member, doubt }: Version,
    verb: string,
    answer: Shown | GaveUp,
    asWritten?: Question,
  ): Setback {
    const statement = `${member.type === 'policy' ? 'The policy in ' : ''}${nameOf(member.address)} may ${verb} it`;
    if (doubt !== undefined || answer.type === 'example') {
      return undecided(doubt === undefined ? statement : `${statement}. ${doubt}`);
    }
    return this.unproved(statement, answer, asWritten);
  }

  /** If the files as they are written would prove it, the doubt is about which of them is in force. */
  private unproved(statement: string, answer: GaveUp, asWritten?: Question): Setback {
    if (answer.cause === 'steps') {
      return undecided('These policies are too intricate to decide this within the limit on steps');
    }
    const proof = asWritten && this.solver.prove(asWritten);
    const doubt =
      proof?.type === 'proved' && proof.by.map((policy) => this.inForce.doubtAbout(policy)).find(Boolean);
    return undecided(doubt ? `${statement}. ${doubt}` : `${statement}, ${answer.reason}`);
  }
}

export const allowsIn = ({ members }: Workspace): ReadMember[] =>
  members.filter(isRead).filter(({ policy }) => !policy.restricts);

function undecided(reason: string): Setback {
  return { status: 'undecided', words: { lead: `${reason}.` } };
}
