name: PlainID Policy Gate
description: Validate PlainID policies on each pull request, say who gains access, and check that your rules hold.

branding:
  icon: shield
  color: blue

# "npm run docs" takes the names and defaults from src/settings/options.ts, and keeps these descriptions.
inputs:
  policies:
    description: Globs, files or folders, one a line. `!` excludes, and braces work.
    default: '.'
  working-directory:
    description: Where patterns and report files start from.
    default: '.'
  token:
    description: A PlainID bearer token. Tokens expire, so prefer `client-id` and `client-secret`.
  client-id:
    description: The ID of a PlainID API client. With `client-secret`, it wins over `token`.
  client-secret:
    description: The secret of that client.
  environment-id:
    description: The UUID of the PlainID environment.
  workspace-id:
    description: The UUID of the authorization workspace.
  identity-workspace-id:
    description: The UUID of the identity workspace, where dynamic groups live. It is sent with building blocks.
  region:
    description: The tenant's region, `us1`, `ca1` or `eu1`.
    default: us1
  api-url:
    description: The base address of PlainID's API, in place of `region`. HTTPS, or HTTP on loopback.
  targets:
    description: An inline YAML list, to check several environments or workspaces in one step.
  mode:
    description: '`remote` asks PlainID, `offline` does not, and `auto` is offline only where no credential is given.'
    default: remote
  templates:
    description: Patterns for exported identity and asset templates, against which offline checks and expectations resolve names.
  fail-on:
    description: The level of finding that fails the step, `error`, `warning` or `never`. "Could not check" always fails.
    default: error
  ignore:
    description: Findings that do not fail the step, one `CODE` or `CODE pattern` a line. A code of PlainID's needs a pattern.
  require-complete:
    description: A policy that PlainID marks incomplete is an error, not a warning. Sends Rego in the JSON envelope, as only that reply carries the flag.
    default: 'false'
  allow-empty:
    description: Pass when no policy is found.
    default: 'false'
  respect-gitignore:
    description: Skip the files that git ignores, such as downloads under `.terraform/`. A tracked file is never skipped.
    default: 'false'
  extended-schema:
    description: PlainID's `extendedSchema`, which adds metadata to its replies.
    default: 'true'
  evaluate-by-name:
    description: PlainID's `evaluateByBBName`, which matches building blocks by name instead of by content.
    default: 'false'
  plan:
    description: Show how each policy differs from the deployed one. Whoever can read the run sees deployed policy text.
    default: 'false'
  access:
    description: Say who gains or loses access. `report` leaves the verdict alone, `block` fails the step unless it is proved that nobody gains, and `off` does neither.
    default: 'off'
  against:
    description: What `access` and `expect` start from. `base` compares the files with the base commit. `deployed` reads PlainID's workspace, says who would gain or lose if the files were imported over it, and proves the expectations of the result. Whoever can read the run then sees what deployed policies allow.
    default: base
  ignore-drift:
    description: 'For teams that import only the files that a change touches. Under `against: deployed`, a difference from PlainID in any other file is drift. With this on, drift is shown, but does not count towards `access` or the verdict. Where there is no base, as on a schedule, everything counts.'
    default: 'false'
  expect:
    description: Patterns for YAML files of expectations, which say what the policies must allow and must deny.
  concurrency:
    description: The most requests at once to one host, from 1 to 256.
    default: '16'
  timeout:
    description: Seconds allowed for one request and its whole reply, up to 3600.
    default: '30'
  retries:
    description: Further tries after a reset, a time-out, 408 or 5xx, from 0 to 20. A 429 is waited out, and spends none. A read from GitHub gets at most two.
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
    description: Skip the policies that are, byte for byte, in the base already. Where that cannot be shown, all are checked.
    default: 'false'
  comment:
    description: When to keep a comment on the pull request, `never`, `on-failure` or `always`.
    default: never
  comment-label:
    description: What the comment calls this job. Each label gets its own comment. The default shows the values of the job's matrix. IDs in the label are hidden.
    default: ${{ toJSON(matrix) }}
  suggest:
    description: Post "did you mean" hints as one-click suggestions.
    default: 'false'

outputs:
  result:
    description: '`passed`; `failed` for findings at the failing level (errors under `fail-on: never`); or `error` if something could not be checked, which wins.'
  mode:
    description: '`remote`, or `offline` if any target was checked offline.'
  access:
    description: The first that applies of `widens`, `unknown`, `narrows` and `same`. Under the last two nobody gains. Empty when `access` is off.
  valid-count:
    description: Policies without an error. Every count adds up the targets.
  invalid-count:
    description: Policies with an error, even one that is ignored.
  unverified-count:
    description: Policies that could not be checked.
  error-count:
    description: Findings that are errors.
  warning-count:
    description: Findings that are warnings.
  ignored-count:
    description: Findings that `ignore` covers. They count as neither errors nor warnings.
  create-count:
    description: Valid policies that an import would create.
  update-count:
    description: Valid policies that exist in PlainID already, changed or not.
  weakened-count:
    description: Expectations that the change removes, waives or may narrow, even if `ignore` covers the warning. 0 when `access` is off or there is no base.

runs:
  using: node24
  main: dist/index.js
