import { readMetadataText, findMetadataStarts, plainIdFields } from '../syntax/metadata-text.js';
import { readSimpleYaml } from '../syntax/simple-yaml.js';
import { memberValue, textOfMember, type Value } from '../syntax/value.js';
import type { Policy } from './policy.js';

/**
 * Reads the kind, ID and name of a policy from its package line and header. It does not validate anything.
 */
export async function describeRego(rego: string): Promise<Pick<Policy, 'kind' | 'policyId' | 'name'>> {
  const firstCodeLine = rego.search(/^[ \t]*[^#\s]/m);
  const codeStart = firstCodeLine === -1 ? rego.length : firstCodeLine;
  if (/^\s*package\s+building_blocks(?![\w.[])/.test(rego.slice(codeStart, codeStart + 200))) {
    return { kind: 'building-blocks' };
  }
  if (!rego.includes('plainid')) return { kind: 'rego' };

  const fields =
    readSimpleHeader(rego) ?? (await import('../syntax/metadata.js')).readHeaderFields(rego, codeStart);
  const read = (key: string): string | undefined =>
    fields?.type === 'object' ? textOfMember(fields, key) : guessField(key, rego.slice(0, codeStart));
  return { kind: 'rego', policyId: read('policyId'), name: read('name') };
}

/**
 * Reads the header if it is simple YAML and has a policy ID. This saves most remote runs from loading the
 * YAML library.
 */
export function readSimpleHeader(rego: string): Value | undefined {
  const [start] = findMetadataStarts(rego);
  if (start === undefined) return undefined;
  const { span, yaml } = readMetadataText(rego, start);
  const fields = plainIdFields(readSimpleYaml(yaml, span.end));
  return memberValue(fields, 'policyId') && fields;
}

/**
 * Finds a field by its line, in a header that is not valid YAML. PlainID may still accept such a header: one
 * of its own samples is indented with tabs.
 */
function guessField(key: string, comments: string): string | undefined {
  const value = new RegExp(`^#[ \\t]*${key}:[ \\t]+(\\S.{0,999})`, 'm').exec(comments)?.[1];
  return value?.trim().replace(/^(["'])(.*)\1$/, '$2');
}

export async function readRegoPolicy(text: string): Promise<Policy> {
  return { ...(await describeRego(text)), text, rego: text };
}
