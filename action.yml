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
    description: The folder that patterns are relative to. So are `json-file`, `sarif-file` and `junit-file`.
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
    description: 'The lowest severity that fails the step: `error`, `warning` or `never`. Even with `never`, the step fails if the `result` output is `error`, as it is when a policy could not be validated.'
    default: error
  ignore:
    description: Findings that should not fail the step. Each line is a code, optionally followed by a file pattern. A code from PlainID needs a pattern.
  require-complete:
    description: PlainID can accept a policy but mark it as incomplete, for example if it does not say who may do what. Set this to make that an error. By default it is a warning for a JSON policy, and is not checked for a `.rego` file.
    default: 'false'
  allow-empty:
    description: Let the step pass when no policy is found. An evident mistake, such as a missing checkout, still fails.
    default: 'false'
  respect-gitignore:
    description: Skip untracked files that git ignores, such as downloads under `.terraform/`.
    default: 'false'
  extended-schema:
    description: Passed to PlainID's validation as `extendedSchema`, which asks for a more detailed reply. You should not need to change it.
    default: 'true'
  evaluate-by-name:
    description: Passed to PlainID as `evaluateByBBName`. PlainID then matches a policy's groups, rulesets and conditions to its existing ones by name, instead of by content. Set it if you import your policies with that parameter.
    default: 'false'
  plan:
    description: Show how each policy differs from its deployed version. Anyone who can read the run then sees the text of deployed policies.
    default: 'false'
  access:
    description: 'Review who gains or loses access: `off`, `report` or `block`. `report` shows the review. `block` also fails the step, unless the review proves that nobody gains access.'
    default: 'off'
  against:
    description: 'What the access review compares your files with: `base` for the base commit, or `deployed` for the policies in PlainID. With `deployed`, expectations also cover the policies that exist only in PlainID, and anyone who can read the run sees what deployed policies allow.'
    default: base
  ignore-drift:
    description: 'A file can differ from PlainID although the pull request does not touch it, which is called drift. With `against: deployed`, this input shows drift without counting it towards the `access` output or the result. Set it only if you import just the changed files, because importing the others would apply the drift. It has no effect on a run without a base commit, such as a scheduled run.'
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
    description: Leave out of the SARIF report the findings that `ignored-count` counts. Set it for GitHub code scanning, which would show them as open alerts.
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
    description: 'The verdict: `passed`, `failed` or `error`. `failed` means that a finding is at least as severe as `fail-on`. `error` means that the gate could not finish its checks. With `fail-on: never`, the verdict is the same as with the default, but `failed` does not fail the step.'
  mode:
    description: '`offline` if any target was checked offline, and otherwise `remote`.'
  access:
    description: '`widens` means that someone gains access, and `unknown` that someone may gain it. `narrows` means that nobody gains access and someone loses it. `same` means that nobody gains access and no loss was found. It is empty when the `access` input is off.'
  valid-count:
    description: The number of policies that were checked and have no error.
  invalid-count:
    description: The number of policies that were checked and have an error, even if the error is ignored.
  unverified-count:
    description: The number of policies that could not be checked.
  error-count:
    description: The number of findings that are errors.
  warning-count:
    description: The number of findings that are warnings.
  ignored-count:
    description: The number of findings that are excused by the `ignore` input, or by `waived` in an expectations file. They do not count as errors or warnings.
  create-count:
    description: The number of valid policies that an import would create.
  update-count:
    description: The number of valid policies that already exist in PlainID, whether or not they changed.
  weakened-count:
    description: The number of expectations that the change may make less strict, by editing them, deleting them or marking them `waived`. The `ignore` input does not lower it. It is 0 when `access` is off or there is no base commit.

runs:
  using: node24
  main: dist/index.js
