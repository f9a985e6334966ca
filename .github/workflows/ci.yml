name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    # This image comes with Google Chrome and Firefox, which the tests find by themselves.
    # The version is pinned because `webkit2gtk-driver` may have another name in a later one.
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        scripts:
          [
            lint typecheck api,
            test,
            'test:extended',
            'test:editors',
            'test:browsers',
            'test:package',
          ]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          # The oldest version in `engines`. The package tests install a newer one as well.
          node-version: 20
          cache: npm
      - if: matrix.scripts == 'test:browsers'
        run: sudo apt-get update && sudo apt-get install -y webkit2gtk-driver xvfb
      - run: .ci/run ${{ matrix.scripts }}
