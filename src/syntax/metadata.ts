import { isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { MAX_NESTING } from './rego/brackets.js';
import type { Module, Node, Span } from './rego/tree.js';
import { member, type Value } from './value.js';

export interface MetadataProblem {
  code: 'metadata-yaml' | 'metadata-indentation' | 'metadata-tabs';
  message: string;
  span: Span;
}

/** A `# METADATA` comment and the comment lines right below it. */
export interface MetadataBlock {
  /** The `# METADATA` line. */
  span: Span;
  yaml: string;
  /** The statement that follows. */
  subject: Node | undefined;
  /** Absent if there is a problem. */
  value?: Value;
  problem?: MetadataProblem;
}

/** What PlainID reads: `custom.plainid`. */
export function plainIdFields(block: Pick<MetadataBlock, 'value'>): Value | undefined {
  return member(member(block.value, 'custom'), 'plainid');
}

export function readMetadata(source: string, { comments, statements }: Module): MetadataBlock[] {
  const opens = ({ start, end }: Span): boolean =>
    /^#\s*METADATA\s*$/.test(source.slice(start, Math.min(end, start + 200)));
  const blocks: MetadataBlock[] = [];
  let subject = 0;

  for (const [index, span] of comments.entries()) {
    if (!opens(span)) continue;
    let { end } = span;
    for (let at = index + 1, next = comments[at]; next && !opens(next); next = comments[++at]) {
      if (!/^\n[ \t]*$/.test(source.slice(end, next.start))) break;
      end = next.end;
    }
    while ((statements[subject]?.start ?? Infinity) < end) subject++;
    // Blanking the comment signs keeps every offset, so YAML positions are file positions.
    const yaml = source.slice(span.end, end).replace(/\n[ \t]*#/g, (sign) => '\n'.padEnd(sign.length));
    blocks.push({ span, yaml, subject: statements[subject], ...parseBlock(yaml, span.end) });
  }
  return blocks;
}

function parseBlock(yaml: string, offset: number): Pick<MetadataBlock, 'value' | 'problem'> {
  const problem = (
    code: MetadataProblem['code'],
    message: string,
    at: number,
    length = 1,
  ): { problem: MetadataProblem } => ({
    problem: { code, message, span: { start: offset + at, end: offset + at + length } },
  });

  const tab = /\n *\t/.exec(yaml);
  const tabs = (at: number): { problem: MetadataProblem } =>
    problem(
      'metadata-tabs',
      'This METADATA has tabs, which YAML forbids as indentation and PlainID may refuse, so it was not checked. Use spaces.',
      at,
    );
  if (tab) return tabs(tab.index + tab[0].length - 1);

  const flattened = lostIndentation(yaml);
  if (flattened !== undefined) {
    const message =
      'This METADATA lost its indentation, as happens in a copy from a web page. Indent "plainid:" under "custom:", and its fields under "plainid:".';
    return problem('metadata-indentation', message, flattened, 'plainid'.length);
  }

  try {
    // The library's own check for repeated keys takes quadratic time.
    const { errors, contents } = parseDocument(yaml, {
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'silent',
    });
    const [error] = errors;
    const value = error ? undefined : valueOfYaml(contents, offset, 0);
    // YAML reads a non-breaking space as a letter, so the block may even parse, with other keys.
    const unread = !value || (!plainIdFields({ value }) && yaml.includes('plainid:'));
    const hardSpace = unread ? /(?:\n *|:)\u00a0/.exec(yaml) : null;
    if (hardSpace) {
      const message =
        'This METADATA has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.';
      return problem('metadata-yaml', message, hardSpace.index + hardSpace[0].length - 1);
    }
    if (!error) return { value };
    if (yaml.includes('\t') && error.code === 'TAB_AS_INDENT') return tabs(error.pos[0]);
    // An unclosed quote is noticed at the end of the block.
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
      'metadata-yaml',
      `This METADATA is nested past the limit of ${MAX_NESTING} levels. Flatten it.`,
      1,
    );
  }
}

/** Where "plainid:" stands, if it is level with "custom:" above it or with its own first field. */
function lostIndentation(yaml: string): number | undefined {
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
