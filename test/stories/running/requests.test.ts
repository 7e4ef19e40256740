import { expect, onTestFinished, test } from 'vitest';
import { modelRows, requestRows, strangersRow } from '../../../bench/counts.js';
import { studio } from '../../../bench/jobs.js';
import { ESSAY, OUTLINE, story } from '../../support/story.js';

const LARGE = 50_000;
/** A folder that only a search of the whole repository lists. */
const UNRELATED = 'unrelated';
const foldersIn = (requests) =>
  requests
    .filter(({ operation }) => operation === 'graphql')
    .flatMap(({ body }) =>
      Object.values(body.variables).flatMap((value) => /^\w{40}:(.*)/.exec(String(value))?.[1] ?? []),
    );
const essayAt = (folder) =>
  Object.fromEntries(Object.entries(ESSAY).map(([path, text]) => [path.replace('essay', folder), text]));

/** A repository that GitHub calls large, once a push has had its labels made. */
async function largeStory(files) {
  const told = await story({ files: {} });
  told.github.settings.kilobytes = LARGE;
  told.maintainer.commit('main', { ...files, [`${UNRELATED}/notes.md`]: 'Notes.' });
  await told.github.settle();
  return told;
}

test('a text stage keeps to its counts, and a large repository adds at most five requests', { retry: 1 }, async () => {
  const place = await studio({ runs: 10, others: 30, nodeFlags: ['--liftoff-only'] });
  onTestFinished(async () => void (await place.close()));
  // Long enough that requests which are meant to overlap do so on a busy machine too.
  const small = await place.run('Why cats purr', 400);
  expect([...modelRows(place, small), ...requestRows([small])].filter(({ holds }) => !holds)).toEqual([]);

  place.github.settings.kilobytes = LARGE;
  const large = await place.run('Why dogs bark', 0);
  for (const [kind, { requests }] of Object.entries(large)) {
    expect(requests.length - small[kind].requests.length, kind).toBeLessThanOrEqual(5);
    expect(requests.filter(({ operation }) => operation === 'git/get-tree')).toEqual([]);
    const wide = foldersIn(requests).filter((folder) => /^archive|output$/.test(folder));
    expect(wide).toEqual(kind === 'label' ? ['workspaces/article/stages/01-outline/output'] : []);
  }
  expect(await strangersRow(place)).toMatchObject({ holds: true });
});

test('in a large repository, a second workspace of one name is told apart, and a renamed issue keeps its run', async () => {
  const { github, maintainer, start, job, pull, problem } = await largeStory(essayAt('teams/news/desk/essay'));
  await start();
  maintainer.editIssue(1, { title: 'Another title' });
  maintainer.commit('main', essayAt('essay'));
  maintainer.merge(2);
  await job();
  expect(pull().files).toContain('teams/news/desk/essay/stages/02-draft/output/1-why-cats-purr/essay.md');

  await start('failure');
  expect(problem(4)).toContain('could mean more than one workspace');
  const since = github.requests.length;
  await start('success', { labels: ['icm:/essay'] });
  expect(pull().files).toContain(OUTLINE.replace('/1-', '/5-'));
  expect(foldersIn(github.requests.slice(since))).not.toContain(UNRELATED);
});

test('a label that points to where a workspace no longer is does not mislead', async () => {
  const { github, maintainer, start, pull } = await largeStory(ESSAY);
  const gone = Object.fromEntries(Object.keys(ESSAY).map((path) => [path, null]));
  maintainer.commit('main', { ...gone, ...essayAt('moved/essay') });
  github.queued().forEach(github.drop);
  await start();
  expect(pull().files).toContain(`moved/${OUTLINE}`);
  expect(foldersIn(github.requests)).toContain(UNRELATED);

  const since = github.requests.length;
  await start();
  expect(foldersIn(github.requests.slice(since))).not.toContain(UNRELATED);
});

test.each(['with', 'without'])('a large repository is read through links, %s GraphQL', async (mode) => {
  const files = { ...ESSAY, 'essay/style.md': { symlink: '../common/style.md' }, common: { symlink: 'far/away' } };
  const { github, maintainer, start, job, sent } = await largeStory({
    ...files,
    'far/away/style.md': ESSAY['essay/style.md'],
  });
  if (mode === 'without')
    github.intercept(({ operation }) => (operation === 'graphql' ? { status: 404, message: 'Not Found' } : undefined));
  await start();
  expect(sent()).toContain('Be warm.');
  maintainer.merge(2);
  await job();
  expect(sent()).toContain("The model's");
  expect(github.requests.filter(({ status }) => status === 404)).toHaveLength(mode === 'with' ? 0 : 2);
});
