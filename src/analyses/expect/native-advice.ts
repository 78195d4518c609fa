// The gate cannot read a native policy, so such a policy leaves every `deny` undecided that may be about its
// system. This file tells the user which line to add to the entry to say that it is not.
import { templateAttribute } from '../decision/request.js';
import type { UnreadableMember } from '../workspace/members.js';
import type { EntryFailure } from './decide.js';
import type { ExpectationEntry } from './entries.js';
import { toYamlList } from './interpretations.js';
import type { Mentions } from './mentions.js';

const MAX_TEMPLATES_SHOWN = 10;

const nativeOffenders = ({ offender }: EntryFailure): UnreadableMember[] =>
  offender?.type === 'unread' && offender.isNative ? [offender] : [];

/** Returns the failures, with the advice added to those that a native policy causes. */
export function adviseOnNativePolicies(
  failures: EntryFailure[],
  entry: ExpectationEntry,
  mentions: Mentions,
): EntryFailure[] {
  const natives = failures.flatMap(nativeOffenders);
  const advice = natives.length > 0 ? adviseOnLine(natives, entry, mentions) : undefined;
  if (advice === undefined) return failures;
  return failures.map((failure) =>
    nativeOffenders(failure).length > 0
      ? { ...failure, words: { ...failure.words, instance: advice } }
      : failure,
  );
}

function adviseOnLine(
  natives: readonly UnreadableMember[],
  { statements }: ExpectationEntry,
  mentions: Mentions,
): string | undefined {
  // An entry that has chosen its applications is about the native policy's system on purpose.
  if (statements.some(({ subject }) => subject === 'application')) return undefined;
  const lead = 'If the entry is not about that system, add this line';
  const standIns = natives.flatMap((native) => native.standIns);
  if (standIns.every(({ applications }) => applications)) {
    const ids = [...new Set(standIns.flatMap(({ applications = [] }) => applications))];
    return `${lead} to it: application: { not: ${toYamlList(ids)} }`;
  }
  // A native policy that lists no application can be set aside only by naming the asset templates.
  const templates = [...mentions.valuesOf(templateAttribute('asset'))];
  const isShort = templates.length > 0 && templates.length <= MAX_TEMPLATES_SHOWN;
  const names = isShort ? toYamlList(templates) : '[the templates that it is about]';
  return statements.some(({ subject }) => subject === 'asset')
    ? `${lead} under its "asset": template: ${names}`
    : `${lead} to it: asset: { template: ${names} }`;
}
