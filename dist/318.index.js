export const id = 318;
export const ids = [318];
export const modules = {

/***/ 7318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishComment: () => (/* binding */ publishComment)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7184);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6412);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8827);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9556);





/** A comment holds 65,536 characters, and no character is shorter than a byte. */
const MOST_BYTES = 65_000;
const PERMISSION = 'pull-requests: write';
const WORKFLOW_LOGIN = 'github-actions[bot]';
/** Keeps one comment for this job and configuration up to date. */
async function publishComment(report, job, { number, headSha }, linkTo) {
    const api = await job.api();
    const marker = `<!-- plainid-policy-gate:${job.identity} -->`;
    const comments = await api.list(PERMISSION, ({ rest }, paging) => rest.issues.listComments({ ...api.repo, issue_number: number, ...paging }));
    const own = await findOwn(comments.filter((comment) => comment.body?.startsWith(marker)), api, job);
    const passed = report.result === 'passed';
    if (!own && passed && job.settings.comment === 'on-failure')
        return [];
    // Asked last, to leave a newer run the least time in which to write first. In doubt, the comment is written.
    const pull = await api
        .call(PERMISSION, ({ rest }) => rest.pulls.get({ ...api.repo, pull_number: number }))
        .catch(() => undefined);
    if (((0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z)(pull, 'head', 'sha') ?? headSha) !== headSha) {
        return [
            {
                level: 'notice',
                message: `The comment was left alone, as a newer commit has superseded ${headSha.slice(0, 7)}.`,
            },
        ];
    }
    const { runUrl } = job.context;
    const fixed = passed && saysFailed(own?.body) ? 'the earlier problems are fixed' : undefined;
    const byline = [
        fixed,
        `commit ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)(headSha.slice(0, 7))}`,
        whichLeg(report, job),
        runUrl && `[see the run](${runUrl})`,
    ]
        .filter(Boolean)
        .join(' · ');
    const body = `${marker}\n${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_1__.renderMarkdown)(report, { mostBytes: MOST_BYTES, linkTo, byline })}\n<!-- result:${report.result} -->\n`;
    await api.call(PERMISSION, ({ rest }) => own
        ? rest.issues.updateComment({ ...api.repo, comment_id: own.id, body })
        : rest.issues.createComment({ ...api.repo, issue_number: number, body }));
    return [];
}
/** By the hidden last line. Comments of earlier releases have none, and only their heading tells. */
function saysFailed(body = '') {
    const result = /<!-- result:(\w+) -->\s*$/.exec(body)?.[1];
    return result === undefined ? body.includes('\n## ❌') : result !== 'passed';
}
/** A matrix gives its legs one job name, so `comment-label` holds the leg's values unless it is set. */
function whichLeg({ targets }, { context, settings, checkout, identity, secrets }) {
    const names = targets.map(({ name }) => name).filter((name) => name !== 'default');
    const patterns = [...new Set(settings.targets.flatMap(({ policies }) => policies))].filter((line) => line !== '.');
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(checkout.workspace, settings.workingDirectory);
    const facts = [
        `job ${context.job} (${identity.slice(0, 6)})`,
        // A matrix may list IDs that this step was not given, and so cannot know to be secret.
        settings.commentLabel.replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi, '<id>'),
        names.length > 0 && `${names.length === 1 ? 'target' : 'targets'} ${names.join(', ')}`,
        folder && `in ${folder}`,
        patterns.length > 0 && `for ${patterns.join(', ')}`,
    ];
    return facts.flatMap((fact) => (fact ? (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .markdownText */ .p7)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(secrets.redact(fact), 150)) : [])).join(' · ');
}
/** Anyone can copy the marker, so the author must be us too. */
async function findOwn(marked, api, { settings }) {
    if (marked.length === 0)
        return undefined;
    // Where GitHub will not say, only a job's or an App's token, which starts so, can be the workflow's.
    const login = (await ownLogin(api)) ?? (settings.githubToken.startsWith('ghs_') ? WORKFLOW_LOGIN : undefined);
    return marked.find(({ user }) => user !== null && user.login === login);
}
/** REST names the owner of a personal token; only GraphQL names a GitHub App. */
async function ownLogin(api) {
    const user = await api.call(PERMISSION, ({ rest }) => rest.users.getAuthenticated()).catch(() => undefined);
    if (user)
        return (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z)(user, 'login');
    const app = await api
        .call(PERMISSION, async ({ graphql }) => ({ status: 200, data: await graphql('{ viewer { login } }') }))
        .catch(() => undefined);
    return (0,_context_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z)(app, 'viewer', 'login')?.replace(/(\[bot\])?$/, '[bot]');
}


/***/ })

};
