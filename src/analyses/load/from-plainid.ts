// What PlainID holds, as members that no file stands behind.
import { mapConcurrently } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import { letSignalsIn } from '../../base/interruption.js';
import { parseJson } from '../../base/json.js';
import type { Address } from '../../base/model/places.js';
import { listed } from '../../base/words.js';
import type { FoundFile } from '../../files/patterns/find.js';
import type { Policy } from '../../files/policy.js';
import { exportsIn, idOfExport, type Export } from '../../meaning/exports.js';
import { templatesOf } from '../../meaning/policy.js';
import { PolicyReader } from '../../meaning/read.js';
import type { Deployed } from '../../plainid/deployed.js';
import type { ListedPolicy } from '../../plainid/list.js';
import type { ExportKind } from '../../plainid/requests.js';
import { policyIn } from '../comparison/compare.js';
import { allClauses } from '../decision/access-policy.js';
import { exportMembers } from '../workspace/export-members.js';
import { membersIn, unreadMember, type Member } from '../workspace/members.js';

export type ExportName = { kind: ExportKind; id: string };

const KINDS: readonly string[] = [
  'application',
  'asset template',
  'identity template',
] satisfies ExportKind[];

export const canBeFetched = (one: Pick<Export, 'kind' | 'id'>): one is ExportName => KINDS.includes(one.kind);

/**
 * Gives each active policy to `keep`, which says what is to be held of it: thousands, read in full, would not fit
 * beside their files. Throws a GateError, whose message follows "because", unless the list is whole.
 * @returns also a sentence on the policies that could not be had, if any
 */
export async function activePolicies(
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
  const lacking: ListedPolicy[] = [];
  for (const row of rows) {
    await letSignalsIn();
    const reader = new PolicyReader(false);
    const policy = await policyOfRow(row, reader);
    if (policy) kept.push(keep(memberOfRow(row, policy, reader)));
    else lacking.push(row);
  }
  const exports = await mapConcurrently(lacking, deployed.width, async (row) => ({
    row,
    reply: await exportOf(row.policyId, deployed).catch(messageOf),
  }));
  for (const { row, reply } of exports) {
    await letSignalsIn();
    kept.push(keep(memberOfRow(row, typeof reply === 'string' ? undefined : reply, new PolicyReader(false))));
  }
  const missing = exports.flatMap(({ row, reply }) => (typeof reply === 'string' ? { row, reply } : []));
  const cause = missing[0]?.reply;
  const which = listed(
    missing.map(({ row }) => policyInWords(row)),
    10,
  );
  return {
    kept,
    failure: cause && `PlainID did not export ${which}. ${cause} Check that the client may export policies.`,
  };
}

/** A row's text stands in for an export only if it is that policy, and is not cut off. */
export async function policyOfRow(
  { policyId, rego }: ListedPolicy,
  reader = new PolicyReader(false),
): Promise<Policy | undefined> {
  const policy = rego === undefined ? undefined : await policyIn(withoutEnvironment(rego));
  const isWhole = policy?.rego !== undefined && !(reader.read(policy.rego) instanceof Error);
  return isWhole && policy.policyId === policyId ? policy : undefined;
}

/** A row without text is most likely a native policy's. What JSON a Rego policy would give is not published. */
async function exportOf(policyId: string, deployed: Deployed): Promise<Policy> {
  const native = await deployed.policy(policyId, true).then(policyIn, () => undefined);
  const isNative = native?.kind === 'native' && native.text.includes('"nativeCode"');
  const policy = isNative
    ? native
    : await policyIn(withoutEnvironment(await deployed.policy(policyId, false)));
  if (policy?.policyId !== policyId) throw new GateError('The reply is not that policy.');
  return policy;
}

/** Users keep the environment's ID as a secret. Without it, the text is also the very one that `--pull` wrote. */
function withoutEnvironment(rego: string): string {
  return rego.replace(/^#[ \t]+["']?sourceEnvironmentId["']?:[ \t]+["']?[\w-]+["']?[ \t]*\r?\n/m, '');
}

/** The applications and templates that these name, or are. */
export function exportsNamedBy(members: readonly Member[]): ExportName[] {
  const names = new Map<string, ExportName>();
  const add = (kind: ExportKind, ids: readonly string[] = []): void => {
    for (const id of ids) names.set(idOfExport({ kind, id }), { kind, id });
  };
  for (const member of members) {
    if (member.type === 'export' && canBeFetched(member.exported)) {
      add(member.exported.kind, [member.exported.id]);
    }
    if (member.type === 'unread') add('application', member.standIns[0]?.applications);
    if (member.type !== 'policy') continue;
    add('application', member.policy.applications);
    for (const clause of allClauses(member.policy)) {
      add('asset template', templatesOf(clause, 'asset'));
      add('identity template', templatesOf(clause, 'identity'));
    }
  }
  return [...names.values()];
}

/** @returns with them a sentence on those that could not be had, if any */
export async function fetchExports(
  names: readonly ExportName[],
  deployed: Deployed,
): Promise<{ exports: Export[]; failure?: string }> {
  const replies = await mapConcurrently(names, deployed.width, async ({ kind, id }) => {
    try {
      const found = exportsIn(parseJson(await deployed.exported(kind, id)));
      return found.find((one) => one.kind === kind && one.id === id) ?? 'The reply is not that export.';
    } catch (error) {
      return messageOf(error);
    }
  });
  const missing = names.filter((_, index) => typeof replies[index] === 'string');
  const cause = replies.find((reply) => typeof reply === 'string');
  const which = listed(
    missing.map(({ kind, id }) => `the ${kind} "${id}"`),
    10,
  );
  return {
    exports: replies.filter((reply) => typeof reply !== 'string'),
    failure:
      cause && `PlainID did not give ${which}. ${cause} Check the ID, and that the client may export it.`,
  };
}

const policyInWords = ({ policyId, name }: ListedPolicy): string =>
  `policy ${policyId}${name === undefined ? '' : ` "${name}"`}`;

const addressInPlainId = (what: string): Address => ({
  absolute: `plainid:${what}`,
  path: `PlainID (${what})`,
  hasNoFile: true,
});

/** A policy that could not be had is a gap that keeps its ID, so that a file can take its place. */
function memberOfRow(row: ListedPolicy, policy: Policy | undefined, reader: PolicyReader): Member {
  const { policyId, name = policy?.name } = row;
  const address = addressInPlainId(policyInWords({ policyId, name }));
  const file: FoundFile = { absolute: address.absolute, linked: false, syntax: 'rego', named: true };
  const [read] = policy ? membersIn({ file, address, content: { type: 'policy', policy } }, reader) : [];
  const source = policy ?? { kind: 'rego', text: '', policyId, name };
  return read ?? { ...unreadMember(address, 'PlainID did not export this policy'), source };
}

export function membersOfExport({ kind, id, fields }: Export): Member[] {
  return exportMembers(addressInPlainId(`${kind} ${id}`), JSON.stringify(fields));
}
