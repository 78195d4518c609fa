# Send findings to code scanning, and keep JUnit and JSON reports.
name: Policies

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: read # to put findings on the diff's lines
  checks: write # to show findings past the first ten
  security-events: write # to upload SARIF
  actions: read # the upload needs it in a private repository

jobs:
  policy-gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/plainid-policy-gate@v1
        id: gate
        with:
          client-id: ${{ secrets.PLAINID_CLIENT_ID }}
          client-secret: ${{ secrets.PLAINID_CLIENT_SECRET }}
          environment-id: ${{ secrets.PLAINID_ENVIRONMENT_ID }}
          workspace-id: ${{ secrets.PLAINID_WORKSPACE_ID }}
          sarif-file: reports/policies.sarif
          sarif-skip-ignored: true # code scanning would keep ignored and waived findings open
          junit-file: reports/policies.xml
          json-file: reports/policies.json
      # After an error the report is incomplete, and uploading it would close alerts that still stand.
      - if: ${{ !cancelled() && (steps.gate.outputs.result == 'passed' || steps.gate.outputs.result == 'failed') }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: reports/policies.sarif
      # GitHub Enterprise Server does not support upload-artifact v4 or later. Use its newest v3 there.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: policy-reports
          path: reports
