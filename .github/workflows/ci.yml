# This workflow has not been run yet. Its steps have been run by hand on Linux only.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # Deno and Bun come as dev dependencies. fibjs does not, so it is reported as "not run".
      - run: bash .ci/run
      - run: npm start
      - run: npm run test:git
