# Checks your answers on every push. It is a self-check, not a grade.
name: Check answers
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - name: Fetch nerode
        uses: actions/checkout@v5
        with:
          repository: ${{ vars.NERODE_REPOSITORY }}
          ref: ${{ vars.NERODE_REF }}
          path: .nerode
      - uses: ./.nerode
        with:
          assignment: published.yaml
          path: answers
