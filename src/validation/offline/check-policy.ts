// The checks that look at a policy as a whole.
import { keyFrom } from '../../base/collections.js';
import { isTypoOf } from '../../base/typos.js';
import { applicationIdIn } from '../../meaning/header.js';
import { adviseOnUnexportedName, type Templates } from '../../meaning/templates.js';
import { memberValue, type Value } from '../../syntax/value.js';
import type { CheckContext } from './context.js';
import type { ProblemWithoutCode } from './problems.js';

const MAX_BLOCKS_PER_IMPORT = 50;

export function missingHeader({
  parsed: { policy, module },
  isBuildingBlocks,
}: CheckContext): ProblemWithoutCode[] {
  if (isBuildingBlocks || policy.header) return [];
  const [{ start, end } = { start: 0, end: 0 }] = module.statements;
  const message =
    'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
  return [{ message, span: { start, end } }];
}

export function missingRuleset({ parsed: { policy }, isBuildingBlocks }: CheckContext): ProblemWithoutCode[] {
  if (isBuildingBlocks || !policy.header) return [];
  for (const { role, symbol } of policy.rules) if (role === 'ruleset' || symbol === 'ruleset') return [];
  const message = 'This policy has no ruleset, and PlainID needs at least one. Say which assets it is about.';
  return [{ message, span: policy.header.span }];
}

export function tooManyBlocks({ parsed: { policy }, isBuildingBlocks }: CheckContext): ProblemWithoutCode[] {
  if (!isBuildingBlocks) return [];
  const blocks = new Set<string>();
  for (const { kind = '', name, head } of policy.rules) {
    if (name !== undefined && blocks.add(keyFrom([kind, name])).size > MAX_BLOCKS_PER_IMPORT) {
      const message = `One import takes ${MAX_BLOCKS_PER_IMPORT} building blocks, by PlainID's published limit, and this is one more. Split the file.`;
      return [{ message, span: head }];
    }
  }
  return [];
}

/**
 * Teams rarely export every application, so an unknown ID is reported only if it looks like a typo of an
 * exported ID.
 */
export function misspeltApplications(
  header: Value | undefined,
  templates: Templates | undefined,
): ProblemWithoutCode[] {
  const known = templates?.applications;
  if (!known?.size) return [];
  return (memberValue(header, 'applications')?.items ?? []).flatMap((item) => {
    const { text, span } = applicationIdIn(item);
    const intended = known.has(text) ? undefined : [...known].find((id) => isTypoOf(text, id));
    if (intended === undefined) return [];
    return {
      message: `The application "${text}" is not among the exported ones.${adviseOnUnexportedName(text, [intended]).advice}`,
      span,
    };
  });
}
