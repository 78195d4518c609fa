import { groupBy } from '../base/collections.js';
import type { Problem } from '../base/model.js';
import { plainIdFields, type MetadataBlock } from '../syntax/metadata.js';
import { dottedName, type Module, type Node } from '../syntax/rego/tree.js';
import { member } from '../syntax/value.js';
import { checkFields } from './fields.js';
import { problemAt } from './problems.js';
import { ACTION_RULE, HEADER, RULE } from './shapes.js';

export function checkMetadata(
  { statements }: Module,
  blocks: MetadataBlock[],
  needsHeader: boolean,
): Problem[] {
  const isHeader = (block: MetadataBlock): boolean =>
    block.subject?.type === 'package' || member(plainIdFields(block), 'policyId') !== undefined;
  // A block that could not be read may be the one that is looked for, and has its own finding.
  const counts = (block: MetadataBlock): boolean =>
    block.problem !== undefined || plainIdFields(block) !== undefined;

  const firstFlattened = blocks.find((block) => block.problem?.code === 'metadata-indentation');
  const problems = blocks.flatMap((block): Problem[] => {
    const { problem } = block;
    // One bad copy flattens every block, and one finding says so.
    if (problem) {
      return problem.code === 'metadata-indentation' && block !== firstFlattened
        ? []
        : [problemAt(problem.code, problem.message, problem.span)];
    }
    const fields = plainIdFields(block);
    if (!fields) return [];
    if (isHeader(block)) {
      return needsHeader ? checkFields(fields, HEADER, 'the policy header', block.span) : [];
    }
    return checkFields(
      fields,
      member(fields, 'kind')?.text === 'Action' ? ACTION_RULE : RULE,
      "this rule's METADATA",
      block.span,
    );
  });

  const [packageLine] = statements;
  if (needsHeader && packageLine && !blocks.some((block) => isHeader(block) && counts(block))) {
    const message =
      'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
    return [problemAt('header-missing', message, packageLine), ...problems];
  }

  const described = groupBy(blocks.filter(counts), (block) => block.subject);
  const bare = statements.filter((statement) => statement.type === 'rule' && !described.has(statement));
  return [...problems, ...bare.map(undescribedRule)];
}

function undescribedRule(rule: Node): Problem {
  const [head = rule] = rule.children;
  const message = `The rule "${dottedName(head)}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
  return problemAt('rule-metadata-missing', message, head);
}
