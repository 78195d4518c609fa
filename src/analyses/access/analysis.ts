// Reviews each target's change. Under `report`, whatever goes wrong here leaves the verdict alone.
import { messageOf } from '../../base/errors.js';
import type { AccessReviewResult, AccessChange } from '../../base/model/access.js';
import type { Finding, Note } from '../../base/model/findings.js';
import type { PolicyPlace } from '../../base/model/places.js';
import type { AnalysisFinding } from '../../base/model/report.js';
import { NoBaseError } from '../../files/history/history.js';
import type { AnalysisOutcome, IsIgnored } from '../analysis.js';
import { unwrap } from '../load/loaded.js';
import type { TargetStates } from '../load/states.js';
import { findingOn, placeOf } from '../places.js';
import type { Member } from '../workspace/members.js';
import { formatEffectMessage, type Effect } from './effects.js';
import { reviewAccess } from './review.js';

const EFFECT_ORDER: AccessChange['effect'][] = ['gains', 'unknown', 'loses'];
const RESULTS = { gains: 'widens', unknown: 'unknown', loses: 'narrows' } as const;

interface ReviewOptions {
  /** `access: block`: a gain, or a possible gain, fails the run. */
  isBlocking: boolean;
  isIgnored: IsIgnored;
}

export function reviewTargets(
  targets: readonly TargetStates[],
  { isBlocking, isIgnored }: ReviewOptions,
): AnalysisOutcome {
  const changes: AccessChange[] = [];
  const unaffected: AccessReviewResult['unaffected'] = [];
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
    const severity = isBlocking ? 'error' : 'notice';
    const place = placeOf(member, target);
    const said = formatEffectMessage(change);
    const finding = findingOn(member, { code, severity, message: said.message, span }, !isDeleted);
    const ignored = change.effect !== 'loses' && addFinding(place, finding);
    changes.push({
      ...change,
      ...said,
      target,
      policy: { ...place, line: finding.line, isDeleted },
      ignored,
    });
  }

  for (const { target, templates, change: loaded, deployedNotes } of targets) {
    if (!loaded) continue;
    const { name, mode } = target;
    if (templates && 'error' in templates) {
      note(
        'warning',
        `The access review went without the templates that it could not read. ${messageOf(templates.error)}`,
      );
    }
    try {
      const change = unwrap(loaded);
      bases.add(change.base);
      if (!deployedNotes) for (const { level, message } of change.notes) note(level, message);
      const review = reviewAccess(change);
      const isOwn = ({ member }: { member: Member }): boolean =>
        !change.othersFiles?.has(member.address.absolute);
      for (const { member, reason } of review.unaffected.filter(isOwn)) {
        unaffected.push({ ...placeOf(member, name), reason });
      }
      for (const effect of review.effects.filter(isOwn)) add(effect, name);
      for (const { member, problem } of review.notices.filter(isOwn)) {
        // The offline check has warned of it already.
        if (problem.code === 'cidr-host-bits' && mode === 'offline') continue;
        addFinding(placeOf(member, name), findingOn(member, { ...problem, severity: 'notice' }));
      }
    } catch (error) {
      const lead = `Access could not be reviewed, because ${messageOf(error)}`;
      const unblocked = error instanceof NoBaseError ? 'notice' : 'warning';
      changes.push({ effect: 'unknown', target: name, causes: [], rows: [], message: lead });
      note(isBlocking ? 'error' : unblocked, lead);
    }
  }
  changes.sort((a, b) => EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect));
  const result = changes[0] ? RESULTS[changes[0].effect] : 'same';
  const access: AccessReviewResult = {
    result,
    base: [...bases].join(', ') || undefined,
    changes,
    unaffected,
  };
  return { access, findings, notes: [...notes.values()] };
}
