export const id = 7;
export const ids = [7];
export const modules = {

/***/ 4007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishOverflow: () => (/* binding */ publishOverflow)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1226);
/* harmony import */ var _base_product_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9522);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var _report_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7819);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4568);





const ANNOTATIONS_PER_REQUEST = 50;
/** This many take 40 requests. All workflows of a repository share a limit of 1,000 requests an hour. */
const MAX_ANNOTATIONS = 2000;
const PERMISSION = 'checks: write';
/**
 * Publishes the annotations that exceed the runner's limit in a separate check run. That check run never
 * fails: only the job's exit code blocks a merge. Returns a warning if some annotations could not be shown.
 * @param relatedNotices these only repeat findings, so they come last and are not counted
 */
async function publishOverflow(overflow, relatedNotices, report, job) {
    const annotations = [...overflow, ...relatedNotices];
    let shown = 0;
    try {
        if (job.apiUnavailableReason !== undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`A check run would show them, with the permission "${PERMISSION}". ${job.apiUnavailableReason}`);
        }
        const api = await job.api();
        const { pullRequest, payload, sha, job: jobName } = job.context;
        const fileInThisRepository = overflow
            .map(({ merged }) => merged.policy.address.absolute)
            .find((file) => !job.checkout.isForeign(file));
        const checkedOutSha = fileInThisRepository === undefined ? sha : job.checkout.commitFor(fileInThisRepository);
        let id;
        while (shown < annotations.length) {
            if (shown >= MAX_ANNOTATIONS) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`The check run holds the first ${MAX_ANNOTATIONS}.`);
            }
            const batch = annotations.slice(shown, shown + ANNOTATIONS_PER_REQUEST);
            const output = {
                title: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .countWithNoun */ .OA)(overflow.length, 'more finding'),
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
            const existingId = id;
            const run = await api.call(PERMISSION, ({ rest }) => existingId === undefined
                ? rest.checks.create({
                    ...api.repo,
                    // GitHub shows only the newest check run with a given name, so each matrix job needs its own
                    // name.
                    name: `${_base_product_js__WEBPACK_IMPORTED_MODULE_4__/* .PRODUCT */ .Ax}: more findings (${jobName} ${job.identity.slice(0, 6)})`,
                    head_sha: pullRequest?.headSha ?? (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .textAtPath */ .uW)(payload, 'merge_group', 'head_sha') ?? checkedOutSha,
                    status: 'completed',
                    // A failed check run would stay red after a successful re-run, which creates no new check run.
                    conclusion: 'neutral',
                    output,
                })
                : rest.checks.update({ ...api.repo, check_run_id: existingId, output }));
            id ??= Number((0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .textAtPath */ .uW)(run, 'id'));
            if (Number.isNaN(id)) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue("GitHub's reply names no check run. Check any proxy on the way.");
            }
            shown += batch.length;
        }
        return [];
    }
    catch (error) {
        const hidden = overflow.length - shown;
        if (hidden <= 0)
            return [];
        const message = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .countWithNoun */ .OA)(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} not shown inline; the log and the summary have them all. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`;
        return [{ level: 'warning', message }];
    }
}


/***/ })

};
