// Reviews each target's change. With `access: report`, no finding or failure of the review makes the run fail.
import { distinctBy } from '../../base/collections.js';
import { messageOf } from '../../base/errors.js';
import { accessResultOf, type AccessChange, type AccessReviewResult } from '../../base/model/access.js';
import type { Finding, Note } from '../../base/model/findings.js';
import { locationKey, type PolicyLocation, type PolicyPlace } from '../../base/model/places.js';
import type { AnalysisFinding } from '../../base/model/report.js';
import { NoBaseError } from '../../files/history/history.js';
import type { AnalysisOutcome, IsIgnored } from '../analysis.js';
import { unwrap, valueIfLoaded } from '../load/loaded.js';
import type { TargetStates } from '../load/states.js';
import { findingOn, placeOf } from '../places.js';
import type { Member } from '../workspace/members.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { reviewAgainstDeployed } from './drift.js';
import { formatEffectMessage, type Effect } from './effects.js';
import { deferInvalidPolicies } from './invalid-policies.js';
import { reviewAccess, type Review } from './review.js';
import { reviewRemovals, withMovesExplained } from './unselected.js';

const EFFECT_ORDER: AccessChange['effect'][] = ['gains', 'unknown', 'loses'];

const PATTERN_ERROR = 'Access could not be reviewed in full, because the patterns have an error.';
const DRIFT_LEAD = 'This is drift: the change does not touch this file, but it differs from PlainID.';
const UNKNOWN_JSON = 'This JSON is neither a policy nor an export that the gate knows.';
const UNSELECTED_GRANT = 'This Allow policy is removed, and the patterns do not select it.';

interface ReviewOptions {
  /** `access: block`: a gain, or a possible gain, fails the run. */
  isBlocking: boolean;
  /** False under `fail-on: never`. */
  errorsFailRun: boolean;
  isIgnored: IsIgnored;
}

export function reviewTargets(targets: readonly TargetStates[], options: ReviewOptions): AnalysisOutcome {
  const { isBlocking, isIgnored } = options;
  const changes: AccessChange[] = [];
  const unaffected: AccessReviewResult['unaffected'] = [];
  const notReviewed: NonNullable<AccessReviewResult['notReviewed']> = [];
  const bases = new Set<string>();
  const findings: AnalysisFinding[] = [];
  const notes = new Map<string, Note>();
  const note = (level: Note['level'], message: string): void => void notes.set(message, { level, message });

  function addFinding(place: PolicyPlace, finding: Finding): boolean {
    const ignored = isIgnored(finding.code, place.address);
    findings.push({ analysis: 'access', place, finding: { ...finding, ignored: ignored || undefined } });
    return ignored;
  }

  function add({ member, isDeleted, span, ...change }: Effect, target: string): void {
    const code = change.effect === 'gains' ? 'access-widened' : 'access-unknown';
    const severity = isBlocking && !change.isUncounted ? 'error' : 'notice';
    const place = placeOf(member, target);
    const formatted = formatEffectMessage(change);
    const message = change.cause === 'drift' ? `${DRIFT_LEAD} ${formatted.message}` : formatted.message;
    const finding = findingOn(member, { code, severity, message, span }, !isDeleted);
    const ignored = change.effect !== 'loses' && addFinding(place, finding);
    changes.push({
      ...change,
      ...formatted,
      message,
      target,
      policy: { ...place, line: finding.line, isDeleted },
      ignored,
    });
  }

  // Removed files that no target selects belong to no target, so they are reported once, under the first.
  const reportsRemovals = targets.find(({ change, removals }) => removals && valueIfLoaded(change));

  for (const states of targets) {
    const { target, templates } = states;
    const { name, mode } = target;
    if (templates && 'error' in templates) {
      note(
        'warning',
        `The access review went without the templates that it could not read. ${messageOf(templates.error)}`,
      );
    }
    try {
      const comparison = states.comparison && unwrap(states.comparison);
      const change = comparison?.change ?? (states.change && unwrap(states.change));
      if (!change) throw new Error('the review has no change to look at');
      bases.add(change.base);
      for (const { level, message } of change.notes) note(level, message);
      if (states.hasPatternError) {
        changes.push({ effect: 'unknown', target: name, causes: [], rows: [], message: PATTERN_ERROR });
      }
      const reviewOf = (compared: WorkspaceChange): Review => reviewChange(compared, states, options);
      const review = comparison ? reviewAgainstDeployed(comparison, reviewOf) : reviewOf(change);
      const isOwn = ({ member }: { member: Member }): boolean =>
        !comparison?.othersFiles.has(member.address.absolute);
      for (const { member, reason } of review.unaffected.filter(isOwn)) {
        unaffected.push({ ...placeOf(member, name), reason });
      }
      for (const effect of review.effects.filter(isOwn)) add(effect, name);
      for (const { member, problem } of review.notices.filter(isOwn)) {
        // The offline check has warned of it already.
        if (problem.code === 'cidr-host-bits' && mode === 'offline') continue;
        addFinding(placeOf(member, name), findingOn(member, { ...problem, severity: 'notice' }));
      }
      for (const address of states.changedOtherJson ?? []) {
        notReviewed.push({ path: address.path, address, target: name, reason: UNKNOWN_JSON });
      }
      if (states === reportsRemovals && states.removals) {
        const removed = reviewRemovals(unwrap(states.removals), change.before.templates);
        for (const effect of removed.effects) add(effect, name);
        for (const member of removed.harmless) {
          notReviewed.push({ ...placeOf(member, name), reason: UNSELECTED_GRANT });
        }
      }
    } catch (error) {
      const message = `Access could not be reviewed, because ${messageOf(error)}`;
      const unblocked = error instanceof NoBaseError ? 'notice' : 'warning';
      changes.push({ effect: 'unknown', target: name, causes: [], rows: [], message });
      note(isBlocking ? 'error' : unblocked, message);
    }
  }
  changes.sort(
    (a, b) =>
      Number(a.cause === 'drift') - Number(b.cause === 'drift') ||
      EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect),
  );
  const access: AccessReviewResult = {
    result: accessResultOf(changes.filter(({ isUncounted }) => !isUncounted)),
    base: [...bases].join(', ') || undefined,
    changes,
    unaffected,
    notReviewed: distinctBy(notReviewed, ({ address }) => locationKey(address)),
  };
  return { access, findings, notes: [...notes.values()] };
}

/** Reviews one target's change, and adapts the review to the policies that were moved or are invalid. */
function reviewChange(
  change: WorkspaceChange,
  { checked, removals }: TargetStates,
  { errorsFailRun, isIgnored }: ReviewOptions,
): Review {
  const review = reviewAccess(change);
  const movedFrom = valueIfLoaded(removals)?.movedFrom ?? new Map<string, PolicyLocation>();
  const withMoves = { ...review, effects: withMovesExplained(review.effects, change.edits, movedFrom) };
  if (!errorsFailRun) return withMoves;
  const results = checked.map(({ result }) => result);
  return deferInvalidPolicies(withMoves, change.edits, results, isIgnored);
}
