// Decides whether every request that fits an entry is allowed, or denied.
import { MADE_UP } from '../access/candidates.js';
import { matches, type Request } from '../access/evaluate.js';
import { asExample, exampleOf } from '../access/example.js';
import type { Given } from '../access/given.js';
import { isRead, standInsAmong, type Member, type ReadMember } from '../access/members.js';
import type { AccessPolicy } from '../access/policy.js';
import { doubtAbout } from '../access/prove.js';
import { Inquiry, Solver, type Question } from '../access/question.js';
import { PLAIN } from '../access/readings.js';
import { ACTION, APPLICATION } from '../access/vocabulary.js';
import { nameOf, type Example, type Sentences } from '../base/model.js';
import type { Templates } from '../meaning/templates.js';
import type { Span } from '../syntax/rego/tree.js';
import { granted, nearestTo, notGranted, restricted } from './explain.js';
import type { ExpectationEntry, Word } from './read.js';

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

  constructor(
    members: readonly Member[],
    entries: readonly ExpectationEntry[],
    templates: Templates | undefined,
  ) {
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
    const inquiry = (): Inquiry => new Inquiry({ matching: [], failing: [], given: statements }, this.solver);
    return this.solver.budget.within(() => !inquiry().put(PLAIN, [], 'proof').state)?.result ?? false;
  }

  failuresOf(entry: ExpectationEntry): Failure[] {
    const { statements, allow, deny } = entry;
    const about = (actions: readonly Word[]): Given[] => [
      ...statements,
      { ...ACTION, texts: actions.map(({ text }) => text) },
    ];
    const decide = (side: Failure['side'], check: () => Outcome | undefined): Failure[] => {
      const outcome = this.solver.budget.within(check);
      const failure = outcome
        ? outcome.result
        : undecided('These policies are too intricate to decide this within the limit on steps');
      return failure ? [{ ...failure, side }] : [];
    };
    return [
      ...(deny === 'all' || deny.length > 0
        ? decide('deny', () => this.checkDeny(entry, deny === 'all' ? statements : about(deny)))
        : []),
      ...(allow.length > 0 ? decide('allow', () => this.checkAllow(entry, about(allow))) : []),
    ];
  }

  private candidatesFor(given: readonly Given[]): { allows: Candidate[]; restricts: Candidate[] } {
    const stated = (subject: string, name: string): Given | undefined =>
      given.find((one) => one.subject === subject && one.name === name && !one.negated);
    // A native policy has no asset template, so an entry about one is not about it.
    const applications = stated('application', 'id')?.texts ?? (stated('asset', 'template') ? [] : 'all');
    const known = this.ask({ matching: [], failing: [], given }).fitting(this.known, ({ policy }) => policy);
    const all = [...known, ...standInsAmong(this.unread, applications)];
    return {
      allows: all.filter(({ policy }) => !policy.restricts),
      restricts: all.filter(({ policy }) => policy.restricts),
    };
  }

  private ask(question: Question): Inquiry {
    return new Inquiry(question, this.solver);
  }

  private checkDeny(entry: ExpectationEntry, given: readonly Given[]): Outcome | undefined {
    const { allows, restricts } = this.candidatesFor(given);
    const failing = policiesOf(restricts.filter(isKnown));
    let doubt: Outcome | undefined;
    for (const candidate of allows) {
      const inquiry = this.ask({ matching: [candidate.policy], failing, given });
      const reason = doubtAbout(inquiry);
      if (reason === undefined) continue;
      const request = exampleOf(inquiry);
      if (request && isKnown(candidate)) {
        const { span, words } = granted(entry, candidate.member, request);
        return {
          status: 'broken',
          words,
          example: asExample(request),
          rule: { member: candidate.member, span },
        };
      }
      doubt ??= doubtful(candidate, 'grant', reason);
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
        candidates.allows.every(({ policy }) => matches(policy, there) === false) ||
        candidates.restricts.some(({ policy }) => matches(policy, there))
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
    const inquiry = this.ask(question);
    const reason = doubtAbout(inquiry);
    const bare = reason === undefined ? undefined : exampleOf(inquiry);
    if (bare) {
      // The policies that could match at all are the nearest, and the others are many.
      const near = allows.filter(isKnown).map(({ member }) => member);
      const miss = nearestTo(bare, near.length > 0 ? near : this.allows);
      const request = (miss && exampleOf(this.ask({ ...question, near: [miss.member.policy] }))) ?? bare;
      return broken(notGranted(entry, miss && nearestTo(request, [miss.member]), request), request);
    }

    const unread = allows.find((candidate) => !isKnown(candidate));
    let doubt =
      reason === undefined
        ? undefined
        : unread
          ? doubtful(unread, 'grant', reason)
          : undecided(`Some request that fits may be refused, ${reason}`);
    for (const candidate of restricts) {
      const against = this.ask({ matching: [candidate.policy], failing: [], given });
      const why = doubtAbout(against);
      const request = why === undefined ? undefined : exampleOf(against);
      if (request && isKnown(candidate)) return broken(restricted(candidate.member, request), request);
      if (why !== undefined) doubt ??= doubtful(candidate, 'forbid', why);
    }
    return doubt && { failure: doubt };
  }

  private exercise(given: readonly Given[], allows: readonly Candidate[]): void {
    for (const { member, policy } of allows.filter(isKnown)) {
      if (!this.unexercised.has(member)) continue;
      if (this.ask({ matching: [policy], failing: [], given }).put(PLAIN, [], 'example').state) {
        this.unexercised.delete(member);
      }
    }
  }
}

function undecided(reason: string): Outcome {
  return { status: 'undecided', words: { lead: `${reason}.` } };
}

function doubtful({ member }: Candidate, verb: string, reason: string): Outcome {
  const path = nameOf(member.address);
  return undecided(
    member.type === 'unread'
      ? `${path} may ${verb} it. ${member.reason}`
      : `The policy in ${path} may ${verb} it, ${reason}`,
  );
}
