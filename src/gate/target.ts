import type { Note, Skipped } from '../base/model.js';
import { counted, listed } from '../base/words.js';
import { selects } from '../policies/patterns.js';
import type { Checker } from '../policies/policy.js';
import type { Settings, Target } from '../settings/types.js';
import { duplicateIdFindings } from './duplicates.js';
import type { Change } from './host.js';
import { isPolicy, type Inventory, type Entry, type Stock } from './inventory.js';
import { judge, type CheckedPolicy } from './judge.js';
import { notesOnUnverified } from './notes.js';

/** The files of one target, and those of them that this run looks at. */
export interface Work {
  target: Target;
  all: Entry[];
  chosen: Entry[];
  notes: Note[];
}

export interface TargetOutcome {
  target: Target;
  judged: CheckedPolicy[];
  skipped: Skipped[];
  notes: Note[];
}

export const countPolicies = (entries: readonly Entry[]): number => entries.filter(isPolicy).length;

export async function chooseWork(
  target: Target,
  stock: Stock,
  change: Change | undefined,
  inventory: Inventory,
): Promise<Work> {
  const { entries: all } = stock;
  const total = countPolicies(all);
  const withNotice = (chosen: Entry[], message: string): Work => ({
    target,
    all,
    chosen,
    notes: [...stock.notes, { level: 'notice', message }],
  });
  if (!change || total === 0) return { target, all, chosen: all, notes: stock.notes };

  if (await changesTemplates(change, target, inventory)) {
    return withNotice(all, 'A template changed, so every policy was checked.');
  }
  const chosen = all.filter((entry) => change.touches(entry.file));
  const changed = countPolicies(chosen);
  return withNotice(
    chosen,
    changed === 0
      ? `This change touches no policy, so none of the ${counted(total, 'policy')} was checked.`
      : `changed-only: this change touches ${changed} of ${counted(total, 'policy')}. The others were not checked.`,
  );
}

async function changesTemplates(
  change: Change,
  { templates }: Target,
  inventory: Inventory,
): Promise<boolean> {
  if (templates.length === 0) return false;
  const found = await inventory.find(templates).catch(() => undefined);
  if (!found) return true;
  // A deleted template is not among the files found, so the patterns are asked too.
  const wasTemplate = (file: string): boolean => /\.json$/i.test(file) && selects(found.patterns, file);
  return (
    found.files.some((file) => file.syntax === 'json' && change.touches(file)) ||
    change.paths.some(wasTemplate)
  );
}

export async function runTarget(
  work: Work,
  checker: Checker,
  settings: Settings,
  onJudged: (files: number) => void,
): Promise<TargetOutcome> {
  const { target, all, chosen } = work;
  const judged = await judge(chosen, target, checker, settings.concurrency, onJudged);

  const duplicates = duplicateIdFindings(all, new Set(chosen));
  for (const { result } of judged) {
    const duplicate = duplicates.get(result.address.absolute);
    if (duplicate) result.findings.push(duplicate);
    result.findings.sort((a, b) => a.line - b.line);
  }

  const others = chosen.flatMap(({ address, loaded }) =>
    loaded.type === 'other' ? [{ ...loaded, path: address.path }] : [],
  );
  const unseen = others.filter((other) => other.mayBePolicy).map((other) => other.path);
  const notes = [
    ...work.notes,
    ...notesOnUnverified(
      judged.map(({ result }) => result),
      checker.stopped,
    ),
  ];
  if (unseen.length > 0) {
    const message = `Git LFS pointers stand in for ${listed(unseen)}. If these are policies, check out with "lfs: true"; if not, exclude them.`;
    notes.push({ level: 'warning', message });
  }
  return { target, judged, notes, skipped: others.map(({ path, reason }) => ({ path, reason })) };
}
