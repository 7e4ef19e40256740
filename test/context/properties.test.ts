import fc from 'fast-check';
import { toString } from 'mdast-util-to-string';
import { remark } from 'remark';
import { expect, test } from 'vitest';
import { contextOf } from '../support/memory-files.js';
import { excerptOf, parseContract } from '../support/reader.js';

const SEEDED = { seed: 3, numRuns: 200 };

const word = fc.stringMatching(/^[a-z]{3,8}$/);
const filler = fc.constantFrom(
  'Some words.',
  '- a\n- b\n  - c',
  '1. a\n\n   ```\n   # not this\n   ```',
  '- ```\n  # not this\n  ```',
  '- a\n---',
  '> # not this\n> quoted',
  '```sh\n# not this\n~~~\n## nor this\n```',
  '````\n```\n# not this\n```\n````',
  '~~~\nnot this\n---\n~~~',
  'Text.\n\n    # not this',
  '<!--\n# not this\n-->',
  '| a | b |\n|---|---|\n| 1 | 2 |',
  '#not-this',
  '***',
);
const STYLES = [
  (title, depth) => `${'#'.repeat(depth)} ${title}`,
  (title, depth) => `${'#'.repeat(depth)} **${title}** ##`,
  (title, depth) => `${'#'.repeat(depth)} 2. ${title}`,
  (title, depth) =>
    depth > 2 ? `${'#'.repeat(depth)} _${title}_` : `${title}\n${(depth === 1 ? '=' : '-').repeat(3)}`,
];
const document = fc
  .array(
    fc.record({
      word,
      depth: fc.integer({ min: 1, max: 4 }),
      style: fc.constantFrom(...STYLES),
      body: fc.array(filler, { maxLength: 3 }),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((parts) =>
    parts.map(({ word, depth, style, body }, at) => {
      const title = `Q${word}${at}`;
      return { title, depth, text: `${[style(title, depth), ...body].join('\n\n')}\n\n` };
    }),
  );
const textOf = (parts) => parts.map(({ text }) => text).join('');

test('the headings found line by line are those that remark finds', async () => {
  await fc.assert(
    fc.asyncProperty(document, async (parts) => {
      const text = `${textOf(parts)}# End\n\n`;
      const headings = remark()
        .parse(text)
        .children.filter(({ type }) => type === 'heading');
      // A large reference of which only a part is wanted is sent as its outline.
      const outline = await excerptOf(text + 'word '.repeat(9_000), 'relevant section only');
      expect(outline.text).toBe(
        headings
          .map((node) => `${'#'.repeat(node.depth)} ${toString(node)} (line ${node.position.start.line})\n`)
          .join(''),
      );
    }),
    SEEDED,
  );
});

test('a section is its heading and all beneath it, however it is asked for', async () => {
  const spelling = fc.constantFrom(
    (title) => `"${title}"`,
    (title) => `“${title.toUpperCase()}” section`,
    (title) => `§ ${title}`,
    (title) => `#${title.toLowerCase()}`,
    (title) => `the ${title} section only`,
  );
  await fc.assert(
    fc.asyncProperty(document, fc.nat(), spelling, async (parts, pick, spell) => {
      const [own, ...later] = parts.slice(pick % parts.length);
      const end = later.findIndex(({ depth }) => depth <= own.depth);
      const wanted = textOf([own, ...(end < 0 ? later : later.slice(0, end))]);
      expect((await excerptOf(textOf(parts), spell(own.title))).text).toBe(`${wanted.trimEnd()}\n`);
    }),
    SEEDED,
  );
});

test('any scope gives the whole file, or lines of it under named headings', async () => {
  await fc.assert(
    fc.asyncProperty(
      document,
      fc.array(fc.oneof(fc.string(), fc.constantFrom('"', '§', ' through ', '2', 'section'))),
      async (parts, scope) => {
        const { text, sections } = await excerptOf(textOf(parts), scope.join(''));
        if (sections.length === 0) expect(text).toBe(textOf(parts));
        else expect(textOf(parts).split('\n')).toEqual(expect.arrayContaining(text.split('\n')));
      },
    ),
    SEEDED,
  );
});

test('the same files are read from every form of Inputs, each on its line', () => {
  const path = fc
    .tuple(
      fc.constantFrom('../../', 'references/', '../01_a/output/', '_config/'),
      word,
      fc.constantFrom('', '_x_', '-[slug]'),
      fc.constantFrom('md', 'yaml'),
    )
    .map(([folder, name, more, extension]) => `${folder}${name}${more}.${extension}`);
  const mark = fc.constantFrom(
    (one) => one,
    (one) => `\`${one}\``,
    (one) => `[a file](${one})`,
    (one) => `**\`${one}\`**`,
  );
  const form = fc.constantFrom(
    (all) => ['| Source | File | Why |', '|---|---|---|', ...all.map((one) => `| Rules | ${one} | Unlike \`no.md\` |`)],
    (all) => ['| What | Where |', '|---|---|', ...all.map((one) => `| Rules | ${one} |`)],
    (all) => all.map((one) => `- Layer 3 (reference): ${one}`),
    (all) => all.map((one, at) => `${at + 1}. ${one}, for the tone.`),
  );
  const title = fc.constantFrom('## Inputs', '### INPUT', '**Inputs**', '## 1. Read', 'Inputs:');
  fc.assert(
    fc.property(
      fc.array(path, { minLength: 1, maxLength: 5 }),
      mark,
      form,
      title,
      (paths, marked, laidOut, heading) => {
        const lines = [
          '# Stage',
          '',
          heading,
          '',
          ...laidOut(paths.map(marked)),
          '',
          'Do NOT load `never.md`.',
          '',
          '## Process',
          '',
          'See `other.md`.',
        ];
        const { inputs } = parseContract(lines.join('\n'));
        expect(inputs.flatMap((input) => input.paths)).toEqual(paths);
        expect(inputs.filter(({ line, paths }) => !lines[line - 1].includes(paths[0]))).toEqual([]);
      },
    ),
    SEEDED,
  );
});

test("no contract crashes a preview, or shows another run's file", async () => {
  const piece = fc.constantFrom(
    ...[
      '\n## Inputs\n',
      '\n## Outputs\n',
      '\n- ',
      '\n| a | b |\n|---|---|\n| ',
      ' | ',
      '`',
      '`',
      '../',
      '../01-a/',
      'output/',
    ],
    ...['2-dogs/', '*', '**/', '[x]', 'a.md', '/', '\\', '"', '(', '{', ' ', '\n---\n', 'CONTEXT.md', '%', '#'],
  );
  const files = { 'w/01-a/CONTEXT.md': 'First.', 'w/01-a/output/2-dogs/a.md': 'theirs', 'w/a.md': 'a' };
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 25, size: 'max' }), async (pieces) => {
      const contract = `## Inputs\n\n- ${pieces.join('')}`;
      const context = await contextOf({ ...files, 'w/02-b/CONTEXT.md': contract }, 'w/02-b', undefined, () => ({
        preview: true,
      }));
      expect(context.pieces.filter(({ text }) => text === 'theirs')).toEqual([]);
    }),
    { ...SEEDED, numRuns: 400 },
  );
});
