// The SARIF 2.1.0 report, within the limits of GitHub's code scanning.
import { groupBy } from '../base/collections.js';
import { digest } from '../base/digest.js';
import type { Finding, Note, Severity } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { PRODUCT, VERSION } from '../base/product.js';
import { truncate } from '../base/words.js';
import { accessSarifProperties } from './access/sarif.js';
import { describeCode } from './code-descriptions.js';
import { jsonText, urlPath } from './escape.js';
import {
  findingsOnFiles,
  notesForFindingsWithoutFile,
  standaloneMessage,
  findingTitle,
  type MergedFinding,
} from './findings.js';

/** Code scanning refuses an upload with more results. */
const MAX_RESULTS = 25_000;

/** In a SARIF message, "[text](address)" is a link. A space keeps a user's text from becoming one. */
const sarifMessage = (text: string): { text: string } => ({ text: text.replaceAll('](', '] (') });

const sarifLevel = (severity: Severity): string => (severity === 'notice' ? 'note' : severity);

/** Code scanning's limit on the length of a rule's name. */
const MAX_RULE_NAME_LENGTH = 255;
const RELATED_LOCATION_ID = 1;

/** @param skipIgnored leave out ignored and waived findings, which code scanning would keep open as alerts */
export function renderSarif(report: Report, skipIgnored = false): string {
  const allFindings = findingsOnFiles(report).filter(({ finding }) => !(skipIgnored && finding.ignored));
  // Errors come first, so that they are the last to be left out.
  const findings = (['error', 'warning', 'notice'] as const)
    .flatMap((level) => allFindings.filter(({ finding }) => finding.severity === level))
    .slice(0, MAX_RESULTS);
  // Code scanning refuses a result that has no file, so such findings become notifications.
  const notes: Note[] = [...report.notes, ...notesForFindingsWithoutFile(report)];
  if (allFindings.length > findings.length) {
    notes.push({
      level: 'warning',
      message: `${allFindings.length - findings.length} findings are left out: code scanning takes ${MAX_RESULTS}.`,
    });
  }

  const rules = [...groupBy(findings, ({ finding }) => finding.code)].map(([, [{ finding }]]) =>
    sarifRule(finding),
  );
  const ruleIndexes = new Map(rules.map((rule, index) => [rule.id, index]));
  const occurrences = new Map<string, number>();

  const results = findings.map((merged) => {
    const { severity, code, related, ignored } = merged.finding;
    const hash = stableHash(merged);
    occurrences.set(hash, (occurrences.get(hash) ?? 0) + 1);
    const fingerprint = `${hash}:${occurrences.get(hash) ?? 1}`;
    const { text } = sarifMessage((ignored ? 'Ignored: ' : '') + standaloneMessage(merged));
    // Code scanning shows a related location only if the message links to it.
    const link = related ? ` See [line ${related.line}](${RELATED_LOCATION_ID}).` : '';
    return {
      ruleId: code,
      ruleIndex: ruleIndexes.get(code),
      // Code scanning does not read suppressions, so an ignored error would still fail its check.
      level: sarifLevel(ignored ? 'notice' : severity),
      message: { text: text + link },
      locations: [sarifLocation(merged.policy.path, merged.finding)],
      relatedLocations: related && [
        {
          id: RELATED_LOCATION_ID,
          ...sarifLocation(merged.policy.path, related),
          message: { text: 'The value that the finding names.' },
        },
      ],
      // GitHub reads only `primaryLocationLineHash`.
      partialFingerprints: { primaryLocationLineHash: fingerprint, 'plainidPolicyGate/v1': fingerprint },
      suppressions: ignored
        ? [{ kind: 'external', justification: 'The ignore setting, or a waiver, covers it.' }]
        : undefined,
    };
  });

  const invocation = {
    executionSuccessful: report.result !== 'error',
    toolExecutionNotifications: notes.map((note) => ({
      level: sarifLevel(note.level),
      message: sarifMessage(note.message),
    })),
  };
  const run = {
    tool: { driver: { name: PRODUCT, version: VERSION, rules } },
    invocations: [invocation],
    columnKind: 'utf16CodeUnits',
    results,
    properties: accessSarifProperties(report),
  };
  return jsonText({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
}

function sarifRule(finding: Finding): { id: string } & Record<string, unknown> {
  const { meaning, remedy } = describeCode(finding.code);
  return {
    id: finding.code,
    name: truncate(finding.name ?? finding.code, MAX_RULE_NAME_LENGTH),
    shortDescription: sarifMessage(findingTitle(finding)),
    fullDescription: { text: meaning },
    help: { text: remedy },
    defaultConfiguration: { level: sarifLevel(finding.severity) },
  };
}

function sarifLocation(
  path: string,
  { line, column, endColumn }: Pick<Finding, 'line' | 'column' | 'endColumn'>,
): object {
  // SARIF's endColumn is exclusive.
  const region = {
    startLine: line,
    startColumn: column,
    endColumn: endColumn === undefined ? undefined : endColumn + 1,
  };
  return { physicalLocation: { artifactLocation: { uri: pathToUri(path) }, region } };
}

/**
 * Identifies a finding across runs, even if its line moves. So the hash covers no line number and no request
 * ID.
 */
function stableHash({ policy, finding }: MergedFinding): string {
  return digest(policy.path, finding.code, finding.message.replace(/\bline \d+/gi, 'line'));
}

/**
 * An absolute path becomes a file: URI. The command reports such paths for files outside the current folder.
 */
export function pathToUri(path: string): string {
  const drive = /^[A-Za-z]:(?=\/)/.exec(path)?.[0];
  if (drive) return `file:///${drive}${urlPath(path.slice(drive.length))}`;
  return (path.startsWith('/') ? 'file://' : '') + urlPath(path);
}
