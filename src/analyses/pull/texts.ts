// The text of a pulled file: a new one, or one that keeps its form and whatever else it holds.
import { applyEdits, format, modify } from 'jsonc-parser';
import type { NonEmpty } from '../../base/collections.js';
import { parseJson, type JsonObject } from '../../base/json.js';
import type { Entry } from '../../files/inventory.js';
import { sourceOf, type Policy } from '../../files/policy.js';
import { exportsIn, keyOfExported, type Export } from '../../meaning/exports.js';
import { jsonTree, propertyOf } from '../../syntax/json-tree.js';

const LAYOUT = { insertSpaces: true, tabSize: 2, eol: '\n' };

/** As text, so that no number is rounded. */
const laidOut = (json: string): string => `${applyEdits(json, format(json, undefined, LAYOUT)).trim()}\n`;

/** Without `sourceEnvironmentId`, which Rego has lost already. */
export function textOfPolicy(policy: Policy): string {
  if (policy.rego !== undefined) return policy.rego.replace(/\n?$/, '\n');
  const json = laidOut(sourceOf(policy));
  return laidOut(
    applyEdits(json, modify(json, ['sourceEnvironmentId'], undefined, { formattingOptions: LAYOUT })),
  );
}

export function fieldsToWrite({ fields }: Export): JsonObject {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => key !== 'sourceEnvironmentId'));
}

export const textOfJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** One policy of a file, and what takes its place, if anything does. */
export interface Replacement {
  entry: Entry;
  old: Policy;
  next?: Policy;
}

/** @returns nothing if nothing is left of the file */
export function withPolicies(replacements: NonEmpty<Replacement>): string | undefined {
  const [first] = replacements;
  if (!first.old.json) return first.next && textOfPolicy(first.next);
  let { text } = first.old;
  for (const { old, next } of replacements.toReversed()) {
    if (!next || !old.json) continue;
    const written = next.rego === undefined ? textOfPolicy(next) : JSON.stringify(next.rego);
    text = text.slice(0, old.json.policyStart) + written.trim() + text.slice(old.json.policyEnd);
  }
  const gone = new Set(
    replacements.filter(({ next }) => !next).map(({ entry }) => entry.address.inList?.number),
  );
  if (gone.size === 0) return laidOut(text);

  const root = jsonTree(text);
  const list = root?.type === 'array' ? root : propertyOf(root, 'data');
  const kept = list?.children?.filter((_, index) => !gone.has(index + 1)) ?? [];
  if (!list || gone.has(undefined) || kept.length === 0) return undefined;
  const rows = kept.map(({ offset, length }) => text.slice(offset, offset + length));
  return laidOut(`${text.slice(0, list.offset)}[${rows.join()}]${text.slice(list.offset + list.length)}`);
}

/** @returns nothing if each of the file's exports is as PlainID has it, or could not be had */
export function withExportsOf(
  text: string,
  deployed: (held: Export) => Export | undefined,
): string | undefined {
  const json = parseJson(text);
  let isChanged = false;
  for (const held of exportsIn(json)) {
    const next = deployed(held);
    if (!next || keyOfExported(fieldsToWrite(held), []) === keyOfExported(fieldsToWrite(next), [])) continue;
    // These fields are a part of `json`.
    for (const key of Object.keys(held.fields)) delete held.fields[key];
    Object.assign(held.fields, fieldsToWrite(next));
    isChanged = true;
  }
  return isChanged ? textOfJson(json) : undefined;
}
