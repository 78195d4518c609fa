export const id = 336;
export const ids = [336];
export const modules = {

/***/ 6336:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PolicyReader: () => (/* binding */ PolicyReader),
  O: () => (/* binding */ parsePolicy)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/syntax/metadata.ts
var syntax_metadata = __webpack_require__(410);
// EXTERNAL MODULE: ./src/syntax/rego/cursor.ts
var rego_cursor = __webpack_require__(537);
// EXTERNAL MODULE: ./src/syntax/rego/brackets.ts
var brackets = __webpack_require__(7754);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(5599);
;// CONCATENATED MODULE: ./src/syntax/rego/lexer.ts


const TOKENS_KEPT = 1000;
const METADATA = /#[ \t]*METADATA/y;
const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /[:=!<>]=|[-+*/%&|=<>,;:.()[\]{}]/y;
const CONFLICT_MARKER = /<{7}|={7}|>{7}|\|{7}/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const CURLY_QUOTE = /[‘’‚“”„]/;
const CURLY_ADVICE = 'Rego needs straight double quotes ("); a word processor or chat probably changed them.';
/** Reads tokens as they are asked for, and lets go of those behind, so that a large file never has them all at once. */
class Lexer {
    source;
    /** Possible causes, in the order of the text. Complete after `finish`. */
    errors = [];
    /** Where each comment starts that OPA would take for the start of METADATA. */
    metadataStarts = [];
    /** Where the last token ends, once it has been read. */
    lastEnd = 0;
    tokens = [];
    forgotten = 0;
    ended = false;
    brackets = new brackets/* Brackets */.A();
    /** Template strings that are waiting for the `}` of an expression. */
    templates = [];
    offset = 0;
    lineStart = 0;
    indent = 0;
    afterNewline = true;
    constructor(source) {
        this.source = source;
    }
    /** Past the last token there is always an `end` token, which comes early if there is an error. */
    tokenAt(index) {
        const wanted = Math.max(0, index - this.forgotten);
        while (wanted >= this.tokens.length && !this.ended)
            this.readMore();
        return this.tokens[Math.min(wanted, this.tokens.length - 1)];
    }
    forgetBefore(index) {
        if (index - this.forgotten < TOKENS_KEPT)
            return;
        this.tokens = this.tokens.slice(index - this.forgotten);
        this.forgotten = index;
    }
    finish() {
        while (!this.ended) {
            this.tokens = [];
            this.readMore();
        }
    }
    readMore() {
        try {
            if (this.offset < this.source.length)
                return this.next();
            this.errors = this.brackets.leftOpen();
        }
        catch (error) {
            if (!(error instanceof tree/* RegoError */.EN))
                throw error;
            this.errors = [error];
        }
        this.ended = true;
        this.push('end', '', this.offset);
    }
    next() {
        const { source, offset: start } = this;
        const char = source.charAt(start);
        if (char === '\n') {
            this.afterNewline = true;
            this.lineStart = ++this.offset;
            return;
        }
        if (char === ' ' || char === '\t' || char === '\r') {
            this.offset++;
            return;
        }
        if (this.afterNewline)
            this.indent = start - this.lineStart;
        if (char === '#') {
            const lineEnd = source.indexOf('\n', start);
            this.offset = lineEnd === -1 ? source.length : lineEnd;
            METADATA.lastIndex = start;
            if (METADATA.test(source))
                this.metadataStarts.push(start);
        }
        else if (start === this.lineStart && source.startsWith('```', start)) {
            throw this.error('This is a Markdown code fence. Remove the line.', start);
        }
        else if (char === '"' || char === '`') {
            this.offset++;
            const value = this.stringContent(char, start, false);
            this.offset++;
            this.push('string', value, start);
        }
        else if (char === '$' && /["`]/.test(source.charAt(start + 1))) {
            this.offset += 2;
            this.push('template-start', '', start);
            this.continueTemplate(source.charAt(start + 1), start);
        }
        else if (start === this.lineStart && this.take(CONFLICT_MARKER)) {
            throw this.error('This is a merge conflict marker. Resolve the conflict.', start);
        }
        else if (this.take(WORD)) {
            this.push('word', source.slice(start, this.offset), start);
        }
        else if (this.take(NUMBER)) {
            if (/[\w.]/.test(source.charAt(this.offset))) {
                throw this.error('This is not a number. If it is text, put it in double quotes.', start);
            }
            this.push('number', source.slice(start, this.offset), start);
        }
        else if (this.take(SYMBOL)) {
            this.symbol(source.slice(start, this.offset), start);
        }
        else {
            throw this.error(strayCharacter(String.fromCodePoint(source.codePointAt(start) ?? 0)), start);
        }
    }
    symbol(text, start) {
        if ('([{'.includes(text)) {
            this.brackets.opened(text, start, this.indent);
        }
        else if (')]}'.includes(text)) {
            this.brackets.closed(text, start, this.afterNewline ? this.indent : undefined);
        }
        this.push('symbol', text, start);
        const template = this.templates.at(-1);
        if (template?.depth === this.brackets.depth) {
            this.templates.pop();
            this.continueTemplate(template.quote, template.start);
        }
    }
    continueTemplate(quote, opening) {
        const textStart = this.offset;
        this.push('string', this.stringContent(quote, opening, true), textStart);
        const start = this.offset++;
        if (this.source[start] === quote) {
            this.push('template-end', '', start);
        }
        else {
            this.templates.push({ quote, start: opening, depth: this.brackets.depth });
            this.symbol('{', start);
        }
    }
    /** Reads up to the closing quote or, in a template, up to an expression. */
    stringContent(quote, opening, template) {
        const { source } = this;
        let value = '';
        let plainFrom = this.offset;
        for (;;) {
            const start = this.offset;
            const char = source.charAt(start);
            if (char === quote || (template && char === '{'))
                return value + source.slice(plainFrom, start);
            if (char === '' || (char === '\n' && quote === '"'))
                throw this.unclosedString(quote, opening);
            if (char < ' ' && quote === '"' && !template) {
                throw this.error('This string holds a raw tab or control character. Write a tab as \\t.', start);
            }
            const literalBrace = template && source.startsWith('\\{', start);
            if (literalBrace || (char === '\\' && quote === '"')) {
                if (literalBrace) {
                    this.offset += 2;
                }
                else if (!this.take(ESCAPE)) {
                    throw this.error('This backslash starts no escape. Write it as \\\\, or use a raw string in backticks.', start);
                }
                value +=
                    source.slice(plainFrom, start) +
                        (literalBrace ? '{' : String(JSON.parse(`"${source.slice(start, this.offset)}"`)));
                plainFrom = this.offset;
            }
            else {
                this.offset++;
            }
        }
    }
    unclosedString(quote, opening) {
        // Inside an open template expression, this quote was meant to end the template.
        const template = this.templates.at(-1);
        if (template?.quote === quote) {
            return this.error('This template string has a "{" that is never closed. Add its "}", or write \\{.', template.start);
        }
        const curly = CURLY_QUOTE.test(this.source.slice(opening, this.offset));
        return this.error(`This string is never closed. ${curly && quote === '"' ? `It has a curly quote. ${CURLY_ADVICE}` : `Add its closing ${quote}.`}`, opening);
    }
    take(pattern) {
        pattern.lastIndex = this.offset;
        if (!pattern.test(this.source))
            return false;
        this.offset = pattern.lastIndex;
        return true;
    }
    push(type, text, start) {
        this.tokens.push({ type, text, start, end: this.offset, afterNewline: this.afterNewline });
        this.afterNewline = false;
        if (type !== 'end')
            this.lastEnd = this.offset;
    }
    error(message, start) {
        return new tree/* RegoError */.EN(message, { start, end: start + 1 });
    }
}
function strayCharacter(char) {
    if (CURLY_QUOTE.test(char))
        return `This is a curly quote. ${CURLY_ADVICE}`;
    if (char === "'")
        return 'Rego has no single-quoted strings. Use double quotes.';
    if (char === '!')
        return 'Rego has no "!". Write "not" before the expression, or use "!=".';
    const code = `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    if (char === '\u00a0') {
        return `This is a non-breaking space (${code}), often from a web page. Replace it with a plain space.`;
    }
    if (/[\p{Z}\p{C}]/u.test(char))
        return `This is an invisible character (${code}). Delete it.`;
    return `The character "${char}" (${code}) can only stand in a string or a comment.`;
}

;// CONCATENATED MODULE: ./src/syntax/rego/expressions.ts

/** Loosest first. Assignment, `and` and `or` bind looser still, and belong to literals. */
const LEVELS = [['in'], ['==', '!=', '<', '<=', '>', '>='], ['|'], ['&'], ['+', '-'], ['*', '/', '%']];
const CONTINUATIONS = [...LEVELS.flat(), ':=', '=', 'with'];
const LEVEL_OF = new Map(LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level])));
const CONSTANTS = ['true', 'false', 'null'];
/** The grammar of values: operators, references, collections and template strings. */
class Expressions {
    cursor;
    bodies;
    /** @param bodies for comprehensions and template strings, which hold conditions in turn */
    constructor(cursor, bodies) {
        this.cursor = cursor;
        this.bodies = bodies;
    }
    /** An expression, or the `key, value in collection` that may stand where no list is being read. */
    expression() {
        const { cursor } = this;
        const first = this.item();
        if (!cursor.at(','))
            return first;
        const comma = cursor.advance();
        const value = cursor.at('}') ? undefined : this.operandOfIn();
        if (!value || !cursor.at('in')) {
            throw new tree/* RegoError */.EN('This comma separates nothing. Put conditions on separate lines, and values in [ ].', comma);
        }
        const operands = [first, value];
        while (cursor.accept('in'))
            operands.push(this.operandOfIn());
        return cursor.node('infix', first.start, operands, `, ${'in '.repeat(operands.length - 2).trim()}`);
    }
    /** A name with its keys and arguments. In a rule's head, spaces may come before a bracket. */
    ref(head, inHead = false) {
        const { cursor } = this;
        const parts = [head];
        while (cursor.adjacent || (inHead && !cursor.token.afterNewline)) {
            const { start } = cursor.token;
            if (cursor.accept('.')) {
                if (cursor.token.type !== 'word' || !cursor.adjacent) {
                    throw cursor.unexpected('a name right after "."');
                }
                parts.push(this.leaf('string'));
            }
            else if (cursor.accept('[')) {
                parts.push(this.expression());
                cursor.expect(']');
            }
            else if (cursor.accept('(')) {
                parts.push(cursor.node('arguments', start, this.items([], ')')));
            }
            else {
                break;
            }
        }
        return parts.length === 1 ? head : cursor.node('ref', head.start, parts);
    }
    leaf(type) {
        const { start, text } = this.cursor.advance();
        return this.cursor.node(type, start, undefined, text);
    }
    /** Whether a variable's name stands here. `contains` is also a function. */
    atName() {
        const { cursor } = this;
        if (cursor.token.type !== 'word')
            return false;
        return !cursor.atKeyword() || (cursor.token.text === 'contains' && cursor.peek(1).text === '(');
    }
    /** An expression in a list, where a comma ends it. */
    item() {
        return this.infix(0, false);
    }
    operandOfIn() {
        return this.infix(1, false);
    }
    /** @param beforeBar stop at `|`, which may start a comprehension's body */
    infix(least, beforeBar) {
        const { cursor } = this;
        let node = this.unary();
        for (let level = this.levelHere(beforeBar); level >= least; level = this.levelHere(beforeBar)) {
            const operands = [node];
            const operators = [];
            while (this.levelHere(beforeBar) === level) {
                operators.push(cursor.advance().text);
                operands.push(this.infix(level + 1, beforeBar));
            }
            node = cursor.node('infix', node.start, operands, operators.join(' '));
        }
        return node;
    }
    /** Of the operator that stands here, or -1. */
    levelHere(beforeBar) {
        const { text } = this.cursor.token;
        const level = LEVEL_OF.get(text);
        return level !== undefined && this.cursor.at(text) && !(beforeBar && text === '|') ? level : -1;
    }
    unary() {
        const { cursor } = this;
        const { start } = cursor.token;
        let signs = '';
        while (cursor.accept('-'))
            signs += '-';
        const term = this.term();
        return signs === '' ? term : cursor.node('negative', start, [term], signs);
    }
    term() {
        const { cursor } = this;
        const { type, text } = cursor.token;
        if (type === 'string')
            return this.leaf('string');
        if (type === 'number')
            return this.leaf('scalar');
        if (type === 'template-start')
            return this.template();
        if (this.atName())
            return this.ref(this.leaf(CONSTANTS.includes(text) ? 'scalar' : 'var'));
        if (cursor.at('[') || cursor.at('{'))
            return this.ref(cursor.once('collection', () => this.collection()));
        if (cursor.accept('(')) {
            const inner = cursor.logicalOperators ? this.bodies.literal() : this.expression();
            cursor.expect(')');
            return this.ref(inner);
        }
        throw this.missingValue();
    }
    /** After a dangling operator the cause is that operator, not whatever starts the next line. */
    missingValue() {
        const { cursor } = this;
        const previous = cursor.peek(-1);
        const dangling = (cursor.token.afterNewline || cursor.token.type === 'end') &&
            previous.type !== 'string' &&
            CONTINUATIONS.includes(previous.text);
        return dangling
            ? new tree/* RegoError */.EN(`A value is missing after this "${previous.text}".`, previous)
            : cursor.unexpected('a value');
    }
    template() {
        const { cursor } = this;
        const { start } = cursor.advance();
        const parts = [];
        while (cursor.token.type === 'string') {
            parts.push(this.leaf('string'));
            if (!cursor.accept('{'))
                break;
            parts.push(this.bodies.literal());
            cursor.expect('}');
        }
        if (cursor.token.type !== 'template-end')
            throw cursor.unexpected('the end of the template string');
        cursor.advance();
        return cursor.node('template', start, parts);
    }
    collection() {
        const { cursor } = this;
        const { start, text } = cursor.advance();
        const closer = text === '[' ? ']' : '}';
        if (cursor.accept(closer))
            return cursor.node(closer === ']' ? 'array' : 'object', start);
        const headIndex = cursor.index;
        const readHead = (beforeBar) => {
            const key = this.infix(0, beforeBar);
            return closer === '}' && cursor.accept(':') ? [key, this.infix(0, beforeBar)] : [key];
        };
        const typeOf = (head) => {
            if (closer === ']')
                return 'array';
            return head.length === 2 ? 'object' : 'set';
        };
        const plain = (head) => {
            const type = typeOf(head);
            return cursor.node(type, start, this.items(head, closer, type === 'object'));
        };
        const head = readHead(true);
        if (!cursor.accept('|'))
            return plain(head);
        // "[a | b]" is a comprehension, and "[a | b, c]" an array that starts with a union.
        return cursor.either(() => cursor.node('comprehension', start, [...head, this.bodies.query(cursor.token.start, closer)], typeOf(head)), () => {
            cursor.index = headIndex;
            return plain(readHead(false));
        });
    }
    /** The rest of a list, up to and with its closer. A trailing comma is allowed. */
    items(items, closer, pairs = false) {
        const { cursor } = this;
        while (!cursor.accept(closer)) {
            if (items.length > 0)
                cursor.expect(',', `"," or "${closer}"`);
            if (cursor.accept(closer))
                break;
            items.push(this.item());
            if (pairs) {
                cursor.expect(':');
                items.push(this.item());
            }
        }
        return items;
    }
}

;// CONCATENATED MODULE: ./src/syntax/rego/bodies.ts


/** The grammar of conditions: bodies, and the literals in them with `not`, `some`, `every` and `with`. */
class Bodies {
    cursor;
    expressions;
    constructor(cursor) {
        this.cursor = cursor;
        this.expressions = new Expressions(cursor, this);
    }
    /** `{ literal; literal … }` */
    block() {
        const { cursor } = this;
        return cursor.once('block', () => {
            const { start } = cursor.token;
            cursor.expect('{');
            if (cursor.at('}')) {
                throw new tree/* RegoError */.EN('This body is empty. Give it a condition, or "true".', { start, end: start + 1 });
            }
            return this.query(start, '}');
        });
    }
    /** What follows `if`: a block, or one literal, which may itself start with a brace. */
    condition() {
        const { cursor } = this;
        const { start } = cursor.token;
        const single = () => {
            const literal = this.literal();
            // OPA reads a lone set here as a body, so commas between conditions are an error.
            if (literal.type === 'set')
                throw new tree/* RegoError */.EN('Expected a body.', literal);
            return cursor.node('body', start, [literal]);
        };
        if (!cursor.at('{'))
            return single();
        return cursor.either(() => this.blockStandingAlone(true), single);
    }
    query(start, closer) {
        const { cursor } = this;
        const literals = [this.literal()];
        for (;;) {
            const separated = cursor.accept(';') || cursor.token.afterNewline;
            if (cursor.accept(closer))
                return cursor.node('body', start, literals);
            if (!separated)
                throw cursor.unexpected(`an operator, a new line or "${closer}"`);
            literals.push(this.literal());
        }
    }
    blockStandingAlone(wholeCondition) {
        const { cursor } = this;
        const block = this.block();
        const continued = CONTINUATIONS.some((text) => cursor.at(text) && (wholeCondition || text !== 'with'));
        const indexed = cursor.adjacent && (cursor.at('[') || cursor.at('.'));
        if (continued || indexed || (wholeCondition && this.atLogicalOperator())) {
            throw cursor.unexpected('the next rule');
        }
        return block;
    }
    literal() {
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
    atLogicalOperator() {
        const { token, logicalOperators } = this.cursor;
        const isOperator = token.type === 'word' && (token.text === 'and' || token.text === 'or');
        return logicalOperators && isOperator && (!token.afterNewline || this.cursor.atKeyword());
    }
    logical() {
        const { cursor } = this;
        const first = this.operand();
        const operands = [first];
        const operators = [];
        while (this.atLogicalOperator()) {
            operators.push(cursor.advance().text);
            operands.push(this.operand());
        }
        return operators.length === 0 ? first : cursor.node('infix', first.start, operands, operators.join(' '));
    }
    operand() {
        const { cursor } = this;
        const { start } = cursor.token;
        const negated = cursor.accept('not');
        let operand;
        if (cursor.at('every')) {
            operand = this.every();
        }
        else if (cursor.logicalOperators && cursor.at('{')) {
            operand = cursor.either(() => this.assignment(), () => this.blockStandingAlone(false));
        }
        else {
            operand = this.assignment();
        }
        return negated ? cursor.node('not', start, [operand]) : operand;
    }
    assignment() {
        const { cursor } = this;
        const left = this.expressions.expression();
        if (!cursor.at(':=') && !cursor.at('='))
            return left;
        const { text } = cursor.advance();
        return cursor.node('infix', left.start, [left, this.expressions.expression()], text);
    }
    some() {
        const { cursor } = this;
        const { start } = cursor.advance();
        const terms = this.declared();
        if (cursor.accept('in'))
            return cursor.node('some', start, [...terms, this.expressions.item()], 'in');
        const other = terms.find((term) => term.type !== 'var');
        if (other)
            throw new tree/* RegoError */.EN('"some" takes variable names, or the form "some x in collection".', other);
        return cursor.node('some', start, terms);
    }
    every() {
        const { cursor } = this;
        const { start } = cursor.advance();
        const terms = this.declared();
        cursor.expect('in');
        return cursor.node('every', start, [...terms, this.expressions.item(), this.block()]);
    }
    declared() {
        const terms = [this.expressions.operandOfIn()];
        while (this.cursor.accept(','))
            terms.push(this.expressions.operandOfIn());
        return terms;
    }
}

;// CONCATENATED MODULE: ./src/syntax/rego/statements.ts



const AFTER_RULE_NAME = [':=', '=', '(', '[', '.', '{', 'if', 'contains'];
/** The grammar of a file: its package, imports and rules. */
class Statements {
    cursor;
    /** The first place that only the older syntax allows, with what Rego v1 wants there. */
    olderSyntax;
    importsV1 = false;
    usesIf = false;
    bodies;
    expressions;
    constructor(cursor) {
        this.cursor = cursor;
        this.bodies = new Bodies(cursor);
        this.expressions = this.bodies.expressions;
    }
    *module() {
        const { cursor } = this;
        const { start } = cursor.token;
        cursor.expect('package', 'a package line, such as "package policy"');
        yield cursor.node('package', start, [this.path()]);
        while (cursor.token.type !== 'end') {
            if (!cursor.token.afterNewline && cursor.accept(';'))
                continue;
            cursor.forget();
            yield cursor.at('import') ? this.import() : this.rule();
        }
    }
    path() {
        const { cursor, expressions } = this;
        const startsStatement = cursor.token.afterNewline && cursor.atKeyword();
        if (cursor.token.type !== 'word' || startsStatement) {
            const keyword = cursor.peek(-1);
            throw cursor.token.afterNewline
                ? new tree/* RegoError */.EN(`A name is missing after "${keyword.text}".`, keyword)
                : cursor.unexpected('a name');
        }
        return expressions.ref(expressions.leaf('var'));
    }
    import() {
        const { cursor } = this;
        const { start } = cursor.advance();
        const parts = [this.path()];
        if (cursor.accept('as'))
            parts.push(this.path());
        const name = (0,tree/* dottedName */._P)(parts[0]);
        const keyword = /^future\.keywords(?:\.(\w+))?$/.exec(name);
        if (name === 'rego.v1')
            this.importsV1 = true;
        if (keyword || name === 'rego.v1') {
            const one = keyword?.[1];
            const words = one === undefined ? rego_cursor/* V1_KEYWORDS */.R : [one];
            for (const word of one === 'every' ? [one, 'in'] : words) {
                cursor.keywords.add(word);
            }
            if (keyword && !rego_cursor/* V1_KEYWORDS */.R.includes(one ?? ''))
                cursor.logicalOperators = true;
        }
        return cursor.node('import', start, parts);
    }
    rule() {
        const { cursor, expressions } = this;
        const { start } = cursor.token;
        const isDefault = cursor.accept('default');
        if (!expressions.atName())
            throw cursor.unexpected("a rule's name");
        const head = expressions.ref(expressions.leaf('var'), true);
        const member = cursor.at('contains') && !isDefault
            ? [cursor.node('contains', cursor.advance().start, [expressions.expression()])]
            : [];
        const value = member.length === 0 ? this.value() : [];
        if (isDefault && value.length === 0)
            throw this.incomplete(head, '":=" and the default value');
        const parts = [head, ...member, ...value];
        const usesIf = cursor.at('if');
        const bodies = isDefault ? [] : this.ruleBodies();
        if (bodies.length === 0) {
            if (parts.length === 1 && head.type === 'var') {
                throw this.incomplete(head, '"if", ":=" or "{" after the rule\'s name');
            }
            if (parts.length === 1 && head.children.at(-1)?.type !== 'arguments') {
                this.noteOlder(head, 'a rule needs a value, or "if" and a body');
            }
            if (!this.atNextStatement()) {
                throw cursor.unexpected(isDefault ? 'a new line' : '"if", "{" or a new line');
            }
        }
        const meaning = parts.length === 1 && !usesIf ? this.olderSetRule(head) : undefined;
        return cursor.node('rule', start, [...(meaning ?? parts), ...bodies], isDefault ? 'default' : '');
    }
    /** OPA lets a rule start on the line where the last one ends, as in `a := 1 b := 2`. */
    atNextStatement() {
        const { cursor } = this;
        if (cursor.token.afterNewline || cursor.token.type === 'end')
            return true;
        if (cursor.at(';') || cursor.at('default') || cursor.at('import'))
            return true;
        return this.expressions.atName() && AFTER_RULE_NAME.includes(cursor.peek(1).text);
    }
    incomplete(head, expected) {
        const { token } = this.cursor;
        if (!token.afterNewline && token.type !== 'end')
            return this.cursor.unexpected(expected);
        return new tree/* RegoError */.EN(`This rule is incomplete. Expected ${expected}.`, head);
    }
    /** Without `if`, `name[key]` means `name contains key`; with it, an object. The tree holds the meaning. */
    olderSetRule(head) {
        const [name, key, ...more] = head.children;
        // A key after a dot ends where the head does; one in brackets ends before the "]".
        if (!name || !key || more.length > 0 || key.type === 'arguments' || key.end === head.end) {
            return undefined;
        }
        return [name, { ...key, type: 'contains', text: '', children: [key] }];
    }
    value() {
        const { cursor } = this;
        if (!cursor.at(':=') && !cursor.at('='))
            return [];
        return [cursor.node('value', cursor.advance().start, [this.expressions.expression()])];
    }
    ruleBodies() {
        const { cursor } = this;
        const parts = this.body();
        if (parts.length === 0)
            return parts;
        while (cursor.at('else') || cursor.at('{')) {
            const { start } = cursor.token;
            parts.push(cursor.accept('else')
                ? cursor.node('else', start, [...this.value(), ...this.body()])
                : this.bodies.block());
        }
        return parts;
    }
    body() {
        const { cursor, bodies } = this;
        if (cursor.accept('if')) {
            this.usesIf = true;
            return [bodies.condition()];
        }
        return cursor.at('{') ? [this.blockWithoutIf()] : [];
    }
    blockWithoutIf() {
        this.noteOlder(this.cursor.token, 'a rule needs "if" before its body');
        return this.bodies.block();
    }
    noteOlder({ start, end }, rule) {
        this.olderSyntax ??= { span: { start, end }, rule };
    }
}

;// CONCATENATED MODULE: ./src/syntax/rego/parse.ts




/** A tree takes about a hundred times the room of its text. */
const LARGEST_KEPT = 200_000;
/** Parses Rego v1 or the older syntax. Any text gives a module or an error, in time linear in its size. */
function parseRego(source) {
    const { outcome, lexer } = parseEitherSyntax(source);
    lexer.finish();
    const { errors, lastEnd } = lexer;
    if (!(outcome instanceof tree/* RegoError */.EN))
        return errors.at(-1) ?? outcome;
    // An unclosed string or bracket is the cause of whatever the parser stumbled over from its line on.
    // A lexical error cuts the tokens short, so a complaint about their last one says nothing.
    const lineEnd = source.indexOf('\n', outcome.span.start);
    const reach = lineEnd === -1 || outcome.span.end >= lastEnd ? source.length : lineEnd;
    const before = errors.findLast((error) => error.span.start < outcome.span.start);
    return before ?? errors.find((error) => error.span.start <= reach) ?? outcome;
}
function parseEitherSyntax(source) {
    const current = attempt(source, rego_cursor/* V1_KEYWORDS */.R);
    if (!(current.outcome instanceof tree/* RegoError */.EN) || current.importsV1)
        return current;
    const older = attempt(source, []);
    return older.outcome instanceof tree/* RegoError */.EN && older.outcome.span.start <= current.outcome.span.start
        ? current
        : older;
}
function attempt(source, keywords) {
    const lexer = new Lexer(source);
    const parser = new Statements(new rego_cursor/* Cursor */.b(lexer, keywords));
    const kept = source.length <= LARGEST_KEPT ? [] : undefined;
    const found = {
        imports: [],
        ruleNames: new Set(),
        metadata: [],
    };
    const placeMetadata = (subject) => {
        for (let start; (start = lexer.metadataStarts[found.metadata.length] ?? Infinity) < (subject?.start ?? Infinity);) {
            found.metadata.push({ start, subject: subject && { type: subject.type, start: subject.start } });
        }
    };
    try {
        for (const statement of parser.module()) {
            kept?.push(statement);
            placeMetadata(statement);
            if (statement.type === 'import')
                found.imports.push(statement);
            if (statement.type === 'rule')
                found.ruleNames.add((0,tree/* rootName */.SX)(statement.children[0]));
        }
    }
    catch (error) {
        if (!(error instanceof tree/* RegoError */.EN))
            throw error;
        return { outcome: error, lexer, importsV1: parser.importsV1 };
    }
    placeMetadata(undefined);
    const { importsV1, usesIf, olderSyntax } = parser;
    const statements = kept ?? {
        [Symbol.iterator]: () => new Statements(new rego_cursor/* Cursor */.b(new Lexer(source), keywords)).module(),
    };
    return { outcome: { source, statements, ...found, importsV1, usesIf, olderSyntax }, lexer, importsV1 };
}

// EXTERNAL MODULE: ./src/syntax/metadata-text.ts
var metadata_text = __webpack_require__(6360);
// EXTERNAL MODULE: ./src/syntax/value.ts
var syntax_value = __webpack_require__(6846);
;// CONCATENATED MODULE: ./src/meaning/ambiguity.ts


const DECISIVE_KEYS = ['custom', 'plainid', 'policyId', 'accessType', 'applications', 'kind'];
const repeatsKey = (value) => value?.members.some((one) => DECISIVE_KEYS.includes(one.key) && (0,syntax_value/* member */.Dc)(value, one.key) !== one.value) ??
    false;
/** Whether PlainID may read what bears on a decision otherwise than we do, as where it is given twice. */
function isAmbiguous(blocks, source) {
    const headers = blocks.filter(({ fields }) => (0,syntax_value/* member */.Dc)(fields, 'policyId') ?? (0,syntax_value/* member */.Dc)(fields, 'accessType'));
    const kinds = blocks.filter(({ fields }) => (0,syntax_value/* member */.Dc)(fields, 'kind'));
    return (headers.length > 1 ||
        new Set(kinds.map(({ subject }) => subject?.start)).size < kinds.length ||
        blocks.some((block) => (0,metadata_text/* isCutShortByOpa */.IX)(block, source)) ||
        blocks.some(({ value, fields }) => [value, (0,syntax_value/* member */.Dc)(value, 'custom'), fields].some(repeatsKey)));
}

// EXTERNAL MODULE: ./src/syntax/rego/scope.ts
var rego_scope = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(9905);
// EXTERNAL MODULE: ./src/meaning/header.ts
var header = __webpack_require__(9858);
// EXTERNAL MODULE: ./src/meaning/roles.ts
var roles = __webpack_require__(122);
;// CONCATENATED MODULE: ./src/meaning/rules.ts






/** For each leading argument of a built-in that takes a range: whether one address will do. */
const TAKES_RANGES = new Map([
    ['net.cidr_contains', [false, true]],
    ['net.cidr_intersects', [false, false]],
    ['net.cidr_expand', [false]],
]);
function ruleOf(node, metadata, file) {
    const [head = node, body] = node.children;
    const symbol = (0,tree/* dottedName */._P)(head);
    const kind = (0,syntax_value/* textOfMember */.Zw)(metadata?.fields, 'kind');
    // Without a kind to say otherwise, a numbered rule may be a helper.
    const plainSymbol = kind === undefined ? symbol : (0,roles/* withoutNumber */.sg)(symbol);
    const role = (0,roles/* roleOf */.kp)(plainSymbol, kind);
    const parameters = (0,tree/* argumentsOf */.aX)(head);
    const byParameter = (0,roles/* subjectsOf */.Z6)(plainSymbol, parameters, (name) => readsTemplate(node, name));
    const subjects = new Map();
    for (const [index, subject] of byParameter.entries()) {
        if (subject)
            subjects.set(parameters[index]?.text ?? '', subject);
    }
    const reader = new LineReader({ source: file.source, isDefined: file.isDefined, subjects, listsActions: role === 'actions' }, parameters);
    // Names and places must agree on the first argument, or PlainID and Rego could read the rule differently.
    const byPlace = (0,roles/* subjectsByPlace */.I9)(plainSymbol, parameters.length);
    const [usual] = byPlace;
    const hasUsualForm = node.text === '' &&
        node.children.length === 2 &&
        body?.type === 'body' &&
        parameters.every(({ type }) => type === 'var') &&
        new Set(parameters.map(({ text }, index) => (text === '_' ? index : text))).size === parameters.length &&
        parameters.length > 0 &&
        (usual === undefined || (byParameter[0] ?? usual) === usual);
    const lines = hasUsualForm
        ? body.children
            .filter(({ type, text }) => type !== 'scalar' || text !== 'true')
            .map((literal) => reader.line(literal))
        : [reader.opaque(node)];
    const isOdd = (roles/* KINDS */.GW.get(kind ?? '')?.symbol ?? plainSymbol) !== plainSymbol ||
        byPlace.some((subject, index) => (byParameter[index] ?? subject) !== subject);
    return {
        symbol,
        head: { start: head.start, end: head.end },
        signature: hasUsualForm ? file.source.slice(node.start, body.start).trim() : '',
        metadata,
        kind,
        name: (0,syntax_value/* textOfMember */.Zw)(metadata?.fields, 'name'),
        role,
        hasBody: node.children.length > 1,
        lines,
        unknownMetadata: unknownIn(metadata),
        subjects: byParameter.join(),
        isOdd,
        attributes: reader.attributes,
        comparisons: reader.comparisons,
        ranges: reader.ranges,
    };
}
function unknownIn(metadata) {
    if (metadata?.problem && !metadata.fields)
        return metadata.yaml;
    let unknown;
    for (const { key, value } of metadata?.fields?.members ?? syntax_value/* NO_ITEMS */.lm) {
        if (!header/* RULE_FIELDS */.tq.includes(key)) {
            unknown = (unknown ?? '') + JSON.stringify([key, (0,syntax_value/* keyOfValue */.C$)(value)]);
        }
    }
    return unknown;
}
function readsTemplate(rule, name) {
    let found = false;
    (0,tree/* visit */.YR)(rule, ({ type, children: [head, key] }) => (found ||= type === 'ref' && head?.text === name && key?.text === 'template'));
    return found;
}
/** Reads the lines of one rule, and gathers what they name. */
class LineReader {
    scope;
    parameters;
    attributes = [];
    comparisons = [];
    ranges = [];
    constructor(scope, parameters) {
        this.scope = scope;
        this.parameters = parameters;
    }
    line(literal) {
        const comparison = (0,comparisons/* comparisonOf */.jb)(literal, this.scope);
        if (!comparison)
            return this.opaque(literal);
        const { attribute, other, operator, values } = comparison;
        this.comparisons.push(comparison);
        this.attributes.push(attribute);
        if (other)
            this.attributes.push(other);
        if (operator === 'within' && values[0])
            this.addRange(String(values[0].value), values[0].span, false);
        return comparison;
    }
    opaque(node) {
        const names = new Set();
        const key = this.walk(node, this.scope, new Set(), names);
        const text = this.scope.source.slice(node.start, node.end);
        return {
            type: 'opaque',
            span: { start: node.start, end: node.end },
            text,
            key,
            names: names.size > 0 ? [...names] : syntax_value/* NO_ITEMS */.lm,
        };
    }
    /**
     * Gathers what a node names, and returns its key. The key names an argument by its subject, so renaming one changes nothing.
     * @param hidden the variables that enclosing closures declare, which hide arguments of the same name
     */
    walk(node, outer, hidden, names) {
        const { type, text, children } = node;
        if (type === 'var') {
            const place = hidden.has(text) || text === '_'
                ? -1
                : this.parameters.findIndex((parameter) => parameter.text === text);
            if (place !== -1)
                return `$${outer.subjects.get(text) ?? place}`;
            if (!hidden.has(text))
                names.add(text);
        }
        if (children.length === 0)
            return `${type}${JSON.stringify(text)}`;
        let scope = outer;
        let inner = hidden;
        if ((0,rego_scope/* isClosure */.IM)(node)) {
            inner = new Set([...hidden, ...(0,rego_scope/* declaredIn */.eI)(node).map((variable) => variable.text)]);
            scope = { ...outer, subjects: new Map([...outer.subjects].filter(([name]) => !inner.has(name))) };
        }
        this.gather(node, scope);
        // The name of a built-in function is no variable.
        const isBuiltIn = type === 'ref' &&
            children.some((child) => child.type === 'arguments') &&
            !scope.isDefined(children[0]?.text ?? '');
        const parts = children.map((child, index) => {
            if (isBuiltIn && index === 0 && child.type === 'var')
                return child.text;
            // What an `every` runs over is read outside it.
            const isOutside = type === 'every' && index === children.length - 2;
            return isOutside ? this.walk(child, outer, hidden, names) : this.walk(child, scope, inner, names);
        });
        return `${type}${JSON.stringify(text)}(${parts.join()})`;
    }
    gather(node, scope) {
        const attribute = (0,comparisons/* attributeIn */.yo)(node, scope);
        if (attribute)
            this.attributes.push(attribute);
        const comparison = node.type === 'not' ? undefined : (0,comparisons/* comparisonOf */.jb)(node, scope);
        if (comparison)
            this.comparisons.push(comparison);
        const given = (0,tree/* argumentsOf */.aX)(node);
        for (const [index, mayBeAddress] of (given.length > 0
            ? (TAKES_RANGES.get((0,tree/* dottedName */._P)(node)) ?? [])
            : []).entries()) {
            const literal = given[index];
            if (literal?.type === 'string') {
                this.addRange(literal.text, { start: literal.start + 1, end: literal.end - 1 }, mayBeAddress);
            }
        }
    }
    addRange(text, { start, end }, mayBeAddress) {
        this.ranges.push({ text, span: { start: start - 1, end: end + 1 }, mayBeAddress });
    }
}

;// CONCATENATED MODULE: ./src/meaning/read.ts






function parsePolicy(source) {
    const module = parseRego(source);
    if (module instanceof tree/* RegoError */.EN)
        return module;
    const metadata = (0,syntax_metadata.readMetadata)(module);
    const header = (0,syntax_metadata.headerAmong)(metadata);
    const imports = new Map();
    for (const statement of module.imports) {
        const name = (0,tree/* importedName */._L)(statement);
        if (name !== undefined)
            imports.set(name, (0,tree/* dottedName */._P)(statement.children[0]));
    }
    const byRule = new Map();
    for (const block of metadata) {
        if (block.subject && block !== header && (block.fields ?? block.problem)) {
            byRule.set(block.subject.start, block);
        }
    }
    const file = { source, isDefined: (name) => module.ruleNames.has(name) || imports.has(name) };
    const rules = () => rulesOf(module, byRule, file);
    const [first] = module.statements;
    const policy = {
        package: (0,tree/* dottedName */._P)(first?.children[0]),
        header,
        imports,
        rules: source.length <= LARGEST_KEPT ? [...rules()] : { [Symbol.iterator]: rules },
    };
    return { policy, module, metadata };
}
// Not inside its caller: each new generator function gets a hidden class, which keeps all that it closes over alive.
function* rulesOf({ statements }, metadata, file) {
    for (const statement of statements) {
        if (statement.type === 'rule')
            yield ruleOf(statement, metadata.get(statement.start), file);
    }
}
/** Less than half of what was read, which is what a run over thousands of policies has to keep. */
function meaningOf(parsed) {
    if (parsed instanceof tree/* RegoError */.EN)
        return parsed;
    const { header, imports, rules } = parsed.policy;
    return {
        header: header && { fields: header.fields },
        isAmbiguous: isAmbiguous(parsed.metadata, parsed.module.source),
        imports,
        rules: Array.isArray(rules) ? rules.map(meaningOfRule) : rules,
    };
}
function meaningOfRule({ symbol, head, kind, name, role, lines, unknownMetadata, subjects, isOdd, ranges, }) {
    return { symbol, head, kind, name, role, lines, unknownMetadata, subjects, isOdd, ranges };
}
/** Reads each text once for the whole run, where a later step wants it again. */
class PolicyReader {
    keeps;
    known = new Map();
    constructor(keeps) {
        this.keeps = keeps;
    }
    parse(source) {
        const parsed = parsePolicy(source);
        if (this.keeps)
            this.known.set(source, meaningOf(parsed));
        return parsed;
    }
    read(source) {
        return (0,collections/* cached */.PO)(this.known, source, () => meaningOf(parsePolicy(source)));
    }
}


/***/ }),

/***/ 410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   headerAmong: () => (/* binding */ headerAmong),
/* harmony export */   headerFieldsIn: () => (/* binding */ headerFieldsIn),
/* harmony export */   parseBlock: () => (/* binding */ parseBlock),
/* harmony export */   readMetadata: () => (/* binding */ readMetadata)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _metadata_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6360);
/* harmony import */ var _rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7754);
/* harmony import */ var _simple_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3173);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6846);





function readMetadata({ source, metadata }) {
    const blocks = [];
    let end = 0;
    for (const { start, subject } of metadata) {
        // A line of a description may start with the word too.
        if (start < end)
            continue;
        const { span, yaml } = (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .metadataAt */ .Pj)(source, start);
        const simple = (0,_simple_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .readSimpleYaml */ .C)(yaml, span.end);
        const isSound = simple && ((0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainIdFields */ .nK)(simple)?.type === 'object' || !yaml.includes('plainid'));
        const { value, problem } = isSound ? { value: simple, problem: undefined } : parseBlock(yaml, span.end);
        blocks.push({ span, yaml, subject, value, fields: (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainIdFields */ .nK)(value), problem });
        end = span.end + yaml.length;
    }
    return blocks;
}
/** The block with the policy's ID, wherever it stands, or else the one on the package. */
function headerAmong(blocks) {
    return (blocks.find(({ fields }) => (0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(fields, 'policyId')) ??
        blocks.find(({ subject, fields, problem }) => subject?.type === 'package' && (fields ?? problem) && !(0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .member */ .Dc)(fields, 'kind')));
}
/** The header's fields, from text that need not parse as Rego. */
function headerFieldsIn(source, codeStart) {
    const onPackage = { type: 'package', start: codeStart };
    const metadata = [...(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .metadataStarts */ .D3)(source)].map((start) => ({
        start,
        subject: start < codeStart ? onPackage : undefined,
    }));
    return headerAmong(readMetadata({ source, metadata }))?.fields;
}
/** With the YAML library, and with a cause for whatever it cannot read. */
function parseBlock(yaml, offset) {
    const problem = (code, message, at, length = 1) => ({
        problem: { code, message, span: { start: offset + at, end: offset + at + length } },
    });
    const tab = /\n *\t/.exec(yaml);
    const tabs = (at) => ({
        value: readDespiteTabs(yaml, offset),
        ...problem('metadata-tabs', 'This METADATA has tabs, which YAML forbids as indentation and PlainID may refuse, so it was not checked. Use spaces.', at),
    });
    if (tab)
        return tabs(tab.index + tab[0].length - 1);
    const flattened = lostIndentation(yaml);
    if (flattened !== undefined) {
        const message = 'This METADATA lost its indentation, as happens in a copy from a web page. Indent "plainid:" under "custom:", and its fields under "plainid:".';
        return problem('metadata-indentation', message, flattened, 'plainid'.length);
    }
    try {
        // The library's own check for repeated keys takes quadratic time.
        const { errors, contents } = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(yaml, {
            uniqueKeys: false,
            prettyErrors: false,
            logLevel: 'silent',
        });
        // The library reports running out of stack as an error in the text.
        if (errors.some(({ code }) => code === 'RESOURCE_EXHAUSTION'))
            throw new RangeError('nested too deeply');
        const [error] = errors;
        const value = error ? undefined : valueOfYaml(contents, offset, 0);
        // YAML reads a non-breaking space as a letter, so the block may even parse, with other keys.
        const unread = !value || (!(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plainIdFields */ .nK)(value) && yaml.includes('plainid:'));
        const hardSpace = unread ? /(?:\n *|:)\u00a0/.exec(yaml) : null;
        if (hardSpace) {
            const message = 'This METADATA has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.';
            return problem('metadata-yaml', message, hardSpace.index + hardSpace[0].length - 1);
        }
        if (!error)
            return { value };
        if (yaml.includes('\t') && error.code === 'TAB_AS_INDENT')
            return tabs(error.pos[0]);
        // An unclosed quote is noticed at the end of the block.
        const openQuote = error.code === 'MISSING_CHAR' ? /: +("[^"\n]*|'[^'\n]*)$/m.exec(yaml) : null;
        const at = openQuote
            ? openQuote.index + openQuote[0].search(/["']/)
            : Math.min(error.pos[0], yaml.length - 1);
        return problem('metadata-yaml', `This METADATA is not valid YAML: ${error.message}. Check its indentation, and quote a value that holds ": ".`, at);
    }
    catch {
        return problem('too-deep', `This METADATA is nested past the limit of ${_rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M} levels. Flatten it.`, 1);
    }
}
/**
 * PlainID's own samples mix tabs and spaces so that no width of a tab lines them up. So each field below
 * "plainid:" is read alone. A field starts on every line with a key that is no deeper than the first.
 */
function readDespiteTabs(yaml, offset) {
    const opening = /^\s*custom:\s*\n[ \t]*plainid:[ \t]*(?=\n)/.exec(yaml)?.[0];
    if (opening === undefined)
        return undefined;
    const lines = [...yaml.matchAll(/\n([ \t]*)(?=\w+:)/g)].filter(({ index }) => index >= opening.length);
    const depthOf = ([, indentation = ''] = []) => indentation.replaceAll('\t', '    ').length;
    const starts = lines
        .filter((line) => depthOf(line) <= depthOf(lines[0]))
        .map((line) => line.index + line[0].length);
    if (yaml.slice(opening.length, starts[0]).trim() !== '')
        return undefined;
    const members = [];
    for (const [index, start] of starts.entries()) {
        const text = yaml
            .slice(start, starts[index + 1])
            .replace(/\n[ \t]+/g, (blank) => '\n'.padEnd(blank.length));
        const field = parseBlock(text, offset + start).value;
        if (field?.type !== 'object')
            return undefined;
        members.push(...field.members);
    }
    const span = { start: offset, end: offset + yaml.length };
    const objectOf = (own) => ({
        type: 'object',
        text: '',
        span,
        items: [],
        members: own,
    });
    const under = (key, value) => objectOf([{ key, keySpan: span, value }]);
    return under('custom', under('plainid', objectOf(members)));
}
/** Where "plainid:" stands, if it is level with "custom:" above it or with its own first field. */
function lostIndentation(yaml) {
    const match = /\n( *)custom: *\n( *)plainid: *(?:\n( *)\w)?/.exec(yaml);
    if (!match)
        return undefined;
    const [, custom = '', plainid = '', field] = match;
    const flat = plainid.length <= custom.length || (field !== undefined && field.length <= plainid.length);
    return flat ? match.index + match[0].indexOf('plainid') : undefined;
}
function valueOfYaml(node, offset, depth) {
    if (depth > _rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M)
        throw new RangeError('nested too deeply');
    const [start = 0, end = start] = ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? node.range : undefined) ?? [];
    const value = {
        type: 'null',
        text: '',
        span: { start: offset + start, end: offset + end },
        items: [],
        members: [],
    };
    const inner = (child) => valueOfYaml(child, offset, depth + 1);
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)) {
        value.type = 'object';
        value.members = node.items.map((pair) => {
            const key = inner(pair.key);
            return { key: key.text, keySpan: key.span, value: inner(pair.value) };
        });
    }
    else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)) {
        value.type = 'array';
        value.items = node.items.map(inner);
    }
    else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node)) {
        const type = typeof node.value;
        if (node.value !== null)
            value.type = type === 'number' || type === 'boolean' ? type : 'string';
        value.text = node.source ?? '';
    }
    else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node)) {
        value.type = 'alias';
    }
    return value;
}


/***/ }),

/***/ 7754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Brackets),
/* harmony export */   M: () => (/* binding */ MAX_NESTING)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5599);

const MAX_NESTING = 100;
const CLOSER_OF = { '(': ')', '[': ']', '{': '}' };
/** Pairs brackets, so that an unclosed one is reported where it opens and not where parsing gives up. */
class Brackets {
    open = [];
    /** Openings whose partner stands further left than their own line: it probably closes an outer one. */
    doubtful = [];
    get depth() {
        return this.open.length;
    }
    /** @param indent of the line that holds the bracket */
    opened(char, offset, indent) {
        if (this.open.push({ char, offset, indent }) > MAX_NESTING) {
            const message = `This is nested past the limit of ${MAX_NESTING} levels. Move inner parts into rules of their own.`;
            throw new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(message, { start: offset, end: offset + 1 }, 'too-deep');
        }
    }
    /** @param indent of the line, if the bracket is the first thing on it */
    closed(char, offset, indent) {
        const last = this.open.at(-1);
        if (last && CLOSER_OF[last.char] === char) {
            this.open.pop();
            if (indent !== undefined && indent < last.indent)
                this.doubtful.push(last);
        }
        else if (last && this.open.some((opening) => CLOSER_OF[opening.char] === char)) {
            throw unclosed(last);
        }
        else {
            const remedy = last && last.char !== '{'
                ? `Close the open "${last.char}" with "${CLOSER_OF[last.char] ?? ''}"`
                : 'Remove it, or add its opening';
            throw new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(`This "${char}" closes nothing. ${remedy}.`, { start: offset, end: offset + 1 });
        }
    }
    /** What is still open at the end, in the order of the text. */
    leftOpen() {
        const last = this.open.at(-1);
        const inner = last && this.doubtful.find((opening) => opening.offset > last.offset);
        return [...this.open, ...(inner ? [inner] : [])].map(unclosed);
    }
}
function unclosed({ char, offset }) {
    return new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(`This "${char}" is never closed. Add its "${CLOSER_OF[char] ?? ''}".`, {
        start: offset,
        end: offset + 1,
    });
}


/***/ }),

/***/ 2646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ BUILT_INS)
/* harmony export */ });
// Rego's built-in functions, by how many arguments they take. `npm run test:opa` holds this to OPA's own list.
const BY_ARITY = [
    `opa.runtime rego.metadata.chain rego.metadata.rule set time.now_ns`,
    `abs all any array.flatten array.reverse base64.decode base64.encode base64.is_valid base64url.decode
  base64url.encode base64url.encode_no_pad bits.negate cast_array cast_boolean cast_null cast_object
  cast_set cast_string ceil count crypto.md5 crypto.parse_private_keys crypto.sha1 crypto.sha256
  crypto.x509.parse_and_verify_certificates crypto.x509.parse_certificate_request
  crypto.x509.parse_certificates crypto.x509.parse_rsa_private_key floor glob.quote_meta
  graphql.parse_query graphql.parse_schema graphql.schema_is_valid hex.decode hex.encode http.send
  intersection io.jwt.decode is_array is_boolean is_null is_number is_object is_set is_string
  json.is_valid json.marshal json.unmarshal json.verify_schema lower max min net.cidr_expand
  net.cidr_is_valid net.cidr_merge net.lookup_ip_addr object.keys object.union_n product regex.is_valid
  round semver.is_valid sort strings.reverse sum time.clock time.date time.format time.parse_duration_ns
  time.parse_rfc3339_ns time.weekday to_number trace trim_space type_name union units.parse
  units.parse_bytes upper uri.is_valid uri.parse urlquery.decode urlquery.decode_object urlquery.encode
  urlquery.encode_object uuid.parse uuid.rfc4122 walk yaml.is_valid yaml.marshal yaml.unmarshal`,
    `and array.concat assign bits.and bits.lsh bits.or bits.rsh bits.xor concat contains crypto.hmac.equal
  crypto.hmac.md5 crypto.hmac.sha1 crypto.hmac.sha256 crypto.hmac.sha512
  crypto.x509.parse_and_verify_certificates_with_options crypto.x509.parse_keypair div endswith eq equal
  format_int graph.reachable graph.reachable_paths graphql.is_valid graphql.parse graphql.parse_and_verify
  gt gte indexof indexof_n io.jwt.decode_verify io.jwt.verify_eddsa io.jwt.verify_es256
  io.jwt.verify_es384 io.jwt.verify_es512 io.jwt.verify_hs256 io.jwt.verify_hs384 io.jwt.verify_hs512
  io.jwt.verify_ps256 io.jwt.verify_ps384 io.jwt.verify_ps512 io.jwt.verify_rs256 io.jwt.verify_rs384
  io.jwt.verify_rs512 json.filter json.marshal_with_options json.match_schema json.patch json.remove lt
  lte minus mul neq net.cidr_contains net.cidr_contains_matches net.cidr_intersects net.cidr_overlap
  numbers.range object.filter object.remove object.subset object.union or plus rand.intn re_match
  regex.globs_match regex.match regex.split rego.parse_module rem semver.compare set_diff split sprintf
  startswith strings.any_prefix_match strings.any_suffix_match strings.count strings.render_template
  strings.replace_n time.diff time.parse_ns trim trim_left trim_prefix trim_right trim_suffix`,
    `array.slice glob.match io.jwt.encode_sign io.jwt.encode_sign_raw numbers.range_step object.get
  providers.aws.sign_req regex.find_all_string_submatch_n regex.find_n regex.replace replace substring`,
    `regex.template_match time.add_date`,
];
/** With the number of arguments. `print` takes any. */
const BUILT_INS = new Map([
    ...BY_ARITY.flatMap((names, arity) => names.split(/\s+/).map((name) => [name, arity])),
    ['print', undefined],
]);


/***/ }),

/***/ 537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ V1_KEYWORDS),
/* harmony export */   b: () => (/* binding */ Cursor)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5599);

const ALWAYS_RESERVED = ['package', 'import', 'as', 'default', 'else', 'not', 'some', 'with'];
/** Reserved in Rego v1. In the older syntax they are ordinary names until imported. */
const V1_KEYWORDS = ['if', 'contains', 'in', 'every'];
const NO_CHILDREN = [];
/** A position in the tokens, with the means to try one reading and fall back on another. */
class Cursor {
    lexer;
    keywords;
    /** The imports allow `and`, `or` and bodies as their operands. */
    logicalOperators = false;
    token;
    position = 0;
    remembered = new Map();
    constructor(lexer, keywords) {
        this.lexer = lexer;
        this.keywords = new Set([...ALWAYS_RESERVED, ...keywords]);
        this.token = lexer.tokenAt(0);
    }
    get index() {
        return this.position;
    }
    set index(position) {
        this.position = position;
        this.token = this.lexer.tokenAt(position);
    }
    /** Whether the current token touches the one before it. */
    get adjacent() {
        return this.token.start === this.peek(-1).end;
    }
    peek(distance) {
        return this.lexer.tokenAt(this.index + distance);
    }
    /** Between statements no reading goes back, so what lies behind can go. */
    forget() {
        if (this.remembered.size > 0)
            this.remembered.clear();
        this.lexer.forgetBefore(this.index - 1);
    }
    advance() {
        const { token } = this;
        this.index++;
        return token;
    }
    /** Whether the current token is this symbol or keyword. */
    at(text) {
        const { token } = this;
        return token.text === text && (token.type === 'symbol' || this.atKeyword());
    }
    /** A keyword may start a dotted name, as in `default.x`, and is then a name. */
    atKeyword() {
        const { token } = this;
        if (token.type !== 'word' || !this.keywords.has(token.text))
            return false;
        const next = this.peek(1);
        return !(next.type === 'symbol' && next.text === '.' && next.start === token.end);
    }
    accept(text) {
        const found = this.at(text);
        if (found)
            this.index++;
        return found;
    }
    expect(text, expected = `"${text}"`) {
        if (!this.accept(text))
            throw this.unexpected(expected);
    }
    /** A node from `start` to the last token read. */
    node(type, start, children = NO_CHILDREN, text = '') {
        return { type, text, children, start, end: this.peek(-1).end };
    }
    unexpected(expected) {
        const { token } = this;
        return new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(`Expected ${expected}, but found ${describe(token)}.${this.advice()}`, token);
    }
    /** The first reading that works. If neither does, the error of the one that got further. */
    either(first, second) {
        const start = this.index;
        const one = this.attempt(first);
        if (!(one instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN))
            return one;
        this.index = start;
        const other = this.attempt(second);
        if (!(other instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN))
            return other;
        throw other.span.start > one.span.start ? other : one;
    }
    /** Reads a bracketed stretch once, however often `either` returns to it. This keeps parsing linear. */
    once(reading, read) {
        const key = `${reading}${this.index}`;
        const known = this.remembered.get(key) ?? { outcome: this.attempt(read), next: this.index };
        this.remembered.set(key, known);
        this.index = known.next;
        if (known.outcome instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN)
            throw known.outcome;
        return known.outcome;
    }
    attempt(read) {
        try {
            return read();
        }
        catch (error) {
            if (error instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN)
                return error;
            throw error;
        }
    }
    /** For habits from other languages. */
    advice() {
        const { token } = this;
        if (token.type === 'string')
            return '';
        const pair = this.adjacent ? this.peek(-1).text + token.text : '';
        if (pair === '&&' || token.text === 'and')
            return ' For "and", put each condition on its own line.';
        if (pair === '||' || token.text === 'or')
            return ' For "or", write a second rule with the same name.';
        if (pair === '===' || pair === '!==')
            return ' Compare with == or !=.';
        const comment = [pair, token.text + this.peek(1).text].some((text) => text === '//' || text === '/*');
        return comment ? ' Comments start with #.' : '';
    }
}
function describe({ type, text }) {
    if (type === 'end')
        return 'the end of the file';
    return type === 'word' || type === 'number' || type === 'symbol' ? `"${text}"` : 'a string';
}


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IM: () => (/* binding */ isClosure),
/* harmony export */   JD: () => (/* binding */ variablesOfPattern),
/* harmony export */   Ol: () => (/* binding */ declaredBy),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   ZH: () => (/* binding */ withoutModifiers),
/* harmony export */   eI: () => (/* binding */ declaredIn)
/* harmony export */ });
/* harmony import */ var _built_ins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2646);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5599);
// Which variables a body declares, and which it can give a value.


/** These have variables of their own. */
const isClosure = ({ type }) => type === 'comprehension' || type === 'every';
/** The variables that matching this against a value would set. */
function variablesOfPattern(node) {
    if (node.type === 'var')
        return [node];
    // Of an object only the values can be variables.
    const parts = node.children.filter((_, index) => node.type === 'array' || (node.type === 'object' && index % 2 === 1));
    return parts.flatMap(variablesOfPattern);
}
const withoutModifiers = (literal) => literal.type === 'with' ? (literal.children[0] ?? literal) : literal;
/** What one condition declares with `:=` or `some`. */
function declaredBy(literal) {
    const { type, text, children } = withoutModifiers(literal);
    if (type === 'some')
        return (text === 'in' ? children.slice(0, -1) : children).flatMap(variablesOfPattern);
    return type === 'infix' && text === ':=' ? children.slice(0, 1).flatMap(variablesOfPattern) : [];
}
/** What a comprehension or an `every` declares, which hides any outer variable of that name. */
function declaredIn(closure) {
    const own = closure.type === 'every' ? closure.children.slice(0, -2).flatMap(variablesOfPattern) : [];
    return [...own, ...(closure.children.at(-1)?.children ?? []).flatMap(declaredBy)];
}
/**
 * Each place in a body at which a variable can get its value. It errs towards too many: OPA also
 * wants an order in which that happens, and valid Rego must never be blamed.
 */
function outputsOf(node, outputs, isCondition = false) {
    const { type, text, children } = node;
    if (children.length === 0 || isClosure(node) || type === 'not')
        return outputs;
    if (type === 'infix' && text === '=')
        addVariables(children, outputs);
    else if (type === 'infix' && text === ':=')
        addVariables(children.slice(0, 1), outputs);
    else if (type === 'some' && text === 'in')
        addVariables(children.slice(0, -1), outputs);
    else if (type === 'ref' && !isPlainKey(children))
        addVariables(children.slice(1), outputs);
    if (type === 'ref' && isCondition) {
        // A call that stands alone may take its result as one more argument.
        const given = (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentsOf */ .aX)(node);
        if (given.length > (_built_ins_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILT_INS */ .O.get((0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .dottedName */ ._P)(node)) ?? 1))
            addVariables(given.slice(-1), outputs);
    }
    for (const child of children) {
        outputsOf(child, outputs, type === 'body' || (type === 'with' && child === children[0]));
    }
    return outputs;
}
const isPlainKey = (parts) => parts.length === 2 && parts[1]?.type === 'string';
function addVariables(patterns, variables) {
    for (const pattern of patterns) {
        for (const variable of variablesOfPattern(pattern))
            variables.push(variable);
    }
}


/***/ })

};
