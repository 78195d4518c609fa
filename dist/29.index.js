export const id = 29;
export const ids = [29];
export const modules = {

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

// EXTERNAL MODULE: ./src/offline/check-policy.ts
var check_policy = __webpack_require__(5714);
// EXTERNAL MODULE: ./src/offline/checks.ts + 2 modules
var checks = __webpack_require__(7995);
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
        yield* checkJson(json, rego === undefined, templates);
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
function* checkJson({ text, envelope }, isNative, templates) {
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
    if (!isNative)
        return;
    yield* checkFields(policy, NATIVE, 'the policy', policy.span);
    for (const flaw of (0,check_policy/* misspeltApplications */.ZS)(policy, templates))
        yield { code: 'unknown-application', ...flaw };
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
