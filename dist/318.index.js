export const id = 318;
export const ids = [318];
export const modules = {

/***/ 7318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishComment: () => (/* binding */ publishComment)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3530);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9556);


/** A comment holds 65,536 characters, and no character is shorter than a byte. */
const MOST_BYTES = 65_000;
const PERMISSION = 'pull-requests: write';
const WORKFLOW_LOGIN = 'github-actions[bot]';
/** Keeps one comment for this job and configuration up to date. */
async function publishComment(report, job, { number }, linkTo) {
    const api = await job.api();
    const marker = `<!-- plainid-policy-gate:${job.identity} -->`;
    const comments = await api.list(PERMISSION, ({ rest }, paging) => rest.issues.listComments({ ...api.repo, issue_number: number, ...paging }));
    const own = await findOwn(comments.filter((comment) => comment.body?.startsWith(marker)), api);
    const passed = report.result === 'passed';
    if (!own && passed && job.settings.comment === 'on-failure')
        return;
    const { runUrl } = job.context;
    const fixed = passed && own?.body?.includes('\n## ❌') ? 'the earlier problems are fixed' : undefined;
    const byline = [fixed, runUrl && `[see the run](${runUrl})`].filter(Boolean).join(' · ');
    const body = `${marker}\n${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__.renderMarkdown)(report, { mostBytes: MOST_BYTES, linkTo, byline })}`;
    await api.call(PERMISSION, ({ rest }) => own
        ? rest.issues.updateComment({ ...api.repo, comment_id: own.id, body })
        : rest.issues.createComment({ ...api.repo, issue_number: number, body }));
}
/** Anyone can copy the marker, so the author must be us too. */
async function findOwn(marked, api) {
    const by = (login) => marked.find(({ user }) => user !== null && user.login === login);
    return by(WORKFLOW_LOGIN) ?? (marked.length > 0 ? by(await ownLogin(api)) : undefined);
}
/** REST names the owner of a personal token; only GraphQL names a GitHub App. */
async function ownLogin(api) {
    const user = await api.call(PERMISSION, ({ rest }) => rest.users.getAuthenticated()).catch(() => undefined);
    if (user)
        return (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(user, 'login');
    const app = await api
        .call(PERMISSION, async ({ graphql }) => ({ status: 200, data: await graphql('{ viewer { login } }') }))
        .catch(() => undefined);
    return (0,_context_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z)(app, 'viewer', 'login')?.replace(/(\[bot\])?$/, '[bot]');
}


/***/ })

};
