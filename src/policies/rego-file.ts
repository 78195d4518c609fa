import { parseJson, textOf } from '../base/json.js';
import type { Policy } from './policy.js';

/**
 * What the comments and the package line at the top of some Rego say. This is a light read for routing
 * and display: it judges nothing, and spares remote runs the cost of the parsers.
 */
export function describeRego(rego: string): Pick<Policy, 'kind' | 'policyId' | 'name'> {
  const codeStart = rego.search(/^[ \t]*[^#\s]/m);
  const code = codeStart === -1 ? '' : rego.slice(codeStart, codeStart + 200);
  if (/^\s*package\s+building_blocks\s*(#|$)/m.exec(code)?.index === 0) return { kind: 'building-blocks' };

  const header = fieldsUnderPlainid(codeStart === -1 ? rego : rego.slice(0, codeStart));
  return { kind: 'rego', policyId: header.get('policyId'), name: header.get('name') };
}

export function regoPolicy(text: string): Policy {
  return { ...describeRego(text), text, rego: text };
}

function fieldsUnderPlainid(comments: string): Map<string, string | undefined> {
  const fields = new Map<string, string | undefined>();
  const start = /\bplainid["']?:[ \t]*(\{|#.*$|$)/m.exec(comments);
  if (!start) return fields;
  const below = comments.slice(start.index + start[0].length);
  const field =
    start[1] === '{'
      ? /(?:^|[,#])[ \t]*["']?(policyId|name)["']?:[ \t]+("[^"\n]*"|'[^'\n]*'|[^,}\n]+)/g
      : // Only at the indentation of the first field: deeper keys belong to something else.
        new RegExp(
          `^#${/^#([ \t]*)["'\w]/m.exec(below)?.[1] ?? ''}["']?(policyId|name)["']?:[ \\t]+(.+)$`,
          'gm',
        );
  for (const [, key = '', value = ''] of below.matchAll(field)) {
    if (!fields.has(key)) fields.set(key, unquote(value));
  }
  return fields;
}

function unquote(value: string): string | undefined {
  const doubled = /^"(?:[^"\\]|\\.){0,1000}"/.exec(value)?.[0];
  if (doubled) return textOf(parseJson(doubled));
  const single = /^'((?:[^']|''){0,1000})'/.exec(value)?.[1];
  if (single !== undefined) return textOf(single.replaceAll("''", "'"));
  return /^[|>#]/.test(value) ? undefined : textOf(value.split(/[ \t]#/, 1)[0]?.trim());
}
