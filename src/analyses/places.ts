// Places a workspace's members, and findings about them, in the repository's files.
import { Lines } from '../base/lines.js';
import type { Finding, Problem } from '../base/model/findings.js';
import type { PolicyPlace } from '../base/model/places.js';
import { Locator } from '../files/locate.js';
import { titleOfMember, type Member } from './workspace/members.js';

export function placeOf(member: Member, target: string): PolicyPlace {
  const { address, source } = member;
  const name = member.type === 'export' ? titleOfMember(member) : source?.name;
  return { path: address.path, address, target, policyId: source?.policyId, name };
}

/**
 * Puts the finding on the problem's span, or else on the policy's ID. A deleted policy, or one without a
 * file, gets line 1.
 */
export function findingOn(member: Member, problem: Problem, isOnDisk = true): Finding {
  const { source, address } = member;
  const { code, message, severity = 'error' } = problem;
  if (address.hasNoFile) return { code, message, severity, line: 1 };
  if (member.type === 'export' && isOnDisk) {
    // An identity source may hold a password, so a finding on an export has no excerpt.
    return {
      code,
      message,
      severity,
      line: new Lines(member.text).positionOf(problem.span?.start ?? 0).line,
    };
  }
  if (!source || !isOnDisk) return { code, message, severity, line: (isOnDisk && address.inList?.line) || 1 };
  const locator = new Locator(source);
  return problem.span ? locator.place(problem) : locator.placeOnId(problem);
}
