export const id = 781;
export const ids = [781];
export const modules = {

/***/ 3781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findObviousMistake: () => (/* binding */ findObviousMistake),
/* harmony export */   hintForPattern: () => (/* binding */ hintForPattern),
/* harmony export */   hintsOnExclusions: () => (/* binding */ hintsOnExclusions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6225);
/* harmony import */ var _base_typos_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(146);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1096);
/* harmony import */ var _selector_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3630);
// Advice for patterns that do not select or exclude what their author probably meant.





const JOINED_PATHS_HINT = 'If these are several paths joined by spaces or commas, put each on its own line.';
const KNOWN_ENDINGS = ['.rego', '.srego', '.json', '.yml', '.yaml'];
/** Returns advice if the line has an obvious mistake, such as YAML syntax or a misspelt folder. */
function findObviousMistake({ spelling, patterns }, scope) {
    if (spelling.startsWith('- '))
        return 'Remove the leading "- ": give one pattern a line, not a YAML list.';
    if (/^(["']).*\1$/.test(spelling))
        return 'Remove the quotes: here they are part of the pattern.';
    if (/(^|\/)(node_modules|\.git)(\/|$)/.test(spelling))
        return 'Nothing in .git or node_modules is read.';
    const parts = spelling.split(/[\s,"'[\]]+/).filter(Boolean);
    const startsWithExistingPath = (part) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .exists */ .t2)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(scope.workingDirectory, (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPattern */ .zm)(part.replace(/^!/, ''))[0]));
    if (looksJoined(spelling) && parts.some(startsWithExistingPath))
        return JOINED_PATHS_HINT;
    if (/^\[.*\]$/.test(spelling) && parts.some(startsWithExistingPath)) {
        return 'Remove the brackets: give one pattern a line, not a YAML list.';
    }
    return patterns.map((pattern) => suggestSpelling(pattern, scope)).find(Boolean);
}
/** Returns advice on an obvious mistake, or else on a possible one. */
function hintForPattern(alternative, scope) {
    return (findObviousMistake(alternative, scope) ??
        (looksJoined(alternative.spelling) ? JOINED_PATHS_HINT : undefined));
}
const looksJoined = (spelling) => /[,\s]/.test(spelling.replace(/\{[^{}]*\}/g, ''));
function suggestSpelling({ base, ending }, { workingDirectory }) {
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestExistingPath */ .BN)(base);
    if (folder === base) {
        const intended = ending && !KNOWN_ENDINGS.includes(ending) && KNOWN_ENDINGS.find((known) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isTypoOf */ .yn)(ending, known));
        return intended ? `Did you mean the ending "${intended}"?` : undefined;
    }
    const [missing = '', ...rest] = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathWithin */ .RY)(folder, base) ?? '').split('/');
    const sibling = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .listFolderNames */ .VR)(folder).find((name) => (0,_base_typos_js__WEBPACK_IMPORTED_MODULE_2__/* .isTypoOf */ .yn)(missing, name));
    if (sibling === undefined)
        return undefined;
    return `Did you mean "${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(workingDirectory, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, sibling, ...rest)))}"?`;
}
/**
 * Returns advice for each exclusion that removed nothing, although it seems meant for some of the files
 * found.
 */
async function hintsOnExclusions(found, files, scope) {
    const effective = new Set([...found.usedExclusions].map(({ spelling }) => spelling));
    const unused = found.selector.patterns.filter(({ excludes, spelling }) => excludes && !effective.has(spelling));
    if (unused.length === 0)
        return [];
    const everyPath = files.join('\n').toLowerCase();
    const normalise = (spelling) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .toPosix */ .d7)(spelling).replace(/^\.\//, '');
    const candidates = unused.filter(({ spelling }) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .literalFragments */ .Zk)(normalise(spelling)).every((fragment) => everyPath.includes(fragment)));
    const anyDepthLines = candidates
        .map(({ spelling }) => normalise(spelling))
        .filter((text) => !/^(\*\*|\/)|(^|\/)\.\.(\/|$)/.test(text))
        .map((text) => `!**/${text}`);
    const spellingsThatMatch = (patterns) => {
        const selector = new _selector_js__WEBPACK_IMPORTED_MODULE_4__/* .Selector */ .MD(patterns, scope);
        return new Set(files.flatMap((file) => selector.matching(file)).map(({ spelling }) => spelling));
    };
    const matchAsWritten = spellingsThatMatch(candidates);
    const matchAtAnyDepth = spellingsThatMatch(await (0,_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePatterns */ .Z7)(anyDepthLines, scope));
    return [...new Set(candidates.map(({ spelling }) => spelling))].flatMap((spelling) => {
        const opening = `The exclusion "!${spelling}" removes nothing`;
        if (matchAsWritten.has(spelling)) {
            return `${opening}, as a later line selects its files. Move it below that line.`;
        }
        return matchAtAnyDepth.has(`**/${normalise(spelling)}`)
            ? `${opening}, as it starts at the working directory. To exclude at any depth, write "!**/${normalise(spelling)}".`
            : [];
    });
}


/***/ })

};
