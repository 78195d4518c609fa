// Reads one expectations file. An entry that could prove nothing is refused, not passed. A test holds
// expectations.schema.json to this.
import type { Waiver } from '../../base/model/expectations.js';
import { APPLICATION, SOURCE_IP } from '../decision/request.js';
import { mapOf, statementOf, wordsOf, type Statement, type Word } from './values.js';
import { readYaml, Refusal, type YamlNode } from './yaml.js';

export interface ExpectationEntry {
  name: string;
  offset: number;
  statements: Statement[];
  allow: Word[];
  deny: Word[] | 'all';
  targets?: Word[];
  waived?: Waiver;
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
  'waived',
];
const SUBJECTS = ['identity', 'asset', 'requestParams'] as const;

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
      ? mapOf(root, 'the file', ['expectations', 'definitions']).members.get('expectations')?.value
      : undefined;
  if (list?.type === 'list' && list.items.length > 0) return list.items;
  throw new Refusal(
    'This file has no entries. Start it with "expectations:", and list each below as "- name: …".',
    (list ?? root)?.offset ?? 0,
  );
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
    waived: waiverOf(valueOf('waived')),
  };
}

function waiverOf(node: YamlNode | undefined): Waiver | undefined {
  if (!node) return undefined;
  const { members, offset } = mapOf(node, '"waived"', ['reason', 'until']);
  const [reason, until] = ['reason', 'until'].map((key) => {
    const value = members.get(key)?.value;
    return value?.type === 'text' ? value.text.trim() : '';
  });
  if (!reason || !until) {
    throw new Refusal('A waiver needs both a "reason" and an "until". Say why, and until which day.', offset);
  }
  // A day that does not exist, such as 2027-02-30, comes back as another.
  if (!/^\d{4}-\d\d-\d\d$/.test(until) || new Date(until).toJSON()?.slice(0, 10) !== until) {
    throw new Refusal(
      `"${until}" is not a day. Write it like 2027-03-31.`,
      members.get('until')?.offset ?? offset,
    );
  }
  return { reason, until };
}
