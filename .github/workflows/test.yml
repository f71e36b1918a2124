name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        java: ["17", "25"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Choose the cache folder
        run: echo "GROUNDNOTE_CACHE=$RUNNER_TEMP/groundnote" >> "$GITHUB_ENV"
      - uses: actions/cache@v4
        with:
          path: |
            ${{ runner.temp }}/groundnote/maven
            ${{ runner.temp }}/groundnote/pip
            ${{ runner.temp }}/groundnote/samples
          key: ${{ runner.os }}-${{ hashFiles('**/pom.xml', 'environment/*.txt', '**/samples/internal/*.tsv') }}
          restore-keys: ${{ runner.os }}-
      - name: Build, and download the open data
        run: python environment/lab.py fetch
      - name: Test
        run: python environment/lab.py test

  wheel:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -m pip wheel --no-deps --wheel-dir dist .
      - uses: actions/upload-artifact@v4
        with:
          name: groundnote
          path: |
            dist/*.whl
            kernel-lib/target/groundnote-all.jar
