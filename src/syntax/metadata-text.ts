// The text of METADATA comments. It is apart from metadata.ts so that a remote run can read a header without a parser.
import type { Span } from './rego/tree.js';
import { member, type Value } from './value.js';

const COMMENT_LINE = /\n[ \t]*#[^\n]*/y;
const ANOTHER_START = /^\n[ \t]*#[ \t]?METADATA:?[ \t]*$/;

export interface MetadataText {
  /** The `# METADATA` line. */
  span: Span;
  /** The comment lines right below it. Their signs are blanked, which keeps every offset. */
  yaml: string;
}

/** @param start of a comment that begins with METADATA, which for OPA is enough, whatever follows on its line */
export function metadataAt(source: string, start: number): MetadataText {
  const lineEnd = source.indexOf('\n', start);
  const span = { start, end: lineEnd === -1 ? source.length : lineEnd };
  let { end } = span;
  for (;;) {
    COMMENT_LINE.lastIndex = end;
    const line = COMMENT_LINE.exec(source)?.[0];
    if (line === undefined || ANOTHER_START.test(line)) break;
    end += line.length;
  }
  return {
    span,
    yaml: source.slice(span.end, end).replace(/\n[ \t]*#/g, (sign) => '\n'.padEnd(sign.length)),
  };
}

/** By lines alone, for text that may not parse. */
export function* metadataStarts(source: string): Generator<number> {
  for (const { index, 0: found } of source.matchAll(/^[ \t]*#[ \t]*METADATA/gm)) {
    yield index + found.indexOf('#');
  }
}

/** What PlainID reads: `custom.plainid`. */
export function plainIdFields(metadata: Value | undefined): Value | undefined {
  return member(member(metadata, 'custom'), 'plainid');
}

/** OPA stops reading a block at the first "#" that does not start its line. */
export function isCutShortByOpa({ span, yaml }: MetadataText, source: string): boolean {
  return yaml.includes('plainid') && /\n[ \t]+#/.test(source.slice(span.end, span.end + yaml.length));
}
