// Writes two policies' rules so that they differ only where an import would change something.
import { compareText, groupBy } from '../../base/collections.js';
import { keyOfRule, type Line, type Rule } from '../../meaning/policy.js';
import { textOfMember } from '../../syntax/value.js';
import { asYaml, fieldsOf, type Data } from './fields.js';

/** Past this many rules on each side, an edited rule is shown as one removed and one added. */
const MOST_PAIRED = 200;

export function asMetadata(fields: ReadonlyMap<string, Data>): string[] {
  return fields.size === 0
    ? []
    : [
        '# METADATA',
        ...asYaml(new Map([['custom', new Map([['plainid', new Map(fields)]])]])).map((line) => `# ${line}`),
      ];
}

const idOf = ({ metadata }: Rule): string | undefined => textOfMember(metadata?.fields, 'id');

/** @param byName blocks are matched by name, so names and descriptions count */
export function writeRules(
  deployed: readonly Rule[],
  proposed: readonly Rule[],
  byName: boolean,
): [string[], string[]] {
  const partners = pair(deployed, proposed, byName);
  const paired = new Set(partners.values());
  // Conditions of one name are alternatives, and of different names perhaps not, so how they are grouped counts.
  const conditions = [...partners].filter(([{ role }]) => role === 'condition');
  const distinct = (nameOf: (pair: [Rule, Rule]) => unknown): number => new Set(conditions.map(nameOf)).size;
  const together = distinct(([ours, theirs]) => JSON.stringify([ours.name, theirs.name]));
  const groupedAlike =
    distinct(([ours]) => ours.name) === together && distinct(([, theirs]) => theirs.name) === together;
  const showsNames = (rule: Rule): boolean => byName || (rule.role === 'condition' && !groupedAlike);

  const before: string[] = [];
  const after: string[] = [];
  for (const ours of proposed) {
    const theirs = partners.get(ours);
    const their = fieldsOf(theirs?.metadata?.fields, false);
    const our = fieldsOf(ours.metadata?.fields, false);
    const noise = [
      ...(their.has('id') && our.has('id') ? [] : ['id']),
      ...(showsNames(ours) ? [] : ['name']),
      ...(byName && our.has('description') ? [] : ['description']),
    ];
    for (const key of noise) {
      const value = our.get(key);
      if (value === undefined) their.delete(key);
      else their.set(key, value);
    }
    after.push(write(our, ours.signature, ours.lines));
    if (theirs) {
      const isAlike = theirs.symbol === ours.symbol && (ours.role ?? theirs.subjects === ours.subjects);
      const signature = isAlike && theirs.signature && ours.signature ? ours.signature : theirs.signature;
      before.push(write(their, signature, inOrderOf(ours.lines, theirs.lines)));
    }
  }
  for (const theirs of deployed.filter((rule) => !paired.has(rule))) {
    const fields = fieldsOf(theirs.metadata?.fields, false);
    for (const key of ['id', 'description']) fields.delete(key);
    before.push(write(fields, theirs.signature, theirs.lines));
  }
  return [before, after];
}

/** Each proposed rule with the deployed one that is the same, or failing that, the nearest of its kind. */
function pair(deployed: readonly Rule[], proposed: readonly Rule[], byName: boolean): Map<Rule, Rule> {
  const partners = new Map<Rule, Rule>();
  const free = new Set(deployed);
  const nameOf = (rule: Rule): string => (byName || rule.role === 'condition' ? (rule.name ?? '') : '');
  const keys: ((rule: Rule) => string)[] = [
    (rule) => `${idOf(rule) ?? ''} ${nameOf(rule)} ${keyOfRule(rule)}`,
    (rule) => `${idOf(rule) ?? ''} ${keyOfRule(rule)}`,
    (rule) => `${nameOf(rule)} ${keyOfRule(rule)}`,
    keyOfRule,
  ];
  for (const keyOf of keys) {
    const alike = groupBy(free, keyOf);
    for (const ours of proposed.filter((rule) => !partners.has(rule))) {
      const theirs = alike.get(keyOf(ours))?.shift();
      if (theirs && free.delete(theirs)) partners.set(ours, theirs);
    }
  }
  for (const ours of free.size > MOST_PAIRED ? [] : proposed.filter((rule) => !partners.has(rule))) {
    const own = new Set(ours.lines.map(({ key }) => key));
    const likeness = (rule: Rule): number =>
      rule.lines.filter(({ key }) => own.has(key)).length + Number(rule.name === ours.name);
    const [theirs] = [...free]
      .filter(({ symbol }) => symbol === ours.symbol)
      .sort((a, b) => likeness(b) - likeness(a));
    if (theirs && free.delete(theirs)) partners.set(ours, theirs);
  }
  return partners;
}

/** The deployed lines, with those that are also proposed in the proposed order and spelling. */
function inOrderOf(ours: readonly Line[], theirs: readonly Line[]): Line[] {
  const ourKeys = new Set(ours.map(({ key }) => key));
  const theirKeys = new Set(theirs.map(({ key }) => key));
  const shared = ours.filter(({ key }) => theirKeys.has(key)).reverse();
  const lines = theirs.flatMap((line) => (ourKeys.has(line.key) ? (shared.pop() ?? []) : line));
  return [...lines, ...shared.reverse()];
}

function write(fields: ReadonlyMap<string, Data>, signature: string, lines: readonly Line[]): string {
  const metadata = asMetadata(
    new Map([...fields].sort(([a], [b]) => Number(b === 'kind') - Number(a === 'kind') || compareText(a, b))),
  );
  const body =
    signature === ''
      ? lines.map(({ text }) => text)
      : [`${signature} {`, ...lines.map(({ text }) => `\t${text}`), '}'];
  return [...metadata, ...body].join('\n');
}
