export const id = 35;
export const ids = [35];
export const modules = {

/***/ 3035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTargetEntries: () => (/* binding */ readTargetEntries)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8905);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7983);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(146);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8221);
// Parses the YAML of `targets`. It may hold secrets anywhere if it is malformed, so messages quote it only
// where that is safe.




const PATTERN_KEYS = ['policies', 'templates', 'expect'];
const KEYS = ['name', ...PATTERN_KEYS, ..._connection_js__WEBPACK_IMPORTED_MODULE_2__/* .CONNECTION_KEYS */ .wE];
const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;
const SECRET_KEY = new RegExp(`(^|[\\s,;])(${[..._connection_js__WEBPACK_IMPORTED_MODULE_2__/* .CREDENTIAL_KEYS */ .lk, 'environment-id', 'workspace-id'].join('|')}) ?[:=]`, 'i');
const EXAMPLE = 'such as "- name: dev" with its settings indented below';
function readTargetEntries(yaml, fields, secrets) {
    const entries = [];
    const names = new Set();
    parseList(yaml, fields).forEach((item, index) => {
        if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isObject */ .Gv)(item)) {
            fields.reject('targets', `entry ${index + 1} must be a mapping, ${EXAMPLE}.`);
            return;
        }
        const problems = [];
        const values = readValues(item, fields, secrets, problems);
        const name = values.get('name') ?? '';
        if (name === '')
            problems.push('needs a name.');
        else if (names.has(name))
            problems.push('repeats a name. Give each target its own.');
        names.add(name);
        for (const problem of problems)
            fields.reject('targets', `entry ${index + 1} ${problem}`);
        if (problems.length === 0)
            entries.push({ name, values });
    });
    return entries;
}
function parseList(yaml, fields) {
    // The failsafe schema keeps every value as the text that was typed.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(yaml, { schema: 'failsafe', logLevel: 'silent' });
    const [error] = document.errors;
    if (error) {
        // The library's message quotes the source, which may hold a secret.
        const cause = error.code.toLowerCase().replaceAll('_', ' ');
        const advice = 'Check the indentation, and quote values that start with * or ! or stand inside { } or [ ].';
        fields.reject('targets', `is not valid YAML at line ${error.linePos?.[0].line ?? 1} (${cause}). ${advice}`);
        return [];
    }
    const line = findLineWithKeyInValue(document, yaml);
    if (line !== undefined) {
        const advice = 'Indent each key like the one above it, put a space after its colon, and inside { } a comma between keys.';
        fields.reject('targets', `has a value at line ${line} that runs on into what looks like another key. ${advice}`);
        return [];
    }
    let list;
    try {
        list = document.toJS();
    }
    catch {
        fields.reject('targets', 'has an alias that cannot be resolved. Quote a pattern that starts with *.');
        return [];
    }
    if (document.warnings.some((warning) => warning.code === 'TAG_RESOLVE_FAILED')) {
        fields.reject('targets', 'has a value that YAML reads as a tag. Quote a pattern that starts with !.');
        return [];
    }
    if (Array.isArray(list) && list.length > 0)
        return list;
    const inlineOnly = fields.source.confined
        ? ' The action takes the YAML inline, never a file, so that a pull request cannot redirect a secret.'
        : '';
    fields.reject('targets', `must be a YAML list of one or more entries, ${EXAMPLE}.${inlineOnly}`);
    return [];
}
/**
 * Finds a value that seems to contain another key. Wrong indentation can make "token: …" part of a name or a
 * pattern, and names and patterns are printed.
 */
function findLineWithKeyInValue(document, yaml) {
    let offset;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Scalar(role, { type, source = '', range }, ancestors) {
            // Keys, quoted values and items that are not inside an entry cannot have absorbed a key by accident.
            if (role === 'key' || ancestors.length <= 2 || !range || type?.startsWith('QUOTE'))
                return;
            const hasKeyOnLaterLine = type === 'PLAIN' && /\n[^]*[:=]/.test(yaml.slice(range[0], range[1]));
            if (hasKeyOnLaterLine || SECRET_KEY.test(source))
                offset ??= range[0];
        },
    });
    return offset === undefined ? undefined : yaml.slice(0, offset).split('\n').length;
}
/**
 * Quotes the key only if it is a typo of a known key. Without a space, YAML reads all of "token:secret" as a
 * key.
 */
function describeUnknownKey(key) {
    const intended = /^[A-Za-z_-]+$/.test(key) ? KEYS.find((known) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypoOf */ .yn)(key, known)) : undefined;
    if (intended !== undefined)
        return `has the unknown key "${key}". Did you mean "${intended}"?`;
    const spacing = /[:=]/.test(key) ? ' Put a colon and a space between a key and its value.' : '';
    return `has an unknown key, which is not repeated here as it may hold a secret.${spacing} The keys are ${KEYS.join(', ')}.`;
}
function readValues(item, fields, secrets, problems) {
    const values = new Map();
    for (const [key, raw] of Object.entries(item)) {
        const parts = PATTERN_KEYS.includes(key) && Array.isArray(raw) ? raw : [raw ?? ''];
        if (!KEYS.includes(key)) {
            problems.push(describeUnknownKey(key));
        }
        else if (!parts.every((part) => typeof part === 'string')) {
            problems.push(`must give ${key} as text${PATTERN_KEYS.includes(key) ? ' or a list of patterns' : ''}.`);
        }
        else {
            const expanded = parts.join('\n').replace(VARIABLE, (_, variable) => {
                const value = fields.source.environment[variable];
                if (typeof value !== 'string') {
                    // Text that does not look like the name of a variable may be the secret itself, so it is not quoted.
                    const shown = /^([A-Z]{1,12}\d{0,2}(_|$))+$|^([a-z]{1,12}(_|$))+$/.test(variable)
                        ? `\${${variable}}`
                        : 'a variable';
                    problems.push(`reads ${shown} for ${key}, which is not set. Set that environment variable.`);
                }
                return typeof value === 'string' ? value.trim() : '';
            });
            (0,_connection_js__WEBPACK_IMPORTED_MODULE_2__/* .registerSecret */ .cl)(key, expanded, secrets);
            values.set(key, expanded.trim());
        }
    }
    return values;
}


/***/ })

};
