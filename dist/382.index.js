export const id = 382;
export const ids = [382];
export const modules = {

/***/ 7382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   changeOf: () => (/* binding */ changeOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9556);



const MOST_IN_PULL_REQUEST = 3000;
const MOST_IN_COMPARISON = 300;
/** What the event changed, or nothing, with a note that says why, whenever that list may be incomplete. */
async function changeOf(job, policies, notes) {
    let files;
    let level = 'notice';
    try {
        files = await changedFiles(job);
        if (typeof files !== 'string' && files.some((file) => (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(file, 'filename') === undefined)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("GitHub's reply has an entry without a name.");
        }
    }
    catch (error) {
        level = 'warning';
        files = `the changed files could not be listed. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`;
    }
    if (typeof files === 'string') {
        notes.push({ level, message: `changed-only: every policy was validated, because ${files}` });
        return undefined;
    }
    const { checkout } = job;
    const present = new Set(files.filter((file) => file.status !== 'removed').map((file) => file.filename.normalize()));
    const roots = new Set([...policies.map((file) => checkout.rootOf(file.absolute) ?? checkout.workspace)]);
    const names = files.flatMap((file) => [
        file.filename,
        ...(file.previous_filename ? [file.previous_filename] : []),
    ]);
    return {
        paths: [...roots].flatMap((root) => names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, name))),
        touches({ absolute, linked }) {
            // The list cannot speak for what lies behind a link or in another repository.
            if (linked || checkout.isForeign(absolute))
                return true;
            const parts = checkout.pathOf(absolute).normalize().split('/');
            // A changed folder is a submodule. Without .git the root is unknown, so any folder may be it.
            const starts = checkout.rootOf(absolute) === undefined ? [...parts.keys()] : [0];
            return starts.some((start) => parts.some((_, end) => end >= start && present.has(parts.slice(start, end + 1).join('/'))));
        },
    };
}
/** The complete list, or why there is none. */
async function changedFiles(job) {
    const { event, payload, pullRequest } = job.context;
    if (pullRequest) {
        const tooMany = 'GitHub lists at most 3,000 files of a pull request, and this one reaches that.';
        if ((pullRequest.changedFiles ?? 0) >= MOST_IN_PULL_REQUEST)
            return tooMany;
        const files = await job.pullRequestFiles(pullRequest);
        if (files.length >= MOST_IN_PULL_REQUEST)
            return tooMany;
        const expected = pullRequest.changedFiles ?? 0;
        return files.length < expected
            ? `GitHub listed ${files.length} of the pull request's ${expected} files.`
            : files;
    }
    if (event === 'merge_group') {
        return compared(job, (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(payload, 'merge_group', 'base_sha'), (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(payload, 'merge_group', 'head_sha'));
    }
    if (event !== 'push')
        return `the ${event || 'unknown'} event has no list of changed files.`;
    const before = (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(payload, 'before');
    if (payload.created === true || /^0+$/.test(before ?? '')) {
        return 'a new branch or tag has nothing to be compared with.';
    }
    if (payload.forced === true)
        return 'a force-push cannot be compared with what it replaced.';
    return compared(job, before, (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(payload, 'after') ?? job.context.sha);
}
async function compared(job, base, head) {
    if (!base || !head)
        return 'the event does not name the commits to compare.';
    const api = await job.api();
    const { status, files } = await api.call('contents: read', ({ rest }) => rest.repos.compareCommitsWithBasehead({ ...api.repo, basehead: `${base}...${head}` }));
    // A comparison starts at the common ancestor, so it misses what a rewritten history dropped.
    if (status === 'diverged' || status === 'behind')
        return 'the history was rewritten, as by a force-push.';
    if (!Array.isArray(files))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("GitHub's comparison holds no list of files.");
    return files.length >= MOST_IN_COMPARISON
        ? 'GitHub lists at most 300 files of a comparison, and this one reaches that.'
        : files;
}


/***/ })

};
