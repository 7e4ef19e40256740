import { describe, expect, test } from 'vitest';
import { allowing, stageWithTools, OUT, PNG, STAGE } from './setup.js';

const STYLE = '# Style\n\n## Tone\n\nBe warm.\n\n## History\n\nFounded long ago.\n';
const CODE = {
  'src/a.ts': 'const a = 1;\n',
  'src/deep/b.ts': 'const b = 2;\n',
  'src/.env': 'KEY=1',
  'docs/c.md': 'C',
  'w/private.md': 'Private',
};

describe('a plain stage', () => {
  test('gets three small tools, and reads no file for them', async () => {
    const { names, tools, reads, web, pieces, warnings } = await stageWithTools({
      inputs: ['../../style.md'],
      files: { 'w/style.md': STYLE, 'CLAUDE.md': 'Code rules' },
    });
    expect(names).toEqual(['write_file', 'edit_file', 'delete_file']);
    const sent = tools.map(({ name, description, schema }) => ({
      name,
      description,
      input_schema: { type: 'object', ...schema },
    }));
    expect(JSON.stringify(sent).length).toBeLessThanOrEqual(750);
    expect([reads, web, pieces, warnings]).toEqual([[], [], [], []]);
  });

  test('writes, appends, edits and deletes its outputs, and nothing else', async () => {
    const { write, call, written, draft } = await stageWithTools({ files: CODE });
    await write('output/a.md', 'one\n');
    await write('output/b.md');
    await call('write_file', { path: 'output/a.md', content: 'two\n', append: true });
    await call('edit_file', { path: 'output/a.md', old_text: 'one', new_text: '$& 1' });
    await call('delete_file', { path: 'output/b.md' });
    expect(written()).toEqual({ [`${OUT}/a.md`]: '$& 1\ntwo\n' });
    expect(await call('delete_file', { path: 'output/b.md' })).toBe('Error: There is no file output/b.md.');
    expect(await call('delete_file', { path: 'src/a.ts' })).toContain('is not an output');
    expect(draft.deleted.size).toBe(0);
  });
});

describe('reading', () => {
  test('is offered for a file that the contract only mentions, and stays within the named sections', async () => {
    const { call, read } = await stageWithTools({
      inputs: [['../../style.md', '"Tone"']],
      process: '1. If in doubt, see `../../guide.md`.',
      files: { 'w/style.md': STYLE, 'w/guide.md': 'Guide\n', ...CODE },
    });
    expect(await call('list_files')).toBe('../../guide.md\nCONTEXT.md\n../../style.md');
    expect(await read('guide.md')).toBe('Guide\n');
    expect(await read('../../style.md')).not.toContain('Founded');
    expect(await call('search_files', { pattern: 'founded|private' })).toBe('No line matches.');
    expect(await read('../../private.md')).toMatch(/^Error: .* no file that this stage may read/);
  });

  test.each([
    [{ allow: ['Read(src/**)'] }, 'src/a.ts src/deep/b.ts'],
    [{ allow: ['Read(src)'] }, 'src/a.ts src/deep/b.ts'],
    [{ allow: ['Read(src/.env)'] }, 'src/.env'],
    [{ allow: ['Read(/src/*.{ts,js})'] }, 'src/a.ts'],
    [{ allow: ['Read({src/deep,docs}/*)'] }, 'docs/c.md src/deep/b.ts'],
    [{ allow: ['Read(./src/**)', 'Read(./*.md)'] }, 'w/private.md'],
    [{ allow: ['Read(../docs/c.md)', 'Read(../../**)', 'Read(//etc/**)', 'Read(~/**)'] }, 'docs/c.md'],
    [{ allow: ['Read(src/**)'], deny: ['Read(.ENV)', 'Read(src/deep)'] }, 'src/a.ts'],
    [{ allow: ['Read'], ask: ['Read(src/*)', 'Read(./**/*.{md,json})'] }, 'docs/c.md'],
    [{ allow: ['Read', 'Read(docs/**)'], deny: ['Read(**)'] }, 'docs/c.md'],
    [{ allow: ['Edit(src/*.ts)'] }, 'src/a.ts'],
  ])('%j shows %s', async (permissions, expected) => {
    const { call } = await stageWithTools({ permissions, files: CODE });
    const listed = (await call('list_files')).split('\n').filter((name) => name !== 'CONTEXT.md');
    expect(listed.map((name) => name.replace('../../../', '').replace('../../', 'w/')).join(' ')).toBe(expected);
  });

  test.each([
    [{ allow: ['Read(app/(shop)/**)'] }, 'app/(shop)/[id]/page.ts'],
    [{ allow: ['Read(app/*/[id]/*)'] }, 'app/(shop)/[id]/page.ts'],
    [{ allow: ['Read(app)'], deny: ['Read(app/(shop)/**)'] }, 'app/shop/page.ts'],
    [{ allow: ['Read(app)'], deny: ['Read(app//(shop)/./[id])'] }, 'app/shop/page.ts'],
    [{ allow: ['Read(app)'], deny: [' Read (app/shop/../(shop))'] }, 'app/shop/page.ts'],
    [{ allow: ['Read', 'Read(app/shop)'], deny: ['*'] }, 'app/shop/page.ts'],
  ])('%j takes a path as people spell it', async (permissions, expected) => {
    const { call } = await stageWithTools({
      permissions,
      files: { 'app/(shop)/[id]/page.ts': '', 'app/shop/page.ts': '' },
    });
    expect(await call('list_files')).toBe(`../../../${expected}\nCONTEXT.md`);
  });

  test('never reaches another run or a record', async () => {
    const files = {
      [`${OUT}/2-dogs/a.md`]: 'no',
      [`${OUT}/1-cats/.icm.json`]: '{}',
      'v/01-a/output/3-owls/.icm.json': '{}',
      'v/01-a/output/3-owls/a.md': 'no',
    };
    const { call } = await stageWithTools({ ...allowing('Read'), files: { ...files, 'a.md': 'A' } });
    expect(await call('list_files')).toBe('../../../a.md\nCONTEXT.md');
  });

  test('of an input that the permissions deny sends nothing, and says so', async () => {
    const { context, warnings } = await stageWithTools({
      inputs: ['/src/.env', '/src/a.ts'],
      permissions: { deny: ['Read(.env)'] },
      files: CODE,
    });
    expect(context.pieces.filter(({ layer }) => layer > 2).map(({ text }) => text)).toEqual([
      undefined,
      CODE['src/a.ts'],
    ]);
    expect(warnings).toEqual([expect.stringContaining('`../src/.env`')]);
  });

  test.each([
    ['many lines', Array.from({ length: 9_000 }, (_, at) => `Line ${at}\n`).join('')],
    ['one line', '😺 '.repeat(40_000)],
  ])('pages through %s and loses nothing', async (_, text) => {
    const { read } = await stageWithTools({ ...allowing('Read(big.txt)'), files: { 'big.txt': text } });
    const pages = [];
    for (let from_line = 1; from_line;) {
      const [, page, next] = /^([^]*)\n\[Lines \d+ to \d+ of \d+\.(?: Go on with from_line (\d+)\.)?\]$/.exec(
        await read('big.txt', { from_line }),
      );
      pages.push(page);
      from_line = Number(next);
    }
    expect(pages.length).toBeGreaterThan(2);
    expect(pages.join('')).toBe(text);
  });

  test('gives an image as an image, and says what it cannot read', async () => {
    const { read } = await stageWithTools({
      ...allowing('Read(art/*)'),
      files: { 'art/a.png': PNG, 'art/b.woff': 'font' },
    });
    expect((await read('art/a.png'))[1]).toEqual({ type: 'image/png', bytes: PNG });
    expect(await read('art/b.woff')).toBe('Error: art/b.woff cannot be read: the model cannot read that kind of file.');
  });

  test('searches by folder or glob, counts what it leaves out, and survives a bad pattern', async () => {
    const { call } = await stageWithTools({
      ...allowing('Read'),
      files: { ...CODE, 'many.txt': `${'a'.repeat(50)}!\n`.repeat(130) },
    });
    const search = (pattern, path) => call('search_files', { pattern, path });
    expect(await search('CONST', 'src/deep')).toBe('../../../src/deep/b.ts:1: const b = 2;');
    expect(await search('= 1', '*.ts')).toBe('../../../src/a.ts:1: const a = 1;');
    expect(await search('!', 'many.txt')).toContain('[And 30 more.');
    expect(await search('(')).toMatch(/^Error: That pattern cannot be used/);
    expect(await search('^(a+)+$')).toMatch(/^Error: That pattern cannot be used/);
  });
});

describe('writing beyond the outputs', () => {
  test("changes the repository's code, and keeps a file's own line ends", async () => {
    const { call, write, written, draft, read } = await stageWithTools({
      ...allowing('Write(src/**)'),
      files: { ...CODE, 'src/w.bat': '\ufeffa\r\nb\r\n' },
    });
    await write('src/new.ts');
    await call('edit_file', { path: '../../../src/w.bat', old_text: 'a\nb', new_text: 'a\nc' });
    await call('write_file', { path: 'src/a.ts', content: '// end\n', append: true });
    await call('delete_file', { path: 'src/deep/b.ts' });
    expect(written()).toEqual({
      'src/new.ts': 'text\n',
      'src/w.bat': '\ufeffa\r\nc\r\n',
      'src/a.ts': 'const a = 1;\n// end\n',
    });
    expect([...draft.deleted]).toEqual(['src/deep/b.ts']);
    expect(await read('src/deep/b.ts')).toMatch(/^Error/);
  });

  test.each([
    '/.github/workflows/ci.yml',
    '/.git/config',
    'CONTEXT.md',
    '../../CLAUDE.md',
    '../../.claude/settings.local.json',
    '../../.mcp.json',
    '../../workspace.yaml',
    '../../../../outside.md',
    '../02-next/output/a.md',
    '/v/01-a/output/3-owls/a.md',
    'src/secret/a.ts',
    'src/.env',
    'src/deep',
    'src/a.ts/b.ts',
    '../../deps/lib/a.md',
  ])('never reaches %s', async (path) => {
    const { write, written } = await stageWithTools({
      permissions: { allow: ['Write'], deny: ['Edit(src/secret/**)', 'Read(.env)'] },
      files: { ...CODE, 'w/stages/02-next/CONTEXT.md': '# Next', 'w/workspace.yaml': 'deps: [{name: lib, url: a}]' },
    });
    expect(await write(path)).toMatch(/^Error/);
    expect(written()).toEqual({});
  });

  test('takes its rules from the base branch alone', async () => {
    const { write } = await stageWithTools({
      files: CODE,
      branch: { 'w/.claude/settings.json': '{"permissions": {"allow": ["Write"]}}' },
    });
    expect(await write('src/a.ts')).toMatch(/^Error/);
  });

  test('does not open a file that may not be read, though it lies in a declared folder', async () => {
    const { call, write, read } = await stageWithTools({
      outputs: ['/src/'],
      permissions: { allow: ['Read(docs)'], deny: ['Read(.env)'] },
      files: CODE,
    });
    expect(await call('write_file', { path: 'src/.env', content: '\n', append: true })).toContain(
      'permissions deny it',
    );
    expect(await read('src/.env')).toMatch(/^Error/);
    expect(await write('src/new.ts')).toBe('Done.');
  });

  test('is not allowed by a record that lists the file', async () => {
    const earlier = { 'src/a.ts': 'listed', [`${OUT}/added.md`]: "A person's" };
    const { write, call, written } = await stageWithTools({ outputs: ['output/a.md'], files: CODE, earlier });
    expect(await write('src/a.ts')).toMatch(/^Error/);
    expect(await call('delete_file', { path: 'src/a.ts' })).toMatch(/^Error/);
    await write('output/added.md', 'Mended');
    expect(written()).toEqual({ ...earlier, [`${OUT}/added.md`]: 'Mended' });
  });

  test('stops before the model where the rules are broken, or deny an output', async () => {
    await expect(
      stageWithTools({ files: { 'w/.claude/settings.local.json': '{"permissions": {"deny": "Bash"}}' } }),
    ).rejects.toThrow('settings.local.json` is not valid');
    await expect(stageWithTools({ permissions: { deny: ['Read(.env'] } })).rejects.toThrow('`Read(.env`');
    await expect(stageWithTools({ outputs: ['output/a.md'], permissions: { deny: ['Write(*.md)'] } })).rejects.toThrow(
      'may not write it',
    );
    const { write } = await stageWithTools({ permissions: { deny: ['Write', 'Edit(**)'] } });
    expect(await write('output/a.md')).toBe('Done.');
  });
});

describe('rules beside the files', () => {
  const RULES = {
    'AGENTS.md': 'Root rules',
    'src/deep/AGENTS.md': 'Deep rules',
    '.github/instructions/ts.instructions.md': '---\napplyTo: "**/*.{ts,tsx}, docs/**"\n---\nType rules',
    '.claude/rules/py.md': '---\npaths: ["**/*.py"]\n---\nPython rules',
    'w/.github/instructions/prose.instructions.md': '---\napplyTo: **/output/*.md\n---\nProse rules',
  };
  const given = ({ pieces }) => pieces.map(({ text }) => text.split('\n').at(-1));

  test("come at the start for declared outputs, and the repository's only for its own files", async () => {
    expect(
      given(
        await stageWithTools({
          outputs: ['output/a.md', 'output/a.ts'],
          files: { ...RULES, [`${STAGE}/CLAUDE.md`]: 'Stage rules' },
        }),
      ),
    ).toEqual(['Stage rules', 'Prose rules']);
    expect(given(await stageWithTools({ outputs: ['/src/deep/b.ts'], files: RULES }))).toEqual([
      'Deep rules',
      'Type rules',
    ]);
  });

  test('come once for any other file, which is saved all the same', async () => {
    const { write, written } = await stageWithTools({ ...allowing('Write(src/**)'), files: RULES });
    expect(await write('src/a.py')).toMatch(/^Error: Saved, but[^]*Root rules[^]*Python rules$/);
    expect(await write('src/b.py')).toBe('Done.');
    expect(Object.keys(written())).toEqual(['src/a.py', 'src/b.py']);
  });
});
