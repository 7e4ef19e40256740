import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, folderWith, repositoryWith } from '../support/cli.js';
import { CORPUS, HAS_CORPUS } from '../support/project.js';

const CONTRACT = 'team, 100%/notes/stages/01-draft/CONTEXT.md';
const WARNED = {
  [CONTRACT]: '# Draft — first\n\n## Inputs\n\n- `/style.md`\n',
  'team, 100%/notes/stages/01-draft/output/.gitkeep': '',
  'style.md': 'Be brief.\n',
};
const BROKEN = { ...WARNED, [CONTRACT]: WARNED[CONTRACT].replace('style', 'gone') };

test('an error fails, and each finding has a place, a rule and a cure', async () => {
  const cwd = repositoryWith(BROKEN);
  const [plain, json] = await Promise.all([cli(['lint'], { cwd }), cli(['lint', '--json'], { cwd })]);
  expect([plain.code, json.code]).toEqual([1, 1]);
  const told = { file: CONTRACT, message: expect.any(String), cure: expect.any(String) };
  expect(json.json.findings).toEqual([
    { ...told, rule: 'em-dash', severity: 'warning', line: 1 },
    { ...told, rule: 'missing-input', severity: 'error', line: 5 },
  ]);
  const { message, cure } = json.json.findings[1];
  expect(plain.stdout).toContain(`${CONTRACT}:5  error  missing-input\n  ${message}\n  ${cure}\n`);
  expect(plain.stdout).toMatch(/1 error and 1 warning in 1 workspace\.\n$/);
});

test('errors come first, a repeat is printed once, and style is counted unless it is asked for', async () => {
  const cwd = repositoryWith({ ...BROKEN, [CONTRACT.replace('01-draft', '02-check')]: BROKEN[CONTRACT] });
  const [plain, styled] = await Promise.all([cli(['lint'], { cwd }), cli(['lint', '--style'], { cwd })]);
  const rulesIn = ({ stdout }) => stdout.match(/(?<= {2}(?:error|warning) {2}).*/g);
  expect(rulesIn(plain)).toEqual(['missing-input']);
  expect(plain.stdout).toMatch(
    /Also .*02-check\/CONTEXT\.md:5\n\nMatters of style, .*: 2 em-dash, 1 missing-gitkeep\./,
  );
  expect(rulesIn(styled)).toEqual(['missing-input', 'em-dash', 'missing-gitkeep']);
});

test.each([
  [[], 0],
  [['--strict'], 1],
  [['--strict', '--ignore', 'naming,em-dash', '--ignore', 'numbering'], 0],
  [['--ignore', 'missing-input'], 2],
  [['--ignore', 'dashes'], 2],
])('a warning with %j exits with %i', async (flags, code) => {
  expect((await cli(['lint', ...flags], { cwd: repositoryWith(WARNED) })).code).toBe(code);
});

test("in a GitHub job the findings are annotations, with paths from the repository's root", async () => {
  const options = { cwd: join(repositoryWith(BROKEN), 'team, 100%/notes'), env: { GITHUB_ACTIONS: 'true' } };
  const [plain, json] = await Promise.all([cli(['lint'], options), cli(['lint', '--json'], options)]);
  const annotation =
    /^::error file=team%2C 100%25\/notes\/stages\/01-draft\/CONTEXT\.md,line=5,title=missing-input::.+%0A.+$/m;
  expect(plain.stdout).toMatch(annotation);
  expect(json.stderr).toMatch(annotation);
  expect(json.json.findings.map(({ file }) => file)).toEqual(Array(2).fill('stages/01-draft/CONTEXT.md'));
});

test('in a folder of repositories, each workspace starts from its own root', async () => {
  const repository = Object.entries({ ...WARNED, '.git/HEAD': '' }).map(([path, text]) => [`one/${path}`, text]);
  const cwd = folderWith({
    ...Object.fromEntries(repository),
    'two/.git/HEAD': '',
    'two/01-draft/CONTEXT.md': '## Inputs\n\n- `../../one/style.md`\n',
  });
  const { json } = await cli(['lint', '--ignore', 'all', '--json'], { cwd });
  expect(json).toMatchObject({
    workspaces: 2,
    findings: [{ rule: 'outside-repository', file: 'two/01-draft/CONTEXT.md' }],
  });
});

test('a folder with no workspace does not pass', async () => {
  const { code, stderr } = await cli(['lint', folderWith({ 'README.md': 'Hello.\n', '01-a/NOTES.md': '# A\n' })]);
  expect(code).toBe(1);
  expect(stderr).toContain('There is no workspace');
  expect(stderr).toContain('`01-a/NOTES.md` does not count');
});

test('the ready workspaces have no finding', async () => {
  const { json } = await cli(['lint', 'workspaces', '--json']);
  expect(json.findings).toEqual([]);
  expect(json.workspaces).toBeGreaterThan(1);
});

test.skipIf(!HAS_CORPUS)("other people's workspaces have only the errors that are there", async () => {
  const { json } = await cli(['lint', '--ignore', 'all', '--json'], { cwd: CORPUS });
  const counts = {};
  for (const { file, rule } of json.findings) {
    const key = `${file.split('/')[0]} ${rule}`;
    counts[key] = (counts[key] ?? 0) + 1;
  }
  // Model-labelled. Each missing file is absent from that copy, and the placeholders' workspace has no questionnaire.
  expect(counts).toEqual({
    'coding-workflow missing-input': 6,
    'content-engine missing-input': 7,
    'feature-and-release missing-input': 5,
    'icm-template placeholder-without-question': 5,
    'icm-upstream missing-input': 4,
  });
});
