// What is odd in a policy that was added or changed, whoever gains.
import { distinctBy } from '../../base/collections.js';
import type { Problem } from '../../base/model/findings.js';
import { joined } from '../../base/words.js';
import { keyOfAttribute } from '../../meaning/comparisons.js';
import {
  attributesOf,
  isAboutAction,
  templatesOf,
  valuesAllowedBy,
  type Line,
} from '../../meaning/policy.js';
import { hostBitsIn } from '../../meaning/ranges.js';
import type { Templates } from '../../meaning/templates.js';
import { allClauses, policyOfRules, type AccessPolicy, type Clause } from '../decision/access-policy.js';
import { SEVERAL_VALUES } from '../decision/readings.js';
import { listsTemplates } from '../decision/row-words.js';
import type { Question, Solver } from '../solver/solver.js';

export function noticesOn(policy: AccessPolicy, solver: Solver, templates: Templates): Problem[] {
  const hostBits = allClauses(policy).flatMap(({ rule }) =>
    hostBitsIn(rule).map((flaw) => ({ code: 'cidr-host-bits', ...flaw })),
  );
  const dead = allClauses(policy).flatMap((clause) => neverMatches(clause, policy, solver));
  return [...dead, ...hostBits, ...openToEveryone(policy, templates)];
}

/** Lines can contradict each other only where an attribute comes up twice. Most rules need no search for that reason. */
function mayContradict(all: readonly Line[]): boolean {
  const lines = distinctBy(all, ({ key }) => key).filter((line) => line.type === 'comparison');
  const names = lines.flatMap(attributesOf).map(keyOfAttribute);
  return (
    new Set(names).size < names.length || lines.some(({ other, values }) => !other && values.length === 0)
  );
}

function neverMatches(clause: Clause, { clauses: { group } }: AccessPolicy, solver: Solver): Problem[] {
  if (
    ![{ lines: [] }, ...(clause.role === 'ruleset' ? group : [])].some(({ lines }) =>
      mayContradict([...clause.lines, ...lines]),
    )
  ) {
    return [];
  }
  const given = (['identity', 'asset'] as const)
    .map((subject) => ({ subject, name: 'template', texts: templatesOf(clause, subject) }))
    .filter(({ texts }) => texts.length > 0);
  const own = policyOfRules([clause]);
  const groups = policyOfRules(group);
  const canMatch = (question: Omit<Question, 'failing'>): boolean =>
    solver.needsToMatch(question) !== undefined;

  const isAlone = !canMatch({ given, matching: [own] });
  const question = { given, matching: isAlone ? [own] : [own, groups] };
  // Groups that match nobody have a notice of their own.
  if (
    !isAlone &&
    (clause.role !== 'ruleset' ||
      group.length === 0 ||
      canMatch(question) ||
      !canMatch({ matching: [groups] }))
  ) {
    return [];
  }

  const several = solver.needsToMatch(question, SEVERAL_VALUES);
  if (several?.length === 0) return [];
  const unless = several ? `, unless ${joined(several, 'and')} can have several values` : '';
  const cause = isAlone ? 'its lines contradict each other' : "it contradicts each of the policy's groups";
  const message = `The rule "${clause.rule.name ?? clause.rule.symbol}" can never match${unless}: ${cause}. For "or", use "in" or a second rule.`;
  return [{ code: 'never-matches', message, span: clause.rule.head }];
}

function openToEveryone(
  { restricts, foreign, clauses: { group, ruleset, actions, condition } }: AccessPolicy,
  templates: Templates,
): Problem[] {
  const everyone = group.find(({ lines }) => lines.every(listsTemplates));
  if (restricts || foreign || actions.length + condition.length > 0 || (group.length > 0 && !everyone)) {
    return [];
  }

  return ruleset.flatMap((clause) => {
    const assets = templatesOf(clause, 'asset');
    const known = [...((assets.length > 0 && templates.named('asset', assets)?.actions) || [])];
    const listsAll = (line: Line): boolean =>
      isAboutAction(line) &&
      known.length > 0 &&
      known.every((action) => valuesAllowedBy(line)?.some(({ value }) => value === action));
    if (!clause.lines.every((line) => listsTemplates(line) || listsAll(line))) return [];
    const identities = templatesOf(everyone ?? clause, 'identity');
    const who = identities.length > 0 ? `everyone among the ${joined(identities, 'and')}` : 'everyone';
    const message = `This policy gives ${who} every action on every asset${assets.length > 0 ? ` of ${joined(assets, 'and')}` : ''}. Check that this is meant.`;
    return { code: 'open-to-everyone', message, span: clause.rule.head };
  });
}
