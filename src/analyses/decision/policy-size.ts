// How large a policy may be for the review, the expectations and --explain. The solver's budget bounds the
// search, but the work around it grows with the square of these sizes.
import type { PolicyMeaning } from '../../meaning/policy.js';
import { describeLimit } from '../../syntax/limits.js';

const MAX_LINES_PER_RULE = 500;
const MAX_LINES = 5000;
const MAX_RULES = 1000;
/** A report may have a row for each combination of a group, a ruleset and an Action rule. */
const MAX_COMBINATIONS = 5000;

/** Says which limit the policy is past, in a sentence without a full stop. Returns undefined if there is none. */
export function whyTooLargeToAnalyse({ header, rules }: PolicyMeaning): string | undefined {
  let ruleCount = 0;
  let lineCount = 0;
  const byRole = { group: 0, ruleset: 0, actions: 0, condition: 0 };
  for (const { role, lines } of rules) {
    if (lines.length > MAX_LINES_PER_RULE) return describeLimit('A rule', MAX_LINES_PER_RULE, 'conditions');
    if (++ruleCount > MAX_RULES) return describeLimit('This policy', MAX_RULES, 'rules');
    lineCount += lines.length;
    if (lineCount > MAX_LINES) return describeLimit('This policy', MAX_LINES, 'conditions');
    if (role) byRole[role]++;
  }
  const combinations = (byRole.group || 1) * byRole.ruleset * (byRole.actions || 1);
  // A file of building blocks has no header, and its rules are not combined.
  return header && combinations > MAX_COMBINATIONS
    ? describeLimit('This policy', MAX_COMBINATIONS, 'combinations of a group, a ruleset and an Action rule')
    : undefined;
}
