import { jsonTree, memberOf, stringOf } from '../syntax/json-tree.js';
import type { Shape } from './outline.js';
import type { Policy } from './policy.js';
import { describeRego } from './rego-file.js';

export { syntaxProblem } from '../syntax/json-tree.js';

/** Cuts the policy out of a valid JSON file, keeping its text as written. */
export function jsonPolicy(text: string, { envelope, underData }: Shape): Policy {
  const root = jsonTree(text);
  const saved = underData ? memberOf(root, 'data') : undefined;
  const holder = saved ?? root;
  const node = (envelope ? memberOf(holder, 'policy') : undefined) ?? holder;
  const json = {
    text: saved ? text.slice(saved.offset, saved.offset + saved.length) : text,
    offset: saved?.offset ?? 0,
    envelope,
    policyStart: node?.offset ?? 0,
    policyEnd: (node?.offset ?? 0) + (node?.length ?? 0),
  };

  const rego = stringOf(memberOf(holder, 'format')) === 'rego' ? stringOf(node) : undefined;
  if (rego !== undefined) return { ...describeRego(rego.replaceAll('\r\n', '\n')), text, rego, json };
  const policyId = stringOf(memberOf(node, 'policyId'));
  return { kind: 'native', text, json, policyId, name: stringOf(memberOf(node, 'name')) };
}
