import { expect, test } from 'vitest';
import { cli, repositoryWith } from '../../support/cli.js';
import { ESSAY, story } from '../../support/story.js';

const contract = (input, output) => `# Stage\n\n## Inputs\n\n- ${input}\n\n## Outputs\n\n- \`output/${output}\`\n`;
const cardsAt = (folder, name) => ({
  [`${folder}/01-words/${name}`]: contract('User: the brief', 'words.md'),
  [`${folder}/02-card/${name}`]: contract('`../01-words/output/words.md`', 'card.md'),
});
const IN_STAGE = 'essay/stages/01-outline/extras/cards';
const KINDS = [
  ['cards', 'README.md'],
  [IN_STAGE, 'CONTEXT.md'],
];

test.each(KINDS)('a terminal runs %s, whose contracts are each a %s', async (folder, name) => {
  const cwd = repositoryWith({ ...ESSAY, ...cardsAt(folder, name) });
  const stagesOf = async (...args) => (await cli([...args, '--json'], { cwd })).json.stages;
  expect(await stagesOf('run', folder, '--topic', 'Owls', '--all', '--dry-run')).toMatchObject([
    { id: '01-words', status: 'done' },
    { id: '02-card', status: 'done', files: [`${folder}/02-card/output/local-owls/card.md`] },
  ]);
  for (const other of ['.', 'essay/stages/01-outline'])
    expect(await stagesOf('context', other)).toMatchObject([{ id: '01-outline' }, { id: '02-draft' }]);
});

test.each(KINDS.flatMap((kind) => [0, 50_000].map((kilobytes) => [...kind, kilobytes])))(
  'GitHub runs %s, whose contracts are each a %s, in a repository of %i KB',
  async (folder, name, kilobytes) => {
    const { github, maintainer, start, job, pull } = await story({ files: { ...ESSAY, ...cardsAt(folder, name) } });
    github.settings.kilobytes = kilobytes;
    await start('success', { labels: ['icm:cards'] });
    maintainer.merge(2);
    await job();
    expect(pull().files).toContain(`${folder}/02-card/output/1-why-cats-purr/card.md`);

    await start('success', { labels: ['icm:start'] });
    expect(pull().files.join()).toMatch(/^essay\/stages\/01-outline\/output\//);
  },
);
