import { structuredPatch } from 'diff';
import { parseJson } from '../base/json.js';
import type { Plan } from '../base/model.js';
import { jsonPolicy } from '../policies/json-file.js';
import { jsonTree } from '../syntax/json-tree.js';
import { JsonOutline } from '../policies/outline.js';
import { contentOf, type Policy } from '../policies/policy.js';
import { regoPolicy } from '../policies/rego-file.js';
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
export function comparePolicies(exported: string, proposed: Policy, policyId: string): Plan | undefined {
  const deployed = policyIn(exported.replaceAll('\r\n', '\n'));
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

function policyIn(text: string): Policy | undefined {
  if (parseJson(text) === undefined) return regoPolicy(text);
  const outline = new JsonOutline().feed(text);
  const shape = outline.shape(false);
  return shape && outline.tooDeepAt === undefined ? jsonPolicy(text, shape) : undefined;
}

function meaningOf(policy: Policy): Meaning {
  const source = contentOf(policy).replaceAll('\r\n', '\n');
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
