import { join } from 'node:path';
import { expect, test } from 'vitest';
import { finish, obedient, pause, write } from '../support/obedient.js';
import { filesOnDisk, PROJECT } from '../support/project.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { fillingIn } from '../support/setup.js';
import { story, workflowWith } from '../support/story.js';
import { startRegistry } from './script-packages.js';
import { CONSTANTS, PATTERNS, WORKSPACE } from './script-samples.js';

const FILES = filesOnDisk(join(PROJECT, WORKSPACE), WORKSPACE);
const LABEL = { labels: ['icm:script-to-animation'] };
const VIDEO = `${WORKSPACE}/stages/03-build/output/1-why-cats-purr/why-cats-purr`;

const unfilled = (github) =>
  github
    .paths()
    .filter((path) => path.startsWith(WORKSPACE) && !path.includes('/setup/'))
    .filter((path) => /\{\{[?/]?[A-Z_]+\}\}/.test(github.read(path)));

test.skipIf(!HAS_SANDBOX)('from setup to a closed issue, mending code that does not compile', async () => {
  const files = { ...FILES, [`${WORKSPACE}/stages/03-build/kit/.npmrc`]: await startRegistry() };
  const { github, model, maintainer, start, say, job, pull, sent } = await story({ files });
  const next = () => (maintainer.label(pull().number, 'icm:next'), job());

  await start('success', LABEL);
  expect(model.requests).toEqual([]);
  model.queue(fillingIn({ ...CONSTANTS, CHANNEL_NAME: 'Pet Physics' }));
  await say(1, '/icm We are Pet Physics, in purple. Defaults for the rest.');

  model.queue({ tools: [pause({ presents: '1. Explain the sound\n2. Spot a worried cat\n' })] });
  await next();
  expect(unfilled(github)).toEqual([]);
  expect(sent()).toMatch(/Name: Pet Physics[^]*Checkpoint 1 of 2 is due.*payoffs/);
  await say(pull().number, '/icm The second payoff.');
  expect(sent()).toMatch(/Spot a worried cat[^]*The second payoff[^]*Checkpoint 2 of 2 is due.*hooks/);
  await next();
  expect(pull()).toMatchObject({ head: 'icm/1/01-script', draft: false });
  expect(pull().body).not.toContain('Warnings');

  await next();
  expect(sent()).not.toContain('Pet Physics');
  await next();
  expect(pull()).toMatchObject({ head: 'icm/1/02-spec', draft: false });

  const put = (name, text) => write(`output/why-cats-purr/${name}`, text);
  const broken = PATTERNS['scenes.tsx'].replace('COLOR.focus', 'COLOR.brand');
  model.queue(
    { tools: [put('notes.md', '# Notes\n'), put('beats.ts', PATTERNS['beats.ts']), put('scenes.tsx', broken), finish()] },
    obedient, // The audit.
    { tools: [put('scenes.tsx', PATTERNS['scenes.tsx']), finish()] },
  );
  await next();
  expect(JSON.stringify(model.requests.at(-2).messages.at(-1))).toContain("Property 'brand' does not exist");
  expect(pull().body).toContain('storyboard.svg');
  expect(pull().body).not.toContain('Warnings');

  await next();
  expect(github.issue(1).state).toBe('closed');
  expect(github.read(`${VIDEO}/storyboard.svg`)).toContain(`fill="${CONSTANTS.FOCUS_COLOR}"`);
  expect(github.read(`${VIDEO}/constants.ts`)).toBe(github.read(`${WORKSPACE}/house-style/constants.ts`));
  expect(github.paths().filter((path) => path.startsWith(VIDEO))).toHaveLength(8);
  expect(github.paths().filter((path) => path.includes('node_modules'))).toEqual([]);
}, 300_000);

test('declining the build leaves two stages and no trace of the third', async () => {
  const workflow = workflowWith({ checkpoints: 'auto' });
  const { github, model, maintainer, start, say, job, pull } = await story({ files: FILES, workflow });
  await start('success', LABEL);
  model.queue(fillingIn({ Q10: 'no' }));
  await say(1, '/icm No code, thank you.');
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
