import path from 'node:path';
import { toPosix } from '../base/paths.js';
import type { CheckedPolicy } from '../files/policy.js';
import { hasPackageLine, isPlainIdRego } from '../files/recognise.js';

/**
 * A repository may also hold Rego for another tool, such as Conftest. Such a file stays invalid, but its first error
 * gets a hint with the pattern that would exclude the file.
 */
export function withExclusionHint(checked: CheckedPolicy, workingDirectory: string): CheckedPolicy {
  const { result, policy } = checked;
  if (result.status !== 'invalid' || !policy || policy.json) return checked;
  // Standard input has no path to exclude.
  if (!path.isAbsolute(result.address.absolute)) return checked;

  const isOpaTest = result.path.endsWith('_test.rego') && policy.policyId === undefined;
  const isForAnotherTool = hasPackageLine(policy.text) && !isPlainIdRego(policy.text);
  if (!isOpaTest && !isForAnotherTool) return checked;

  const pattern = isOpaTest
    ? '**/*_test.rego'
    : toPosix(path.relative(workingDirectory, result.address.absolute));
  const hint = ` (This does not look like a PlainID policy. If it is none, add "!${pattern}" to the patterns.)`;
  const firstError = result.findings.find(({ severity }) => severity === 'error');
  const findings = result.findings.map((finding) =>
    finding === firstError ? { ...finding, message: finding.message + hint } : finding,
  );
  return { policy, result: { ...result, findings } };
}
