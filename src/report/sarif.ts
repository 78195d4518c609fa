import { groupBy } from '../base/collections.js';
import { digest } from '../base/digest.js';
import type { Note, Severity } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { PRODUCT, VERSION } from '../base/product.js';
import { jsonText, urlPath } from './escape.js';
import {
  findingsOnFiles,
  notesOnFileless,
  standaloneMessage,
  titleOfFinding,
  type MergedFinding,
} from './findings.js';

/** Code scanning refuses an upload with more. */
const MOST_RESULTS = 25_000;

/** In a SARIF message, "[text](address)" is a link. */
const message = (text: string): { text: string } => ({ text: text.replaceAll('](', '] (') });

const levelOf = (severity: Severity): string => (severity === 'notice' ? 'note' : severity);

export function renderSarif(report: Report): string {
  const all = findingsOnFiles(report);
  const findings = (['error', 'warning', 'notice'] as const)
    .flatMap((level) => all.filter(({ finding }) => finding.severity === level))
    .slice(0, MOST_RESULTS);
  // Code scanning also refuses a result that has no file.
  const notes: Note[] = [...report.notes, ...notesOnFileless(report)];
  if (all.length > findings.length) {
    notes.push({
      level: 'warning',
      message: `${all.length - findings.length} findings are left out: code scanning takes ${MOST_RESULTS}.`,
    });
  }

  const rules = [...groupBy(findings, ({ finding }) => finding.code)].map(([id, [{ finding }]]) => ({
    id,
    name: finding.name ?? id,
    shortDescription: message(titleOfFinding(finding)),
    defaultConfiguration: { level: levelOf(finding.severity) },
  }));
  const ruleIndexes = new Map(rules.map((rule, index) => [rule.id, index]));
  const repeats = new Map<string, number>();

  const results = findings.map((merged) => {
    const { severity, code, line, column, endColumn, ignored } = merged.finding;
    const identity = identityOf(merged);
    repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
    const fingerprint = `${identity}:${repeats.get(identity) ?? 1}`;
    // SARIF's endColumn is exclusive.
    const region = {
      startLine: line,
      startColumn: column,
      endColumn: endColumn === undefined ? undefined : endColumn + 1,
    };
    return {
      ruleId: code,
      ruleIndex: ruleIndexes.get(code),
      // Code scanning does not read suppressions, and fails its own check on an error.
      level: levelOf(ignored ? 'notice' : severity),
      message: message((ignored ? 'Ignored: ' : '') + standaloneMessage(merged)),
      locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(merged.policy.path) }, region } }],
      // GitHub reads the first alone.
      partialFingerprints: { primaryLocationLineHash: fingerprint, 'plainidPolicyGate/v1': fingerprint },
      suppressions: ignored
        ? [{ kind: 'external', justification: 'The ignore setting, or a waiver, covers it.' }]
        : undefined,
    };
  });

  const invocation = {
    executionSuccessful: report.result !== 'error',
    toolExecutionNotifications: notes.map((note) => ({
      level: levelOf(note.level),
      message: message(note.message),
    })),
  };
  const run = {
    tool: { driver: { name: PRODUCT, version: VERSION, rules } },
    invocations: [invocation],
    columnKind: 'utf16CodeUnits',
    results,
    properties: report.access && { access: report.access.result },
  };
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
}

/** Unchanged when lines move, and from run to run: it holds no line number and no per-request id. */
function identityOf({ policy, finding }: MergedFinding): string {
  return digest(policy.path, finding.code, finding.message.replace(/\bline \d+/gi, 'line'));
}

/** The command names a file outside the current folder by its absolute path. */
export function uriOf(path: string): string {
  const drive = /^[A-Za-z]:(?=\/)/.exec(path)?.[0];
  if (drive) return `file:///${drive}${urlPath(path.slice(drive.length))}`;
  return (path.startsWith('/') ? 'file://' : '') + urlPath(path);
}
