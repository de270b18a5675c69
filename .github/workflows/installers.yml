name: Installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      # Each system builds its own, because npm installs native modules for that system alone.
      matrix:
        include:
          - { system: windows-latest, app: release/win-unpacked/Claimdesk.exe }
          - { system: macos-latest, app: release/mac-arm64/Claimdesk.app/Contents/MacOS/Claimdesk }
          - { system: ubuntu-latest, app: release/linux-unpacked/claimdesk, display: xvfb-run -a }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - run: npm ci
      - run: npx install-electron
      - name: Let Chromium make its sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Smoke test, from the checkout
        run: ${{ matrix.display }} npx playwright test desktop.spec.ts
        env: { CLAIMDESK_APP: electron }
      - run: npm run package
      - name: Smoke test, as packaged
        run: ${{ matrix.display }} npx playwright test desktop.spec.ts
        env:
          CLAIMDESK_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v4
        with:
          name: claimdesk-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb

  npm:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest, ubuntu-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v5
        with: { node-version: 20, package-manager-cache: false }
      - run: npm run check-install
