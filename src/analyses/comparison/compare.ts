import { structuredPatch } from 'diff';
import { groupBy } from '../../base/collections.js';
import { parseJson } from '../../base/json.js';
import type { Plan } from '../../base/model/results.js';
import { joined } from '../../base/words.js';
import { contentsOf } from '../../files/load.js';
import { sourceOf, type Policy } from '../../files/policy.js';
import { POLICY_USES } from '../../meaning/header.js';
import { keyOfRule, type Rule, type TypedPolicy } from '../../meaning/policy.js';
import { parsePolicy } from '../../meaning/read.js';
import { jsonTree, valueOfJson } from '../../syntax/json-tree.js';
import { RegoError } from '../../syntax/rego/tree.js';
import { asJson, attributesOnlyIn, dropFilledIn, fieldsOf, hasAlias, type Data } from './fields.js';
import { asMetadata, writeRules } from './rules.js';

/** Past this many changed lines a diff takes long to find, and nobody reads it. */
const MOST_EDITS = 2000;

/** The deployed and the proposed policy, written so that they are equal if an import would change nothing. */
type Texts = [deployed: string, proposed: string];

interface Written {
  texts: Texts;
  /** The custom attributes that only the deployed policy has. */
  onlyDeployed: string[];
}

/** The policy in an export's text. */
export async function policyIn(exported: string): Promise<Policy | undefined> {
  const syntax = parseJson(exported) === undefined ? 'rego' : 'json';
  const [content] = await contentsOf(Buffer.from(exported), { syntax, named: true });
  return content?.type === 'policy' ? content.policy : undefined;
}

export function comparePolicies(deployed: Policy, proposed: Policy, byName: boolean): Plan {
  const written =
    deployed.kind === 'native' && proposed.kind === 'native'
      ? writeNative(deployed, proposed)
      : writeRego(deployed, proposed, byName);
  // What is not understood is compared as it is written: in doubt, two policies differ.
  const texts = written?.texts ?? [sourceOf(deployed).trimEnd(), sourceOf(proposed).trimEnd()];
  const [from = '', to = ''] = texts.map(
    (text) => /^(?:#\s+| {2}")accessType"?: *["']?(\w+)/m.exec(text)?.[1] ?? 'not stated',
  );
  const plan = planOf(texts);
  if (plan.state !== 'change') return plan;
  const names = written?.onlyDeployed.map((name) => `"${name}"`) ?? [];
  const remark = `Only the deployed policy has ${joined(names, 'and')} among its customAttributes. PlainID may calculate such an attribute itself, and then an import does not remove it.`;
  return {
    ...plan,
    accessType: from === to ? undefined : { from, to },
    remark: names.length > 0 ? remark : undefined,
  };
}

function writeNative(...policies: [Policy, Policy]): Written {
  const [deployed, proposed] = policies.map(sourceOf).map((source) => {
    const tree = jsonTree(source);
    return fieldsOf(tree && valueOfJson(tree, source), true);
  }) as [Map<string, Data>, Map<string, Data>];
  dropFilledIn(deployed, proposed, JSON.stringify(POLICY_USES.native));
  return { texts: [asJson(deployed), asJson(proposed)], onlyDeployed: attributesOnlyIn(deployed, proposed) };
}

function writeRego(deployed: Policy, proposed: Policy, byName: boolean): Written | undefined {
  const theirs = typedOf(deployed);
  const ours = typedOf(proposed);
  if (!theirs || !ours) return undefined;
  const theirHeader = fieldsOf(theirs.header?.fields, false);
  const ourHeader = fieldsOf(ours.header?.fields, false);
  dropFilledIn(theirHeader, ourHeader, POLICY_USES.rego);
  const [theirRules, ourRules] = writeRules([...theirs.rules], [...ours.rules], byName);
  const write = (policy: TypedPolicy, header: Map<string, Data>, rules: string[]): string => {
    const imports = [...policy.imports].map(([name, path]) => `import ${path} as ${name}`).sort();
    return [[...asMetadata(header), `package ${policy.package}`, ...imports].join('\n'), ...rules].join(
      '\n\n',
    );
  };
  return {
    texts: [write(theirs, theirHeader, theirRules), write(ours, ourHeader, ourRules)],
    onlyDeployed: attributesOnlyIn(theirHeader, ourHeader),
  };
}

/** Only if all of it could be read. */
export function typedOf({ rego }: Policy): TypedPolicy | undefined {
  const parsed = rego === undefined ? undefined : parsePolicy(rego);
  if (!parsed || parsed instanceof RegoError) return undefined;
  return parsed.metadata.every(({ value }) => value && !hasAlias(value)) ? parsed.policy : undefined;
}

/**
 * What importing a file of building blocks would do, given the export of all that exist.
 * @param seesGroups the export covers the identity workspace, so that a group which it lacks is new
 */
export function compareBlocks(
  deployed: TypedPolicy,
  proposed: TypedPolicy,
  byName: boolean,
  seesGroups: boolean,
): Plan {
  const blocksOf = ({ rules }: TypedPolicy): Map<string, Rule[]> =>
    groupBy(rules, ({ kind, name }) => JSON.stringify([kind, name]));
  const contentOf = (rules: Rule[]): string => rules.map(keyOfRule).sort().join();
  const existing = blocksOf(deployed);
  const contents = new Set([...existing.values()].map(contentOf));

  const before: string[] = [];
  const after: string[] = [];
  for (const [identity, rules] of blocksOf(proposed)) {
    if (!byName && contents.has(contentOf(rules))) continue;
    const namesake = byName ? existing.get(identity) : undefined;
    if (!namesake && !seesGroups && (rules[0]?.role ?? 'group') === 'group') return { state: 'unknown' };
    const [theirs, ours] = writeRules(namesake ?? [], rules, byName);
    if (theirs.join() === ours.join()) continue;
    before.push(...theirs);
    after.push(...ours);
  }
  return before.length === 0 && after.length > 0
    ? { state: 'create' }
    : planOf([before.join('\n\n'), after.join('\n\n')]);
}

function planOf([before, after]: Texts): Plan {
  if (before === after) return { state: 'unchanged' };
  const patch = structuredPatch('', '', `${before}\n`, `${after}\n`, '', '', {
    context: 3,
    maxEditLength: MOST_EDITS,
  });
  const hunks = patch?.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return { state: 'change', diff: hunks && ['--- deployed', '+++ proposed', ...hunks].join('\n') };
}
