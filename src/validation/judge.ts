import { UNVERIFIED_CODES } from '../base/codes.js';
import { cached, mapConcurrently } from '../base/collections.js';
import { letSignalsIn } from '../base/interruption.js';
import type { Finding, Omitted, Problem } from '../base/model/findings.js';
import type { PolicyResult } from '../base/model/results.js';
import { policyOf, type Entry } from '../files/inventory.js';
import { excerptOf, Locator } from '../files/locate.js';
import type { CheckedPolicy, Checker, Content, Policy, Verdict } from '../files/policy.js';
import type { Target } from '../settings/types.js';

const MOST_OF_A_CODE = 1000;

/** One text, and the files that hold it. */
interface Question {
  policy: Policy;
  entries: Entry[];
}

/** A result for each entry that is, or should be, a policy. Identical text is put to the checker once. */
export async function judge(
  entries: readonly Entry[],
  target: Target,
  checker: Checker,
  concurrency: number,
  onChecked: (policies: number) => void,
): Promise<CheckedPolicy[]> {
  // A map for each form, as a key that named the form would be a second copy of every policy.
  const questions = { rego: new Map<string, Question>(), json: new Map<string, Question>() };
  const judged = new Map<Entry, CheckedPolicy>();
  const heading = ({ address }: Entry): Pick<PolicyResult, 'path' | 'address' | 'target' | 'mode'> => ({
    path: address.path,
    address,
    target: target.name,
    mode: target.mode,
  });

  for (const entry of entries) {
    const { content } = entry;
    if (content.type === 'defective') {
      judged.set(entry, { result: { ...heading(entry), ...defective(content) } });
      onChecked(1);
    } else if (content.type === 'policy') {
      const { policy } = content;
      const alike = policy.json ? questions.json : questions.rego;
      cached(alike, (policy.json ?? policy).text, () => ({ policy, entries: [] })).entries.push(entry);
    }
  }

  await mapConcurrently(
    [...questions.rego.values(), ...questions.json.values()],
    concurrency,
    async (question) => {
      await letSignalsIn();
      const verdict = await checker.check(question.policy);
      const kept = capped(verdict.checked ? verdict.problems : []);
      for (const entry of question.entries) {
        const policy = policyOf(entry) ?? question.policy;
        judged.set(entry, { policy, result: { ...heading(entry), ...resultOf(policy, verdict, kept) } });
      }
      onChecked(question.entries.length);
    },
  );
  return entries.flatMap((entry) => judged.get(entry) ?? []);
}

/** The cap is for each code and severity, so that no error is crowded out by warnings. */
function capped(all: Iterable<Problem>): { problems: Problem[]; omitted: Omitted[] } {
  const problems: Problem[] = [];
  const tallies = new Map<string, Omitted>();
  for (const problem of all) {
    const { code, severity = 'error' } = problem;
    const tally = cached(tallies, `${severity} ${code}`, () => ({ code, severity, count: -MOST_OF_A_CODE }));
    if (++tally.count <= 0) problems.push(problem);
  }
  return { problems, omitted: [...tallies.values()].filter(({ count }) => count > 0) };
}

type Body = Omit<PolicyResult, 'path' | 'address' | 'target' | 'mode'>;

function defective({ status, problem, lines }: Extract<Content, { type: 'defective' }>): Body {
  const line = problem.line ?? 1;
  const columns = problem.column === undefined ? undefined : { column: problem.column, length: 1 };
  const excerpt = lines && excerptOf(lines, line, columns);
  const finding: Finding = { severity: 'error', ...problem, line, endColumn: problem.column, excerpt };
  return { status, findings: [finding], reason: status === 'unverified' ? problem.message : undefined };
}

function resultOf(policy: Policy, verdict: Verdict, { problems, omitted }: ReturnType<typeof capped>): Body {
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
  const found = { findings, omitted: omitted.length > 0 ? structuredClone(omitted) : undefined, name };
  // A limit of ours is no fault of the policy's. Like any file that could not be read, it has no kind.
  const limit = findings.find(({ code }) => UNVERIFIED_CODES.includes(code));
  if (limit) return { ...found, status: 'unverified', policyId, reason: limit.message };
  const status = findings.some((finding) => finding.severity === 'error') ? 'invalid' : 'valid';
  return { ...found, status, kind, policyId: verdict.policyId ?? policyId, action: verdict.action };
}
