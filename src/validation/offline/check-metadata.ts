import { HEADER_FIELDS, RULE_FIELDS } from '../../meaning/header.js';
import type { ParsedPolicy } from '../../meaning/read.js';
import type { MetadataBlock } from '../../syntax/metadata.js';
import { isCutShortByOpa } from '../../syntax/metadata-text.js';
import { member, type Value } from '../../syntax/value.js';
import { checkFields } from './fields.js';
import { problemAt, type OfflineProblem } from './problems.js';
import { ACTION_RULE, HEADER, RULE } from './shapes.js';

const PLAINID_FIELDS: readonly string[] = [...HEADER_FIELDS, ...RULE_FIELDS];

export function* checkMetadata(
  { policy: { header }, module, metadata }: ParsedPolicy,
  needsHeader: boolean,
): Generator<OfflineProblem> {
  let flattened = false;
  let previous: MetadataBlock | undefined;
  for (const block of metadata) {
    const { problem, fields, span } = block;
    if (isCutShortByOpa(block, module.source)) {
      const message =
        'This METADATA is indented, and OPA stops reading at the first indented "#". Start each line with "#".';
      yield problemAt('metadata-placement', message, span);
      if (problem) continue;
    }
    if (problem) {
      // One bad copy flattens every block, and one finding says so.
      if (problem.code !== 'metadata-indentation' || !flattened) {
        yield problemAt(problem.code, problem.message, problem.span);
      }
      flattened ||= problem.code === 'metadata-indentation';
      continue;
    }
    const isHeader = block === header || member(fields, 'policyId') !== undefined;
    const misplaced = misplacement(block, isHeader, previous, header);
    if (misplaced !== undefined) yield problemAt('metadata-placement', misplaced, span);
    yield* checkWayDown(block.value);
    if (fields && !isHeader) {
      yield* checkFields(
        fields,
        member(fields, 'kind')?.text === 'Action' ? ACTION_RULE : RULE,
        "this rule's METADATA",
        span,
      );
    } else if (fields && needsHeader) {
      yield* checkFields(fields, HEADER, 'the policy header', span);
    }
    previous = block;
  }
}

/** Why OPA, and so perhaps PlainID, would not read a block as we do. */
function misplacement(
  block: MetadataBlock,
  isHeader: boolean,
  previous: MetadataBlock | undefined,
  header: MetadataBlock | undefined,
): string | undefined {
  const { subject, fields, value } = block;
  if (value?.type !== 'object') {
    return 'OPA takes a comment that starts with METADATA for YAML with named fields, and this has none. Reword it.';
  }
  const scopeOf = (one: MetadataBlock): string | undefined => member(one.value, 'scope')?.text;
  if (previous && previous.subject?.start === subject?.start && scopeOf(previous) === scopeOf(block)) {
    if (subject?.type === 'package' || (fields && previous.fields && previous !== header)) {
      return 'METADATA is given twice for one statement, and only one may be read. Merge the two.';
    }
  }
  if (!fields) return undefined;
  if (isHeader && block !== header) {
    return 'The policy header is given twice, and only one may be read. Keep one.';
  }
  if (isHeader) {
    return subject?.type === 'package'
      ? undefined
      : 'This header stands below "package", where OPA takes it for a rule\'s METADATA. Move it above.';
  }
  return subject?.type === 'rule'
    ? undefined
    : 'This METADATA is a rule\'s, but no rule follows it. Move it right above its rule, below "package" and the imports.';
}

/** On the way down to `plainid`: keys that are repeated, and fields that stand beside it instead of under it. */
function* checkWayDown(top: Value | undefined): Generator<OfflineProblem> {
  for (const [level, wanted] of [
    [top, 'custom'],
    [member(top, 'custom'), 'plainid'],
  ] as const) {
    if (!level || level.members.length < 2) continue;
    const [, repeat] = level.members.filter(({ key }) => key === wanted);
    if (repeat) {
      yield problemAt(
        'repeated-field',
        `"${wanted}" is given twice, and only one of them is read. Merge them.`,
        repeat.keySpan,
      );
    }
    if (!member(member(top, 'custom'), 'plainid')) continue;
    for (const { key, keySpan } of level.members) {
      // OPA has a description of its own at the top.
      if (!PLAINID_FIELDS.includes(key) || (level === top && key === 'description')) continue;
      yield problemAt(
        'metadata-placement',
        `"${key}" stands outside "plainid:", where PlainID does not read it. Indent it under "plainid:".`,
        keySpan,
      );
    }
  }
}
