// What is odd in a policy that was added or changed, whoever gains.
import type { Problem } from '../base/model.js';
import { joined } from '../base/words.js';
import { isAboutAction, isTemplate, templatesOf, valuesAllowedBy, type Line } from '../meaning/policy.js';
import { hostBitsWarning } from '../meaning/ranges.js';
import { all, any, type Formula } from './facts.js';
import { allClauses, type AccessPolicy, type Clause } from './policy.js';
import { Inquiry, type Solver } from './question.js';
import { PLAIN, SEVERAL_VALUES, type Reading } from './readings.js';

export function noticesOn(policy: AccessPolicy, solver: Solver): Problem[] {
  const hostBits = allClauses(policy).flatMap(({ rule }) =>
    rule.ranges.flatMap(({ text, span }): Problem | [] => {
      const message = hostBitsWarning(text);
      return message === undefined ? [] : { code: 'cidr-host-bits', message, span };
    }),
  );
  const dead =
    solver.budget.within(() => allClauses(policy).flatMap((clause) => neverMatches(clause, policy, solver)))
      ?.result ?? [];
  return [...dead, ...hostBits, ...openToEveryone(policy, solver)];
}

function neverMatches(clause: Clause, { clauses: { group } }: AccessPolicy, solver: Solver): Problem[] {
  const given = (['identity', 'asset'] as const).map((subject) => ({
    subject,
    name: 'template',
    texts: templatesOf(clause, subject),
  }));
  const question = { matching: [], failing: [], given: given.filter(({ texts }) => texts.length > 0) };
  const inquiry = new Inquiry(question, solver);
  const stateOf = (reading: Reading, formula: Formula): ReturnType<Inquiry['put']>['state'] =>
    inquiry.put(reading, [], 'proof', formula).state;
  const groups = any(group.map((one) => solver.compiler.clause(one, PLAIN)));
  const own = solver.compiler.clause(clause, PLAIN);

  const isAlone = !stateOf(PLAIN, own);
  const needsGroup = clause.role === 'ruleset' && group.length > 0;
  const formula = isAlone ? own : all([own, groups]);
  if (!isAlone && (!needsGroup || stateOf(PLAIN, formula))) return [];
  // Groups that match nobody have a notice of their own.
  if (!isAlone && !new Inquiry({ matching: [], failing: [] }, solver).put(PLAIN, [], 'proof', groups).state) {
    return [];
  }

  const several = stateOf(SEVERAL_VALUES, formula)?.multiValued ?? [];
  const bounds = solver.boundsOf(question);
  if (several.length > 0 && several.every((field) => solver.definitionOf(field, bounds)?.isMultiValue)) {
    return [];
  }
  const unless =
    several.length > 0
      ? `, unless ${joined(
          several.map(({ name }) => name),
          'and',
        )} can have several values`
      : '';
  const cause = isAlone ? 'its lines contradict each other' : "it contradicts each of the policy's groups";
  const message = `The rule "${clause.rule.name ?? clause.rule.symbol}" can never match${unless}: ${cause}. For "or", use "in" or a second rule.`;
  return [{ code: 'never-matches', message, span: clause.rule.head }];
}

function openToEveryone(
  { restricts, foreign, clauses: { group, ruleset, actions, condition } }: AccessPolicy,
  { templates }: Solver,
): Problem[] {
  const namesTemplate = (line: Line): boolean =>
    line.type === 'comparison' && isTemplate(line.attribute) && valuesAllowedBy(line) !== undefined;
  const everyone = group.find(({ lines }) => lines.every(namesTemplate));
  if (restricts || foreign || actions.length + condition.length > 0 || (group.length > 0 && !everyone)) {
    return [];
  }

  return ruleset.flatMap((clause) => {
    const assets = templatesOf(clause, 'asset');
    const known = [...((assets.length > 0 && templates?.named('asset', assets)?.actions) || [])];
    const listsAll = (line: Line): boolean =>
      isAboutAction(line) &&
      known.length > 0 &&
      known.every((action) => valuesAllowedBy(line)?.some(({ value }) => value === action));
    if (!clause.lines.every((line) => namesTemplate(line) || listsAll(line))) return [];
    const identities = templatesOf(everyone ?? clause, 'identity');
    const who = identities.length > 0 ? `everyone among the ${joined(identities, 'and')}` : 'everyone';
    const message = `This policy gives ${who} every action on every asset${assets.length > 0 ? ` of ${joined(assets, 'and')}` : ''}. Check that this is meant.`;
    return { code: 'open-to-everyone', message, span: clause.rule.head };
  });
}
