import { groupBy } from '../base/collections.js';
import { digest } from '../base/digest.js';
import type { Fix } from '../base/model/findings.js';
import { PRODUCT } from '../base/product.js';
import { truncate, countWithNoun } from '../base/words.js';
import { fenced, markdownText, escapeUnprintable } from '../report/escape.js';
import type { Annotation } from './annotations.js';
import type { PullRequest } from './context.js';
import type { Job } from './job.js';

const MAX_COMMENTS = 20;
const MAX_REASONS = 5;
const PERMISSION = 'pull-requests: write';

interface Suggestion {
  /** A hidden first line of the comment, by which a later run sees that the suggestion is already posted. */
  marker: string;
  comment: { path: string; line: number; side: 'RIGHT'; body: string };
}

/** Posts one review with GitHub's one-click suggestions for the fixes that have not been posted before. */
export async function publishSuggestions(
  annotations: readonly Annotation[],
  job: Job,
  pullRequest: PullRequest,
): Promise<void> {
  const suggestions = buildSuggestions(annotations);
  if (suggestions.length === 0) return;

  const api = await job.api();
  const pullRequestParameters = { ...api.repo, pull_number: pullRequest.number };
  const posted = await api.list(PERMISSION, ({ rest }, paging) =>
    rest.pulls.listReviewComments({ ...pullRequestParameters, ...paging }),
  );
  const markers = new Set(posted.map(({ body }) => body.split('\n', 1)[0]?.trim()));
  const unposted = suggestions.filter(({ marker }) => !markers.has(marker));
  if (unposted.length === 0) return;

  const comments = unposted.slice(0, MAX_COMMENTS).map(({ comment }) => comment);
  const remainderNotice =
    unposted.length > comments.length
      ? ` ${unposted.length - comments.length} more will follow on the next run.`
      : '';
  const body = `${PRODUCT} has ${countWithNoun(comments.length, 'suggestion')}. Each is the nearest known name: check that it is the one you meant.${remainderNotice}`;
  await api.call(PERMISSION, ({ rest }) =>
    rest.pulls.createReview({
      ...pullRequestParameters,
      commit_id: pullRequest.headSha,
      event: 'COMMENT',
      body,
      comments,
    }),
  );
}

function buildSuggestions(annotations: readonly Annotation[]): Suggestion[] {
  const fixes = annotations.flatMap(({ merged, path, fixLine, title, message }) => {
    const { fix } = merged.finding;
    // GitHub commits a suggestion verbatim, so it cannot be escaped. Skip a fix with characters that need
    // escaping.
    if (!fix || fixLine === undefined || escapeUnprintable(fix.after, '\t') !== fix.after) return [];
    return [
      {
        path,
        line: fixLine,
        fix,
        explanation: `**${markdownText(title)}**: ${markdownText(truncate(message, 1000))}`,
      },
    ];
  });

  // Fixes on the same line become one suggestion, because accepting one would make the others outdated.
  const byLine = [...groupBy(fixes, ({ path, line }) => `${line} ${path}`).values()].map((onLine) => {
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
  return [...groupBy(byLine, ({ path, fix }) => digest(path, fix.before, fix.after))].flatMap(
    ([identity, identicalFixes]) =>
      identicalFixes.map(({ path, line, fix, explanation }, index) => {
        const marker = `<!-- plainid-policy-gate:suggestion:${identity}:${index} -->`;
        return {
          marker,
          comment: {
            path,
            line,
            side: 'RIGHT' as const,
            body: `${marker}\n${explanation}\n\n${fenced(fix.after, 'suggestion')}`,
          },
        };
      }),
  );
}

/**
 * Applies several fixes to one line. If fixes overlap, as when two targets correct the same name, the first
 * wins.
 */
function withAllFixes(line: string, fixes: readonly Fix[]): string {
  let fixed = '';
  let copiedUpTo = 0;
  for (const { column, length, after } of fixes.toSorted((a, b) => a.column - b.column)) {
    const start = column - 1;
    if (start < copiedUpTo) continue;
    // `after` is the whole line with this one fix applied, so cut the replacement out of it.
    const suffixLength = line.length - start - length;
    const replacement = after.slice(start, after.length - suffixLength);
    fixed += line.slice(copiedUpTo, start) + replacement;
    copiedUpTo = start + length;
  }
  return fixed + line.slice(copiedUpTo);
}
