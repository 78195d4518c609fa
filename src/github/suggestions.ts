import { groupBy } from '../base/collections.js';
import { digest } from '../base/digest.js';
import type { Fix } from '../base/model/findings.js';
import { PRODUCT } from '../base/product.js';
import { clip, counted } from '../base/words.js';
import { fenced, markdownText, visible } from '../report/escape.js';
import type { Annotation } from './annotations.js';
import type { PullRequest } from './context.js';
import type { Job } from './job.js';

const MOST_COMMENTS = 20;
const MOST_REASONS = 5;
const PERMISSION = 'pull-requests: write';

interface Suggestion {
  marker: string;
  comment: { path: string; line: number; side: 'RIGHT'; body: string };
}

/** Posts one review with the one-click fixes that this pull request has not been offered yet. */
export async function publishSuggestions(
  annotations: readonly Annotation[],
  job: Job,
  pullRequest: PullRequest,
): Promise<void> {
  const suggestions = suggestionsOf(annotations);
  if (suggestions.length === 0) return;

  const api = await job.api();
  const where = { ...api.repo, pull_number: pullRequest.number };
  const posted = await api.list(PERMISSION, ({ rest }, paging) =>
    rest.pulls.listReviewComments({ ...where, ...paging }),
  );
  const markers = new Set(posted.map(({ body }) => body.split('\n', 1)[0]?.trim()));
  const fresh = suggestions.filter(({ marker }) => !markers.has(marker));
  if (fresh.length === 0) return;

  const comments = fresh.slice(0, MOST_COMMENTS).map(({ comment }) => comment);
  const later =
    fresh.length > comments.length
      ? ` ${fresh.length - comments.length} more will follow on the next run.`
      : '';
  const body = `${PRODUCT} has ${counted(comments.length, 'suggestion')}. Each is the nearest known name: check that it is the one you meant.${later}`;
  await api.call(PERMISSION, ({ rest }) =>
    rest.pulls.createReview({ ...where, commit_id: pullRequest.headSha, event: 'COMMENT', body, comments }),
  );
}

function suggestionsOf(annotations: readonly Annotation[]): Suggestion[] {
  const fixes = annotations.flatMap(({ merged, path, fixLine, title, message }) => {
    const { fix } = merged.finding;
    // A suggestion is committed as it stands, so it cannot be escaped.
    if (!fix || fixLine === undefined || visible(fix.after, '\t') !== fix.after) return [];
    return [
      { path, line: fixLine, fix, said: `**${markdownText(title)}**: ${markdownText(clip(message, 1000))}` },
    ];
  });

  // Accepting one of two suggestions on a line would outdate the other.
  const byLine = [...groupBy(fixes, ({ path, line }) => `${line} ${path}`).values()].map((onLine) => ({
    ...onLine[0],
    fix: {
      ...onLine[0].fix,
      after: withAllFixes(
        onLine[0].fix.before,
        onLine.map(({ fix }) => fix),
      ),
    },
    said: [...new Set(onLine.map(({ said }) => said))].slice(0, MOST_REASONS).join('\n\n'),
  }));

  // A marker holds no line number, so a suggestion is known again after its line has moved.
  return [...groupBy(byLine, ({ path, fix }) => digest(path, fix.before, fix.after))].flatMap(
    ([identity, alike]) =>
      alike.map(({ path, line, fix, said }, index) => {
        const marker = `<!-- plainid-policy-gate:suggestion:${identity}:${index} -->`;
        return {
          marker,
          comment: {
            path,
            line,
            side: 'RIGHT' as const,
            body: `${marker}\n${said}\n\n${fenced(fix.after, 'suggestion')}`,
          },
        };
      }),
  );
}

/** Of two fixes for the same name, as two targets may give, the first counts. */
function withAllFixes(line: string, fixes: readonly Fix[]): string {
  let fixed = '';
  let done = 0;
  for (const { column, length, after } of fixes.toSorted((a, b) => a.column - b.column)) {
    const start = column - 1;
    if (start < done) continue;
    fixed += line.slice(done, start) + after.slice(start, after.length - (line.length - start - length));
    done = start + length;
  }
  return fixed + line.slice(done);
}
