# Each night: who gained access through PlainID's UI since the last commit, and do the rules hold in production?
# The folder plainid/ comes from "plainid-gate --pull plainid". Pull and commit to accept what the audit finds.
# The log and the summary show deployed policies to whoever can read the run.
name: Access audit

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  audit:
    runs-on: ubuntu-latest
    env:
      PLAINID_CLIENT_ID: ${{ secrets.PLAINID_CLIENT_ID }}
      PLAINID_CLIENT_SECRET: ${{ secrets.PLAINID_CLIENT_SECRET }}
      PLAINID_ENVIRONMENT_ID: ${{ secrets.PLAINID_ENVIRONMENT_ID }}
      PLAINID_WORKSPACE_ID: ${{ secrets.PLAINID_WORKSPACE_ID }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - name: Install
        run: npm install --prefix "$RUNNER_TEMP" --allow-git=root "github:your-org/plainid-policy-gate#v1"
      - name: Pull
        id: pull
        run: |
          "$RUNNER_TEMP/node_modules/.bin/plainid-gate" --pull plainid
      # The pull has changed only the files on the disk, so HEAD is what was last accepted.
      - name: Who gained access since the last commit
        run: |
          "$RUNNER_TEMP/node_modules/.bin/plainid-gate" --access block --base HEAD \
            --format markdown plainid | tee -a "$GITHUB_STEP_SUMMARY"
      - name: Whether the rules hold in production
        if: ${{ !cancelled() && steps.pull.outcome == 'success' }}
        run: |
          "$RUNNER_TEMP/node_modules/.bin/plainid-gate" --against deployed --expect expectations \
            --format markdown plainid | tee -a "$GITHUB_STEP_SUMMARY"
