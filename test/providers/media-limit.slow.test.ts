// PDFs and pictures that Anthropic would take, and a cloud does not.
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { startBedrock, startVertex } from '../stand-ins/model/clouds.js';
import { folderWith, startCli } from '../support/cli.js';
import { pdf, png } from '../support/documents.js';
import { obedient } from '../support/obedient.js';
import { flow } from '../support/pipeline.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';
import { serving } from './support.js';

/** A comment after the file's end makes it this large. */
const heavy = (words: string, megabytes: number) =>
  Buffer.concat([pdf([words]), Buffer.from('%'), Buffer.alloc(megabytes * 1e6, 'x'), pdf([words]).subarray(-30)]);
/** Rows of noise, which PNG cannot pack. Each starts with the number of no filter. */
const grain = (side: number) => randomBytes((side + 1) * side).map((byte, at) => (at % (side + 1) ? byte : 0));
const CLOUDS = {
  bedrock: [startBedrock, ({ env }) => env],
  vertex: [
    startVertex,
    ({ place, token }) => ({ ...place, CLOUDSDK_AUTH_ACCESS_TOKEN: token, ANTHROPIC_VERTEX_PROJECT_ID: 'studio' }),
  ],
};
const mediaIn = (request) => JSON.stringify(request).match(/"media_type"/g)?.length ?? 0;

/** `before` is all that the command had said when the model was first called. */
async function runOn(provider: string, files, sources = {}, answer = obedient) {
  let before;
  const told = await terminal(files, (request) => {
    before ??= output.stderr;
    return answer(request);
  });
  const [start, variablesOf] = CLOUDS[provider];
  const env = variablesOf(await serving(start(told.model)));
  const folder = folderWith(sources);
  const flags = Object.keys(sources).flatMap((name) => ['--source', `${folder}/${name}`]);
  const { output, ended } = startCli(['run', ...TOPIC, '--all', '--provider', provider, ...flags], {
    cwd: told.root,
    env,
  });
  const { code, stderr, stdout } = await ended;
  expect(code, stderr).toBe(0);
  expect(stderr + stdout).not.toContain('did not see');
  return { ...told, before };
}

test.each([
  ['bedrock', 13, 'Amazon Bedrock takes no more than 12 MB'],
  ['vertex', 19, 'Vertex AI takes no more than 18.5 MB'],
])('on %s a source of %i MB goes as its text, which is said before paying', async (provider, size, limit) => {
  const { before, sent, model, icm } = await runOn(provider, flow({ '01-a': {} }), {
    'a.pdf': heavy('Cats hum.', size),
  });
  expect(before).toMatch(new RegExp(`a.pdf\`: ${limit}.*gets its text`));
  expect(sent()).toContain('Cats hum.');
  expect(mediaIn(model.requests[0])).toBe(0);
  expect((await icm('status', '--json')).json.runs[0].stages[0].stale).toEqual([]);
});

test("a later stage's reference is told of before the first stage, and its pages can be opened", async () => {
  const files = flow(
    { '01-a': {}, '02-b': { inputs: ['`big.pdf`'] } },
    { 'flow/stages/02-b/big.pdf': heavy('Hum.', 13) },
  );
  const open = { tools: [{ name: 'read_file', input: { path: 'big.pdf/page-1' } }] };
  const { before, model } = await runOn('bedrock', files, {}, (request) =>
    request.messages.length === 1 && JSON.stringify(request).includes('big.pdf') ? open : obedient(request),
  );
  expect(before).toContain('big.pdf`: Amazon Bedrock takes no more than 12 MB');
  expect(model.requests.map(mediaIn)).toEqual([0, 0, 1]);
});

test('of PDFs that are too much only together, the largest goes as its text', async () => {
  const sources = { 'a.pdf': heavy('Small.', 6), 'b.pdf': heavy('Large.', 7) };
  const { before, sent, model } = await runOn('bedrock', flow({ '01-a': {} }), sources);
  expect(before.match(/\w\.pdf(?=`: Amazon)/g)).toEqual(['b.pdf']);
  expect(sent()).toContain('Large.');
  expect(mediaIn(model.requests[0])).toBe(1);
});

test('a PDF that is too large and also denied is on record as not sent', async () => {
  const files = flow(
    { '01-a': { inputs: ['`big.pdf`'] } },
    {
      'flow/stages/01-a/big.pdf': heavy('Hum.', 13),
      'flow/.claude/settings.json': JSON.stringify({ permissions: { deny: ['Read(**/*.pdf)'] } }),
    },
  );
  const { sent, read, before } = await runOn('bedrock', files);
  expect(before).not.toContain('gets its text');
  const { inputs, warnings } = JSON.parse(read(`flow/stages/01-a/output/${RUN}/.icm.json`));
  expect(sent()).not.toContain('Hum.');
  expect(inputs.find(({ path }) => path.endsWith('big.pdf'))).toMatchObject({ status: 'missing' });
  expect(String(warnings)).not.toContain('gets its text');
});

test.each([
  ['bedrock', 7],
  ['vertex', 10],
])('on %s a denied PDF takes no room from the others', async (provider, size) => {
  const files = flow(
    { '01-a': { inputs: ['`open.pdf`', '`pay.pdf`'] } },
    {
      'flow/stages/01-a/open.pdf': heavy('Hours.', size),
      'flow/stages/01-a/pay.pdf': heavy('Salaries.', size - 1),
      'flow/.claude/settings.json': JSON.stringify({ permissions: { deny: ['Read(pay.pdf)'] } }),
    },
  );
  const { before, model } = await runOn(provider, files);
  expect(before).not.toContain('takes no more than');
  expect(mediaIn(model.requests[0])).toBe(1);
});

test('pictures that are too much together are all sent, some as smaller copies', async () => {
  const photos = [1, 2, 3, 4].map((at) => [`${at}.png`, png(1800, 1800, grain(1800))]);
  const { before, model } = await runOn('bedrock', flow({ '01-a': {} }), Object.fromEntries(photos));
  expect(before).toContain('so the model gets a smaller copy');
  expect(mediaIn(model.requests[0])).toBe(4);
});
