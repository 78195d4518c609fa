export const id = 799;
export const ids = [799];
export const modules = {

/***/ 3799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  loadTemplates: () => (/* reexport */ loadTemplates),
  offlineChecker: () => (/* binding */ offlineChecker)
});

// EXTERNAL MODULE: ./src/syntax/json-tree.ts
var json_tree = __webpack_require__(8866);
// EXTERNAL MODULE: ./src/syntax/metadata.ts
var metadata = __webpack_require__(410);
// EXTERNAL MODULE: ./src/syntax/rego/parse.ts + 5 modules
var parse = __webpack_require__(2853);
// EXTERNAL MODULE: ./src/syntax/rego/tree.ts
var tree = __webpack_require__(5599);
// EXTERNAL MODULE: ./src/syntax/value.ts
var value = __webpack_require__(6846);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./src/base/codes.ts
var codes = __webpack_require__(8539);
// EXTERNAL MODULE: ./src/base/typos.ts
var typos = __webpack_require__(3014);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/offline/problems.ts



function problemAt(code, message, { start, end }) {
    return { severity: codes/* OFFLINE_CODES */.lU[code], code, message, span: { start, end } };
}
/** A problem about a name that is not among the known ones, with the nearest of them. */
function unknownName(code, statement, name, span, known) {
    const intended = (0,typos/* nearest */.p)(name, known);
    const choices = known.length === 0 ? '' : ` Known: ${(0,words/* listed */.KE)(known, 8)}.`;
    const message = statement + (intended === undefined ? choices : ` Did you mean "${intended}"?`);
    // Only a name that is certainly wrong gets a one-click fix.
    return {
        ...problemAt(code, message, span),
        ...(codes/* OFFLINE_CODES */.lU[code] === 'error' ? { value: name, intended } : {}),
    };
}

;// CONCATENATED MODULE: ./src/offline/check-cidr.ts



/** Which leading arguments of a built-in are a range, or a range or single address. */
const ARGUMENTS = new Map([
    ['net.cidr_contains', ['range', 'either']],
    ['net.cidr_intersects', ['range', 'range']],
    ['net.cidr_expand', ['range']],
]);
function checkCidrs(rule) {
    const problems = [];
    (0,tree/* visit */.YR)(rule, (node) => {
        if (node.type !== 'ref' || node.children[0]?.text !== 'net')
            return;
        const given = (0,tree/* argumentsOf */.aX)(node);
        for (const [index, wanted] of (ARGUMENTS.get((0,tree/* dottedName */._P)(node)) ?? []).entries()) {
            const literal = given[index];
            if (literal?.type !== 'string' || isCidr(literal.text))
                continue;
            const { text } = literal;
            if (!(0,external_node_net_.isIP)(text)) {
                const message = `"${text}" is not a CIDR range. Write an address and a prefix length, as in 10.0.0.0/8 (up to /32) or 2001:db8::/32 (up to /128).`;
                problems.push(problemAt('invalid-cidr', message, literal));
            }
            else if (wanted === 'range') {
                // OPA refuses it when the rule runs, but PlainID may read the rule by its own means.
                const message = `"${text}" is one address, not a CIDR range. Add /${(0,external_node_net_.isIP)(text) === 4 ? 32 : 128}.`;
                problems.push({ ...problemAt('invalid-cidr', message, literal), severity: 'warning' });
            }
        }
    });
    return problems;
}
/** Host bits may be set, as in 8.8.8.1/19: deployed policies have them. */
function isCidr(text) {
    const [, address = '', bits] = /^([^/%]+)\/(\d{1,3})$/.exec(text) ?? [];
    return (0,external_node_net_.isIP)(address) !== 0 && Number(bits) <= ((0,external_node_net_.isIP)(address) === 4 ? 32 : 128);
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/offline/fields.ts


const TYPE_WORDS = {
    string: 'text',
    scalar: 'text',
    array: 'a list',
    object: 'an object of named fields',
    any: '',
};
/** @param title what to call the object @param at where to report what it lacks */
function checkFields(object, shape, title, at) {
    if (object.type === 'alias')
        return [];
    if (object.type !== 'object') {
        return [problemAt('field-type', `Expected ${title} to be ${TYPE_WORDS.object}.`, at)];
    }
    const seen = new Set();
    const problems = object.members.flatMap(({ key, keySpan, value }) => {
        const repeated = seen.has(key);
        seen.add(key);
        if (repeated) {
            return [problemAt('repeated-field', `"${key}" is given twice in ${title}. Keep one.`, keySpan)];
        }
        const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
        if (field)
            return checkField(key, value, field);
        return [
            unknownName('unknown-field', `"${key}" is not a known field of ${title}.`, key, keySpan, Object.keys(shape)),
        ];
    });
    for (const [key, field] of Object.entries(shape)) {
        if (field.usual && isBlank((0,value/* member */.D)(object, key))) {
            problems.push(problemAt('missing-field', `There is no "${key}" in ${title}, and PlainID probably needs one. Add it.`, at));
        }
    }
    return problems;
}
function isBlank(value) {
    return (value === undefined || value.type === 'null' || (value.type === 'string' && value.text.trim() === ''));
}
function checkField(key, value, { type, values, of }) {
    if (value.type === 'null' || value.type === 'alias')
        return [];
    const fits = type === 'any' ||
        (type === 'scalar' ? value.type !== 'array' && value.type !== 'object' : value.type === type);
    if (!fits)
        return [problemAt('field-type', `Expected "${key}" to be ${TYPE_WORDS[type]}.`, value.span)];
    if (values && !isBlank(value) && !values.includes(value.text)) {
        return [
            unknownName('unknown-value', `"${value.text}" is not a known ${key}.`, value.text, value.span, values),
        ];
    }
    if (!of)
        return [];
    if (type === 'object')
        return checkFields(value, of, `"${key}"`, value.span);
    return value.items.flatMap((item) => checkFields(item, of, `an entry of "${key}"`, item.span));
}

;// CONCATENATED MODULE: ./src/offline/shapes.ts
// The fields that PlainID's documentation and exported policies show.
function policyFields(text) {
    return {
        policyId: { type: text, usual: true },
        name: { type: text, usual: true },
        accessType: { type: text, usual: true, values: ['Allow', 'Restrict'] },
        description: { type: text },
        policyUse: { type: text },
        sourceEnvironmentId: { type: text },
        customAttributes: { type: 'any' },
    };
}
const HEADER = { ...policyFields('scalar'), applications: { type: 'any' } };
const RULE = {
    kind: { type: 'scalar', usual: true, values: ['DynamicGroup', 'Ruleset', 'Action', 'Condition IP'] },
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







function checkMetadata({ statements }, blocks, needsHeader) {
    const isHeader = (block) => block.subject?.type === 'package' || (0,value/* member */.D)((0,metadata/* plainIdFields */.n)(block), 'policyId') !== undefined;
    // A block that could not be read may be the one that is looked for, and has its own finding.
    const counts = (block) => block.problem !== undefined || (0,metadata/* plainIdFields */.n)(block) !== undefined;
    const firstFlattened = blocks.find((block) => block.problem?.code === 'metadata-indentation');
    const problems = blocks.flatMap((block) => {
        const { problem } = block;
        // One bad copy flattens every block, and one finding says so.
        if (problem) {
            return problem.code === 'metadata-indentation' && block !== firstFlattened
                ? []
                : [problemAt(problem.code, problem.message, problem.span)];
        }
        const fields = (0,metadata/* plainIdFields */.n)(block);
        if (!fields)
            return [];
        if (isHeader(block)) {
            return needsHeader ? checkFields(fields, HEADER, 'the policy header', block.span) : [];
        }
        return checkFields(fields, (0,value/* member */.D)(fields, 'kind')?.text === 'Action' ? ACTION_RULE : RULE, "this rule's METADATA", block.span);
    });
    const [packageLine] = statements;
    if (needsHeader && packageLine && !blocks.some((block) => isHeader(block) && counts(block))) {
        const message = 'This policy has no header. Above "package", add a "# METADATA" block with custom.plainid.policyId, name and accessType.';
        return [problemAt('header-missing', message, packageLine), ...problems];
    }
    const described = (0,collections/* groupBy */.$z)(blocks.filter(counts), (block) => block.subject);
    const bare = statements.filter((statement) => statement.type === 'rule' && !described.has(statement));
    return [...problems, ...bare.map(undescribedRule)];
}
function undescribedRule(rule) {
    const [head = rule] = rule.children;
    const message = `The rule "${(0,tree/* dottedName */._P)(head)}" has no PlainID METADATA, so PlainID may refuse or ignore it. Add custom.plainid.kind and name above it.`;
    return problemAt('rule-metadata-missing', message, head);
}

;// CONCATENATED MODULE: ./src/offline/check-names.ts



const ROLES = ['identity', 'asset', 'action'];
const ROLES_BY_POSITION = new Map([
    ['dynamic_group', ['identity']],
    ['ruleset', ['asset', 'identity', undefined, 'action']],
]);
/** Resolves the templates, attributes and actions that one rule names. */
function checkNames(rule, templates) {
    const roles = rolesOf(rule);
    const accessOf = ({ type, children: [head, key] }) => {
        const role = type === 'ref' && head?.type === 'var' ? roles.get(head.text) : undefined;
        return role && key?.type === 'string' ? { role, key } : undefined;
    };
    const bodies = rule.children.filter((part) => part.type === 'body' || part.type === 'else');
    return bodies.flatMap((body) => checkBody(body, accessOf, templates));
}
/** Variables are known by their usual names, or else by their place among the arguments. */
function rolesOf({ children: [head] }) {
    const roles = new Map(ROLES.map((role) => [role, role]));
    for (const [index, { type, text }] of (0,tree/* argumentsOf */.aX)(head).entries()) {
        const role = ROLES_BY_POSITION.get((0,tree/* dottedName */._P)(head))?.[index];
        if (role && type === 'var' && !roles.has(text) && text !== 'requestParams' && text !== 'env') {
            roles.set(text, role);
        }
    }
    return roles;
}
/** For `access == "a"`, `"a" != access` or `access in ["a", "b"]`: the access and the names. */
function comparison(node, accessOf) {
    const [left, right] = node.children;
    if (node.type !== 'infix' || !left || !right || !['==', '=', '!=', 'in'].includes(node.text)) {
        return undefined;
    }
    const [side, other] = node.text === 'in' || accessOf(left) ? [left, right] : [right, left];
    const access = side.children.length === 2 ? accessOf(side) : undefined;
    const values = other.type === 'array' || other.type === 'set' ? other.children : [other];
    return access && { ...access, names: values.filter((value) => value.type === 'string') };
}
function checkBody(body, accessOf, templates) {
    const bound = { identity: new Set(), asset: new Set() };
    const literals = body.type === 'else' ? (body.children.at(-1)?.children ?? []) : body.children;
    for (const literal of literals) {
        const found = literal.text === '!=' ? undefined : comparison(literal, accessOf);
        if (found?.key.text !== 'template' || found.role === 'action')
            continue;
        for (const name of found.names)
            bound[found.role].add(name.text);
    }
    const scopes = {
        identity: scopeOf('identity', bound.identity, templates),
        asset: scopeOf('asset', bound.asset, templates),
    };
    const problems = [];
    const resolve = (what, name, known, where) => {
        if (!known || known.has(name.text))
            return;
        const statement = `The ${what} "${name.text}" is not ${where}.`;
        problems.push(unknownName(`unknown-${what}`, statement, name.text, withoutQuotes(name), [...known]));
    };
    // Before `action.id`, rules of the Action kind compared `asset.action`.
    const namesActions = ({ role, key }) => role === 'action'
        ? key.text === 'id'
        : role === 'asset' && key.text === 'action' && !scopes.asset?.attributes.has('action');
    (0,tree/* visit */.YR)(body, (node) => {
        const compared = comparison(node, accessOf);
        for (const name of compared?.names ?? []) {
            if (compared && namesActions(compared)) {
                resolve('action', name, scopes.asset?.actions, `in ${scopes.asset?.title ?? ''}`);
            }
            else if (compared?.key.text === 'template' && compared.role !== 'action') {
                resolve('template', name, new Set(templates[compared.role].keys()), `among the ${compared.role} templates`);
            }
        }
        const access = accessOf(node);
        if (!access || access.role === 'action' || access.key.text === 'template' || namesActions(access))
            return;
        // Every asset has a path, whether or not its template lists one.
        if (access.role === 'asset' && access.key.text === 'path')
            return;
        const scope = scopes[access.role];
        resolve('attribute', access.key, scope?.attributes, `in ${scope?.title ?? ''}`);
    });
    return problems;
}
/** What a variable may name: by its templates, or by all of its kind. Nothing can be said below an unknown template. */
function scopeOf(subject, bound, templates) {
    const ids = [...(bound.size > 0 ? bound : templates[subject].keys())];
    const found = ids.flatMap((id) => templates[subject].get(id) ?? []);
    if (ids.length === 0 || found.length < ids.length)
        return undefined;
    return {
        title: bound.size > 0 ? `the template ${(0,words/* listed */.KE)(ids.map((id) => `"${id}"`))}` : `any ${subject} template`,
        attributes: new Set(found.flatMap((template) => [...template.attributes])),
        actions: new Set(found.flatMap((template) => [...template.actions])),
    };
}
function withoutQuotes({ start, end, text }) {
    return end - start > text.length ? { start: start + 1, end: end - 1 } : { start, end };
}

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(3659);
// EXTERNAL MODULE: ./src/policies/decode.ts
var decode = __webpack_require__(1422);
// EXTERNAL MODULE: ./src/policies/find.ts + 1 modules
var find = __webpack_require__(8870);
// EXTERNAL MODULE: ./src/policies/signs.ts
var signs = __webpack_require__(3524);
// EXTERNAL MODULE: ./src/policies/read.ts
var read = __webpack_require__(3828);
;// CONCATENATED MODULE: ./src/offline/templates.ts








/** Throws one GateError with every problem: checking against half the templates would blame valid policies. */
function loadTemplates({ files, alternatives }, nameOf) {
    const templates = { identity: new Map(), asset: new Map() };
    const problems = alternatives
        .filter((one) => one.files.length === 0)
        .map((one) => `${(0,find/* quoted */.TL)(one)} matches no file.`);
    for (const file of files.filter(signs/* mayHoldTemplates */.oK)) {
        const exports = readExports(file);
        if (typeof exports === 'string')
            problems.push(`${nameOf(file.absolute)}: ${exports}`);
        else if (exports.length === 0 && file.named)
            problems.push(`${nameOf(file.absolute)} holds no template.`);
        else
            for (const exported of exports)
                add(exported, templates);
    }
    if (problems.length === 0 && templates.identity.size + templates.asset.size === 0) {
        problems.push(`no template was found in "${[...new Set(alternatives.map(({ line }) => line))].join('", "')}".`);
    }
    if (problems.length === 0)
        return templates;
    throw new errors/* GateError */.ue(`templates: ${problems.join(' ')} Point it at exported templates: JSON with a templateId and attributes.`);
}
/** The templates in a file, or what is wrong with it. Other JSON, such as a mapper, has none. */
function readExports(file) {
    if ((0,signs/* leftoverKind */.YR)(file))
        return [];
    if (file.refusal)
        return file.refusal.message;
    let bytes;
    try {
        bytes = (0,read/* readSmallFile */.EW)(file.absolute);
    }
    catch (error) {
        return `it could not be read (${(0,errors/* causeOf */.rl)(error)}).`;
    }
    if (!bytes)
        return 'it is over the limit of 5 MiB.';
    if ((0,signs/* leftoverKind */.YR)(file, bytes))
        return [];
    const text = (0,decode/* decode */.D4)(bytes);
    if (typeof text !== 'string')
        return text.message;
    const json = (0,base_json/* parseJson */.qF)(text);
    if (json === undefined) {
        const { line = 1, message } = (0,json_tree/* syntaxProblem */.R8)(text);
        return `line ${line}: ${message}`;
    }
    const content = (0,base_json/* isObject */.Gv)(json) && json.templateId === undefined ? json.data : json;
    return [content]
        .flat()
        .filter(base_json/* isObject */.Gv)
        .filter((item) => typeof item.templateId === 'string' &&
        (Array.isArray(item.attributes) || Array.isArray(item.actions)));
}
function add(exported, templates) {
    const ids = (list, key) => Array.isArray(list) ? list.filter(base_json/* isObject */.Gv).flatMap((item) => (0,base_json/* textOf */.b6)(item[key]) ?? []) : [];
    const kind = 'actions' in exported || 'source' in exported ? 'asset' : 'identity';
    const template = (0,collections/* cached */.PO)(templates[kind], String(exported.templateId), () => ({
        attributes: new Set(),
        actions: new Set(),
    }));
    // isAvailableForPolicies is not consulted: deployed policies use attributes for which it is false.
    for (const id of ids(exported.attributes, 'attributeId'))
        template.attributes.add(id);
    for (const id of ids(exported.actions, 'actionId'))
        template.actions.add(id);
}

;// CONCATENATED MODULE: ./src/offline/checker.ts












function offlineChecker(templates) {
    return { check: (policy) => Promise.resolve({ checked: true, problems: checkOffline(policy, templates) }) };
}
function checkOffline({ kind, rego, json }, templates) {
    if (rego !== undefined)
        return checkRego(rego, kind !== 'building-blocks', templates);
    return json ? checkJson(json.text, json.envelope) : [];
}
function checkRego(source, needsHeader, templates) {
    const module = (0,parse/* parseRego */.H)(source);
    if (module instanceof tree/* RegoError */.EN)
        return [problemAt(module.code, module.message, module.span)];
    const rules = module.statements.filter((statement) => statement.type === 'rule');
    return [
        ...(module.importsV1 ? module.bodiesWithoutIf : []).map((span) => problemAt('rego-syntax', 'With "import rego.v1", a rule needs "if" before its body. Add it.', span)),
        ...checkMetadata(module, (0,metadata/* readMetadata */._)(source, module), needsHeader),
        ...rules.flatMap(checkCidrs),
        ...(templates ? rules.flatMap((rule) => checkNames(rule, templates)) : []),
    ];
}
function checkJson(text, envelope) {
    const tree = (0,json_tree/* jsonTree */.tp)(text);
    if (!tree)
        throw new Error('a JSON policy that was loaded does not parse');
    const root = (0,value/* valueOfJson */.Z)(tree, text);
    if (!envelope)
        return checkFields(root, NATIVE, 'the policy', root.span);
    const format = (0,value/* member */.D)(root, 'format');
    const policy = (0,value/* member */.D)(root, 'policy') ?? root;
    if (format?.text === 'json')
        return checkFields(policy, NATIVE, 'the policy', policy.span);
    return [
        problemAt('json-envelope', 'The envelope needs "format": "json", in lower case.', (format ?? root).span),
    ];
}


/***/ })

};
