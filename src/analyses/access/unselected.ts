// What the review says about removed files that no target selects. The base's patterns are not known. So a
// removed policy may have been in force, and a policy that is moved into the patterns may be a draft that is
// now deployed for the first time.
import path from 'node:path';
import { groupBy } from '../../base/collections.js';
import { locationKey, type PolicyLocation } from '../../base/model/places.js';
import { countWithNoun } from '../../base/words.js';
import type { Templates } from '../../meaning/templates.js';
import type { Removals } from '../load/states.js';
import type { Edit } from '../workspace/edits.js';
import { isPolicyMember, unreadableMember, type Member } from '../workspace/members.js';
import { unknownEffect, type Effect } from './effects.js';
import { mayMask } from './masking.js';

const REMEDY =
  'To have the removal reviewed, keep the folder in the patterns, and quote any glob. If this run is not meant to check the folder, exclude it with a "!" pattern';

const folderOf = (address: PolicyLocation): string => `${path.posix.dirname(address.path)}/`;

/** `harmless` holds the removed policies that only grant, so that nobody can gain by their removal. */
export function reviewRemovals(
  { members, unread }: Removals,
  templates: Templates,
): { effects: Effect[]; harmless: Member[] } {
  const effects: Effect[] = [];
  const harmless: Member[] = [];
  for (const member of members) {
    if (member.type === 'export' || member.type === 'blocks') continue;
    const subject = describeIfProtective(member, templates);
    if (subject === undefined) {
      harmless.push(member);
    } else {
      const reason = `${subject} is removed, and the patterns may have selected it before this change. ${REMEDY}`;
      effects.push(unknownEffect({ before: member }, reason));
    }
  }
  for (const [folder, files] of groupBy(unread, folderOf)) {
    const reason = `The change removes too many files to read from GitHub, among them ${countWithNoun(files.length, 'file')} in ${folder}, and any may be a Restrict policy. If that folder holds no policies, exclude it with a "!" pattern. Otherwise split the change`;
    effects.push(unknownEffect({ before: unreadableMember(files[0], reason) }, reason));
  }
  return { effects, harmless };
}

/** Names the policy as the subject of a sentence, if it may deny or mask something. */
function describeIfProtective(member: Member, templates: Templates): string | undefined {
  if (!isPolicyMember(member)) return 'This file, which may hold a Restrict or masking policy,';
  if (member.policy.restricts) return 'This Restrict policy';
  return mayMask(member, templates) ? 'This policy, which may mask data,' : undefined;
}

/** Where an added policy came from a removed file, says so instead of "This policy is new". */
export function withMovesExplained(
  effects: readonly Effect[],
  edits: readonly Edit[],
  movedFrom: Removals['movedFrom'],
): Effect[] {
  const added = new Set(edits.filter(({ before }) => !before).map(({ after }) => after));
  return effects.map((effect) => {
    const origin = added.has(effect.member) && movedFrom.get(locationKey(effect.member.address));
    if (!origin) return effect;
    const move = `This was moved from ${folderOf(origin)}, which the patterns no longer select, or never did. It is therefore reviewed as new.`;
    return { ...effect, causes: [move, ...(effect.isWholePolicy ? [] : effect.causes)] };
  });
}
