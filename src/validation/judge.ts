import { UNVERIFIED_CODES } from '../base/codes.js';
import { cached, mapConcurrently } from '../base/collections.js';
import { runBlocking, yieldToEventLoop } from '../base/interruption.js';
import type { Finding, OmittedFindings, Problem } from '../base/model/findings.js';
import type { PolicyResult } from '../base/model/results.js';
import { policyOf, type FileEntry } from '../files/inventory.js';
import { buildExcerpt, Locator } from '../files/locate.js';
import type { CheckedPolicy, Checker, EntryContent, Policy, CheckerVerdict } from '../files/policy.js';
import type { Target } from '../settings/types.js';

const MAX_FINDINGS_PER_CODE = 1000;
/** The offline checks of a policy with more characters than this may take over a second. */
const LARGE_POLICY_LENGTH = 100_000;

/** One policy text, and every file that holds exactly that text. */
interface DistinctText {
  policy: Policy;
  entries: FileEntry[];
}

/** Returns a result for each entry that is, or should be, a policy. Identical texts are checked only once. */
export async function judge(
  entries: readonly FileEntry[],
  target: Target,
  checker: Checker,
  concurrency: number,
  onChecked: (policies: number) => void,
): Promise<CheckedPolicy[]> {
  // Two maps let the text itself be the key. A key with a prefix would be a second copy of every policy in memory.
  const distinctTexts = { rego: new Map<string, DistinctText>(), json: new Map<string, DistinctText>() };
  const judged = new Map<FileEntry, CheckedPolicy>();
  const identify = ({ address }: FileEntry): Pick<PolicyResult, 'path' | 'address' | 'target' | 'mode'> => ({
    path: address.path,
    address,
    target: target.name,
    mode: target.mode,
  });

  for (const entry of entries) {
    const { content } = entry;
    if (content.type === 'defective') {
      judged.set(entry, { result: { ...identify(entry), ...resultOfDefectiveFile(content) } });
      onChecked(1);
    } else if (content.type === 'policy') {
      const { policy } = content;
      const byText = policy.json ? distinctTexts.json : distinctTexts.rego;
      cached(byText, (policy.json ?? policy).text, () => ({ policy, entries: [] })).entries.push(entry);
    }
  }

  await mapConcurrently(
    [...distinctTexts.rego.values(), ...distinctTexts.json.values()],
    concurrency,
    async (distinct) => {
      await yieldToEventLoop();
      const verdict = await checker.check(distinct.policy);
      // The offline checks do their work only now, as their problems are read.
      const readProblems = (): ReturnType<typeof capProblems> =>
        capProblems(verdict.checked ? verdict.problems : []);
      const isSlow =
        target.mode === 'offline' &&
        (distinct.policy.json ?? distinct.policy).text.length > LARGE_POLICY_LENGTH;
      const kept = isSlow ? await runBlocking(readProblems) : readProblems();
      for (const entry of distinct.entries) {
        const policy = policyOf(entry) ?? distinct.policy;
        judged.set(entry, {
          policy,
          result: { ...identify(entry), ...resultOfVerdict(policy, verdict, kept) },
        });
      }
      onChecked(distinct.entries.length);
    },
  );
  return entries.flatMap((entry) => judged.get(entry) ?? []);
}

/**
 * Keeps the first problems of each code and severity, and counts the rest. Warnings can thus never crowd out
 * an error.
 */
function capProblems(all: Iterable<Problem>): { problems: Problem[]; omitted: OmittedFindings[] } {
  const problems: Problem[] = [];
  const tallies = new Map<string, OmittedFindings>();
  for (const problem of all) {
    const { code, severity = 'error' } = problem;
    const tally = cached(tallies, `${severity} ${code}`, () => ({
      code,
      severity,
      count: -MAX_FINDINGS_PER_CODE,
    }));
    // The count starts below zero, so that it ends as the number of problems that were left out.
    if (++tally.count <= 0) problems.push(problem);
  }
  return { problems, omitted: [...tallies.values()].filter(({ count }) => count > 0) };
}

type ResultFields = Omit<PolicyResult, 'path' | 'address' | 'target' | 'mode'>;

function resultOfDefectiveFile({
  status,
  problem,
  lines,
}: Extract<EntryContent, { type: 'defective' }>): ResultFields {
  const line = problem.line ?? 1;
  const columns = problem.column === undefined ? undefined : { column: problem.column, length: 1 };
  const excerpt = lines && buildExcerpt(lines, line, columns);
  const finding: Finding = { severity: 'error', ...problem, line, endColumn: problem.column, excerpt };
  return { status, findings: [finding], reason: status === 'unverified' ? problem.message : undefined };
}

function resultOfVerdict(
  policy: Policy,
  verdict: CheckerVerdict,
  { problems, omitted }: ReturnType<typeof capProblems>,
): ResultFields {
  const { kind, name, policyId } = policy;
  if (!verdict.checked) {
    return {
      status: 'unverified',
      findings: [],
      kind,
      name,
      policyId,
      reason: verdict.reason,
      requestId: verdict.requestId,
    };
  }
  let locator: Locator | undefined;
  const findings = problems.map((problem) => (locator ??= new Locator(policy)).place(problem));
  const found = { findings, omitted: omitted.length > 0 ? omitted : undefined, name };
  // A policy that exceeds one of the gate's limits is unverified, not invalid. Like an unreadable file, it
  // gets no `kind`.
  const limit = findings.find(({ code }) => UNVERIFIED_CODES.includes(code));
  if (limit) return { ...found, status: 'unverified', policyId, reason: limit.message };
  const status = findings.some((finding) => finding.severity === 'error') ? 'invalid' : 'valid';
  return { ...found, status, kind, policyId: verdict.policyId ?? policyId, action: verdict.action };
}
