import { expect, test } from 'vitest';
import { NAME, undoneBy, write } from './stage.js';

test('a long file that a person rewrote is still guarded', async () => {
  const text = (word) => Array.from({ length: 4000 }, (_, at) => `${word}${at} ${word}s${at}`).join('\n');
  expect(await undoneBy([write(NAME, text('a'))], text('a'), text('b'))).toHaveLength(1);
  expect(await undoneBy([write(NAME, '\nMore.', { append: true })], text('a'), text('b'))).toEqual([]);
});
