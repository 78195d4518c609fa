export const id = 296;
export const ids = [296];
export const modules = {

/***/ 5102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ isAmbiguous)
/* harmony export */ });
/* harmony import */ var _syntax_metadata_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8292);
/* harmony import */ var _syntax_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3426);


/** The METADATA keys that affect an access decision, and the keys that they are nested in. */
const DECISIVE_KEYS = ['custom', 'plainid', 'policyId', 'accessType', 'applications', 'kind'];
const repeatsDecisiveKey = (value) => value?.members.some((entry) => DECISIVE_KEYS.includes(entry.key) && (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .memberValue */ .AX)(value, entry.key) !== entry.value) ?? false;
/**
 * Whether PlainID may read METADATA that affects a decision differently than we do. That is so if the policy has two
 * headers, a rule has two kinds, OPA would stop reading a block early, or a decisive key is repeated.
 */
function isAmbiguous(blocks, source) {
    const headers = blocks.filter(({ fields }) => (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .memberValue */ .AX)(fields, 'policyId') ?? (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .memberValue */ .AX)(fields, 'accessType'));
    const kinds = blocks.filter(({ fields }) => (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .memberValue */ .AX)(fields, 'kind'));
    return (headers.length > 1 ||
        new Set(kinds.map(({ subject }) => subject?.start)).size < kinds.length ||
        blocks.some((block) => (0,_syntax_metadata_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isCutShortByOpa */ .IX)(block, source)) ||
        blocks.some(({ value, fields }) => [value, (0,_syntax_value_js__WEBPACK_IMPORTED_MODULE_0__/* .memberValue */ .AX)(value, 'custom'), fields].some(repeatsDecisiveKey)));
}


/***/ }),

/***/ 7296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PolicyReader: () => (/* binding */ PolicyReader),
  n: () => (/* binding */ checkWholeSize),
  O: () => (/* binding */ parsePolicy)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/syntax/limits.ts
var limits = __webpack_require__(5823);
// EXTERNAL MODULE: ./src/syntax/metadata.ts
var syntax_metadata = __webpack_require__(494);
// EXTERNAL MODULE: ./src/syntax/rego/cursor.ts
var rego_cursor = __webpack_require__(5533);
// EXTERNAL MODULE: ./src/syntax/rego/brackets.ts
var brackets = __webpack_require__(984);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(1675);
;// CONCATENATED MODULE: ./src/syntax/rego/lexer.ts



const DISCARD_BATCH_SIZE = 1000;
const CONSTANTS = ['true', 'false', 'null'];
const METADATA = /#[ \t]*METADATA/y;
const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /[:=!<>]=|[-+*/%&|=<>,;:.()[\]{}]/y;
const CONFLICT_MARKER = /<{7}|={7}|>{7}|\|{7}/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const CURLY_QUOTE = /[‘’‚“”„]/;
const CURLY_ADVICE = 'Rego needs straight double quotes ("); a word processor or chat probably changed them.';
/**
 * Reads tokens on demand and discards old ones, so that the tokens of a large file are never all in memory.
 */
class Lexer {
    source;
    /**
     * The lexical error, or else the unclosed brackets in the order of the text. Complete only after `finish`.
     */
    errors = [];
    /** The offset of each comment that OPA would treat as the start of a METADATA block. */
    metadataStarts = [];
    /** Where the most recently read token ends. */
    lastEnd = 0;
    tokenCount = 0;
    /** The size of the statement that is being parsed. Absent after `finish`, which keeps no tokens. */
    statement = {
        start: 0,
        firstToken: 0,
        names: 0,
    };
    tokens = [];
    /** How many tokens have been discarded from the front of `tokens`. */
    discardedCount = 0;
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
    /**
     * Any index past the last token gives an `end` token. After a lexical error, the tokens end at that error.
     */
    tokenAt(index) {
        const wanted = Math.max(0, index - this.discardedCount);
        while (wanted >= this.tokens.length && !this.ended)
            this.readMore();
        return this.tokens[Math.min(wanted, this.tokens.length - 1)];
    }
    /** Says that the token at this index starts a statement, from which the size limits count anew. */
    startStatement(index) {
        this.statement = { start: this.tokenAt(index).start, firstToken: index, names: 0 };
    }
    discardBefore(index) {
        if (index - this.discardedCount < DISCARD_BATCH_SIZE)
            return;
        this.tokens = this.tokens.slice(index - this.discardedCount);
        this.discardedCount = index;
    }
    /** Reads the rest of the source, only to complete `errors`. */
    finish() {
        this.statement = undefined;
        while (!this.ended) {
            this.tokens = [];
            this.readMore();
        }
    }
    readMore() {
        try {
            this.checkStatementSize();
            if (this.offset < this.source.length)
                return this.next();
            this.errors = this.brackets.unclosedErrors();
        }
        catch (error) {
            if (!(error instanceof tree/* RegoError */.EN))
                throw error;
            this.errors = [error];
        }
        this.ended = true;
        this.push('end', '', this.offset);
    }
    checkStatementSize() {
        if (!this.statement)
            return;
        const { start, firstToken, names } = this.statement;
        if (this.tokenCount - firstToken > limits/* MAX_TOKENS */.S0) {
            throw new limits/* TooLargeError */.qB((0,limits/* describeLimit */.XW)('A rule', limits/* MAX_TOKENS */.S0, 'tokens'), { start, end: start + 1 });
        }
        if (names > limits/* MAX_NAMES_PER_RULE */.rp) {
            throw new limits/* TooLargeError */.qB((0,limits/* describeLimit */.XW)('A rule', limits/* MAX_NAMES_PER_RULE */.rp, 'names'), {
                start,
                end: start + 1,
            });
        }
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
            throw this.error(explainStrayCharacter(String.fromCodePoint(source.codePointAt(start) ?? 0)), start);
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
    /**
     * Reads and decodes a string up to its closing quote or, in a template string, up to the next expression.
     */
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
    /** Moves past the pattern if it matches at the current offset. */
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
        if (type === 'end')
            return;
        this.lastEnd = this.offset;
        this.tokenCount++;
        if (this.statement && type === 'word' && !CONSTANTS.includes(text))
            this.statement.names++;
    }
    error(message, start) {
        return new tree/* RegoError */.EN(message, { start, end: start + 1 });
    }
}
function explainStrayCharacter(char) {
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
const CONTINUATIONS = [...PRECEDENCE_LEVELS.flat(), ':=', '=', 'with'];
const LEVEL_OF = new Map(PRECEDENCE_LEVELS.flatMap((symbols, level) => symbols.map((symbol) => [symbol, level])));
const expressions_CONSTANTS = ['true', 'false', 'null'];
/** The grammar of values: operators, references, collections and template strings. */
class Expressions {
    cursor;
    bodies;
    /** @param bodies parses the conditions inside comprehensions and template strings */
    constructor(cursor, bodies) {
        this.cursor = cursor;
        this.bodies = bodies;
    }
    /** Reads an expression outside a list. There a comma can only be part of `key, value in collection`. */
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
    /** Whether the current token is a name. `contains` is a keyword, but also the name of a function. */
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
    /**
     * Reads operators whose precedence is at least `minLevel`.
     * @param stopAtBar stop at `|`, which may start the body of a comprehension
     */
    infix(minLevel, stopAtBar) {
        const { cursor } = this;
        let node = this.unary();
        for (let level = this.currentLevel(stopAtBar); level >= minLevel; level = this.currentLevel(stopAtBar)) {
            const operands = [node];
            const operators = [];
            while (this.currentLevel(stopAtBar) === level) {
                operators.push(cursor.advance().text);
                operands.push(this.infix(level + 1, stopAtBar));
            }
            node = cursor.node('infix', node.start, operands, operators.join(' '));
        }
        return node;
    }
    /** The precedence of the current token, or -1 if it is not an operator. */
    currentLevel(stopAtBar) {
        const { text } = this.cursor.token;
        const level = LEVEL_OF.get(text);
        return level !== undefined && this.cursor.at(text) && !(stopAtBar && text === '|') ? level : -1;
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
            return this.ref(this.leaf(expressions_CONSTANTS.includes(text) ? 'scalar' : 'var'));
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
        const readHead = (stopAtBar) => {
            const key = this.infix(0, stopAtBar);
            return closer === '}' && cursor.accept(':') ? [key, this.infix(0, stopAtBar)] : [key];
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
    /** Reads the rest of a list, including its closing bracket. A trailing comma is allowed. */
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


/**
 * The grammar of rule bodies. A "literal" is OPA's word for one condition, with any `not`, `some`, `every` or
 * `with`.
 */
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
        return cursor.memoized('block', () => {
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
    /** Reads literals, separated by semicolons or line breaks, up to and including the closing bracket. */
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
    /** Reads a block, and fails if what follows shows that the braces were a value, as in `{a} == b`. */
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
        const terms = this.declaredTerms();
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
        const terms = this.declaredTerms();
        cursor.expect('in');
        return cursor.node('every', start, [...terms, this.expressions.item(), this.block()]);
    }
    declaredTerms() {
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
    /** The first place that only the older syntax allows. */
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
            cursor.startStatement();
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
            const singleKeyword = keyword?.[1];
            const words = singleKeyword === undefined ? rego_cursor/* V1_KEYWORDS */.R : [singleKeyword];
            for (const word of singleKeyword === 'every' ? [singleKeyword, 'in'] : words) {
                cursor.keywords.add(word);
            }
            if (keyword && !rego_cursor/* V1_KEYWORDS */.R.includes(singleKeyword ?? ''))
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
    /**
     * Without `if`, the head `name[key]` is the older spelling of `name contains key`. Returns the nodes of the
     * newer spelling, or undefined for any other head. With `if`, the same head defines an object instead.
     */
    olderSetRule(head) {
        const [name, key, ...more] = head.children;
        // This tells `name.key` from `name[key]`: a key after a dot ends where the head ends, and not before a
        // "]".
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
        this.recordOlderSyntax(this.cursor.token, 'if');
        return this.bodies.block();
    }
    recordOlderSyntax({ start, end }, missing) {
        this.olderSyntax ??= { span: { start, end }, missing };
    }
}

;// CONCATENATED MODULE: ./src/syntax/rego/parse.ts





/**
 * The longest source whose syntax tree is kept in memory. A tree is about a hundred times the size of its
 * text.
 */
const MAX_LENGTH_TO_KEEP_TREE = 200_000;
/**
 * Parses Rego v1 or the older syntax. For any text it returns a module or an error, in time linear in the
 * text's size.
 */
function parseRego(source) {
    const { outcome, lexer } = parseEitherSyntax(source);
    lexer.finish();
    const { errors, lastEnd } = lexer;
    // The tokens were cut off at a limit, so a parse error says nothing about the text.
    if (errors[0] instanceof limits/* TooLargeError */.qB)
        return errors[0];
    if (!(outcome instanceof tree/* RegoError */.EN))
        return errors.at(-1) ?? outcome;
    // Prefer the lexer's error if it explains the parser's. An unclosed string or bracket explains any parse
    // error on its line or later. A lexical error also ends the tokens early, which explains a parse error at
    // the last token.
    const lineEnd = source.indexOf('\n', outcome.span.start);
    const searchEnd = lineEnd === -1 || outcome.span.end >= lastEnd ? source.length : lineEnd;
    const earlierError = errors.findLast((error) => error.span.start < outcome.span.start);
    return earlierError ?? errors.find((error) => error.span.start <= searchEnd) ?? outcome;
}
/** Tries Rego v1, and then the older syntax. If both fail, returns the attempt that got further. */
function parseEitherSyntax(source) {
    const v1 = tryParse(source, rego_cursor/* V1_KEYWORDS */.R);
    if (!(v1.outcome instanceof tree/* RegoError */.EN) || v1.importsV1)
        return v1;
    if (v1.lexer.errors[0] instanceof limits/* TooLargeError */.qB)
        return v1;
    const older = tryParse(source, []);
    return older.outcome instanceof tree/* RegoError */.EN && older.outcome.span.start <= v1.outcome.span.start ? v1 : older;
}
function tryParse(source, keywords) {
    const lexer = new Lexer(source);
    const parser = new Statements(new rego_cursor/* Cursor */.b(lexer, keywords));
    const kept = source.length <= MAX_LENGTH_TO_KEEP_TREE ? [] : undefined;
    const found = {
        imports: [],
        ruleNames: new Set(),
        metadata: [],
    };
    /** Attaches the METADATA comments before a statement to it. Without a statement, it records the remaining ones. */
    const attachMetadata = (subject) => {
        for (;;) {
            const start = lexer.metadataStarts[found.metadata.length];
            if (start === undefined || (subject && start >= subject.start))
                return;
            found.metadata.push({ start, subject: subject && { type: subject.type, start: subject.start } });
        }
    };
    try {
        for (const statement of parser.module()) {
            kept?.push(statement);
            attachMetadata(statement);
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
    attachMetadata(undefined);
    const { importsV1, usesIf, olderSyntax } = parser;
    const statements = kept ?? {
        [Symbol.iterator]: () => new Statements(new rego_cursor/* Cursor */.b(new Lexer(source), keywords)).module(),
    };
    const { tokenCount } = lexer;
    const outcome = { source, statements, ...found, tokenCount, importsV1, usesIf, olderSyntax };
    return { outcome, lexer, importsV1 };
}

// EXTERNAL MODULE: ./src/meaning/ambiguity.ts
var ambiguity = __webpack_require__(5102);
// EXTERNAL MODULE: ./src/syntax/rego/scope.ts
var rego_scope = __webpack_require__(6483);
// EXTERNAL MODULE: ./src/syntax/value.ts
var syntax_value = __webpack_require__(3426);
// EXTERNAL MODULE: ./src/meaning/comparisons.ts
var comparisons = __webpack_require__(7413);
// EXTERNAL MODULE: ./src/meaning/header.ts
var header = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/meaning/roles.ts
var roles = __webpack_require__(9302);
;// CONCATENATED MODULE: ./src/meaning/rules.ts






/** The built-in functions that take IP ranges. Each flag says whether that argument may also be a single address. */
const RANGE_FUNCTIONS = new Map([
    ['net.cidr_contains', [false, true]],
    ['net.cidr_intersects', [false, false]],
    ['net.cidr_expand', [false]],
]);
function readRule(node, metadata, file) {
    const [head = node, body] = node.children;
    const symbol = (0,tree/* dottedName */._P)(head);
    const kind = (0,syntax_value/* textOfMember */.Zw)(metadata?.fields, 'kind');
    // A numbered name such as `ruleset2` counts as a ruleset only if the rule declares a kind. Otherwise it may be a
    // helper.
    const plainSymbol = kind === undefined ? symbol : (0,roles/* withoutNumber */.sg)(symbol);
    const role = (0,roles/* roleOf */.kp)(plainSymbol, kind);
    const parameters = (0,tree/* argumentsOf */.aX)(head);
    const byParameter = (0,roles/* argumentSubjects */.bq)(plainSymbol, parameters, (name) => readsTemplate(node, name));
    const subjects = new Map();
    for (const [index, subject] of byParameter.entries()) {
        if (subject)
            subjects.set(parameters[index]?.text ?? '', subject);
    }
    const reader = new LineReader({ source: file.source, isDefined: file.isDefined, subjects, listsActions: role === 'actions' }, parameters);
    // The first argument's name must agree with its position. Otherwise PlainID and Rego could read the rule
    // differently.
    const byPosition = (0,roles/* subjectsByPosition */.O3)(plainSymbol, parameters.length);
    const [expectedFirstSubject] = byPosition;
    const hasUsualForm = node.text === '' &&
        node.children.length === 2 &&
        body?.type === 'body' &&
        parameters.every(({ type }) => type === 'var') &&
        new Set(parameters.map(({ text }, index) => (text === '_' ? index : text))).size === parameters.length &&
        parameters.length > 0 &&
        (expectedFirstSubject === undefined || (byParameter[0] ?? expectedFirstSubject) === expectedFirstSubject);
    const lines = hasUsualForm
        ? body.children
            .filter(({ type, text }) => type !== 'scalar' || text !== 'true')
            .map((literal) => reader.line(literal))
        : [reader.opaque(node)];
    const isOdd = (roles/* KINDS */.GW.get(kind ?? '')?.symbol ?? plainSymbol) !== plainSymbol ||
        byPosition.some((subject, index) => (byParameter[index] ?? subject) !== subject);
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
        unknownMetadata: unknownMetadataKey(metadata),
        subjects: byParameter.join(),
        isOdd,
        attributes: reader.attributes,
        comparisons: reader.comparisons,
        ranges: reader.ranges,
    };
}
/**
 * Returns a key for the METADATA that is not understood: its unknown fields, or its whole text if it cannot be
 * parsed.
 */
function unknownMetadataKey(metadata) {
    if (metadata?.problem && !metadata.fields)
        return metadata.yaml;
    let unknown;
    for (const { key, value } of metadata?.fields?.members ?? syntax_value/* NO_ITEMS */.lm) {
        if (!header/* RULE_FIELDS */.tq.includes(key)) {
            unknown = (unknown ?? '') + JSON.stringify([key, (0,syntax_value/* valueFingerprint */.ar)(value)]);
        }
    }
    return unknown;
}
function readsTemplate(rule, name) {
    let found = false;
    (0,tree/* visit */.YR)(rule, ({ type, children: [head, key] }) => (found ||= type === 'ref' && head?.text === name && key?.text === 'template'));
    return found;
}
/** Reads the lines of one rule, and collects the attributes, comparisons and IP ranges that occur in them. */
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
        const comparison = (0,comparisons/* readComparison */.WY)(literal, this.scope);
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
     * Returns a key for the node, and collects what the node refers to. In the key, an argument of the rule appears as
     * its subject or position, so renaming the argument does not change the key.
     * @param hidden the variables declared by enclosing closures, which shadow arguments of the same name
     * @param names receives the variables, rules and imports that the node refers to
     */
    walk(node, outer, hidden, names) {
        const { type, text, children } = node;
        if (type === 'var') {
            const position = hidden.has(text) || text === '_'
                ? -1
                : this.parameters.findIndex((parameter) => parameter.text === text);
            if (position !== -1)
                return `$${outer.subjects.get(text) ?? position}`;
            if (!hidden.has(text))
                names.add(text);
        }
        if (children.length === 0)
            return `${type}${JSON.stringify(text)}`;
        let scope = outer;
        let inner = hidden;
        if ((0,rego_scope/* isClosure */.IM)(node)) {
            inner = new Set([...hidden, ...(0,rego_scope/* variablesDeclaredInClosure */.c9)(node).map((variable) => variable.text)]);
            scope = { ...outer, subjects: new Map([...outer.subjects].filter(([name]) => !inner.has(name))) };
        }
        this.collectReferences(node, scope);
        // The name of a built-in function must not be collected as a variable.
        const isBuiltIn = type === 'ref' &&
            children.some((child) => child.type === 'arguments') &&
            !scope.isDefined(children[0]?.text ?? '');
        const parts = children.map((child, index) => {
            if (isBuiltIn && index === 0 && child.type === 'var')
                return child.text;
            // In `every x in xs { … }`, the collection `xs` belongs to the outer scope.
            const isOutside = type === 'every' && index === children.length - 2;
            return isOutside ? this.walk(child, outer, hidden, names) : this.walk(child, scope, inner, names);
        });
        return `${type}${JSON.stringify(text)}(${parts.join()})`;
    }
    collectReferences(node, scope) {
        const attribute = (0,comparisons/* leadingAttribute */.LM)(node, scope);
        if (attribute)
            this.attributes.push(attribute);
        const comparison = node.type === 'not' ? undefined : (0,comparisons/* readComparison */.WY)(node, scope);
        if (comparison)
            this.comparisons.push(comparison);
        const callArguments = (0,tree/* argumentsOf */.aX)(node);
        const rangeArguments = callArguments.length > 0 ? RANGE_FUNCTIONS.get((0,tree/* dottedName */._P)(node)) : undefined;
        for (const [index, mayBeAddress] of (rangeArguments ?? []).entries()) {
            const literal = callArguments[index];
            if (literal?.type === 'string') {
                this.addRange(literal.text, { start: literal.start + 1, end: literal.end - 1 }, mayBeAddress);
            }
        }
    }
    /** Takes the span of the text without its quotes, and records the span with them. */
    addRange(text, { start, end }, mayBeAddress) {
        this.ranges.push({ text, span: { start: start - 1, end: end + 1 }, mayBeAddress });
    }
}

;// CONCATENATED MODULE: ./src/meaning/read.ts
// Parses the source of a Rego policy into the types of policy.ts.







function parsePolicy(source) {
    const module = parseRego(source);
    if (module instanceof tree/* RegoError */.EN)
        return module;
    const metadata = (0,syntax_metadata.readMetadata)(module);
    if (metadata instanceof limits/* TooLargeError */.qB)
        return metadata;
    const header = (0,syntax_metadata.findHeaderBlock)(metadata);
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
    const rules = () => readRules(module, byRule, file);
    const [first] = module.statements;
    const policy = {
        package: (0,tree/* dottedName */._P)(first?.children[0]),
        header,
        imports,
        rules: source.length <= MAX_LENGTH_TO_KEEP_TREE ? [...rules()] : { [Symbol.iterator]: rules },
    };
    return { policy, module, metadata };
}
// This generator is deliberately at the top level. V8 gives each new generator function its own hidden class, which
// would keep everything that a nested generator closes over in memory.
function* readRules({ statements }, metadata, file) {
    for (const statement of statements) {
        if (statement.type === 'rule')
            yield readRule(statement, metadata.get(statement.start), file);
    }
}
/**
 * The offline checks hold one rule in memory at a time, but an analysis holds them all. So for an analysis,
 * the limit on a rule's tokens applies to the whole policy.
 */
function checkWholeSize({ module }) {
    return module.tokenCount > limits/* MAX_TOKENS */.S0
        ? new limits/* TooLargeError */.qB((0,limits/* describeLimit */.XW)('This policy', limits/* MAX_TOKENS */.S0, 'tokens'))
        : undefined;
}
/**
 * Keeps only what the analyses need. That is less than half of a parsed policy, which matters when a run holds
 * thousands of policies in memory.
 */
function extractMeaning(parsed) {
    if (parsed instanceof tree/* RegoError */.EN)
        return parsed;
    const tooLarge = checkWholeSize(parsed);
    if (tooLarge)
        return tooLarge;
    const { header, imports, rules } = parsed.policy;
    return {
        header: header && { fields: header.fields },
        isAmbiguous: (0,ambiguity/* isAmbiguous */.X)(parsed.metadata, parsed.module.source),
        imports,
        rules: Array.isArray(rules) ? rules.map(extractRuleMeaning) : rules,
    };
}
function extractRuleMeaning({ symbol, head, kind, name, role, lines, unknownMetadata, subjects, isOdd, ranges, }) {
    return { symbol, head, kind, name, role, lines, unknownMetadata, subjects, isOdd, ranges };
}
/** Caches the meaning of each policy by its source text, so that validation and the analyses do not both parse it. */
class PolicyReader {
    keepsParsed;
    cache = new Map();
    /** @param keepsParsed whether `parse` fills the cache, which is useful only if a later step calls `read` */
    constructor(keepsParsed) {
        this.keepsParsed = keepsParsed;
    }
    parse(source) {
        const parsed = parsePolicy(source);
        if (this.keepsParsed)
            this.cache.set(source, extractMeaning(parsed));
        return parsed;
    }
    read(source) {
        return (0,collections/* cached */.PO)(this.cache, source, () => extractMeaning(parsePolicy(source)));
    }
}


/***/ }),

/***/ 494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findHeaderBlock: () => (/* binding */ findHeaderBlock),
/* harmony export */   parseMetadataYaml: () => (/* binding */ parseMetadataYaml),
/* harmony export */   readHeaderFields: () => (/* binding */ readHeaderFields),
/* harmony export */   readMetadata: () => (/* binding */ readMetadata)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8905);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5823);
/* harmony import */ var _metadata_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8292);
/* harmony import */ var _rego_brackets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(984);
/* harmony import */ var _simple_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7129);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3426);
// Parses the YAML in METADATA comments, and explains the usual ways in which it breaks.






/** A block of simple YAML up to this length is cheap, so an export may hold any number of them. */
const MAX_UNCOUNTED_BLOCK_LENGTH = 10_000;
function readMetadata({ source, metadata, }) {
    const blocks = [];
    let end = 0;
    let countedLength = 0;
    for (const { start, subject } of metadata) {
        // Skip a line inside the previous block, such as a description that starts with the word METADATA.
        if (start < end)
            continue;
        const { span, yaml } = (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readMetadataText */ .D8)(source, start);
        const simple = (0,_simple_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .readSimpleYaml */ .C)(yaml, span.end);
        // If the text mentions plainid but has no such object, let the full parser look for the cause.
        const isSimpleEnough = simple && ((0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainIdFields */ .nK)(simple)?.type === 'object' || !yaml.includes('plainid'));
        if (!isSimpleEnough || yaml.length > MAX_UNCOUNTED_BLOCK_LENGTH)
            countedLength += yaml.length;
        if (countedLength > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_METADATA_LENGTH */ .W6) {
            return new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLargeError */ .qB((0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .describeLimit */ .XW)("This policy's METADATA", _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_METADATA_LENGTH */ .W6, 'characters'), span);
        }
        const { value, problem } = isSimpleEnough
            ? { value: simple, problem: undefined }
            : parseMetadataYaml(yaml, span.end);
        blocks.push({ span, yaml, subject, value, fields: (0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainIdFields */ .nK)(value), problem });
        end = span.end + yaml.length;
    }
    return blocks;
}
/** Finds the policy's header: the first block with a policy ID, or else the block above the package line. */
function findHeaderBlock(blocks) {
    return (blocks.find(({ fields }) => (0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .memberValue */ .AX)(fields, 'policyId')) ??
        blocks.find(({ subject, fields, problem }) => subject?.type === 'package' && (fields ?? problem) && !(0,_value_js__WEBPACK_IMPORTED_MODULE_5__/* .memberValue */ .AX)(fields, 'kind')));
}
/** Reads the header's fields from text that need not be valid Rego. */
function readHeaderFields(source, codeStart) {
    const onPackage = { type: 'package', start: codeStart };
    const metadata = [...(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .findMetadataStarts */ .wy)(source)].map((start) => ({
        start,
        subject: start < codeStart ? onPackage : undefined,
    }));
    const blocks = readMetadata({ source, metadata });
    return blocks instanceof _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLargeError */ .qB ? undefined : findHeaderBlock(blocks)?.fields;
}
/**
 * Parses one block with the YAML library. If that fails, returns a problem that names the likely cause.
 * @param offset where `yaml` starts in the file
 */
function parseMetadataYaml(yaml, offset) {
    const problem = (code, message, at, length = 1) => ({
        problem: { code, message, span: { start: offset + at, end: offset + at + length } },
    });
    const tab = /\n *\t/.exec(yaml);
    const withTabsProblem = (at) => ({
        value: readDespiteTabs(yaml, offset),
        ...problem('metadata-tabs', 'This METADATA has tabs, which YAML forbids as indentation and PlainID may refuse, so it was not checked. Use spaces.', at),
    });
    if (tab)
        return withTabsProblem(tab.index + tab[0].length - 1);
    const unindentedAt = findLostIndentation(yaml);
    if (unindentedAt !== undefined) {
        const message = 'This METADATA lost its indentation, as happens in a copy from a web page. Indent "plainid:" under "custom:", and its fields under "plainid:".';
        return problem('metadata-indentation', message, unindentedAt, 'plainid'.length);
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
        // YAML treats a non-breaking space as a letter. So a block that has one may parse, but with the wrong
        // keys.
        const failedToRead = !value || (!(0,_metadata_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plainIdFields */ .nK)(value) && yaml.includes('plainid:'));
        const nonBreakingSpace = failedToRead ? /(?:\n *|:)\u00a0/.exec(yaml) : null;
        if (nonBreakingSpace) {
            const message = 'This METADATA has a non-breaking space (U+00A0), often from a web page. Replace each with a plain space.';
            return problem('metadata-yaml', message, nonBreakingSpace.index + nonBreakingSpace[0].length - 1);
        }
        if (!error)
            return { value };
        if (yaml.includes('\t') && error.code === 'TAB_AS_INDENT')
            return withTabsProblem(error.pos[0]);
        // The library reports an unclosed quote at the end of the block, so look for where the quote opens.
        const openQuote = error.code === 'MISSING_CHAR' ? /: +("[^"\n]*|'[^'\n]*)$/m.exec(yaml) : null;
        const at = openQuote
            ? openQuote.index + openQuote[0].search(/["']/)
            : Math.min(error.pos[0], yaml.length - 1);
        return problem('metadata-yaml', `This METADATA is not valid YAML: ${error.message}. Check its indentation, and quote a value that holds ": ".`, at);
    }
    catch {
        return problem('too-deep', `This METADATA is nested past the limit of ${_rego_brackets_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M} levels. Flatten it.`, 1);
    }
}
/**
 * Reads a block that is indented with tabs. PlainID's own samples mix tabs and spaces in such a way that no
 * tab width lines them up, so each field below "plainid:" is parsed on its own. A field starts at each line
 * with a key that is indented no deeper than the first field.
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
        const field = parseMetadataYaml(text, offset + start).value;
        if (field?.type !== 'object')
            return undefined;
        members.push(...field.members);
    }
    const span = { start: offset, end: offset + yaml.length };
    const objectOf = (fields) => ({
        type: 'object',
        text: '',
        span,
        items: [],
        members: fields,
    });
    const under = (key, value) => objectOf([{ key, keySpan: span, value }]);
    return under('custom', under('plainid', objectOf(members)));
}
/**
 * Returns the offset of "plainid:" if it is not indented under "custom:", or its first field is not indented
 * under it.
 */
function findLostIndentation(yaml) {
    const match = /\n( *)custom: *\n( *)plainid: *(?:\n( *)\w)?/.exec(yaml);
    if (!match)
        return undefined;
    const [, custom = '', plainid = '', field] = match;
    const flat = plainid.length <= custom.length || (field !== undefined && field.length <= plainid.length);
    return flat ? match.index + match[0].indexOf('plainid') : undefined;
}
function valueOfYaml(node, offset, depth) {
    if (depth > _rego_brackets_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M)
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

/***/ 984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Brackets),
/* harmony export */   M: () => (/* binding */ MAX_NESTING)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1675);

const MAX_NESTING = 100;
const CLOSER_OF = { '(': ')', '[': ']', '{': '}' };
/** Pairs brackets, so that an unclosed one is reported where it opens and not where parsing gives up. */
class Brackets {
    open = [];
    /**
     * Opening brackets whose closing bracket is indented less than their own line. That closing bracket was
     * probably meant for an outer one, so these are the likeliest to be unclosed.
     */
    probablyUnclosed = [];
    get depth() {
        return this.open.length;
    }
    /** @param indent the indentation of the bracket's line */
    opened(char, offset, indent) {
        if (this.open.push({ char, offset, indent }) > MAX_NESTING) {
            const message = `This is nested past the limit of ${MAX_NESTING} levels. Move inner parts into rules of their own.`;
            throw new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN(message, { start: offset, end: offset + 1 }, 'too-deep');
        }
    }
    /**
     * @param indent the indentation of the bracket's line, or undefined if the bracket does not start its line
     */
    closed(char, offset, indent) {
        const last = this.open.at(-1);
        if (last && CLOSER_OF[last.char] === char) {
            this.open.pop();
            if (indent !== undefined && indent < last.indent)
                this.probablyUnclosed.push(last);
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
    /** An error for each bracket that is still open at the end of the file, in the order of the text. */
    unclosedErrors() {
        const last = this.open.at(-1);
        const inner = last && this.probablyUnclosed.find((opening) => opening.offset > last.offset);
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

/***/ 9082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ BUILT_INS)
/* harmony export */ });
// Rego's built-in functions. Those at index n take n arguments. `npm run test:opa` compares them with OPA's
// own list.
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
/**
 * Maps each built-in function to its number of arguments. That is undefined for `print`, which takes any
 * number.
 */
const BUILT_INS = new Map([
    ...BY_ARITY.flatMap((names, arity) => names.split(/\s+/).map((name) => [name, arity])),
    ['print', undefined],
]);


/***/ }),

/***/ 5533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ V1_KEYWORDS),
/* harmony export */   b: () => (/* binding */ Cursor)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1675);

const ALWAYS_RESERVED = ['package', 'import', 'as', 'default', 'else', 'not', 'some', 'with'];
/** Reserved in Rego v1. In the older syntax they are ordinary names until imported. */
const V1_KEYWORDS = ['if', 'contains', 'in', 'every'];
const NO_CHILDREN = [];
/** The parser's position in the tokens. It can backtrack, to try a second way of parsing the same tokens. */
class Cursor {
    lexer;
    keywords;
    /** Whether the file's imports enable the operators `and` and `or`, whose operands may be bodies. */
    logicalOperators = false;
    token;
    position = 0;
    memo = new Map();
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
    /**
     * Call this between statements. The parser never backtracks past here, so earlier tokens and results are
     * freed.
     */
    startStatement() {
        if (this.memo.size > 0)
            this.memo.clear();
        this.lexer.startStatement(this.index);
        this.lexer.discardBefore(this.index - 1);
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
    /** Whether the current token is a keyword. A word that starts a dotted name, as in `default.x`, is not. */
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
    /**
     * Tries `first`, and backtracks to `second` if that fails. If both fail, throws the error that is further
     * into the text.
     */
    either(first, second) {
        const start = this.index;
        const firstOutcome = this.attempt(first);
        if (!(firstOutcome instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN))
            return firstOutcome;
        this.index = start;
        const secondOutcome = this.attempt(second);
        if (!(secondOutcome instanceof _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .RegoError */ .EN))
            return secondOutcome;
        throw secondOutcome.span.start > firstOutcome.span.start ? secondOutcome : firstOutcome;
    }
    /**
     * Caches the result of `read` at this position, so that backtracking does not parse the same brackets
     * again. This keeps parsing linear.
     */
    memoized(production, read) {
        const key = `${production}${this.index}`;
        const known = this.memo.get(key) ?? { outcome: this.attempt(read), next: this.index };
        this.memo.set(key, known);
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
    /** Advice on syntax from other languages, such as `&&`. It is empty, or starts with a space. */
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

/***/ 6483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ collectOutputs),
/* harmony export */   IM: () => (/* binding */ isClosure),
/* harmony export */   JD: () => (/* binding */ variablesOfPattern),
/* harmony export */   Ol: () => (/* binding */ declaredBy),
/* harmony export */   ZH: () => (/* binding */ withoutModifiers),
/* harmony export */   c9: () => (/* binding */ variablesDeclaredInClosure)
/* harmony export */ });
/* harmony import */ var _built_ins_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9082);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1675);
// Finds which variables a rule body declares, and where they get their values.


/** A comprehension or an `every` has its own scope for variables. */
const isClosure = ({ type }) => type === 'comprehension' || type === 'every';
/** The variables that a pattern binds, such as `a` and `b` in `[a, {"key": b}]`. */
function variablesOfPattern(node) {
    if (node.type === 'var')
        return [node];
    // In an object pattern only the values are bound, and not the keys.
    const parts = node.children.filter((_, index) => node.type === 'array' || (node.type === 'object' && index % 2 === 1));
    return parts.flatMap(variablesOfPattern);
}
/** Strips any `with … as …` from a condition. */
const withoutModifiers = (literal) => literal.type === 'with' ? (literal.children[0] ?? literal) : literal;
/** The variables that one condition declares with `:=` or `some`. */
function declaredBy(literal) {
    const { type, text, children } = withoutModifiers(literal);
    if (type === 'some')
        return (text === 'in' ? children.slice(0, -1) : children).flatMap(variablesOfPattern);
    return type === 'infix' && text === ':=' ? children.slice(0, 1).flatMap(variablesOfPattern) : [];
}
/**
 * The variables that a comprehension or an `every` declares. They shadow outer variables of the same name.
 */
function variablesDeclaredInClosure(closure) {
    const loopVariables = closure.type === 'every' ? closure.children.slice(0, -2).flatMap(variablesOfPattern) : [];
    return [...loopVariables, ...(closure.children.at(-1)?.children ?? []).flatMap(declaredBy)];
}
/**
 * Adds to `outputs` each occurrence of a variable that can give it a value, which OPA calls an output
 * position. It may add too many: OPA also requires an order in which the conditions can be evaluated, and
 * that is not checked, because valid Rego must never be reported.
 */
function collectOutputs(node, outputs, isCondition = false) {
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
        // A call that is a whole condition may take its result as an extra argument, as in `count(items, n)`.
        const args = (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentsOf */ .aX)(node);
        if (args.length > (_built_ins_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILT_INS */ .O.get((0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .dottedName */ ._P)(node)) ?? 1))
            addVariables(args.slice(-1), outputs);
    }
    for (const child of children) {
        collectOutputs(child, outputs, type === 'body' || (type === 'with' && child === children[0]));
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
