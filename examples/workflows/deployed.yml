# Say who would gain access if the files were imported over what PlainID has now.
# The summary shows deployed policies to whoever can read the run.
name: Policies

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  checks: write # to show findings past the first ten
  pull-requests: read # to put findings on the diff's lines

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
          access: report
          against: deployed
          # Drift, such as an edit in PlainID's UI, counts too, because importing every file would undo it.
          # If you import only the files that changed, turn this on. Drift is then shown, but does not count:
          # ignore-drift: true
