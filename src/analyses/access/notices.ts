// Finds likely mistakes in an added or changed policy, whether or not anyone gains access: a rule that can
// never match, a CIDR range with host bits set, and a policy that gives everything to everyone.
import { distinctBy } from '../../base/collections.js';
import type { Problem } from '../../base/model/findings.js';
import { joinWithConjunction } from '../../base/words.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import {
  attributesOf,
  isAboutAction,
  templatesOf,
  valuesAllowedBy,
  type Line,
} from '../../meaning/policy.js';
import { hostBitProblems } from '../../meaning/ranges.js';
import type { Templates } from '../../meaning/templates.js';
import { allClauses, syntheticPolicy, type AccessPolicy, type Clause } from '../decision/access-policy.js';
import { SEVERAL_VALUES } from '../decision/readings.js';
import { listsTemplates } from '../decision/row-words.js';
import type { Question, Solver } from '../solver/solver.js';

export function findNotices(policy: AccessPolicy, solver: Solver, templates: Templates): Problem[] {
  const hostBits = allClauses(policy).flatMap(({ rule }) =>
    hostBitProblems(rule).map((problem) => ({ code: 'cidr-host-bits', ...problem })),
  );
  const deadRules = allClauses(policy).flatMap((clause) => neverMatches(clause, policy, solver));
  return [...deadRules, ...hostBits, ...openToEveryone(policy, templates)];
}

/**
 * A cheap test that spares most rules a solver search. Lines can be impossible to satisfy only if an
 * attribute appears twice, or if a list of values is empty.
 */
function mayContradict(ruleLines: readonly Line[]): boolean {
  const lines = distinctBy(ruleLines, ({ key }) => key).filter((line) => line.type === 'comparison');
  const names = lines.flatMap(attributesOf).map(keyOfAttribute);
  return (
    new Set(names).size < names.length || lines.some(({ other, values }) => !other && values.length === 0)
  );
}

/** Reports a rule whose lines contradict each other, or a ruleset that contradicts every group of its policy. */
function neverMatches(clause: Clause, { clauses: { group } }: AccessPolicy, solver: Solver): Problem[] {
  const groupsToCheck = clause.role === 'ruleset' ? group : [];
  const needsSearch =
    mayContradict(clause.lines) ||
    groupsToCheck.some(({ lines }) => mayContradict([...clause.lines, ...lines]));
  if (!needsSearch) return [];

  const given = (['identity', 'asset'] as const)
    .map((subject) => ({ subject, name: 'template', texts: templatesOf(clause, subject) }))
    .filter(({ texts }) => texts.length > 0);
  const ruleAlone = syntheticPolicy([clause]);
  const groups = syntheticPolicy(group);
  const canMatch = (question: Omit<Question, 'failing'>): boolean =>
    solver.multiValuedNeededToMatch(question) !== undefined;

  const contradictsItself = !canMatch({ given, matching: [ruleAlone] });
  const question = { given, matching: contradictsItself ? [ruleAlone] : [ruleAlone, groups] };
  if (!contradictsItself) {
    // If the groups match nobody, they get a notice of their own, and the ruleset is not to blame.
    const contradictsGroups =
      groupsToCheck.length > 0 && !canMatch(question) && canMatch({ matching: [groups] });
    if (!contradictsGroups) return [];
  }

  // `role == "a"` and `role == "b"` can both hold for a person with two roles. An empty list here means that the
  // templates already declare the attributes multi-valued, so the rule is fine.
  const needSeveralValues = solver.multiValuedNeededToMatch(question, SEVERAL_VALUES);
  if (needSeveralValues?.length === 0) return [];
  const unless = needSeveralValues
    ? `, unless ${joinWithConjunction(needSeveralValues, 'and')} can have several values`
    : '';
  const cause = contradictsItself
    ? 'its lines contradict each other'
    : "it contradicts each of the policy's groups";
  const message = `The rule "${clause.rule.name ?? clause.rule.symbol}" can never match${unless}: ${cause}. For "or", use "in" or a second rule.`;
  return [{ code: 'never-matches', message, span: clause.rule.head }];
}

function openToEveryone(
  { restricts, foreign, clauses: { group, ruleset, actions, condition } }: AccessPolicy,
  templates: Templates,
): Problem[] {
  const unlimitedGroup = group.find(({ lines }) => lines.every(listsTemplates));
  if (
    restricts ||
    foreign ||
    actions.length + condition.length > 0 ||
    (group.length > 0 && !unlimitedGroup)
  ) {
    return [];
  }

  return ruleset.flatMap((clause) => {
    const assets = templatesOf(clause, 'asset');
    const knownActions = [...((assets.length > 0 && templates.lookUp('asset', assets)?.actions) || [])];
    const listsEveryAction = (line: Line): boolean =>
      isAboutAction(line) &&
      knownActions.length > 0 &&
      knownActions.every((action) => valuesAllowedBy(line)?.some(({ value }) => value === action));
    if (!clause.lines.every((line) => listsTemplates(line) || listsEveryAction(line))) return [];
    const identities = templatesOf(unlimitedGroup ?? clause, 'identity');
    const who =
      identities.length > 0 ? `everyone among the ${joinWithConjunction(identities, 'and')}` : 'everyone';
    const message = `This policy gives ${who} every action on every asset${assets.length > 0 ? ` of ${joinWithConjunction(assets, 'and')}` : ''}. Check that this is meant.`;
    return { code: 'open-to-everyone', message, span: clause.rule.head };
  });
}
