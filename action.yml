name: ICM runner
description: Run an ICM workspace stage by stage. A label on an issue starts it, and each stage opens a pull request.
branding:
  icon: layers
  color: purple

inputs:
  anthropic-api-key:
    description: The Anthropic API key. Needed unless dry-run is true.
  github-token:
    description: A token that may write contents, issues and pull requests.
    default: ${{ github.token }}
  base-branch:
    description: The branch that holds the workspaces and receives the results. The default branch if empty.
  model:
    description: The model, unless a workspace or stage names another.
    default: claude-opus-5-5
  effort:
    description: How hard the model thinks (low, medium, high, xhigh or max). The model's own default if empty.
  dry-run:
    description: If true, no model is called and each output is a marked outline of what the stage was given.
    default: 'false'

runs:
  using: node24
  main: dist/index.js
