// Extracts the text of METADATA comments. This is separate from metadata.ts, so that a remote run can read a
// header without loading the YAML library.
import type { Span } from './rego/tree.js';
import { memberValue, type Value } from './value.js';

/** A comment line, unless it starts the next block. */
const COMMENT_LINE = /\n[ \t]*#(?![ \t]?METADATA:?[ \t]*(?:\n|$))[^\n]*/y;
const INDENTED_COMMENT = /\n[ \t]+#/;

export interface MetadataText {
  /** The `# METADATA` line. */
  span: Span;
  /**
   * The comment lines right below it. Each "#" is replaced by a space, so that offsets still match the
   * source.
   */
  yaml: string;
}

/**
 * Reads the METADATA block whose first "#" is at `start`. For OPA, any comment that begins with METADATA
 * starts a block, whatever else is on that line.
 */
export function readMetadataText(source: string, start: number): MetadataText {
  const lineEnd = source.indexOf('\n', start);
  const span = { start, end: lineEnd === -1 ? source.length : lineEnd };
  let { end } = span;
  COMMENT_LINE.lastIndex = end;
  while (COMMENT_LINE.test(source)) end = COMMENT_LINE.lastIndex;
  const comments = source.slice(span.end, end);
  // Few blocks are indented, and replacing a fixed text is much faster than calling a function for each line.
  const yaml = INDENTED_COMMENT.test(comments)
    ? comments.replace(/\n[ \t]*#/g, (prefix) => '\n'.padEnd(prefix.length))
    : comments.replaceAll('\n#', '\n ');
  return { span, yaml };
}

/** Finds the offset of each METADATA comment without the lexer, so the text need not be valid Rego. */
export function* findMetadataStarts(source: string): Generator<number> {
  for (const { index, 0: found } of source.matchAll(/^[ \t]*#[ \t]*METADATA/gm)) {
    yield index + found.indexOf('#');
  }
}

/** The part of a METADATA block that PlainID reads: `custom.plainid`. */
export function plainIdFields(metadata: Value | undefined): Value | undefined {
  return memberValue(memberValue(metadata, 'custom'), 'plainid');
}

/** Whether OPA would read only a part of this PlainID block. OPA stops at the first "#" that is indented. */
export function isCutShortByOpa({ span, yaml }: MetadataText, source: string): boolean {
  return yaml.includes('plainid') && INDENTED_COMMENT.test(source.slice(span.end, span.end + yaml.length));
}
