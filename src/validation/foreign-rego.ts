import path from 'node:path';
import { toPosix } from '../base/paths.js';
import type { CheckedPolicy } from '../files/policy.js';
import { hasPackageLine, isPlainIdRego } from '../files/signs.js';

/** Rego that is evidently for another tool keeps its finding, and gets the exclusion to paste. */
export function offerExclusion({ result, policy }: CheckedPolicy, workingDirectory: string): void {
  const error = result.status === 'invalid' && result.findings.find(({ severity }) => severity === 'error');
  if (!error || !policy || policy.json || !path.isAbsolute(result.address.absolute)) return;
  const isTest = result.path.endsWith('_test.rego') && policy.policyId === undefined;
  if (!isTest && (isPlainIdRego(policy.text) || !hasPackageLine(policy.text))) return;
  const pattern = isTest
    ? '**/*_test.rego'
    : toPosix(path.relative(workingDirectory, result.address.absolute));
  error.message += ` (This does not look like a PlainID policy. If it is none, add "!${pattern}" to the patterns.)`;
}
