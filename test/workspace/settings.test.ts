import { expect, test } from 'vitest';
import { readSettings } from '../../src/workspace/settings.js';

test.each([
  ['---\nmodel: a\neffort: max\nowner: me\n---\nText', { model: 'a', effort: 'max' }],
  ['---\nmodel:\n---\n', {}],
  ['---\n---\n', {}],
  ['---\nOnly a rule above and below\n---\n', {}],
  ['# Title\n\nmodel: a', {}],
])('reads the settings of %j', (text, settings) => {
  expect(readSettings(text, 'x.md')).toEqual({ settings, warnings: [] });
});

test.each(['js', 'javascript', ' js'])('front matter marked %j never runs', (language) => {
  expect(readSettings(`---${language}\n{ model: (globalThis.ran = 'yes') }\n---\n`, 'x.md').settings).toEqual({});
  expect(globalThis.ran).toBeUndefined();
});

test('bad YAML is an error every time it is read', () => {
  for (let time = 0; time < 2; time++)
    expect(() => readSettings('---\na: b: c\n---\n', 'x.md')).toThrow('not valid YAML');
});
