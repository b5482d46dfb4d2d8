# A tag such as v1.2.3 makes a draft release. Someone must read it and publish it.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      matrix:
        include:
          # The oldest Linux on offer, since its C library is the oldest that the result runs with.
          - { system: ubuntu-22.04, parts: page wheel, archive: ifclint-linux-x86_64.tar.gz }
          - { system: macos-15, parts: wheel, archive: ifclint-macos-arm64.tar.gz }
          - { system: windows-2025, parts: exe wheel }
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with: { python-version: "3.12" }
      - run: rustup update stable && rustup default stable
      - run: tools/release ${{ matrix.parts }}
      - run: .ci/wheel/run
      - if: runner.os == 'Windows'
        run: dist/ifclint.exe test corpus
      - if: matrix.archive
        run: |
          cargo run --locked --profile dist -- test corpus
          tar -czf dist/${{ matrix.archive }} LICENSE-APACHE LICENSE-MIT -C target/dist ifclint
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dist/*
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: { path: dist, merge-multiple: true }
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
