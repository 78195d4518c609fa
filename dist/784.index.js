export const id = 784;
export const ids = [784];
export const modules = {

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


/***/ }),

/***/ 8784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  offlineChecker: () => (/* binding */ offlineChecker)
});

// EXTERNAL MODULE: ./src/files/recognise.ts
var recognise = __webpack_require__(8026);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8118);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(146);
// EXTERNAL MODULE: ./src/syntax/rego/built-ins.ts
var built_ins = __webpack_require__(9082);
// EXTERNAL MODULE: ./src/syntax/rego/cursor.ts
var cursor = __webpack_require__(5533);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/syntax/rego/scope.ts
var scope = __webpack_require__(6483);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(1675);
;// CONCATENATED MODULE: ./src/syntax/rego/names.ts
// Finds variables that never get a value, and calls of functions that do not exist. This works only if no
// other file can define names in the same package.





const ALWAYS_BOUND = ['input', 'data'];
const CONSTANTS = ['true', 'false', 'null'];
/** With more names than this, looking for a suggestion would be slow and of little help. */
const MAX_SUGGESTION_CANDIDATES = 200;
class VariableCheck {
    module;
    imported;
    problems = [];
    /**
     * The occurrences of `_` that get a value. Each `_` is a separate variable, so they cannot be tracked by
     * name.
     */
    outputs = new Set();
    constructor(module) {
        this.module = module;
        this.imported = new Set([...ALWAYS_BOUND, ...module.imports.flatMap((node) => (0,tree/* importedName */._L)(node) ?? [])]);
    }
    checkRule({ children: [head, ...parts] }) {
        this.problems = [];
        const parameters = (0,tree/* argumentsOf */.aX)(head).flatMap(scope/* variablesOfPattern */.JD);
        this.outputs = new Set(parameters);
        const bound = new Set(parameters.map(({ text }) => text));
        const results = [
            ...(head?.children.slice(1) ?? []),
            ...parts.filter(({ type }) => type === 'value' || type === 'contains'),
        ];
        const bodies = parts.filter(({ type }) => type === 'body');
        if (bodies.length === 0)
            this.checkScope(results, bound);
        for (const body of bodies)
            this.checkScope([body, ...results], bound);
        for (const { type, children } of parts)
            if (type === 'else')
                this.checkScope(children, bound);
        return this.problems;
    }
    checkScope(nodes, outer, declared = []) {
        const bound = new Set(outer);
        for (const output of nodes.reduce((outputs, node) => (0,scope/* collectOutputs */.HR)(node, outputs), [...declared])) {
            bound.add(output.text);
            if (output.text === '_')
                this.outputs.add(output);
        }
        for (const node of nodes) {
            if (node.type === 'body')
                this.checkBody(node, bound, outer);
            else
                this.checkNode(node, bound, false);
        }
    }
    /** Conditions may be in any order, except that a declared variable cannot be used above its declaration. */
    checkBody({ children }, bound, outer) {
        for (const { text } of children.flatMap(scope/* declaredBy */.Ol))
            if (!outer.has(text))
                bound.delete(text);
        for (const literal of children) {
            for (const { text } of (0,scope/* declaredBy */.Ol)(literal))
                bound.add(text);
            this.checkNode(literal, bound, false);
        }
    }
    checkNode(node, bound, negated) {
        const { type, text, children } = node;
        if (type === 'var') {
            const hasValue = text === '_' ? negated || this.outputs.has(node) : bound.has(text) || this.isGlobal(text);
            if (!hasValue)
                this.problems.push(this.unboundVariable(node, bound));
        }
        else if ((0,scope/* isClosure */.IM)(node)) {
            this.checkScope(children, bound, (0,scope/* variablesDeclaredInClosure */.c9)(node));
        }
        else if (type === 'with') {
            // In `with a as b`, both `a` and `b` may name a function, so only the condition itself is checked.
            this.checkNode(children[0] ?? node, bound, negated);
        }
        else if (type !== 'some' || text === 'in') {
            const isCall = type === 'ref' && this.checkCall(node);
            for (const child of isCall ? children.slice(1) : children) {
                this.checkNode(child, bound, negated || type === 'not');
            }
        }
    }
    isGlobal(name) {
        return this.imported.has(name) || this.module.ruleNames.has(name);
    }
    unboundVariable(node, bound) {
        const { ruleNames } = this.module;
        const known = bound.size + ruleNames.size > MAX_SUGGESTION_CANDIDATES
            ? []
            : [...bound, ...this.imported, ...ruleNames, ...CONSTANTS];
        const intended = node.text.length > 2 ? (0,typos/* nearestName */.qb)(node.text, known) : undefined;
        const advice = intended === undefined
            ? 'If it is text, put it in double quotes; if it is an argument, add it to the rule.'
            : `Did you mean "${intended}"?`;
        const problem = (0,tree/* syntaxError */.Ip)(`The variable "${node.text}" never gets a value. ${advice}`, node);
        return intended !== undefined && (0,typos/* isTypoOf */.yn)(node.text, intended)
            ? { ...problem, value: node.text, intended }
            : problem;
    }
    /** Checks the function's name and number of arguments. Returns false if the reference is not a call. */
    checkCall(node) {
        const callIndex = node.children.findIndex(({ type }) => type === 'arguments');
        const call = node.children[callIndex];
        const last = node.children[callIndex - 1];
        if (!call || !last || (0,tree/* rootName */.SX)(node) === '')
            return false;
        const name = (0,tree/* dottedName */._P)({ ...node, children: node.children.slice(0, callIndex) });
        const span = { start: node.start, end: last.end };
        if (this.isGlobal((0,tree/* rootName */.SX)(node)))
            return true;
        if (built_ins/* BUILT_INS */.O.has(name)) {
            const wanted = built_ins/* BUILT_INS */.O.get(name);
            const given = call.children.length;
            if (wanted !== undefined && given !== wanted && given !== wanted + 1) {
                this.problems.push((0,tree/* syntaxError */.Ip)(`${name} takes ${(0,words/* countWithNoun */.OA)(wanted, 'argument')}, not ${given}.`, span));
            }
            return true;
        }
        const ruleNames = this.module.ruleNames.size > MAX_SUGGESTION_CANDIDATES ? [] : this.module.ruleNames;
        const intended = (0,typos/* nearestName */.qb)(name, [...built_ins/* BUILT_INS */.O.keys(), ...ruleNames], 2);
        // PlainID may have functions of its own, and publishes no list. So only a likely typo of a known name is
        // an error.
        this.problems.push(intended === undefined
            ? {
                code: 'unknown-function',
                message: `"${name}" is not one of Rego's functions, nor defined here. Check its name.`,
                span,
            }
            : (0,tree/* syntaxError */.Ip)(`There is no function "${name}". Did you mean "${intended}"?`, span));
        return true;
    }
}

;// CONCATENATED MODULE: ./src/syntax/rego/language.ts
// Finds the errors that OPA's compiler reports in Rego that parses, such as a bad import or a variable
// assigned twice.






const SYNTAX_IMPORTS = [
    'rego.v1',
    'future.keywords',
    ...[...cursor/* V1_KEYWORDS */.R, 'not', 'and', 'or'].map((word) => `future.keywords.${word}`),
];
const V1_REQUIREMENTS = {
    if: 'a rule needs "if" before its body',
    'value-or-body': 'a rule needs a value, or "if" and a body',
};
const MAX_FUNCTIONS_COMPARED = 1000;
/** @param standsAlone true if no other file can define names in the same package, as with a PlainID policy */
function* checkLanguage(module, standsAlone) {
    yield* checkImports(module, standsAlone);
    yield* checkVersion(module);
    const variables = standsAlone ? new VariableCheck(module) : undefined;
    const arities = new Map();
    for (const statement of module.statements) {
        if (statement.type === 'package')
            yield* checkPath(statement.children[0], 'A package');
        if (statement.type !== 'rule')
            continue;
        const problems = checkRule(statement);
        yield* problems.length > 0 || !variables ? problems : variables.checkRule(statement);
        if (standsAlone)
            yield* checkArity(statement, arities);
    }
}
function checkPath(path, what) {
    const offender = path?.children.slice(1).find(({ type }) => type !== 'string');
    return offender ? [(0,tree/* syntaxError */.Ip)(`${what} is named by words and dots alone.`, offender)] : [];
}
function* checkImports({ imports, importsV1 }, standsAlone) {
    for (const { children: [path, alias], } of imports) {
        if (!path)
            continue;
        const name = (0,tree/* dottedName */._P)(path);
        if (['data', 'input'].includes((0,tree/* rootName */.SX)(path))) {
            yield* checkPath(path, 'An import');
        }
        else if (!SYNTAX_IMPORTS.includes(name) || (0,tree/* argumentsOf */.aX)(path).length > 0) {
            const intended = (0,typos/* nearestName */.qb)(name, SYNTAX_IMPORTS, 4);
            const advice = intended === undefined
                ? 'Import rego.v1, future.keywords, or a path below data or input.'
                : `Did you mean "${intended}"?`;
            yield (0,tree/* syntaxError */.Ip)(`"${name}" cannot be imported. ${advice}`, path);
        }
        else if (alias) {
            yield (0,tree/* syntaxError */.Ip)(`"${name}" cannot be given another name. Remove the "as".`, alias);
        }
        else if (standsAlone && importsV1 && name !== 'rego.v1') {
            yield (0,tree/* syntaxError */.Ip)('"import rego.v1" brings these keywords already, and OPA refuses both together. Remove this import.', path);
        }
    }
}
function checkVersion({ importsV1, usesIf, olderSyntax, imports }) {
    if (!olderSyntax)
        return [];
    const requirement = V1_REQUIREMENTS[olderSyntax.missing];
    if (importsV1) {
        return [(0,tree/* syntaxError */.Ip)(`With "import rego.v1", ${requirement}. Add it.`, olderSyntax.span)];
    }
    const importsIf = imports.some(({ children: [path] }) => /^future\.keywords(\.if)?$/.test((0,tree/* dottedName */._P)(path)));
    if (!usesIf || importsIf)
        return [];
    const message = `This mixes two versions of Rego: another rule has "if", and in that version ${requirement}. Add it, or import future.keywords.`;
    return [(0,tree/* syntaxError */.Ip)(message, olderSyntax.span)];
}
function checkRule(rule) {
    const [head = rule] = rule.children;
    const problems = [];
    const call = head.children.find(({ type }) => type === 'arguments');
    if (call && call !== head.children.at(-1)) {
        problems.push((0,tree/* syntaxError */.Ip)('Nothing can follow a function\'s arguments but its value or "if".', call));
    }
    else if (call &&
        rule.children.length === 1 &&
        (call.children.length === 0 || built_ins/* BUILT_INS */.O.has((0,tree/* dottedName */._P)(head)))) {
        problems.push((0,tree/* syntaxError */.Ip)('This call stands outside any rule. Move it into a body, or give it "if" and a body of its own.', head));
    }
    const parameters = (0,tree/* argumentsOf */.aX)(head).flatMap(scope/* variablesOfPattern */.JD);
    (0,tree/* visit */.YR)(rule, (node) => {
        if (node.type === 'body') {
            checkAssignments(node, rule.children.includes(node) ? parameters : [], problems);
        }
        else if (node.type === 'infix' || node.type === 'negative') {
            checkOperands(node, problems);
        }
    });
    return problems;
}
function checkAssignments(body, parameters, problems) {
    const declared = new Set(parameters.map(({ text }) => text));
    for (const literal of body.children) {
        const negated = literal.type === 'not';
        const { type, text, children } = (0,scope/* withoutModifiers */.ZH)(negated ? (literal.children[0] ?? literal) : literal);
        const [target] = children;
        if (type === 'infix' && text === ':=' && target && (negated || !isAssignable(target))) {
            const cause = negated ? '"not" cannot hold an assignment' : 'Only a variable can be assigned';
            problems.push((0,tree/* syntaxError */.Ip)(`${cause}. To compare, write "==".`, target));
        }
        for (const variable of (0,scope/* declaredBy */.Ol)(literal)) {
            if (declared.has(variable.text) && variable.text !== '_') {
                problems.push((0,tree/* syntaxError */.Ip)(`"${variable.text}" has a value already. To compare, write "=="; otherwise choose another name.`, variable));
            }
            declared.add(variable.text);
        }
    }
}
function isAssignable({ type, children }) {
    if (type === 'object')
        return children.every((child, index) => index % 2 === 0 || isAssignable(child));
    return type === 'var' || (type === 'array' && children.every(isAssignable));
}
/**
 * Types are not checked in general. But a string or a list as an operand of arithmetic is certainly wrong,
 * and often comes from a mistyped comma.
 */
function checkOperands({ text, children }, problems) {
    const offender = /^[-+*/%|&]/.test(text) && children.find(({ type }) => type === 'string' || type === 'array');
    if (offender) {
        problems.push((0,tree/* syntaxError */.Ip)(`"${text.charAt(0)}" does not work on ${offender.type === 'string' ? 'text' : 'a list'}. Check the operator.`, offender));
    }
}
function checkArity({ children: [head] }, arities) {
    const count = (0,tree/* argumentsOf */.aX)(head).length;
    if (!head || count === 0 || arities.size > MAX_FUNCTIONS_COMPARED)
        return [];
    const name = (0,tree/* dottedName */._P)(head);
    const first = arities.get(name) ?? count;
    arities.set(name, first);
    if (first === count)
        return [];
    // PlainID's own samples give `ruleset` two, three or four arguments, so PlainID may accept this.
    const message = `"${name}" has ${count} arguments here and ${first} above, which OPA refuses and PlainID may. Give both the same.`;
    return [{ code: 'conflicting-rules', message, span: { start: head.start, end: head.end } }];
}

// EXTERNAL MODULE: ./src/syntax/value.ts
var syntax_value = __webpack_require__(3426);
// EXTERNAL MODULE: ./src/meaning/header.ts
var meaning_header = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/syntax/metadata-text.ts
var metadata_text = __webpack_require__(8292);
;// CONCATENATED MODULE: ./src/validation/offline/problems.ts

function problemAt(code, message, span) {
    return { code, message, span };
}
/**
 * Reports a name that is not among the known names, and suggests the nearest known name.
 * @param statement the first sentence of the message
 */
function unknownNameProblem(statement, name, span, known) {
    const { intended, advice } = (0,typos/* adviseOnUnknownName */.h)(name, known);
    return { message: statement + advice, span, value: name, intended };
}

;// CONCATENATED MODULE: ./src/validation/offline/fields.ts


const TYPE_DESCRIPTIONS = {
    string: 'text',
    scalar: 'text',
    array: 'a list',
    object: 'an object of named fields',
    any: '',
};
/**
 * @param title what messages call the object, such as "the policy header"
 * @param objectSpan where to report a missing field, or that the value is not an object
 */
function* checkFields(object, schema, title, objectSpan) {
    if (object.type === 'alias')
        return;
    if (object.type !== 'object') {
        yield problemAt('field-type', `Expected ${title} to be ${TYPE_DESCRIPTIONS.object}.`, objectSpan);
        return;
    }
    const seen = new Set();
    for (const { key, keySpan, value } of object.members) {
        const field = Object.hasOwn(schema, key) ? schema[key] : undefined;
        if (seen.has(key)) {
            yield problemAt('repeated-field', `"${key}" is given twice in ${title}. Keep one.`, keySpan);
        }
        else if (field) {
            yield* checkField(key, value, field);
        }
        else {
            const statement = `"${key}" is not a known field of ${title}.`;
            yield { code: 'unknown-field', ...unknownNameProblem(statement, key, keySpan, Object.keys(schema)) };
        }
        seen.add(key);
    }
    for (const key in schema) {
        if (schema[key]?.expected && isBlank((0,syntax_value/* memberValue */.AX)(object, key))) {
            yield problemAt('missing-field', `There is no "${key}" in ${title}, and PlainID probably needs one. Add it.`, objectSpan);
        }
    }
}
function isBlank(value) {
    return (value === undefined || value.type === 'null' || (value.type === 'string' && value.text.trim() === ''));
}
function* checkField(key, value, { type, values, acceptsUnlisted, maxLength, fields }) {
    const { text, span } = value;
    if (value.type === 'null' || value.type === 'alias')
        return;
    const fits = type === 'any' ||
        (type === 'scalar' ? value.type !== 'array' && value.type !== 'object' : value.type === type);
    if (!fits) {
        yield problemAt('field-type', `Expected "${key}" to be ${TYPE_DESCRIPTIONS[type]}.`, span);
    }
    else if (values && !isBlank(value) && !values.includes(text) && !acceptsUnlisted?.(text)) {
        yield {
            code: 'unknown-value',
            ...unknownNameProblem(`"${text}" is not a known ${key}.`, text, span, values),
        };
    }
    else if (maxLength !== undefined && text.length > maxLength && [...text].length > maxLength) {
        yield problemAt('size-limit', `This ${key} has ${[...text].length} characters, and PlainID's published limit is ${maxLength}. Shorten it.`, span);
    }
    else if (fields && type === 'object') {
        yield* checkFields(value, fields, `"${key}"`, span);
    }
    else if (fields) {
        for (const item of value.items)
            yield* checkFields(item, fields, `an entry of "${key}"`, item.span);
    }
}

// EXTERNAL MODULE: ./src/meaning/roles.ts
var roles = __webpack_require__(9302);
;// CONCATENATED MODULE: ./src/validation/offline/schemas.ts
// The fields that PlainID's headers, rules and native policies may have.



const KNOWN_USES = Object.values(meaning_header/* POLICY_USES */.yS);
/** The fields that a Rego header and a native policy share. */
function commonPolicyFields(textType) {
    return {
        policyId: { type: textType, expected: true, maxLength: 128 },
        name: { type: textType, expected: true, maxLength: 100 },
        accessType: { type: textType, expected: true, values: ['Allow', 'Restrict'] },
        description: { type: textType },
        // An unlisted use is reported only if it looks like a typo of a known use.
        policyUse: {
            type: textType,
            values: KNOWN_USES,
            acceptsUnlisted: (value) => (0,typos/* nearestName */.qb)(value, KNOWN_USES, 4) === undefined,
        },
        sourceEnvironmentId: { type: textType },
        customAttributes: { type: 'any' },
    };
}
const HEADER_SCHEMA = { ...commonPolicyFields('scalar'), applications: { type: 'any' } };
const RULE_SCHEMA = {
    kind: {
        type: 'scalar',
        expected: true,
        values: [...roles/* KINDS */.GW.keys()],
        acceptsUnlisted: (kind) => (0,roles/* roleOfKind */.wg)(kind) !== undefined,
    },
    name: { type: 'scalar', expected: true },
    id: { type: 'scalar' },
    description: { type: 'scalar' },
};
/** A rule of the older kind `Action` only lists actions. It is not a building block, so it needs no name. */
const ACTION_RULE_SCHEMA = { ...RULE_SCHEMA, name: { type: 'scalar' } };
const NATIVE_POLICY_SCHEMA = {
    ...commonPolicyFields('string'),
    applications: {
        type: 'array',
        expected: true,
        fields: {
            applicationId: { type: 'string', expected: true },
            attributes: { type: 'object' },
            nativeCode: {
                type: 'object',
                fields: { language: { type: 'string', expected: true }, code: { type: 'string', expected: true } },
            },
        },
    },
};

;// CONCATENATED MODULE: ./src/validation/offline/check-metadata.ts
// Checks each METADATA block of a policy: that it is valid YAML, that it is in the right place, and that its
// fields fit the schema.






const PLAINID_FIELDS = [...meaning_header/* HEADER_FIELDS */.WY, ...meaning_header/* RULE_FIELDS */.tq];
function* checkMetadata({ policy: { header }, module, metadata }, needsHeader) {
    let reportedLostIndentation = false;
    let previous;
    for (const block of metadata) {
        const { problem, fields, span } = block;
        if ((0,metadata_text/* isCutShortByOpa */.IX)(block, module.source)) {
            const message = 'This METADATA is indented, and OPA stops reading at the first indented "#". Start each line with "#".';
            yield problemAt('metadata-placement', message, span);
            if (problem)
                continue;
        }
        if (problem) {
            // Copying from a web page removes the indentation of every block at once, so report that only once.
            if (problem.code !== 'metadata-indentation' || !reportedLostIndentation) {
                yield problemAt(problem.code, problem.message, problem.span);
            }
            reportedLostIndentation ||= problem.code === 'metadata-indentation';
            continue;
        }
        const isHeader = block === header || (0,syntax_value/* memberValue */.AX)(fields, 'policyId') !== undefined;
        const misplaced = whyMisplaced(block, isHeader, previous, header);
        if (misplaced !== undefined)
            yield problemAt('metadata-placement', misplaced, span);
        yield* checkOuterLevels(block.value);
        if (fields && !isHeader) {
            yield* checkFields(fields, (0,syntax_value/* memberValue */.AX)(fields, 'kind')?.text === 'Action' ? ACTION_RULE_SCHEMA : RULE_SCHEMA, "this rule's METADATA", span);
        }
        else if (fields && needsHeader) {
            yield* checkFields(fields, HEADER_SCHEMA, 'the policy header', span);
        }
        previous = block;
    }
}
/** Returns a message if OPA, and so perhaps PlainID, would read the block differently from the gate. */
function whyMisplaced(block, isHeader, previous, header) {
    const { subject, fields, value } = block;
    if (value?.type !== 'object') {
        return 'OPA takes a comment that starts with METADATA for YAML with named fields, and this has none. Reword it.';
    }
    const scopeOf = (metadata) => (0,syntax_value/* memberValue */.AX)(metadata.value, 'scope')?.text;
    if (previous && previous.subject?.start === subject?.start && scopeOf(previous) === scopeOf(block)) {
        if (subject?.type === 'package' || (fields && previous.fields && previous !== header)) {
            return 'METADATA is given twice for one statement, and only one may be read. Merge the two.';
        }
    }
    if (!fields)
        return undefined;
    if (isHeader && block !== header) {
        return 'The policy header is given twice, and only one may be read. Keep one.';
    }
    if (isHeader) {
        return subject?.type === 'package'
            ? undefined
            : 'This header stands below "package", where OPA takes it for a rule\'s METADATA. Move it above.';
    }
    return subject?.type === 'rule'
        ? undefined
        : 'This METADATA is a rule\'s, but no rule follows it. Move it right above its rule, below "package" and the imports.';
}
/**
 * Checks the two levels above PlainID's fields: the top level and `custom`. Reports a repeated `custom` or
 * `plainid` key, and a field of PlainID's that is beside `plainid` instead of under it.
 */
function* checkOuterLevels(top) {
    for (const [level, wanted] of [
        [top, 'custom'],
        [(0,syntax_value/* memberValue */.AX)(top, 'custom'), 'plainid'],
    ]) {
        if (!level || level.members.length < 2)
            continue;
        const [, repeat] = level.members.filter(({ key }) => key === wanted);
        if (repeat) {
            yield problemAt('repeated-field', `"${wanted}" is given twice, and only one of them is read. Merge them.`, repeat.keySpan);
        }
        if (!(0,syntax_value/* memberValue */.AX)((0,syntax_value/* memberValue */.AX)(top, 'custom'), 'plainid'))
            continue;
        for (const { key, keySpan } of level.members) {
            // At the top level, `description` is one of OPA's own fields.
            if (!PLAINID_FIELDS.includes(key) || (level === top && key === 'description'))
                continue;
            yield problemAt('metadata-placement', `"${key}" stands outside "plainid:", where PlainID does not read it. Indent it under "plainid:".`, keySpan);
        }
    }
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(4936);
// EXTERNAL MODULE: ./src/meaning/templates.ts
var meaning_templates = __webpack_require__(5392);
;// CONCATENATED MODULE: ./src/validation/offline/check-policy.ts
// The checks that look at a policy as a whole.





const MAX_BLOCKS_PER_IMPORT = 50;
function missingHeader({ parsed: { policy, module }, isBuildingBlocks, }) {
    if (isBuildingBlocks || policy.header)
        return [];
    const [{ start, end } = { start: 0, end: 0 }] = module.statements;
    const message = 'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
    return [{ message, span: { start, end } }];
}
function missingRuleset({ parsed: { policy }, isBuildingBlocks }) {
    if (isBuildingBlocks || !policy.header)
        return [];
    for (const { role, symbol } of policy.rules)
        if (role === 'ruleset' || symbol === 'ruleset')
            return [];
    const message = 'This policy has no ruleset, and PlainID needs at least one. Say which assets it is about.';
    return [{ message, span: policy.header.span }];
}
function tooManyBlocks({ parsed: { policy }, isBuildingBlocks }) {
    if (!isBuildingBlocks)
        return [];
    const blocks = new Set();
    for (const { kind = '', name, head } of policy.rules) {
        if (name !== undefined && blocks.add((0,collections/* keyFrom */.S)([kind, name])).size > MAX_BLOCKS_PER_IMPORT) {
            const message = `One import takes ${MAX_BLOCKS_PER_IMPORT} building blocks, by PlainID's published limit, and this is one more. Split the file.`;
            return [{ message, span: head }];
        }
    }
    return [];
}
/**
 * Teams rarely export every application, so an unknown ID is reported only if it looks like a typo of an
 * exported ID.
 */
function misspeltApplications(header, templates) {
    const known = templates?.applications;
    if (!known?.size)
        return [];
    return ((0,syntax_value/* memberValue */.AX)(header, 'applications')?.items ?? []).flatMap((item) => {
        const { text, span } = (0,meaning_header/* applicationIdIn */.P_)(item);
        const intended = known.has(text) ? undefined : [...known].find((id) => (0,typos/* isTypoOf */.yn)(text, id));
        if (intended === undefined)
            return [];
        return {
            message: `The application "${text}" is not among the exported ones.${(0,meaning_templates/* adviseOnUnexportedName */.N)(text, [intended]).advice}`,
            span,
        };
    });
}

// EXTERNAL MODULE: ./src/meaning/ranges.ts
var meaning_ranges = __webpack_require__(5417);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(8366);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/validation/offline/check-names.ts
// The checks that compare the templates, attributes and actions in one rule with the user's exported
// templates.





const hasTemplates = (subject) => subject === 'identity' || subject === 'asset';
/** The checks ask about the same rule for each of its lines. Without this cache, a long rule takes quadratic time. */
let latest;
function namedTemplates(rule, subject, { templates, mayLackTemplates }) {
    if (latest?.rule !== rule)
        latest = { rule, bySubject: new Map() };
    return (0,collections/* cached */.PO)(latest.bySubject, subject, () => {
        const names = (0,policy/* templatesOf */.r3)(rule, subject);
        // A rule that names no template may be about any template, including one that is missing.
        const template = names.length === 0 && mayLackTemplates ? undefined : templates?.lookUp(subject, names);
        return { template, inWords: (0,policy/* templatesInWords */.IP)(subject, names) };
    });
}
const findTemplate = (rule, subject, context) => namedTemplates(rule, subject, context).template;
/** @param statement the first sentence of the message */
function unexportedNameProblem(statement, name, span, known, { mayLackTemplates }) {
    const { intended, advice } = (0,meaning_templates/* adviseOnUnexportedName */.N)(name, known);
    const severity = mayLackTemplates ? 'warning' : 'error';
    return { severity, message: statement + advice, span, value: name, intended };
}
function findDefinition({ subject, name }, rule, context) {
    return hasTemplates(subject) ? findTemplate(rule, subject, context)?.attributes.get(name) : undefined;
}
/**
 * Whether the attribute holds the action. That is `action.id`, or in older policies `asset.action`, unless
 * the asset's template defines an attribute of that name.
 */
function isAction(attribute, rule, context) {
    const { subject, name } = attribute;
    if (subject === 'action')
        return name === 'id';
    return subject === 'asset' && name === 'action' && !findDefinition(attribute, rule, context);
}
/**
 * Each string that the rule tests for equality with an attribute, such as "View" in `action.id == "View"`.
 */
function* stringsComparedForEquality({ comparisons, }) {
    for (const { attribute, operator, values } of comparisons) {
        for (const { value, span } of (0,operators/* compares */.tk)(operator, 'equality') ? values : []) {
            if (typeof value === 'string')
                yield { attribute, name: value, span };
        }
    }
}
function* unknownTemplates(rule, context) {
    const { templates, mayLackTemplates } = context;
    if (!templates)
        return;
    for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
        const { subject } = attribute;
        if (!hasTemplates(subject) || !(0,policy/* isTemplate */.Fl)(attribute) || templates[subject].has(name))
            continue;
        // If templates may be missing, an unknown name is evidence of a mistake only if it is close to a known one.
        const candidates = [...templates[subject].keys()].filter((id) => !mayLackTemplates || (0,typos/* isTypoOf */.yn)(name, id));
        if (mayLackTemplates && candidates.length === 0)
            continue;
        yield unexportedNameProblem(`The template "${name}" is not among the ${subject} templates.`, name, span, candidates, context);
    }
}
function* unknownActions(rule, context) {
    const actions = findTemplate(rule, 'asset', context)?.actions;
    if (!actions)
        return;
    for (const { attribute, name, span } of stringsComparedForEquality(rule)) {
        if (actions.has(name) || !isAction(attribute, rule, context))
            continue;
        yield unexportedNameProblem(`The action "${name}" is not in ${namedTemplates(rule, 'asset', context).inWords}.`, name, span, actions, context);
    }
}
/** The attributes of the rule that a template must define, each with its subject and that template. */
function* attributesToLookUp(rule, context) {
    if (!context.templates)
        return;
    const templates = {
        identity: findTemplate(rule, 'identity', context),
        asset: findTemplate(rule, 'asset', context),
    };
    for (const attribute of rule.attributes) {
        const { subject, name } = attribute;
        if (!hasTemplates(subject) || (0,policy/* isTemplate */.Fl)(attribute) || isAction(attribute, rule, context))
            continue;
        // Every asset has a `path`, and deployed policies use it even if the template does not list it.
        if (templates[subject] && !(subject === 'asset' && name === 'path')) {
            yield [attribute, subject, templates[subject]];
        }
    }
}
function* unknownAttributes(rule, context) {
    for (const [{ name, span }, subject, { attributes }] of attributesToLookUp(rule, context)) {
        if (attributes.has(name))
            continue;
        yield unexportedNameProblem(`The attribute "${name}" is not in ${namedTemplates(rule, subject, context).inWords}.`, name, span, attributes.keys(), context);
    }
}
function* unavailableAttributes(rule, context) {
    for (const [{ name, span }, subject, { attributes }] of attributesToLookUp(rule, context)) {
        if (attributes.get(name)?.isAvailable !== false)
            continue;
        const message = `The attribute "${name}" is not available for policies in ${namedTemplates(rule, subject, context).inWords}. Switch that on in PlainID, and export the template again.`;
        yield { message, span };
    }
}
function* mismatchedTypes(rule, context) {
    if (!context.templates)
        return;
    for (const { attribute, operator, other, values, span } of rule.comparisons) {
        const definition = findDefinition(attribute, rule, context);
        const otherDefinition = other && findDefinition(other, rule, context);
        if (other && definition && otherDefinition && definition.isNumeric !== otherDefinition.isNumeric) {
            const [numeric, text] = definition.isNumeric ? [attribute, other] : [other, attribute];
            yield {
                message: `"${numeric.name}" is NUMERIC, but is compared with "${text.name}", which is text. Check both names.`,
                span,
            };
        }
        const stringValue = definition?.isNumeric && operator !== 'within' && values.find(({ value }) => typeof value === 'string');
        if (stringValue) {
            const message = `"${attribute.name}" is NUMERIC, but is compared with text. Compare it with a number, without quotes.`;
            yield { message, span: stringValue.span };
        }
    }
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/validation/offline/check-rules.ts
// The checks that look at one rule, and need no templates.





function missingMetadata({ symbol, head, metadata }, { parsed, isBuildingBlocks }) {
    // A policy without a header already gets `header-missing`. A finding on each rule would only add noise.
    if (metadata || !(isBuildingBlocks || parsed.policy.header))
        return [];
    const message = `The rule "${symbol}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
    return [{ message, span: head }];
}
function missingBody({ symbol, role, head, hasBody }) {
    if (!role || hasBody)
        return [];
    return [
        {
            message: `"${symbol}" has no body, so in Rego it holds for every request. Add "if" and its conditions.`,
            span: head,
        },
    ];
}
/**
 * Reports a rule whose name does not fit the `kind` in its METADATA, or looks like a typo of the usual name.
 */
function mismatchedKind({ symbol, kind, role, head, metadata, hasBody }) {
    if (kind === undefined || (0,roles/* roleOfKind */.wg)(kind) === undefined || (role && !hasBody))
        return [];
    if (role === undefined) {
        const message = `The kind "${kind}" does not fit the rule "${symbol}". Did you mean "${(0,roles/* kindOfSymbol */.EI)((0,roles/* withoutNumber */.sg)(symbol)) ?? ''}"?`;
        return [{ message, span: (0,syntax_value/* memberValue */.AX)(metadata?.fields, 'kind')?.span ?? head }];
    }
    const usual = roles/* KINDS */.GW.get(kind)?.symbol;
    if (usual === undefined || (0,roles/* withoutNumber */.sg)(symbol) === usual || !(0,typos/* nearestName */.qb)(symbol, [usual], 2))
        return [];
    return [
        {
            message: `A rule of the kind "${kind}" is usually called "${usual}", not "${symbol}". Rename it.`,
            span: head,
        },
    ];
}
function invalidRanges({ ranges }) {
    return ranges.flatMap(({ text, span, mayBeAddress }) => {
        if ((0,meaning_ranges/* parseRange */.RC)(text))
            return [];
        if (!(0,external_node_net_.isIP)(text)) {
            const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
            return { message, span };
        }
        // OPA refuses a bare address when the rule runs. PlainID may not use OPA for this, so it is only a
        // warning.
        const message = `"${text}" is one address, not a CIDR range. Add /${(0,external_node_net_.isIP)(text) === 4 ? 32 : 128}.`;
        return mayBeAddress ? [] : { message, span, severity: 'warning' };
    });
}

;// CONCATENATED MODULE: ./src/validation/offline/checks.ts




const OFFLINE_CHECKS = {
    'rego-syntax': { severity: 'error' },
    'too-deep': { severity: 'error' },
    'too-large': { severity: 'error' },
    'unknown-function': { severity: 'warning' },
    'conflicting-rules': { severity: 'warning' },
    'metadata-yaml': { severity: 'error' },
    'metadata-indentation': { severity: 'error' },
    'metadata-tabs': { severity: 'warning' },
    'metadata-placement': { severity: 'warning' },
    'missing-field': { severity: 'warning' },
    'unknown-field': { severity: 'warning' },
    'repeated-field': { severity: 'warning' },
    'unknown-value': { severity: 'warning' },
    'field-type': { severity: 'error' },
    'json-envelope': { severity: 'error' },
    'header-missing': { severity: 'error', inPolicy: missingHeader },
    'no-ruleset': { severity: 'warning', inPolicy: missingRuleset },
    'size-limit': { severity: 'warning', inPolicy: tooManyBlocks },
    'unknown-application': {
        severity: 'warning',
        inPolicy: ({ parsed, templates }) => misspeltApplications(parsed.policy.header?.fields, templates),
    },
    'rule-metadata-missing': { severity: 'warning', inRule: missingMetadata },
    'rule-without-body': { severity: 'warning', inRule: missingBody },
    'kind-mismatch': { severity: 'warning', inRule: mismatchedKind },
    'invalid-cidr': { severity: 'error', inRule: invalidRanges },
    'cidr-host-bits': { severity: 'warning', inRule: meaning_ranges/* hostBitProblems */.KX },
    'unknown-template': { severity: 'error', inRule: unknownTemplates },
    'unknown-action': { severity: 'error', inRule: unknownActions },
    'type-mismatch': { severity: 'warning', inRule: mismatchedTypes },
    'unknown-attribute': { severity: 'error', inRule: unknownAttributes },
    'attribute-unavailable': { severity: 'warning', inRule: unavailableAttributes },
};

;// CONCATENATED MODULE: ./src/validation/offline/checker.ts











const CHECK_LIST = Object.entries(OFFLINE_CHECKS);
function offlineChecker(reader, templates, { mayLackTemplates = false } = {}) {
    const known = { templates, mayLackTemplates };
    return {
        check: (policy) => Promise.resolve({ checked: true, problems: withSeverities(checkOffline(policy, reader, known)) }),
    };
}
function* withSeverities(problems) {
    for (const { code, message, span, value, intended, severity = OFFLINE_CHECKS[code].severity } of problems) {
        // `value` and `intended` lead to a one-click fix, which is offered only for a name that is certainly
        // wrong.
        yield severity === 'error'
            ? { severity, code, message, span, value, intended }
            : { severity, code, message, span };
    }
}
function* checkOffline({ kind, rego, json }, reader, known) {
    if (json)
        yield* checkJson(json, rego === undefined, known.templates);
    if (rego === undefined)
        return;
    const parsed = reader.parse(rego);
    if (parsed instanceof tree/* RegoError */.EN) {
        yield problemAt(parsed.code, parsed.message, parsed.span);
        return;
    }
    const isForPlainId = parsed.policy.header?.fields !== undefined || (0,recognise/* isPlainIdRego */.nV)(rego);
    yield* checkLanguage(parsed.module, isForPlainId);
    const context = { parsed, isBuildingBlocks: kind === 'building-blocks', ...known };
    yield* checkMetadata(parsed, !context.isBuildingBlocks);
    for (const [code, { inPolicy }] of CHECK_LIST) {
        if (inPolicy)
            for (const problem of inPolicy(context))
                yield { code, ...problem };
    }
    for (const rule of parsed.policy.rules) {
        for (const [code, { inRule }] of CHECK_LIST) {
            if (inRule)
                for (const problem of inRule(rule, context))
                    yield { code, ...problem };
        }
    }
}
/** Checks the envelope of a JSON policy, and also the fields of the policy if it is native. */
function* checkJson({ text, envelope }, isNative, templates) {
    const tooLarge = (0,json_tree/* checkJsonSize */.Ce)(text);
    if (tooLarge) {
        yield problemAt(tooLarge.code, tooLarge.message, tooLarge.span);
        return;
    }
    const tree = (0,json_tree/* parseJsonTree */.U0)(text);
    if (!tree)
        throw new Error('a JSON policy that was loaded does not parse');
    const root = (0,json_tree/* valueOfJson */.ZK)(tree, text);
    const format = envelope ? (0,syntax_value/* memberValue */.AX)(root, 'format') : undefined;
    if (format && format.text !== format.text.toLowerCase()) {
        const message = `The envelope needs "format": "${format.text.toLowerCase()}", in lower case.`;
        // If the envelope holds Rego, a span is an offset in that Rego, and so cannot point at the format.
        yield problemAt('json-envelope', message, isNative ? format.span : { start: 0, end: 1 });
    }
    const policy = (envelope ? (0,syntax_value/* memberValue */.AX)(root, 'policy') : undefined) ?? root;
    if (!isNative)
        return;
    yield* checkFields(policy, NATIVE_POLICY_SCHEMA, 'the policy', policy.span);
    for (const problem of misspeltApplications(policy, templates)) {
        yield { code: 'unknown-application', ...problem };
    }
}


/***/ })

};
