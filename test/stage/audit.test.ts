import { expect, test } from 'vitest';
import { Problem } from '../../src/problem.js';
import { AUDIT, CHECKPOINTS, edit, finish, isAudit, judge, NAME, OUTPUTS, PATH, pause, stage, write } from './stage.js';

const contract = AUDIT + OUTPUTS;
const first = {
  text: 'My private reasoning.',
  tools: [write(NAME, 'Jargon.\n'), finish({ summary: 'My own praise.' })],
};
const fails = { tools: [judge('passed', ['failed', 'Line 1 is jargon.'])] };
const mend = (from, to) => ({ tools: [edit(NAME, from, to), finish({ summary: to })] });
const broke = { status: 400, type: 'invalid_request_error', message: 'Your credit balance is too low.' };
const results = ({ audit }) => audit.map(({ result }) => result);

test('a plain stage takes one call, and one more for an audit that reads the context from the cache', async () => {
  const brief = {
    path: '01-a/output/_brief.md',
    layer: 4,
    sections: [],
    status: 'loaded',
    text: 'Purr. '.repeat(8000),
  };
  const { model, perform, sent } = await stage(contract, { brief });
  model.queue(first);
  const { outcome, spent } = await perform();
  expect(model.requests.map(isAudit)).toEqual([false, true]);
  expect(outcome).toMatchObject({ summary: 'My own praise.', repairs: 0 });
  expect(outcome.audit[1]).toEqual({
    check: expect.stringContaining('No jargon'),
    result: 'passed',
    evidence: "The auditor's evidence.",
  });
  expect(spent.usage.cacheRead).toBeGreaterThan(12_000);
  expect(spent.usage.cacheWrite + spent.usage.input - spent.usage.cacheRead).toBeLessThan(600);
  expect(sent()).toContain('Jargon.');
  expect(JSON.stringify(model.requests[1])).not.toMatch(/private reasoning|own praise/);
});

test('the preamble and the tools of a stage with checkpoints and an audit are at most 4,000 bytes', async () => {
  const { model, perform } = await stage(CHECKPOINTS + contract);
  await perform();
  const [{ tools, system }] = model.requests;
  expect(system[0].text).toMatch(/^You work on one stage[^]*you are told if one fails\.$/);
  expect(Buffer.byteLength(JSON.stringify(tools) + JSON.stringify(system[0].text))).toBeLessThanOrEqual(4000);
});

test('with no checks there is no audit', async () => {
  const { model, perform } = await stage();
  expect((await perform()).outcome.audit).toEqual([]);
  expect(model.requests).toHaveLength(1);
});

test('a failure goes back to the author, and the repair is judged afresh', async () => {
  const { model, perform, told, sent } = await stage(contract);
  model.queue(first, fails, mend('Jargon', 'Plain'));
  const { outcome, files } = await perform();
  expect(told(2)).toMatch(/No jargon[^]*Line 1 is jargon/);
  expect(told(2)).not.toContain('Under 300 words');
  expect(sent(3)).not.toMatch(/Line 1 is jargon|Jargon\./);
  expect([results(outcome), outcome.repairs, files.get(PATH)]).toEqual([['passed', 'passed'], 1, 'Plain.\n']);
});

test.each([
  ['two repairs', [fails, mend('Jargon', 'Cant'), fails, mend('Cant', 'Argot'), fails], 'failed', 2],
  ['an author that changes nothing', [fails, { tools: [finish()] }], 'failed', 0],
  ['an author that wants to pause', [fails, { tools: [pause()] }, { tools: [finish()] }], 'failed', 0],
  ['an author that first argues in prose', [fails, { text: 'It is fine.' }, { tools: [finish()] }], 'failed', 0],
  ['a check that cannot be judged', [{ tools: [judge('passed', 'not checkable')] }], 'not checkable', 0],
  ['a check that the auditor leaves out twice', Array(2).fill({ tools: [judge('passed')] }), 'not checkable', 0],
  [
    'an auditor that first answers in prose',
    [{ text: 'All fine.' }, { tools: [judge('passed', 'passed')] }],
    'passed',
    0,
  ],
])('the stage finishes after %s', async (_, replies, result, repairs) => {
  const { model, perform } = await stage(contract);
  model.queue(first, ...replies);
  const { outcome } = await perform();
  expect([results(outcome), outcome.repairs]).toEqual([['passed', result], repairs]);
  expect(model.requests).toHaveLength(1 + replies.length);
});

test('the auditor cannot write or finish', async () => {
  const { model, perform } = await stage(contract);
  model.queue(first, { tools: [write(NAME, 'Mine.\n'), finish()] });
  expect((await perform()).files.get(PATH)).toBe('Jargon.\n');
  expect(model.requests[2].messages.at(-1).content.map((result) => result.is_error)).toEqual([true, true]);
});

test("the auditor knows people's answers, feedback and edits", async () => {
  const { perform, sent } = await stage(contract);
  await perform({
    files: { [PATH]: 'By hand.\n' },
    pauses: [{ path: '01-a/output/_checkpoint-1.md', text: 'Make it 500 words.' }],
    feedback: [{ id: 'r', text: 'Keep the Latin.' }],
    edits: [{ path: PATH, before: 'By model.\n', after: 'By hand.\n' }],
  });
  expect(sent()).toMatch(/Make it 500 words[^]*\+By hand[^]*Keep the Latin[^]*Audit stage[^]*outrank the checks/);
});

test.each([
  ['a fault', () => broke, /out of credit/],
  ['a refusal', () => ({ text: 'No.', stop: 'refusal' }), /declined/],
  ['a cancellation', (stop) => (stop.abort(new Problem('Cancelled.', '')), new Promise(() => {})), /Cancelled/],
])('%s in the audit loses no finished work', async (_, reply, cause) => {
  const { model, perform, stop } = await stage(contract);
  model.queue(first, () => reply(stop));
  const { outcome, files } = await perform();
  expect([outcome.kind, files.get(PATH)]).toEqual(['finished', 'Jargon.\n']);
  expect(results(outcome)).toEqual(['not checkable', 'not checkable']);
  expect(outcome.warnings).toEqual([expect.stringMatching(cause)]);
});

test('a repair that fails midway leaves the files as they were finished and judged', async () => {
  const { model, perform } = await stage(contract);
  model.queue(first, fails, { tools: [write(NAME, 'Half a rep')] }, broke);
  const { outcome, files } = await perform();
  expect([results(outcome), files.get(PATH)]).toEqual([['passed', 'failed'], 'Jargon.\n']);
  expect(outcome.warnings).toEqual([expect.stringMatching(/could not be repaired.*out of credit/)]);
});
