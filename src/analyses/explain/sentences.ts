import { groupBy } from '../../base/collections.js';
import type { Explanation } from '../../base/model.js';
import { joined } from '../../base/words.js';
import type { AccessPolicy, Clause } from '../../meaning/decision/access-policy.js';
import { limitOf, phrasesOf, quotedLine, sentenceOf } from '../../meaning/decision/phrases.js';
import type { Member } from '../../workspace/members.js';

/** Past this many sentences, who and what are listed apart instead of in every pairing. */
const MOST_PAIRINGS = 12;

/** A policy in the access review's sentences. */
export function explainMember(member: Member): Omit<Explanation, 'path' | 'target'> {
  const title = member.source?.name ?? member.source?.policyId ?? 'A policy without a name';
  if (member.type === 'unread') {
    return { title, sentences: [`Not understood: ${member.reason}.`], isWhole: member.isNative };
  }
  if (member.type === 'blocks') {
    return {
      title: 'Building blocks',
      sentences: ['They grant nothing until a policy uses them.'],
      isWhole: true,
    };
  }
  return {
    title,
    accessType: member.policy.restricts ? 'Restrict' : 'Allow',
    sentences: sentencesOf(member.policy),
    isWhole: true,
  };
}

function sentencesOf({
  restricts,
  applications,
  foreign,
  clauses: { group, ruleset, actions, condition },
}: AccessPolicy): string[] {
  if (ruleset.length === 0) return ['It has no ruleset, so it matches nothing.'];
  const linesOf = (clauses: readonly Clause[]): Clause['lines'][] =>
    clauses.length > 0 ? clauses.map(({ lines }) => lines) : [[]];
  const [modal, conjunction] = restricts ? (['cannot', 'or'] as const) : (['can', 'and'] as const);
  const kinds = [...groupBy(condition, ({ kind }) => kind).values()];
  // A sole alternative of its kind reads best inside the sentence.
  const inline = kinds.filter(({ length }) => length === 1).flatMap(([{ lines }]) => lines);
  const whats = linesOf(ruleset).flatMap((lines) =>
    linesOf(actions).map((more) => [...lines, ...more, ...inline]),
  );

  const isSmall = group.length * whats.length <= MOST_PAIRINGS;
  const say = (lines: Clause['lines']): string =>
    sentenceOf(phrasesOf(lines, applications, conjunction), modal);
  const grants = isSmall
    ? linesOf(group).flatMap((who) => whats.map((what) => `${say([...who, ...what])}.`))
    : [
        ...group
          .map(({ lines }) => phrasesOf(lines, undefined, conjunction))
          .map(({ who, when }) => `It applies to ${who}${when}.`),
        ...whats.map((what) => `Of those: ${say(what)}.`),
      ];
  const choices = kinds
    .filter(({ length }) => length > 1)
    .map(
      (clauses) =>
        `This applies only ${joined(
          clauses.map(({ lines }) => lines.map(limitOf).join(' and ') || 'always'),
          'or',
        )}.`,
    );
  const rest = foreign ? [`It also has the rule ${quotedLine(foreign)} (not understood).`] : [];
  return [...new Set([...grants, ...choices, ...rest])];
}
