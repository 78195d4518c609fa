# A change that widens access or weakens an expectation, or may, waits for the security team. Any other does not.
#
# 1. In the repository's settings, make the environment "access-approval", with the security team as its
#    required reviewers and self-review prevented. Without them, every wider change fails.
#    A private repository has required reviewers only on an Enterprise plan.
# 2. Make "access-gate" the required check, and give .github/ code owners: a pull request can edit this file.
#
# An approval holds for one run. A push or an edit asks again, and so does a merge queue.
name: Policies

on:
  pull_request:
    # With "edited", a pull request that is pointed at another branch is reviewed again.
    types: [opened, synchronize, reopened, edited]
  merge_group:

permissions:
  contents: read
  pull-requests: write # for the comment, which the approver reads
  checks: write # to show findings past the first ten

jobs:
  policy-gate:
    runs-on: ubuntu-latest
    outputs:
      access: ${{ steps.gate.outputs.access }}
      weakened: ${{ steps.gate.outputs.weakened-count }}
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/plainid-policy-gate@v1
        id: gate
        with:
          client-id: ${{ secrets.PLAINID_CLIENT_ID }}
          client-secret: ${{ secrets.PLAINID_CLIENT_SECRET }}
          environment-id: ${{ secrets.PLAINID_ENVIRONMENT_ID }}
          workspace-id: ${{ secrets.PLAINID_WORKSPACE_ID }}
          access: report
          comment: always

  approval:
    needs: policy-gate
    # Anything but the safe answers needs approval, an empty one too.
    if: (needs.policy-gate.outputs.access != 'narrows' && needs.policy-gate.outputs.access != 'same') || needs.policy-gate.outputs.weakened != '0'
    environment: access-approval
    runs-on: ubuntu-latest
    permissions:
      actions: read # to read who reviewed this run
    steps:
      # GitHub starts this job at once where the environment has no reviewers, so starting proves nothing.
      # Its list of reviews does not tell a run's attempts apart, so a rejection in it outweighs any approval.
      - name: A reviewer approved this run, and none rejected it
        env:
          GH_TOKEN: ${{ github.token }}
          ENVIRONMENT: access-approval
        run: |
          states=$(gh api "repos/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID/approvals" \
            --jq '.[] | select(any(.environments[]; .name | ascii_downcase == (env.ENVIRONMENT | ascii_downcase))) | .state')
          if grep -qx rejected <<< "$states"; then
            echo "::error::A reviewer rejected this run. Push a commit or edit the pull request to ask again."
            exit 1
          elif ! grep -qx approved <<< "$states"; then
            echo "::error::Nobody approved this run. Give the environment $ENVIRONMENT required reviewers."
            exit 1
          fi

  # GitHub counts a skipped job as passed. This one always runs, and passes only for a reason that it can name.
  access-gate:
    needs: [policy-gate, approval]
    if: always()
    runs-on: ubuntu-latest
    steps:
      - name: The gate passed, and the change is safe or was approved
        env:
          GATE: ${{ needs.policy-gate.result }}
          ACCESS: ${{ needs.policy-gate.outputs.access }}
          WEAKENED: ${{ needs.policy-gate.outputs.weakened }}
          APPROVAL: ${{ needs.approval.result }}
        run: |
          test "$GATE" = success || exit 1
          if test "$APPROVAL" = success; then exit 0; fi
          test "$WEAKENED" = 0 || exit 1
          test "$ACCESS" = narrows || test "$ACCESS" = same
