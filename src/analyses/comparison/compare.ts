// Compares a deployed policy with a proposed one, to tell whether importing it would change anything. Both
// are first written in a normal form, so that layout, order and the fields that PlainID fills in do not show
// in the diff.
import { structuredPatch } from 'diff';
import { groupBy } from '../../base/collections.js';
import { parseJson } from '../../base/json.js';
import type { Plan } from '../../base/model/results.js';
import { joinWithConjunction } from '../../base/words.js';
import { classifyBytes } from '../../files/load.js';
import { policySource, type Policy } from '../../files/policy.js';
import { POLICY_USES } from '../../meaning/header.js';
import { keyOfRule, type Rule, type TypedPolicy } from '../../meaning/policy.js';
import { checkWholeSize, parsePolicy, type ParsedPolicy } from '../../meaning/read.js';
import { checkJsonSize, parseJsonTree, valueOfJson } from '../../syntax/json-tree.js';
import { TooLargeError } from '../../syntax/limits.js';
import { RegoError } from '../../syntax/rego/tree.js';
import {
  asJson,
  attributesOnlyIn,
  dropServerFilledFields,
  normaliseFields,
  hasAlias,
  type FieldData,
} from './fields.js';
import { asMetadata, normaliseRules } from './rules.js';

/**
 * Beyond this many changed lines the diff is left out, because it is slow to compute and too long to read.
 */
const MAX_DIFF_EDITS = 2000;

/** Both policies in normal form. The texts are equal if an import would change nothing. */
type Texts = [deployed: string, proposed: string];

interface NormalisedPair {
  texts: Texts;
  /** The custom attributes that only the deployed policy has. */
  onlyDeployed: string[];
}

/** Parses the text that PlainID's export API returns. Returns undefined if the text holds no policy. */
export async function parseExportedPolicy(exported: string): Promise<Policy | undefined> {
  const syntax = parseJson(exported) === undefined ? 'rego' : 'json';
  const [content] = await classifyBytes(Buffer.from(exported), { syntax, named: true });
  return content?.type === 'policy' ? content.policy : undefined;
}

/**
 * If either policy is past a size limit and their texts differ, the state is `unknown`, and the remark names
 * the limit.
 */
export function comparePolicies(deployed: Policy, proposed: Policy, byName: boolean): Plan {
  const normalised =
    deployed.kind === 'native' && proposed.kind === 'native'
      ? normaliseNative(deployed, proposed)
      : normaliseRego(deployed, proposed, byName);
  const plainTexts: Texts = [policySource(deployed).trimEnd(), policySource(proposed).trimEnd()];
  if (normalised instanceof TooLargeError) {
    return plainTexts[0] === plainTexts[1]
      ? { state: 'unchanged' }
      : { state: 'unknown', remark: normalised.reason };
  }
  // A policy that cannot be normalised is compared as plain text, so a real change is never reported as
  // unchanged.
  const texts = normalised?.texts ?? plainTexts;
  const [from = '', to = ''] = texts.map(
    (text) => /^(?:#\s+| {2}")accessType"?: *["']?(\w+)/m.exec(text)?.[1] ?? 'not stated',
  );
  const plan = planFromTexts(texts);
  if (plan.state !== 'change') return plan;
  const names = normalised?.onlyDeployed.map((name) => `"${name}"`) ?? [];
  const remark = `Only the deployed policy has ${joinWithConjunction(names, 'and')} among its customAttributes. PlainID may calculate such an attribute itself, and then an import does not remove it.`;
  return {
    ...plan,
    accessType: from === to ? undefined : { from, to },
    remark: names.length > 0 ? remark : undefined,
  };
}

function normaliseNative(...policies: [Policy, Policy]): NormalisedPair | TooLargeError {
  const tooLarge = policies.map(policySource).map(checkJsonSize).find(Boolean);
  if (tooLarge) return tooLarge;
  const [deployed, proposed] = policies.map(policySource).map((source) => {
    const tree = parseJsonTree(source);
    return normaliseFields(tree && valueOfJson(tree, source), true);
  }) as [Map<string, FieldData>, Map<string, FieldData>];
  dropServerFilledFields(deployed, proposed, JSON.stringify(POLICY_USES.native));
  return { texts: [asJson(deployed), asJson(proposed)], onlyDeployed: attributesOnlyIn(deployed, proposed) };
}

function normaliseRego(
  deployed: Policy,
  proposed: Policy,
  byName: boolean,
): NormalisedPair | TooLargeError | undefined {
  const deployedForm = parseForComparison(deployed);
  if (deployedForm instanceof TooLargeError) return deployedForm;
  const proposedForm = parseForComparison(proposed);
  if (proposedForm instanceof TooLargeError) return proposedForm;
  if (!deployedForm || !proposedForm) return undefined;
  const deployedHeader = normaliseFields(deployedForm.header?.fields, false);
  const proposedHeader = normaliseFields(proposedForm.header?.fields, false);
  dropServerFilledFields(deployedHeader, proposedHeader, POLICY_USES.rego);
  const [deployedRules, proposedRules] = normaliseRules(
    [...deployedForm.rules],
    [...proposedForm.rules],
    byName,
  );
  const write = (policy: TypedPolicy, header: Map<string, FieldData>, rules: string[]): string => {
    const imports = [...policy.imports].map(([name, path]) => `import ${path} as ${name}`).sort();
    return [[...asMetadata(header), `package ${policy.package}`, ...imports].join('\n'), ...rules].join(
      '\n\n',
    );
  };
  return {
    texts: [
      write(deployedForm, deployedHeader, deployedRules),
      write(proposedForm, proposedHeader, proposedRules),
    ],
    onlyDeployed: attributesOnlyIn(deployedHeader, proposedHeader),
  };
}

/** Returns undefined unless the Rego and all of its METADATA parse, and the METADATA uses no YAML alias. */
export function parseIfFullyReadable({ rego }: Policy): TypedPolicy | undefined {
  return rego === undefined ? undefined : ifFullyReadable(parsePolicy(rego));
}

/** Like `parseIfFullyReadable`, but returns an error if the policy is past a size limit. */
export function parseForComparison({ rego }: Policy): TypedPolicy | TooLargeError | undefined {
  if (rego === undefined) return undefined;
  const parsed = parsePolicy(rego);
  const error = parsed instanceof RegoError ? parsed : checkWholeSize(parsed);
  return error instanceof TooLargeError ? error : ifFullyReadable(parsed);
}

function ifFullyReadable(parsed: ParsedPolicy | RegoError): TypedPolicy | undefined {
  if (parsed instanceof RegoError) return undefined;
  return parsed.metadata.every(({ value }) => value && !hasAlias(value)) ? parsed.policy : undefined;
}

/**
 * Returns what importing a file of building blocks would do.
 *
 * @param deployed the export of all building blocks in PlainID
 * @param byName PlainID matches blocks by name (`evaluate-by-name`) and not by content
 * @param seesGroups the export includes the identity workspace, so a group that is missing from it is new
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
  const existingContents = new Set([...existing.values()].map(contentOf));

  const before: string[] = [];
  const after: string[] = [];
  for (const [blockKey, rules] of blocksOf(proposed)) {
    if (!byName && existingContents.has(contentOf(rules))) continue;
    const sameName = byName ? existing.get(blockKey) : undefined;
    if (!sameName && !seesGroups && (rules[0]?.role ?? 'group') === 'group') return { state: 'unknown' };
    const [deployedForm, proposedForm] = normaliseRules(sameName ?? [], rules, byName);
    if (deployedForm.join() === proposedForm.join()) continue;
    before.push(...deployedForm);
    after.push(...proposedForm);
  }
  return before.length === 0 && after.length > 0
    ? { state: 'create' }
    : planFromTexts([before.join('\n\n'), after.join('\n\n')]);
}

function planFromTexts([before, after]: Texts): Plan {
  if (before === after) return { state: 'unchanged' };
  const patch = structuredPatch('', '', `${before}\n`, `${after}\n`, '', '', {
    context: 3,
    maxEditLength: MAX_DIFF_EDITS,
  });
  const hunks = patch?.hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return { state: 'change', diff: hunks && ['--- deployed', '+++ proposed', ...hunks].join('\n') };
}
