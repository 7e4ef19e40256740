name: CI

on:
  push:
    branches: [main]
    paths-ignore: ['workspaces/**/output/**']
  pull_request:
    paths-ignore: ['workspaces/**/output/**']

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # Ubuntu 24.04 denies bubblewrap its namespaces by default.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/run

  # Everywhere else these tests meet only a stand-in for the sandbox of macOS.
  macos:
    runs-on: macos-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npx vitest run test/tools/seatbelt
