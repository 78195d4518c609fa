// Parses the YAML in METADATA comments, and explains the usual ways in which it breaks.
import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { describeLimit, MAX_METADATA_LENGTH, TooLargeError } from './limits.js';
import { readMetadataText, findMetadataStarts, plainIdFields, type MetadataText } from './metadata-text.js';
import { MAX_NESTING } from './rego/brackets.js';
import type { Module, Span } from './rego/tree.js';
import { readSimpleYaml } from './simple-yaml.js';
import { memberValue, type KeyedValue, type Value } from './value.js';

/** A block of simple YAML up to this length is cheap, so an export may hold any number of them. */
const MAX_UNCOUNTED_BLOCK_LENGTH = 10_000;

interface MetadataProblem {
  code: 'metadata-yaml' | 'metadata-indentation' | 'metadata-tabs' | 'too-deep';
  message: string;
  span: Span;
}

/** A `# METADATA` comment and the comment lines right below it. */
export interface MetadataBlock extends MetadataText {
  /** The statement that follows the block. */
  subject: Module['metadata'][number]['subject'];
  /** The parsed YAML. Absent if there is a problem, except that a block with tabs can often still be read. */
  value?: Value;
  /** The part of `value` that PlainID reads: `custom.plainid`. */
  fields?: Value;
  problem?: MetadataProblem;
}

export function readMetadata({
  source,
  metadata,
}: Pick<Module, 'source' | 'metadata'>): MetadataBlock[] | TooLargeError {
  const blocks: MetadataBlock[] = [];
  let end = 0;
  let countedLength = 0;
  for (const { start, subject } of metadata) {
    // Skip a line inside the previous block, such as a description that starts with the word METADATA.
    if (start < end) continue;
    const { span, yaml } = readMetadataText(source, start);
    const simple = readSimpleYaml(yaml, span.end);
    // If the text mentions plainid but has no such object, let the full parser look for the cause.
    const isSimpleEnough = simple && (plainIdFields(simple)?.type === 'object' || !yaml.includes('plainid'));
    if (!isSimpleEnough || yaml.length > MAX_UNCOUNTED_BLOCK_LENGTH) countedLength += yaml.length;
    if (countedLength > MAX_METADATA_LENGTH) {
      return new TooLargeError(
        describeLimit("This policy's METADATA", MAX_METADATA_LENGTH, 'characters'),
        span,
      );
    }
    const { value, problem } = isSimpleEnough
      ? { value: simple, problem: undefined }
      : parseMetadataYaml(yaml, span.end);
    blocks.push({ span, yaml, subject, value, fields: plainIdFields(value), problem });
    end = span.end + yaml.length;
  }
  return blocks;
}

/** Finds the policy's header: the first block with a policy ID, or else the block above the package line. */
export function findHeaderBlock(blocks: readonly MetadataBlock[]): MetadataBlock | undefined {
  return (
    blocks.find(({ fields }) => memberValue(fields, 'policyId')) ??
    blocks.find(
      ({ subject, fields, problem }) =>
        subject?.type === 'package' && (fields ?? problem) && !memberValue(fields, 'kind'),
    )
  );
}

/** Reads the header's fields from text that need not be valid Rego. */
export function readHeaderFields(source: string, codeStart: number): Value | undefined {
  const onPackage = { type: 'package', start: codeStart } as const;
  const metadata = [...findMetadataStarts(source)].map((start) => ({
    start,
    subject: start < codeStart ? onPackage : undefined,
  }));
  const blocks = readMetadata({ source, metadata });
  return blocks instanceof TooLargeError ? undefined : findHeaderBlock(blocks)?.fields;
}

/**
 * Parses one block with the YAML library. If that fails, returns a problem that names the likely cause.
 * @param offset where `yaml` starts in the file
 */
export function parseMetadataYaml(yaml: string, offset: number): Pick<MetadataBlock, 'value' | 'problem'> {
  const problem = (
    code: MetadataProblem['code'],
    message: string,
    at: number,
    length = 1,
  ): { problem: MetadataProblem } => ({
    problem: { code, message, span: { start: offset + at, end: offset + at + length } },
  });

  const tab = /\n *\t/.exec(yaml);
  const withTabsProblem = (at: number): Pick<MetadataBlock, 'value' | 'problem'> => ({
    value: readDespiteTabs(yaml, offset),
    ...problem(
      'metadata-tabs',
      'This METADATA has tabs, which YAML forbids as indentation and PlainID may refuse, so it was not checked. Use spaces.',
      at,
    ),
  });
  if (tab) return withTabsProblem(tab.index + tab[0].length - 1);

  const unindentedAt = findLostIndentation(yaml);
  if (unindentedAt !== undefined) {
    const message =
      'This METADATA lost its indentation, as happens in a copy from a web page. Indent "plainid:" under "custom:", and its fields under "plainid:".';
    return problem('metadata-indentation', message, unindentedAt, 'plainid'.length);
  }

  try {
    // The library's own check for repeated keys takes quadratic time.
    const { errors, contents } = parseDocument(yaml, {
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'silent',
    });
    // The library reports running out of stack as an error in the text.
    if (errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION')) throw new RangeError('nested too deeply');
    const [error] = errors;
    const value = error ? undefined : valueOfYaml(contents, offset, 0);
    // YAML treats a non-breaking space as a letter. So a block that has one may parse, but with the wrong
    // keys.
    const failedToRead = !value || (!plainIdFields(value) && yaml.includes('plainid:'));
    const nonBreakingSpace = failedToRead ? /(?:\n *|:)\u00a0/.exec(yaml) : null;
    if (nonBreakingSpace) {
      const message =
        'This METADATA has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.';
      return problem('metadata-yaml', message, nonBreakingSpace.index + nonBreakingSpace[0].length - 1);
    }
    if (!error) return { value };
    if (yaml.includes('\t') && error.code === 'TAB_AS_INDENT') return withTabsProblem(error.pos[0]);
    // The library reports an unclosed quote at the end of the block, so look for where the quote opens.
    const openQuote = error.code === 'MISSING_CHAR' ? /: +("[^"\n]*|'[^'\n]*)$/m.exec(yaml) : null;
    const at = openQuote
      ? openQuote.index + openQuote[0].search(/["']/)
      : Math.min(error.pos[0], yaml.length - 1);
    return problem(
      'metadata-yaml',
      `This METADATA is not valid YAML: ${error.message}. Check its indentation, and quote a value that holds ": ".`,
      at,
    );
  } catch {
    return problem(
      'too-deep',
      `This METADATA is nested past the limit of ${MAX_NESTING} levels. Flatten it.`,
      1,
    );
  }
}

/**
 * Reads a block that is indented with tabs. PlainID's own samples mix tabs and spaces in such a way that no
 * tab width lines them up, so each field below "plainid:" is parsed on its own. A field starts at each line
 * with a key that is indented no deeper than the first field.
 */
function readDespiteTabs(yaml: string, offset: number): Value | undefined {
  const opening = /^\s*custom:\s*\n[ \t]*plainid:[ \t]*(?=\n)/.exec(yaml)?.[0];
  if (opening === undefined) return undefined;
  const lines = [...yaml.matchAll(/\n([ \t]*)(?=\w+:)/g)].filter(({ index }) => index >= opening.length);
  const depthOf = ([, indentation = '']: string[] = []): number =>
    indentation.replaceAll('\t', '    ').length;
  const starts = lines
    .filter((line) => depthOf(line) <= depthOf(lines[0]))
    .map((line) => line.index + line[0].length);
  if (yaml.slice(opening.length, starts[0]).trim() !== '') return undefined;

  const members: KeyedValue[] = [];
  for (const [index, start] of starts.entries()) {
    const text = yaml
      .slice(start, starts[index + 1])
      .replace(/\n[ \t]+/g, (blank) => '\n'.padEnd(blank.length));
    const field = parseMetadataYaml(text, offset + start).value;
    if (field?.type !== 'object') return undefined;
    members.push(...field.members);
  }
  const span = { start: offset, end: offset + yaml.length };
  const objectOf = (fields: KeyedValue[]): Value => ({
    type: 'object',
    text: '',
    span,
    items: [],
    members: fields,
  });
  const under = (key: string, value: Value): Value => objectOf([{ key, keySpan: span, value }]);
  return under('custom', under('plainid', objectOf(members)));
}

/**
 * Returns the offset of "plainid:" if it is not indented under "custom:", or its first field is not indented
 * under it.
 */
function findLostIndentation(yaml: string): number | undefined {
  const match = /\n( *)custom: *\n( *)plainid: *(?:\n( *)\w)?/.exec(yaml);
  if (!match) return undefined;
  const [, custom = '', plainid = '', field] = match;
  const flat = plainid.length <= custom.length || (field !== undefined && field.length <= plainid.length);
  return flat ? match.index + match[0].indexOf('plainid') : undefined;
}

function valueOfYaml(node: unknown, offset: number, depth: number): Value {
  if (depth > MAX_NESTING) throw new RangeError('nested too deeply');
  const [start = 0, end = start] = (isNode(node) ? node.range : undefined) ?? [];
  const value: Value = {
    type: 'null',
    text: '',
    span: { start: offset + start, end: offset + end },
    items: [],
    members: [],
  };
  const inner = (child: unknown): Value => valueOfYaml(child, offset, depth + 1);

  if (isMap(node)) {
    value.type = 'object';
    value.members = node.items.map((pair) => {
      const key = inner(pair.key);
      return { key: key.text, keySpan: key.span, value: inner(pair.value) };
    });
  } else if (isSeq(node)) {
    value.type = 'array';
    value.items = node.items.map(inner);
  } else if (isScalar(node)) {
    const type = typeof node.value;
    if (node.value !== null) value.type = type === 'number' || type === 'boolean' ? type : 'string';
    value.text = node.source ?? '';
  } else if (isNode(node)) {
    value.type = 'alias';
  }
  return value;
}
