export const id = 214;
export const ids = [214];
export const modules = {

/***/ 9214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishSuggestions: () => (/* binding */ publishSuggestions)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3156);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2857);
/* harmony import */ var _base_product_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8006);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6412);





const MOST_COMMENTS = 20;
const MOST_REASONS = 5;
const PERMISSION = 'pull-requests: write';
/** Posts one review with the one-click fixes that this pull request has not been offered yet. */
async function publishSuggestions(annotations, job, pullRequest) {
    const suggestions = suggestionsOf(annotations);
    if (suggestions.length === 0)
        return;
    const api = await job.api();
    const where = { ...api.repo, pull_number: pullRequest.number };
    const posted = await api.list(PERMISSION, ({ rest }, paging) => rest.pulls.listReviewComments({ ...where, ...paging }));
    const markers = new Set(posted.map(({ body }) => body.split('\n', 1)[0]?.trim()));
    const fresh = suggestions.filter(({ marker }) => !markers.has(marker));
    if (fresh.length === 0)
        return;
    const comments = fresh.slice(0, MOST_COMMENTS).map(({ comment }) => comment);
    const later = fresh.length > comments.length
        ? ` ${fresh.length - comments.length} more will follow on the next run.`
        : '';
    const body = `${_base_product_js__WEBPACK_IMPORTED_MODULE_1__/* .PRODUCT */ .Ax} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(comments.length, 'suggestion')}. Each is the nearest known name: check that it is the one you meant.${later}`;
    await api.call(PERMISSION, ({ rest }) => rest.pulls.createReview({ ...where, commit_id: pullRequest.headSha, event: 'COMMENT', body, comments }));
}
function suggestionsOf(annotations) {
    const fixes = annotations.flatMap(({ merged, path, fixLine, title, message }) => {
        const { fix } = merged.finding;
        // A suggestion is committed as it stands, so it cannot be escaped.
        if (!fix || fixLine === undefined || (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(fix.after, '\t') !== fix.after)
            return [];
        return [
            { path, line: fixLine, fix, said: `**${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(title)}**: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(message, 1000))}` },
        ];
    });
    // Accepting one of two suggestions on a line would outdate the other.
    const byLine = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(fixes, ({ path, line }) => `${line} ${path}`).values()].map((onLine) => ({
        ...onLine[0],
        fix: {
            ...onLine[0].fix,
            after: withAllFixes(onLine[0].fix.before, onLine.map(({ fix }) => fix)),
        },
        said: [...new Set(onLine.map(({ said }) => said))].slice(0, MOST_REASONS).join('\n\n'),
    }));
    // A marker holds no line number, so a suggestion is known again after its line has moved.
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(byLine, ({ path, fix }) => (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(path, fix.before, fix.after))].flatMap(([identity, alike]) => alike.map(({ path, line, fix, said }, index) => {
        const marker = `<!-- plainid-policy-gate:suggestion:${identity}:${index} -->`;
        return {
            marker,
            comment: {
                path,
                line,
                side: 'RIGHT',
                body: `${marker}\n${said}\n\n${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(fix.after, 'suggestion')}`,
            },
        };
    }));
}
/** Of two fixes for the same name, as two targets may give, the first counts. */
function withAllFixes(line, fixes) {
    let fixed = '';
    let done = 0;
    for (const { column, length, after } of fixes.toSorted((a, b) => a.column - b.column)) {
        const start = column - 1;
        if (start < done)
            continue;
        fixed += line.slice(done, start) + after.slice(start, after.length - (line.length - start - length));
        done = start + length;
    }
    return fixed + line.slice(done);
}


/***/ })

};
