export const id = 440;
export const ids = [440];
export const modules = {

/***/ 8866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   tp: () => (/* binding */ jsonTree)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8114);


const STRICT = { disallowComments: true, allowTrailingComma: false };
const PLAIN_WORDS = {
    InvalidCommentToken: 'comments are not allowed. Remove this one',
    InvalidSymbol: 'this is not a JSON value. Names and text need straight double quotes',
    PropertyNameExpected: 'a name in double quotes is expected here',
    ValueExpected: 'a value is expected here',
    ColonExpected: 'a colon is missing before this',
    CommaExpected: 'a comma is missing before this, or a quote inside a string lacks its backslash',
    CloseBraceExpected: 'a closing } is missing',
    CloseBracketExpected: 'a closing ] is missing',
    EndOfFileExpected: 'there is more text after the end of the JSON',
    UnexpectedEndOfString: 'this string is not closed on its line. Write a line break as \\n',
    InvalidEscapeCharacter: 'this string has a backslash that starts no escape. Write it as \\\\',
    InvalidCharacter: 'this string holds a raw tab or control character. Write a tab as \\t',
};
/** The tree of a JSON text, with positions. Recursive: check the depth first. */
function jsonTree(text) {
    return (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, [], STRICT);
}
/** An object's members in the order written, repeats included. */
function membersOf(node) {
    if (node?.type !== 'object')
        return [];
    return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) => keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : []);
}
/** The last member of that name, which is the one JSON parsers keep. */
function memberOf(node, key) {
    return membersOf(node).findLast((member) => member.key === key)?.value;
}
function stringOf(node) {
    return node?.type === 'string' ? String(node.value) : undefined;
}
/** Where and why a text is not JSON. */
function syntaxProblem(text) {
    const errors = [];
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, STRICT);
    }
    catch {
        // Recovery from an error can recurse without limit; only the first error is wanted.
    }
    const [first] = errors;
    let offset = first?.offset ?? 0;
    let cause = (first && PLAIN_WORDS[(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(first.error)]) ?? 'this is not valid JSON';
    const before = text.slice(0, offset).trimEnd();
    if (before.endsWith(',') && /[}\]]/.test(text.charAt(offset))) {
        offset = before.length - 1;
        cause = 'a trailing comma is not allowed. Remove it';
    }
    else if (/^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7))) {
        cause = 'this is a merge conflict marker. Resolve the conflict';
    }
    else if (text.startsWith('```', offset)) {
        cause = 'this is a Markdown code fence. Remove the line';
    }
    return { code: 'json-syntax', message: `Invalid JSON: ${cause}.`, ...new _base_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(text).positionOf(offset) };
}


/***/ }),

/***/ 410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ readMetadata),
/* harmony export */   n: () => (/* binding */ plainIdFields)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7754);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6846);



/** What PlainID reads: `custom.plainid`. */
function plainIdFields(block) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .member */ .D)((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .member */ .D)(block.value, 'custom'), 'plainid');
}
function readMetadata(source, { comments, statements }) {
    const opens = ({ start, end }) => /^#\s*METADATA\s*$/.test(source.slice(start, Math.min(end, start + 200)));
    const blocks = [];
    let subject = 0;
    for (const [index, span] of comments.entries()) {
        if (!opens(span))
            continue;
        let { end } = span;
        for (let at = index + 1, next = comments[at]; next && !opens(next); next = comments[++at]) {
            if (!/^\n[ \t]*$/.test(source.slice(end, next.start)))
                break;
            end = next.end;
        }
        while ((statements[subject]?.start ?? Infinity) < end)
            subject++;
        // Blanking the comment signs keeps every offset, so YAML positions are file positions.
        const yaml = source.slice(span.end, end).replace(/\n[ \t]*#/g, (sign) => '\n'.padEnd(sign.length));
        blocks.push({ span, yaml, subject: statements[subject], ...parseBlock(yaml, span.end) });
    }
    return blocks;
}
function parseBlock(yaml, offset) {
    const problem = (code, message, at, length = 1) => ({
        problem: { code, message, span: { start: offset + at, end: offset + at + length } },
    });
    const tab = /\n *\t/.exec(yaml);
    const tabs = (at) => problem('metadata-tabs', 'This METADATA has tabs, which YAML forbids as indentation and PlainID may refuse, so it was not checked. Use spaces.', at);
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
        const [error] = errors;
        const value = error ? undefined : valueOfYaml(contents, offset, 0);
        // YAML reads a non-breaking space as a letter, so the block may even parse, with other keys.
        const unread = !value || (!plainIdFields({ value }) && yaml.includes('plainid:'));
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
        return problem('metadata-yaml', `This METADATA is nested past the limit of ${_rego_brackets_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M} levels. Flatten it.`, 1);
    }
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

/***/ 2853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ parseRego)
});

// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(5599);
;// CONCATENATED MODULE: ./src/syntax/rego/cursor.ts

const ALWAYS_RESERVED = ['package', 'import', 'as', 'default', 'else', 'not', 'some', 'with'];
/** Reserved in Rego v1. In the older syntax they are ordinary names until imported. */
const V1_KEYWORDS = ['if', 'contains', 'in', 'every'];
const NO_CHILDREN = [];
/** A position in the tokens, with the means to try one reading and fall back on another. */
class Cursor {
    tokens;
    keywords;
    /** The imports allow `and`, `or` and bodies as their operands. */
    logicalOperators = false;
    index = 0;
    remembered = new Map();
    constructor(tokens, keywords) {
        this.tokens = tokens;
        this.keywords = new Set([...ALWAYS_RESERVED, ...keywords]);
    }
    get token() {
        return this.peek(0);
    }
    /** Whether the current token touches the one before it. */
    get adjacent() {
        return this.token.start === this.peek(-1).end;
    }
    peek(distance) {
        return this.tokens[Math.max(0, Math.min(this.index + distance, this.tokens.length - 1))];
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
        return new tree/* RegoError */.EN(`Expected ${expected}, but found ${describe(token)}.${this.advice()}`, token);
    }
    /** The first reading that works. If neither does, the error of the one that got further. */
    either(first, second) {
        const start = this.index;
        const one = this.attempt(first);
        if (!(one instanceof tree/* RegoError */.EN))
            return one;
        this.index = start;
        const other = this.attempt(second);
        if (!(other instanceof tree/* RegoError */.EN))
            return other;
        throw other.span.start > one.span.start ? other : one;
    }
    /** Reads a bracketed stretch once, however often `either` returns to it. This keeps parsing linear. */
    once(reading, read) {
        const key = `${reading}${this.index}`;
        const known = this.remembered.get(key) ?? { outcome: this.attempt(read), next: this.index };
        this.remembered.set(key, known);
        this.index = known.next;
        if (known.outcome instanceof tree/* RegoError */.EN)
            throw known.outcome;
        return known.outcome;
    }
    attempt(read) {
        try {
            return read();
        }
        catch (error) {
            if (error instanceof tree/* RegoError */.EN)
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

// EXTERNAL MODULE: ./src/syntax/rego/brackets.ts
var brackets = __webpack_require__(7754);
;// CONCATENATED MODULE: ./src/syntax/rego/lexer.ts


const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /[:=!<>]=|[-+*/%&|=<>,;:.()[\]{}]/y;
const CONFLICT_MARKER = /<{7}|={7}|>{7}|\|{7}/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;
const CURLY_QUOTE = /[‘’‚“”„]/;
const CURLY_ADVICE = 'Rego needs straight double quotes ("); a word processor or chat probably changed them.';
function lex(source) {
    return new Lexer(source).run();
}
class Lexer {
    source;
    tokens = [];
    comments = [];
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
    run() {
        let errors;
        try {
            while (this.offset < this.source.length)
                this.next();
            errors = this.brackets.leftOpen();
        }
        catch (error) {
            if (!(error instanceof tree/* RegoError */.EN))
                throw error;
            errors = [error];
        }
        this.push('end', '', this.offset);
        return { tokens: this.tokens, comments: this.comments, errors };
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
            this.comments.push({ start, end: this.offset });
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
    infix(level, beforeBar) {
        const { cursor } = this;
        const symbols = LEVELS[level];
        if (!symbols)
            return this.unary();
        const atOperator = () => symbols.includes(cursor.token.text) && cursor.at(cursor.token.text) && !(beforeBar && cursor.at('|'));
        const first = this.infix(level + 1, beforeBar);
        if (!atOperator())
            return first;
        const operands = [first];
        const operators = [];
        while (atOperator()) {
            operators.push(cursor.advance().text);
            operands.push(this.infix(level + 1, beforeBar));
        }
        return cursor.node('infix', first.start, operands, operators.join(' '));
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
        const typeOf = (head) => closer === ']' ? 'array' : head.length === 2 ? 'object' : 'set';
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
    bodiesWithoutIf = [];
    importsV1 = false;
    bodies;
    expressions;
    constructor(cursor) {
        this.cursor = cursor;
        this.bodies = new Bodies(cursor);
        this.expressions = this.bodies.expressions;
    }
    module() {
        const { cursor } = this;
        const { start } = cursor.token;
        cursor.expect('package', 'a package line, such as "package policy"');
        const statements = [cursor.node('package', start, [this.path()])];
        while (cursor.token.type !== 'end') {
            if (cursor.accept(';'))
                continue;
            statements.push(cursor.at('import') ? this.import() : this.rule());
        }
        return statements;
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
            for (const word of one === undefined ? V1_KEYWORDS : one === 'every' ? [one, 'in'] : [one]) {
                cursor.keywords.add(word);
            }
            if (keyword && !V1_KEYWORDS.includes(one ?? ''))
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
        if (cursor.at('{'))
            this.bodiesWithoutIf.push(cursor.token);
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
        if (cursor.accept('if'))
            return [bodies.condition()];
        return cursor.at('{') ? [bodies.block()] : [];
    }
}

;// CONCATENATED MODULE: ./src/syntax/rego/parse.ts




/** Parses Rego v1 or the older syntax. Any text gives a module or an error, in time linear in its size. */
function parseRego(source) {
    const lexed = lex(source);
    const parsed = parseEitherSyntax(lexed);
    if (!(parsed instanceof tree/* RegoError */.EN))
        return lexed.errors.at(-1) ?? parsed;
    // An unclosed string or bracket is the cause of whatever the parser stumbled over from its line on.
    const lineEnd = source.indexOf('\n', parsed.span.start);
    const reach = lineEnd === -1 || isAtEnd(parsed, lexed) ? source.length : lineEnd;
    const before = lexed.errors.findLast((error) => error.span.start < parsed.span.start);
    return before ?? lexed.errors.find((error) => error.span.start <= reach) ?? parsed;
}
/** A lexical error cuts the tokens short, so a complaint about their last one says nothing. */
function isAtEnd({ span }, { tokens }) {
    return span.end >= (tokens.at(-2)?.end ?? 0);
}
function parseEitherSyntax(lexed) {
    const current = attempt(lexed, V1_KEYWORDS);
    if (!(current.outcome instanceof tree/* RegoError */.EN) || current.importsV1)
        return current.outcome;
    const { outcome: older } = attempt(lexed, []);
    return older instanceof tree/* RegoError */.EN && older.span.start <= current.outcome.span.start
        ? current.outcome
        : older;
}
function attempt({ tokens, comments }, keywords) {
    const parser = new Statements(new Cursor(tokens, keywords));
    let outcome;
    try {
        const statements = parser.module();
        outcome = { statements, comments, importsV1: parser.importsV1, bodiesWithoutIf: parser.bodiesWithoutIf };
    }
    catch (error) {
        if (!(error instanceof tree/* RegoError */.EN))
            throw error;
        outcome = error;
    }
    return { outcome, importsV1: parser.importsV1 };
}


/***/ }),

/***/ 5599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ RegoError),
/* harmony export */   YR: () => (/* binding */ visit),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   aX: () => (/* binding */ argumentsOf)
/* harmony export */ });
class RegoError extends Error {
    span;
    code;
    constructor(message, span, code = 'rego-syntax') {
        super(message);
        this.span = span;
        this.code = code;
    }
}
function visit(node, visitor) {
    visitor(node);
    for (const child of node.children)
        visit(child, visitor);
}
/** "net.cidr_contains" for a name or a call of it. */
function dottedName(node) {
    if (node?.type !== 'ref')
        return node?.type === 'var' ? node.text : '';
    return node.children.flatMap((part) => (part.type === 'arguments' ? [] : part.text)).join('.');
}
function argumentsOf(node) {
    const last = node?.children.at(-1);
    return last?.type === 'arguments' ? last.children : [];
}


/***/ }),

/***/ 6846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ member),
/* harmony export */   Z: () => (/* binding */ valueOfJson)
/* harmony export */ });
/* harmony import */ var _json_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8866);

function member(value, key) {
    return value?.members.findLast((candidate) => candidate.key === key)?.value;
}
function valueOfJson(node, source) {
    const spanOf = ({ offset, length }) => ({ start: offset, end: offset + length });
    const span = spanOf(node);
    const type = node.type === 'property' ? 'null' : node.type;
    return {
        type,
        span,
        text: type === 'string' ? String(node.value) : node.children ? '' : source.slice(span.start, span.end),
        items: type === 'array' ? (node.children ?? []).map((item) => valueOfJson(item, source)) : [],
        members: (0,_json_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(node).map(({ key, keyNode, value }) => ({
            key,
            keySpan: spanOf(keyNode),
            value: valueOfJson(value, source),
        })),
    };
}


/***/ })

};
