// PlainID's workspace as it is, and as it would be with the files imported over it.
import { groupBy } from '../../base/collections.js';
import { letSignalsIn } from '../../base/interruption.js';
import type { Note } from '../../base/model/findings.js';
import { nameOf } from '../../base/model/places.js';
import { listed } from '../../base/words.js';
import { sourceOf } from '../../files/policy.js';
import type { Change } from '../../files/snapshot.js';
import { idOfExport } from '../../meaning/exports.js';
import type { Deployed } from '../../plainid/deployed.js';
import { comparePolicies } from '../comparison/compare.js';
import { idOfMember, type ExportMember, type Member } from '../workspace/members.js';
import type { Holdings } from '../workspace/workspace.js';
import {
  activePolicies,
  canBeFetched,
  exportsNamedBy,
  fetchExports,
  membersOfExport,
} from './from-plainid.js';

const inactive = ({ address }: Member): string =>
  `The policy of ${nameOf(address)} is inactive in PlainID, and an import may or may not switch it on. Switch it on there, or delete its file`;

const unlisted = ({ address }: Member): string =>
  `PlainID has the policy of ${nameOf(address)} but does not list it in this workspace, so it may be inactive or elsewhere. Check it in PlainID`;

/**
 * Throws a GateError whose message follows "because".
 * @param existing the IDs that validation found in the environment
 */
export async function changeByImport(
  files: Holdings,
  deployed: Deployed,
  existing: () => Promise<ReadonlySet<string | undefined>>,
  byName: boolean,
): Promise<Change<Holdings>> {
  const held = groupBy(files.members, idOfMember);
  const { kept: had, failure: gap } = await activePolicies(
    deployed,
    (theirs) => held.get(idOfMember(theirs))?.find((ours) => saysTheSame(theirs, ours, byName)) ?? theirs,
  );
  const rows = await deployed.list();
  // Identity templates hardly limit a request, so they are asked for only where a file has one to compare.
  const names = exportsNamedBy([...had, ...files.members]).filter(
    (name) => name.kind !== 'identity template' || held.has(idOfExport(name)),
  );
  const { exports, failure } = await fetchExports(names, deployed);
  const unheld = new Map([...had, ...exports.flatMap(membersOfExport)].map((one) => [idOfMember(one), one]));

  const before: Member[] = [];
  const after: Member[] = [];
  const doubts = new Map<Member, string>();
  const uncompared: string[] = [];
  for (const [id, holders] of held) {
    await letSignalsIn();
    const [first] = holders;
    const policyId = first.source?.policyId;
    const theirs = unheld.get(id);
    unheld.delete(id);
    if (theirs) {
      const alike = holders.filter((ours) => saysTheSame(theirs, ours, byName));
      // Each file has its own earlier version, or a second copy would look new.
      before.push(...holders.map((ours) => (alike.includes(ours) ? ours : { ...theirs })));
      if (theirs.type === 'export' && alike.length === 0) doubts.set(theirs, mayStayAsItIs(first, theirs));
    } else if (first.type === 'export') {
      // What PlainID would not give limits nothing. What it cannot be asked for is taken from the files.
      if (canBeFetched(first.exported)) continue;
      before.push(...holders);
      uncompared.push(first.address.path);
    } else if (policyId !== undefined && (rows.has(policyId) || (await existing()).has(policyId))) {
      for (const ours of holders) doubts.set(ours, rows.has(policyId) ? inactive(ours) : unlisted(ours));
      continue;
    }
    after.push(...holders);
  }

  const notes: Note[] = [];
  const warn = (message: string): void => void notes.push({ level: 'warning', message });
  if (gap) warn(`${gap} What is missing may allow or forbid anything.`);
  if (failure) warn(`${failure} What is missing limits nothing here, and a change to its file is not seen.`);
  if (uncompared.length > 0) {
    const message = `Mapper sets and identity sources are not read from PlainID, so a change to ${listed([...new Set(uncompared)])} is not seen. Review it against the base.`;
    notes.push({ level: 'notice', message });
  }
  // Whatever is not checked out would be imported too.
  const gaps = files.gaps.map((gap) => ({ ...gap, mayHaveChanged: true }));
  return {
    before: { members: [...before, ...unheld.values()], gaps: [], isExact: true },
    after: { members: [...after, ...unheld.values()], gaps, doubts },
    base: 'what is deployed',
    notes,
  };
}

function saysTheSame(theirs: Member, ours: Member, byName: boolean): boolean {
  if (!theirs.source || !ours.source) return theirs.key === ours.key;
  if (theirs.source.text === '') return false;
  if (sourceOf(theirs.source).trimEnd() === sourceOf(ours.source).trimEnd()) return true;
  // PlainID may read an ambiguous file in another way than the plan does.
  if (ours.type === 'unread' && !ours.isNative) return false;
  // A key leaves out the names of blocks.
  return (
    (!byName && theirs.key === ours.key) ||
    comparePolicies(theirs.source, ours.source, byName).state === 'unchanged'
  );
}

function mayStayAsItIs(ours: Member, { exported: { kind, id } }: ExportMember): string {
  return `${nameOf(ours.address)} differs from the ${kind} ${id} in PlainID, and either may be in force. Import the file, or bring it up to date with --pull`;
}
