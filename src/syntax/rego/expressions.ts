import type { Bodies } from './bodies.js';
import type { Cursor } from './cursor.js';
import { RegoError, type Node } from './tree.js';

/**
 * The operators by precedence, lowest first. Assignment, `and` and `or` are lower still, and are parsed in
 * bodies.ts.
 */
const PRECEDENCE_LEVELS = [
  ['in'],
  ['==', '!=', '<', '<=', '>', '>='],
  ['|'],
  ['&'],
  ['+', '-'],
  ['*', '/', '%'],
];
/** The tokens that continue an expression after a value. */
export const CONTINUATIONS = [...PRECEDENCE_LEVELS.flat(), ':=', '=', 'with'];
const LEVEL_OF = new Map(
  PRECEDENCE_LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level] as const)),
);
const CONSTANTS = ['true', 'false', 'null'];

/** The grammar of values: operators, references, collections and template strings. */
export class Expressions {
  /** @param bodies parses the conditions inside comprehensions and template strings */
  constructor(
    private readonly cursor: Cursor,
    private readonly bodies: Bodies,
  ) {}

  /** Reads an expression outside a list. There a comma can only be part of `key, value in collection`. */
  expression(): Node {
    const { cursor } = this;
    const first = this.item();
    if (!cursor.at(',')) return first;
    const comma = cursor.advance();
    const value = cursor.at('}') ? undefined : this.operandOfIn();
    if (!value || !cursor.at('in')) {
      throw new RegoError(
        'This comma separates nothing. Put conditions on separate lines, and values in [ ].',
        comma,
      );
    }
    const operands = [first, value];
    while (cursor.accept('in')) operands.push(this.operandOfIn());
    return cursor.node('infix', first.start, operands, `, ${'in '.repeat(operands.length - 2).trim()}`);
  }

  /** A name with its keys and arguments. In a rule's head, spaces may come before a bracket. */
  ref(head: Node, inHead = false): Node {
    const { cursor } = this;
    const parts = [head];
    while (cursor.adjacent || (inHead && !cursor.token.afterNewline)) {
      const { start } = cursor.token;
      if (cursor.accept('.')) {
        if (cursor.token.type !== 'word' || !cursor.adjacent) {
          throw cursor.unexpected('a name right after "."');
        }
        parts.push(this.leaf('string'));
      } else if (cursor.accept('[')) {
        parts.push(this.expression());
        cursor.expect(']');
      } else if (cursor.accept('(')) {
        parts.push(cursor.node('arguments', start, this.items([], ')')));
      } else {
        break;
      }
    }
    return parts.length === 1 ? head : cursor.node('ref', head.start, parts);
  }

  leaf(type: 'var' | 'string' | 'scalar'): Node {
    const { start, text } = this.cursor.advance();
    return this.cursor.node(type, start, undefined, text);
  }

  /** Whether the current token is a name. `contains` is a keyword, but also the name of a function. */
  atName(): boolean {
    const { cursor } = this;
    if (cursor.token.type !== 'word') return false;
    return !cursor.atKeyword() || (cursor.token.text === 'contains' && cursor.peek(1).text === '(');
  }

  /** An expression in a list, where a comma ends it. */
  item(): Node {
    return this.infix(0, false);
  }

  operandOfIn(): Node {
    return this.infix(1, false);
  }

  /**
   * Reads operators whose precedence is at least `minLevel`.
   * @param stopAtBar stop at `|`, which may start the body of a comprehension
   */
  private infix(minLevel: number, stopAtBar: boolean): Node {
    const { cursor } = this;
    let node = this.unary();
    for (let level = this.currentLevel(stopAtBar); level >= minLevel; level = this.currentLevel(stopAtBar)) {
      const operands = [node];
      const operators: string[] = [];
      while (this.currentLevel(stopAtBar) === level) {
        operators.push(cursor.advance().text);
        operands.push(this.infix(level + 1, stopAtBar));
      }
      node = cursor.node('infix', node.start, operands, operators.join(' '));
    }
    return node;
  }

  /** The precedence of the current token, or -1 if it is not an operator. */
  private currentLevel(stopAtBar: boolean): number {
    const { text } = this.cursor.token;
    const level = LEVEL_OF.get(text);
    return level !== undefined && this.cursor.at(text) && !(stopAtBar && text === '|') ? level : -1;
  }

  private unary(): Node {
    const { cursor } = this;
    const { start } = cursor.token;
    let signs = '';
    while (cursor.accept('-')) signs += '-';
    const term = this.term();
    return signs === '' ? term : cursor.node('negative', start, [term], signs);
  }

  private term(): Node {
    const { cursor } = this;
    const { type, text } = cursor.token;
    if (type === 'string') return this.leaf('string');
    if (type === 'number') return this.leaf('scalar');
    if (type === 'template-start') return this.template();
    if (this.atName()) return this.ref(this.leaf(CONSTANTS.includes(text) ? 'scalar' : 'var'));
    if (cursor.at('[') || cursor.at('{')) {
      return this.ref(cursor.memoized('collection', () => this.collection()));
    }
    if (cursor.accept('(')) {
      const inner = cursor.logicalOperators ? this.bodies.literal() : this.expression();
      cursor.expect(')');
      return this.ref(inner);
    }
    throw this.missingValue();
  }

  /**
   * If a line ends with an operator, the error points at that operator and not at the start of the next line.
   */
  private missingValue(): RegoError {
    const { cursor } = this;
    const previous = cursor.peek(-1);
    const dangling =
      (cursor.token.afterNewline || cursor.token.type === 'end') &&
      previous.type !== 'string' &&
      CONTINUATIONS.includes(previous.text);
    return dangling
      ? new RegoError(`A value is missing after this "${previous.text}".`, previous)
      : cursor.unexpected('a value');
  }

  private template(): Node {
    const { cursor } = this;
    const { start } = cursor.advance();
    const parts: Node[] = [];
    while (cursor.token.type === 'string') {
      parts.push(this.leaf('string'));
      if (!cursor.accept('{')) break;
      parts.push(this.bodies.literal());
      cursor.expect('}');
    }
    if (cursor.token.type !== 'template-end') throw cursor.unexpected('the end of the template string');
    cursor.advance();
    return cursor.node('template', start, parts);
  }

  private collection(): Node {
    const { cursor } = this;
    const { start, text } = cursor.advance();
    const closer = text === '[' ? ']' : '}';
    if (cursor.accept(closer)) return cursor.node(closer === ']' ? 'array' : 'object', start);

    const headIndex = cursor.index;
    const readHead = (stopAtBar: boolean): Node[] => {
      const key = this.infix(0, stopAtBar);
      return closer === '}' && cursor.accept(':') ? [key, this.infix(0, stopAtBar)] : [key];
    };
    const typeOf = (head: Node[]): 'array' | 'object' | 'set' => {
      if (closer === ']') return 'array';
      return head.length === 2 ? 'object' : 'set';
    };
    const plain = (head: Node[]): Node => {
      const type = typeOf(head);
      return cursor.node(type, start, this.items(head, closer, type === 'object'));
    };

    const head = readHead(true);
    if (!cursor.accept('|')) return plain(head);
    // "[a | b]" is a comprehension, and "[a | b, c]" an array that starts with a union.
    return cursor.either(
      () =>
        cursor.node(
          'comprehension',
          start,
          [...head, this.bodies.query(cursor.token.start, closer)],
          typeOf(head),
        ),
      () => {
        cursor.index = headIndex;
        return plain(readHead(false));
      },
    );
  }

  /** Reads the rest of a list, including its closing bracket. A trailing comma is allowed. */
  private items(items: Node[], closer: string, pairs = false): Node[] {
    const { cursor } = this;
    while (!cursor.accept(closer)) {
      if (items.length > 0) cursor.expect(',', `"," or "${closer}"`);
      if (cursor.accept(closer)) break;
      items.push(this.item());
      if (pairs) {
        cursor.expect(':');
        items.push(this.item());
      }
    }
    return items;
  }
}
