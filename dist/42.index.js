export const id = 42;
export const ids = [42];
export const modules = {

/***/ 5042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishSuggestions: () => (/* binding */ publishSuggestions)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4936);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9677);
/* harmony import */ var _base_product_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9522);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8515);





const MAX_COMMENTS = 20;
const MAX_REASONS = 5;
const PERMISSION = 'pull-requests: write';
/** Posts one review with GitHub's one-click suggestions for the fixes that have not been posted before. */
async function publishSuggestions(annotations, job, pullRequest) {
    const suggestions = buildSuggestions(annotations);
    if (suggestions.length === 0)
        return;
    const api = await job.api();
    const pullRequestParameters = { ...api.repo, pull_number: pullRequest.number };
    const posted = await api.list(PERMISSION, ({ rest }, paging) => rest.pulls.listReviewComments({ ...pullRequestParameters, ...paging }));
    const markers = new Set(posted.map(({ body }) => body.split('\n', 1)[0]?.trim()));
    const unposted = suggestions.filter(({ marker }) => !markers.has(marker));
    if (unposted.length === 0)
        return;
    const comments = unposted.slice(0, MAX_COMMENTS).map(({ comment }) => comment);
    const remainderNotice = unposted.length > comments.length
        ? ` ${unposted.length - comments.length} more will follow on the next run.`
        : '';
    const body = `${_base_product_js__WEBPACK_IMPORTED_MODULE_1__/* .PRODUCT */ .Ax} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .countWithNoun */ .OA)(comments.length, 'suggestion')}. Each is the nearest known name: check that it is the one you meant.${remainderNotice}`;
    await api.call(PERMISSION, ({ rest }) => rest.pulls.createReview({
        ...pullRequestParameters,
        commit_id: pullRequest.headSha,
        event: 'COMMENT',
        body,
        comments,
    }));
}
function buildSuggestions(annotations) {
    const fixes = annotations.flatMap(({ merged, path, fixLine, title, message }) => {
        const { fix } = merged.finding;
        // GitHub commits a suggestion verbatim, so it cannot be escaped. Skip a fix with characters that need
        // escaping.
        if (!fix || fixLine === undefined || (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeUnprintable */ .O8)(fix.after, '\t') !== fix.after)
            return [];
        return [
            {
                path,
                line: fixLine,
                fix,
                explanation: `**${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(title)}**: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(message, 1000))}`,
            },
        ];
    });
    // Fixes on the same line become one suggestion, because accepting one would make the others outdated.
    const byLine = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(fixes, ({ path, line }) => `${line} ${path}`).values()].map((onLine) => {
        const [{ path, line, fix: firstFix }] = onLine;
        const lineFixes = onLine.map(({ fix }) => fix);
        const reasons = [...new Set(onLine.map(({ explanation }) => explanation))];
        return {
            path,
            line,
            fix: { before: firstFix.before, after: withAllFixes(firstFix.before, lineFixes) },
            explanation: reasons.slice(0, MAX_REASONS).join('\n\n'),
        };
    });
    // The marker holds no line number, so that a suggestion is still recognised after its line has moved.
    // Identical fixes in one file are told apart by an index.
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(byLine, ({ path, fix }) => (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(path, fix.before, fix.after))].flatMap(([identity, identicalFixes]) => identicalFixes.map(({ path, line, fix, explanation }, index) => {
        const marker = `<!-- plainid-policy-gate:suggestion:${identity}:${index} -->`;
        return {
            marker,
            comment: {
                path,
                line,
                side: 'RIGHT',
                body: `${marker}\n${explanation}\n\n${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(fix.after, 'suggestion')}`,
            },
        };
    }));
}
/**
 * Applies several fixes to one line. If fixes overlap, as when two targets correct the same name, the first
 * wins.
 */
function withAllFixes(line, fixes) {
    let fixed = '';
    let copiedUpTo = 0;
    for (const { column, length, after } of fixes.toSorted((a, b) => a.column - b.column)) {
        const start = column - 1;
        if (start < copiedUpTo)
            continue;
        // `after` is the whole line with this one fix applied, so cut the replacement out of it.
        const suffixLength = line.length - start - length;
        const replacement = after.slice(start, after.length - suffixLength);
        fixed += line.slice(copiedUpTo, start) + replacement;
        copiedUpTo = start + length;
    }
    return fixed + line.slice(copiedUpTo);
}


/***/ })

};
