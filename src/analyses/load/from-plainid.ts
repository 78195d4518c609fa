// Reads the policies, applications and templates of a workspace from PlainID, as members that have no file.
import { mapConcurrently } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import { yieldToEventLoop } from '../../base/interruption.js';
import { parseJson } from '../../base/json.js';
import type { PolicyLocation } from '../../base/model/places.js';
import { abbreviatedList } from '../../base/words.js';
import type { Policy } from '../../files/policy.js';
import { exportsIn, idOfExport, type Export } from '../../meaning/exports.js';
import { templatesOf, type PolicyMeaning } from '../../meaning/policy.js';
import { PolicyReader } from '../../meaning/read.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { ListedPolicy } from '../../plainid/list.js';
import type { ExportKind } from '../../plainid/requests.js';
import { parseExportedPolicy } from '../comparison/compare.js';
import { allClauses } from '../decision/access-policy.js';
import { canBeFetched, exportMembers, type ExportName } from '../workspace/export-members.js';
import { applicationsOf, unreadableMember, type Member } from '../workspace/members.js';
import { readMembers } from '../workspace/read-members.js';

/**
 * Reads each active policy. Throws a GateError unless the whole list of policies could be read.
 * @param keep returns the member to keep for a policy, so that the caller can swap in an equal one and save memory
 * @returns with the members, a sentence about the policies that PlainID would not export, if there are any
 */
export async function fetchActivePolicies(
  deployed: Deployed,
  keep: (member: Member) => Member,
  onProgress?: (done: number, total: number) => void,
): Promise<{ kept: Member[]; failure?: string }> {
  const rows = await deployed.active(onProgress).catch((error: unknown) => {
    throw new GateError(
      `PlainID's policies could not be listed. ${messageOf(error)} Check that the client may list policies, and try again.`,
    );
  });
  const kept: Member[] = [];
  const withoutText: ListedPolicy[] = [];
  for (const row of rows) {
    await yieldToEventLoop();
    const reader = new PolicyReader(false);
    const policy = await policyOfRow(row, reader);
    if (policy) kept.push(keep(memberOfRow(row, policy, reader)));
    else withoutText.push(row);
  }
  const exports = await mapConcurrently(withoutText, deployed.width, async (row) => ({
    row,
    reply: await fetchPolicyExport(row.policyId, deployed).catch(messageOf),
  }));
  for (const { row, reply } of exports) {
    await yieldToEventLoop();
    kept.push(keep(memberOfRow(row, typeof reply === 'string' ? undefined : reply, new PolicyReader(false))));
  }
  const missing = exports.flatMap(({ row, reply }) => (typeof reply === 'string' ? { row, reply } : []));
  const cause = missing[0]?.reply;
  const missingNames = abbreviatedList(
    missing.map(({ row }) => describePolicy(row)),
    10,
  );
  return {
    kept,
    failure:
      cause && `PlainID did not export ${missingNames}. ${cause} Check that the client may export policies.`,
  };
}

/**
 * The text in a row of the list saves an export request, but only if it parses, has rules and has the row's
 * policy ID. A native policy's row may hold a Rego header without rules, which says nothing of its native code.
 */
export async function policyOfRow(
  { policyId, rego }: ListedPolicy,
  reader = new PolicyReader(false),
): Promise<Policy | undefined> {
  const policy = rego === undefined ? undefined : await parseExportedPolicy(withoutEnvironmentId(rego));
  if (policy?.rego === undefined || policy.policyId !== policyId) return undefined;
  const meaning = reader.read(policy.rego);
  return meaning instanceof Error || !hasRules(meaning) ? undefined : policy;
}

function hasRules({ rules }: PolicyMeaning): boolean {
  const [firstRule] = rules;
  return firstRule !== undefined;
}

function isOnlyHeader(policy: Policy | undefined): boolean {
  if (policy?.rego === undefined) return false;
  const meaning = new PolicyReader(false).read(policy.rego);
  return !(meaning instanceof Error) && !hasRules(meaning);
}

/** Exports a policy in the format of its file. A bare Rego header may stand for a native policy, so it is checked. */
export async function fetchPolicyInFormat(
  policyId: string,
  isNative: boolean,
  deployed: Deployed,
): Promise<Policy | undefined> {
  const policy = await parseExportedPolicy(await deployed.policy(policyId, isNative));
  return isOnlyHeader(policy) ? fetchPolicyExport(policyId, deployed) : policy;
}

/**
 * A row without usable text most likely belongs to a native policy, so the JSON export is tried first.
 * PlainID does not say what JSON it gives for a Rego policy, so a reply without native code is fetched again as Rego.
 */
async function fetchPolicyExport(policyId: string, deployed: Deployed): Promise<Policy> {
  const jsonExport = deployed.policy(policyId, true).then(parseExportedPolicy);
  let policy = await jsonExport.catch(() => undefined);
  if (policy?.kind !== 'native' || !policy.text.includes('"nativeCode"')) {
    policy = await parseExportedPolicy(withoutEnvironmentId(await deployed.policy(policyId, false)));
  }
  if (isOnlyHeader(policy)) {
    // The Rego export of a native policy may be a bare header too. So the policy counts as having no rules
    // only if the JSON export agrees. If that export failed, this throws its error.
    const fromJson = await jsonExport;
    if (!isOnlyHeader(fromJson)) policy = fromJson;
  }
  if (policy?.policyId !== policyId) throw new GateError('The reply is not that policy.');
  return policy;
}

/**
 * Users keep the environment's ID as a secret. `--pull` leaves this line out too, so a pulled file has the
 * same text.
 */
function withoutEnvironmentId(rego: string): string {
  return rego.replace(/^#[ \t]+["']?sourceEnvironmentId["']?:[ \t]+["']?[\w-]+["']?[ \t]*\r?\n/m, '');
}

/** Lists the applications and templates that these members refer to, or are exports of. */
export function exportsNamedBy(members: readonly Member[]): ExportName[] {
  const names = new Map<string, ExportName>();
  const add = (kind: ExportKind, ids: readonly string[]): void => {
    for (const id of ids) names.set(idOfExport({ kind, id }), { kind, id });
  };
  for (const member of members) {
    if (member.type === 'export' && canBeFetched(member.exported)) {
      add(member.exported.kind, [member.exported.id]);
    }
    add('application', applicationsOf(member));
    if (member.type !== 'policy') continue;
    for (const clause of allClauses(member.policy)) {
      add('asset template', templatesOf(clause, 'asset'));
      add('identity template', templatesOf(clause, 'identity'));
    }
  }
  return [...names.values()];
}

/** @returns with the exports, a sentence about the ones that PlainID would not give, if there are any */
export async function fetchExports(
  names: readonly ExportName[],
  deployed: Deployed,
): Promise<{ exports: Export[]; failure?: string }> {
  const replies = await mapConcurrently(names, deployed.width, async ({ kind, id }) => {
    try {
      const found = exportsIn(parseJson(await deployed.exported(kind, id)));
      return (
        found.find((exported) => exported.kind === kind && exported.id === id) ??
        'The reply is not that export.'
      );
    } catch (error) {
      return messageOf(error);
    }
  });
  const missing = names.filter((_, index) => typeof replies[index] === 'string');
  const cause = replies.find((reply) => typeof reply === 'string');
  const missingNames = abbreviatedList(
    missing.map(({ kind, id }) => `the ${kind} "${id}"`),
    10,
  );
  return {
    exports: replies.filter((reply) => typeof reply !== 'string'),
    failure:
      cause &&
      `PlainID did not give ${missingNames}. ${cause} Check the ID, and that the client may export it.`,
  };
}

const describePolicy = ({ policyId, name }: ListedPolicy): string =>
  `policy ${policyId}${name === undefined ? '' : ` "${name}"`}`;

const addressInPlainId = (what: string): PolicyLocation => ({
  absolute: `plainid:${what}`,
  path: `PlainID (${what})`,
  hasNoFile: true,
});

/**
 * A policy that PlainID would not export becomes an unreadable member. It keeps its ID, so that a file can
 * replace it.
 */
function memberOfRow(row: ListedPolicy, policy: Policy | undefined, reader: PolicyReader): Member {
  const { policyId, name = policy?.name } = row;
  const address = addressInPlainId(describePolicy({ policyId, name }));
  const [read] = policy ? readMembers({ address, content: { type: 'policy', policy } }, reader) : [];
  const source = policy ?? { kind: 'rego', text: '', policyId, name };
  return read ?? { ...unreadableMember(address, 'PlainID did not export this policy'), source };
}

export function membersOfExport({ kind, id, fields }: Export): Member[] {
  return exportMembers(addressInPlainId(`${kind} ${id}`), JSON.stringify(fields));
}
