// A proof may rest only on a policy that is known to be in force. This collects what the run has learnt to
// the contrary.
import { keyFrom } from '../../base/collections.js';
import type { PolicyResult } from '../../base/model/results.js';
import type { CheckedPolicy } from '../../files/policy.js';
import { idOfMember, titleWithPlace, type Member } from './members.js';
import type { Dispute, WorkspaceContents } from './workspace.js';

export interface Evidence {
  /** What validation said of each policy. */
  checked: readonly CheckedPolicy[];
  /** The IDs that PlainID's list shows as switched off, if the run has fetched that list. */
  inactiveIds: ReadonlySet<string>;
}

const keyOfVersion = (member: Member): string => keyFrom([idOfMember(member), member.key]);

/**
 * Marks the members that may not be in force.
 * @param validated the members that validation has seen. To mark the base, pass the members after the change.
 *   A fault then also counts against the base's version of a policy, if its rules are the same.
 */
export function withEvidence(
  contents: WorkspaceContents,
  { checked, inactiveIds }: Evidence,
  validated = contents.members,
): WorkspaceContents {
  const faulty = new Map(
    checked
      .filter(({ result }) => isRejected(result) || isIncomplete(result))
      .map(({ policy, result }) => [policy, result]),
  );
  if (faulty.size + inactiveIds.size === 0) return contents;

  const resultsByVersion = new Map<string, PolicyResult>();
  for (const member of validated) {
    const result = member.source && faulty.get(member.source);
    if (result) resultsByVersion.set(keyOfVersion(member), result);
  }
  const disputed = new Map<Member, Dispute>();
  for (const member of contents.members) {
    const result = resultsByVersion.get(keyOfVersion(member));
    if (result) {
      disputed.set(member, { doubt: describeFault(member, result), isRejected: isRejected(result) });
    } else if (inactiveIds.has(member.source?.policyId ?? '')) {
      const doubt = `${titleWithPlace(member)} is inactive in PlainID, and an import may or may not switch it on. Switch it on there, or delete its file`;
      disputed.set(member, { doubt, isRejected: false });
    }
  }
  return { ...contents, disputed };
}

/** An error counts here even if the user ignores it, because PlainID would still refuse to import the policy. */
const isRejected = ({ status }: PolicyResult): boolean => status === 'invalid';

const isIncomplete = ({ findings }: PolicyResult): boolean =>
  findings.some(({ code }) => code === 'incomplete-policy');

function describeFault(member: Member, result: PolicyResult): string {
  const title = titleWithPlace(member);
  if (isIncomplete(result)) {
    return `PlainID marks ${title} as incomplete, so it may not be in force. Complete it`;
  }
  const fault =
    result.mode === 'remote' ? `PlainID rejects ${title}` : `The offline checks find an error in ${title}`;
  return `${fault}, so it may not be in force. Fix its errors`;
}
