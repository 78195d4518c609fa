export const id = 760;
export const ids = [760];
export const modules = {

/***/ 5760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hintFor: () => (/* binding */ hintFor),
/* harmony export */   hintsOnExclusions: () => (/* binding */ hintsOnExclusions),
/* harmony export */   missingCheckout: () => (/* binding */ missingCheckout),
/* harmony export */   mistakeIn: () => (/* binding */ mistakeIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3014);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9503);
/* harmony import */ var _selector_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1989);





const JOINED = 'If these are several paths joined by spaces or commas, put each on its own line.';
const ENDINGS = ['.rego', '.srego', '.json', '.yml', '.yaml'];
/** The slip that makes a line mean something other than what its author meant, where it is evident. */
function mistakeIn({ spelling, readings }, scope) {
    if (spelling.startsWith('- '))
        return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
    if (/^(["']).*\1$/.test(spelling))
        return 'Remove the quotes: here they are part of the pattern.';
    if (/(^|\/)(node_modules|\.git)(\/|$)/.test(spelling))
        return 'Nothing in .git or node_modules is read.';
    const parts = spelling.split(/[\s,"'[\]]+/).filter(Boolean);
    const leadsSomewhere = (part) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(scope.workingDirectory, (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPattern */ .zm)(part.replace(/^!/, ''))[0]));
    if (looksJoined(spelling) && parts.some(leadsSomewhere))
        return JOINED;
    if (/^\[.*\]$/.test(spelling) && parts.some(leadsSomewhere)) {
        return 'Remove the brackets: give one pattern a line, not a YAML list.';
    }
    return readings.map((reading) => misspelling(reading, scope)).find(Boolean);
}
/** A mistake that is evident, or else one that is possible. */
function hintFor(alternative, scope) {
    return mistakeIn(alternative, scope) ?? (looksJoined(alternative.spelling) ? JOINED : undefined);
}
const looksJoined = (spelling) => /[,\s]/.test(spelling.replace(/\{[^{}]*\}/g, ''));
function misspelling({ base, ending }, { workingDirectory }) {
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .existingPartOf */ .wD)(base);
    if (folder === base) {
        const intended = ending && !ENDINGS.includes(ending) && ENDINGS.find((known) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isSlipFor */ .kq)(ending, known));
        return intended ? `Did you mean the ending "${intended}"?` : undefined;
    }
    const [missing = '', ...rest] = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathWithin */ .RY)(folder, base) ?? '').split('/');
    const sibling = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(folder).find((name) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isSlipFor */ .kq)(missing, name));
    if (sibling === undefined)
        return undefined;
    return `Did you mean "${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(workingDirectory, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, sibling, ...rest)))}"?`;
}
function missingCheckout({ boundary }) {
    return boundary !== undefined && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(boundary).length === 0
        ? 'The workspace is empty: add an actions/checkout step before this one.'
        : undefined;
}
/** For each exclusion that removed nothing, although files that it seems meant for were found. */
async function hintsOnExclusions(found, files, scope) {
    const effective = new Set([...found.excluding].map(({ spelling }) => spelling));
    const idle = found.selector.patterns.filter(({ excludes, spelling }) => excludes && !effective.has(spelling));
    if (idle.length === 0)
        return [];
    const everyPath = files.join('\n').toLowerCase();
    const bare = (spelling) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(spelling).replace(/^\.\//, '');
    const candidates = idle.filter(({ spelling }) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .fragmentsOf */ .d1)(bare(spelling)).every((fragment) => everyPath.includes(fragment)));
    const deeper = candidates
        .map(({ spelling }) => bare(spelling))
        .filter((text) => !/^(\*\*|\/)|(^|\/)\.\.(\/|$)/.test(text))
        .map((text) => `!**/${text}`);
    const matched = (patterns) => {
        const selector = new _selector_js__WEBPACK_IMPORTED_MODULE_4__/* .Selector */ .MD(patterns, scope);
        return new Set(files.flatMap((file) => selector.matching(file)).map(({ spelling }) => spelling));
    };
    const asWritten = matched(candidates);
    const atAnyDepth = matched(await (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePatterns */ .Z7)(deeper, scope));
    return [...new Set(candidates.map(({ spelling }) => spelling))].flatMap((spelling) => {
        const idleOne = `The exclusion "!${spelling}" removes nothing`;
        if (asWritten.has(spelling)) {
            return `${idleOne}, as a later line selects its files. Move it below that line.`;
        }
        return atAnyDepth.has(`**/${bare(spelling)}`)
            ? `${idleOne}, as it starts at the working directory. To exclude at any depth, write "!**/${bare(spelling)}".`
            : [];
    });
}


/***/ })

};
