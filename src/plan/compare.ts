import { structuredPatch } from 'diff';
import { parseJson } from '../base/json.js';
import type { Plan } from '../base/model.js';
import { contentsOf } from '../policies/load.js';
import { jsonTree } from '../syntax/json-tree.js';
import { sourceOf, type Policy } from '../policies/policy.js';
import { plainIdFields, readMetadata } from '../syntax/metadata.js';
import { parseRego } from '../syntax/rego/parse.js';
import { RegoError } from '../syntax/rego/tree.js';
import { member, valueOfJson } from '../syntax/value.js';
import { canonicalNative, canonicalRego } from './canonical.js';

/** Past this many changed lines a diff takes long to find, and nobody reads it. */
const MOST_EDITS = 2000;

interface Meaning {
  canonical: string;
  /** The text to show in a diff. */
  shown: string;
  accessType?: string;
}

/** How a policy differs from the exported one, or nothing if the export is not that policy. */
export async function comparePolicies(
  exported: string,
  proposed: Policy,
  policyId: string,
): Promise<Plan | undefined> {
  const deployed = await policyIn(exported);
  if (deployed?.policyId !== policyId) return undefined;

  const before = meaningOf(deployed);
  const after = meaningOf(proposed);
  if (before.canonical === after.canonical) return { state: 'unchanged' };
  const [from, to] = [before.accessType ?? 'not stated', after.accessType ?? 'not stated'];
  return {
    state: 'change',
    diff: unifiedDiff(before.shown, after.shown),
    accessType: from === to ? undefined : { from, to },
  };
}

async function policyIn(text: string): Promise<Policy | undefined> {
  const syntax = parseJson(text) === undefined ? 'rego' : 'json';
  const [content] = await contentsOf(Buffer.from(text), { syntax, named: true });
  return content?.type === 'policy' ? content.policy : undefined;
}

function meaningOf(policy: Policy): Meaning {
  const source = sourceOf(policy).replaceAll('\r\n', '\n');
  if (policy.rego === undefined) {
    const tree = jsonTree(source);
    const value = tree && valueOfJson(tree, source);
    const canonical = value ? canonicalNative(value) : source;
    return { canonical, shown: canonical, accessType: member(value, 'accessType')?.text };
  }

  const shown = source.trimEnd();
  const module = parseRego(source);
  if (module instanceof RegoError) {
    return { canonical: shown, shown, accessType: /^#\s+accessType: *["']?(\w+)/m.exec(source)?.[1] };
  }
  const blocks = readMetadata(source, module);
  const accessType = blocks.map((block) => member(plainIdFields(block), 'accessType')).find(Boolean)?.text;
  return { canonical: canonicalRego(module, blocks), shown, accessType };
}

function unifiedDiff(before: string, after: string): string | undefined {
  const patch = structuredPatch('', '', `${before}\n`, `${after}\n`, '', '', {
    context: 3,
    maxEditLength: MOST_EDITS,
  });
  if (!patch) return undefined;
  const hunks = patch.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return ['--- deployed', '+++ proposed', ...hunks].join('\n');
}
