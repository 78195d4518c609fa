// Decides whether a file already holds everything that PlainID has, so that a pull can leave it alone.
//
// The plan asks only whether an import would change PlainID, so it overlooks what PlainID fills in or renames.
// Here every field counts, in both directions. Only layout, comments and the order of a set do not.
import { keyFrom, keyFromSet } from '../../base/collections.js';
import type { JsonObject } from '../../base/json.js';
import { JsonOutline } from '../../files/outline.js';
import { policySource, type Policy } from '../../files/policy.js';
import { isAmbiguous } from '../../meaning/ambiguity.js';
import { keyOfExported, type Export } from '../../meaning/exports.js';
import { keyOfRule } from '../../meaning/policy.js';
import { checkWholeSize, parsePolicy } from '../../meaning/read.js';
import { checkJsonSize, parseJsonTree, valueOfJson } from '../../syntax/json-tree.js';
import type { MetadataBlock } from '../../syntax/metadata.js';
import type { Value } from '../../syntax/value.js';
import { asJson, hasAlias, hasRepeatedKey, normaliseFields } from '../comparison/fields.js';

/** A pull never writes this field, because users keep the environment's ID as a secret. */
export const ENVIRONMENT_FIELD = 'sourceEnvironmentId';

/** The lists in an application or a template whose order means nothing. */
const EXPORT_SETS = ['assetTemplateIds', 'attributes', 'actions'];

/** False if PlainID may read either policy differently than we do, even if their texts are equal. */
export function hasSameContent(local: Policy, deployed: Policy): boolean {
  const key = keyOfPolicy(local);
  return key !== undefined && key === keyOfPolicy(deployed);
}

function keyOfPolicy(policy: Policy): string | undefined {
  if (policy.rego !== undefined) return keyOfRego(policy.rego);
  const fields = parseUnambiguousJson(policySource(policy));
  return fields && keyOfFields(fields, true);
}

function keyOfRego(rego: string): string | undefined {
  const parsed = parsePolicy(rego);
  if (parsed instanceof Error || checkWholeSize(parsed)) return undefined;
  const { policy, metadata } = parsed;
  if (isAmbiguous(metadata, rego) || !metadata.every(isPlainYaml)) return undefined;

  const blocks = metadata.flatMap(({ subject, fields }) =>
    fields ? keyFrom([subject?.type ?? '', keyOfFields(fields, false)]) : [],
  );
  const rules = [...policy.rules].map((rule) =>
    keyFrom([keyOfRule(rule), rule.subjects, keyOfFields(rule.metadata?.fields, false)]),
  );
  const imports = [...policy.imports].map(keyFrom);
  return keyFrom([policy.package, ...[imports, blocks, rules].map(keyFromSet)]);
}

/** Whether every YAML parser reads the block in the same way. */
function isPlainYaml({ value, problem }: MetadataBlock): boolean {
  return value !== undefined && !problem && !hasAlias(value) && !hasRepeatedKey(value);
}

function keyOfFields(value: Value | undefined, keepsTypes: boolean): string {
  const fields = normaliseFields(value, keepsTypes);
  fields.delete(ENVIRONMENT_FIELD);
  return asJson(fields);
}

/** Returns undefined if the JSON gives a key twice, or is too large or too deep to find out. */
export function parseUnambiguousJson(text: string): Value | undefined {
  if (checkJsonSize(text) || new JsonOutline().feed(text).tooDeepAt !== undefined) return undefined;
  const tree = parseJsonTree(text);
  const value = tree && valueOfJson(tree, text);
  return value && !hasRepeatedKey(value) ? value : undefined;
}

export function isSameExport(local: Export, deployed: Export): boolean {
  return keyOfExportFields(local.fields) === keyOfExportFields(deployed.fields);
}

function keyOfExportFields(fields: JsonObject): string {
  const keyOf = (value: unknown): string => keyOfExported(value, []);
  const keys = Object.entries(fields)
    .filter(([name]) => name !== ENVIRONMENT_FIELD)
    .map(([name, value]) => {
      const isSet = EXPORT_SETS.includes(name) && Array.isArray(value);
      return keyFrom([name, keyOf(isSet ? value.map(keyOf).sort() : value)]);
    });
  return keyFromSet(keys);
}
