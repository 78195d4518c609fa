// An expectations file as plain nodes. Every scalar is the text that was typed, so `no`, `007` and `1.10` stay themselves.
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

const MOST_CHARACTERS = 1024 * 1024;
/** With every alias written out. */
const MOST_NODES = 200_000;
const MOST_DEPTH = 20;

type Members = Map<string, { offset: number; value: YamlNode }>;

export type YamlNode = { offset: number } & (
  | { type: 'text'; text: string; isEmpty: boolean }
  | { type: 'list'; items: YamlNode[] }
  | { type: 'map'; members: Members }
);

/** What is wrong with the file, at an offset in it. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Nothing for a file without content. Throws a Refusal. */
export function readYaml(text: string): YamlNode | undefined {
  if (text.length > MOST_CHARACTERS) throw new Refusal('This file is over the limit of 1 MiB. Split it.', 0);
  // The library's own check for repeated keys takes quadratic time.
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
  const hardSpace = /^ *\u00a0|:\u00a0/m.exec(text);
  if (hardSpace) {
    throw new Refusal(
      'This line has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.',
      hardSpace.index,
    );
  }
  if (problem) {
    throw new Refusal(
      `This is not valid YAML: ${problem.message}. Check the indentation, and quote a value that starts with ! or * or holds ": ".`,
      problem.pos[0],
    );
  }
  const [document, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.source === ''),
  );
  if (second) {
    throw new Refusal(
      'A second YAML document starts here. Put all entries in one list, or use another file.',
      second.range[0],
    );
  }
  return document && new Expander(document).expand(document.contents, 0, 0);
}

class Expander {
  private nodes = 0;
  private readonly anchored = new Map<Alias, unknown>();

  /** An alias means the last anchor of its name above it. The library would search the document anew for each. */
  constructor(document: Document) {
    const anchors = new Map<string, unknown>();
    visit(document, {
      Node: (_, node) => {
        if (isAlias(node)) this.anchored.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
  }

  expand(node: unknown, fallback: number, depth: number): YamlNode {
    const offset = (isNode(node) ? node.range?.[0] : undefined) ?? fallback;
    if (++this.nodes > MOST_NODES || depth > MOST_DEPTH) {
      throw new Refusal(
        `With its aliases written out, this file passes the limit of ${MOST_NODES} values or ${MOST_DEPTH} levels. Use fewer, and none inside its own anchor.`,
        offset,
      );
    }
    if (isAlias(node)) {
      const target = this.anchored.get(node);
      if (!target) {
        throw new Refusal(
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

    const own: Members = new Map();
    const merged: Members = new Map();
    for (const pair of node.items) {
      const key = this.expand(pair.key, offset, depth + 1);
      const value = this.expand(pair.value, key.offset, depth + 1);
      if (key.type !== 'text') throw new Refusal('A key must be text.', key.offset);
      if (own.has(key.text)) {
        throw new Refusal(
          `"${key.text}" is given twice. Keep one; for alternatives, write a list.`,
          key.offset,
        );
      }
      if (key.text !== '<<') {
        own.set(key.text, { offset: key.offset, value });
        continue;
      }
      for (const source of value.type === 'list' ? value.items : [value]) {
        if (source.type !== 'map') {
          throw new Refusal('"<<" takes a mapping, or a list of them.', source.offset);
        }
        for (const [name, member] of source.members) if (!merged.has(name)) merged.set(name, member);
      }
    }
    return { type: 'map', offset, members: new Map([...merged, ...own]) };
  }
}
