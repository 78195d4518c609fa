import type { Cursor } from './cursor.js';
import { CONTINUATIONS, Expressions } from './expressions.js';
import { RegoError, type Node } from './tree.js';

/**
 * The grammar of rule bodies. A "literal" is OPA's word for one condition, with any `not`, `some`, `every` or
 * `with`.
 */
export class Bodies {
  readonly expressions: Expressions;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new Expressions(cursor, this);
  }

  /** `{ literal; literal … }` */
  block(): Node {
    const { cursor } = this;
    return cursor.memoized('block', () => {
      const { start } = cursor.token;
      cursor.expect('{');
      if (cursor.at('}')) {
        throw new RegoError('This body is empty. Give it a condition, or "true".', { start, end: start + 1 });
      }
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

  /** Reads literals, separated by semicolons or line breaks, up to and including the closing bracket. */
  query(start: number, closer: string): Node {
    const { cursor } = this;
    const literals = [this.literal()];
    for (;;) {
      const separated = cursor.accept(';') || cursor.token.afterNewline;
      if (cursor.accept(closer)) return cursor.node('body', start, literals);
      if (!separated) throw cursor.unexpected(`an operator, a new line or "${closer}"`);
      literals.push(this.literal());
    }
  }

  /** Reads a block, and fails if what follows shows that the braces were a value, as in `{a} == b`. */
  private blockStandingAlone(wholeCondition: boolean): Node {
    const { cursor } = this;
    const block = this.block();
    const continued = CONTINUATIONS.some((text) => cursor.at(text) && (wholeCondition || text !== 'with'));
    const indexed = cursor.adjacent && (cursor.at('[') || cursor.at('.'));
    if (continued || indexed || (wholeCondition && this.atLogicalOperator())) {
      throw cursor.unexpected('the next rule');
    }
    return block;
  }

  literal(): Node {
    const { cursor } = this;
    const literal = cursor.at('some') ? this.some() : this.logical();
    const parts = [literal];
    while (cursor.accept('with')) {
      parts.push(this.expressions.item());
      cursor.expect('as');
      parts.push(this.expressions.item());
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
    if (cursor.at('every')) {
      operand = this.every();
    } else if (cursor.logicalOperators && cursor.at('{')) {
      operand = cursor.either(
        () => this.assignment(),
        () => this.blockStandingAlone(false),
      );
    } else {
      operand = this.assignment();
    }
    return negated ? cursor.node('not', start, [operand]) : operand;
  }

  private assignment(): Node {
    const { cursor } = this;
    const left = this.expressions.expression();
    if (!cursor.at(':=') && !cursor.at('=')) return left;
    const { text } = cursor.advance();
    return cursor.node('infix', left.start, [left, this.expressions.expression()], text);
  }

  private some(): Node {
    const { cursor } = this;
    const { start } = cursor.advance();
    const terms = this.declaredTerms();
    if (cursor.accept('in')) return cursor.node('some', start, [...terms, this.expressions.item()], 'in');
    const other = terms.find((term) => term.type !== 'var');
    if (other) throw new RegoError('"some" takes variable names, or the form "some x in collection".', other);
    return cursor.node('some', start, terms);
  }

  private every(): Node {
    const { cursor } = this;
    const { start } = cursor.advance();
    const terms = this.declaredTerms();
    cursor.expect('in');
    return cursor.node('every', start, [...terms, this.expressions.item(), this.block()]);
  }

  private declaredTerms(): Node[] {
    const terms = [this.expressions.operandOfIn()];
    while (this.cursor.accept(',')) terms.push(this.expressions.operandOfIn());
    return terms;
  }
}
