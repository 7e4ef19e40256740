import { expect, test } from 'vitest';
import { cli, repositoryWith } from '../support/cli.js';
import { contextOf } from '../support/memory-files.js';

const OWN = 'stages/01-plan/output';
const STANDING = { 'trips/README.md': 'about', 'trips/old/plan.md': 'old', 'trips/peru/old/plan.md': 'old' };
const workspace = (output, input) => ({
  ...STANDING,
  'stages/01-plan/CONTEXT.md': `## Outputs\n\n- \`${output}\`\n`,
  'stages/02-other/CONTEXT.md': '## Outputs\n\n- `output/other.md`\n',
  'stages/03-pack/CONTEXT.md': `## Inputs\n\n- ${input}\n`,
});
const inputsOf = ({ pieces }) => pieces.filter(({ layer }) => layer > 2);

async function inRun(output, input, written) {
  const files = { ...workspace(output, input), [written.replace(OWN, `${OWN}/1-cats`)]: 'ours' };
  return inputsOf(await contextOf(files, 'stages/03-pack', undefined, () => ({ modelWrote: new Set([written]) })));
}

async function before(output, input) {
  return inputsOf(await contextOf(workspace(output, input), 'stages/03-pack', undefined, () => ({ preview: true })));
}

const DEEP = ['../../trips/{land}/{town}/plan.md', 'trips/chad/mao/plan.md'];

test.each([
  ['../../trips/{trip_folder}/plan.md', ...DEEP],
  ['../../trips/<a>/<b>/plan.md', ...DEEP],
  ['../../trips/<a>/<b>/<c>/plan.md', ...DEEP],
  ['trips/[slug]/plan.md', ...DEEP],
  ['$TRIP_DIR/plan.md', ...DEEP],
  ['../../trips/{trip_folder}/', ...DEEP],
  ['../../trips/plan.md', ...DEEP],
  ['../../journeys/{trip}/Plan.md', ...DEEP],
  ['plan.md', ...DEEP],
  ['output/plan.md', ...DEEP],
  ['../01-plan/output/plan.md', ...DEEP],
  ['../../trips/{trip}.md', '../../trips/{land}/{town}.md', 'trips/chad/mao.md'],
  ['../../trips/{trip}/beds.md', '../../trips/{land}/{town}/', 'trips/chad/mao/beds.md'],
  ['plan.md', '../../trips/{town}-plan.md', 'trips/mao-plan.md'],
  ['../01-plan/output/plan.md', 'output/{land}/plan.md', `${OWN}/chad/plan.md`],
  ['../01-plan/output/{trip}/plan.md', 'output/{land}/{town}/plan.md', `${OWN}/chad/mao/plan.md`],
  ['../01-plan/output/plan.md', 'output/plan_YYYY-MM-DD.md', `${OWN}/plan_2030-01-02.md`],
  ['../01-plan/output/{trip}-plan.md', 'output/plan.md', `${OWN}/plan.md`],
  ['../01-plan/plan.md', 'plan.md', `${OWN}/plan.md`],
  ['../../tours/{trip}/plan.md', 'plan.md', `${OWN}/plan.md`],
  ['../../tours/{trip}.md', 'tours/{town}.md', `${OWN}/tours/mao.md`],
])('the input %s is the output %s, pending and then at %s', async (input, output, written) => {
  expect(await before(output, `\`${input}\``)).toMatchObject([{ status: 'pending', layer: 4 }]);
  expect(await inRun(output, `\`${input}\``, written)).toMatchObject([{ path: written, layer: 4, text: 'ours' }]);
});

test.each([
  ['`references/plan.md`', 'missing'],
  ['`../02-other/output/plan.md`', 'missing'],
  ['`../../next-door/stages/01-plan/output/plan.md`', 'missing'],
  ['`../../overrides/plan.md` (optional)', 'missing'],
  ['`../../archive/{year}/plan.md`, from the previous run', 'missing'],
  ['`../../trips/{trip}/budget.md`', 'missing'],
  ['`../../tours/{trip}.md`', 'missing'],
  ['`../../trips/old/plan.md`', 'loaded'],
  ['`../../trips/{trip}/plan.md`', 'loaded'],
])('%s is not the plan that the run wrote in output/, and is %s', async (input, status) => {
  const pieces = await inRun('output/plan.md', input, `${OWN}/plan.md`);
  expect(pieces).toMatchObject([{ status }]);
  expect(pieces[0].text).not.toBe('ours');
});

test('files that only share a folder above are not each other', async () => {
  expect(await before('../../trips/{land}/{town}/{day}.md', '`../../trips/maps/*.md`')).toMatchObject([
    { status: 'missing' },
  ]);
});

test('a file that was left unwritten is not replaced by its namesake', async () => {
  const outputs = 'output/en/plan.md` (optional)\n- `output/fr/plan.md';
  expect(await inRun(outputs, '`../01-plan/output/en/plan.md`', `${OWN}/fr/plan.md`)).toMatchObject([
    { status: 'missing' },
  ]);
});

test('a dry run hands a file on, makes no pause of a checklist, and leaves the guide and the consent alone', async () => {
  const cwd = repositoryWith({
    ...STANDING,
    'manner.md': 'Be brief.\n',
    'stages/01-plan/CONTEXT.md':
      '## Outputs\n\n- `../../trips/{land}/{town}/plan.md`\n- `output/OK.md`, written by the guide leader\n\n' +
      '## Checkpoints\n\n- [ ] Every day has a bed\n',
    'stages/02-tell/CONTEXT.md':
      '## Inputs\n\n- `../../trips/{trip}/plan.md`\n- `../01-plan/output/OK.md`\n\n' +
      '## Outputs\n\nAn answer in chat, worded as in `../../manner.md`.\n',
  });
  const json = async (...args) => (await cli([...args, '--json'], { cwd })).json;
  expect((await json('lint', '.')).errors).toBe(0);
  const first = await json('run', '.', '--topic', 'Owls', '--dry-run');
  expect(first.stages[0]).toMatchObject({
    status: 'done',
    files: expect.arrayContaining([expect.stringMatching(/^trips/)]),
  });
  expect(first.stages[0].files.join()).not.toContain('OK.md');
  const second = await json('next', '--dry-run');
  expect(second.stages.at(-1)).toMatchObject({
    status: 'done',
    files: ['stages/02-tell/output/local-owls/dry-run.md'],
  });
  expect((await json('context', '.', '2', '--run', 'local-owls')).stages[0].inputs).toContainEqual(
    expect.objectContaining({ path: 'trips/example/example/plan.md', status: 'loaded' }),
  );
});
