// Prints the rules of a deployed and a proposed policy so that the two texts differ only where an import
// would change something. Differences that do not matter are removed by giving the deployed rule the proposed
// rule's spelling.
import { compareText, groupBy } from '../../base/collections.js';
import { keyOfRule, type Line, type Rule } from '../../meaning/policy.js';
import { textOfMember } from '../../syntax/value.js';
import { asYaml, normaliseFields, type FieldData } from './fields.js';

/**
 * Pairing by similarity takes quadratic time. With more unpaired deployed rules than this it is skipped, and
 * an edited rule shows as one removed and one added.
 */
const MAX_RULES_PAIRED_BY_SIMILARITY = 200;

export function asMetadata(fields: ReadonlyMap<string, FieldData>): string[] {
  return fields.size === 0
    ? []
    : [
        '# METADATA',
        ...asYaml(new Map([['custom', new Map([['plainid', new Map(fields)]])]])).map((line) => `# ${line}`),
      ];
}

const idOf = ({ metadata }: Rule): string | undefined => textOfMember(metadata?.fields, 'id');

/**
 * Returns the printed rules of the deployed policy, and those of the proposed policy.
 *
 * @param byName PlainID matches building blocks by name, so a changed name or description is a change
 */
export function normaliseRules(
  deployed: readonly Rule[],
  proposed: readonly Rule[],
  byName: boolean,
): [string[], string[]] {
  const partners = pairRules(deployed, proposed, byName);
  const paired = new Set(partners.values());
  // Conditions that share a name are alternatives, while conditions with different names may all have to
  // hold. So renaming conditions is a change if it alters which of them share a name.
  const conditions = [...partners].filter(([{ role }]) => role === 'condition');
  const countDistinct = (nameOf: (pair: [Rule, Rule]) => unknown): number =>
    new Set(conditions.map(nameOf)).size;
  const namePairCount = countDistinct(([proposedRule, deployedRule]) =>
    JSON.stringify([proposedRule.name, deployedRule.name]),
  );
  const groupedAlike =
    countDistinct(([proposedRule]) => proposedRule.name) === namePairCount &&
    countDistinct(([, deployedRule]) => deployedRule.name) === namePairCount;
  const nameMatters = (rule: Rule): boolean => byName || (rule.role === 'condition' && !groupedAlike);

  const before: string[] = [];
  const after: string[] = [];
  for (const proposedRule of proposed) {
    const deployedRule = partners.get(proposedRule);
    const deployedFields = normaliseFields(deployedRule?.metadata?.fields, false);
    const proposedFields = normaliseFields(proposedRule.metadata?.fields, false);
    const ignoredKeys = [
      ...(deployedFields.has('id') && proposedFields.has('id') ? [] : ['id']),
      ...(nameMatters(proposedRule) ? [] : ['name']),
      ...(byName && proposedFields.has('description') ? [] : ['description']),
    ];
    for (const key of ignoredKeys) {
      const value = proposedFields.get(key);
      if (value === undefined) deployedFields.delete(key);
      else deployedFields.set(key, value);
    }
    after.push(printRule(proposedFields, proposedRule.signature, proposedRule.lines));
    if (deployedRule) {
      const hasSameHead =
        deployedRule.symbol === proposedRule.symbol &&
        (proposedRule.role ?? deployedRule.subjects === proposedRule.subjects);
      const signature =
        hasSameHead && deployedRule.signature && proposedRule.signature
          ? proposedRule.signature
          : deployedRule.signature;
      before.push(printRule(deployedFields, signature, inOrderOf(proposedRule.lines, deployedRule.lines)));
    }
  }
  for (const deployedRule of deployed.filter((rule) => !paired.has(rule))) {
    const fields = normaliseFields(deployedRule.metadata?.fields, false);
    for (const key of ['id', 'description']) fields.delete(key);
    before.push(printRule(fields, deployedRule.signature, deployedRule.lines));
  }
  return [before, after];
}

/**
 * Maps each proposed rule to an equal deployed rule, or else to the most similar one with the same Rego name.
 */
function pairRules(deployed: readonly Rule[], proposed: readonly Rule[], byName: boolean): Map<Rule, Rule> {
  const partners = new Map<Rule, Rule>();
  const unpaired = new Set(deployed);
  const nameOf = (rule: Rule): string => (byName || rule.role === 'condition' ? (rule.name ?? '') : '');
  const keysStrictestFirst: ((rule: Rule) => string)[] = [
    (rule) => `${idOf(rule) ?? ''} ${nameOf(rule)} ${keyOfRule(rule)}`,
    (rule) => `${idOf(rule) ?? ''} ${keyOfRule(rule)}`,
    (rule) => `${nameOf(rule)} ${keyOfRule(rule)}`,
    keyOfRule,
  ];
  for (const keyOf of keysStrictestFirst) {
    const rulesByKey = groupBy(unpaired, keyOf);
    for (const proposedRule of proposed.filter((rule) => !partners.has(rule))) {
      const deployedRule = rulesByKey.get(keyOf(proposedRule))?.shift();
      if (deployedRule && unpaired.delete(deployedRule)) partners.set(proposedRule, deployedRule);
    }
  }
  for (const proposedRule of unpaired.size > MAX_RULES_PAIRED_BY_SIMILARITY
    ? []
    : proposed.filter((rule) => !partners.has(rule))) {
    const proposedKeys = new Set(proposedRule.lines.map(({ key }) => key));
    const similarity = (rule: Rule): number =>
      rule.lines.filter(({ key }) => proposedKeys.has(key)).length + Number(rule.name === proposedRule.name);
    const [deployedRule] = [...unpaired]
      .filter(({ symbol }) => symbol === proposedRule.symbol)
      .sort((a, b) => similarity(b) - similarity(a));
    if (deployedRule && unpaired.delete(deployedRule)) partners.set(proposedRule, deployedRule);
  }
  return partners;
}

/** Returns the deployed lines. Those that the proposed rule has too take its order and spelling. */
function inOrderOf(proposed: readonly Line[], deployed: readonly Line[]): Line[] {
  const proposedKeys = new Set(proposed.map(({ key }) => key));
  const deployedKeys = new Set(deployed.map(({ key }) => key));
  const shared = proposed.filter(({ key }) => deployedKeys.has(key)).reverse();
  const lines = deployed.flatMap((line) => (proposedKeys.has(line.key) ? (shared.pop() ?? []) : line));
  return [...lines, ...shared.reverse()];
}

function printRule(
  fields: ReadonlyMap<string, FieldData>,
  signature: string,
  lines: readonly Line[],
): string {
  const metadata = asMetadata(
    new Map([...fields].sort(([a], [b]) => Number(b === 'kind') - Number(a === 'kind') || compareText(a, b))),
  );
  const body =
    signature === ''
      ? lines.map(({ text }) => text)
      : [`${signature} {`, ...lines.map(({ text }) => `\t${text}`), '}'];
  return [...metadata, ...body].join('\n');
}
