import type { Report } from '../base/model/report.js';

type Renderer = (report: Report) => string;

/**
 * The formats that render a report as one document. Each is loaded on first use, so other runs do not pay for
 * it.
 */
export const DOCUMENT_FORMATS = {
  json: async () => (await import('./json.js')).renderJson,
  sarif: async () => (await import('./sarif.js')).renderSarif,
  junit: async () => (await import('./junit.js')).renderJunit,
  markdown: async () => (await import('./markdown.js')).renderMarkdown,
} satisfies Record<string, () => Promise<Renderer>>;
