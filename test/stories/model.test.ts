import { expect, test } from 'vitest';
import {
  ESSAY,
  finish,
  OUTLINE,
  OUTLINE_BRANCH,
  OUTLINE_CONTRACT,
  OUTLINE_FOLDER,
  OUTLINE_NAME,
  story,
  write,
} from '../support/story.js';

const whole = { tools: [write(OUTLINE_NAME, 'Whole.\n'), finish()] };
const cutOff = { tools: [write(OUTLINE_NAME, 'Long text that breaks off. '.repeat(40))], cut: 0.6 };
const overloaded = { status: 529, type: 'overloaded_error', message: 'Overloaded', headers: { 'retry-after': '0' } };
const edit = (old_text, new_text) => ({ name: 'edit_file', input: { path: OUTLINE_NAME, old_text, new_text } });

test.each([
  [
    'a write, an edit and a finish in three replies',
    [{ tools: [write(OUTLINE_NAME, 'Half.\n')] }, { tools: [edit('Half', 'Whole')] }, { tools: [finish()] }],
  ],
  ['end_turn after the files are written', [{ tools: [write(OUTLINE_NAME, 'Whole.\n')] }, { text: 'Done.' }]],
  ['a question in place of the work', [{ text: 'Which angle do you prefer?' }, whole]],
  ['an empty reply', [{}, whole]],
  ['stop_sequence', [{ text: 'So far', stop: 'stop_sequence' }, whole]],
  ['pause_turn', [{ text: 'One moment', stop: 'pause_turn' }, whole]],
  ['max_tokens while thinking', [{ stop: 'max_tokens' }, whole]],
  [
    'max_tokens in a write, then the file in parts',
    [
      cutOff,
      { tools: [write(OUTLINE_NAME, 'Who')] },
      { tools: [write(OUTLINE_NAME, 'le.\n', { append: true }), finish()] },
    ],
  ],
  [
    'a finish after a rewrite was cut off',
    [{ tools: [write(OUTLINE_NAME, 'Stub.\n'), ...cutOff.tools], cut: 0.6 }, { tools: [finish()] }, whole],
  ],
  ['a finish before the output exists', [{ tools: [finish()] }, whole]],
  ['an empty output', [{ tools: [write(OUTLINE_NAME, ' \n'), finish()] }, whole]],
  [
    'a finish beside a failed edit',
    [{ tools: [write(OUTLINE_NAME, 'Half.\n'), edit('absent', 'x'), finish()] }, whole],
  ],
  [
    'malformed input and an unknown tool',
    [
      {
        tools: [
          { name: 'write_file', input: { path: 3 } },
          { name: 'bash', input: {} },
        ],
      },
      whole,
    ],
  ],
  [
    'an edit in place of the part that was cut off',
    [
      {
        tools: [write(OUTLINE_NAME, 'Prat one.\n'), write(OUTLINE_NAME, 'Part two. '.repeat(40), { append: true })],
        cut: 0.6,
      },
      { tools: [edit('Prat', 'Part'), finish()] },
      whole,
    ],
  ],
  [
    'a rewrite cut off before it names its file',
    [{ tools: [write(OUTLINE_NAME, 'Stub.\n'), ...cutOff.tools], cut: 0.01 }, { tools: [finish()] }, whole],
  ],
  [
    'input that is not JSON, keeping the whole call before it',
    [{ ...whole, cut: 0.5, stop: 'tool_use' }, { tools: [finish()] }],
  ],
  [
    'a stream that breaks after a whole write, keeping that write',
    [{ tools: [whole.tools[0], finish({ summary: 'Long. '.repeat(50) })], breakOff: 'error' }, { tools: [finish()] }],
  ],
  ['an overload', [overloaded, whole]],
  ['an error in mid-stream', [{ tools: cutOff.tools, breakOff: 'error' }, whole]],
  ['a cut connection', [{ tools: cutOff.tools, breakOff: 'disconnect' }, whole]],
])('a stage comes through %s', async (_, replies) => {
  const { github, model, start, record } = await story();
  model.queue(...replies);
  await start();
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toBe('Whole.\n');
  expect(record().status).toBe('done');
  expect(model.requests).toHaveLength(replies.length);
});

test.each([
  ['a refusal', [{ ...whole, stop: 'refusal' }], /declined to do this stage[^]*Reword/],
  ['output that is cut off every time', [cutOff, cutOff, cutOff], /cut off by the token limit[^]*split the stage/],
  ['a full window', [{ ...cutOff, stop: 'model_context_window_exceeded' }], /context window filled up[^]*fewer files/],
  ['no output', Array(3).fill({ text: 'All done!' }), /Still to write: `output\/why-cats-purr-outline.md`/],
  [
    'giving up',
    [{ tools: [{ name: 'give_up', input: { reason: 'The watchlist is empty.' } }] }],
    /The watchlist is empty/,
  ],
  ['a loop without end', Array(10).fill({ tools: [edit('a', 'b')] }), /not finished after 10 calls/],
  ['an unknown stop reason', [{ text: 'x', stop: 'novel' }], /does not know: `novel`/],
  ['an overload that lasts', Array(4).fill(overloaded), /busy[^]*Wait a few minutes/],
  [
    'no credit',
    [{ status: 400, type: 'invalid_request_error', message: 'Your credit balance is too low.' }],
    /Add credit/,
  ],
  ['a retired model', [{ status: 404, type: 'not_found_error', message: 'model' }], /has been retired[^]*Set `model`/],
])('%s fails the stage with its cause and cure, and "Re-run jobs" goes on', async (_, replies, message) => {
  const { github, model, start, job, problem, status, pull } = await story();
  model.queue(...replies);
  const failed = await start('failure');
  expect(model.requests).toHaveLength(replies.length);
  expect(problem()).toMatch(message);
  expect(status()).toContain('**Stopped at `01-outline`.**');
  expect(github.pulls()).toEqual([]);
  expect(github.git('log', '--all', '--format=%H', '--', OUTLINE).trim()).toBe('');

  github.rerun(failed);
  await job();
  expect(pull().files).toContain(OUTLINE);
  expect(status()).toContain('Waiting for you');
});

test('files finished before a failure are kept and not paid for again, and the failed attempt counts in the cost', async () => {
  const files = { ...ESSAY, [OUTLINE_CONTRACT]: '## Outputs\n\n- `output/a.md`\n- `output/b.md`\n' };
  const { github, model, start, job, record, sent } = await story({ files });
  model.queue({ tools: [write('output/a.md', 'Paid for.\n')] }, ...Array(4).fill(overloaded));
  const failed = await start('failure');
  const before = record();
  expect(before.status).toBe('failed');

  model.queue({ tools: [write('output/b.md', 'The rest.\n'), finish()] });
  github.rerun(failed);
  await job();
  expect(sent()).toContain('Paid for.');
  expect(github.read(`${OUTLINE_FOLDER}/a.md`, OUTLINE_BRANCH)).toBe('Paid for.\n');
  expect(record()).toMatchObject({ status: 'done', usage: { calls: 2 } });
  expect(record().cost).toBeGreaterThan(before.cost);
});

test('a cancelled job keeps what was finished, says so and frees the run', async () => {
  const { github, model, start, problem } = await story();
  model.queue(
    { tools: [write(OUTLINE_NAME, 'So far.\n')] },
    () => (github.running[0].kill('SIGINT'), new Promise(() => {})),
  );
  await start('failure');
  expect(problem()).toContain('The job was cancelled');
  expect(github.read(OUTLINE, OUTLINE_BRANCH)).toBe('So far.\n');
});

test('the model can write nothing but the declared outputs', async () => {
  const files = { ...ESSAY, [OUTLINE_CONTRACT]: '## Outputs\n\n- `output/`\n' };
  const { model, start, pull } = await story({ files });
  const outside = [
    'CONTEXT.md',
    '../../style.md',
    '.github/workflows/x.yml',
    'output/../../02-draft/output/x.md',
    '../../../../x',
    'output/.icm.json',
    'output/_brief.md',
    'output/.git/config',
  ];
  model.queue(
    { tools: outside.map((path) => write(path, 'x')) },
    { tools: [write('output/notes/a.md', 'a'), finish()] },
  );
  await start();
  expect(model.requests[1].messages.at(-1).content.map((result) => result.is_error)).toEqual(outside.map(() => true));
  expect(pull().files.sort()).toEqual(
    ['.icm.json', '_brief.md', 'notes/a.md'].map((name) => `${OUTLINE_FOLDER}/${name}`),
  );
});

test("requests stream to the default model, and a second run reads the stage's rules from the cache", async () => {
  const files = { ...ESSAY, 'essay/style.md': `## Tone\n\n${'Be warm and exact. '.repeat(400)}\n` };
  const { github, model, start, record } = await story({ files });
  await start();
  await start('success', { title: 'Otters' });
  expect(model.requests[0]).toMatchObject({ model: 'claude-opus-5-5', stream: true });
  expect(record().usage.cacheRead).toBe(0);
  const second = JSON.parse(github.read('essay/stages/01-outline/output/3-otters/.icm.json', 'icm/3/01-outline'));
  expect(second.usage.cacheRead).toBeGreaterThan(1900);
});

test('an output that only a program could make is refused before anything is paid', async () => {
  const { model, start, problem } = await story({
    files: { ...ESSAY, [OUTLINE_CONTRACT]: '## Outputs\n\n- `output/deck.pptx`\n' },
  });
  await start('failure');
  expect(problem()).toContain('must produce `output/deck.pptx`, and the model can only write text');
  expect(model.requests).toEqual([]);
});

test('the output of a stream that broke counts in the cost', async () => {
  const { model, start, record } = await story();
  model.queue(
    {
      tools: [write(OUTLINE_NAME, 'x'.repeat(40_000)), finish({ summary: 'Long. '.repeat(50) })],
      breakOff: 'disconnect',
    },
    { tools: [finish()] },
  );
  await start();
  expect(record().usage.output).toBeGreaterThan(10_000);
});

test('when the model asks for a better brief, the way that the comment gives brings it one', async () => {
  const { github, maintainer, model, start, job, problem, sent } = await story();
  model.queue({ tools: [{ name: 'give_up', input: { reason: 'The brief names no length.' } }] });
  await start('failure');
  expect(problem()).toContain('edit this issue, then take its label off and add it again');
  maintainer.editIssue(1, { body: 'Three hundred words.' });
  maintainer.unlabel(1, 'icm:essay');
  maintainer.label(1, 'icm:essay');
  await job();
  expect(sent()).toContain('Three hundred words.');
  expect(github.read(`${OUTLINE_FOLDER}/_brief.md`, OUTLINE_BRANCH)).toContain('Three hundred words.');
});
