# Validates every key and regrades the class. Set the variables NERODE_REPOSITORY (owner/name) and NERODE_REF.
name: Grade
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - name: Fetch nerode
        uses: actions/checkout@v5
        with:
          repository: ${{ vars.NERODE_REPOSITORY }}
          ref: ${{ vars.NERODE_REF }}
          path: .nerode
      - name: Validate the keys
        uses: ./.nerode
        with:
          command: validate
          assignment: "*.yaml"
      - name: Grade the class
        uses: ./.nerode
        with:
          command: grade
          assignment: assignment.yaml
          path: submissions
      - uses: actions/upload-artifact@v4
        with:
          name: reports
          path: reports
