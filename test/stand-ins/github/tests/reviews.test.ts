import { expect, test } from 'vitest';
import { openPull, refused, repo, reportOf, start, workflow } from './setup.js';

const lines = (count) => Array.from({ length: count }, (_, index) => `Line ${index + 1}\n`).join('');
const pull = { ...repo, pull_number: 1 };
const THREADS = `query ($after: String) { repository(owner: "acme", name: "studio") { pullRequest(number: 1) {
  reviewThreads(first: 2, after: $after) { pageInfo { hasNextPage endCursor } nodes {
    isResolved isOutdated line startLine originalLine subjectType
    comments(first: 9) { nodes { fullDatabaseId diffHunk author { login __typename } } } } } } } }`;

async function withPull(files = {}) {
  const stage = await start({ 'old.md': lines(20), ...files });
  openPull(stage.maintainer, 'work', { 'new.md': lines(9), 'old.md': lines(21) });
  return { ...stage, reviewer: stage.github.person('reviewer') };
}

test('a review is one event and one for each comment; a reply is a review too', async () => {
  const on = ['pull_request_review', 'pull_request_review_comment'];
  const { github, reviewer, maintainer, api } = await withPull(workflow({ on }));
  const comments = [1, 2].map((line) => ({ path: 'new.md', line, body: 'Why?' }));
  const review = reviewer.review(1, { state: 'changes_requested', comments });
  maintainer.reply(review.comments[0], 'Because.');
  const queued = github.queued();
  expect(queued.map(({ event }) => on.indexOf(event))).toEqual([0, 1, 1, 0, 1]);
  expect(queued[4].payload.comment).toMatchObject({ in_reply_to_id: review.comments[0], line: 1 });
  const [job] = await github.run(queued[0]);
  expect(reportOf(job).payload.review).toMatchObject({ id: review.id, state: 'changes_requested', body: null });
  expect((await api.pulls.listReviews(pull)).data).toMatchObject([
    { state: 'CHANGES_REQUESTED', body: '' },
    { state: 'COMMENTED' },
  ]);
});

test.each([
  [{ path: 'old.md', line: 3 }],
  [{ path: 'old.md', line: 21, startLine: 3 }],
  [{ path: 'new.md', line: 1, side: 'LEFT' }],
  [{ path: 'README.md' }],
])('%j is not in the diff', async (place) => {
  const { reviewer } = await withPull();
  expect(() => reviewer.review(1, { comments: [{ ...place, body: 'No' }] })).toThrow('must be part of the diff');
});

test('threads move with their lines, go out of date, and are paged', async () => {
  const { github, reviewer, maintainer, api } = await withPull();
  const places = [{ line: 2 }, { startLine: 5, line: 6 }, {}];
  const { comments } = reviewer.review(1, { comments: places.map((at) => ({ ...at, path: 'new.md', body: 'Hm' })) });
  const reply = (id) => api.pulls.createReplyForReviewComment({ ...pull, comment_id: id, body: 'Done' });
  const { data } = await reply(comments[0]);
  reviewer.resolve(comments[1]);
  maintainer.commit('work', { 'new.md': lines(9).replace('Line 2', 'Two\nlines') });

  const page = async (after) => (await api.graphql(THREADS, { after })).repository.pullRequest.reviewThreads;
  const first = await page();
  expect(first.nodes).toMatchObject([
    { isOutdated: true, isResolved: false, line: null, originalLine: 2 },
    { isOutdated: false, isResolved: true, startLine: 6, line: 7 },
  ]);
  expect(first.nodes[0].comments.nodes[1]).toEqual({
    fullDatabaseId: String(data.id),
    diffHunk: '@@ -0,0 +1,9 @@\n+Line 1\n+Line 2',
    author: { login: 'icm-app', __typename: 'Bot' },
  });
  expect(await page(first.pageInfo.endCursor)).toMatchObject({
    nodes: [{ subjectType: 'FILE' }],
    pageInfo: { hasNextPage: false },
  });
  expect((await api.pulls.listReviewComments(pull)).data.map(({ line }) => line)).toEqual([
    undefined,
    7,
    undefined,
    undefined,
  ]);
  expect(github.pulls()[0].threads[1]).toMatchObject({ line: 7, resolved: true, comments: [{ author: 'reviewer' }] });
  await refused(reply(data.id), 422);
  expect(github.violations.splice(0)).toEqual([expect.stringContaining('Replies to replies')]);
});

test('a draft is not merged, is made ready by its node id, and may be unavailable', async () => {
  const { github, maintainer, api } = await start();
  maintainer.commit('work', { a: 'A' });
  const create = () => api.pulls.create({ ...repo, head: 'work', base: 'main', title: 'Work', draft: true });
  github.settings.drafts = false;
  await refused(create(), 422, 'Draft pull requests are not supported');
  github.settings.drafts = true;
  const id = (await create()).data.node_id;
  await refused(api.pulls.merge(pull), 405, 'still a draft');
  const change = (name) =>
    api.graphql(`mutation ($id: ID!) { ${name}(input: { pullRequestId: $id }) { clientMutationId } }`, { id });
  await change('markPullRequestReadyForReview');
  expect(github.pulls()[0].draft).toBe(false);
  await change('convertPullRequestToDraft');
  expect(github.pulls()[0].draft).toBe(true);
  github.appPermissions.contents = 'read';
  await expect(change('markPullRequestReadyForReview')).rejects.toMatchObject({ errors: [{ type: 'FORBIDDEN' }] });
  maintainer.markReady(1);
  maintainer.merge(1);
  expect((await api.issues.listEvents({ ...repo, issue_number: 1 })).data.map(({ event }) => event)).toEqual([
    'ready_for_review',
    'convert_to_draft',
    'ready_for_review',
    'merged',
    'closed',
  ]);
});
