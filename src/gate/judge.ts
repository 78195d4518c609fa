import { cached, mapConcurrently } from '../base/collections.js';
import { Lines } from '../base/lines.js';
import type { Finding, PolicyResult } from '../base/model.js';
import type { Loaded } from '../policies/load.js';
import { excerptOf, Locator } from '../policies/locate.js';
import type { Checker, Policy, Verdict } from '../policies/policy.js';
import type { Target } from '../settings/types.js';
import type { Item } from './inventory.js';

/** A result with the policy that it is about, for the steps that follow judging. */
export interface Judged {
  result: PolicyResult;
  policy?: Policy;
}

/** One text, and the files that hold it. */
interface Question {
  policy: Policy;
  items: Item[];
}

export function policyOf({ loaded }: Item): Policy | undefined {
  return loaded.type === 'policy' ? loaded.policy : undefined;
}

/** A result for each item that is, or should be, a policy. Identical text is put to the checker once. */
export async function judge(
  items: readonly Item[],
  target: Target,
  checker: Checker,
  concurrency: number,
  onJudged: (files: number) => void,
): Promise<Judged[]> {
  // A map for each form, as a key that named the form would be a second copy of every policy.
  const questions = { rego: new Map<string, Question>(), json: new Map<string, Question>() };
  const judged = new Map<Item, Judged>();
  const heading = ({ address }: Item): Pick<PolicyResult, 'path' | 'address' | 'target' | 'mode'> => ({
    path: address.path,
    address,
    target: target.name,
    mode: target.mode,
  });

  for (const item of items) {
    const { loaded } = item;
    if (loaded.type === 'defective') {
      judged.set(item, { result: { ...heading(item), ...defective(loaded) } });
      onJudged(1);
    } else if (loaded.type === 'policy') {
      const { policy } = loaded;
      const alike = policy.json ? questions.json : questions.rego;
      cached(alike, (policy.json ?? policy).text, () => ({ policy, items: [] })).items.push(item);
    }
  }

  await mapConcurrently(
    [...questions.rego.values(), ...questions.json.values()],
    concurrency,
    async (question) => {
      const verdict = await checker.check(question.policy);
      for (const item of question.items) {
        const policy = policyOf(item) ?? question.policy;
        judged.set(item, { policy, result: { ...heading(item), ...resultOf(policy, verdict) } });
      }
      onJudged(question.items.length);
    },
  );
  return items.flatMap((item) => judged.get(item) ?? []);
}

type Body = Omit<PolicyResult, 'path' | 'address' | 'target' | 'mode'>;

function defective({ status, defect, text }: Extract<Loaded, { type: 'defective' }>): Body {
  const line = defect.line ?? 1;
  const columns = defect.column === undefined ? undefined : { column: defect.column, length: 1 };
  const excerpt = text === undefined ? undefined : excerptOf(new Lines(text), line, columns);
  const finding: Finding = { severity: 'error', ...defect, line, endColumn: defect.column, excerpt };
  return { status, findings: [finding], reason: status === 'unverified' ? defect.message : undefined };
}

function resultOf(policy: Policy, verdict: Verdict): Body {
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
  const findings = verdict.remarks.map((remark) => (locator ??= new Locator(policy)).place(remark));
  const status = findings.some((finding) => finding.severity === 'error') ? 'invalid' : 'valid';
  return { status, findings, kind, name, policyId: verdict.policyId ?? policyId, action: verdict.action };
}
