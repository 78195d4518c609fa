import type { Report } from '../base/model.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import type { GitHubApi } from './api.js';
import { field, type PullRequest } from './context.js';
import type { Job } from './job.js';

/** A comment holds 65,536 characters, and no character is shorter than a byte. */
const MOST_BYTES = 65_000;
const PERMISSION = 'pull-requests: write';
const WORKFLOW_LOGIN = 'github-actions[bot]';

/** Keeps one comment for this job and configuration up to date. */
export async function publishComment(
  report: Report,
  job: Job,
  { number }: PullRequest,
  linkTo: MarkdownOptions['linkTo'],
): Promise<void> {
  const api = await job.api();
  const marker = `<!-- plainid-policy-gate:${job.identity} -->`;
  const comments = await api.list(PERMISSION, ({ rest }, paging) =>
    rest.issues.listComments({ ...api.repo, issue_number: number, ...paging }),
  );
  const own = await findOwn(
    comments.filter((comment) => comment.body?.startsWith(marker)),
    api,
  );
  const passed = report.result === 'passed';
  if (!own && passed && job.settings.comment === 'on-failure') return;

  const { runUrl } = job.context;
  const fixed = passed && own?.body?.includes('\n## ❌') ? 'the earlier problems are fixed' : undefined;
  const byline = [fixed, runUrl && `[see the run](${runUrl})`].filter(Boolean).join(' · ');
  const body = `${marker}\n${renderMarkdown(report, { mostBytes: MOST_BYTES, linkTo, byline })}`;
  await api.call<unknown>(PERMISSION, ({ rest }) =>
    own
      ? rest.issues.updateComment({ ...api.repo, comment_id: own.id, body })
      : rest.issues.createComment({ ...api.repo, issue_number: number, body }),
  );
}

/** Anyone can copy the marker, so the author must be us too. */
async function findOwn<Comment extends { user: { login: string } | null }>(
  marked: Comment[],
  api: GitHubApi,
): Promise<Comment | undefined> {
  const by = (login: string | undefined): Comment | undefined =>
    marked.find(({ user }) => user !== null && user.login === login);
  return by(WORKFLOW_LOGIN) ?? (marked.length > 0 ? by(await ownLogin(api)) : undefined);
}

/** REST names the owner of a personal token; only GraphQL names a GitHub App. */
async function ownLogin(api: GitHubApi): Promise<string | undefined> {
  const user = await api.call(PERMISSION, ({ rest }) => rest.users.getAuthenticated()).catch(() => undefined);
  if (user) return field(user, 'login');
  const app = await api
    .call(PERMISSION, async ({ graphql }) => ({ status: 200, data: await graphql('{ viewer { login } }') }))
    .catch(() => undefined);
  return field(app, 'viewer', 'login')?.replace(/(\[bot\])?$/, '[bot]');
}
