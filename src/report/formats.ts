import type { Report } from '../base/model/report.js';

type Renderer = (report: Report) => string;

/** The formats that are a whole document. Each is loaded when it is used. */
export const DOCUMENT_FORMATS = {
  json: async () => (await import('./json.js')).renderJson,
  sarif: async () => (await import('./sarif.js')).renderSarif,
  junit: async () => (await import('./junit.js')).renderJunit,
  markdown: async () => (await import('./markdown.js')).renderMarkdown,
} satisfies Record<string, () => Promise<Renderer>>;
