// Chooses and fetches the applications and templates that a pull writes. They include templates that no
// active policy uses yet, because the first policy for such a template could not be checked offline otherwise.
import { distinctBy } from '../../base/collections.js';
import { runBlocking } from '../../base/interruption.js';
import { policyOf, type FileEntry } from '../../files/inventory.js';
import { idOfExport, type Export } from '../../meaning/exports.js';
import { compares } from '../../meaning/operators.js';
import { isTemplate } from '../../meaning/policy.js';
import { parsePolicy } from '../../meaning/read.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { ExpectationEntry } from '../expect/entries.js';
import { exportsNamedBy, fetchExports } from '../load/from-plainid.js';
import { exportMembers, linkedAssetTypes, type ExportName } from '../workspace/export-members.js';
import type { Member } from '../workspace/members.js';

/** Everything that may name an application or a template. */
export interface ExportUsers {
  activePolicies: readonly Member[];
  /** What the folder holds before the pull. */
  files: readonly FileEntry[];
  expectations: readonly ExpectationEntry[];
}

/** @returns with the exports, sentences about the ones that PlainID would not give */
export async function fetchWantedExports(
  { activePolicies, files, expectations }: ExportUsers,
  deployed: Deployed,
): Promise<{ exports: Export[]; failures: string[] }> {
  const localExports = files.flatMap(({ address, content }) =>
    exportMembers(address, content.exported ?? ''),
  );
  // Most files equal a deployed policy, and the set parses such a text only once.
  const policies = [...activePolicies.map(({ source }) => source), ...files.map(policyOf)];
  const regoTexts = new Set(policies.flatMap((policy) => policy?.rego ?? []));
  const names = distinctBy(
    [
      ...exportsNamedBy([...activePolicies, ...localExports]),
      ...(await runBlocking(() => [...regoTexts].flatMap(templatesInRego))),
      ...expectations.flatMap(templatesInExpectation),
    ],
    idOfExport,
  );
  const named = await fetchExports(names, deployed);

  // An application's asset templates are known only once the application has been fetched.
  const asked = new Set(names.map(idOfExport));
  const linkedNames = distinctBy(named.exports.flatMap(templatesOfApplication), idOfExport);
  const linked = await fetchExports(
    linkedNames.filter((name) => !asked.has(idOfExport(name))),
    deployed,
  );
  return {
    exports: [...named.exports, ...linked.exports],
    failures: [named.failure, linked.failure].filter((failure) => failure !== undefined),
  };
}

/** Also finds a template under `!=` or `not`, or inside a larger expression, as the offline checks do. */
function templatesInRego(rego: string): ExportName[] {
  const parsed = parsePolicy(rego);
  if (parsed instanceof Error) return [];
  const names: ExportName[] = [];
  for (const { comparisons } of parsed.policy.rules) {
    for (const { attribute, operator, values } of comparisons) {
      if (!isTemplate(attribute) || !compares(operator, 'equality')) continue;
      for (const { value } of values) names.push(templateName(attribute.subject, String(value)));
    }
  }
  return names;
}

function templatesInExpectation({ statements }: ExpectationEntry): ExportName[] {
  return statements
    .filter(({ subject, name }) => subject !== 'application' && isTemplate({ subject, name }))
    .flatMap(({ subject, texts = [] }) => texts.map((id) => templateName(subject, id)));
}

function templatesOfApplication(exported: Export): ExportName[] {
  const ids = exported.kind === 'application' ? linkedAssetTypes(exported) : undefined;
  return (ids ?? []).map((id) => templateName('asset', id));
}

function templateName(subject: string, id: string): ExportName {
  return { kind: subject === 'asset' ? 'asset template' : 'identity template', id };
}
