// Explains, in sentences, why an example request breaks an expectation.
import type { FailureDescription } from '../../base/model/expectations.js';
import { named, say, type Phrase } from '../../base/phrase.js';
import { describeAccessRow } from '../../base/rows.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import { attributesOf, isTemplate, type Line, type Role } from '../../meaning/policy.js';
import type { Span } from '../../syntax/rego/tree.js';
import { comparisonsOf, withClauses, type AccessPolicy, type Clause } from '../decision/access-policy.js';
import { constrainedAttributeKeys, type RequestConstraint } from '../decision/constraints.js';
import { clauseHolds, coversApplication, lineHolds, requiredPolicyParts } from '../decision/evaluate.js';
import {
  exampleInWords,
  inApplications,
  describeAsLimit,
  listNames,
  quoteLine,
} from '../decision/phrases.js';
import { toExample, type Request } from '../decision/request.js';
import { combinedGrant, NO_MARKS, describeGrant } from '../decision/row-words.js';
import { titleWithPlace, type PolicyMember } from '../workspace/members.js';
import type { Version } from '../workspace/versions.js';

function describeMatchingRules(
  policy: AccessPolicy,
  request: Request,
  modal: string,
  applications = policy.applications,
): { span?: Span; sentence: Phrase } {
  const matchingClauses = requiredPolicyParts(policy).flatMap(
    (part) => part.find((clause) => clauseHolds(clause, request)) ?? [],
  );
  const withRole = (role: Role): Clause[] => matchingClauses.filter((clause) => clause.role === role);
  const matched = withClauses(
    policy,
    {
      group: withRole('group'),
      ruleset: withRole('ruleset'),
      actions: withRole('actions'),
      condition: withRole('condition'),
    },
    applications,
  );
  return {
    span: withRole('ruleset')[0]?.rule.head,
    sentence: describeGrant(combinedGrant([matched]), { ...NO_MARKS, isPartial: policy.restricts }).map(
      (row) => describeAccessRow(row, modal),
    ),
  };
}

/**
 * Explains a broken `deny`: this Allow policy grants the request.
 * @param applications those of the policy's applications through which the grant works
 */
export function explainGranted(
  given: readonly RequestConstraint[],
  member: PolicyMember,
  request: Request,
  applications: readonly string[] | undefined,
): { span?: Span; words: FailureDescription } {
  const { span, sentence } = describeMatchingRules(member.policy, request, 'can', applications);
  const mentioned = new Set(comparisonsOf(member.policy).flatMap(attributesOf).map(keyOfAttribute));
  const attributes = given.filter(({ subject }) => subject !== 'application' && subject !== 'action');
  const namesOf = (constraints: readonly RequestConstraint[]): Phrase =>
    listNames([...new Set(constraints.map(({ name }) => name))], 'or');
  const missing = attributes.filter((constraint) => !request.values.has(keyOfAttribute(constraint)));
  // Users often expect `department: external` in an entry to set contractors apart. It does so only if a rule
  // tests that attribute, so point out the stated attributes that the policy ignores.
  const ignored = attributes.filter(
    (constraint) => !mentioned.has(keyOfAttribute(constraint)) && !missing.includes(constraint),
  );
  const ignoredRemark = say` No rule of that policy mentions ${namesOf(ignored)}, so ${ignored.length > 1 ? 'they make' : 'it makes'} no difference.`;
  return {
    span,
    words: {
      lead: say`The policy ${titleWithPlace(member)} grants it: ${sentence}${ignored.length > 0 ? ignoredRemark : ''}`,
      instance: say`For example, ${exampleInWords(toExample(request), 'can')}${missing.length > 0 ? say`, with no ${namesOf(missing)} at all` : ''}.`,
    },
  };
}

/**
 * Explains a broken `allow`: a Restrict policy forbids the request, or its application lacks the asset type.
 */
export function explainRestricted(
  { member, policy }: Version,
  request: Request,
): { span?: Span; words: FailureDescription } {
  const { span, sentence } = describeMatchingRules(policy, request, 'cannot');
  const lead =
    member.type === 'export'
      ? say`The application ${named(member.exported.id)} (${member.address.path}) lacks the asset type, so no policy applies to it there.`
      : say`The Restrict policy ${titleWithPlace(member)} forbids it: ${sentence}`;
  return { span, words: { lead, instance: refusedExample(request) } };
}

const refusedExample = (request: Request): Phrase =>
  say`For example, ${exampleInWords(toExample(request), 'cannot')}.`;

/** The Allow policy that comes closest to granting a request, with the failing line that is furthest off. */
export interface NearMiss {
  member: PolicyMember;
  distance: number;
  clause?: Clause;
  line?: Line;
}

export function findNearestMiss(request: Request, members: readonly PolicyMember[]): NearMiss | undefined {
  // A failing line counts most if it asks for another template, and least if it only tests an attribute that
  // the request does not have.
  const distanceOf = (line: Line): number => {
    if (lineHolds(line, request) === true) return 0;
    if (line.type === 'comparison' && isTemplate(line.attribute)) return 100;
    return lineHolds(line, request, 'open') === false ? 10 : 1;
  };
  let nearest: NearMiss | undefined;
  for (const member of members) {
    const miss: NearMiss = { member, distance: coversApplication(member.policy, request) === true ? 0 : 10 };
    for (const part of requiredPolicyParts(member.policy).filter(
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

/** Explains a broken `allow`: no policy grants the request. */
export function explainNotGranted(
  given: readonly RequestConstraint[],
  miss: NearMiss | undefined,
  request: Request,
): FailureDescription {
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

  const stated = constrainedAttributeKeys(given);
  const sides = line.type === 'comparison' ? attributesOf(line) : [];
  const unstated = [
    ...new Set(sides.filter((side) => !stated.has(keyOfAttribute(side))).map(({ name }) => name)),
  ];
  const unstatedRemark =
    unstated.length > 0
      ? say` The entry leaves ${listNames(unstated, 'and')} open, so that may be anything.`
      : '';
  const rule = `the rule "${clause.rule.name ?? clause.rule.symbol}" of ${titleWithPlace(member)}`;
  return {
    lead: onlyIf(rule, describeAsLimit(line)),
    instance: say`Its line ${quoteLine(line)} fails.${unstatedRemark} ${instance}`,
  };
}
