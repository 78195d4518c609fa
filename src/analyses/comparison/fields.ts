// Normalises a METADATA block or a native policy into plain data that can be compared and printed.
import { compareText } from '../../base/collections.js';
import type { Value } from '../../syntax/value.js';

/** A scalar is stored as the text to print, with quotes if it needs them. A map's keys are sorted. */
export type FieldData = string | FieldData[] | Map<string, FieldData>;

/**
 * Under these keys the user defines the values, so `123` and `"123"` may differ. Everywhere else PlainID
 * stores text, and the two are equal.
 */
const TYPED_KEYS = ['customAttributes', 'attributes'];
const UNORDERED_KEYS = ['applications', 'regulatoryTags'];

/** Returns undefined for an empty value, so that an empty field equals a missing one. */
function normaliseValue(value: Value, keepsTypes: boolean, key = ''): FieldData | undefined {
  if (value.type === 'array') {
    const items = value.items.map(
      (item) => normaliseValue(item, keepsTypes) ?? (item.type === 'string' ? '""' : 'null'),
    );
    if (UNORDERED_KEYS.includes(key)) items.sort((a, b) => compareText(asJson(a), asJson(b)));
    return items.length > 0 ? items : undefined;
  }
  if (value.type === 'object') {
    // The sort is stable, so if a key is repeated, its last value wins.
    const sorted = new Map(
      value.members.toSorted((a, b) => compareText(a.key, b.key)).map((field) => [field.key, field.value]),
    );
    const members = [...sorted].flatMap(([name, member]) => {
      const data = normaliseValue(member, keepsTypes || TYPED_KEYS.includes(name), name);
      return data === undefined ? [] : [[name, data] as const];
    });
    return members.length > 0 ? new Map(members) : undefined;
  }
  if (value.type === 'null' || value.text === '') return undefined;
  const needsQuotes = value.type === 'string' && (keepsTypes || /[\n"]/.test(value.text));
  return needsQuotes ? JSON.stringify(value.text) : value.text;
}

export function normaliseFields(value: Value | undefined, keepsTypes: boolean): Map<string, FieldData> {
  const data = value && normaliseValue(value, keepsTypes);
  return data instanceof Map ? data : new Map<string, FieldData>();
}

export function hasAlias({ type, items, members }: Value): boolean {
  return type === 'alias' || items.some(hasAlias) || members.some(({ value }) => hasAlias(value));
}

export function hasRepeatedKey({ items, members }: Value): boolean {
  return (
    new Set(members.map(({ key }) => key)).size < members.length ||
    items.some(hasRepeatedKey) ||
    members.some(({ value }) => hasRepeatedKey(value))
  );
}

/**
 * Deletes the fields that PlainID fills in by itself, so that they do not show as changes.
 *
 * @param defaultUse the default `policyUse`, as printed (with quotes for a native policy)
 */
export function dropServerFilledFields(
  deployed: Map<string, FieldData>,
  proposed: Map<string, FieldData>,
  defaultUse: string,
): void {
  for (const fields of [deployed, proposed]) fields.delete('sourceEnvironmentId');
  if ([deployed, proposed].every((fields) => (fields.get('policyUse') ?? defaultUse) === defaultUse)) {
    for (const fields of [deployed, proposed]) fields.delete('policyUse');
  }
  if (!proposed.has('description')) deployed.delete('description');

  const deployedAttributes = deployed.get('customAttributes');
  const proposedAttributes = proposed.get('customAttributes');
  if (
    deployedAttributes instanceof Map &&
    !(proposedAttributes instanceof Map && proposedAttributes.has('regulatoryTags'))
  ) {
    deployedAttributes.delete('regulatoryTags');
    if (deployedAttributes.size === 0) deployed.delete('customAttributes');
  }
}

/** Returns the names of the custom attributes that `first` has and `other` lacks. */
export function attributesOnlyIn(first: Map<string, FieldData>, other: Map<string, FieldData>): string[] {
  const namesIn = (fields: Map<string, FieldData>): string[] => {
    const attributes = fields.get('customAttributes');
    return attributes instanceof Map ? [...attributes.keys()] : [];
  };
  const otherNames = new Set(namesIn(other));
  return namesIn(first).filter((name) => !otherNames.has(name));
}

export function asJson(data: FieldData, indent = ''): string {
  if (typeof data === 'string') return data;
  const inner = `${indent}  `;
  const entries = Array.isArray(data)
    ? data.map((item) => asJson(item, inner))
    : [...data].map(([key, value]) => `${JSON.stringify(key)}: ${asJson(value, inner)}`);
  const body = `\n${inner}${entries.join(`,\n${inner}`)}\n${indent}`;
  return Array.isArray(data) ? `[${body}]` : `{${body}}`;
}

export function asYaml(data: Exclude<FieldData, string>): string[] {
  const entries = Array.isArray(data)
    ? data.map((item) => ['-', item] as const)
    : [...data].map(([key, value]) => [`${key}:`, value] as const);
  return entries.flatMap(([prefix, value]) => {
    if (typeof value === 'string') return `${prefix} ${value}`;
    const [first = '', ...rest] = asYaml(value);
    return (prefix === '-' ? [`- ${first}`] : [prefix, `  ${first}`]).concat(rest.map((line) => `  ${line}`));
  });
}
