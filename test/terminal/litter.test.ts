import { expect, test } from 'vitest';
import { git } from '../support/cli.js';
import { flow } from '../support/pipeline.js';
import { RUN, terminal, TOPIC } from '../support/terminal.js';

const FOLDER = `flow/stages/01-a/output/${RUN}`;
const LITTER = [
  `${FOLDER}/node_modules/x/index.js`,
  `${FOLDER}/node_modules/x.md`,
  `${FOLDER}/.env`,
  `${FOLDER}/app/.env`,
  `${FOLDER}/~$deck.pptx`,
  'flow/.style.md.swp',
  '.env',
];
const WORK = [
  `${FOLDER}/.env.example`,
  `${FOLDER}/.gitignore`,
  `${FOLDER}/costs-in-$.md`,
  'vendor/node_modules/x/output/a.js',
];

test('what opening or trying an output leaves behind is not committed, and no stage is shown it', async () => {
  const { icm, root, edit, sent } = await terminal(flow({ '01-a': {}, '02-b': {} }));
  await icm('run', 'flow', ...TOPIC);
  edit(Object.fromEntries([...LITTER.map((path) => [path, 'Litter.']), ...WORK.map((path) => [path, 'Work.'])]));
  await icm('next');

  const committed = git(root, 'ls-tree', '-r', '--name-only', `icm/${RUN}`).split('\n');
  expect([...LITTER, ...WORK].filter((path) => committed.includes(path))).toEqual(WORK);
  expect(sent()).toContain('costs-in-$.md');
  expect(sent()).not.toMatch(/Litter|node_modules|deck\.pptx/);
});
