# Report where PlainID differs from the main branch, such as a policy that was edited, made or switched off in its UI.
# The summary shows deployed policy text to whoever can read the run.
name: Policy drift

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read
  checks: write # to show findings past the first ten

jobs:
  nightly:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/plainid-policy-gate@v1
        with:
          client-id: ${{ secrets.PLAINID_CLIENT_ID }}
          client-secret: ${{ secrets.PLAINID_CLIENT_SECRET }}
          environment-id: ${{ secrets.PLAINID_ENVIRONMENT_ID }}
          workspace-id: ${{ secrets.PLAINID_WORKSPACE_ID }}
          plan: true
          json-file: drift.json
      # A plan never changes the gate's verdict, so this step is what raises the alarm.
      - name: Fail on drift
        run: |
          jq -r '
            (.policies[] | select(.plan != "unchanged" and (.kind != "building-blocks" or .plan != "unknown"))
              | "\(.plan) \(.path | @json)"),
            (.policies[] | select(.inactive) | "inactive \(.path | @json)"),
            (.unmanaged // [] | .[] | "unmanaged \(.policyId | @json)"),
            (select(.unmanaged == null) | "unknown: the policies in PlainID could not be listed")
          ' drift.json | tee drift.txt
          test ! -s drift.txt
        shell: bash
