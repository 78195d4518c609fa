name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

concurrency: release

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24.19.0
      - name: The tag names the bundle's version
        run: test "$GITHUB_REF_NAME" = "v$(node dist/cli/index.js --version)"
      - name: dist is current, and every test passes
        run: bash .ci/run

  # A job of its own, so that no dependency's code runs with a token that can write.
  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      # Each part passes over what is done already, so a run that failed halfway can be repeated.
      - name: Publish the release, and move the major tag to its newest release
        env:
          GH_TOKEN: ${{ github.token }}
        shell: bash
        run: |
          tag=$GITHUB_REF_NAME
          published=$(gh api --paginate "repos/$GITHUB_REPOSITORY/releases" \
            --jq '.[] | select(.draft or .prerelease | not) | .tag_name')
          grep -Fqx "$tag" <<< "$published" || gh release create "$tag" --verify-tag --generate-notes

          # A tag alone proves nothing, as its check may have failed.
          major=${tag%%.*}
          newest=$(printf '%s\n' "$published" "$tag" | grep -Ex "$major\.[0-9]+\.[0-9]+" | sort -V | tail -n 1)
          git tag --force "$major" "refs/tags/$newest^{commit}"
          git push --force origin "refs/tags/$major"
