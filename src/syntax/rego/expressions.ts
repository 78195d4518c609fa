import type { Cursor } from './cursor.js';
import { RegoError, type Node } from './tree.js';

/** Loosest first. Assignment, `and` and `or` bind looser still, and belong to literals. */
const LEVELS = [['in'], ['==', '!=', '<', '<=', '>', '>='], ['|'], ['&'], ['+', '-'], ['*', '/', '%']];
const BELOW_IN = 1;
const CONTINUATIONS = [...LEVELS.flat(), ':=', '=', 'with'];
const CONSTANTS = ['true', 'false', 'null'];

/** The grammar inside a rule: bodies, literals, expressions and terms. */
export class Expressions {
  constructor(private readonly cursor: Cursor) {}

  /** `{ literal; literal … }` */
  block(): Node {
    const { cursor } = this;
    return cursor.once('block', () => {
      const { start } = cursor.token;
      cursor.expect('{');
      if (cursor.at('}'))
        throw new RegoError('This body is empty. Give it a condition, or "true".', { start, end: start + 1 });
      return this.query(start, '}');
    });
  }

  /** What follows `if`: a block, or one literal, which may itself start with a brace. */
  condition(): Node {
    const { cursor } = this;
    const { start } = cursor.token;
    const single = (): Node => {
      const literal = this.literal();
      // OPA reads a lone set here as a body, so commas between conditions are an error.
      if (literal.type === 'set') throw new RegoError('Expected a body.', literal);
      return cursor.node('body', start, [literal]);
    };
    if (!cursor.at('{')) return single();
    return cursor.either(() => this.blockStandingAlone(true), single);
  }

  /** An expression, or the `key, value in collection` that may stand where no list is being read. */
  expression(): Node {
    const { cursor } = this;
    const first = this.item();
    if (!cursor.at(',')) return first;
    const comma = cursor.advance();
    const value = cursor.at('}') ? undefined : this.infix(BELOW_IN, false);
    if (!value || !cursor.at('in')) {
      throw new RegoError(
        'This comma separates nothing. Put conditions on separate lines, and values in [ ].',
        comma,
      );
    }
    const operands = [first, value];
    while (cursor.accept('in')) operands.push(this.infix(BELOW_IN, false));
    return cursor.node('infix', first.start, operands, `, ${'in '.repeat(operands.length - 2).trim()}`);
  }

  /** A name with its keys and arguments. In a rule's head, spaces may come before a bracket. */
  ref(head: Node, inHead = false): Node {
    const { cursor } = this;
    const parts = [head];
    while (cursor.adjacent || (inHead && !cursor.token.afterNewline)) {
      const { start } = cursor.token;
      if (cursor.accept('.')) {
        if (cursor.token.type !== 'word' || !cursor.adjacent)
          throw cursor.unexpected('a name right after "."');
        parts.push(this.leaf('string'));
      } else if (cursor.accept('[')) {
        parts.push(this.expression());
        cursor.expect(']');
      } else if (cursor.accept('(')) {
        parts.push(cursor.node('arguments', start, this.items([], ')')));
      } else break;
    }
    return parts.length === 1 ? head : cursor.node('ref', head.start, parts);
  }

  leaf(type: 'var' | 'string' | 'scalar'): Node {
    const { start, text } = this.cursor.advance();
    return this.cursor.node(type, start, undefined, text);
  }

  /** Whether a variable's name stands here. `contains` is also a function. */
  atName(): boolean {
    const { cursor } = this;
    if (cursor.token.type !== 'word') return false;
    return !cursor.atKeyword() || (cursor.token.text === 'contains' && cursor.peek(1).text === '(');
  }

  private query(start: number, closer: string): Node {
    const { cursor } = this;
    const literals = [this.literal()];
    for (;;) {
      const separated = cursor.accept(';') || cursor.token.afterNewline;
      if (cursor.accept(closer)) return cursor.node('body', start, literals);
      if (!separated) throw cursor.unexpected(`an operator, a new line or "${closer}"`);
      literals.push(this.literal());
    }
  }

  private blockStandingAlone(wholeCondition: boolean): Node {
    const { cursor } = this;
    const block = this.block();
    const continued = CONTINUATIONS.some((text) => cursor.at(text) && (wholeCondition || text !== 'with'));
    const indexed = cursor.adjacent && (cursor.at('[') || cursor.at('.'));
    if (continued || indexed || (wholeCondition && this.atLogicalOperator()))
      throw cursor.unexpected('the next rule');
    return block;
  }

  private literal(): Node {
    const { cursor } = this;
    const literal = cursor.at('some') ? this.some() : this.logical();
    const parts = [literal];
    while (cursor.accept('with')) {
      parts.push(this.item());
      cursor.expect('as');
      parts.push(this.item());
    }
    return parts.length === 1 ? literal : cursor.node('with', literal.start, parts);
  }

  private atLogicalOperator(): boolean {
    const { token, logicalOperators } = this.cursor;
    const isOperator = token.type === 'word' && (token.text === 'and' || token.text === 'or');
    return logicalOperators && isOperator && (!token.afterNewline || this.cursor.atKeyword());
  }

  private logical(): Node {
    const { cursor } = this;
    const first = this.operand();
    const operands = [first];
    const operators: string[] = [];
    while (this.atLogicalOperator()) {
      operators.push(cursor.advance().text);
      operands.push(this.operand());
    }
    return operators.length === 0 ? first : cursor.node('infix', first.start, operands, operators.join(' '));
  }

  private operand(): Node {
    const { cursor } = this;
    const { start } = cursor.token;
    const negated = cursor.accept('not');
    let operand: Node;
    if (cursor.at('every')) operand = this.every();
    else if (cursor.logicalOperators && cursor.at('{')) {
      operand = cursor.either(
        () => this.assignment(),
        () => this.blockStandingAlone(false),
      );
    } else operand = this.assignment();
    return negated ? cursor.node('not', start, [operand]) : operand;
  }

  private assignment(): Node {
    const { cursor } = this;
    const left = this.expression();
    if (!cursor.at(':=') && !cursor.at('=')) return left;
    const { text } = cursor.advance();
    return cursor.node('infix', left.start, [left, this.expression()], text);
  }

  private some(): Node {
    const { cursor } = this;
    const { start } = cursor.advance();
    const terms = this.declared();
    if (cursor.accept('in')) return cursor.node('some', start, [...terms, this.item()], 'in');
    const other = terms.find((term) => term.type !== 'var');
    if (other) throw new RegoError('"some" takes variable names, or the form "some x in collection".', other);
    return cursor.node('some', start, terms);
  }

  private every(): Node {
    const { cursor } = this;
    const { start } = cursor.advance();
    const terms = this.declared();
    cursor.expect('in');
    return cursor.node('every', start, [...terms, this.item(), this.block()]);
  }

  private declared(): Node[] {
    const terms = [this.infix(BELOW_IN, false)];
    while (this.cursor.accept(',')) terms.push(this.infix(BELOW_IN, false));
    return terms;
  }

  private item(): Node {
    return this.infix(0, false);
  }

  /** @param beforeBar stop at `|`, which may start a comprehension's body */
  private infix(level: number, beforeBar: boolean): Node {
    const { cursor } = this;
    const symbols = LEVELS[level];
    if (!symbols) return this.unary();
    const atOperator = (): boolean =>
      symbols.includes(cursor.token.text) && cursor.at(cursor.token.text) && !(beforeBar && cursor.at('|'));

    const first = this.infix(level + 1, beforeBar);
    if (!atOperator()) return first;
    const operands = [first];
    const operators: string[] = [];
    while (atOperator()) {
      operators.push(cursor.advance().text);
      operands.push(this.infix(level + 1, beforeBar));
    }
    return cursor.node('infix', first.start, operands, operators.join(' '));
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
    if (cursor.at('[') || cursor.at('{')) return this.ref(cursor.once('collection', () => this.collection()));
    if (cursor.accept('(')) {
      const inner = cursor.logicalOperators ? this.literal() : this.expression();
      cursor.expect(')');
      return this.ref(inner);
    }
    throw this.missingValue();
  }

  /** After a dangling operator the cause is that operator, not whatever starts the next line. */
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
      parts.push(this.literal());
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
    const readHead = (beforeBar: boolean): Node[] => {
      const key = this.infix(0, beforeBar);
      return closer === '}' && cursor.accept(':') ? [key, this.infix(0, beforeBar)] : [key];
    };
    const typeOf = (head: Node[]): 'array' | 'object' | 'set' =>
      closer === ']' ? 'array' : head.length === 2 ? 'object' : 'set';
    const plain = (head: Node[]): Node => {
      const type = typeOf(head);
      return cursor.node(type, start, this.items(head, closer, type === 'object'));
    };

    const head = readHead(true);
    if (!cursor.accept('|')) return plain(head);
    // "[a | b]" is a comprehension, and "[a | b, c]" an array that starts with a union.
    return cursor.either(
      () =>
        cursor.node('comprehension', start, [...head, this.query(cursor.token.start, closer)], typeOf(head)),
      () => {
        cursor.index = headIndex;
        return plain(readHead(false));
      },
    );
  }

  /** The rest of a list, up to and with its closer. A trailing comma is allowed. */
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
