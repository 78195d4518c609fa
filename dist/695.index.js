export const id = 695;
export const ids = [695];
export const modules = {

/***/ 9695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTargetEntries: () => (/* binding */ readTargetEntries)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3659);
/* harmony import */ var _connection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8833);



const PATTERN_KEYS = ['policies', 'templates'];
const KEYS = ['name', ...PATTERN_KEYS, ..._connection_js__WEBPACK_IMPORTED_MODULE_1__/* .CONNECTION_KEYS */ .wE];
const VARIABLE = /\$\{([A-Za-z_]\w*)\}/g;
const EXAMPLE = 'such as "- name: dev" with its settings indented below';
function readTargetEntries(yaml, fields, secrets) {
    const entries = [];
    const names = new Set();
    parseList(yaml, fields).forEach((item, index) => {
        if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(item)) {
            fields.reject('targets', `entry ${index + 1} must be a mapping, ${EXAMPLE}.`);
            return;
        }
        const title = typeof item.name === 'string' && item.name ? `"${item.name}"` : String(index + 1);
        const problems = [];
        const values = readValues(item, fields, secrets, problems);
        const name = values.get('name') ?? '';
        if (name === '')
            problems.push('needs a name.');
        else if (names.has(name))
            problems.push('repeats a name. Give each target its own.');
        names.add(name);
        for (const problem of problems)
            fields.reject('targets', `entry ${title} ${problem}`);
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
function readValues(item, fields, secrets, problems) {
    const values = new Map();
    for (const [key, raw] of Object.entries(item)) {
        const parts = PATTERN_KEYS.includes(key) && Array.isArray(raw) ? raw : [raw ?? ''];
        if (!KEYS.includes(key)) {
            problems.push(`has the unknown key "${key}". The keys are ${KEYS.join(', ')}.`);
        }
        else if (!parts.every((part) => typeof part === 'string')) {
            problems.push(`must give ${key} as text${PATTERN_KEYS.includes(key) ? ' or a list of patterns' : ''}.`);
        }
        else {
            const filled = parts.join('\n').replace(VARIABLE, (_, variable) => {
                const value = fields.source.environment[variable];
                if (typeof value !== 'string') {
                    problems.push(`reads \${${variable}} for ${key}, which is not set. Set that environment variable.`);
                }
                return typeof value === 'string' ? value.trim() : '';
            });
            (0,_connection_js__WEBPACK_IMPORTED_MODULE_1__/* .hide */ .jD)(key, filled, secrets);
            values.set(key, filled.trim());
        }
    }
    return values;
}


/***/ })

};
