// A loopback stand-in for the part of GitHub's REST API that the action uses, with its permissions and limits.
import { createHash } from 'node:crypto';
import { structuredPatch } from 'diff';
import { sendJson, serve } from './server.js';

export const GITHUB_TOKEN = 'ghs_standInToken0123';
export const REPOSITORY = 'example/policies';
export const COMMITS = { base: 'b'.repeat(40), head: 'a'.repeat(40), merge: 'c'.repeat(40) };
export const PULL_NUMBER = 7;
export const WORKFLOW_FILE = '.github/workflows/policies.yml';

const ALL_PERMISSIONS = { contents: 'read', checks: 'write', 'pull-requests': 'write' };

/** A file as a pull request lists it. Without `before` it is added, without `after` removed. */
export function changedFile(filename, before, after) {
  const content = Buffer.from(after ?? before);
  const hunks = structuredPatch('', '', before ?? '', after ?? '', '', '', { context: 3 }).hunks;
  return {
    filename,
    status: before === undefined ? 'added' : after === undefined ? 'removed' : 'modified',
    sha: createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex'),
    patch: hunks
      .flatMap((hunk) => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
      ])
      .join('\n'),
    hunks,
    content,
  };
}

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

function demand(condition, rule) {
  if (!condition) throw new Refusal(422, rule);
}

/**
 * @param options.git runs git in the repository whose trees, commits and blobs are served
 * @param options.head the pull request's head commit; `state.head` moves it
 * @param options.mostPaths where a tree's listing is cut short
 */
export async function startGitHub(options = {}) {
  const {
    files = [],
    permissions = ALL_PERMISSIONS,
    login = 'github-actions[bot]',
    head = COMMITS.head,
    mostPaths = 100_000,
  } = options;
  const state = { head, violations: [], checkRuns: [], comments: options.comments ?? [], reviews: [] };
  const listed = files.map(({ filename, status, sha, patch }) => ({ filename, status, sha, patch }));

  function page(items, query) {
    const size = Math.min(Number(query.get('per_page') ?? 30), 100);
    const start = (Number(query.get('page') ?? 1) - 1) * size;
    return items.slice(start, start + size);
  }

  function annotate(run, { title, summary, annotations = [] }) {
    demand(
      title && summary?.length <= 65_535,
      'an output has a title and a summary of up to 65,535 characters',
    );
    demand(annotations.length <= 50, 'at most 50 annotations a request');
    for (const annotation of annotations) {
      demand(
        annotation.path && annotation.message && annotation.start_line >= 1,
        'an annotation has a path, a line and a message',
      );
      demand(
        ['notice', 'warning', 'failure'].includes(annotation.annotation_level),
        'a known annotation_level',
      );
      demand(
        annotation.start_column === undefined || annotation.start_line === annotation.end_line,
        'columns are for one line',
      );
      demand((annotation.title ?? '').length <= 255, 'a title has up to 255 characters');
    }
    run.annotations.push(...annotations);
    return { id: run.id };
  }

  function checked(body) {
    demand(body?.length <= 65_536, 'a comment has up to 65,536 characters');
    return body;
  }

  function createCheckRun({ json: { output, ...fields } }) {
    demand(fields.head_sha === head, 'a check run belongs on the head commit');
    demand(
      fields.name && fields.status === 'completed' && fields.conclusion,
      'a check run is created completed',
    );
    const run = { ...fields, id: state.checkRuns.length + 1, annotations: [] };
    state.checkRuns.push(run);
    return annotate(run, output);
  }

  function updateCheckRun({ json }, id) {
    demand(!json.status && !json.conclusion, 'an update appends, without status or conclusion');
    return annotate(state.checkRuns[id - 1], json.output);
  }

  function createComment({ json }) {
    state.comments.push({ id: state.comments.length + 1, user: { login }, body: checked(json.body) });
    return state.comments.at(-1);
  }

  function updateComment({ json }, id) {
    const comment = state.comments.find((candidate) => candidate.id === Number(id));
    demand(comment?.user.login === login, "only one's own comment is edited");
    return Object.assign(comment, { body: checked(json.body) });
  }

  function createReview({ json }) {
    demand(json.commit_id === head && json.event === 'COMMENT', 'a review comments on the head commit');
    for (const { path, line, side, body } of json.comments) {
      const hunks = files.find((file) => file.filename === path)?.hunks ?? [];
      const inDiff = hunks.some((hunk) => line >= hunk.newStart && line < hunk.newStart + hunk.newLines);
      demand(checked(body) && side === 'RIGHT' && inDiff, 'a review comment sits on a line of the diff');
    }
    return { id: state.reviews.push(json) };
  }

  function fromGit(...args) {
    try {
      return Buffer.from(options.git(...args), 'latin1');
    } catch {
      throw new Refusal(404, 'Not Found');
    }
  }

  function tree({ query }, revision) {
    demand(query.has('recursive'), 'a tree is listed whole');
    const records = fromGit('ls-tree', '-r', '-t', '-l', '-z', decodeURIComponent(revision))
      .toString()
      .split('\0');
    const rows = records.slice(0, -1).map((record) => {
      const [, mode, type, sha, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(record);
      return { path, mode, type, sha, size: type === 'blob' ? Number(size) : undefined };
    });
    if (rows.length === 0) throw new Refusal(404, 'Not Found');
    return { tree: rows.slice(0, mostPaths), truncated: rows.length > mostPaths };
  }

  function commit(_, sha) {
    const [root, ...parents] = fromGit('show', '--no-patch', '--format=%T %P', sha).toString().match(/\w+/g);
    return { sha, tree: { sha: root }, parents: parents.map((parent) => ({ sha: parent })) };
  }

  const hashFrom = (...args) => ({
    sha: fromGit(...args)
      .toString()
      .trim(),
  });
  const reference = (_, name) => ({
    object: hashFrom('show-ref', '--verify', '--hash', `refs/${decodeURIComponent(name)}`),
  });
  const comparison = (_, range) => ({ merge_base_commit: hashFrom('merge-base', ...range.split('...')) });

  function blob(_, sha) {
    const content = files.find((file) => file.sha === sha)?.content ?? fromGit('cat-file', 'blob', sha);
    return { encoding: 'base64', content: content.toString('base64').replace(/.{60}/g, '$&\n') };
  }

  const routes = [
    [`GET /pulls/${PULL_NUMBER}/files`, 'pull-requests', ({ query }) => page(listed.slice(0, 3000), query)],
    [
      `GET /pulls/${PULL_NUMBER}`,
      'pull-requests',
      () => ({ number: PULL_NUMBER, head: { sha: state.head } }),
    ],
    ['GET /git/trees/([^/]+)', 'contents', tree],
    ['GET /git/commits/(\\w+)', 'contents', commit],
    ['GET /git/ref/(.+)', 'contents', reference],
    ['GET /compare/(\\w+\\.{3}\\w+)', 'contents', comparison],
    ['GET /git/blobs/(\\w+)', 'contents', blob],
    ['POST /check-runs', 'checks', createCheckRun],
    ['PATCH /check-runs/(\\d+)', 'checks', updateCheckRun],
    [`GET /issues/${PULL_NUMBER}/comments`, 'pull-requests', ({ query }) => page(state.comments, query)],
    [`POST /issues/${PULL_NUMBER}/comments`, 'pull-requests', createComment],
    ['PATCH /issues/comments/(\\d+)', 'pull-requests', updateComment],
    [
      `GET /pulls/${PULL_NUMBER}/comments`,
      'pull-requests',
      ({ query }) =>
        page(
          state.reviews.flatMap((review) => review.comments),
          query,
        ),
    ],
    [`POST /pulls/${PULL_NUMBER}/reviews`, 'pull-requests', createReview],
  ];

  function replyTo({ method, path, headers, query, body }) {
    const forbidden = new Refusal(403, 'Resource not accessible by integration');
    if (!headers.authorization?.endsWith(` ${GITHUB_TOKEN}`)) throw new Refusal(401, 'Bad credentials');
    if (path === '/graphql') return { data: { viewer: { login } } };
    if (path === '/user') {
      if (login.endsWith('[bot]')) throw forbidden;
      return { login };
    }
    for (const [route, scope, handler] of routes) {
      const match = new RegExp(`^${route.replace(' ', ` /repos/${REPOSITORY}`)}$`).exec(`${method} ${path}`);
      if (!match) continue;
      if (!permissions[scope] || (method !== 'GET' && permissions[scope] !== 'write')) throw forbidden;
      return handler({ query, json: body && JSON.parse(body) }, match[1]);
    }
    throw new Refusal(422, 'no such route');
  }

  const server = await serve(options, (request, response) => {
    try {
      const reply = replyTo(request);
      sendJson(response, request.method === 'POST' ? 201 : 200, reply);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.status === 422) state.violations.push(`${request.method} ${request.path}: ${error.message}`);
      sendJson(response, error.status, { message: error.message });
    }
  });
  return Object.assign(state, server);
}

/** The name and payload of a pull request's event. */
export function pullRequestEvent(name = 'pull_request') {
  const head = { sha: COMMITS.head, repo: { full_name: REPOSITORY } };
  return {
    name,
    payload: {
      pull_request: { number: PULL_NUMBER, head, base: { sha: COMMITS.base } },
    },
  };
}
