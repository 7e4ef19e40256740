import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, folderWith, git, repositoryWith } from '../support/cli.js';
import { CORPUS, HAS_CORPUS } from '../support/project.js';
import { ESSAY, OUTLINE, OUTLINE_CONTRACT, OUTLINE_FOLDER, story } from '../support/story.js';

const rowsOf = ({ inputs }) => inputs.map(({ layer, status, path, sections }) => [layer, status, path, ...sections]);

const WITH_RUN = {
  ...ESSAY,
  [OUTLINE]: 'They purr to heal.\n',
  [`${OUTLINE_FOLDER}/_brief.md`]: '# Why cats purr\n\nFor curious children.\n',
  [`${OUTLINE_FOLDER}/.icm.json`]: '{"format": 1, "status": "done", "topic": "Why cats purr"}',
};

test('each stage is listed with what it loads, why, and what it writes, and no run shows through', async () => {
  const { code, json } = await cli(['context', 'essay', '--json'], { cwd: repositoryWith(WITH_RUN) });
  const [outline, draft] = json.stages;
  expect(code).toBe(0);
  expect(outline).toMatchObject({ id: '01-outline', outputs: ['output/[topic-slug]-outline.md'], warnings: [] });
  expect(rowsOf(outline)).toEqual([
    [0, 'loaded', 'CLAUDE.md'],
    [1, 'loaded', 'CONTEXT.md'],
    [2, 'loaded', 'stages/01-outline/CONTEXT.md'],
    [3, 'loaded', 'style.md', 'Tone'],
    [4, 'user', null],
  ]);
  expect(outline.inputs[3]).toMatchObject({
    tokens: Math.ceil('## Tone\n\nBe warm.\n'.length / 4),
    why: expect.stringContaining('Voice'),
  });
  expect(rowsOf(draft).slice(3)).toEqual([[4, 'pending', 'stages/01-outline/output/[topic-slug]-outline.md']]);
  const everything = Object.entries(ESSAY).filter(([path]) => path.endsWith('.md'));
  expect(json.everything).toBe(Math.ceil(everything.map(([, text]) => text).join('').length / 4));
});

test('the table is plain when piped, says that it estimates, and works from inside a folder with no git', async () => {
  const { stdout } = await cli(['context', '.', '1'], { cwd: join(folderWith(ESSAY), 'essay') });
  expect(stdout).toMatch(/^01-outline: \d+ tokens, \d+% of everything\n/);
  expect(stdout).toMatch(/ 3 +5 +loaded +style\.md +Voice\n +# Tone\n/);
  expect(stdout).toContain('estimates');
  expect(stdout).not.toMatch(/02-draft|\p{Cc}\[/u);
});

test.each(['1-why-cats-purr', '1', 'why-cats-purr'])("--run %s shows that run's files", async (id) => {
  const { json } = await cli(['context', 'essay', 'draft', '--run', id, '--json'], { cwd: repositoryWith(WITH_RUN) });
  expect(json.stages.flatMap(rowsOf).slice(3)).toEqual([
    [4, 'loaded', 'stages/01-outline/output/why-cats-purr-outline.md'],
  ]);
});

test("what a stage's tools bring along and the previous run's result are listed too", async () => {
  const cwd = repositoryWith({
    ...ESSAY,
    [OUTLINE_CONTRACT]: '## Inputs\n\n- `../02-draft/output/essay.md` from the previous run\n',
    'essay/stages/01-outline/AGENTS.md': 'Number the points.\n',
    'essay/stages/02-draft/output/7-dogs/essay.md': 'Dogs bark.\n',
    'essay/stages/02-draft/output/7-dogs/.icm.json': '{"format": 1, "status": "done"}',
  });
  const { json } = await cli(['context', 'essay', '1', '--json'], { cwd });
  expect(rowsOf(json.stages[0]).slice(3, -1)).toEqual([
    [3, 'loaded', 'stages/01-outline/AGENTS.md'],
    [4, 'loaded', 'stages/02-draft/output/essay.md'],
  ]);
});

test('a link that leaves the repository is not read', async () => {
  const outer = folderWith({
    ...Object.fromEntries(Object.entries(ESSAY).map(([path, text]) => [`repository/${path}`, text])),
    'repository/.git/HEAD': '',
    'repository/essay/style.md': { symlink: '../../secret.md' },
    'secret.md': '## Tone\n\nThe combination is 1234.\n',
  });
  const { stdout } = await cli(['context', join(outer, 'repository/essay'), '1', '--prompt']);
  expect(stdout).toContain('style.md');
  expect(stdout).not.toContain('1234');
});

test('a stage that could not start is shown with the reason', async () => {
  const cwd = repositoryWith({ ...ESSAY, [OUTLINE_CONTRACT]: `---\neffort: huge\n---\n${ESSAY[OUTLINE_CONTRACT]}` });
  const { json } = await cli(['context', 'essay', '1', '--json'], { cwd });
  expect(json.stages[0].warnings).toEqual([expect.stringContaining('`effort`')]);
});

test.each([
  [['essay', '7'], '`01-outline`, `02-draft`'],
  [['essay', '--run', '9'], '`1-why-cats-purr`'],
  [['.'], '`essay`, `other`'],
])('context %j lists what could be meant', async (args, choices) => {
  const cwd = repositoryWith({ ...WITH_RUN, 'other/01-draft/CONTEXT.md': '# Draft\n' });
  const { code, stderr } = await cli(['context', ...args], { cwd });
  expect(code).toBe(2);
  expect(stderr).toContain(choices);
});

test.skipIf(!HAS_CORPUS)('a download with no git still has a root for paths to start from', async () => {
  const { json } = await cli(['context', join(CORPUS, 'icm-upstream/workspaces/workspace-builder'), '3', '--json']);
  const templates = json.stages[0].inputs.filter(({ path }) => path?.includes('_core/templates/'));
  expect(new Set(templates.map(({ status }) => status))).toEqual(new Set(['loaded']));
});

test('--prompt is, word for word, what the model got in that run', async () => {
  const { github, maintainer, model, start, job } = await story();
  await start();
  maintainer.merge(2);
  await job();
  const cwd = folderWith();
  git(cwd, 'clone', github.directory, '.');
  const { stdout } = await cli(['context', 'essay', '2', '--run', '1', '--prompt', '--access', 'repository'], { cwd });
  const { tools, system, messages } = model.requests.at(-1);
  expect(
    stdout
      .trimEnd()
      .split(/\n*=== \w+ ===\n\n/)
      .slice(1),
  ).toEqual([
    tools.map((tool) => JSON.stringify(tool)).join('\n'),
    system[0].text,
    messages[0].content.map(({ text }) => text).join('\n\n'),
  ]);
});
