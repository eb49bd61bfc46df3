name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        # The oldest Node.js that package.json allows, and the one in the Dockerfile.
        node: ["20.19", "26"]
    steps:
      - uses: actions/checkout@v4
        with:
          # .ci/package installs the package from this clone's git URL, and so needs a whole clone.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: bash .ci/run
