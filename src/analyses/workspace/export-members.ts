import { parseJson } from '../../base/json.js';
import type { Address } from '../../base/model/places.js';
import { comparisonWith } from '../../meaning/comparisons.js';
import { exportsIn, keyOfExported } from '../../meaning/exports.js';
import type { Span } from '../../syntax/rego/tree.js';
import { NOWHERE, policyOfRules, type AccessPolicy } from '../decision/access-policy.js';
import type { ExportMember } from './members.js';

export function exportMembers(address: Address, text: string): ExportMember[] {
  return exportsIn(parseJson(text)).map((exported) => {
    const own = { type: 'export', address, exported, text } as const;
    if (exported.kind !== 'application') return { ...own, key: keyOfExported(exported.fields) };
    const policy = limitOfApplication(own);
    return { ...own, policy, key: policy.key };
  });
}

/** Without a list of asset types an application may have any, so its limit matches nothing. */
function limitOfApplication(own: Pick<ExportMember, 'exported' | 'text'>): AccessPolicy {
  const { id, fields } = own.exported;
  const types: unknown = fields.assetTemplateIds;
  if (!Array.isArray(types) || !types.every((type) => typeof type === 'string')) {
    return policyOfRules([], true, [id]);
  }
  const span = spanInExport(own, 'assetTemplateIds');
  const values = types.map((value) => ({ value, span: spanAfter(span, value, own.text) }));
  const attribute = { subject: 'asset', name: 'template', span } as const;
  const line = comparisonWith({ attribute, operator: 'in', values, negated: true }, span, '');
  return policyOfRules([{ lines: [line] }], true, [id]);
}

/** Where the last of these names stands, looking for each after the one before it. */
export function spanInExport(
  { exported, text }: Pick<ExportMember, 'exported' | 'text'>,
  ...names: string[]
): Span {
  return [exported.id, ...names].reduce((span, name) => spanAfter(span, name, text), NOWHERE);
}

function spanAfter(earlier: Span, name: string, text: string): Span {
  const below = text.indexOf(JSON.stringify(name), earlier.start);
  // The order of an object's keys is free, so a name may also stand above.
  const start = Math.max(below === -1 ? text.lastIndexOf(JSON.stringify(name)) : below, 0);
  return { start, end: start + 1 };
}
