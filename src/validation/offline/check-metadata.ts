// Checks each METADATA block of a policy: that it is valid YAML, that it is in the right place, and that its
// fields fit the schema.
import { HEADER_FIELDS, RULE_FIELDS } from '../../meaning/header.js';
import type { ParsedPolicy } from '../../meaning/read.js';
import type { MetadataBlock } from '../../syntax/metadata.js';
import { isCutShortByOpa } from '../../syntax/metadata-text.js';
import { memberValue, type Value } from '../../syntax/value.js';
import { checkFields } from './fields.js';
import { problemAt, type OfflineProblem } from './problems.js';
import { ACTION_RULE_SCHEMA, HEADER_SCHEMA, RULE_SCHEMA } from './schemas.js';

const PLAINID_FIELDS: readonly string[] = [...HEADER_FIELDS, ...RULE_FIELDS];

export function* checkMetadata(
  { policy: { header }, module, metadata }: ParsedPolicy,
  needsHeader: boolean,
): Generator<OfflineProblem> {
  let reportedLostIndentation = false;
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
      // Copying from a web page removes the indentation of every block at once, so report that only once.
      if (problem.code !== 'metadata-indentation' || !reportedLostIndentation) {
        yield problemAt(problem.code, problem.message, problem.span);
      }
      reportedLostIndentation ||= problem.code === 'metadata-indentation';
      continue;
    }
    const isHeader = block === header || memberValue(fields, 'policyId') !== undefined;
    const misplaced = whyMisplaced(block, isHeader, previous, header);
    if (misplaced !== undefined) yield problemAt('metadata-placement', misplaced, span);
    yield* checkOuterLevels(block.value);
    if (fields && !isHeader) {
      yield* checkFields(
        fields,
        memberValue(fields, 'kind')?.text === 'Action' ? ACTION_RULE_SCHEMA : RULE_SCHEMA,
        "this rule's METADATA",
        span,
      );
    } else if (fields && needsHeader) {
      yield* checkFields(fields, HEADER_SCHEMA, 'the policy header', span);
    }
    previous = block;
  }
}

/** Returns a message if OPA, and so perhaps PlainID, would read the block differently from the gate. */
function whyMisplaced(
  block: MetadataBlock,
  isHeader: boolean,
  previous: MetadataBlock | undefined,
  header: MetadataBlock | undefined,
): string | undefined {
  const { subject, fields, value } = block;
  if (value?.type !== 'object') {
    return 'OPA takes a comment that starts with METADATA for YAML with named fields, and this has none. Reword it.';
  }
  const scopeOf = (metadata: MetadataBlock): string | undefined => memberValue(metadata.value, 'scope')?.text;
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

/**
 * Checks the two levels above PlainID's fields: the top level and `custom`. Reports a repeated `custom` or
 * `plainid` key, and a field of PlainID's that is beside `plainid` instead of under it.
 */
function* checkOuterLevels(top: Value | undefined): Generator<OfflineProblem> {
  for (const { level, wanted } of [
    { level: top, wanted: 'custom' },
    { level: memberValue(top, 'custom'), wanted: 'plainid' },
  ]) {
    if (!level || level.members.length < 2) continue;
    const [, repeat] = level.members.filter(({ key }) => key === wanted);
    if (repeat) {
      yield problemAt(
        'repeated-field',
        `"${wanted}" is given twice, and only one of them is read. Merge them.`,
        repeat.keySpan,
      );
    }
    if (!memberValue(memberValue(top, 'custom'), 'plainid')) continue;
    for (const { key, keySpan } of level.members) {
      // At the top level, `description` is one of OPA's own fields.
      if (!PLAINID_FIELDS.includes(key) || (level === top && key === 'description')) continue;
      yield problemAt(
        'metadata-placement',
        `"${key}" stands outside "plainid:", where PlainID does not read it. Indent it under "plainid:".`,
        keySpan,
      );
    }
  }
}
