import { expect, test } from 'vitest';
import { replyTo, setUp } from '../support/setup.js';

test.each([
  [50, 0],
  [5000, 1],
])("a person's edit and a new answer in one passage of %i words make %i conflicts", async (words, conflicts) => {
  const passage = Array.from({ length: words }, (_, at) => `word${at % 400}`).join(' ');
  const workspace = {
    '01-a/CONTEXT.md': 'Write.',
    'setup/questionnaire.md': '### Q1: How does it end?\n- Placeholder: `{{END}}`\n- Files: `a.txt`\n',
    'a.txt': `${passage} {{END}}\n`,
  };
  const filled = await setUp(workspace, { END: 'old' });
  const { files, answers } = await replyTo({ ...filled, 'a.txt': `Mine ${passage} old\n` }, 'END: new');
  expect(answers.notes.filter((note) => note.includes('edited by hand'))).toHaveLength(conflicts);
  expect(files['a.txt']).toBe(`Mine ${passage} ${conflicts ? 'old' : 'new'}\n`);
});
