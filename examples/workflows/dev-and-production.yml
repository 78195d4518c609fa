# Validate against both environments, and show what merging would change in each.
name: Policies

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write # for the comment
  checks: write # to show findings past the first ten

jobs:
  policy-gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/plainid-policy-gate@v1
        env:
          DEV_CLIENT_ID: ${{ secrets.PLAINID_DEV_CLIENT_ID }}
          DEV_CLIENT_SECRET: ${{ secrets.PLAINID_DEV_CLIENT_SECRET }}
          DEV_ENVIRONMENT_ID: ${{ secrets.PLAINID_DEV_ENVIRONMENT_ID }}
          DEV_WORKSPACE_ID: ${{ secrets.PLAINID_DEV_WORKSPACE_ID }}
          PROD_CLIENT_ID: ${{ secrets.PLAINID_PROD_CLIENT_ID }}
          PROD_CLIENT_SECRET: ${{ secrets.PLAINID_PROD_CLIENT_SECRET }}
          PROD_ENVIRONMENT_ID: ${{ secrets.PLAINID_PROD_ENVIRONMENT_ID }}
          PROD_WORKSPACE_ID: ${{ secrets.PLAINID_PROD_WORKSPACE_ID }}
        with:
          policies: policies
          plan: true
          comment: always
          targets: |
            - name: dev
              client-id: ${DEV_CLIENT_ID}
              client-secret: ${DEV_CLIENT_SECRET}
              environment-id: ${DEV_ENVIRONMENT_ID}
              workspace-id: ${DEV_WORKSPACE_ID}
            - name: production
              client-id: ${PROD_CLIENT_ID}
              client-secret: ${PROD_CLIENT_SECRET}
              environment-id: ${PROD_ENVIRONMENT_ID}
              workspace-id: ${PROD_WORKSPACE_ID}
