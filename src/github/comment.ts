// The pull request comment. It starts with a hidden marker, by which a later run of the same job finds and
// updates it.
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { pathWithin } from '../base/paths.js';
import { truncate } from '../base/words.js';
import { markdownText } from '../report/escape.js';
import { renderMarkdown, type MarkdownOptions } from '../report/markdown.js';
import type { GitHubApi } from './api.js';
import { textAtPath, type PullRequest } from './context.js';
import type { Job } from './job.js';

/**
 * GitHub's limit is 65,536 characters. A limit in bytes is safe, as every character takes at least one byte.
 */
const MAX_COMMENT_BYTES = 65_000;
const PERMISSION = 'pull-requests: write';
const WORKFLOW_LOGIN = 'github-actions[bot]';

/** Keeps one comment for this job and configuration up to date. */
export async function publishComment(
  report: Report,
  job: Job,
  { number, headSha }: PullRequest,
  linkTo: MarkdownOptions['linkTo'],
): Promise<Note[]> {
  const api = await job.api();
  const marker = `<!-- plainid-policy-gate:${job.identity} -->`;
  const comments = await api.list(PERMISSION, ({ rest }, paging) =>
    rest.issues.listComments({ ...api.repo, issue_number: number, ...paging }),
  );
  const existing = await findOwnComment(
    comments.filter((comment) => comment.body?.startsWith(marker)),
    api,
    job,
  );
  const passed = report.result === 'passed';
  if (!existing && passed && job.settings.comment === 'on-failure') return [];

  // A slow run must not overwrite the comment of a newer commit. The head is fetched just before writing, to
  // keep that race short. If it cannot be fetched, the comment is written.
  const pull = await api
    .call(PERMISSION, ({ rest }) => rest.pulls.get({ ...api.repo, pull_number: number }))
    .catch(() => undefined);
  if ((textAtPath(pull, 'head', 'sha') ?? headSha) !== headSha) {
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
    `commit ${markdownText(headSha.slice(0, 7))}`,
    describeJob(report, job),
    runUrl && `[see the run](${runUrl})`,
  ]
    .filter(Boolean)
    .join(' · ');
  const body = `${marker}\n${renderMarkdown(report, { maxBytes: MAX_COMMENT_BYTES, linkTo, byline })}\n<!-- result:${report.result} -->\n`;
  await api.call<unknown>(PERMISSION, ({ rest }) =>
    existing
      ? rest.issues.updateComment({ ...api.repo, comment_id: existing.id, body })
      : rest.issues.createComment({ ...api.repo, issue_number: number, body }),
  );
  return [];
}

/**
 * Reads the result from the hidden last line. Earlier releases did not write that line, so their heading is
 * used.
 */
function reportsFailure(body = ''): boolean {
  const result = /<!-- result:(\w+) -->\s*$/.exec(body)?.[1];
  return result === undefined ? body.includes('\n## ❌') : result !== 'passed';
}

/**
 * Says which job wrote the comment. All jobs of a matrix have the same name, so the description includes
 * `comment-label`, whose default is the job's matrix values.
 */
function describeJob({ targets }: Report, { context, settings, checkout, identity, secrets }: Job): string {
  const names = targets.map(({ name }) => name).filter((name) => name !== 'default');
  const patterns = [...new Set(settings.targets.flatMap(({ policies }) => policies))].filter(
    (line) => line !== '.',
  );
  const folder = pathWithin(checkout.workspace, settings.workingDirectory);
  const facts = [
    `job ${context.job} (${identity.slice(0, 6)})`,
    // The matrix values may include secret IDs that this step was not given, so every UUID is hidden.
    settings.commentLabel.replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi, '<id>'),
    names.length > 0 && `${names.length === 1 ? 'target' : 'targets'} ${names.join(', ')}`,
    folder && `in ${folder}`,
    patterns.length > 0 && `for ${patterns.join(', ')}`,
  ];
  return facts.flatMap((fact) => (fact ? markdownText(truncate(secrets.redact(fact), 150)) : [])).join(' · ');
}

/** Anyone can copy the marker, so a comment counts as the gate's own only if this token's account wrote it. */
async function findOwnComment<Comment extends { user: { login: string } | null }>(
  marked: Comment[],
  api: GitHubApi,
  { settings }: Job,
): Promise<Comment | undefined> {
  if (marked.length === 0) return undefined;
  // If GitHub does not name the account, assume the workflow's bot, but only for a token that could belong to
  // the bot. The tokens of jobs and of GitHub Apps start with "ghs_".
  const login =
    (await fetchTokenLogin(api)) ?? (settings.githubToken.startsWith('ghs_') ? WORKFLOW_LOGIN : undefined);
  return marked.find(({ user }) => user !== null && user.login === login);
}

/** REST names the owner of a personal token; only GraphQL names a GitHub App. */
async function fetchTokenLogin(api: GitHubApi): Promise<string | undefined> {
  const user = await api.call(PERMISSION, ({ rest }) => rest.users.getAuthenticated()).catch(() => undefined);
  if (user) return textAtPath(user, 'login');
  const app = await api
    .call(PERMISSION, async ({ graphql }) => ({ status: 200, data: await graphql('{ viewer { login } }') }))
    .catch(() => undefined);
  return textAtPath(app, 'viewer', 'login')?.replace(/(\[bot\])?$/, '[bot]');
}
