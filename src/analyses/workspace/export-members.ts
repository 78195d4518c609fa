import { parseJson } from '../../base/json.js';
import type { PolicyLocation } from '../../base/model/places.js';
import { buildComparison } from '../../meaning/comparisons.js';
import { exportsIn, keyOfExported, type Export } from '../../meaning/exports.js';
import type { ExportKind } from '../../plainid/requests.js';
import type { Span } from '../../syntax/rego/tree.js';
import { NO_SPAN, syntheticPolicy, type AccessPolicy } from '../decision/access-policy.js';
import type { ExportMember } from './members.js';

/** An application or a template, as PlainID's API is asked for it. */
export interface ExportName {
  kind: ExportKind;
  id: string;
}

const FETCHABLE_KINDS: readonly string[] = [
  'application',
  'asset template',
  'identity template',
] satisfies ExportKind[];

export const canBeFetched = (exported: Pick<Export, 'kind' | 'id'>): exported is ExportName =>
  FETCHABLE_KINDS.includes(exported.kind);

export function exportMembers(address: PolicyLocation, text: string): ExportMember[] {
  return exportsIn(parseJson(text)).map((exported) => {
    const member = { type: 'export', address, exported, text } as const;
    if (exported.kind !== 'application') return { ...member, key: keyOfExported(exported.fields) };
    const policy = restrictOnMissingAssetTypes(member);
    return { ...member, policy, key: policy.key };
  });
}

/** Returns the asset types in an application's export, or nothing if it has no such list. */
export function linkedAssetTypes({ fields }: Export): string[] | undefined {
  const types: unknown = fields.assetTemplateIds;
  return Array.isArray(types) && types.every((type) => typeof type === 'string') ? types : undefined;
}

/** An export without a list of asset types says nothing about them, so its Restrict policy matches no request. */
function restrictOnMissingAssetTypes(member: Pick<ExportMember, 'exported' | 'text'>): AccessPolicy {
  const { id } = member.exported;
  const types = linkedAssetTypes(member.exported);
  if (!types) return syntheticPolicy([], true, [id]);
  const span = spanInExport(member, 'assetTemplateIds');
  const values = types.map((value) => ({ value, span: spanAfter(span, value, member.text) }));
  const attribute = { subject: 'asset', name: 'template', span } as const;
  const line = buildComparison({ attribute, operator: 'in', values, negated: true }, span, '');
  return syntheticPolicy([{ lines: [line] }], true, [id]);
}

/** Finds a place in the export's JSON text: it looks for the export's ID, and from there for each name in turn. */
export function spanInExport(
  { exported, text }: Pick<ExportMember, 'exported' | 'text'>,
  ...names: string[]
): Span {
  return [exported.id, ...names].reduce((span, name) => spanAfter(span, name, text), NO_SPAN);
}

function spanAfter(earlier: Span, name: string, text: string): Span {
  const below = text.indexOf(JSON.stringify(name), earlier.start);
  // JSON keys may come in any order, so the name may also stand before the earlier match.
  const start = Math.max(below === -1 ? text.lastIndexOf(JSON.stringify(name)) : below, 0);
  return { start, end: start + 1 };
}
