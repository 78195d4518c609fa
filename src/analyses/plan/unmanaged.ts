import { compareText, groupBy } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import type { Note } from '../../base/model/findings.js';
import { nameOf } from '../../base/model/places.js';
import type { PolicyResult, Unmanaged } from '../../base/model/results.js';
import { policyOf } from '../../files/inventory.js';
import { keyOfWorkspace } from '../../plainid/deployed.js';
import type { ListedPolicy } from '../../plainid/list.js';
import type { AnalysedTarget } from '../analysis.js';

interface Listing {
  notes: Note[];
  /** Absent unless every workspace could be listed. */
  unmanaged?: Unmanaged[];
  isInactive: (result: PolicyResult) => boolean;
}

/** The policies in PlainID that no file holds, such as those made in its UI, and those that are switched off there. */
export async function findUnmanaged(targets: readonly AnalysedTarget[]): Promise<Listing> {
  const inactive = new Map<string, Set<string>>();
  const isInactive = ({ target, policyId = '' }: PolicyResult): boolean =>
    inactive.get(target)?.has(policyId) ?? false;
  // These targets have said already that PlainID was not asked, or did not answer.
  if (targets.some(({ target, isStopped, files }) => !target.connection || isStopped || !files.found)) {
    return { notes: [], isInactive };
  }

  const byWorkspace = groupBy(targets, ({ target }) => keyOfWorkspace(target.connection));
  const unmanaged: Unmanaged[] = [];
  try {
    for (const sharing of byWorkspace.values()) {
      const held = idsHeldBy(sharing);
      const listed = await listOf(sharing[0], targets.length > 1);
      const switchedOff = new Set(
        listed.filter(({ isActive }) => isActive === false).map(({ policyId }) => policyId),
      );
      for (const { target } of sharing) inactive.set(target.name, switchedOff);
      for (const { policyId, name } of listed.toSorted((a, b) => compareText(a.policyId, b.policyId))) {
        const policy = { policyId, name, inactive: switchedOff.has(policyId) || undefined };
        if (!held.has(policyId)) unmanaged.push({ target: sharing[0].target.name, ...policy });
      }
    }
    return { notes: [], unmanaged, isInactive };
  } catch (error) {
    const message = `Policies that exist only in PlainID could not be listed. The verdict stands. ${messageOf(error)}`;
    return { notes: [{ level: 'warning', message }], isInactive };
  }
}

/** Throws a GateError if they cannot all be known. */
function idsHeldBy(targets: readonly AnalysedTarget[]): Set<string | undefined> {
  const entries = targets.flatMap(({ files }) => files.entries);
  const unread = entries.find(({ content }) => content.type === 'defective');
  if (unread) {
    throw new GateError(`Any of them may be the one in ${nameOf(unread.address)}, which could not be read.`);
  }
  if (targets.some(({ files: { absent } }) => absent.files.length + absent.submodules.length > 0)) {
    throw new GateError('Any of them may be in a file that is not checked out.');
  }
  const results = targets.flatMap(({ checked }) => checked.map(({ result }) => result));
  return new Set([...entries.map(policyOf), ...results].map((policy) => policy?.policyId));
}

async function listOf(analysed: AnalysedTarget, namesTarget: boolean): Promise<ListedPolicy[]> {
  try {
    return [...((await (await analysed.deployed())?.list())?.values() ?? [])];
  } catch (error) {
    const where = namesTarget ? `For ${analysed.target.name}: ` : '';
    throw new GateError(`${where}${messageOf(error)} Check that the client may list policies.`);
  }
}
