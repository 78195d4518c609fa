// Parses an expectations file into plain nodes that keep their offsets, with aliases and `<<` merges
// expanded. Every scalar stays the text that was typed, so `no`, `007` and `1.10` are not turned into
// booleans or numbers.
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseAllDocuments,
  visit,
  type Alias,
  type Document,
} from 'yaml';

const MAX_CHARACTERS = 1024 * 1024;
/**
 * Counted after aliases are expanded, because a small file of nested aliases can expand to billions of nodes.
 */
const MAX_NODES = 200_000;
const MAX_DEPTH = 20;

type MapMembers = Map<string, { offset: number; value: YamlNode }>;

export type YamlNode = { offset: number } &
  // `isEmpty` is true for a key with nothing after it, and false for a quoted "".
  (
    | { type: 'text'; text: string; isEmpty: boolean }
    | { type: 'list'; items: YamlNode[] }
    | { type: 'map'; members: MapMembers }
  );

/** A mistake in an expectations file, with the offset in the file's text at which to report it. */
export class ExpectationsSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Returns undefined for a file without content. Throws an ExpectationsSyntaxError. */
export function readYaml(text: string): YamlNode | undefined {
  if (text.length > MAX_CHARACTERS) {
    throw new ExpectationsSyntaxError('This file is over the limit of 1 MiB. Split it.', 0);
  }
  // The yaml library's check for duplicate keys takes quadratic time, so `expand` does that check instead.
  const documents = parseAllDocuments(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [problem] = documents.flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
  ]);
  const nonBreakingSpace = /^ *\u00a0|:\u00a0/m.exec(text);
  if (nonBreakingSpace) {
    throw new ExpectationsSyntaxError(
      'This line has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.',
      nonBreakingSpace.index,
    );
  }
  if (problem) {
    throw new ExpectationsSyntaxError(
      `This is not valid YAML: ${problem.message}. Check the indentation, and quote a value that starts with ! or * or holds ": ".`,
      problem.pos[0],
    );
  }
  const [document, secondDocument] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.source === ''),
  );
  if (secondDocument) {
    throw new ExpectationsSyntaxError(
      'A second YAML document starts here. Put all entries in one list, or use another file.',
      secondDocument.range[0],
    );
  }
  return document && new AliasExpander(document).expand(document.contents, 0, 0);
}

class AliasExpander {
  private nodeCount = 0;
  private readonly aliasTargets = new Map<Alias, unknown>();

  /**
   * Resolves all aliases in one pass, each to the last anchor of its name above it. The yaml library would
   * search the whole document again for every alias.
   */
  constructor(document: Document) {
    const anchors = new Map<string, unknown>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.aliasTargets.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
  }

  expand(node: unknown, fallbackOffset: number, depth: number): YamlNode {
    const offset = (isNode(node) ? node.range?.[0] : undefined) ?? fallbackOffset;
    if (++this.nodeCount > MAX_NODES || depth > MAX_DEPTH) {
      throw new ExpectationsSyntaxError(
        `With its aliases written out, this file passes the limit of ${MAX_NODES} values or ${MAX_DEPTH} levels. Use fewer, and none inside its own anchor.`,
        offset,
      );
    }
    if (isAlias(node)) {
      const target = this.aliasTargets.get(node);
      if (!target) {
        throw new ExpectationsSyntaxError(
          `There is no anchor "&${node.source}" above this. If it is text, put it in quotes.`,
          offset,
        );
      }
      return { ...this.expand(target, offset, depth + 1), offset };
    }
    if (isSeq(node)) {
      return { type: 'list', offset, items: node.items.map((item) => this.expand(item, offset, depth + 1)) };
    }
    if (!isMap(node)) {
      const text = isScalar(node) ? (node.source ?? '') : '';
      return {
        type: 'text',
        offset,
        text,
        isEmpty: text === '' && !(isScalar(node) && node.type?.startsWith('QUOTE')),
      };
    }

    const explicit: MapMembers = new Map();
    const merged: MapMembers = new Map();
    for (const pair of node.items) {
      const key = this.expand(pair.key, offset, depth + 1);
      const value = this.expand(pair.value, key.offset, depth + 1);
      if (key.type !== 'text') throw new ExpectationsSyntaxError('A key must be text.', key.offset);
      if (explicit.has(key.text)) {
        throw new ExpectationsSyntaxError(
          `"${key.text}" is given twice. Keep one; for alternatives, write a list.`,
          key.offset,
        );
      }
      if (key.text !== '<<') {
        explicit.set(key.text, { offset: key.offset, value });
        continue;
      }
      for (const source of value.type === 'list' ? value.items : [value]) {
        if (source.type !== 'map') {
          throw new ExpectationsSyntaxError('"<<" takes a mapping, or a list of them.', source.offset);
        }
        for (const [name, member] of source.members) if (!merged.has(name)) merged.set(name, member);
      }
    }
    return { type: 'map', offset, members: new Map([...merged, ...explicit]) };
  }
}
