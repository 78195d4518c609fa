export const id = 29;
export const ids = [29];
export const modules = {

/***/ 9858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WY: () => (/* binding */ HEADER_FIELDS),
/* harmony export */   tq: () => (/* binding */ RULE_FIELDS),
/* harmony export */   yS: () => (/* binding */ POLICY_USES)
/* harmony export */ });
// The fields that PlainID's documentation and exported policies show.
/** What an export says where the policy says nothing. */
const POLICY_USES = { rego: 'DYNAMIC_AUTHORIZATION_SERVICE', native: 'SAAS_APPLICATIONS' };
const HEADER_FIELDS = [
    'policyId',
    'name',
    'accessType',
    'description',
    'policyUse',
    'sourceEnvironmentId',
    'customAttributes',
    'applications',
];
const RULE_FIELDS = ['kind', 'name', 'id', 'description'];


/***/ }),

/***/ 4026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zo: () => (/* binding */ isOperator),
/* harmony export */   tk: () => (/* binding */ compares),
/* harmony export */   we: () => (/* binding */ OPERATORS)
/* harmony export */ });
// Every operator that is understood. After a new row, the compiler points out what else the operator needs.
const OPERATORS = {
    '==': { compares: 'equality', mirrored: '==', words: ['is', 'is not'] },
    '!=': { compares: 'equality', mirrored: '!=', words: ['is not', 'is'] },
    in: { compares: 'equality', words: ['is', 'is not'] },
    '<': { compares: 'numbers', mirrored: '>', words: ['is below', 'is not below'], holds: (a, b) => a < b },
    '<=': { compares: 'numbers', mirrored: '>=', words: ['is at most', 'is above'], holds: (a, b) => a <= b },
    '>': { compares: 'numbers', mirrored: '<', words: ['is above', 'is not above'], holds: (a, b) => a > b },
    '>=': { compares: 'numbers', mirrored: '<=', words: ['is at least', 'is below'], holds: (a, b) => a >= b },
    startswith: {
        compares: 'texts',
        words: ['starts with', 'does not start with'],
        holds: (a, b) => a.startsWith(b),
    },
    endswith: { compares: 'texts', words: ['ends with', 'does not end with'], holds: (a, b) => a.endsWith(b) },
    contains: { compares: 'texts', words: ['contains', 'does not contain'], holds: (a, b) => a.includes(b) },
    /** `value in attribute` */
    has: { compares: 'lists', words: ['includes', 'does not include'] },
    /** `net.cidr_contains` */
    within: { compares: 'addresses', words: ['is in', 'is not in'] },
};
const isOperator = (name) => Object.hasOwn(OPERATORS, name);
function compares(name, kind) {
    return isOperator(name) && OPERATORS[name].compares === kind;
}


/***/ }),

/***/ 453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B7: () => (/* binding */ titleOfTemplates),
/* harmony export */   Fl: () => (/* binding */ isTemplate),
/* harmony export */   LQ: () => (/* binding */ keyOfRule),
/* harmony export */   Sb: () => (/* binding */ withoutActions),
/* harmony export */   Td: () => (/* binding */ attributesOf),
/* harmony export */   kB: () => (/* binding */ keyOfLines),
/* harmony export */   oj: () => (/* binding */ valuesAllowedBy),
/* harmony export */   r3: () => (/* binding */ templatesOf),
/* harmony export */   y2: () => (/* binding */ isAboutAction)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
// What a policy says, with its variables resolved. The offline checks, the plan and the access review all read this.


const isTemplate = ({ subject, name }) => name === 'template' && (subject === 'identity' || subject === 'asset');
const attributesOf = ({ attribute, other }) => other ? [attribute, other] : [attribute];
/** The values that a line limits an attribute to, if it is a plain `==` or `in`. */
function valuesAllowedBy(line) {
    const limits = line.type === 'comparison' &&
        !line.negated &&
        !line.other &&
        (line.operator === '==' || line.operator === 'in');
    return limits ? line.values : undefined;
}
/** The templates that a rule names for its identity or its asset. */
function templatesOf({ lines }, subject) {
    const names = lines.flatMap((line) => line.type === 'comparison' && line.attribute.subject === subject && isTemplate(line.attribute)
        ? (valuesAllowedBy(line) ?? [])
        : []);
    return [...new Set(names.map(({ value }) => String(value)))];
}
/** Those templates, as a message speaks of them. */
function titleOfTemplates(subject, names) {
    return names.length > 0
        ? `the template ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(names.map((id) => `"${id}"`))}`
        : `any ${subject} template`;
}
const keyOfLines = (lines) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFromSet */ .Y7)(lines.map(({ key }) => key));
/** Equal for two rules that say the same, whatever their names and the order of their lines. */
function keyOfRule({ kind, symbol, lines }) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .keyFrom */ .S)([kind ?? '', symbol, keyOfLines(lines)]);
}
const isAboutAction = (line) => line.type === 'comparison' && line.attribute.subject === 'action';
function withoutActions(rule) {
    return { ...rule, lines: rule.lines.filter((line) => !isAboutAction(line)) };
}


/***/ }),

/***/ 421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ IPV6_START),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   Q9: () => (/* binding */ hostBitsIn),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   c6: () => (/* binding */ LAST_ADDRESS),
/* harmony export */   or: () => (/* binding */ parseAddress)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);

const IPV6_START = 1n << 32n;
const LAST_ADDRESS = IPV6_START + (1n << 128n) - 1n;
function parseAddress(text) {
    const family = text.includes('%') ? 0 : (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text);
    if (family === 4)
        return text.split('.').reduce((sum, part) => (sum << 8n) + BigInt(part), 0n);
    if (family !== 6)
        return undefined;
    // A URL writes every address in groups of hex digits, with at most one "::".
    const [head = [], tail = []] = hostOf(text)
        .split('::')
        .map((half) => half.split(':').filter(Boolean));
    const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
    return IPV6_START + groups.reduce((sum, group) => (sum << 16n) + BigInt(`0x${group}`), 0n);
}
const hostOf = (ipv6) => new URL(`http://[${ipv6}]`).hostname.slice(1, -1);
function formatAddress(address) {
    if (address < IPV6_START)
        return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 255n).join('.');
    return hostOf((address - IPV6_START)
        .toString(16)
        .padStart(32, '0')
        .replace(/.{4}(?!$)/g, '$&:'));
}
/** Host bits may be set, as in 10.0.0.1/19: deployed policies have them, and OPA drops them. */
function parseRange(text) {
    const [, written = '', bits] = /^([^/]+)\/(\d{1,3})$/.exec(text) ?? [];
    const address = parseAddress(written);
    if (address === undefined)
        return undefined;
    const [start, width] = address < IPV6_START ? [0n, 32] : [IPV6_START, 128];
    if (Number(bits) > width)
        return undefined;
    const hostMask = (1n << BigInt(width - Number(bits))) - 1n;
    const first = start + ((address - start) & ~hostMask);
    return { first, last: first + hostMask, hasHostBits: first !== address };
}
/** For each range of a rule that has host bits set, what it really covers. */
function hostBitsIn({ ranges }) {
    return ranges.flatMap(({ text, span }) => {
        const range = parseRange(text);
        if (!range?.hasHostBits)
            return [];
        const first = formatAddress(range.first);
        const message = `"${text}" has host bits set, so it really covers ${first} to ${formatAddress(range.last)}. If that is meant, write ${first}/${text.split('/')[1] ?? ''}; if not, correct the prefix length.`;
        return { message, span };
    });
}


/***/ }),

/***/ 122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EI: () => (/* binding */ kindOfSymbol),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   I9: () => (/* binding */ subjectsByPlace),
/* harmony export */   Z6: () => (/* binding */ subjectsOf),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   wg: () => (/* binding */ roleOfKind)
/* harmony export */ });
const KINDS = new Map([
    ['DynamicGroup', { role: 'group', symbol: 'dynamic_group' }],
    ['Ruleset', { role: 'ruleset', symbol: 'ruleset' }],
    ['Action', { role: 'actions', symbol: 'action' }],
    ['Condition IP', { role: 'condition', symbol: 'condition_ip' }],
]);
/** PlainID has several kinds of condition, and publishes the spelling of one. */
function roleOfKind(kind) {
    return kind.startsWith('Condition') ? 'condition' : KINDS.get(kind)?.role;
}
function kindOfSymbol(symbol) {
    for (const [kind, usual] of KINDS)
        if (usual.symbol === symbol)
            return kind;
    return /^condition(_|$)/.test(symbol) ? `Condition ${symbol.slice('condition_'.length)}`.trim() : undefined;
}
function roleOf(symbol, kind) {
    const bySymbol = roleOfKind(kindOfSymbol(symbol) ?? '');
    if (kind === undefined)
        return bySymbol;
    return bySymbol === undefined || bySymbol === roleOfKind(kind) ? roleOfKind(kind) : undefined;
}
const BY_NAME = new Map([
    ['identity', 'identity'],
    ['asset', 'asset'],
    ['action', 'action'],
    ['requestparams', 'requestParams'],
    ['request', 'requestParams'],
    ['params', 'requestParams'],
    ['env', 'env'],
]);
const SOLE_ARGUMENTS = new Map([
    ['dynamic_group', ['identity']],
    ['action', ['asset']],
    ['condition_ip', ['env']],
]);
/** What a place among the arguments stands for. A ruleset of two or three leaves its later places open. */
function subjectsByPlace(symbol, count) {
    if (symbol === 'ruleset')
        return count === 4 ? ['asset', 'identity', 'requestParams', 'action'] : ['asset'];
    return SOLE_ARGUMENTS.get(symbol) ?? [];
}
/** Each argument's subject: by its usual name, or else by its place, unless another has taken that. */
function subjectsOf(symbol, parameters, hasTemplate) {
    const named = parameters.map(({ text }) => BY_NAME.get(text.replaceAll('_', '').toLowerCase()));
    const byPlace = subjectsByPlace(symbol, parameters.length);
    return parameters.map(({ type, text }, index) => {
        if (type !== 'var' || text === '_')
            return undefined;
        if (named[index])
            return named.indexOf(named[index]) === index ? named[index] : undefined;
        const subject = byPlace[index] ?? (symbol === 'ruleset' && index === 1 && hasTemplate(text) ? 'identity' : undefined);
        return named.includes(subject) ? undefined : subject;
    });
}


/***/ }),

/***/ 3029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  offlineChecker: () => (/* binding */ offlineChecker)
});

// EXTERNAL MODULE: ./src/policies/signs.ts
var signs = __webpack_require__(3524);
// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8866);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(3014);
// EXTERNAL MODULE: ./src/syntax/rego/built-ins.ts
var built_ins = __webpack_require__(2646);
// EXTERNAL MODULE: ./src/syntax/rego/cursor.ts
var cursor = __webpack_require__(537);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/syntax/rego/scope.ts
var scope = __webpack_require__(7303);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(5599);
;// CONCATENATED MODULE: ./src/syntax/rego/names.ts
// Variables without a value, and functions that do not exist. Only a file that stands alone can be judged so.





const ALWAYS_BOUND = ['input', 'data'];
const CONSTANTS = ['true', 'false', 'null'];
/** Offering the nearest of more names than this would take long, and help little. */
const MOST_OFFERED = 200;
class VariableCheck {
    module;
    imported;
    problems = [];
    outputs = new Set();
    constructor(module) {
        this.module = module;
        this.imported = new Set([...ALWAYS_BOUND, ...module.imports.flatMap((one) => (0,tree/* importedName */._L)(one) ?? [])]);
    }
    inRule({ children: [head, ...parts] }) {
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
            this.inScope(results, bound);
        for (const body of bodies)
            this.inScope([body, ...results], bound);
        for (const { type, children } of parts)
            if (type === 'else')
                this.inScope(children, bound);
        return this.problems;
    }
    inScope(nodes, outer, declared = []) {
        const bound = new Set(outer);
        for (const output of nodes.reduce((outputs, node) => (0,scope/* outputsOf */.Yz)(node, outputs), [...declared])) {
            bound.add(output.text);
            if (output.text === '_')
                this.outputs.add(output);
        }
        for (const node of nodes) {
            if (node.type === 'body')
                this.inBody(node, bound, outer);
            else
                this.inNode(node, bound, false);
        }
    }
    /** Conditions may stand in any order, but none may use a variable above its declaration. */
    inBody({ children }, bound, outer) {
        for (const { text } of children.flatMap(scope/* declaredBy */.Ol))
            if (!outer.has(text))
                bound.delete(text);
        for (const literal of children) {
            for (const { text } of (0,scope/* declaredBy */.Ol)(literal))
                bound.add(text);
            this.inNode(literal, bound, false);
        }
    }
    inNode(node, bound, negated) {
        const { type, text, children } = node;
        if (type === 'var') {
            const hasValue = text === '_' ? negated || this.outputs.has(node) : bound.has(text) || this.isGlobal(text);
            if (!hasValue)
                this.problems.push(this.unbound(node, bound));
        }
        else if ((0,scope/* isClosure */.IM)(node)) {
            this.inScope(children, bound, (0,scope/* declaredIn */.eI)(node));
        }
        else if (type === 'with') {
            // What is replaced, and what replaces it, may be a function's name.
            this.inNode(children[0] ?? node, bound, negated);
        }
        else if (type !== 'some' || text === 'in') {
            const isCall = type === 'ref' && this.checkCall(node);
            for (const child of isCall ? children.slice(1) : children) {
                this.inNode(child, bound, negated || type === 'not');
            }
        }
    }
    isGlobal(name) {
        return this.imported.has(name) || this.module.ruleNames.has(name);
    }
    unbound(node, bound) {
        const { ruleNames } = this.module;
        const known = bound.size + ruleNames.size > MOST_OFFERED
            ? []
            : [...bound, ...this.imported, ...ruleNames, ...CONSTANTS];
        const intended = node.text.length > 2 ? (0,typos/* nearest */.pA)(node.text, known) : undefined;
        const advice = intended === undefined
            ? 'If it is text, put it in double quotes; if it is an argument, add it to the rule.'
            : `Did you mean "${intended}"?`;
        const problem = (0,tree/* syntaxError */.Ip)(`The variable "${node.text}" never gets a value. ${advice}`, node);
        return intended !== undefined && (0,typos/* isSlipFor */.kq)(node.text, intended)
            ? { ...problem, value: node.text, intended }
            : problem;
    }
    /** @returns whether this reference calls a function, so that its head is no variable */
    checkCall(node) {
        const at = node.children.findIndex(({ type }) => type === 'arguments');
        const call = node.children[at];
        const last = node.children[at - 1];
        if (!call || !last || (0,tree/* rootName */.SX)(node) === '')
            return false;
        const name = (0,tree/* dottedName */._P)({ ...node, children: node.children.slice(0, at) });
        const span = { start: node.start, end: last.end };
        if (this.isGlobal((0,tree/* rootName */.SX)(node)))
            return true;
        if (built_ins/* BUILT_INS */.O.has(name)) {
            const wanted = built_ins/* BUILT_INS */.O.get(name);
            const given = call.children.length;
            if (wanted !== undefined && given !== wanted && given !== wanted + 1) {
                this.problems.push((0,tree/* syntaxError */.Ip)(`${name} takes ${(0,words/* counted */.hS)(wanted, 'argument')}, not ${given}.`, span));
            }
            return true;
        }
        const own = this.module.ruleNames.size > MOST_OFFERED ? [] : this.module.ruleNames;
        const intended = (0,typos/* nearest */.pA)(name, [...built_ins/* BUILT_INS */.O.keys(), ...own], 2);
        // PlainID publishes no list of its functions, so only a near miss of a known one is certain.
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
// What OPA's compiler refuses in text that parses.






const SYNTAX_IMPORTS = [
    'rego.v1',
    'future.keywords',
    ...[...cursor/* V1_KEYWORDS */.R, 'not', 'and', 'or'].map((word) => `future.keywords.${word}`),
];
const MOST_FUNCTIONS_COMPARED = 1000;
/** @param standsAlone no other file of the package can define a name, as with a PlainID policy */
function* checkLanguage(module, standsAlone) {
    yield* checkImports(module, standsAlone);
    yield* checkVersion(module);
    const names = standsAlone ? new VariableCheck(module) : undefined;
    const arities = new Map();
    for (const statement of module.statements) {
        if (statement.type === 'package')
            yield* checkPath(statement.children[0], 'A package');
        if (statement.type !== 'rule')
            continue;
        const problems = checkRule(statement);
        yield* problems.length > 0 || !names ? problems : names.inRule(statement);
        if (standsAlone)
            yield* checkArity(statement, arities);
    }
}
function checkPath(path, what) {
    const odd = path?.children.slice(1).find(({ type }) => type !== 'string');
    return odd ? [(0,tree/* syntaxError */.Ip)(`${what} is named by words and dots alone.`, odd)] : [];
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
            const intended = (0,typos/* nearest */.pA)(name, SYNTAX_IMPORTS, 4);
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
    if (importsV1) {
        return [(0,tree/* syntaxError */.Ip)(`With "import rego.v1", ${olderSyntax.rule}. Add it.`, olderSyntax.span)];
    }
    const importsIf = imports.some(({ children: [path] }) => /^future\.keywords(\.if)?$/.test((0,tree/* dottedName */._P)(path)));
    if (!usesIf || importsIf)
        return [];
    const message = `This mixes two versions of Rego: another rule has "if", and in that version ${olderSyntax.rule}. Add it, or import future.keywords.`;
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
/** Types are not checked in general. A text or a list in a sum, as where a comma was mistyped, is certain. */
function checkOperands({ text, children }, problems) {
    const odd = /^[-+*/%|&]/.test(text) && children.find(({ type }) => type === 'string' || type === 'array');
    if (odd) {
        problems.push((0,tree/* syntaxError */.Ip)(`"${text.charAt(0)}" does not work on ${odd.type === 'string' ? 'text' : 'a list'}. Check the operator.`, odd));
    }
}
function checkArity({ children: [head] }, arities) {
    const count = (0,tree/* argumentsOf */.aX)(head).length;
    if (!head || count === 0 || arities.size > MOST_FUNCTIONS_COMPARED)
        return [];
    const name = (0,tree/* dottedName */._P)(head);
    const first = arities.get(name) ?? count;
    arities.set(name, first);
    if (first === count)
        return [];
    // PlainID's own samples give a ruleset two, three or four, so it may not mind.
    const message = `"${name}" has ${count} arguments here and ${first} above, which OPA refuses and PlainID may. Give both the same.`;
    return [{ code: 'conflicting-rules', message, span: { start: head.start, end: head.end } }];
}

// EXTERNAL MODULE: ./src/syntax/value.ts
var syntax_value = __webpack_require__(6846);
// EXTERNAL MODULE: ./src/meaning/header.ts
var header = __webpack_require__(9858);
// EXTERNAL MODULE: ./src/syntax/metadata-text.ts
var metadata_text = __webpack_require__(6360);
// EXTERNAL MODULE: ./src/offline/problems.ts
var problems = __webpack_require__(6163);
;// CONCATENATED MODULE: ./src/offline/fields.ts


const TYPE_WORDS = {
    string: 'text',
    scalar: 'text',
    array: 'a list',
    object: 'an object of named fields',
    any: '',
};
/** @param title what to call the object @param at where to report what it lacks */
function* checkFields(object, shape, title, at) {
    if (object.type === 'alias')
        return;
    if (object.type !== 'object') {
        yield (0,problems/* problemAt */.l)('field-type', `Expected ${title} to be ${TYPE_WORDS.object}.`, at);
        return;
    }
    const seen = new Set();
    for (const { key, keySpan, value } of object.members) {
        const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
        if (seen.has(key)) {
            yield (0,problems/* problemAt */.l)('repeated-field', `"${key}" is given twice in ${title}. Keep one.`, keySpan);
        }
        else if (field) {
            yield* checkField(key, value, field);
        }
        else {
            const statement = `"${key}" is not a known field of ${title}.`;
            yield { code: 'unknown-field', ...(0,problems/* unknownName */.U)(statement, key, keySpan, Object.keys(shape)) };
        }
        seen.add(key);
    }
    for (const key in shape) {
        if (shape[key]?.usual && isBlank((0,syntax_value/* member */.Dc)(object, key))) {
            yield (0,problems/* problemAt */.l)('missing-field', `There is no "${key}" in ${title}, and PlainID probably needs one. Add it.`, at);
        }
    }
}
function isBlank(value) {
    return (value === undefined || value.type === 'null' || (value.type === 'string' && value.text.trim() === ''));
}
function* checkField(key, value, { type, values, accepts, longest, of }) {
    const { text, span } = value;
    if (value.type === 'null' || value.type === 'alias')
        return;
    const fits = type === 'any' ||
        (type === 'scalar' ? value.type !== 'array' && value.type !== 'object' : value.type === type);
    if (!fits) {
        yield (0,problems/* problemAt */.l)('field-type', `Expected "${key}" to be ${TYPE_WORDS[type]}.`, span);
    }
    else if (values && !isBlank(value) && !values.includes(text) && !accepts?.(text)) {
        yield { code: 'unknown-value', ...(0,problems/* unknownName */.U)(`"${text}" is not a known ${key}.`, text, span, values) };
    }
    else if (longest !== undefined && text.length > longest && [...text].length > longest) {
        yield (0,problems/* problemAt */.l)('size-limit', `This ${key} has ${[...text].length} characters, and PlainID's published limit is ${longest}. Shorten it.`, span);
    }
    else if (of && type === 'object') {
        yield* checkFields(value, of, `"${key}"`, span);
    }
    else if (of) {
        for (const item of value.items)
            yield* checkFields(item, of, `an entry of "${key}"`, item.span);
    }
}

// EXTERNAL MODULE: ./src/meaning/roles.ts
var roles = __webpack_require__(122);
;// CONCATENATED MODULE: ./src/offline/shapes.ts



const USES = Object.values(header/* POLICY_USES */.yS);
function policyFields(text) {
    return {
        policyId: { type: text, usual: true, longest: 128 },
        name: { type: text, usual: true, longest: 100 },
        accessType: { type: text, usual: true, values: ['Allow', 'Restrict'] },
        description: { type: text },
        policyUse: { type: text, values: USES, accepts: (value) => (0,typos/* nearest */.pA)(value, USES, 4) === undefined },
        sourceEnvironmentId: { type: text },
        customAttributes: { type: 'any' },
    };
}
const HEADER = { ...policyFields('scalar'), applications: { type: 'any' } };
const RULE = {
    kind: {
        type: 'scalar',
        usual: true,
        values: [...roles/* KINDS */.GW.keys()],
        accepts: (kind) => (0,roles/* roleOfKind */.wg)(kind) !== undefined,
    },
    name: { type: 'scalar', usual: true },
    id: { type: 'scalar' },
    description: { type: 'scalar' },
};
/** The older Action kind only lists actions, and is not a named building block. */
const ACTION_RULE = { ...RULE, name: { type: 'scalar' } };
const NATIVE = {
    ...policyFields('string'),
    applications: {
        type: 'array',
        usual: true,
        of: {
            applicationId: { type: 'string', usual: true },
            attributes: { type: 'object' },
            nativeCode: {
                type: 'object',
                of: { language: { type: 'string', usual: true }, code: { type: 'string', usual: true } },
            },
        },
    },
};

;// CONCATENATED MODULE: ./src/offline/check-metadata.ts






const PLAINID_FIELDS = [...header/* HEADER_FIELDS */.WY, ...header/* RULE_FIELDS */.tq];
function* checkMetadata({ policy: { header }, module, metadata }, needsHeader) {
    let flattened = false;
    let previous;
    for (const block of metadata) {
        const { problem, fields, span } = block;
        if ((0,metadata_text/* isCutShortByOpa */.IX)(block, module.source)) {
            const message = 'This METADATA is indented, and OPA stops reading at the first indented "#". Start each line with "#".';
            yield (0,problems/* problemAt */.l)('metadata-placement', message, span);
            if (problem)
                continue;
        }
        if (problem) {
            // One bad copy flattens every block, and one finding says so.
            if (problem.code !== 'metadata-indentation' || !flattened) {
                yield (0,problems/* problemAt */.l)(problem.code, problem.message, problem.span);
            }
            flattened ||= problem.code === 'metadata-indentation';
            continue;
        }
        const isHeader = block === header || (0,syntax_value/* member */.Dc)(fields, 'policyId') !== undefined;
        const misplaced = misplacement(block, isHeader, previous, header);
        if (misplaced !== undefined)
            yield (0,problems/* problemAt */.l)('metadata-placement', misplaced, span);
        yield* checkWayDown(block.value);
        if (fields && !isHeader) {
            yield* checkFields(fields, (0,syntax_value/* member */.Dc)(fields, 'kind')?.text === 'Action' ? ACTION_RULE : RULE, "this rule's METADATA", span);
        }
        else if (fields && needsHeader) {
            yield* checkFields(fields, HEADER, 'the policy header', span);
        }
        previous = block;
    }
}
/** Why OPA, and so perhaps PlainID, would not read a block as we do. */
function misplacement(block, isHeader, previous, header) {
    const { subject, fields, value } = block;
    if (value?.type !== 'object') {
        return 'OPA takes a comment that starts with METADATA for YAML with named fields, and this has none. Reword it.';
    }
    const scopeOf = (one) => (0,syntax_value/* member */.Dc)(one.value, 'scope')?.text;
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
/** On the way down to `plainid`: keys that are repeated, and fields that stand beside it instead of under it. */
function* checkWayDown(top) {
    for (const [level, wanted] of [
        [top, 'custom'],
        [(0,syntax_value/* member */.Dc)(top, 'custom'), 'plainid'],
    ]) {
        if (!level || level.members.length < 2)
            continue;
        const [, repeat] = level.members.filter(({ key }) => key === wanted);
        if (repeat) {
            yield (0,problems/* problemAt */.l)('repeated-field', `"${wanted}" is given twice, and only one of them is read. Merge them.`, repeat.keySpan);
        }
        if (!(0,syntax_value/* member */.Dc)((0,syntax_value/* member */.Dc)(top, 'custom'), 'plainid'))
            continue;
        for (const { key, keySpan } of level.members) {
            // OPA has a description of its own at the top.
            if (!PLAINID_FIELDS.includes(key) || (level === top && key === 'description'))
                continue;
            yield (0,problems/* problemAt */.l)('metadata-placement', `"${key}" stands outside "plainid:", where PlainID does not read it. Indent it under "plainid:".`, keySpan);
        }
    }
}

// EXTERNAL MODULE: ./src/offline/checks.ts + 3 modules
var checks = __webpack_require__(6767);
;// CONCATENATED MODULE: ./src/offline/checker.ts










const CHECK_LIST = Object.entries(checks/* OFFLINE_CHECKS */.Q);
function offlineChecker(reader, templates) {
    return {
        check: (policy) => Promise.resolve({ checked: true, problems: graded(checkOffline(policy, reader, templates)) }),
    };
}
function* graded(problems) {
    for (const { code, message, span, value, intended, severity = checks/* OFFLINE_CHECKS */.Q[code].severity } of problems) {
        // Only a name that is certainly wrong gets a one-click fix.
        yield severity === 'error'
            ? { severity, code, message, span, value, intended }
            : { severity, code, message, span };
    }
}
function* checkOffline({ kind, rego, json }, reader, templates) {
    if (json)
        yield* checkJson(json, rego === undefined);
    if (rego === undefined)
        return;
    const parsed = reader.parse(rego);
    if (parsed instanceof tree/* RegoError */.EN) {
        yield (0,problems/* problemAt */.l)(parsed.code, parsed.message, parsed.span);
        return;
    }
    yield* checkLanguage(parsed.module, parsed.policy.header?.fields !== undefined || (0,signs/* isPlainIdRego */.nV)(rego));
    const context = { parsed, isBlocks: kind === 'building-blocks', templates };
    yield* checkMetadata(parsed, !context.isBlocks);
    for (const [code, { inPolicy }] of CHECK_LIST) {
        if (inPolicy)
            for (const flaw of inPolicy(context))
                yield { code, ...flaw };
    }
    for (const rule of parsed.policy.rules) {
        for (const [code, { inRule }] of CHECK_LIST) {
            if (inRule)
                for (const flaw of inRule(rule, context))
                    yield { code, ...flaw };
        }
    }
}
function* checkJson({ text, envelope }, isNative) {
    const tree = (0,json_tree/* jsonTree */.tp)(text);
    if (!tree)
        throw new Error('a JSON policy that was loaded does not parse');
    const root = (0,json_tree/* valueOfJson */.ZK)(tree, text);
    const format = envelope ? (0,syntax_value/* member */.Dc)(root, 'format') : undefined;
    if (format && format.text !== format.text.toLowerCase()) {
        const message = `The envelope needs "format": "${format.text.toLowerCase()}", in lower case.`;
        // Positions count in the Rego where there is any.
        yield (0,problems/* problemAt */.l)('json-envelope', message, isNative ? format.span : { start: 0, end: 1 });
    }
    const policy = (envelope ? (0,syntax_value/* member */.Dc)(root, 'policy') : undefined) ?? root;
    if (isNative)
        yield* checkFields(policy, NATIVE, 'the policy', policy.span);
}


/***/ }),

/***/ 6767:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ OFFLINE_CHECKS)
});

// EXTERNAL MODULE: ./src/meaning/ranges.ts
var meaning_ranges = __webpack_require__(421);
// EXTERNAL MODULE: ./src/meaning/operators.ts
var operators = __webpack_require__(4026);
// EXTERNAL MODULE: ./src/meaning/policy.ts
var policy = __webpack_require__(453);
// EXTERNAL MODULE: ./src/offline/problems.ts
var problems = __webpack_require__(6163);
;// CONCATENATED MODULE: ./src/offline/check-names.ts
// Resolves the templates, attributes and actions that one rule names.



const isOwner = (subject) => subject === 'identity' || subject === 'asset';
const templateIn = (rule, owner, { templates }) => templates?.named(owner, (0,policy/* templatesOf */.r3)(rule, owner));
const titleIn = (rule, owner) => (0,policy/* titleOfTemplates */.B7)(owner, (0,policy/* templatesOf */.r3)(rule, owner));
function definitionOf({ subject, name }, rule, context) {
    return isOwner(subject) ? templateIn(rule, subject, context)?.attributes.get(name) : undefined;
}
/** Before `action.id`, rules compared `asset.action`. */
function isAction(attribute, rule, context) {
    const { subject, name } = attribute;
    if (subject === 'action')
        return name === 'id';
    return subject === 'asset' && name === 'action' && !definitionOf(attribute, rule, context);
}
/** The texts that a rule tests an attribute for equality with. */
function* namesIn({ comparisons }) {
    for (const { attribute, operator, values } of comparisons) {
        for (const { value, span } of (0,operators/* compares */.tk)(operator, 'equality') ? values : []) {
            if (typeof value === 'string')
                yield { attribute, name: value, span };
        }
    }
}
function* unknownTemplates(rule, { templates }) {
    if (!templates)
        return;
    for (const { attribute, name, span } of namesIn(rule)) {
        const { subject } = attribute;
        if (!isOwner(subject) || !(0,policy/* isTemplate */.Fl)(attribute) || templates[subject].has(name))
            continue;
        yield (0,problems/* unknownName */.U)(`The template "${name}" is not among the ${subject} templates.`, name, span, templates[subject].keys());
    }
}
function* unknownActions(rule, context) {
    const actions = templateIn(rule, 'asset', context)?.actions;
    if (!actions)
        return;
    for (const { attribute, name, span } of namesIn(rule)) {
        if (actions.has(name) || !isAction(attribute, rule, context))
            continue;
        yield (0,problems/* unknownName */.U)(`The action "${name}" is not in ${titleIn(rule, 'asset')}.`, name, span, actions);
    }
}
/** The attributes that a template should define, each with that template. */
function* definedAttributes(rule, context) {
    if (!context.templates)
        return;
    const templates = {
        identity: templateIn(rule, 'identity', context),
        asset: templateIn(rule, 'asset', context),
    };
    for (const attribute of rule.attributes) {
        const { subject, name } = attribute;
        if (!isOwner(subject) || (0,policy/* isTemplate */.Fl)(attribute) || isAction(attribute, rule, context))
            continue;
        // Every asset has a path, and deployed policies use it, whatever its template says.
        if (templates[subject] && !(subject === 'asset' && name === 'path')) {
            yield [attribute, subject, templates[subject]];
        }
    }
}
function* unknownAttributes(rule, context) {
    for (const [{ name, span }, owner, { attributes }] of definedAttributes(rule, context)) {
        if (attributes.has(name))
            continue;
        yield (0,problems/* unknownName */.U)(`The attribute "${name}" is not in ${titleIn(rule, owner)}.`, name, span, attributes.keys());
    }
}
function* unavailableAttributes(rule, context) {
    for (const [{ name, span }, owner, { attributes }] of definedAttributes(rule, context)) {
        if (attributes.get(name)?.isAvailable !== false)
            continue;
        const message = `The attribute "${name}" is not available for policies in ${titleIn(rule, owner)}. Switch that on in PlainID, and export the template again.`;
        yield { message, span };
    }
}
function* mismatchedTypes(rule, context) {
    if (!context.templates)
        return;
    for (const { attribute, operator, other, values, span } of rule.comparisons) {
        const own = definitionOf(attribute, rule, context);
        const others = other && definitionOf(other, rule, context);
        if (other && own && others && own.isNumeric !== others.isNumeric) {
            const [numeric, text] = own.isNumeric ? [attribute, other] : [other, attribute];
            yield {
                message: `"${numeric.name}" is NUMERIC, but is compared with "${text.name}", which is text. Check both names.`,
                span,
            };
        }
        const text = own?.isNumeric && operator !== 'within' && values.find(({ value }) => typeof value === 'string');
        if (text) {
            const message = `"${attribute.name}" is NUMERIC, but is compared with text. Compare it with a number, without quotes.`;
            yield { message, span: text.span };
        }
    }
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/offline/check-policy.ts

const MOST_BLOCKS_IN_AN_IMPORT = 50;
function missingHeader({ parsed: { policy, module }, isBlocks }) {
    if (isBlocks || policy.header)
        return [];
    const [{ start, end } = { start: 0, end: 0 }] = module.statements;
    const message = 'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
    return [{ message, span: { start, end } }];
}
function missingRuleset({ parsed: { policy }, isBlocks }) {
    if (isBlocks || !policy.header)
        return [];
    for (const { role, symbol } of policy.rules)
        if (role === 'ruleset' || symbol === 'ruleset')
            return [];
    const message = 'This policy has no ruleset, and PlainID needs at least one. Say which assets it is about.';
    return [{ message, span: policy.header.span }];
}
function tooManyBlocks({ parsed: { policy } }) {
    const blocks = new Set();
    for (const { kind = '', name, head } of policy.rules) {
        if (name !== undefined && blocks.add((0,collections/* keyFrom */.S)([kind, name])).size > MOST_BLOCKS_IN_AN_IMPORT) {
            const message = `One import takes ${MOST_BLOCKS_IN_AN_IMPORT} building blocks, by PlainID's published limit, and this is one more. Split the file.`;
            return [{ message, span: head }];
        }
    }
    return [];
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(3014);
// EXTERNAL MODULE: ./src/meaning/roles.ts
var roles = __webpack_require__(122);
// EXTERNAL MODULE: ./src/syntax/value.ts
var value = __webpack_require__(6846);
;// CONCATENATED MODULE: ./src/offline/check-rules.ts





function missingMetadata({ symbol, head, metadata }, { parsed, isBlocks }) {
    // A policy without a header has been told so, which is enough.
    if (metadata || !(isBlocks || parsed.policy.header))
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
function mismatchedKind({ symbol, kind, role, head, metadata, hasBody }) {
    if (kind === undefined || (0,roles/* roleOfKind */.wg)(kind) === undefined || (role && !hasBody))
        return [];
    if (role === undefined) {
        const message = `The kind "${kind}" does not fit the rule "${symbol}". Did you mean "${(0,roles/* kindOfSymbol */.EI)(symbol) ?? ''}"?`;
        return [{ message, span: (0,value/* member */.Dc)(metadata?.fields, 'kind')?.span ?? head }];
    }
    const usual = roles/* KINDS */.GW.get(kind)?.symbol;
    if (usual === undefined || symbol === usual || !(0,typos/* nearest */.pA)(symbol, [usual], 2))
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
        // OPA refuses it when the rule runs, but PlainID may read the rule by its own means.
        const message = `"${text}" is one address, not a CIDR range. Add /${(0,external_node_net_.isIP)(text) === 4 ? 32 : 128}.`;
        return mayBeAddress ? [] : { message, span, severity: 'warning' };
    });
}

;// CONCATENATED MODULE: ./src/offline/checks.ts




const CHECKS = {
    'rego-syntax': { severity: 'error' },
    'too-deep': { severity: 'error' },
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
    'rule-metadata-missing': { severity: 'warning', inRule: missingMetadata },
    'rule-without-body': { severity: 'warning', inRule: missingBody },
    'kind-mismatch': { severity: 'warning', inRule: mismatchedKind },
    'invalid-cidr': { severity: 'error', inRule: invalidRanges },
    'cidr-host-bits': { severity: 'warning', inRule: meaning_ranges/* hostBitsIn */.Q9 },
    'unknown-template': { severity: 'error', inRule: unknownTemplates },
    'unknown-action': { severity: 'error', inRule: unknownActions },
    'type-mismatch': { severity: 'warning', inRule: mismatchedTypes },
    'unknown-attribute': { severity: 'error', inRule: unknownAttributes },
    'attribute-unavailable': { severity: 'warning', inRule: unavailableAttributes },
};
const OFFLINE_CHECKS = CHECKS;


/***/ }),

/***/ 6163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ unknownName),
/* harmony export */   l: () => (/* binding */ problemAt)
/* harmony export */ });
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3014);

function problemAt(code, message, span) {
    return { code, message, span };
}
/** A name that is not among the known ones, with the nearest of them. */
function unknownName(statement, name, span, known) {
    const { intended, advice } = (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_0__/* .adviceOn */ .ik)(name, known);
    return { message: statement + advice, span, value: name, intended };
}


/***/ }),

/***/ 8866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   R8: () => (/* binding */ syntaxProblem),
/* harmony export */   ZK: () => (/* binding */ valueOfJson),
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
function propertiesOf(node) {
    if (node?.type !== 'object')
        return [];
    return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) => keyNode && value ? [{ key: String(keyNode.value), keyNode, value }] : []);
}
/** The last member of that name, which is the one JSON parsers keep. */
function propertyOf(node, key) {
    return propertiesOf(node).findLast((member) => member.key === key)?.value;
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
function valueOfJson(node, source) {
    const spanOf = ({ offset, length }) => ({ start: offset, end: offset + length });
    const span = spanOf(node);
    const type = node.type === 'property' ? 'null' : node.type;
    const written = node.children ? '' : source.slice(span.start, span.end);
    return {
        type,
        span,
        text: type === 'string' ? String(node.value) : written,
        items: type === 'array' ? (node.children ?? []).map((item) => valueOfJson(item, source)) : [],
        members: propertiesOf(node).map(({ key, keyNode, value }) => ({
            key,
            keySpan: spanOf(keyNode),
            value: valueOfJson(value, source),
        })),
    };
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


/***/ }),

/***/ 5599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ RegoError),
/* harmony export */   Ip: () => (/* binding */ syntaxError),
/* harmony export */   SX: () => (/* binding */ rootName),
/* harmony export */   YR: () => (/* binding */ visit),
/* harmony export */   _L: () => (/* binding */ importedName),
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
/** "a" for `a`, `a.b[c]` and `a(b)`. */
function rootName(node) {
    const root = node?.type === 'ref' ? node.children[0] : node;
    return root?.type === 'var' ? root.text : '';
}
/** The name that an import brings in, if it brings one. */
function importedName({ children: [path, alias] }) {
    if (['rego', 'future'].includes(rootName(path)))
        return undefined;
    return (alias ?? path?.children.at(-1) ?? path)?.text;
}
function syntaxError(message, { start, end }) {
    return { code: 'rego-syntax', message, span: { start, end } };
}


/***/ })

};
