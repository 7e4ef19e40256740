import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { cli, folderWith, git, repositoryWith } from '../support/cli.js';
import { CORPUS, filesOnDisk, HAS_CORPUS, PROJECT } from '../support/project.js';
import { ESSAY } from '../support/story.js';
import { install, SOURCES } from './installed.js';

const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
const COMMANDS = 'init setup doctor lint context run next revise status overview export learn try lock clean'.split(
  ' ',
);

test.each(Object.keys(SOURCES))('installed from %s, it has its workspaces and runs one to the end', async (source) => {
  const installed = install(source);
  expect(installed(folderWith(), '--version')).toBe(`${version}\n`);

  const root = repositoryWith();
  const names = readdirSync(join(PROJECT, 'workspaces')).filter((name) => /^[a-z-]+$/.test(name));
  for (const name of names) installed(root, 'init', name);
  // npm packs no `.npmrc` or `.gitignore`, and no run's files are shipped.
  const shipped = (folder) =>
    Object.keys(filesOnDisk(join(folder, 'workspaces'))).filter(
      (path) => /\//.test(path) && !/output\/(?!\.gitkeep)|\.(?:npmrc|gitignore)$/.test(path),
    );
  expect(shipped(root)).toEqual(shipped(PROJECT));
  expect(git(root, 'check-ignore', `workspaces/${names[0]}/tool/node_modules/a.js`)).not.toBe('');

  const [files, workspace] = HAS_CORPUS
    ? [filesOnDisk(join(CORPUS, 'icm-upstream')), 'workspaces/script-to-animation']
    : [ESSAY, 'essay'];
  const flags = ['--topic', 'Why cats purr', '--all', '--dry-run', '--json'];
  const repository = repositoryWith(files);
  const { branch, stages } = JSON.parse(installed(repository, 'run', workspace, ...flags));
  expect(stages.map(({ status }) => status)).toEqual(HAS_CORPUS ? ['done', 'done', 'done'] : ['done', 'done']);
  git(repository, 'merge', branch);
  for (const { files } of stages) expect(readFileSync(join(repository, files[0]), 'utf8')).toContain('Dry run of');
  const { runs } = JSON.parse(installed(repository, 'status', workspace, '--json'));
  expect(runs).toMatchObject([{ run: 'local-why-cats-purr', status: 'finished', merged: true }]);
});

test('a run in a terminal loads nothing that only GitHub needs, and no package that lies near', async () => {
  const coverage = folderWith();
  const args = ['run', 'essay', '--topic', 'Why cats purr', '--dry-run'];
  expect((await cli(args, { cwd: repositoryWith(ESSAY), env: { NODE_V8_COVERAGE: coverage } })).code).toBe(0);
  const loaded = Object.values(filesOnDisk(coverage)).flatMap((report) =>
    JSON.parse(report).result.map(({ url }) => url),
  );
  const wasLoaded = (name) => loaded.includes(pathToFileURL(join(PROJECT, 'dist', name)).href);
  const chunks = Object.entries(filesOnDisk(join(PROJECT, 'dist'))).filter(([name]) => name.endsWith('.js'));
  const octokit = chunks.filter(([, code]) => code.includes('octokit-core.js')).map(([name]) => name);
  expect([wasLoaded('cli.js'), octokit.length > 0, octokit.filter(wasLoaded)]).toEqual([true, true, []]);
  expect(loaded.filter((url) => url.includes('/node_modules/'))).toEqual([]);
});

test('the help lists every command, and each has its own with an example', async () => {
  const [all, ...own] = await Promise.all(
    [[], ...COMMANDS.map((name) => [name])].map((args) => cli([...args, '--help'])),
  );
  expect(
    all.stdout
      .split('Commands:')[1]
      .split('Examples:')[0]
      .match(/(?<=^ {2})\w+/gm),
  ).toEqual([...COMMANDS, 'help']);
  for (const [index, name] of COMMANDS.entries()) {
    expect(own[index].code).toBe(0);
    expect(own[index].stdout).toMatch(new RegExp(`Examples?:\n  icm-runner ${name}\\b`));
  }
});

test.each([
  [[], 'Name a command'],
  [['lnit'], 'Did you mean'],
  [['context'], 'more than one workspace'],
  [['context', '.', '1', 'more'], 'too many arguments'],
  [['lint', '--fast'], '--fast'],
  [['lint', 'nowhere'], 'no folder `nowhere`'],
])('wrong usage %j exits with 2, and --json still gives one value', async (args, cause) => {
  const [plain, json] = await Promise.all([cli(args), cli([...args, '--json'])]);
  expect([plain.code, plain.stdout, json.code]).toEqual([2, '', 2]);
  expect(plain.stderr).toContain(cause);
  expect(json.json).toEqual({ error: { message: expect.any(String), cure: expect.any(String) } });
});
