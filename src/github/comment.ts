// The pull request comment. It starts with two hidden lines, by which a later run of the same job finds and
// updates it. The marker names the job's configuration. The identity line tells apart the legs of a matrix
// that have the same configuration.
import { isObject, parseJson } from '../base/json.js';
import type { Note } from '../base/model/findings.js';
import type { Report } from '../base/model/report.js';
import { pathWithin } from '../base/paths.js';
import { PRODUCT } from '../base/product.js';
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
const MAX_FACT_LENGTH = 150;
const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
const RESULT_LINE = /<!-- result:(\w+) -->\s*$/;

/** Keeps one comment for this job and configuration up to date. */
export async function publishComment(
  report: Report,
  job: Job,
  { number, headSha }: PullRequest,
  linkTo: MarkdownOptions['linkTo'],
): Promise<Note[]> {
  const api = await job.api();
  const marker = `<!-- plainid-policy-gate:${job.configurationHash} -->`;
  const identityPrefix = `${marker}\n<!-- identity:`;
  const hiddenLines = `${identityPrefix}${job.identity} -->`;
  const listComments = (): Promise<{ id: number; body?: string; user: { login: string } | null }[]> =>
    api.list(PERMISSION, ({ rest }, paging) =>
      rest.issues.listComments({ ...api.repo, issue_number: number, ...paging }),
    );
  const marked = await keepOwnComments(
    (await listComments()).filter((comment) => comment.body?.startsWith(marker)),
    api,
    job,
  );
  const fromEarlierReleases = marked.filter(({ body }) => !body?.startsWith(identityPrefix));
  const writtenBy = (author: Author): (typeof marked)[number] | undefined =>
    fromEarlierReleases.find(({ body = '' }) => whichLegWrote(body, report, job) === author);
  const own = marked.find(({ body }) => body?.startsWith(hiddenLines)) ?? writtenBy('this leg');
  // The first leg that runs takes over a comment that could be any leg's. That hides no failure for long,
  // because each leg that still fails posts a comment of its own.
  const unclaimed = own ? undefined : writtenBy('any leg');
  const passed = report.result === 'passed';
  if (!own && !unclaimed && passed && job.settings.comment === 'on-failure') return [];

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
  const fixed = passed && reportsFailure(own?.body) ? 'the earlier problems are fixed' : undefined;
  const byline = [
    fixed,
    `commit ${markdownText(headSha.slice(0, 7))}`,
    describeJob(report, job, job.identity),
    runUrl && `[see the run](${runUrl})`,
  ]
    .filter(Boolean)
    .join(' · ');
  const body = `${hiddenLines}\n${renderMarkdown(report, { maxBytes: MAX_COMMENT_BYTES, linkTo, byline })}\n<!-- result:${report.result} -->\n`;
  // The legs of a matrix run side by side, so another leg may have taken the comment over meanwhile.
  const existing = unclaimed
    ? (await listComments()).find((comment) => comment.id === unclaimed.id && comment.body === unclaimed.body)
    : own;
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
  const result = RESULT_LINE.exec(body)?.[1];
  return result === undefined ? body.includes('\n## ❌') : result !== 'passed';
}

type Author = 'this leg' | 'another leg' | 'any leg';

/**
 * Earlier releases wrote no identity line, and let all legs with the same marker share a comment. Only the label
 * that the comment shows can say which leg wrote it last.
 */
function whichLegWrote(body: string, report: Report, job: Job): Author {
  const label = labelText(job.settings.commentLabel);
  // Labels came in the same release as the result line.
  if (!RESULT_LINE.test(body)) return label === '' ? 'this leg' : 'any leg';

  const byline = (body.split('\n').find((line) => line.startsWith(`**${PRODUCT}**`)) ?? '').replace(
    / · \[see the run\].*/,
    '',
  );
  if (!byline.endsWith(` · ${describeJob(report, job, job.configurationHash)}`)) {
    // A matrix value that is an object or a list was shown as "Object" or "Array".
    return /\b(Object|Array)\b/.test(byline) ? 'any leg' : 'another leg';
  }
  // Two legs look alike if their labels differ only in a UUID, which is hidden, or in text that is cut off.
  // This step's own environment and workspace IDs cannot cause that, because legs with other IDs have another
  // marker.
  const hasUnknownId = job.secrets.redact(label).search(UUID) >= 0;
  return hasUnknownId || label.length > MAX_FACT_LENGTH ? 'any leg' : 'this leg';
}

/**
 * Says which job wrote the comment. All jobs of a matrix have the same name, so the description includes
 * `comment-label`, whose default is the job's matrix values. `whichLegWrote` looks for this text in the
 * comments of an earlier release, so a change of wording would leave those comments behind.
 */
function describeJob(
  { targets }: Report,
  { context, settings, checkout, secrets }: Job,
  hash: string,
): string {
  const names = targets.map(({ name }) => name).filter((name) => name !== 'default');
  const patterns = [...new Set(settings.targets.flatMap(({ policies }) => policies))].filter(
    (line) => line !== '.',
  );
  const folder = pathWithin(checkout.workspace, settings.workingDirectory);
  const facts = [
    `job ${context.job} (${hash.slice(0, 6)})`,
    // The matrix values may include secret IDs that this step was not given, so every UUID is hidden.
    labelText(settings.commentLabel).replace(UUID, '<id>'),
    names.length > 0 && `${names.length === 1 ? 'target' : 'targets'} ${names.join(', ')}`,
    folder && `in ${folder}`,
    patterns.length > 0 && `for ${patterns.join(', ')}`,
  ];
  return facts
    .flatMap((fact) => (fact ? markdownText(truncate(secrets.redact(fact), MAX_FACT_LENGTH)) : []))
    .join(' · ');
}

/** A matrix is shown by its values: `{"os": "linux", "stage": {"name": "dev"}}` becomes "linux, dev". */
function labelText(label: string): string {
  const listValues = (value: unknown): unknown[] =>
    typeof value === 'object' && value !== null ? Object.values(value).flatMap(listValues) : [value];
  const matrix = parseJson(label);
  return isObject(matrix) ? listValues(matrix).join(', ') : label;
}

/** Anyone can copy the marker, so a comment counts as the gate's own only if this token's account wrote it. */
async function keepOwnComments<Comment extends { user: { login: string } | null }>(
  marked: Comment[],
  api: GitHubApi,
  { settings }: Job,
): Promise<Comment[]> {
  if (marked.length === 0) return [];
  // If GitHub does not name the account, assume the workflow's bot, but only for a token that could belong to
  // the bot. The tokens of jobs and of GitHub Apps start with "ghs_".
  const login =
    (await fetchTokenLogin(api)) ?? (settings.githubToken.startsWith('ghs_') ? WORKFLOW_LOGIN : undefined);
  return marked.filter(({ user }) => user !== null && user.login === login);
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
