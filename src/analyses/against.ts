import type { Note } from '../base/model/findings.js';
import type { AnalysisContext, AnalysisOutcome } from './analysis.js';

/** What `against: deployed` has to say, whichever analyses rest on it. They say why a change could not be read. */
export async function notesOnDeployed({ settings, targets }: AnalysisContext): Promise<AnalysisOutcome> {
  const notes = new Map<string, Note>();
  for (const analysed of targets) {
    const { name, connection, expect } = analysed.target;
    if (!connection) {
      const message = `No credentials were given${targets.length > 1 ? ` for ${name}` : ''}, so what is deployed was not read. Any review is against the base, and any expectations are proved of the files alone.`;
      notes.set(message, { level: 'notice', message });
    } else if (settings.access === 'off' && expect.length > 0) {
      // With the review on, these are among its notes.
      const change = await analysed.change().catch(() => undefined);
      for (const note of change?.notes ?? []) notes.set(note.message, note);
    }
  }
  return { section: {}, findings: [], notes: [...notes.values()] };
}
