import { metadataAt, metadataStarts, plainIdFields } from '../syntax/metadata-text.js';
import { readSimpleYaml } from '../syntax/simple-yaml.js';
import { member, textOfMember, type Value } from '../syntax/value.js';
import type { Policy } from './policy.js';

/** What the header and the package line of some Rego say, for routing and display. It judges nothing. */
export async function describeRego(rego: string): Promise<Pick<Policy, 'kind' | 'policyId' | 'name'>> {
  const found = rego.search(/^[ \t]*[^#\s]/m);
  const codeStart = found === -1 ? rego.length : found;
  if (/^\s*package\s+building_blocks(?![\w.[])/.test(rego.slice(codeStart, codeStart + 200))) {
    return { kind: 'building-blocks' };
  }
  if (!rego.includes('plainid')) return { kind: 'rego' };

  const fields = quickHeader(rego) ?? (await import('../syntax/metadata.js')).headerFieldsIn(rego, codeStart);
  const read = (key: string): string | undefined =>
    fields?.type === 'object' ? textOfMember(fields, key) : guess(key, rego.slice(0, codeStart));
  return { kind: 'rego', policyId: read('policyId'), name: read('name') };
}

/** The header, where it is plain enough to be sure of. This spares most remote runs the YAML library. */
export function quickHeader(rego: string): Value | undefined {
  const [start] = metadataStarts(rego);
  if (start === undefined) return undefined;
  const { span, yaml } = metadataAt(rego, start);
  const fields = plainIdFields(readSimpleYaml(yaml, span.end));
  return member(fields, 'policyId') && fields;
}

/** For a header that is not YAML. PlainID may take it all the same, as its own sample with tabs suggests. */
function guess(key: string, comments: string): string | undefined {
  const value = new RegExp(`^#[ \\t]*${key}:[ \\t]+(\\S.{0,999})`, 'm').exec(comments)?.[1];
  return value?.trim().replace(/^(["'])(.*)\1$/, '$2');
}

export async function regoPolicy(text: string): Promise<Policy> {
  return { ...(await describeRego(text)), text, rego: text };
}
