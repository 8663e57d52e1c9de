# A tag such as v0.2.0 publishes that version. docs/releasing.md lists what must be set up first.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml

  build:
    strategy:
      matrix:
        # Keep these in step with PUBLISHED in xtask/src/dist/npm.rs. The Linux runners decide the oldest glibc.
        runner: [ubuntu-22.04, ubuntu-22.04-arm, macos-15, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.runner }}
    steps:
      # The crates' licence files are symbolic links.
      - run: git config --global core.symlinks true
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: The tag must be the version in Cargo.toml
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - run: rustup default 1.95
      - run: cargo xtask dist --all-platforms
      - name: Keep the files that are the same on every platform only once
        if: matrix.runner != 'ubuntu-22.04'
        run: rm -r target/dist/playground "target/dist/npm/tearoff-${GITHUB_REF_NAME#v}.tgz"
      - uses: actions/upload-artifact@v7
        with:
          name: dist-${{ matrix.runner }}
          path: target/dist

  github:
    needs: [test, build]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: dist-*
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes ./*.tar.gz ./*.zip ./*.whl npm/*.tgz
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}

  wheels:
    needs: [test, build]
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: dist-*
          merge-multiple: true
      - run: mkdir dist && mv ./*.whl dist/
      - uses: pypa/gh-action-pypi-publish@release/v1

  npm:
    needs: [test, build]
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: dist-*
          merge-multiple: true
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # The binary packages go first, so that the main one never names a version that is missing.
      - run: |
          for package in ./npm/tearoff-[a-z]*.tgz; do
            npm publish "$package"
          done
          npm publish "./npm/tearoff-${GITHUB_REF_NAME#v}.tgz"

  playground:
    needs: [test, build]
    runs-on: ubuntu-latest
    environment: github-pages
    permissions:
      id-token: write
      pages: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist-ubuntu-22.04
      - uses: actions/upload-pages-artifact@v5
        with:
          path: playground
      - uses: actions/deploy-pages@v5
