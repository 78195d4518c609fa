# THIS WORKFLOW WRITES TO PLAINID. It has only been run against a stand-in, so try it on a test environment first.
#
# After a merge it runs the gate, and then imports every .rego and .srego policy under plainid/ with curl.
# - An import overwrites the policy with that ID, including any edit that was made in PlainID's UI.
# - Nothing is deleted. When you delete a policy's file, delete the policy in PlainID too.
# - JSON policies, files of building blocks, templates and applications are not imported.
# - It stops at the first policy that PlainID refuses. The policies before that one stay imported.
# - Re-running an old run imports that run's files, and so undoes the edits that were merged later.
#
# 1. In the repository's settings, create the environment "plainid", and allow only main to deploy to it.
# 2. Give that environment the four secrets below, for an API client that may import policies.
# 3. Give it the variable PLAINID_API_URL, such as https://api.eu1.plainid.io.
name: Deploy policies

on:
  push:
    branches: [main]

# Two runs must not import at the same time, or the older files could be written last.
concurrency: deploy-policies

permissions:
  contents: read
  checks: write # to show findings past the first ten

jobs:
  deploy:
    runs-on: ubuntu-latest
    environment: plainid
    steps:
      - uses: actions/checkout@v7
      - uses: your-org/plainid-policy-gate@v1
        with:
          api-url: ${{ vars.PLAINID_API_URL }}
          client-id: ${{ secrets.PLAINID_CLIENT_ID }}
          client-secret: ${{ secrets.PLAINID_CLIENT_SECRET }}
          environment-id: ${{ secrets.PLAINID_ENVIRONMENT_ID }}
          workspace-id: ${{ secrets.PLAINID_WORKSPACE_ID }}
          policies: plainid # Only the policies that the gate checks are imported.
          json-file: gate-report.json
      - name: Import
        shell: bash
        env:
          PLAINID_API_URL: ${{ vars.PLAINID_API_URL }}
          CLIENT_ID: ${{ secrets.PLAINID_CLIENT_ID }}
          CLIENT_SECRET: ${{ secrets.PLAINID_CLIENT_SECRET }}
          ENVIRONMENT_ID: ${{ secrets.PLAINID_ENVIRONMENT_ID }}
          WORKSPACE_ID: ${{ secrets.PLAINID_WORKSPACE_ID }}
        run: |
          fail() { echo "::error::${1//%/%25}"; exit 1; }
          test -n "$PLAINID_API_URL" || fail 'Set the variable PLAINID_API_URL in the environment "plainid".'
          jq -e '.targets | length == 1' gate-report.json > /dev/null ||
            fail 'This step imports into one workspace. Remove "targets", and copy this workflow for each workspace.'
          api="${PLAINID_API_URL%/}/api"
          reply="$RUNNER_TEMP/reply.json"
          trap 'rm -f "$reply"' EXIT

          # Saves the reply's body in $reply, and prints its HTTP status.
          post() {
            : > "$reply"
            curl --silent --show-error --max-time 60 --output "$reply" --write-out '%{http_code}' "$@"
          }

          # Credentials reach curl through pipes, because any process can read another's arguments.
          status=$(post "$api/1.0/api-key/token" --data grant_type=client_credentials \
            --data-urlencode client_id@<(printf %s "$CLIENT_ID") \
            --data-urlencode client_secret@<(printf %s "$CLIENT_SECRET")) &&
            token=$(jq -ner 'input.access_token | strings' "$reply" 2> /dev/null) ||
            fail "PlainID gave no token (HTTP $status). Nothing was imported. Check the client's ID and secret."
          echo "::add-mask::$token"

          # The gate's report tells policies from building blocks and from other Rego, which have no policy ID.
          importable='.kind == "rego" and .policyId != null and (.path | test("[.]s?rego$"; "i"))'
          jq -r ".policies[] | select($importable | not) | .path | @json" gate-report.json | uniq |
            while read -r name; do
              echo "::warning::${name//%/%25} was not imported, because it is not a Rego file with a policy ID."
            done

          jq -r ".policies[] | select($importable) | .path | @json" gate-report.json |
            while read -r name; do
              # Send the text as the gate validated it, with LF and without a byte-order mark.
              jq -Rs '{format: "rego", policy: (ltrimstr("\ufeff") | split("\r\n") | join("\n"))}' \
                < "$(jq -r . <<< "$name")" > "$RUNNER_TEMP/request.json"
              status=$(post "$api/2.0/policies/$ENVIRONMENT_ID?filter%5BauthWsId%5D=$WORKSPACE_ID" \
                --header @<(printf 'Authorization: Bearer %s' "$token") \
                --header 'Content-Type: application/json' --header 'Accept: application/json' \
                --data-binary "@$RUNNER_TEMP/request.json") ||
                fail "PlainID did not answer for $name. Check in PlainID whether it was imported."

              # A refusal may come with HTTP 200 too, so only an empty list of errors counts as success.
              # That an import is answered in the same form as a validation is an assumption.
              if [[ $status == 20[01] ]] &&
                jq -ne 'input | .data.validationErrors == [] and (.errors // []) == []' "$reply" &> /dev/null; then
                echo "Imported $name"
              elif errors=$(jq -nce 'input | .errors + .data.validationErrors | select(length > 0)' "$reply" 2> /dev/null); then
                fail "PlainID refused $name (HTTP $status): $errors"
              else
                fail "PlainID gave no verdict on $name (HTTP $status). Check in PlainID whether it was imported."
              fi
            done
