import { Bodies } from './bodies.js';
import { V1_KEYWORDS, type Cursor } from './cursor.js';
import type { Expressions } from './expressions.js';
import { dottedName, RegoError, type Node, type OlderSyntax, type Span } from './tree.js';

const AFTER_RULE_NAME = [':=', '=', '(', '[', '.', '{', 'if', 'contains'];

/** The grammar of a file: its package, imports and rules. */
export class Statements {
  /** The first place that only the older syntax allows. */
  olderSyntax: OlderSyntax | undefined;
  importsV1 = false;
  usesIf = false;
  private readonly bodies: Bodies;
  private readonly expressions: Expressions;

  constructor(private readonly cursor: Cursor) {
    this.bodies = new Bodies(cursor);
    this.expressions = this.bodies.expressions;
  }

  *module(): Generator<Node> {
    const { cursor } = this;
    const { start } = cursor.token;
    cursor.expect('package', 'a package line, such as "package policy"');
    yield cursor.node('package', start, [this.path()]);
    while (cursor.token.type !== 'end') {
      if (!cursor.token.afterNewline && cursor.accept(';')) continue;
      cursor.startStatement();
      yield cursor.at('import') ? this.import() : this.rule();
    }
  }

  private path(): Node {
    const { cursor, expressions } = this;
    const startsStatement = cursor.token.afterNewline && cursor.atKeyword();
    if (cursor.token.type !== 'word' || startsStatement) {
      const keyword = cursor.peek(-1);
      throw cursor.token.afterNewline
        ? new RegoError(`A name is missing after "${keyword.text}".`, keyword)
        : cursor.unexpected('a name');
    }
    return expressions.ref(expressions.leaf('var'));
  }

  private import(): Node {
    const { cursor } = this;
    const { start } = cursor.advance();
    const parts = [this.path()];
    if (cursor.accept('as')) parts.push(this.path());

    const name = dottedName(parts[0]);
    const keyword = /^future\.keywords(?:\.(\w+))?$/.exec(name);
    if (name === 'rego.v1') this.importsV1 = true;
    if (keyword || name === 'rego.v1') {
      const singleKeyword = keyword?.[1];
      const words = singleKeyword === undefined ? V1_KEYWORDS : [singleKeyword];
      for (const word of singleKeyword === 'every' ? [singleKeyword, 'in'] : words) {
        cursor.keywords.add(word);
      }
      if (keyword && !V1_KEYWORDS.includes(singleKeyword ?? '')) cursor.logicalOperators = true;
    }
    return cursor.node('import', start, parts);
  }

  private rule(): Node {
    const { cursor, expressions } = this;
    const { start } = cursor.token;
    const isDefault = cursor.accept('default');
    if (!expressions.atName()) throw cursor.unexpected("a rule's name");
    const head = expressions.ref(expressions.leaf('var'), true);
    const member =
      cursor.at('contains') && !isDefault
        ? [cursor.node('contains', cursor.advance().start, [expressions.expression()])]
        : [];
    const value = member.length === 0 ? this.value() : [];
    if (isDefault && value.length === 0) throw this.incomplete(head, '":=" and the default value');

    const parts = [head, ...member, ...value];
    const usesIf = cursor.at('if');
    const bodies = isDefault ? [] : this.ruleBodies();
    if (bodies.length === 0) {
      if (parts.length === 1 && head.type === 'var') {
        throw this.incomplete(head, '"if", ":=" or "{" after the rule\'s name');
      }
      if (parts.length === 1 && head.children.at(-1)?.type !== 'arguments') {
        this.recordOlderSyntax(head, 'value-or-body');
      }
      if (!this.atNextStatement()) {
        throw cursor.unexpected(isDefault ? 'a new line' : '"if", "{" or a new line');
      }
    }
    const setRuleParts = parts.length === 1 && !usesIf ? this.olderSetRule(head) : undefined;
    return cursor.node('rule', start, [...(setRuleParts ?? parts), ...bodies], isDefault ? 'default' : '');
  }

  /** OPA lets a rule start on the line where the last one ends, as in `a := 1 b := 2`. */
  private atNextStatement(): boolean {
    const { cursor } = this;
    if (cursor.token.afterNewline || cursor.token.type === 'end') return true;
    if (cursor.at(';') || cursor.at('default') || cursor.at('import')) return true;
    return this.expressions.atName() && AFTER_RULE_NAME.includes(cursor.peek(1).text);
  }

  private incomplete(head: Node, expected: string): RegoError {
    const { token } = this.cursor;
    if (!token.afterNewline && token.type !== 'end') return this.cursor.unexpected(expected);
    return new RegoError(`This rule is incomplete. Expected ${expected}.`, head);
  }

  /**
   * Without `if`, the head `name[key]` is the older spelling of `name contains key`. Returns the nodes of the
   * newer spelling, or undefined for any other head. With `if`, the same head defines an object instead.
   */
  private olderSetRule(head: Node): Node[] | undefined {
    const [name, key, ...more] = head.children;
    // This tells `name.key` from `name[key]`: a key after a dot ends where the head ends, and not before a
    // "]".
    if (!name || !key || more.length > 0 || key.type === 'arguments' || key.end === head.end) {
      return undefined;
    }
    return [name, { ...key, type: 'contains', text: '', children: [key] }];
  }

  private value(): Node[] {
    const { cursor } = this;
    if (!cursor.at(':=') && !cursor.at('=')) return [];
    return [cursor.node('value', cursor.advance().start, [this.expressions.expression()])];
  }

  private ruleBodies(): Node[] {
    const { cursor } = this;
    const parts = this.body();
    if (parts.length === 0) return parts;
    while (cursor.at('else') || cursor.at('{')) {
      const { start } = cursor.token;
      parts.push(
        cursor.accept('else')
          ? cursor.node('else', start, [...this.value(), ...this.body()])
          : this.bodies.block(),
      );
    }
    return parts;
  }

  private body(): Node[] {
    const { cursor, bodies } = this;
    if (cursor.accept('if')) {
      this.usesIf = true;
      return [bodies.condition()];
    }
    return cursor.at('{') ? [this.blockWithoutIf()] : [];
  }

  private blockWithoutIf(): Node {
    this.recordOlderSyntax(this.cursor.token, 'if');
    return this.bodies.block();
  }

  private recordOlderSyntax({ start, end }: Span, missing: OlderSyntax['missing']): void {
    this.olderSyntax ??= { span: { start, end }, missing };
  }
}
