# Validate every policy, and block the pull request if one is invalid.
name: Policies

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: read # to put findings on the diff's lines
  checks: write # to show findings past the first ten

jobs:
  policy-gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/plainid-policy-gate@v1
        with:
          client-id: ${{ secrets.PLAINID_CLIENT_ID }}
          client-secret: ${{ secrets.PLAINID_CLIENT_SECRET }}
          environment-id: ${{ secrets.PLAINID_ENVIRONMENT_ID }}
          workspace-id: ${{ secrets.PLAINID_WORKSPACE_ID }}
