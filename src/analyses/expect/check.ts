// Decides whether every request that fits an entry is allowed, or denied.
import { nameOf, type Example, type Sentences } from '../../base/model.js';
import type { AccessPolicy } from '../../meaning/decision/access-policy.js';
import { policyMatches } from '../../meaning/decision/evaluate.js';
import { ACTION, APPLICATION, asExample, MADE_UP, type Request } from '../../meaning/decision/request.js';
import type { Given } from '../../solver/given.js';
import { Solver, type GaveUp, type Shown } from '../../solver/solver.js';
import type { Span } from '../../syntax/rego/tree.js';
import { isRead, standInsAmong, type Member, type ReadMember } from '../../workspace/members.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { ExpectationEntry, Word } from './entries.js';
import { granted, nearestTo, notGranted, restricted } from './reasons.js';

/** What keeps an entry's `allow` or `deny` from holding. */
export interface Failure {
  side: 'allow' | 'deny';
  status: 'broken' | 'undecided';
  words: Sentences;
  example?: Example;
  /** The rule that grants what is to be denied. */
  rule?: { member: ReadMember; span?: Span };
}

type Outcome = Omit<Failure, 'side'>;

/** A policy that could match an entry's requests. One that was not read stands in as anything that it might be. */
interface Candidate {
  member: Member;
  policy: AccessPolicy;
}

const policiesOf = (candidates: readonly Candidate[]): AccessPolicy[] =>
  candidates.map(({ policy }) => policy);
const isKnown = (candidate: Candidate): candidate is Candidate & { member: ReadMember } =>
  isRead(candidate.member);

export class ExpectationCheck {
  /** The Allow policies that no `allow` entry has exercised so far. */
  readonly unexercised: Set<ReadMember>;
  readonly allows: readonly ReadMember[];
  private readonly known: Candidate[];
  private readonly unread: Member[];
  private readonly solver: Solver;

  constructor({ members, templates }: Workspace, entries: readonly ExpectationEntry[]) {
    const read = members.filter(isRead);
    this.known = read.map((member) => ({ member, policy: member.policy }));
    this.unread = members.filter(({ type }) => type === 'unread');
    this.allows = read.filter(({ policy }) => !policy.restricts);
    this.unexercised = new Set(this.allows);
    const ranges = entries.flatMap(({ statements }) => statements.filter(({ texts }) => !texts));
    this.solver = new Solver(policiesOf(this.known), templates, ranges, entries.length);
  }

  /** Whether no request fits the entry, which would then hold whatever the policies say. */
  isVacuous({ statements }: ExpectationEntry): boolean {
    return this.solver.needsToMatch({ matching: [], given: statements }) === undefined;
  }

  failuresOf(entry: ExpectationEntry): Failure[] {
    const { statements, allow, deny } = entry;
    const about = (actions: readonly Word[]): Given[] => [
      ...statements,
      { ...ACTION, texts: actions.map(({ text }) => text) },
    ];
    const failures: Failure[] = [];
    const denied = deny === 'all' ? statements : about(deny);
    const granted = deny === 'all' || deny.length > 0 ? this.checkDeny(entry, denied) : undefined;
    if (granted) failures.push({ ...granted, side: 'deny' });
    const refused = allow.length > 0 ? this.checkAllow(entry, about(allow)) : undefined;
    if (refused) failures.push({ ...refused, side: 'allow' });
    return failures;
  }

  private candidatesFor(given: readonly Given[]): { allows: Candidate[]; restricts: Candidate[] } {
    const stated = (subject: string, name: string): Given | undefined =>
      given.find((one) => one.subject === subject && one.name === name && !one.negated);
    // A native policy has no asset template, so an entry about one is not about it.
    const applications = stated('application', 'id')?.texts ?? (stated('asset', 'template') ? [] : 'all');
    const known = this.solver.narrowDown(
      { matching: [], failing: [], given },
      this.known,
      ({ policy }) => policy,
    );
    const all = [...known, ...standInsAmong(this.unread, applications)];
    return {
      allows: all.filter(({ policy }) => !policy.restricts),
      restricts: all.filter(({ policy }) => policy.restricts),
    };
  }

  private checkDeny(entry: ExpectationEntry, given: readonly Given[]): Outcome | undefined {
    const { allows, restricts } = this.candidatesFor(given);
    const failing = policiesOf(restricts.filter(isKnown));
    let doubt: Outcome | undefined;
    for (const candidate of allows) {
      const answer = this.solver.answer({ matching: [candidate.policy], failing, given });
      if (answer.type === 'proved') continue;
      if (answer.type === 'example' && isKnown(candidate)) {
        const { request } = answer;
        const { span, words } = granted(entry, candidate.member, request);
        return {
          status: 'broken',
          words,
          example: asExample(request),
          rule: { member: candidate.member, span },
        };
      }
      doubt ??= doubtful(candidate, 'grant', answer);
    }
    return doubt;
  }

  /** An entry that names no application needs only one that allows. */
  private checkAllow(entry: ExpectationEntry, given: readonly Given[]): Outcome | undefined {
    const candidates = this.candidatesFor(given);
    this.exercise(given, candidates.allows);
    if (given.some(({ subject }) => subject === 'application')) {
      return this.checkAllowIn(entry, given, candidates, false)?.failure;
    }
    if (candidates.restricts.every(({ policy }) => !policy.applications)) {
      return this.checkAllowIn(entry, given, candidates, true)?.failure;
    }

    const applications = [
      ...new Set(candidates.allows.flatMap(({ policy }) => policy.applications ?? MADE_UP)),
    ];
    const attempts = [];
    for (const id of applications.length > 0 ? applications : [MADE_UP]) {
      const attempt = this.checkAllowIn(
        entry,
        [...given, { ...APPLICATION, texts: [id] }],
        candidates,
        false,
      );
      if (!attempt) return undefined;
      attempts.push(attempt);
    }
    const isRefusedIn = (request: Request, id: string): boolean => {
      const there = { ...request, values: new Map(request.values).set('application.id', id) };
      return (
        candidates.allows.every(({ policy }) => policyMatches(policy, there) === false) ||
        candidates.restricts.some(({ policy }) => policyMatches(policy, there))
      );
    };
    const everywhere = attempts.find(
      ({ request }) => request && applications.every((id) => isRefusedIn(request, id)),
    );
    return (
      everywhere?.failure ??
      attempts.find(({ request }) => !request)?.failure ??
      undecided('No one application allows every request that fits. Name the application')
    );
  }

  private checkAllowIn(
    entry: ExpectationEntry,
    given: readonly Given[],
    { allows, restricts }: { allows: Candidate[]; restricts: Candidate[] },
    anyApplication: boolean,
  ): { failure: Outcome; request?: Request } | undefined {
    const broken = (words: Sentences, request: Request): ReturnType<typeof this.checkAllowIn> => ({
      failure: { status: 'broken', words, example: asExample(request) },
      request,
    });
    const question = { matching: [], failing: policiesOf(allows), given, anyApplication };
    const answer = this.solver.answer(question);
    if (answer.type === 'example') {
      // The policies that could match at all are the nearest, and the others are many.
      const near = allows.filter(isKnown).map(({ member }) => member);
      const miss = nearestTo(answer.request, near.length > 0 ? near : this.allows);
      const nearer = miss && this.solver.example({ ...question, near: [miss.member.policy] });
      const { request } = nearer?.type === 'example' ? nearer : answer;
      return broken(notGranted(entry, miss && nearestTo(request, [miss.member]), request), request);
    }

    let doubt: Outcome | undefined;
    if (answer.type === 'gave-up') {
      const unread = allows.find((candidate) => !isKnown(candidate));
      doubt = unread
        ? doubtful(unread, 'grant', answer)
        : undecidedAs('Some request that fits may be refused', answer);
    }
    for (const candidate of restricts) {
      const ban = this.solver.answer({ matching: [candidate.policy], failing: [], given });
      if (ban.type === 'example' && isKnown(candidate)) {
        return broken(restricted(candidate.member, ban.request), ban.request);
      }
      if (ban.type !== 'proved') doubt ??= doubtful(candidate, 'forbid', ban);
    }
    return doubt && { failure: doubt };
  }

  private exercise(given: readonly Given[], allows: readonly Candidate[]): void {
    for (const { member, policy } of allows.filter(isKnown)) {
      if (!this.unexercised.has(member)) continue;
      if (this.solver.example({ matching: [policy], failing: [], given }, true).type === 'example') {
        this.unexercised.delete(member);
      }
    }
  }
}

function undecided(reason: string): Outcome {
  return { status: 'undecided', words: { lead: `${reason}.` } };
}

function undecidedAs(statement: string, answer: GaveUp): Outcome {
  return undecided(
    answer.cause === 'steps'
      ? 'These policies are too intricate to decide this within the limit on steps'
      : `${statement}, ${answer.reason}`,
  );
}

function doubtful({ member }: Candidate, verb: string, answer: Shown | GaveUp): Outcome {
  const path = nameOf(member.address);
  if (member.type !== 'unread' && answer.type === 'gave-up') {
    return undecidedAs(`The policy in ${path} may ${verb} it`, answer);
  }
  return undecided(`${path} may ${verb} it${member.type === 'unread' ? `. ${member.reason}` : ''}`);
}
