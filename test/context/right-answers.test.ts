import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contextOf, memoryFiles } from '../support/memory-files.js';
import { CORPUS, filesOnDisk, HAS_CORPUS } from '../support/project.js';
import { findWorkspaces } from '../support/reader.js';

const filesOf = (repository) => filesOnDisk(join(CORPUS, repository));

async function read(repository, stage, files = {}, more = undefined) {
  const context = await contextOf({ ...filesOf(repository), ...files }, stage, undefined, more);
  const inputs = context.pieces.filter(({ layer }) => layer > 2);
  const loaded = inputs.filter(({ status }) => status === 'loaded');
  return {
    ...context,
    inputs,
    loaded: Object.fromEntries(loaded.map((piece) => [piece.path.split('/').at(-1), piece])),
    outputs: context.targets.map(({ path }) => path.slice(stage.length + 1)),
  };
}

describe.runIf(HAS_CORPUS)('the right answers of the corpus (model-labelled)', () => {
  const ANIMATION = 'workspaces/script-to-animation/stages';

  test('script-to-animation 01', async () => {
    const { loaded, contract, outputs } = await read('icm-upstream', `${ANIMATION}/01-script`);
    const whole = String(filesOf('icm-upstream')['workspaces/script-to-animation/brand-vault/voice-rules.md']);
    const range = whole.slice(whole.indexOf('## Hard Constraints'), whole.indexOf('## Strategic Rationale'));
    expect(loaded['voice-rules.md'].text.trim()).toBe(range.trim());
    expect(loaded['identity.md'].sections).toEqual(['One-Sentence Brand', 'Audience']);
    expect(Object.keys(loaded)).toHaveLength(7);
    expect(contract.inputs.filter(({ fromUser }) => fromUser)).toHaveLength(1);
    expect([contract.checkpoints.length, contract.audits.length]).toEqual([2, 6]);
    expect(outputs).toEqual(['output/cats-script.md']);
  });

  test('script-to-animation 02', async () => {
    const { loaded, inputs } = await read('icm-upstream', `${ANIMATION}/02-spec`, {
      [`${ANIMATION}/01-script/output/1-cats/cats-script.md`]: 'ours',
      [`${ANIMATION}/01-script/output/2-dogs/dogs-script.md`]: 'theirs',
    });
    expect(inputs.filter(({ layer }) => layer === 4).map(({ text }) => text)).toEqual(['ours']);
    expect(loaded['design-system.md'].sections).toEqual(['Colors', 'Typography']);
    expect(loaded['design-system.md'].text).not.toContain('## Motion');
    expect(inputs.filter(({ path }) => path.includes('brand-vault/'))).toEqual([]);
  });

  test('course-deck-production 03', async () => {
    const stage = 'workspaces/course-deck-production/stages/03-outline';
    const { loaded, targets } = await read('icm-upstream', stage);
    expect(Object.keys(loaded)).toEqual(expect.arrayContaining(['CONTEXT.md', 'palette.md', 'typography.md']));
    const writable = (name) => targets.some(({ matcher }) => matcher.test(`${stage}/output/${name}`));
    expect(['one-outline.md', 'two-outline.md', 'notes.md'].map(writable)).toEqual([true, true, false]);
  });

  test('workspace-builder 03', async () => {
    const stages = 'workspaces/workspace-builder/stages';
    const { loaded, warnings, targets } = await read('icm-upstream', `${stages}/03-scaffolding`, {
      [`${stages}/01-discovery/output/1-cats/workflow-map.md`]:
        '## Stages\n\n## Tool Prerequisites\n\n## Selected Skills\n',
      [`${stages}/02-mapping/output/1-cats/stage-contracts.md`]: 'x',
    });
    expect(loaded['stage-context-template.md'].path).toBe('_core/templates/stage-context-template.md');
    expect(loaded['placeholder-syntax.md'].text).toContain('{{');
    expect(warnings).toEqual([]);
    expect(loaded['workflow-map.md'].sections).toEqual(['Tool Prerequisites', 'Selected Skills']);
    expect(targets).toMatchObject([{ path: `${stages}/03-scaffolding/output`, folder: true }]);
  });

  test('news-report 01', async () => {
    const stages = 'conversions/news-report/stages';
    const first = await read('icm-fr', `${stages}/01_select`);
    expect([Object.keys(first.loaded), first.outputs, first.warnings]).toEqual([
      ['topics.yaml'],
      ['output/run-list.md'],
      [],
    ]);
    const previous = memoryFiles({ [`${stages}/04_assemble/output/today-report.md`]: 'yesterday' });
    const later = await read('icm-fr', `${stages}/01_select`, {}, () => ({ previousRun: async () => previous }));
    expect(later.loaded['today-report.md']).toMatchObject({ layer: 4, text: 'yesterday' });
  });

  test('sop 02', async () => {
    const { inputs, contract, outputs } = await read('content-engine', 'lanes/sop/stages/02-structure');
    const references = inputs.filter(({ layer }) => layer === 3).map(({ path }) => path.split('/').at(-1));
    expect(references).toEqual(['sop-extraction.md', 'rules.md', 'audience-defaults.md', 'lane-config.md']);
    expect([contract.checkpoints.length, contract.audits.length, outputs.length]).toEqual([1, 5, 2]);
  });

  test('completed-research-brief 01', async () => {
    const { outputs, contract, run, inputs } = await read(
      'icm-template',
      'examples/completed-research-brief/stages/01_discovery',
    );
    expect([outputs, contract.audits.length]).toEqual([['output/discovery-report.md'], 4]);
    // The old files in `output/` belong to no run.
    expect(run.workspace.stages[0].id).toBe('00_intake');
    expect(inputs.filter(({ layer }) => layer === 4)).toMatchObject([{ status: 'missing' }]);
  });

  test('markdown-architecture 01', async () => {
    const { loaded, settings } = await read('markdown-architecture', 'stages/01-research', {
      'stages/00-intake/output/1-cats/problem.md': 'ours',
    });
    expect([loaded['problem.md'].text, loaded['domain-rules.md'].sections, settings]).toEqual([
      'ours',
      ['Constraints'],
      {},
    ]);
  });

  test('prompt-harness', async () => {
    const [{ stages }] = await findWorkspaces(memoryFiles(filesOf('prompt-harness')), 'root');
    const numbers = stages.map(({ id }) => id.split('-')[0]);
    expect([numbers.length, ...numbers.slice(0, 2), numbers.at(-1)]).toEqual([29, '00', '00b', '99']);
  });
});
