import { describe, expect, test } from 'vitest';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { AUDIT, edit, finish, front, NAME, OUTPUTS, PATH, PNG, stage, write } from './stage.js';

const environment = { PATH: process.env.PATH };
const noModel = {
  environment,
  chooseModel() {
    throw new Error('No model may be chosen.');
  },
};
const PICTURE = `${OUTPUTS}- \`output/cover.png\`\n`;
const DRAW = `echo ${PNG.toString('base64')} | base64 -d > output/cover.png`;
const results = ({ audit }) => audit.map(({ result }) => result);

test('an output that nothing can make is refused before anything is paid', async () => {
  const { model, perform } = await stage(PICTURE);
  await expect(perform()).rejects.toThrow('must produce `output/cover.png`');
  expect(model.requests).toEqual([]);
});

test('a dry run lists the commands, runs none, and still hands something on', async () => {
  const { perform } = await stage(front('prepare: exit 1', 'run: exit 2', 'checks: exit 3') + PICTURE, {
    dryRun: true,
  });
  const { outcome, files } = await perform();
  expect(outcome.summary).toContain('`exit 1`, `exit 2`');
  expect(outcome.audit).toMatchObject([{ check: 'exit 3', result: 'not checkable' }]);
  expect(files.size).toBe(2);
});

describe.skipIf(!HAS_SANDBOX)('with the sandbox', { timeout: 30_000 }, () => {
  test('a failing command goes back to the author with what it printed', async () => {
    const check = `grep Purr ${NAME} || { echo No purring; exit 1; }`;
    const { model, perform, told } = await stage(front(`checks: "${check}"`) + OUTPUTS, { environment });
    model.queue({ tools: [write(NAME, 'Hiss.\n'), finish()] }, { tools: [edit(NAME, 'Hiss', 'Purr'), finish()] });
    const { outcome } = await perform();
    expect(told()).toMatch(/\nNo purring/);
    expect(outcome).toMatchObject({ repairs: 1, audit: [{ check, result: 'passed', evidence: 'Purr.' }] });
  });

  test('the author gets much of a long output, and the proposal its end', async () => {
    const { model, perform, told } = await stage(front('checks: seq 1000; exit 1') + OUTPUTS, { environment });
    model.queue({ tools: [write(NAME, 'Hiss.\n'), finish()] }, { tools: [finish()] });
    const [{ evidence }] = (await perform()).outcome.audit;
    expect(told()).toContain('\n7\n');
    expect(evidence).toMatch(/^…[^]{400,450}$/);
    expect(evidence).toContain('\n1000\n');
  });

  test('a check may make an output, and the auditor sees it', async () => {
    const { model, perform } = await stage(front('checks: |', `  ${DRAW}`) + AUDIT + PICTURE, { environment });
    expect(results((await perform()).outcome)).toEqual(['passed', 'passed', 'passed']);
    expect(model.requests.at(-1).messages[0].content.some(({ type }) => type === 'image')).toBe(true);
  });

  test('an output that neither the model nor a check made is a failure', async () => {
    const { perform } = await stage(front('checks: echo') + PICTURE, { environment });
    expect((await perform()).outcome.audit.at(-1)).toMatchObject({
      result: 'failed',
      evidence: 'Missing: `output/cover.png`.',
    });
  });

  test('a file that was cut off is written again before a check can touch it up', async () => {
    const { model, perform } = await stage(front(`checks: echo >> ${NAME}`) + OUTPUTS, { environment });
    model.queue(
      { tools: [write(NAME, 'Stub.'), write(NAME, 'Long text. '.repeat(80))], cut: 0.6 },
      { tools: [finish()] },
      { tools: [write(NAME, 'Whole.'), finish()] },
    );
    expect((await perform()).files.get(PATH)).toBe('Whole.\n');
  });

  test('the auditor may read, and may not use the shell', async () => {
    const { model, perform } = await stage(front('allowed-tools: Bash') + AUDIT + OUTPUTS, { environment });
    const calls = [
      { name: 'read_file', input: { path: NAME } },
      { name: 'bash', input: { command: `echo Mine > ${NAME}` } },
    ];
    model.queue({ tools: [write(NAME, 'Purr.\n'), finish()] }, { tools: calls });
    expect((await perform()).files.get(PATH)).toBe('Purr.\n');
    expect(model.requests[2].messages.at(-1).content.map((result) => result.is_error)).toEqual([false, true]);
  });

  test('a picture that a tool answers with reaches the model', async () => {
    const { model, perform } = await stage(front('allowed-tools: Bash') + PICTURE, { environment });
    model.queue({
      tools: [
        { name: 'bash', input: { command: DRAW } },
        { name: 'read_file', input: { path: 'output/cover.png' } },
      ],
    });
    expect((await perform()).outcome.kind).toBe('finished');
    expect(model.requests[1].messages.at(-1).content[1].content).toContainEqual(
      expect.objectContaining({ type: 'image' }),
    );
  });

  test('`run` needs no model', async () => {
    const { perform } = await stage(front(`run: echo Made > ${NAME}`) + AUDIT + OUTPUTS, noModel);
    const { outcome, files, model, spent } = await perform();
    expect([files.get(PATH), model, spent.cost]).toEqual(['Made\n', undefined, 0]);
    expect(results(outcome)).toEqual(['not checkable', 'not checkable']);
  });

  test.each([
    ['comment-1', 1],
    ['runner', 0],
  ])('a `run` stage says that nothing read the feedback of %s only if a person gave it', async (id, warnings) => {
    const { perform } = await stage(front(`run: echo Made > ${NAME}`) + OUTPUTS, noModel);
    expect((await perform({ feedback: [{ id, text: 'Again.' }] })).outcome.warnings).toHaveLength(warnings);
  });

  test.each([
    ['fails', 'echo Broken; exit 1', /failed. It printed: Broken/],
    ['makes nothing', 'echo', /without making `output\/essay.md`/],
  ])('a `run` that %s is a problem', async (_, command, message) => {
    const { perform } = await stage(front(`run: ${command}`) + OUTPUTS, noModel);
    expect((await perform()).outcome.message).toMatch(message);
  });

  test("commands run again on people's edits with no model, and say if they overwrite one", async () => {
    const { perform } = await stage(front(`checks: sed -i s/Mine/Made/ ${NAME}`) + OUTPUTS, noModel);
    const edits = [{ path: PATH, before: 'Made\n', after: 'Mine\n' }];
    const { outcome } = await perform({ commandsOnly: true, files: { [PATH]: 'Mine\n' }, edits });
    expect(results(outcome)).toEqual(['passed']);
    expect(outcome.warnings).toEqual([expect.stringContaining('"Mine"')]);
  });
});
