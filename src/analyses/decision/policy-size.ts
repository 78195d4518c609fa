// How large a policy may be for the review, the expectations and --explain. The solver's budget bounds the
// search, but the work around it grows with the square of these sizes.
import type { PolicyMeaning, RuleMeaning } from '../../meaning/policy.js';
import { describeLimit } from '../../syntax/limits.js';

const MAX_LINES_PER_RULE = 2000;
const MAX_LINES = 5000;
const MAX_RULES = 1000;
/** A report may have a row for each combination of a group, a ruleset and an Action rule. */
const MAX_COMBINATIONS = 5000;

const pastLimit = (...limit: Parameters<typeof describeLimit>): { tooLarge: string } => ({
  tooLarge: describeLimit(...limit),
});

/**
 * Returns the policy with its rules in a list, as a large file would be parsed again for each pass over its rules.
 * If the policy is past a limit, says which one instead, in a sentence without a full stop.
 */
export function collectWithinLimits(meaning: PolicyMeaning): PolicyMeaning | { tooLarge: string } {
  const rules: RuleMeaning[] = [];
  let lineCount = 0;
  const byRole = { group: 0, ruleset: 0, actions: 0, condition: 0 };
  for (const rule of meaning.rules) {
    const { role, lines } = rule;
    if (lines.length > MAX_LINES_PER_RULE) return pastLimit('A rule', MAX_LINES_PER_RULE, 'conditions');
    if (rules.push(rule) > MAX_RULES) return pastLimit('This policy', MAX_RULES, 'rules');
    lineCount += lines.length;
    if (lineCount > MAX_LINES) return pastLimit('This policy', MAX_LINES, 'conditions');
    if (role) byRole[role]++;
  }
  const combinations = (byRole.group || 1) * byRole.ruleset * (byRole.actions || 1);
  // A file of building blocks has no header, and its rules are not combined.
  return meaning.header && combinations > MAX_COMBINATIONS
    ? pastLimit('This policy', MAX_COMBINATIONS, 'combinations of a group, a ruleset and an Action rule')
    : { ...meaning, rules };
}
