name: ICM

on:
  issues:
    types: [labeled]
  pull_request:
    types: [labeled, closed]
  workflow_dispatch:
    inputs:
      issue:
        description: The number of the issue whose run should go on
        required: true

permissions:
  contents: write
  issues: write
  pull-requests: write

jobs:
  stage:
    if: >-
      github.event_name == 'workflow_dispatch' ||
      (github.event_name == 'issues' && startsWith(github.event.label.name, 'icm:')) ||
      (startsWith(github.event.pull_request.head.ref, 'icm/') &&
      github.event.pull_request.head.repo.full_name == github.repository &&
      (github.event.action == 'closed' || startsWith(github.event.label.name, 'icm:')))
    runs-on: ubuntu-latest
    timeout-minutes: 55
    steps:
      # Only a repository that holds the Action itself needs this step. It never takes a pull request's code.
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.repository.default_branch }}
          sparse-checkout: dist
          persist-credentials: false
      - uses: ./
        with:
          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }}
          dry-run: ${{ vars.ICM_DRY_RUN }}
