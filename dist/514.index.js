export const id = 514;
export const ids = [514];
export const modules = {

/***/ 8514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishComment: () => (/* binding */ publishComment)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7983);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6225);
/* harmony import */ var _base_product_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9522);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8500);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8515);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3004);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4568);
// The pull request comment. It starts with two hidden lines, by which a later run of the same job finds and
// updates it. The marker names the job's configuration. The identity line tells apart the legs of a matrix
// that have the same configuration.







/**
 * GitHub's limit is 65,536 characters. A limit in bytes is safe, as every character takes at least one byte.
 */
const MAX_COMMENT_BYTES = 65_000;
const PERMISSION = 'pull-requests: write';
const WORKFLOW_LOGIN = 'github-actions[bot]';
const MAX_FACT_LENGTH = 150;
const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
const RESULT_LINE = /<!-- result:(\w+) -->\s*$/;
/** Keeps one comment for this job and configuration up to date. */
async function publishComment(report, job, { number, headSha }, linkTo) {
    const api = await job.api();
    const marker = `<!-- plainid-policy-gate:${job.configurationHash} -->`;
    const identityPrefix = `${marker}\n<!-- identity:`;
    const hiddenLines = `${identityPrefix}${job.identity} -->`;
    const comments = await api.list(PERMISSION, ({ rest }, paging) => rest.issues.listComments({ ...api.repo, issue_number: number, ...paging }));
    const marked = await keepOwnComments(comments.filter((comment) => comment.body?.startsWith(marker)), api, job);
    const fromEarlierReleases = marked.filter(({ body }) => !body?.startsWith(identityPrefix));
    const existing = marked.find(({ body }) => body?.startsWith(hiddenLines)) ??
        fromEarlierReleases.find(({ body = '' }) => isFromThisLeg(body, report, job));
    const passed = report.result === 'passed';
    // A failure that an earlier release posted may be this leg's, although that cannot be shown. The pass is
    // then posted beside it, so that the failure is not the last word.
    const mayHaveFailedBefore = fromEarlierReleases.some(({ body }) => reportsFailure(body));
    if (!existing && passed && job.settings.comment === 'on-failure' && !mayHaveFailedBefore)
        return [];
    // A slow run must not overwrite the comment of a newer commit. The head is fetched just before writing, to
    // keep that race short. If it cannot be fetched, the comment is written.
    const pull = await api
        .call(PERMISSION, ({ rest }) => rest.pulls.get({ ...api.repo, pull_number: number }))
        .catch(() => undefined);
    if (((0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .textAtPath */ .uW)(pull, 'head', 'sha') ?? headSha) !== headSha) {
        return [
            {
                level: 'notice',
                message: `The comment was left alone, as a newer commit has superseded ${headSha.slice(0, 7)}.`,
            },
        ];
    }
    const { runUrl } = job.context;
    const fixed = passed && reportsFailure(existing?.body) ? 'the earlier problems are fixed' : undefined;
    const byline = [
        fixed,
        `commit ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(headSha.slice(0, 7))}`,
        describeJob(report, job, job.identity),
        runUrl && `[see the run](${runUrl})`,
    ]
        .filter(Boolean)
        .join(' · ');
    const body = `${hiddenLines}\n${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__.renderMarkdown)(report, { maxBytes: MAX_COMMENT_BYTES, linkTo, byline })}\n<!-- result:${report.result} -->\n`;
    await api.call(PERMISSION, ({ rest }) => existing
        ? rest.issues.updateComment({ ...api.repo, comment_id: existing.id, body })
        : rest.issues.createComment({ ...api.repo, issue_number: number, body }));
    return [];
}
/**
 * Reads the result from the hidden last line. Earlier releases did not write that line, so their heading is
 * used.
 */
function reportsFailure(body = '') {
    const result = RESULT_LINE.exec(body)?.[1];
    return result === undefined ? body.includes('\n## ❌') : result !== 'passed';
}
/**
 * Whether an earlier release posted this comment for this very leg. Those releases wrote no identity line, and
 * let all legs with the same marker share a comment. Only the label that the comment shows can say which leg
 * wrote it last. If the label does not settle that, the answer is no, because overwriting the comment could
 * hide another leg's failure.
 */
function isFromThisLeg(body, report, job) {
    const label = labelText(job.settings.commentLabel);
    // Labels came in the same release as the result line.
    if (!RESULT_LINE.test(body))
        return label === '';
    // Two legs could differ only in the part of the label that is hidden or cut off. The IDs that this step was
    // given are no such part, because they are in the marker.
    const hasUnknownId = job.secrets.redact(label).search(UUID) >= 0;
    if (hasUnknownId || label.length > MAX_FACT_LENGTH)
        return false;
    const byline = body.split('\n').find((line) => line.startsWith(`**${_base_product_js__WEBPACK_IMPORTED_MODULE_4__/* .PRODUCT */ .Ax}**`)) ?? '';
    return byline
        .replace(/ · \[see the run\].*/, '')
        .endsWith(` · ${describeJob(report, job, job.configurationHash)}`);
}
/**
 * Says which job wrote the comment. All jobs of a matrix have the same name, so the description includes
 * `comment-label`, whose default is the job's matrix values. `isFromThisLeg` looks for this text in the
 * comments of an earlier release, so a change of wording would leave those comments behind.
 */
function describeJob({ targets }, { context, settings, checkout, secrets }, hash) {
    const names = targets.map(({ name }) => name).filter((name) => name !== 'default');
    const patterns = [...new Set(settings.targets.flatMap(({ policies }) => policies))].filter((line) => line !== '.');
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(checkout.workspace, settings.workingDirectory);
    const facts = [
        `job ${context.job} (${hash.slice(0, 6)})`,
        // The matrix values may include secret IDs that this step was not given, so every UUID is hidden.
        labelText(settings.commentLabel).replace(UUID, '<id>'),
        names.length > 0 && `${names.length === 1 ? 'target' : 'targets'} ${names.join(', ')}`,
        folder && `in ${folder}`,
        patterns.length > 0 && `for ${patterns.join(', ')}`,
    ];
    return facts
        .flatMap((fact) => (fact ? (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_5__/* .truncate */ .xv)(secrets.redact(fact), MAX_FACT_LENGTH)) : []))
        .join(' · ');
}
/** A matrix is shown by its values: `{"os": "linux", "stage": {"name": "dev"}}` becomes "linux, dev". */
function labelText(label) {
    const listValues = (value) => typeof value === 'object' && value !== null ? Object.values(value).flatMap(listValues) : [value];
    const matrix = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(label);
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(matrix) ? listValues(matrix).join(', ') : label;
}
/** Anyone can copy the marker, so a comment counts as the gate's own only if this token's account wrote it. */
async function keepOwnComments(marked, api, { settings }) {
    if (marked.length === 0)
        return [];
    // If GitHub does not name the account, assume the workflow's bot, but only for a token that could belong to
    // the bot. The tokens of jobs and of GitHub Apps start with "ghs_".
    const login = (await fetchTokenLogin(api)) ?? (settings.githubToken.startsWith('ghs_') ? WORKFLOW_LOGIN : undefined);
    return marked.filter(({ user }) => user !== null && user.login === login);
}
/** REST names the owner of a personal token; only GraphQL names a GitHub App. */
async function fetchTokenLogin(api) {
    const user = await api.call(PERMISSION, ({ rest }) => rest.users.getAuthenticated()).catch(() => undefined);
    if (user)
        return (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .textAtPath */ .uW)(user, 'login');
    const app = await api
        .call(PERMISSION, async ({ graphql }) => ({ status: 200, data: await graphql('{ viewer { login } }') }))
        .catch(() => undefined);
    return (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .textAtPath */ .uW)(app, 'viewer', 'login')?.replace(/(\[bot\])?$/, '[bot]');
}


/***/ })

};
