// Parses one expectations file into entries. An entry that could prove nothing is an error, so that it cannot
// pass unnoticed. A test checks that expectations.schema.json agrees with this parser.
import type { Waiver } from '../../base/model/expectations.js';
import { APPLICATION, SOURCE_IP } from '../decision/request.js';
import { parseMap, parseStatement, parseWords, type Statement, type Word } from './values.js';
import { readYaml, ExpectationsSyntaxError, type YamlNode } from './yaml.js';

export interface ExpectationEntry {
  name: string;
  offset: number;
  /** What the entry says about the identity, the asset and the rest of the request. */
  statements: Statement[];
  /** The actions that must be allowed. */
  allow: Word[];
  /** The actions that must be denied. */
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

export function parseExpectations(text: string): {
  entries: ExpectationEntry[];
  syntaxErrors: ExpectationsSyntaxError[];
} {
  const syntaxErrors: ExpectationsSyntaxError[] = [];
  const collectingErrors = <Result>(read: () => Result[]): Result[] => {
    try {
      return read();
    } catch (error) {
      // Brackets nested thousands deep overflow the stack in the yaml library, which throws a RangeError.
      if (!(error instanceof ExpectationsSyntaxError || error instanceof RangeError)) throw error;
      syntaxErrors.push(
        error instanceof ExpectationsSyntaxError
          ? error
          : new ExpectationsSyntaxError('This file is nested too deeply. Flatten it.', 0),
      );
      return [];
    }
  };
  const entries = collectingErrors(() => findEntryNodes(readYaml(text))).flatMap((node) =>
    collectingErrors(() => [parseEntry(node)]),
  );
  return { entries, syntaxErrors };
}

function findEntryNodes(root: YamlNode | undefined): YamlNode[] {
  const list =
    root?.type === 'map'
      ? parseMap(root, 'the file', ['expectations', 'definitions']).members.get('expectations')?.value
      : undefined;
  if (list?.type === 'list' && list.items.length > 0) return list.items;
  throw new ExpectationsSyntaxError(
    'This file has no entries. Start it with "expectations:", and list each below as "- name: …".',
    (list ?? root)?.offset ?? 0,
  );
}

function parseEntry(node: YamlNode): ExpectationEntry {
  const { members, offset } = parseMap(node, 'an entry', ENTRY_KEYS);
  const valueOf = (key: string): YamlNode | undefined => members.get(key)?.value;
  const name = valueOf('name');
  if (name?.type !== 'text' || name.text.trim() === '') {
    throw new ExpectationsSyntaxError(
      'This entry needs a name that says what it expects.',
      name?.offset ?? offset,
    );
  }

  const [allowed, denied, targets] = ['allow', 'deny', 'targets'].map((key) => {
    const value = valueOf(key);
    return value && parseWords(value, key);
  });
  if (!allowed && !denied) {
    throw new ExpectationsSyntaxError(
      'This entry has no "allow" or "deny", so it checks nothing. List the actions under one of them.',
      offset,
    );
  }
  const deniesAll = valueOf('deny')?.type === 'text' && denied?.[0]?.text === 'all';
  const wildcard = [...(allowed ?? []), ...(deniesAll ? [] : (denied ?? []))].find(
    ({ text }) => text === 'all' || text === '*',
  );
  if (wildcard) {
    throw new ExpectationsSyntaxError(
      `"${wildcard.text}" would be taken for one action's name. Write "deny: all", or name the actions.`,
      wildcard.offset,
    );
  }
  const contradictory = allowed?.find(
    ({ text }) => deniesAll || denied?.some((other) => other.text === text),
  );
  if (contradictory) {
    throw new ExpectationsSyntaxError(
      `"${contradictory.text}" is both allowed and denied. Keep one.`,
      contradictory.offset,
    );
  }

  const statements = SUBJECTS.flatMap((subject) => {
    const value = valueOf(subject);
    return [...(value ? parseMap(value, `"${subject}"`).members : [])].map(([key, member]) =>
      parseStatement({ subject, name: key }, member.value, member.offset),
    );
  });
  for (const [key, attribute] of [
    ['sourceIp', SOURCE_IP],
    ['application', APPLICATION],
  ] as const) {
    const member = members.get(key);
    if (member) statements.push(parseStatement(attribute, member.value, member.offset, key));
  }
  return {
    name: name.text.trim(),
    offset,
    statements,
    allow: allowed ?? [],
    deny: deniesAll ? 'all' : (denied ?? []),
    targets,
    waived: parseWaiver(valueOf('waived')),
  };
}

function parseWaiver(node: YamlNode | undefined): Waiver | undefined {
  if (!node) return undefined;
  const { members, offset } = parseMap(node, '"waived"', ['reason', 'until', 'policies']);
  const [reason, until] = ['reason', 'until'].map((key) => {
    const value = members.get(key)?.value;
    return value?.type === 'text' ? value.text.trim() : '';
  });
  if (!reason || !until) {
    throw new ExpectationsSyntaxError(
      'A waiver needs both a "reason" and an "until". Say why, and until which day.',
      offset,
    );
  }
  // `Date` rolls an impossible day such as 2027-02-30 over into the next month, so the round trip detects it.
  if (!/^\d{4}-\d\d-\d\d$/.test(until) || new Date(until).toJSON()?.slice(0, 10) !== until) {
    throw new ExpectationsSyntaxError(
      `"${until}" is not a day. Write it like 2027-03-31.`,
      members.get('until')?.offset ?? offset,
    );
  }
  const policies = members.get('policies')?.value;
  return { reason, until, policies: policies && parsePolicyIds(policies) };
}

function parsePolicyIds(node: YamlNode): string[] {
  if (node.type === 'list' && node.items.length === 0) {
    throw new ExpectationsSyntaxError(
      'The list for "policies" is empty, so the waiver covers nothing. List the IDs of the policies, or leave it out to cover all.',
      node.offset,
    );
  }
  return [...new Set(parseWords(node, 'policies').map(({ text }) => text.trim()))];
}

/** An entry without `targets` applies to every target that has its file. */
export function appliesTo({ targets }: ExpectationEntry, target: string): boolean {
  return targets?.some(({ text }) => text === target) ?? true;
}
