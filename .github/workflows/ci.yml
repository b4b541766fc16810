name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    # `.ci/run` wants Debian, and root.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to another user than the container's, and a test clones it.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
