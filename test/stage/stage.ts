import { expect, onTestFinished } from 'vitest';
import { connectModel } from '../../src/model/providers/connect-model.js';
import { performStage } from '../../src/workers/stage/perform-stage.js';
import { startModel, textOf } from '../stand-ins/model/index.js';
import { png } from '../support/documents.js';
import { contextOf } from '../support/memory-files.js';
import { finish, obedient } from '../support/obedient.js';

export * from '../support/obedient.js';

export const NAME = 'output/essay.md';
export const PATH = `01-a/${NAME}`;
export const PNG = png(1, 1);
export const OUTPUTS = `## Outputs\n\n- \`${NAME}\`\n\n`;
export const CHECKPOINTS = `## Checkpoints

| After Step | Agent Presents | Human Decides |
|---|---|---|
| 1 | Three angles | Which one |
| 2 | An outline | Whether it holds |

`;
export const AUDIT = `## Audit

| Check | Pass Condition |
|---|---|
| Length | Under 300 words |
| Voice | No jargon |

`;

export const front = (...lines) => `---\n${lines.join('\n')}\n---\n\n`;

export const NOTHING_SPENT = { usage: { calls: 0, input: 0, cacheWrite: 0, cacheRead: 0, output: 0 }, cost: 0 };
const FIRST_ATTEMPT = {
  interrupted: false,
  pauses: [],
  checkpointsPassed: 0,
  feedback: [],
  edits: [],
  commandsOnly: false,
  runSpent: NOTHING_SPENT,
};

/**
 * One stage against the model stand-in, with no host around it. `credentials` is given the stand-in, `baseUrl` names
 * another server in its place, and any other option replaces a field of the runtime.
 */
export async function stage(
  contract = OUTPUTS,
  { files = {}, brief = undefined, credentials = ({ key }) => ({ apiKey: key }), baseUrl = undefined, ...lent } = {},
) {
  const model = await startModel(obedient);
  onTestFinished(async () => {
    await model.close();
    expect(model.refusals).toEqual([]);
  });
  const context = await contextOf({ '01-a/CONTEXT.md': contract, ...files }, '01-a', brief);
  const stop = new AbortController();
  const runtime = {
    defaults: {},
    chooseModel: (settings) =>
      connectModel({ model: 'claude-opus-5-5', ...settings }, credentials(model), {
        environment: { ANTHROPIC_BASE_URL: baseUrl ?? `${model.url}/` },
        signal: stop.signal,
      }),
    dryRun: false,
    signal: stop.signal,
    environment: {},
    disposable: false,
    say: () => undefined,
    ...lent,
  };
  return {
    model,
    context,
    runtime,
    stop,
    perform: ({ files: written = {}, ...work } = {}) =>
      performStage(context, { ...FIRST_ATTEMPT, files: new Map(Object.entries(written)), ...work }, runtime),
    sent: (index = -1) => textOf(model.requests.at(index)),
    /** What the runner answered to the reply before this request. */
    told: (index = -1) =>
      textOf({ ...model.requests.at(index), system: [], messages: model.requests.at(index).messages.slice(-1) }),
  };
}

/** What the proposal warns of, after people changed the essay from `was` to `made` and the model insists on `calls`. */
export async function undoneBy(calls, was, made, feedback = []) {
  const { model, perform } = await stage('## Outputs\n\n- `output/`\n', { defaults: { 'max-cost': 20 } });
  model.queue(
    { tools: [...calls, finish({ replies: feedback.map(({ id }) => ({ id, text: 'Done.' })) })] },
    { tools: [finish()] },
  );
  const files = { '01-a/output/notes.md': 'Notes.', ...(made !== undefined && { [PATH]: made }) };
  const { outcome } = await perform({ files, feedback, edits: [{ path: PATH, before: was, after: made }] });
  expect(model.requests).toHaveLength(outcome.warnings.length > 0 ? 2 : 1);
  return outcome.warnings.map((warning) => /was changed or undone: (.*)\. Check/.exec(warning)[1]);
}
