import { readFileSync } from 'node:fs';
import { isObject, parseJson, textOf, type JsonObject } from '../base/json.js';
import type { Environment } from '../settings/types.js';

export interface PullRequest {
  number: number;
  headSha: string;
  headRepository?: string;
  mergeSha?: string;
  baseSha?: string;
  baseBranch?: string;
}

/**
 * What the runner says about the workflow run and its event. We do not use the context of @actions/github,
 * because it reads the event file on import, where an error could not be caught and reported.
 */
export interface Context {
  event: string;
  payload: JsonObject;
  /** In the form `owner/name`. */
  repository: string;
  sha: string;
  pullRequest?: PullRequest;
  apiUrl?: string;
  /** Gitea and Forgejo run GitHub's actions, but offer only a part of GitHub's API. */
  isGiteaOrForgejo: boolean;
  repositoryUrl?: string;
  runUrl?: string;
  workflow: string;
  /** In the form `owner/name/.github/workflows/file.yml@ref`. */
  workflowRef: string;
  ref: string;
  job: string;
}

/** The reason to give when Gitea or Forgejo does not answer a request as GitHub would. */
export const NEEDS_GITHUB_API =
  "This needs GitHub's API, and Gitea and Forgejo offer only a part of it. Validation works there, but access, changed-only and check runs need GitHub.";

/** The string or number at a path of keys in untrusted JSON, as text. Returns undefined if there is none. */
export function textAtPath(value: unknown, ...path: string[]): string | undefined {
  return textOf(path.reduce((inner, key) => (isObject(inner) ? inner[key] : undefined), value));
}

export function readContext(environment: Environment): Context {
  const variable = (name: string): string => environment[`GITHUB_${name}`] ?? '';
  const payload = readPayload(variable('EVENT_PATH'));
  const event = variable('EVENT_NAME');
  const repository = variable('REPOSITORY');
  const repositoryUrl = repository
    ? `${variable('SERVER_URL') || 'https://github.com'}/${repository}`
    : undefined;
  // There is no default. A runner always sets the variable, and elsewhere the gate must not call GitHub.
  const apiUrl = variable('API_URL').replace(/\/+$/, '') || undefined;
  return {
    event,
    payload,
    repository,
    repositoryUrl,
    sha: variable('SHA'),
    pullRequest: event.startsWith('pull_request') ? readPullRequest(payload) : undefined,
    apiUrl,
    // Their API is at /api/v1, and that of GitHub Enterprise Server is at /api/v3.
    isGiteaOrForgejo:
      [environment.GITEA_ACTIONS, environment.FORGEJO_ACTIONS].includes('true') ||
      (apiUrl ?? '').endsWith('/api/v1'),
    runUrl:
      repositoryUrl && variable('RUN_ID') ? `${repositoryUrl}/actions/runs/${variable('RUN_ID')}` : undefined,
    workflow: variable('WORKFLOW'),
    workflowRef: variable('WORKFLOW_REF'),
    ref: variable('REF'),
    job: variable('JOB'),
  };
}

function readPayload(file: string): JsonObject {
  try {
    const payload = parseJson(readFileSync(file, 'utf8'));
    return isObject(payload) ? payload : {};
  } catch {
    // Code that needs the payload treats missing fields as unknown, and falls back to its safe behaviour.
    return {};
  }
}

function readPullRequest(payload: JsonObject): PullRequest | undefined {
  const read = (...path: string[]): string | undefined => textAtPath(payload, 'pull_request', ...path);
  const number = read('number') ?? textAtPath(payload, 'number');
  const headSha = read('head', 'sha');
  if (number === undefined || headSha === undefined) return undefined;
  return {
    number: Number(number),
    headSha,
    headRepository: read('head', 'repo', 'full_name'),
    mergeSha: read('merge_commit_sha'),
    baseSha: read('base', 'sha'),
    baseBranch: read('base', 'ref'),
  };
}
