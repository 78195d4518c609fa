name: Test

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          # GitHub's runner starts the action with this Node.
          - { os: ubuntu-latest, node: 24.19.0 }
          - { os: macos-latest, node: 24.19.0 }
          - { os: windows-latest, node: 24.19.0 }
          # The oldest Node that the command supports.
          - { os: ubuntu-latest, node: 20 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}

      - name: Run the action itself, offline
        uses: ./
        with:
          mode: offline
          policies: examples/policies/valid
          templates: examples/templates

      - name: Start the stand-in for PlainID
        id: stand-in
        run: npm ci && node scripts/serve-stand-in.js >> "$GITHUB_OUTPUT"
        shell: bash
      # Only a remote run loads undici's WebAssembly, on the runner's own Node.
      - name: Run the action itself, against the stand-in
        uses: ./
        with:
          policies: examples/policies/valid
          api-url: ${{ steps.stand-in.outputs.api-url }}
          token: ${{ steps.stand-in.outputs.token }}
          environment-id: ${{ steps.stand-in.outputs.environment-id }}
          workspace-id: ${{ steps.stand-in.outputs.workspace-id }}

      # dist is built on Linux, so it is compared there. The others test that very bundle.
      - if: runner.os == 'Linux'
        run: bash .ci/run
      - if: runner.os != 'Linux'
        run: THOROUGH=1 npm test
        shell: bash
