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
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      BUILD: dotnet tool exec -y PowerShell@7.6.10 -- -NoProfile ./build.ps1 -Task
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Install the programs that tests compare SeisPS with
        if: runner.os == 'Linux'
        run: sudo apt-get update -qq && sudo apt-get install -y -qq python3-segyio proj-bin libtiff-tools openssh-server
      - if: runner.os == 'Linux'
        run: $BUILD Lint
      - run: $BUILD Test
      - run: $BUILD Test74
      - run: $BUILD Package
      - uses: actions/upload-artifact@v4
        if: runner.os == 'Linux'
        with:
          name: SeisPS
          path: artifacts/package/*.nupkg
