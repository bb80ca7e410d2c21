# Save this as .github/workflows/check.yml, and set the repository's variable DL_URL to the address of dl.
name: Check the benchmarks
on: pull_request
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Install dl
        env:
          DL_URL: ${{ vars.DL_URL }}
        run: cargo install --locked --git "$DL_URL" dl-tools
      - name: Apply the library's rules
        run: git ls-files -z '*.smt2' | dl-check --null --submission --duplicates --report github
