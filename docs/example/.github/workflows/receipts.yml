name: Receipts

on: pull_request

permissions:
  contents: read

jobs:
  receipts:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # TEAROFF_WHEELS is a repository variable: a folder of your repository that holds tearoff's wheel for Linux, or the
      # address of a page that links to it. Change the version when you choose to, since a correction can change dots.
      - name: Install tearoff
        run: |
          python3 -m venv "$RUNNER_TEMP/tearoff"
          "$RUNNER_TEMP/tearoff/bin/pip" install --no-index --find-links "$TEAROFF_WHEELS" --only-binary :all: tearoff==0.1.0
          echo "$RUNNER_TEMP/tearoff/bin" >> "$GITHUB_PATH"
        env:
          TEAROFF_WHEELS: ${{ vars.TEAROFF_WHEELS }}
      - run: tearoff check --format github
      - if: ${{ !cancelled() }}
        run: tearoff test --format github --html review.html
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: receipts
          path: review.html
