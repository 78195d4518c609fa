// Reviews each target's change. Under `report`, whatever goes wrong here leaves the verdict alone.
import { messageOf } from '../../base/errors.js';
import {
  messageOfSentences,
  type Access,
  type AccessChange,
  type AnalysisFinding,
  type Finding,
  type Note,
  type PolicyPlace,
} from '../../base/model.js';
import { NoBase } from '../../workspace/history.js';
import type { AnalysisContext, AnalysisOutcome } from '../analysis.js';
import { findingOn, placeOf } from '../places.js';
import { reviewAccess, type Effect } from './review.js';

const EFFECT_ORDER: AccessChange['effect'][] = ['gains', 'unknown', 'loses'];
const RESULTS = { gains: 'widens', unknown: 'unknown', loses: 'narrows' } as const;

export async function reviewTargets(context: AnalysisContext): Promise<AnalysisOutcome> {
  const { settings, targets } = context;
  const blocks = settings.access === 'block';
  const changes: AccessChange[] = [];
  const findings: AnalysisFinding[] = [];
  const notes = new Map<string, Note>();
  const note = (level: Note['level'], message: string): void => void notes.set(message, { level, message });

  function addFinding(place: PolicyPlace, finding: Finding): boolean {
    const ignored = context.ignores(finding.code, place.address);
    findings.push({ analysis: 'access', place, finding: { ...finding, ignored: ignored || undefined } });
    return ignored;
  }

  function add({ effect, member, isDeleted, span, words, example }: Effect, target: string): void {
    const code = effect === 'gains' ? 'access-widened' : 'access-unknown';
    const severity = blocks ? 'error' : 'notice';
    const place = placeOf(member, target);
    const finding = findingOn(
      member,
      { code, severity, message: messageOfSentences(words), span },
      !isDeleted,
    );
    const ignored = effect !== 'loses' && addFinding(place, finding);
    changes.push({
      effect,
      target,
      policy: { ...place, line: finding.line, isDeleted },
      words,
      example,
      ignored,
    });
  }

  for (const analysed of targets) {
    const { name, mode } = analysed.target;
    try {
      const templates = await analysed.templates().catch((error: unknown) => {
        note('warning', `The access review went without templates. ${messageOf(error)}`);
        return undefined;
      });
      const { effects, notices } = reviewAccess(await analysed.change(templates), settings.evaluateByName);
      for (const effect of effects) add(effect, name);
      for (const { member, problem } of notices) {
        // The offline check has warned of it already.
        if (problem.code === 'cidr-host-bits' && mode === 'offline') continue;
        addFinding(placeOf(member, name), findingOn(member, { ...problem, severity: 'notice' }));
      }
    } catch (error) {
      const lead = `Access could not be reviewed, because ${messageOf(error)}`;
      const unblocked = error instanceof NoBase ? 'notice' : 'warning';
      changes.push({ effect: 'unknown', target: name, words: { lead } });
      note(blocks ? 'error' : unblocked, lead);
    }
  }
  changes.sort((a, b) => EFFECT_ORDER.indexOf(a.effect) - EFFECT_ORDER.indexOf(b.effect));
  const access: Access = { result: changes[0] ? RESULTS[changes[0].effect] : 'same', changes };
  return { section: { access }, findings, notes: [...notes.values()] };
}
