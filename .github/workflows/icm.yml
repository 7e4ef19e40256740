name: ICM

on:
  issues:
    types: [opened, labeled, closed, reopened]
  issue_comment:
    types: [created, edited]
  pull_request:
    types: [labeled, closed, reopened]
  pull_request_review:
    types: [submitted]
  pull_request_review_comment:
    types: [created, edited]
  # Makes the labels, also for a workspace that is added later.
  push:
    paths: ['**/CONTEXT.md', .github/workflows/icm.yml]
  workflow_dispatch:
    inputs:
      topic:
        description: The topic of a new run
      workspace:
        description: Its workspace, if there are several
      brief:
        description: Its brief, if it needs one
      issue:
        description: Or else, the number of an issue whose run should go on

permissions:
  actions: read
  contents: write
  issues: write
  pull-requests: write

jobs:
  stage:
    if: >-
      github.event_name == 'workflow_dispatch' || github.event_name == 'schedule' ||
      (github.event_name == 'push' && github.ref_name == github.event.repository.default_branch) ||
      (github.event_name == 'issues' && (startsWith(github.event.label.name, 'icm:') ||
      github.event.sender.type != 'Bot' && (contains(join(github.event.issue.labels.*.name), 'icm:') &&
      (github.event.action == 'closed' || github.event.action == 'reopened') ||
      github.event.action == 'opened' && contains(github.event.issue.body, '### Real or dry run') &&
      !contains(join(github.event.issue.labels.*.name), 'icm:')))) ||
      (github.event.sender.type != 'Bot' && !startsWith(github.event.comment.body, '<!-- icm-runner') &&
      (github.event_name == 'issue_comment' || startsWith(github.event.pull_request.head.ref, 'icm/') &&
      github.event.pull_request.head.repo.full_name == github.repository) &&
      (startsWith(github.event.comment.body, '/icm') || contains(github.event.comment.body, fromJSON('"\n/icm"')) ||
      github.event.issue.pull_request && github.event.issue.state == 'open' &&
      contains(github.event.issue.body, '<!-- icm-runner') ||
      (github.event.pull_request || contains(join(github.event.issue.labels.*.name), 'icm:') ||
      contains(github.event.issue.body, '<!-- icm-runner')) && (contains(github.event.comment.body, 'icm') ||
      contains(github.event.comment.body, 'imc') || startsWith(github.event.comment.body, '/')))) ||
      (startsWith(github.event.pull_request.head.ref, 'icm/') &&
      github.event.pull_request.head.repo.full_name == github.repository &&
      (github.event.action == 'closed' || startsWith(github.event.label.name, 'icm:') ||
      github.event.sender.type != 'Bot' && !startsWith(github.event.review.body, '<!-- icm-runner') &&
      (github.event.action == 'reopened' || github.event.review.body ||
      github.event.review.state == 'changes_requested' || github.event.review.state == 'approved')))
    runs-on: ubuntu-24.04
    timeout-minutes: 180
    steps:
      # Only a repository that holds the Action itself needs this step. It never takes a pull request's code.
      - uses: actions/checkout@fbc6f3992d24b796d5a048ff273f7fcc4a7b6c09 # v5.1.0
        with:
          ref: ${{ github.event.repository.default_branch }}
          sparse-checkout: dist
          persist-credentials: false
      - uses: ./
        with:
          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }} # zizmor: ignore[secrets-outside-env]
          # With `contract`, a stage reaches only what its contract or the brief names.
          access: repository
          dry-run: ${{ vars.ICM_DRY_RUN }}
