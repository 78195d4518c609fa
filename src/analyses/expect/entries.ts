// Reads one expectations file. An entry that could prove nothing is refused, not passed. A test holds
// expectations.schema.json to this.
import { adviceOn } from '../../base/typos.js';
import { APPLICATION, SOURCE_IP, type AttributeName } from '../../meaning/decision/request.js';
import { isNumeral, rangeOf, type Given } from '../../solver/given.js';
import { readYaml, Refusal, type YamlNode } from './yaml.js';

/** A name or value as it was written, and where. */
export interface Word {
  text: string;
  offset: number;
}

export interface Statement extends Given {
  offset: number;
  words: Word[];
}

export interface ExpectationEntry {
  name: string;
  offset: number;
  statements: Statement[];
  allow: Word[];
  deny: Word[] | 'all';
  targets?: Word[];
}

export const ENTRY_KEYS = [
  'name',
  'identity',
  'asset',
  'requestParams',
  'sourceIp',
  'application',
  'allow',
  'deny',
  'targets',
];
const SUBJECTS = ['identity', 'asset', 'requestParams'] as const;

type MapNode = Extract<YamlNode, { type: 'map' }>;

export function readExpectations(text: string): { entries: ExpectationEntry[]; refusals: Refusal[] } {
  const refusals: Refusal[] = [];
  const attempt = <Result>(read: () => Result[]): Result[] => {
    try {
      return read();
    } catch (error) {
      // A bracket nested thousands deep overflows the library's stack.
      if (!(error instanceof Refusal || error instanceof RangeError)) throw error;
      refusals.push(
        error instanceof Refusal ? error : new Refusal('This file is nested too deeply. Flatten it.', 0),
      );
      return [];
    }
  };
  const entries = attempt(() => listIn(readYaml(text))).flatMap((node) => attempt(() => [entryOf(node)]));
  return { entries, refusals };
}

function listIn(root: YamlNode | undefined): YamlNode[] {
  const list =
    root?.type === 'map'
      ? mapOf(root, 'the file', ['expectations']).members.get('expectations')?.value
      : undefined;
  if (list?.type === 'list' && list.items.length > 0) return list.items;
  throw new Refusal(
    'This file has no entries. Start it with "expectations:", and list each below as "- name: …".',
    (list ?? root)?.offset ?? 0,
  );
}

function mapOf(node: YamlNode, title: string, keys?: readonly string[]): MapNode {
  if (node.type !== 'map') {
    throw new Refusal(
      `Expected ${title} to be a mapping, such as { ${keys?.[0] ?? 'template'}: … }.`,
      node.offset,
    );
  }
  for (const [key, { offset }] of node.members) {
    if (!keys || keys.includes(key)) continue;
    const advice = /^actions?$/.test(key)
      ? ' List actions under "allow" or "deny".'
      : adviceOn(key, keys).advice;
    throw new Refusal(`"${key}" is not a key of ${title}.${advice}`, offset);
  }
  return node;
}

function entryOf(node: YamlNode): ExpectationEntry {
  const { members, offset } = mapOf(node, 'an entry', ENTRY_KEYS);
  const valueOf = (key: string): YamlNode | undefined => members.get(key)?.value;
  const name = valueOf('name');
  if (name?.type !== 'text' || name.text.trim() === '') {
    throw new Refusal('This entry needs a name that says what it expects.', name?.offset ?? offset);
  }

  const [allowed, denied, targets] = ['allow', 'deny', 'targets'].map((key) => {
    const value = valueOf(key);
    return value && wordsOf(value, key);
  });
  if (!allowed && !denied) {
    throw new Refusal(
      'This entry has no "allow" or "deny", so it checks nothing. List the actions under one of them.',
      offset,
    );
  }
  const deniesAll = valueOf('deny')?.type === 'text' && denied?.[0]?.text === 'all';
  const wildcard = [...(allowed ?? []), ...(deniesAll ? [] : (denied ?? []))].find(
    ({ text }) => text === 'all' || text === '*',
  );
  if (wildcard) {
    throw new Refusal(
      `"${wildcard.text}" would be taken for one action's name. Write "deny: all", or name the actions.`,
      wildcard.offset,
    );
  }
  const both = allowed?.find(({ text }) => deniesAll || denied?.some((other) => other.text === text));
  if (both) throw new Refusal(`"${both.text}" is both allowed and denied. Keep one.`, both.offset);

  const statements = SUBJECTS.flatMap((subject) => {
    const value = valueOf(subject);
    return [...(value ? mapOf(value, `"${subject}"`).members : [])].map(([key, member]) =>
      statementOf({ subject, name: key }, member.value, member.offset),
    );
  });
  for (const [key, about] of [
    ['sourceIp', SOURCE_IP],
    ['application', APPLICATION],
  ] as const) {
    const member = members.get(key);
    if (member) statements.push(statementOf(about, member.value, member.offset, key));
  }
  return {
    name: name.text.trim(),
    offset,
    statements,
    allow: allowed ?? [],
    deny: deniesAll ? 'all' : (denied ?? []),
    targets,
  };
}

function wordsOf(node: YamlNode, title: string): Word[] {
  const items = node.type === 'list' ? node.items : [node];
  if (items.length === 0) {
    throw new Refusal(
      `The list for "${title}" is empty, so no request fits it. Give a value, or leave it out.`,
      node.offset,
    );
  }
  return items.map((item) => {
    if (item.type !== 'text') {
      throw new Refusal(`Expected "${title}" to be a value, or a list of values.`, item.offset);
    }
    if (item.isEmpty) throw new Refusal(`"${title}" has no value. Give one, or leave it out.`, item.offset);
    return { text: item.text, offset: item.offset };
  });
}

function statementOf(about: AttributeName, node: YamlNode, offset: number, title = about.name): Statement {
  const canBeNumber = title === about.name && about.subject !== 'env' && about.name !== 'template';
  const forms =
    node.type === 'map'
      ? mapOf(node, `"${title}"`, canBeNumber ? ['not', 'min', 'max'] : ['not']).members
      : undefined;
  const denied = forms?.get('not')?.value;
  if (denied && forms?.size !== 1) {
    throw new Refusal(
      '"not" stands alone. For the values outside a range, write { not: { min, max } }.',
      node.offset,
    );
  }
  const inner = denied ?? node;
  const statement = { ...about, offset, negated: denied !== undefined };
  if (inner.type === 'map' && canBeNumber) {
    return { ...statement, ...boundsOf(mapOf(inner, `"${title}"`, ['min', 'max']), title), words: [] };
  }

  const words = wordsOf(inner, title);
  const wrong = about.subject === 'env' && words.find(({ text }) => !rangeOf(text));
  if (wrong) {
    throw new Refusal(
      `"${wrong.text}" is not an address or a CIDR range, such as 192.0.2.0/24.`,
      wrong.offset,
    );
  }
  return { ...statement, texts: words.map(({ text }) => text), words };
}

function boundsOf({ members, offset }: MapNode, title: string): Pick<Given, 'min' | 'max'> {
  const [min, max] = ['min', 'max'].map((key) => {
    const value = members.get(key)?.value;
    if (!value || (value.type === 'text' && isNumeral(value.text))) return value && Number(value.text);
    throw new Refusal(
      `Expected "${key}" to be a number, with a point for decimals and no other separator.`,
      value.offset,
    );
  });
  if (min === undefined && max === undefined) {
    throw new Refusal(`"${title}" has no value. Give one, or leave it out.`, offset);
  }
  if (min !== undefined && max !== undefined && min > max) {
    throw new Refusal('"min" is above "max", so no request fits. Swap them.', offset);
  }
  return { min, max };
}
