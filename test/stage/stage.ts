import { expect, onTestFinished } from 'vitest';
import { anthropicModel } from '../../src/model/providers/anthropic/anthropic.js';
import { performStage } from '../../src/workers/stage/perform-stage.js';
import { FRESH_INPUT } from '../../src/workers/stage/stage-input.js';
import { startModel, textOf } from '../stand-ins/model/index.js';
import { contextOf } from '../support/memory-files.js';
import { obedient } from '../support/obedient.js';

export * from '../support/obedient.js';

export const NAME = 'output/essay.md';
export const PATH = `01-a/${NAME}`;
/** The header of a picture of one pixel. */
export const PNG = Buffer.from('89504e470d0a1a0a0000000d4948445200000001000000010802000000', 'hex');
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

/** One stage against the model stand-in, with no host around it. */
export async function stage(contract = OUTPUTS, { files = {}, brief = undefined, connection = {}, ...lent } = {}) {
  const model = await startModel(obedient);
  onTestFinished(async () => {
    await model.close();
    expect(model.refusals).toEqual([]);
  });
  const context = await contextOf({ '01-a/CONTEXT.md': contract, ...files }, '01-a', brief);
  const stop = new AbortController();
  const runtime = {
    defaults: {},
    chooseModel: ({ model: name = 'claude-opus-5-5', effort }) =>
      anthropicModel(name, effort, { apiKey: model.key, baseUrl: model.url, signal: stop.signal, ...connection }),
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
      performStage(context, { ...FRESH_INPUT, files: new Map(Object.entries(written)), ...work }, runtime),
    sent: (index = -1) => textOf(model.requests.at(index)),
    /** What the runner answered to the reply before this request. */
    told: (index = -1) =>
      textOf({ ...model.requests.at(index), system: [], messages: model.requests.at(index).messages.slice(-1) }),
  };
}
