name: PlainID Policy Gate
description: Validate PlainID policies on each pull request, say who gains access, and check that your rules hold.

branding:
  icon: shield
  color: blue

# "npm run docs" takes the names and defaults from src/settings/options.ts, and keeps these descriptions.
inputs:
  policies:
    description: The files, folders or globs to check, one on each line. A line that starts with `!` excludes files.
    default: '.'
  working-directory:
    description: The folder that patterns and report paths are relative to.
    default: '.'
  token:
    description: A PlainID bearer token. Tokens expire, so prefer `client-id` and `client-secret`.
  client-id:
    description: The ID of a PlainID API client. If you also give `token`, the client is used instead of the token.
  client-secret:
    description: The secret of the PlainID API client.
  environment-id:
    description: The UUID of the PlainID environment.
  workspace-id:
    description: The UUID of the authorization workspace.
  identity-workspace-id:
    description: The UUID of the identity workspace, which holds the dynamic groups. It is used only for files of building blocks.
  region:
    description: 'The region of your PlainID tenant: `us1`, `ca1` or `eu1`.'
    default: us1
  api-url:
    description: The base URL of PlainID's API, if `region` does not cover your installation. It must use HTTPS, unless it is on the same machine.
  targets:
    description: A YAML list of environments or workspaces, to check several of them in one step.
  mode:
    description: '`remote` has PlainID validate the policies. `offline` runs local checks instead. `auto` asks PlainID if credentials are given, and otherwise checks offline.'
    default: remote
  templates:
    description: Patterns that select exported identity and asset templates. The offline checks and the expectations use them to find wrong names.
  fail-on:
    description: 'The lowest severity that fails the step: `error`, `warning` or `never`. The step always fails if something could not be checked.'
    default: error
  ignore:
    description: Findings that should not fail the step. Each line is a code, optionally followed by a file pattern. A code from PlainID needs a pattern.
  require-complete:
    description: Report an error if PlainID marks a policy as incomplete. Without this input, an incomplete JSON policy gets a warning, and a `.rego` file is not checked for completeness.
    default: 'false'
  allow-empty:
    description: Let the step pass when no policy is found. An evident mistake, such as a missing checkout, still fails.
    default: 'false'
  respect-gitignore:
    description: Skip untracked files that git ignores, such as downloads under `.terraform/`.
    default: 'false'
  extended-schema:
    description: Sets PlainID's `extendedSchema` parameter, which adds metadata to its replies.
    default: 'true'
  evaluate-by-name:
    description: Sets PlainID's `evaluateByBBName` parameter, which matches building blocks by name instead of by content. Use the same value as your import does.
    default: 'false'
  plan:
    description: Show how each policy differs from its deployed version. Anyone who can read the run then sees the text of deployed policies.
    default: 'false'
  access:
    description: 'Review who gains or loses access: `off`, `report` or `block`. `report` shows the review. `block` also fails the step, unless the review proves that nobody gains access.'
    default: 'off'
  against:
    description: With `base`, the access review compares the files with the base commit, and expectations are checked on the files. With `deployed`, both consider what PlainID would hold after an import of the files, and the review compares that with what is deployed. Anyone who can read the run then sees what deployed policies allow.
    default: base
  ignore-drift:
    description: 'Under `against: deployed`, show drift without counting it towards the `access` output or the result. Drift is a difference from PlainID in a file that the change does not touch. Use this only if you import just the changed files. It has no effect on a run without a base commit, such as a scheduled run.'
    default: 'false'
  expect:
    description: Patterns that select YAML files of expectations. An expectation says what the policies must allow or must deny.
  concurrency:
    description: The largest number of simultaneous requests to one host, from 1 to 256.
    default: '16'
  timeout:
    description: How many seconds one request and its reply may take, up to 3600.
    default: '30'
  retries:
    description: How often to retry a request after a network error, a timeout, HTTP 408 or HTTP 5xx, from 0 to 20. Waiting after HTTP 429 does not count as a retry. A read from GitHub is retried at most twice.
    default: '3'
  sarif-file:
    description: Where to write a SARIF 2.1.0 report.
  sarif-skip-ignored:
    description: Leave ignored and waived findings out of the SARIF report. Set it for GitHub code scanning, which shows a suppressed finding as an open alert.
    default: 'false'
  junit-file:
    description: Where to write a JUnit XML report.
  json-file:
    description: Where to write a JSON report.
  github-token:
    description: The token for GitHub's API.
    default: ${{ github.token }}
  changed-only:
    description: Validate only the policies that changed. If the gate cannot tell which policies changed, it validates all of them.
    default: 'false'
  comment:
    description: 'When to post the results as a pull request comment: `never`, `on-failure` or `always`. Later runs update the same comment.'
    default: never
  comment-label:
    description: The name of this job in its comment. Each label gets its own comment. By default the label shows the values of the job's matrix, with UUIDs hidden. Set it if the matrix holds a value that must not be shown.
    default: ${{ toJSON(matrix) }}
  suggest:
    description: Post "did you mean" hints on the pull request as suggestions that can be applied with one click.
    default: 'false'

outputs:
  result:
    description: '`error` if something could not be checked. Otherwise `failed` if a finding has the severity that `fail-on` names or a higher one, and `passed` if none has. Under `fail-on: never`, errors still give `failed`, although the step succeeds.'
  mode:
    description: '`offline` if any target was checked offline, and otherwise `remote`.'
  access:
    description: '`widens` if someone gains access, or else `unknown` if someone might. If nobody gains, it is `narrows` if someone loses access, and otherwise `same`. It is empty when the `access` input is off.'
  valid-count:
    description: The number of policies without an error.
  invalid-count:
    description: The number of policies with an error, even if the error is ignored.
  unverified-count:
    description: The number of policies that could not be checked.
  error-count:
    description: The number of findings that are errors.
  warning-count:
    description: The number of findings that are warnings.
  ignored-count:
    description: The number of findings that `ignore` or a waiver covers. They do not count as errors or warnings.
  create-count:
    description: The number of valid policies that an import would create.
  update-count:
    description: The number of valid policies that already exist in PlainID, whether or not they changed.
  weakened-count:
    description: The number of expectations that the change removes, waives or may narrow, even if `ignore` covers the warning. It is 0 when `access` is off or there is no base commit.

runs:
  using: node24
  main: dist/index.js
