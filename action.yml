name: ICM runner
description: Run an ICM workspace stage by stage. An issue starts it, and each stage opens a pull request.
branding:
  icon: layers
  color: purple

inputs:
  anthropic-api-key:
    description: The Anthropic API key, or a gateway's. Needed to call a model, unless federation, another provider or `ANTHROPIC_AUTH_TOKEN` is used.
  anthropic-federation-rule-id:
    description: "In place of a key: the rule (`fdrl_...`) of Anthropic's workload identity federation. The workflow needs `id-token: write`."
  anthropic-organization-id:
    description: With federation, the organisation's id.
  anthropic-service-account-id:
    description: With federation, the service account (`svac_...`).
  anthropic-workspace-id:
    description: The Anthropic workspace (`wrkspc_...`), if the key or the federation rule covers several.
  provider:
    description: '`anthropic` (if empty), `bedrock`, `vertex` or `foundry`. For a cloud, an earlier step signs in.'
  github-token:
    description: A token that may write contents, issues and pull requests.
    default: ${{ github.token }}
  workflow-token:
    description: Writes the comments where `github-token` is a personal token, since GitHub tells nobody of their own comments. Leave it out.
    default: ${{ github.token }}
  base-branch:
    description: The branch that holds the workspaces and receives the results. The default branch if empty.
  workspace:
    description: For a schedule or a dispatch, the workspace to run. May be empty where there is only one.
  topic:
    description: For a schedule or a dispatch, the title of the issue that it opens. `{date}` becomes the day.
  brief:
    description: For a schedule or a dispatch, the text of that issue.
  model:
    description: The model, unless a workspace or stage names another. `opus`, `sonnet` and `haiku` stand for current ones. With `none`, a person does each stage.
    default: claude-opus-5-5
  effort:
    description: How hard the model thinks (low, medium, high, xhigh or max). The model's own default if empty.
  price:
    description: 'For a model whose price the runner does not know, dollars a million tokens: `{ input: 4, output: 20 }`, or `0`.'
  max-cost:
    description: The most that one attempt at a stage may cost, in dollars. Front matter cannot raise it. If empty, front matter decides, or else 2.
  max-run-cost:
    description: The most that a whole run may cost, in dollars. Front matter cannot raise it. If empty, front matter decides, or else 20.
  checkpoints:
    description: '`pause` (if empty) waits for a person at each checkpoint. With `auto` the model decides.'
  review:
    description: '`required` (if empty) waits for a merge. With `auto` a stage whose checks all pass is merged, unless it needs a person for another reason.'
  reviewers:
    description: The people and teams to ask for each review, such as `octocat, my-org/editors`, unless a workspace or stage names others. If empty, whoever started the run.
  access:
    description: 'What a stage gets unasked: `contract` (if empty), only what its contract or the brief names; `repository`, any file and a shell; `open`, also the web and the network. A further line such as `workspaces/news: open` gives one folder its own level. A stage that needs more asks, and a writer grants it with `/icm allow`; if this is empty, it only warns.'
  hosts:
    description: With `open`, the only hosts that can be reached, such as `api.example.com, *.example.org, wiki.corp:8443`. A listed host may be private. If empty, every public host.
  secrets:
    description: With `open`, the names of variables under this step's `env`, such as `CRM_TOKEN`. With `hosts`, every command gets them. Without it only a contract's own commands do, while the run's outputs and the stage's changes hold nothing that could be code.
  allowed-tools:
    description: Tools beyond the file tools, such as `WebSearch, Bash(node:*)`, unless a workspace or stage names others.
  spread:
    description: This job's part in a workflow that spreads a stage's items over jobs. `init` writes it where a workspace sets `jobs`.
  dry-run:
    description: If true, no model is called and each output is a placeholder that lists what the model would be sent.
    default: 'false'

outputs:
  run:
    description: The run's id, such as `12-why-cats-purr`.
  stage:
    description: The stage that the run is at, or the last one if it is finished.
  status:
    description: '`setup`, `checkpoint`, `review`, `waiting`, `paused`, `failed`, `closed` or `finished`, or `working` once items are dealt to other jobs. Empty if the job succeeded and acted on no run.'
  pull-request:
    description: The number of that stage's pull request, while it has one.
  ref:
    description: The branch that holds `files`.
  files:
    description: A JSON list of that stage's outputs, as paths in the repository.
  cost:
    description: What the run has cost so far, in dollars. Empty if a model's price is not known.
  shares:
    description: With `spread`, a JSON list with an entry for each job that is to work on items. Empty if none is.
  join:
    description: With `shares`, what the job that joins them gets as `spread`.

runs:
  using: node24
  main: dist/index.js
