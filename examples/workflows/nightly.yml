# A policy can go bad without a commit, when a template changes in the environment.
name: Policies, nightly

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
