// Why an example breaks an expectation.
import { nameOf, type Sentences } from '../../base/model.js';
import { joined } from '../../base/words.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { comparisonsOf, type Clause } from '../../meaning/decision/access-policy.js';
import {
  clauseHolds,
  clausesHolding,
  isListed,
  lineHolds,
  partsOf,
} from '../../meaning/decision/evaluate.js';
import {
  exampleInWords,
  limitOf,
  phrasesOf,
  quotedLine,
  sentenceOf,
} from '../../meaning/decision/phrases.js';
import { asExample, type Request } from '../../meaning/decision/request.js';
import { attributesOf, isTemplate, type Line } from '../../meaning/policy.js';
import type { Span } from '../../syntax/rego/tree.js';
import { titleOfMember, type ReadMember } from '../../workspace/members.js';
import type { ExpectationEntry } from './entries.js';

const whichPolicy = (member: ReadMember): string => `"${titleOfMember(member)}" (${nameOf(member.address)})`;

function ruleThatMatches(
  { policy }: ReadMember,
  request: Request,
  modal: string,
): { span?: Span; sentence: string } {
  const holding = clausesHolding(policy, request);
  const phrases = phrasesOf(
    holding.flatMap(({ lines }) => lines),
    policy.applications,
    policy.restricts ? 'or' : 'and',
  );
  return {
    span: holding.find(({ role }) => role === 'ruleset')?.rule.head,
    sentence: sentenceOf(phrases, modal),
  };
}

/** For a `deny` that a policy grants. */
export function granted(
  { statements }: ExpectationEntry,
  member: ReadMember,
  request: Request,
): { span?: Span; words: Sentences } {
  const { span, sentence } = ruleThatMatches(member, request, 'can');
  const mentioned = new Set(comparisonsOf(member.policy).flatMap(attributesOf).map(keyOfAttribute));
  // People expect that saying "department: external" sets contractors apart. Only a rule can.
  const ignored = statements
    .filter((one) => one.subject !== 'application' && !mentioned.has(keyOfAttribute(one)))
    .map(({ name }) => name);
  const surprise =
    ignored.length > 0
      ? ` No rule of that policy mentions ${joined([...new Set(ignored)], 'or')}, so ${ignored.length > 1 ? 'they make' : 'it makes'} no difference.`
      : '';
  return {
    span,
    words: {
      lead: `The policy ${whichPolicy(member)} grants it: ${sentence}.${surprise}`,
      example: `For example, ${exampleInWords(asExample(request), 'can')}.`,
    },
  };
}

/** For an `allow` that a Restrict policy overrides. */
export function restricted(member: ReadMember, request: Request): Sentences {
  const { sentence } = ruleThatMatches(member, request, 'cannot');
  return {
    lead: `The Restrict policy ${whichPolicy(member)} forbids it: ${sentence}.`,
    example: refusedExample(request),
  };
}

const refusedExample = (request: Request): string =>
  `For example, ${exampleInWords(asExample(request), 'cannot')}.`;

/** The policy that comes nearest to granting a request, and its first line that does not hold. */
export interface NearMiss {
  member: ReadMember;
  distance: number;
  clause?: Clause;
  line?: Line;
}

export function nearestTo(request: Request, members: readonly ReadMember[]): NearMiss | undefined {
  // A rule for another template is far off, and an attribute that the request leaves open is hardly off at all.
  const distanceOf = (line: Line): number => {
    if (lineHolds(line, request) === true) return 0;
    if (line.type === 'comparison' && isTemplate(line.attribute)) return 100;
    return lineHolds(line, request, 'open') === false ? 10 : 1;
  };
  let nearest: NearMiss | undefined;
  for (const member of members) {
    const miss: NearMiss = { member, distance: isListed(member.policy, request) === true ? 0 : 10 };
    for (const part of partsOf(member.policy).filter(
      (clauses) => !clauses.some((clause) => clauseHolds(clause, request)),
    )) {
      const scored = part.map((clause) => ({
        clause,
        distance: clause.lines.reduce((sum, line) => sum + distanceOf(line), 0),
      }));
      const [best] = scored.sort((a, b) => a.distance - b.distance);
      miss.distance += best?.distance ?? Infinity;
      const [line] = best?.clause.lines.toSorted((a, b) => distanceOf(b) - distanceOf(a)) ?? [];
      if (line && (!miss.line || distanceOf(line) > distanceOf(miss.line))) {
        miss.clause = best?.clause;
        miss.line = line;
      }
    }
    if (miss.distance < (nearest?.distance ?? Infinity)) nearest = miss;
  }
  return nearest;
}

/** For an `allow` that no policy grants. */
export function notGranted(
  { statements }: ExpectationEntry,
  miss: NearMiss | undefined,
  request: Request,
): Sentences {
  const example = refusedExample(request);
  if (!miss) return { lead: 'No Allow policy grants it.', example };
  const { member, clause, line } = miss;
  if (!clause || !line) {
    const limit = `in the application ${joined(member.policy.applications ?? [], 'or')}`;
    return {
      lead: `No policy grants it. The nearest is ${whichPolicy(member)},`,
      change: `but only ${limit}`,
      example,
    };
  }
  const stated = new Set(statements.map(keyOfAttribute));
  const sides = line.type === 'comparison' ? attributesOf(line) : [];
  const open = sides
    .filter((side) => side.subject !== 'action' && !stated.has(keyOfAttribute(side)))
    .map(({ name }) => name);
  const anything =
    open.length > 0
      ? ` The entry leaves ${joined([...new Set(open)], 'and')} open, so that may be anything.`
      : '';
  return {
    lead: `No policy grants it. The nearest is the rule "${clause.rule.name ?? clause.rule.symbol}" of ${whichPolicy(member)},`,
    change: `but only ${limitOf(line)}`,
    example: `Its line ${quotedLine(line)} fails.${anything} ${example}`,
  };
}
