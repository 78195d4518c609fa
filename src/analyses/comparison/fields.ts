// A header, or a native policy, as plain data without what an export adds or leaves out.
import { compareText } from '../../base/collections.js';
import type { Value } from '../../syntax/value.js';

/** A scalar is its text as it is shown. Keys are sorted. */
export type Data = string | Data[] | Map<string, Data>;

/** Below these keys a value's type may matter. PlainID's own fields are text, so `123` and `"123"` agree. */
const TYPED_KEYS = ['customAttributes', 'attributes'];
const UNORDERED_KEYS = ['applications', 'regulatoryTags'];

/** Nothing for what is empty, which is the same as absent. */
function dataOf(value: Value, typed: boolean, key = ''): Data | undefined {
  if (value.type === 'array') {
    const items = value.items.map((item) => dataOf(item, typed) ?? (item.type === 'string' ? '""' : 'null'));
    if (UNORDERED_KEYS.includes(key)) items.sort((a, b) => compareText(asJson(a), asJson(b)));
    return items.length > 0 ? items : undefined;
  }
  if (value.type === 'object') {
    // The sort is stable, so of repeated keys the last counts.
    const sorted = new Map(
      value.members.toSorted((a, b) => compareText(a.key, b.key)).map((one) => [one.key, one.value]),
    );
    const members = [...sorted].flatMap(([name, member]) => {
      const data = dataOf(member, typed || TYPED_KEYS.includes(name), name);
      return data === undefined ? [] : [[name, data] as const];
    });
    return members.length > 0 ? new Map(members) : undefined;
  }
  if (value.type === 'null' || value.text === '') return undefined;
  const needsQuotes = value.type === 'string' && (typed || /[\n"]/.test(value.text));
  return needsQuotes ? JSON.stringify(value.text) : value.text;
}

export function fieldsOf(value: Value | undefined, typed: boolean): Map<string, Data> {
  const data = value && dataOf(value, typed);
  return data instanceof Map ? data : new Map<string, Data>();
}

export function hasAlias({ type, items, members }: Value): boolean {
  return type === 'alias' || items.some(hasAlias) || members.some(({ value }) => hasAlias(value));
}

/** Takes out of both what PlainID fills in by itself. @param defaultUse as it is shown */
export function dropFilledIn(
  deployed: Map<string, Data>,
  proposed: Map<string, Data>,
  defaultUse: string,
): void {
  for (const fields of [deployed, proposed]) fields.delete('sourceEnvironmentId');
  if ([deployed, proposed].every((fields) => (fields.get('policyUse') ?? defaultUse) === defaultUse)) {
    for (const fields of [deployed, proposed]) fields.delete('policyUse');
  }
  if (!proposed.has('description')) deployed.delete('description');

  const theirs = deployed.get('customAttributes');
  const ours = proposed.get('customAttributes');
  if (theirs instanceof Map && !(ours instanceof Map && ours.has('regulatoryTags'))) {
    theirs.delete('regulatoryTags');
    if (theirs.size === 0) deployed.delete('customAttributes');
  }
}

/** The names of the custom attributes that the one has and the other lacks. */
export function attributesOnlyIn(one: Map<string, Data>, other: Map<string, Data>): string[] {
  const namesIn = (fields: Map<string, Data>): string[] => {
    const attributes = fields.get('customAttributes');
    return attributes instanceof Map ? [...attributes.keys()] : [];
  };
  const shared = new Set(namesIn(other));
  return namesIn(one).filter((name) => !shared.has(name));
}

export function asJson(data: Data, indent = ''): string {
  if (typeof data === 'string') return data;
  const inner = `${indent}  `;
  const entries = Array.isArray(data)
    ? data.map((item) => asJson(item, inner))
    : [...data].map(([key, value]) => `${JSON.stringify(key)}: ${asJson(value, inner)}`);
  const body = `\n${inner}${entries.join(`,\n${inner}`)}\n${indent}`;
  return Array.isArray(data) ? `[${body}]` : `{${body}}`;
}

export function asYaml(data: Exclude<Data, string>): string[] {
  const entries = Array.isArray(data)
    ? data.map((item) => ['-', item] as const)
    : [...data].map(([key, value]) => [`${key}:`, value] as const);
  return entries.flatMap(([lead, value]) => {
    if (typeof value === 'string') return `${lead} ${value}`;
    const [first = '', ...rest] = asYaml(value);
    return (lead === '-' ? [`- ${first}`] : [lead, `  ${first}`]).concat(rest.map((line) => `  ${line}`));
  });
}
