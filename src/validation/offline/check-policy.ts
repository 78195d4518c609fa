import { keyFrom } from '../../base/collections.js';
import { isSlipFor } from '../../base/typos.js';
import { applicationIdIn } from '../../meaning/header.js';
import type { Templates } from '../../meaning/templates.js';
import { member, type Value } from '../../syntax/value.js';
import type { CheckContext } from './checks.js';
import type { Flaw } from './problems.js';

const MOST_BLOCKS_IN_AN_IMPORT = 50;

export function missingHeader({ parsed: { policy, module }, isBlocks }: CheckContext): Flaw[] {
  if (isBlocks || policy.header) return [];
  const [{ start, end } = { start: 0, end: 0 }] = module.statements;
  const message =
    'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
  return [{ message, span: { start, end } }];
}

export function missingRuleset({ parsed: { policy }, isBlocks }: CheckContext): Flaw[] {
  if (isBlocks || !policy.header) return [];
  for (const { role, symbol } of policy.rules) if (role === 'ruleset' || symbol === 'ruleset') return [];
  const message = 'This policy has no ruleset, and PlainID needs at least one. Say which assets it is about.';
  return [{ message, span: policy.header.span }];
}

export function tooManyBlocks({ parsed: { policy }, isBlocks }: CheckContext): Flaw[] {
  if (!isBlocks) return [];
  const blocks = new Set<string>();
  for (const { kind = '', name, head } of policy.rules) {
    if (name !== undefined && blocks.add(keyFrom([kind, name])).size > MOST_BLOCKS_IN_AN_IMPORT) {
      const message = `One import takes ${MOST_BLOCKS_IN_AN_IMPORT} building blocks, by PlainID's published limit, and this is one more. Split the file.`;
      return [{ message, span: head }];
    }
  }
  return [];
}

/** Teams rarely export every application, so only a near miss of one that they did is worth a word. */
export function misspeltApplications(header: Value | undefined, templates: Templates | undefined): Flaw[] {
  const known = templates?.applications;
  if (!known?.size) return [];
  return (member(header, 'applications')?.items ?? []).flatMap((item) => {
    const { text, span } = applicationIdIn(item);
    const intended = known.has(text) ? undefined : [...known].find((id) => isSlipFor(text, id));
    if (intended === undefined) return [];
    return {
      message: `The application "${text}" is not among the exported ones. Did you mean "${intended}"?`,
      span,
    };
  });
}
