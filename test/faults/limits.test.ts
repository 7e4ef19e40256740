import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { fileOf, flow, FLOW, folderOf } from '../support/pipeline.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { answer, edit, finish, judge, pause, story, write } from '../support/story.js';
import { CHECKPOINT } from './support.js';

const PLAN = fileOf('01-plan');
const BRANCH = 'icm/1/01-plan';
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

test('on Enterprise Server, with squash merges only, every list is read to its last page', async () => {
  const files = flow({ '01-plan': { rest: CHECKPOINT } });
  const { github, maintainer, open, job, say, pull, sent, status } = await story({ files, enterprise: true });
  Object.assign(github.settings, { mergeMethods: ['squash'], deleteBranchOnMerge: true });
  open(FLOW);
  times(101, () => maintainer.comment(1, 'Talk.'));
  await job();
  await say(2, '/icm next');
  expect(pull().draft).toBe(false);

  times(101, () => maintainer.comment(2, 'Talk.'));
  const comments = times(102, (index) => ({ path: PLAN, line: 1, body: `Comment ${index}.` }));
  maintainer.review(2, { state: 'commented', comments }).comments.slice(0, -1).forEach(maintainer.resolve);
  maintainer.comment(2, '/icm An earlier request.');
  github.queued().forEach(github.drop);
  await say(2, '/icm A later request.');
  expect(sent().match(/An earlier request|Comment \d+/g)).toEqual(['An earlier request', 'Comment 101']);
  expect(pull().threads.at(-1).comments).toHaveLength(2);
  await say(2, '/icm next');
  expect(status()).toContain('Finished');
  expect(github.requests.map(({ path }) => path)).toContain('/api/graphql');
});

test("a checkpoint and an audit of any length fit in a pull request, also below a person's long text", async () => {
  const rest = `${CHECKPOINT}## Audit\n\n${times(40, (index) => `- Check ${index} ${'_a'.repeat(200)}\n`).join('')}`;
  const { github, maintainer, model, start, say, pull } = await story({ files: flow({ '01-plan': { rest } }) });
  const long = '*<@a'.repeat(600);
  const report = { summary: long, decisions: times(4, (at) => at + long), warnings: times(4, (at) => at + long) };
  model.queue({
    tools: [
      pause({ ...report, presents: `${'Words and more words. '.repeat(40)}\n\n`.repeat(90), recommendation: long }),
    ],
  });
  await start('success', FLOW);
  expect(pull().body).toMatch(/Read the rest[^]*Receipt/);

  const failing = { tools: [judge(...times(40, () => ['failed', long.slice(0, 600)]))] };
  model.queue({ tools: [write('output/plan.md', 'A plan.\n'), finish(report)] }, failing, {
    tools: [finish(report)],
  });
  const preface = 'My notes. '.repeat(5500).trim();
  maintainer.editIssue(2, { body: `${preface}\n\n<!-- icm-runner stage -->` });
  await say(2, '/icm next');
  expect(pull().body.startsWith(preface)).toBe(true);
  expect(pull().body).toMatch(/40 checks still fail[^]*turn 2 -->$/);
  expect(github.read(PLAN, BRANCH)).toBe('A plan.\n');
});

/** Two finished runs, in each of which people rewrote 35 long lines that Markdown must escape. */
function correctedRuns() {
  const planOf = (mark) => times(35, (at) => `${at} ${mark} ${'*'.repeat(400)}\nOne.\nTwo.\nThree.\nFour.\n`).join('');
  const written = planOf('before');
  const hash = createHash('sha1').update(`blob ${written.length}\0${written}`).digest('hex');
  const inputs = [{ path: 'voice.md', layer: 3, sections: [], status: 'loaded', tokens: 1 }];
  const runs = ['11-otters', '12-herons'].flatMap((id) => {
    const folder = `stages/01-plan/output/${id}`;
    const record = { format: 2, status: 'done', inputs, outputs: [{ path: `${folder}/plan.md`, hash }] };
    return [
      [`flow/${folder}/plan.md`, planOf('after')],
      [`flow/${folder}/.icm.json`, JSON.stringify(record)],
    ];
  });
  // Git must still have what the model wrote.
  return { ...Object.fromEntries(runs), 'as-written.md': written };
}

test.each([1, 20, 50])('%i lessons of any length fit in a pull request', async (count) => {
  const voice = times(count, (at) => `Rule ${at}.\n`).join('');
  const files = flow({ '01-plan': { inputs: ['`../../voice.md`'] } }, { 'flow/voice.md': voice, ...correctedRuns() });
  const { model, start, say, sent, pull } = await story({ files });
  await start('success', FLOW);
  const lessons = times(count, (at) => ({
    ...{ pattern: '*'.repeat(400), corrections: times(70, (index) => index + 1) },
    ...{ path: 'voice.md', old_text: `Rule ${at}.`, new_text: `Better rule ${at}.` },
  }));
  model.queue({ tools: [answer({ lessons })] });
  await say(1, '/icm learn');
  expect(sent()).toContain('<correction number="70"');
  expect(pull().body).toMatch(/And \d+ more/);
  expect(pull().body.length).toBeLessThan(65_536);
});

test('a branch with more changes than a comparison lists is read whole, and a script stays executable', async () => {
  const files = flow(
    { '01-plan': { matter: 'allowed-tools: Write(src/**)', inputs: ['`../../style.md`'] } },
    { 'flow/style.md': 'Be warm.\n', 'src/go.sh': { executable: 'echo one\n' } },
  );
  const { github, maintainer, model, start, say, sent } = await story({ files });
  model.queue({ tools: [write('output/plan.md', 'A plan.\n'), edit('src/go.sh', 'one', 'two'), finish()] });
  await start('success', FLOW);
  expect(github.read('src/go.sh', BRANCH)).toBe('echo two\n');
  expect(github.git('ls-tree', BRANCH, 'src/go.sh')).toMatch(/^100755/);
  const many = Object.fromEntries(times(310, (index) => [`assets/${index}.txt`, 'x']));
  maintainer.commit(BRANCH, { ...many, 'flow/style.md': 'Be brisk.\n' });
  await say(2, '/icm Once more, please.');
  expect(sent()).toContain('Be brisk.');
});

test.skipIf(!HAS_SANDBOX)('large and binary outputs arrive whole, and outlast a token that has expired', async () => {
  const run = 'seq 300000 > output/a.txt; seq 200000 | gzip -n > output/b.gz; echo Small. > output/c.md';
  const files = { 'flow/stages/01-plan/CONTEXT.md': `---\nrun: ${run}\n---\n## Outputs\n\n- \`output/\`\n` };
  const { github, open, say } = await story({ files });
  let expired = false;
  const stop = github.intercept(
    ({ operation }) => (expired ||= operation === 'git/create-blob') && { status: 401, message: 'Bad credentials' },
  );
  open(FLOW);
  const [{ conclusion, log, summary }] = await github.settle().finally(stop);
  expect(conclusion).toBe('failure');
  expect(log).toMatch(/::error::.*could not be committed.*summary page.*may have expired/);
  expect(summary).toMatch(/c\.md`\n\n```\nSmall\.\n```/);

  await say(1, '/icm retry');
  const logged = [...log.matchAll(/^::group::(.*), in base64\n([^]*?)^::endgroup::/gm)];
  expect(logged.map(([, path]) => path).sort()).toEqual(
    ['a.txt', 'b.gz'].map((name) => `${folderOf('01-plan')}/${name}`),
  );
  for (const [, path, base64] of logged)
    expect(github.bytes(path, BRANCH).equals(Buffer.from(base64, 'base64'))).toBe(true);
  expect(github.read(`${folderOf('01-plan')}/a.txt`, BRANCH)).toBe(times(300_000, (at) => `${at + 1}\n`).join(''));
});

test('a list that breaks off is asked for again, and not taken for an empty one', async () => {
  const { github, maintainer, start, say, sent } = await story();
  await start();
  maintainer.comment(2, '/icm An earlier request.');
  github.queued().forEach(github.drop);
  const lists = [];
  github.intercept(({ operation, path }) => {
    if (operation === 'issues/list-comments' && path.includes('/2/')) return { breakOff: lists.push(path) === 1 };
  });
  await say(2, '/icm A later request.');
  expect(lists.length).toBeGreaterThan(1);
  expect(sent()).toContain('An earlier request.');
});
