// Produces the text of pulled files. An existing file keeps its format, and any other policies or exports
// that it holds.
import { applyEdits, format, modify } from 'jsonc-parser';
import type { NonEmpty } from '../../base/collections.js';
import { parseJson, type JsonObject } from '../../base/json.js';
import type { FileEntry } from '../../files/inventory.js';
import { policySource, type Policy } from '../../files/policy.js';
import { exportsIn, type Export } from '../../meaning/exports.js';
import { parseJsonTree, propertyOf } from '../../syntax/json-tree.js';
import { ENVIRONMENT_FIELD, isSameExport, parseUnambiguousJson } from './up-to-date.js';

const LAYOUT = { insertSpaces: true, tabSize: 2, eol: '\n' };

/** Formats the text without parsing it into values, because parsing would round large numbers. */
const formatJson = (json: string): string => `${applyEdits(json, format(json, undefined, LAYOUT)).trim()}\n`;

/**
 * A native policy is written without `sourceEnvironmentId`. In a Rego policy that field has been removed
 * already.
 */
export function textOfPolicy(policy: Policy): string {
  if (policy.rego !== undefined) return policy.rego.replace(/\n?$/, '\n');
  const json = formatJson(policySource(policy));
  return formatJson(
    applyEdits(json, modify(json, [ENVIRONMENT_FIELD], undefined, { formattingOptions: LAYOUT })),
  );
}

export function fieldsToWrite({ fields }: Export): JsonObject {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => key !== ENVIRONMENT_FIELD));
}

export const textOfJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/**
 * A policy in a local file, and the deployed policy to replace it with. Without `deployed`, it is removed.
 */
export interface Replacement {
  entry: FileEntry;
  local: Policy;
  deployed?: Policy;
}

/** Returns the file's new text, or undefined if no policy is left and the file should be removed. */
export function replacePolicies(replacements: NonEmpty<Replacement>): string | undefined {
  const [first] = replacements;
  if (!first.local.json) return first.deployed && textOfPolicy(first.deployed);
  let { text } = first.local;
  // Replace from the end of the file, so that the offsets of earlier policies stay valid.
  for (const { local, deployed } of replacements.toReversed()) {
    if (!deployed || !local.json) continue;
    const written = deployed.rego === undefined ? textOfPolicy(deployed) : JSON.stringify(deployed.rego);
    text = text.slice(0, local.json.policyStart) + written.trim() + text.slice(local.json.policyEnd);
  }
  const removedNumbers = new Set(
    replacements.filter(({ deployed }) => !deployed).map(({ entry }) => entry.address.inList?.number),
  );
  if (removedNumbers.size === 0) return formatJson(text);

  const root = parseJsonTree(text);
  const list = root?.type === 'array' ? root : propertyOf(root, 'data');
  const kept = list?.children?.filter((_, index) => !removedNumbers.has(index + 1)) ?? [];
  if (!list || removedNumbers.has(undefined) || kept.length === 0) return undefined;
  const rows = kept.map(({ offset, length }) => text.slice(offset, offset + length));
  return formatJson(`${text.slice(0, list.offset)}[${rows.join()}]${text.slice(list.offset + list.length)}`);
}

/** Returns the file's new text, or undefined if each of its exports is up to date or could not be fetched. */
export function replaceExports(
  text: string,
  findDeployed: (local: Export) => Export | undefined,
): string | undefined {
  const json = parseJson(text);
  const isAmbiguous = parseUnambiguousJson(text) === undefined;
  let isChanged = false;
  for (const local of exportsIn(json)) {
    const deployed = findDeployed(local);
    if (!deployed || (!isAmbiguous && isSameExport(local, deployed))) continue;
    // `local.fields` is an object inside `json`, so changing it in place updates `json`.
    for (const key of Object.keys(local.fields)) delete local.fields[key];
    Object.assign(local.fields, fieldsToWrite(deployed));
    isChanged = true;
  }
  const newText = isChanged ? textOfJson(json) : text;
  return newText === text ? undefined : newText;
}
