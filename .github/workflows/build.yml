name: Test and package

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm

      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os == 'macOS'
        run: brew install socat && npm test
      # Windows has no pseudo-terminals or signals, so it runs the tests that need neither.
      - if: runner.os == 'Windows'
        run: >
          node scripts/install.js && npm run build &&
          npx vitest run --project unit
          test/renderer test/electron/{contract,logs,piloting,recording,report,rig,trackers/wall}

      # Only to prove that it packs. Nothing is uploaded, because the FFmpeg in an installer may not
      # be passed on: see docs/installation.md.
      - run: npm run package
