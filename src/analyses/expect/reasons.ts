// Why an example breaks an expectation.
import type { Sentences } from '../../base/model/expectations.js';
import { named, say, type Phrase } from '../../base/phrase.js';
import { sentenceOfRow } from '../../base/rows.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { attributesOf, isTemplate, type Line, type Role } from '../../meaning/policy.js';
import type { Span } from '../../syntax/rego/tree.js';
import { comparisonsOf, withClauses, type AccessPolicy, type Clause } from '../decision/access-policy.js';
import { clauseHolds, isListed, lineHolds, partsOf } from '../decision/evaluate.js';
import { statedIn, type Given } from '../decision/given.js';
import { exampleInWords, inApplications, limitOf, namesListed, quotedLine } from '../decision/phrases.js';
import { asExample, type Request } from '../decision/request.js';
import { grantOf, NO_MARKS, rowsOfGrant } from '../decision/row-words.js';
import { titleWithPlace, type ReadMember } from '../workspace/members.js';
import type { Version } from '../workspace/slots.js';

function ruleThatMatches(
  policy: AccessPolicy,
  request: Request,
  modal: string,
): { span?: Span; sentence: Phrase } {
  const holding = partsOf(policy).flatMap(
    (part) => part.find((clause) => clauseHolds(clause, request)) ?? [],
  );
  const only = (role: Role): Clause[] => holding.filter((clause) => clause.role === role);
  const matched = withClauses(policy, {
    group: only('group'),
    ruleset: only('ruleset'),
    actions: only('actions'),
    condition: only('condition'),
  });
  return {
    span: only('ruleset')[0]?.rule.head,
    sentence: rowsOfGrant(grantOf([matched]), { ...NO_MARKS, isPartial: policy.restricts }).map((row) =>
      sentenceOfRow(row, modal),
    ),
  };
}

/** For a `deny` that a policy grants. */
export function granted(
  given: readonly Given[],
  member: ReadMember,
  request: Request,
): { span?: Span; words: Sentences } {
  const { span, sentence } = ruleThatMatches(member.policy, request, 'can');
  const mentioned = new Set(comparisonsOf(member.policy).flatMap(attributesOf).map(keyOfAttribute));
  const attributes = given.filter(({ subject }) => subject !== 'application' && subject !== 'action');
  const namesOf = (some: readonly Given[]): Phrase =>
    namesListed([...new Set(some.map(({ name }) => name))], 'or');
  const missing = attributes.filter((one) => !request.values.has(keyOfAttribute(one)));
  // People expect that saying "department: external" sets contractors apart. Only a rule can.
  const ignored = attributes.filter((one) => !mentioned.has(keyOfAttribute(one)) && !missing.includes(one));
  const surprise = say` No rule of that policy mentions ${namesOf(ignored)}, so ${ignored.length > 1 ? 'they make' : 'it makes'} no difference.`;
  return {
    span,
    words: {
      lead: say`The policy ${titleWithPlace(member)} grants it: ${sentence}${ignored.length > 0 ? surprise : ''}`,
      instance: say`For example, ${exampleInWords(asExample(request), 'can')}${missing.length > 0 ? say`, with no ${namesOf(missing)} at all` : ''}.`,
    },
  };
}

/** For an `allow` that a Restrict policy overrides, or that goes through an application without the asset type. */
export function restricted({ member, policy }: Version, request: Request): Sentences {
  const lead =
    member.type === 'export'
      ? say`The application ${named(member.exported.id)} (${member.address.path}) lacks the asset type, so no policy applies to it there.`
      : say`The Restrict policy ${titleWithPlace(member)} forbids it: ${ruleThatMatches(policy, request, 'cannot').sentence}`;
  return { lead, instance: refusedExample(request) };
}

const refusedExample = (request: Request): Phrase =>
  say`For example, ${exampleInWords(asExample(request), 'cannot')}.`;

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
export function notGranted(given: readonly Given[], miss: NearMiss | undefined, request: Request): Sentences {
  const instance = refusedExample(request);
  if (!miss) return { lead: 'No Allow policy grants it.', instance };
  const { member, clause, line } = miss;
  const onlyIf = (nearest: string, limit: Phrase): Phrase =>
    say`No policy grants it. The nearest is ${nearest}, ${{ style: 'new', text: say`but only ${limit}` }}.`;
  if (!clause || !line) {
    return {
      lead: onlyIf(titleWithPlace(member), inApplications(member.policy.applications ?? [])),
      instance,
    };
  }

  const stated = statedIn(given);
  const sides = line.type === 'comparison' ? attributesOf(line) : [];
  const open = [
    ...new Set(sides.filter((side) => !stated.has(keyOfAttribute(side))).map(({ name }) => name)),
  ];
  const anything =
    open.length > 0 ? say` The entry leaves ${namesListed(open, 'and')} open, so that may be anything.` : '';
  const rule = `the rule "${clause.rule.name ?? clause.rule.symbol}" of ${titleWithPlace(member)}`;
  return {
    lead: onlyIf(rule, limitOf(line)),
    instance: say`Its line ${quotedLine(line)} fails.${anything} ${instance}`,
  };
}
