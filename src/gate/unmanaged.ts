import { compareText, groupBy } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import { nameOf, type Note, type Unmanaged } from '../base/model.js';
import type { Checkers } from './checkers.js';
import { policyOf } from './inventory.js';
import type { TargetRun } from './target.js';

/** The policies in PlainID that no file holds, such as those made in its UI. It also marks results that are inactive. */
export async function findUnmanaged(
  runs: readonly TargetRun[],
  checkers: Checkers,
): Promise<{ notes: Note[]; unmanaged?: Unmanaged[] }> {
  const byWorkspace = groupBy(runs, ({ target: { connection } }) =>
    [connection?.baseUrl, connection?.environmentId, connection?.workspaceId].join(' ').toLowerCase(),
  );
  const unmanaged: Unmanaged[] = [];
  const unknown = (cause: string): { notes: Note[] } => ({
    notes: [
      {
        level: 'warning',
        message: `Policies that exist only in PlainID could not be listed. The verdict stands. ${cause}`,
      },
    ],
  });
  // These runs have said already that PlainID was not asked, or did not answer.
  if (runs.some(({ target, stopped, found }) => !target.connection || stopped || !found)) {
    return { notes: [] };
  }

  for (const sharing of byWorkspace.values()) {
    const [{ target }] = sharing;
    const entries = sharing.flatMap((run) => run.entries);
    const unread = entries.find(({ content }) => content.type === 'defective');
    if (unread) {
      return unknown(`Any of them may be the one in ${nameOf(unread.address)}, which could not be read.`);
    }
    if (sharing.some(({ absent }) => absent.files.length + absent.submodules.length > 0)) {
      return unknown('Any of them may be in a file that is not checked out.');
    }
    const listed =
      target.connection &&
      (await (await checkers.plainId()).deployed(target.connection).list().catch(messageOf));
    if (typeof listed !== 'object') {
      return unknown(
        `${runs.length > 1 ? `For ${target.name}: ` : ''}${listed ?? ''} Check that the client may list policies.`,
      );
    }

    const results = sharing.flatMap(({ checked }) => checked.map(({ result }) => result));
    const held = new Set([
      ...entries.map((entry) => policyOf(entry)?.policyId),
      ...results.map(({ policyId }) => policyId),
    ]);
    const inactive = new Set(listed.filter((policy) => policy.inactive).map(({ policyId }) => policyId));
    for (const result of results) if (inactive.has(result.policyId ?? '')) result.inactive = true;
    for (const policy of listed.sort((a, b) => compareText(a.policyId, b.policyId))) {
      if (!held.has(policy.policyId)) unmanaged.push({ target: target.name, ...policy });
    }
  }
  return { notes: [], unmanaged };
}
