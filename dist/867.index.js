export const id = 867;
export const ids = [867];
export const modules = {

/***/ 5867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishOverflow: () => (/* binding */ publishOverflow)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_product_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8006);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);
/* harmony import */ var _report_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(687);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9556);





const BATCH = 50;
/** 40 requests, of the 1,000 an hour that the repository's workflows share. */
const MOST_ANNOTATIONS = 2000;
const PERMISSION = 'checks: write';
/** Shows the findings that got no slot from the runner. The job's exit code stays the gate. */
async function publishOverflow(overflow, report, job) {
    let shown = 0;
    try {
        if (job.unavailable !== undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`A check run would show them, with the permission "${PERMISSION}". ${job.unavailable}`);
        }
        const api = await job.api();
        const { pullRequest, payload, sha, job: jobName } = job.context;
        const own = overflow
            .map(({ merged }) => merged.policy.address.absolute)
            .find((file) => !job.checkout.isForeign(file));
        const checkedOut = own === undefined ? sha : job.checkout.commitFor(own);
        let id;
        while (shown < overflow.length) {
            if (shown >= MOST_ANNOTATIONS) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`The check run holds the first ${MOST_ANNOTATIONS}.`);
            }
            const batch = overflow.slice(shown, shown + BATCH);
            const output = {
                title: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(overflow.length, 'more finding'),
                summary: `${(0,_report_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(report)}. A step can annotate ten findings of a level; these are the rest. The job's summary has them all.`,
                annotations: batch.map(({ path, line, columns, level, title, message }) => ({
                    path,
                    start_line: line,
                    end_line: line,
                    start_column: columns?.start,
                    end_column: columns?.end,
                    annotation_level: level === 'error' ? 'failure' : level,
                    title,
                    message,
                })),
            };
            const existing = id;
            const run = await api.call(PERMISSION, ({ rest }) => existing === undefined
                ? rest.checks.create({
                    ...api.repo,
                    // GitHub shows only the newest run of a name, so each leg of a matrix needs its own.
                    name: `${_base_product_js__WEBPACK_IMPORTED_MODULE_4__/* .PRODUCT */ .Ax}: more findings (${jobName} ${job.identity.slice(0, 6)})`,
                    head_sha: pullRequest?.headSha ?? (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(payload, 'merge_group', 'head_sha') ?? checkedOut,
                    status: 'completed',
                    // A red one would outlive a green re-run, which has no reason to make one.
                    conclusion: 'neutral',
                    output,
                })
                : rest.checks.update({ ...api.repo, check_run_id: existing, output }));
            id ??= Number((0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(run, 'id'));
            if (Number.isNaN(id)) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("GitHub's reply names no check run. Check any proxy on the way.");
            }
            shown += batch.length;
        }
        return [];
    }
    catch (error) {
        const hidden = overflow.length - shown;
        const message = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} not shown inline; the log and the summary have them all. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`;
        return [{ level: 'warning', message }];
    }
}


/***/ })

};
