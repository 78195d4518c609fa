import { compareText, groupBy } from '../../base/collections.js';
import { GateError, messageOf } from '../../base/errors.js';
import { locationLabel } from '../../base/model/places.js';
import type { UnmanagedPolicy } from '../../base/model/results.js';
import { policyOf } from '../../files/inventory.js';
import { keyOfWorkspace } from '../../plainid/deployed.js';
import type { TargetStates } from '../load/states.js';

/**
 * Lists the policies in PlainID that no file holds, such as those that were made in its UI.
 * The answer covers every workspace or none: it is absent if a list was not asked for, and a GateError is thrown if a
 * list or a file could not be read.
 */
export function findUnmanaged(targets: readonly TargetStates[]): UnmanagedPolicy[] | undefined {
  const unmanaged: UnmanagedPolicy[] = [];
  for (const sharing of groupBy(targets, ({ target }) => keyOfWorkspace(target.connection)).values()) {
    const [{ target, deployedVersions }] = sharing;
    const list = deployedVersions?.list;
    if (!list) return undefined;
    const idsInFiles = policyIdsInFiles(sharing);
    if ('error' in list) {
      const where = targets.length > 1 ? `For ${target.name}: ` : '';
      throw new GateError(`${where}${messageOf(list.error)} Check that the client may list policies.`);
    }
    for (const { policyId, name, isActive } of list.value.toSorted((a, b) =>
      compareText(a.policyId, b.policyId),
    )) {
      if (idsInFiles.has(policyId)) continue;
      unmanaged.push({ target: target.name, policyId, name, inactive: isActive === false || undefined });
    }
  }
  return unmanaged;
}

/** Throws a GateError if some file could not be read, as that file may hold any ID. */
function policyIdsInFiles(targets: readonly TargetStates[]): Set<string | undefined> {
  const entries = targets.flatMap(({ files }) => files.entries);
  const unreadable = entries.find(({ content }) => content.type === 'defective');
  if (unreadable) {
    throw new GateError(
      `Any of them may be the one in ${locationLabel(unreadable.address)}, which could not be read.`,
    );
  }
  if (targets.some(({ files: { absent } }) => absent.files.length + absent.submodules.length > 0)) {
    throw new GateError('Any of them may be in a file that is not checked out.');
  }
  const results = targets.flatMap(({ checked }) => checked.map(({ result }) => result));
  return new Set([...entries.map(policyOf), ...results].map((policy) => policy?.policyId));
}
