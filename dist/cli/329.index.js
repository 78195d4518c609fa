export const id = 329;
export const ids = [329];
export const modules = {

/***/ 1329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compileGlob: () => (/* binding */ compileGlob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_glob__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3903);


/** The bit that @actions/glob sets when a pattern may match a file, not just a folder. */
const MATCHES_FILE = 2;
/**
 * Compiles a glob with @actions/glob, so that it means the same as in other actions. The library's own walk
 * is not used, because it enters node_modules, follows links out of the workspace and writes workflow
 * commands to stdout. Instead this reads the library's parsed patterns. They are not public API, so the
 * pattern tests must pass after an upgrade.
 */
async function compileGlob(glob) {
    // Matching under a made-up root avoids escaping special characters in the real root.
    const root = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve('/root');
    const parse = async (pattern) => {
        const globber = await (0,_actions_glob__WEBPACK_IMPORTED_MODULE_1__/* .create */ .v)(`${root}/${pattern}`);
        return globber.patterns[0];
    };
    const folderGlob = glob.replace(/\/$/, '');
    const recursive = /(^|\/)\*\*$/.test(folderGlob);
    const itself = recursive ? undefined : await parse(glob);
    const below = await parse(recursive ? `${folderGlob}/*` : `${folderGlob}/**/*`);
    return {
        matchesFile(relative) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, relative);
            return (((itself?.match(file) ?? 0) | below.match(file)) & MATCHES_FILE) !== 0;
        },
        coversFolder: (relative) => below.match(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, relative, 'any')) !== 0,
        mayHold: (relative) => relative === '' || below.partialMatch(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, relative)),
    };
}


/***/ })

};
