// Where in the repository a member of a workspace stands.
import type { Finding, PolicyPlace, Problem } from '../base/model.js';
import { Locator } from '../policies/locate.js';
import type { Member } from '../workspace/members.js';

export function placeOf({ address, source }: Member, target: string): PolicyPlace {
  return { path: address.path, address, target, policyId: source?.policyId, name: source?.name };
}

/** On its span, or on the policy's ID. A policy that is not there to point at gets line 1. */
export function findingOn({ source, address }: Member, problem: Problem, isOnDisk = true): Finding {
  const { code, message, severity = 'error' } = problem;
  if (!source || !isOnDisk) return { code, message, severity, line: (isOnDisk && address.inList?.line) || 1 };
  const locator = new Locator(source);
  return problem.span ? locator.place(problem) : locator.placeOnId(problem);
}
