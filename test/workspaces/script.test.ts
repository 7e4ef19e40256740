import { join } from 'node:path';
import { expect, test } from 'vitest';
import { critique, finish, pause, write } from '../support/obedient.js';
import { filesOnDisk, isUnfilled, PROJECT } from '../support/project.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { fillingIn } from '../support/setup.js';
import { story, workflowWith } from '../support/story.js';
import { CAN_RENDER, startRegistry } from './script-packages.js';
import { scenesWith, wordsFile, WORKSPACE } from './script-samples.js';

const FILES = filesOnDisk(join(PROJECT, WORKSPACE), WORKSPACE);
const LABEL = { labels: ['icm:script-to-animation'] };
const SCRIPT = `${WORKSPACE}/stages/01-script/output/1-why-cats-purr/why-cats-purr-script.md`;
const VIDEO = `${WORKSPACE}/stages/03-build/output/1-why-cats-purr`;

const unfilled = (github) =>
  github
    .paths()
    .filter((path) => path.startsWith(WORKSPACE) && !path.includes('/setup/'))
    .filter((path) => /\{\{[?/]?[A-Z_]+\}\}/.test(github.read(path)));

const WORDS = wordsFile(['A cat *purrs*.'], { seconds: 2 });
const scripted = (words = WORDS) => ({ tools: [write('output/why-cats-purr-script.md', words), finish()] });

test.runIf(HAS_SANDBOX && CAN_RENDER && isUnfilled(WORKSPACE))('from setup to a video, which is mended, looked at, and rendered again after an edit', async () => {
  const files = { ...FILES, [`${WORKSPACE}/stages/03-build/kit/.npmrc`]: await startRegistry() };
  const { github, model, maintainer, start, say, job, pull, sent } = await story({ files });
  const next = () => (maintainer.label(pull().number, 'icm:next'), job());
  const told = (at) => JSON.stringify(model.requests.at(at).messages.at(-1));

  await start('success', { ...LABEL, body: 'Square, for vets.' });
  expect(model.requests).toEqual([]);
  model.queue(fillingIn({ CHANNEL_NAME: 'Pet Physics', FOCUS_COLOR: '#6B21A8' }));
  await say(1, '/icm We are Pet Physics, in purple. Defaults for the rest.');

  model.queue({ tools: [pause({ presents: '1. Explain the sound\n2. Spot a worried cat\n' })] });
  await next();
  expect(unfilled(github)).toEqual([]);
  expect(sent()).toMatch(/Name: Pet Physics[^]*Checkpoint 1 of 1 is due.*payoffs/);
  model.queue(scripted(wordsFile(['A cat sits.', 'A cat purrs.'], { seconds: 2 })), scripted());
  await say(pull().number, '/icm The second payoff.');
  expect(told(-2)).toContain('too quick to read');
  expect(pull()).toMatchObject({ head: 'icm/1/01-script', draft: false });
  expect(pull().body).not.toContain('Warnings');

  maintainer.commit(pull().head, { [SCRIPT]: WORDS.replace('A cat', 'Tom') });
  await next();
  expect(sent()).toContain('Square, for vets.');
  await next();
  expect(pull()).toMatchObject({ head: 'icm/1/02-spec', draft: false });

  const before = model.requests.length;
  model.queue(
    { tools: [write('output/words.md', WORDS), write('output/scenes.mjs', scenesWith("text('Purr', 0, 300)")), finish()] },
    { tools: [write('output/scenes.mjs', scenesWith("text('Purr', 540, 300)")), finish()] },
    { tools: [critique('Name the cat.')] },
    { tools: [finish()] }, // The look.
  );
  await next();
  expect(model.requests.length - before).toBe(5);
  for (const text of ['Square, for vets.', '#6B21A8']) expect(JSON.stringify(model.requests[before])).toContain(text);
  expect(told(-4)).toMatch(/"type":"image"/);
  expect(told(-4)).toContain('runs off the frame');
  // The author is asked to reword, so it must know which words are a person's.
  expect(told(-2)).toMatch(/Name the cat\.[^]*<edit [^]*Tom \*purrs/);
  expect(told(-2)).toMatch(/"type":"image"/);
  expect(pull().body).toMatch(/why-cats-purr\.mp4/);
  expect(pull().body).not.toContain('Warnings');

  const hashOfVideo = () => github.git('rev-parse', `${pull().head}:${VIDEO}/why-cats-purr.mp4`);
  const first = hashOfVideo();
  maintainer.commit(pull().head, { [`${VIDEO}/words.md`]: WORDS.replace('purrs', 'hums') });
  model.queue({ tools: [finish()] }, { tools: [finish()] });
  await say(pull().number, '/icm Render again');
  expect(hashOfVideo()).not.toBe(first);

  await next();
  expect(github.issue(1).state).toBe('closed');
  expect(github.read(`${VIDEO}/why-cats-purr.srt`)).toContain('A cat hums.');
  expect(github.paths().filter((path) => path.startsWith(`${VIDEO}/preview/`))).toHaveLength(12);
  expect(github.paths().filter((path) => path.includes('node_modules'))).toEqual([]);
}, 300_000);

test.runIf(HAS_SANDBOX && isUnfilled(WORKSPACE))('declining the build leaves two stages and no trace of the third', async () => {
  const workflow = workflowWith({ checkpoints: 'auto' });
  const { github, model, maintainer, start, say, job, pull } = await story({ files: FILES, workflow });
  await start('success', LABEL);
  model.queue(fillingIn({ Q10: 'no' }));
  await say(1, '/icm No video, thank you.');
  model.queue(scripted());
  for (const branch of ['setup', '01-script', '02-spec']) {
    expect(pull().head).toBe(`icm/1/${branch}`);
    expect(pull().body).not.toContain('Warnings');
    maintainer.label(pull().number, 'icm:next');
    await job();
  }
  expect(github.issue(1).state).toBe('closed');
  expect(unfilled(github)).toEqual([]);
  const kept = github.paths().filter((path) => !path.includes('/setup/'));
  expect(kept.filter((path) => (path + github.read(path)).includes('03-build'))).toEqual([]);
});
