// Extracts the text of METADATA comments. This is separate from metadata.ts, so that a remote run can read a
// header without loading the YAML library.
import type { Span } from './rego/tree.js';
import { memberValue, type Value } from './value.js';

const COMMENT_LINE = /\n[ \t]*#[^\n]*/y;
const NEXT_BLOCK_START = /^\n[ \t]*#[ \t]?METADATA:?[ \t]*$/;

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
  for (;;) {
    COMMENT_LINE.lastIndex = end;
    const line = COMMENT_LINE.exec(source)?.[0];
    if (line === undefined || NEXT_BLOCK_START.test(line)) break;
    end += line.length;
  }
  return {
    span,
    yaml: source.slice(span.end, end).replace(/\n[ \t]*#/g, (prefix) => '\n'.padEnd(prefix.length)),
  };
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
  return yaml.includes('plainid') && /\n[ \t]+#/.test(source.slice(span.end, span.end + yaml.length));
}
