// Between the gate's files and the policy sets that the access review and the expectations reason about.
import { memberOf, unreadMember, type Member } from '../access/members.js';
import type { Finding, PolicyPlace, Problem } from '../base/model.js';
import { letSignalsIn } from '../base/interruption.js';
import type { PolicyReader } from '../meaning/read.js';
import { Locator } from '../policies/locate.js';
import type { Entry, Inventory } from './inventory.js';

const known = new WeakMap<Entry, Member | undefined>();

/** Of every file of the target, whatever `changed-only` says. Each entry has one member for the whole run. */
export async function membersOf(entries: readonly Entry[], reader: PolicyReader): Promise<Member[]> {
  const members: Member[] = [];
  for (const entry of entries) {
    if (!known.has(entry)) known.set(entry, memberOf(entry.address, entry.content, reader));
    const member = known.get(entry);
    if (member) members.push(member);
    await letSignalsIn();
  }
  return members;
}

/** What is in the repository and not on the disk may hold any policy. */
export function absentMembers(files: readonly string[], inventory: Inventory): Member[] {
  return files.map((file) => unreadMember(inventory.addressOf(file), 'This is not checked out'));
}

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
