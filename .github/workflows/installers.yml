name: Installers

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  audit:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      # Development dependencies too, since most of them are bundled into the app.
      - run: npm audit

  build:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci --include=dev
      - run: npm exec --no -- install-electron

      - name: Journeys on Electron, under a virtual screen
        if: runner.os == 'Linux'
        run: |
          # Chromium's sandbox needs user namespaces, which Ubuntu withholds.
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --server-args='-screen 0 1920x1080x24' npm exec --no -- playwright test --project electron
      - name: Journeys on Electron
        if: runner.os != 'Linux'
        run: npm exec --no -- playwright test --project electron

      # A deb must name a home page.
      - run: npm run package -- "--config.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - uses: actions/upload-artifact@v4
        with:
          name: neraca-${{ runner.os }}
          path: dist/Neraca-*
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failures-${{ runner.os }}
          path: test-results
