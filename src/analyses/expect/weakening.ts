// Finds the base's expectations that a change weakens, so that a change cannot quietly remove the rule it breaks.
//
// An old entry is not weakened if each of its actions is still allowed, or still denied, by some new entry.
// That new entry must cover at least the same requests, and its waiver must not be wider or longer. Names and
// files play no part, so an entry may be renamed, moved or split. Whatever cannot be proved to be kept counts
// as weakened.
import { distinctBy } from '../../base/collections.js';
import { messageOf } from '../../base/errors.js';
import { Lines } from '../../base/lines.js';
import type { Waiver } from '../../base/model/expectations.js';
import type { Note } from '../../base/model/findings.js';
import type { PolicyLocation } from '../../base/model/places.js';
import type { AnalysisFinding } from '../../base/model/report.js';
import { NoBaseError } from '../../files/history/history.js';
import type { AnalysisOutcome, IsIgnored } from '../analysis.js';
import type { BaseExpectations } from '../load/base-expectations.js';
import { valueIfLoaded } from '../load/loaded.js';
import type { TargetStates } from '../load/states.js';
import { demandsOf, findNarrowing, makesDemand, type Demand } from './covers.js';
import { appliesTo } from './entries.js';
import { ExpectationFindings } from './findings.js';
import type { FilePosition, ParsedEntries, PlacedEntry } from './placed-entries.js';
import type { Statement } from './values.js';
import { isWaived, quotePolicyIds } from './waivers.js';

interface Weakening {
  position: FilePosition;
  message: string;
  /** The entry's name. It is absent if the base's entries could not be read. */
  entry?: string;
}

const NO_ENTRIES: ParsedEntries = { entries: [], syntaxErrors: [] };
const NO_FILE: PolicyLocation = { absolute: 'the base', path: 'the base', hasNoFile: true };

/** The first line of a file that may be gone. Nothing of the file is quoted. */
const startOf = (address: PolicyLocation): FilePosition => ({
  file: { address, lines: new Lines('') },
  offset: 0,
});

export function findWeakenedExpectations(
  targets: readonly TargetStates[],
  isIgnored: IsIgnored,
): AnalysisOutcome {
  const findings: AnalysisFinding[] = [];
  const notes: Note[] = [];
  for (const { target, baseExpectations, expectations, change } of targets) {
    if (!baseExpectations) continue;
    const today = valueIfLoaded(expectations) ?? NO_ENTRIES;
    let weakenings: Weakening[] = [];
    if ('value' in baseExpectations) {
      weakenings = compareWithBase(baseExpectations.value, today, target.name);
    } else if (!expectations && !valueIfLoaded(change)) {
      // The repository may never have had expectations, so say nothing. The review already reports why the
      // base is missing.
      continue;
    } else if (baseExpectations.error instanceof NoBaseError) {
      const message = `The expectations were not compared with a base, because ${messageOf(baseExpectations.error)}`;
      if (expectations) notes.push({ level: 'notice', message });
    } else {
      const message = `Expectations may be weakened. Those of the base could not be read, because ${messageOf(baseExpectations.error)}`;
      weakenings = [{ position: startOf(today.entries[0]?.file.address ?? NO_FILE), message }];
    }

    const targetFindings = new ExpectationFindings(target.name, isIgnored);
    for (const { position, message, entry } of weakenings) {
      findings.push(
        targetFindings.at(position, { severity: 'warning', code: 'expectation-weakened', message }, entry),
      );
    }
  }
  return { findings, notes: distinctBy(notes, ({ message }) => message) };
}

export function compareWithBase(base: BaseExpectations, today: ParsedEntries, target: string): Weakening[] {
  const applying = today.entries.filter((entry) => appliesTo(entry, target));
  const ofEntries = base.entries
    .filter((entry) => appliesTo(entry, target))
    .flatMap((before): Weakening[] => {
      const lost = demandsOf(before).find(
        (demand) =>
          !applying.some(
            (after) => covers(after, before, demand) && !describeLooserWaiver(before.waived, after.waived),
          ),
      );
      if (!lost) return [];
      const { position, reason } = explainLoss(before, lost, today, target);
      const message = `The expectation "${before.name}" is weaker than in ${base.baseName}. ${reason}`;
      return [{ position, message, entry: before.name }];
    });
  const ofFiles = base.uncomparable.map(({ address, reason }) => ({
    position: startOf(address),
    message: `Expectations may be weaker than in ${base.baseName}, so compare them by hand. ${reason}`,
  }));
  return [...ofEntries, ...ofFiles];
}

const covers = (after: PlacedEntry, before: PlacedEntry, demand: Demand): boolean =>
  makesDemand(after, demand) && !findNarrowing(before, after, demand.side);

/** Returns a sentence if the new waiver excuses anything that the old one did not. */
function describeLooserWaiver(before: Waiver | undefined, after: Waiver | undefined): string | undefined {
  if (!after || !isWaived(after)) return undefined;
  if (!before) {
    const scope = after.policies ? ` for ${quotePolicyIds(after.policies)}` : '';
    return `It is newly waived${scope} until ${after.until}: ${after.reason.replace(/\.$/, '')}.`;
  }
  const sentences =
    after.until > before.until ? [`It is now waived until ${after.until}, instead of ${before.until}.`] : [];
  const { policies } = before;
  if (policies) {
    const added = after.policies?.filter((id) => !policies.includes(id));
    if (!added) sentences.push('Its waiver now covers every policy.');
    else if (added.length > 0) sentences.push(`Its waiver now also covers ${quotePolicyIds(added)}.`);
  }
  return sentences.length > 0 ? sentences.join(' ') : undefined;
}

/** Finds the entry of today that took the place of `before`, if any did, and says what it lacks. */
function explainLoss(
  before: PlacedEntry,
  lost: Demand,
  { entries, syntaxErrors }: ParsedEntries,
  target: string,
): { position: FilePosition; reason: string } {
  const successor =
    entries.find(({ name }) => name === before.name) ?? entries.find((after) => covers(after, before, lost));
  if (successor) return { position: successor, reason: describeEdit(before, successor, lost, target) };

  const { address } = before.file;
  const refusal = syntaxErrors.find(({ file }) => file.address.absolute === address.absolute);
  if (refusal) return { position: refusal, reason: 'It is gone, or an error in its file hides it.' };
  return { position: startOf(address), reason: 'It is gone, or "expect" no longer selects its file.' };
}

function describeEdit(before: PlacedEntry, after: PlacedEntry, lost: Demand, target: string): string {
  if (!appliesTo(after, target)) return `It no longer applies to the target "${target}".`;
  const { side, action } = lost;
  const sentences: string[] = [];
  if (!makesDemand(after, lost)) {
    sentences.push(
      `It no longer ${side === 'deny' ? 'denies' : 'allows'} ${action === undefined ? 'every action' : `"${action}"`}.`,
    );
  }
  const narrowing = findNarrowing(before, after, side);
  if (narrowing) {
    sentences.push(`The edit to "${keyInFile(narrowing)}" may leave out requests that it covered.`);
  }
  return [...sentences, describeLooserWaiver(before.waived, after.waived)].filter(Boolean).join(' ');
}

function keyInFile({ subject, name }: Statement): string {
  if (subject === 'application') return subject;
  return subject === 'env' ? name : `${subject}.${name}`;
}
