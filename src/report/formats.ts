import type { Report } from '../base/model/report.js';

/** The settings that change what a document holds. */
export interface DocumentOptions {
  sarifSkipIgnored: boolean;
}

/** Renders a report as one document. Each format is loaded on first use, so other runs do not pay for it. */
export async function renderDocument(
  format: 'json' | 'sarif' | 'junit' | 'markdown',
  report: Report,
  options?: DocumentOptions,
): Promise<string> {
  switch (format) {
    case 'json':
      return (await import('./json.js')).renderJson(report);
    case 'sarif':
      return (await import('./sarif.js')).renderSarif(report, options?.sarifSkipIgnored);
    case 'junit':
      return (await import('./junit.js')).renderJunit(report);
    case 'markdown':
      return (await import('./markdown.js')).renderMarkdown(report);
  }
}
