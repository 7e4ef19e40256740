import { expect, test } from 'vitest';
import { stageWithTools } from './setup.js';

const skill = (name, matter = '') => ({
  [`w/skills/${name}/SKILL.md`]: `---\nname: ${name}\ndescription: Use when: ${name}\n${matter}---\nAll about ${name}.\n`,
  [`w/skills/${name}/more/notes.md`]: `Notes on ${name}.`,
});
const catalogue = ({ tools }) =>
  tools
    .find(({ name }) => name === 'use_skill')
    ?.description.split('\n')
    .slice(1);

test('a named skill brings those it depends on, its other files on demand, and no tool', async () => {
  const { pieces, read, names, warnings } = await stageWithTools({
    inputs: ['../../skills/charts/SKILL.md'],
    files: {
      ...skill('charts', 'allowed-tools: Bash, WebFetch\ndependencies: [colour, absent, pandas>=2]\n'),
      ...skill('colour', 'requires: charts\ndisable-model-invocation: true\n'),
    },
  });
  expect(pieces.map(({ path, status }) => `${path} ${status}`)).toEqual([
    'w/skills/charts on-demand',
    'w/skills/colour/SKILL.md loaded',
    'w/skills/colour on-demand',
  ]);
  expect(await read('../../skills/charts/more/notes.md')).toBe('Notes on charts.');
  expect(names).toEqual(['write_file', 'edit_file', 'delete_file', 'read_file', 'list_files', 'search_files']);
  expect(warnings).toEqual([expect.stringContaining('`charts` depends on `absent`')]);
});

test('another skill is a name and a description until the model asks for it', async () => {
  const stage = await stageWithTools({
    files: { ...skill('charts', 'depends-on: colour\n'), ...skill('colour', 'disable-model-invocation: true\n') },
  });
  expect([catalogue(stage), stage.pieces]).toEqual([['- charts: Use when: charts'], []]);
  expect(await stage.read('skills/charts/more/notes.md')).toMatch(/^Error/);
  expect(await stage.call('use_skill', { name: 'colour' })).toBe('Error: The skills are `charts`.');
  expect(await stage.call('use_skill', { name: 'charts' })).toMatch(/All about charts[^]*All about colour/);
  expect(await stage.read('skills/charts/more/notes.md')).toBe('Notes on charts.');
});

test('a skill that may not be read is not offered, though the contract names it', async () => {
  const stage = await stageWithTools({
    inputs: ['../../skills/charts/SKILL.md'],
    permissions: { deny: ['Read(skills/charts/**)'] },
    files: skill('charts'),
  });
  expect(catalogue(stage)).toBeUndefined();
});

test.each([
  [{ process: 'Do NOT load `../../skills/charts/`.' }, 'maps'],
  [{ process: 'Do not use the charts skill.' }, 'maps'],
  [{ process: 'Do not load any skills.' }, undefined],
  [{ process: 'Do NOT load: `skills/`' }, undefined],
  [{ permissions: { deny: ['Skill(maps)'] } }, 'charts'],
  [{ permissions: { allow: ['Skill(maps)'], deny: ['Skill'] } }, 'maps'],
  [{ settings: { checkpoints: 'auto' } }, 'charts maps'],
])('%j leaves the skills: %s', async (stage, expected) => {
  const listed = catalogue(await stageWithTools({ ...stage, files: { ...skill('charts'), ...skill('maps') } }));
  expect(listed?.map((line) => /\w+/.exec(line)[0]).join(' ')).toBe(expected);
});
