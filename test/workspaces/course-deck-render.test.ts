import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, writeFiles } from '../support/cli.js';
import { DRAWN, EVERY_LAYOUT, HAS_OFFICE, openInOffice, SOURCE } from './course-deck-support.js';

const LOOK = readFileSync(join(SOURCE, 'house-style/look.md'), 'utf8');
const ANSWERS = {
  PRODUCER_NAME: 'Learning & growth',
  MAIN_COLOUR: '#5b1f4d',
  ACCENT_COLOUR: 'yellow (#FC0)',
  BACKGROUND_COLOUR: 'FFFDF8',
  HEADING_FONT: 'Times New Roman',
  BODY_FONT: 'Arial',
};
const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const LESSON = 'output/flow-lesson-01.md';
const DECK = 'output/flow-lesson-01.pptx';
const SHORT = '# Cover\n\n## Title\n\n- A point\n';

let renderer;

beforeAll(() => {
  renderer = mkdtempSync(join(tmpdir(), 'icm-renderer-'));
  cpSync(join(SOURCE, 'renderer'), renderer, { recursive: true, filter: (path) => !path.endsWith('node_modules') });
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--prefer-offline'], { cwd: renderer });
  return () => rmSync(renderer, { recursive: true });
});

function course(files, answers = {}) {
  const look = LOOK.replace(/\{\{(\w+)\}\}/g, (_, name) => ({ ...ANSWERS, ...answers })[name]);
  const cwd = folderWith({ 'style/look.md': look, 'style/pictures/queue.png': Buffer.from(PIXEL, 'base64'), ...files });
  // With no PATH, it finds no LibreOffice.
  const render = ({ PATH = '', more = [] } = {}) =>
    spawnSync(process.execPath, [join(renderer, 'render.js'), 'style', 'output', ...more], {
      cwd,
      env: { PATH, HOME: cwd },
      encoding: 'utf8',
    });
  return { cwd, render, read: (path) => readFileSync(join(cwd, path)), made: () => readdirSync(join(cwd, 'output')) };
}

test("a deck has the user's theme, real titles and notes, and the same bytes each time", () => {
  const { render, read } = course({ [LESSON]: EVERY_LAYOUT.replaceAll('\n', '\r\n') });
  expect(render()).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('No pictures') });
  const deck = read(DECK);
  const parts = unzipSync(deck);
  const xml = (name) => strFromU8(parts[name]);

  const theme = xml('ppt/theme/theme1.xml');
  expect(theme).toContain('<a:accent1><a:srgbClr val="5B1F4D"/></a:accent1><a:accent2><a:srgbClr val="FFCC00"/>');
  expect(theme).toContain('<a:lt1><a:srgbClr val="FFFDF8"/>');
  expect(theme).toMatch(/<a:majorFont><a:latin typeface="Times New Roman".*<a:minorFont><a:latin typeface="Arial"/);

  const slides = Object.keys(parts).filter((name) => name.startsWith('ppt/slides/slide'));
  expect(slides).toHaveLength(17);
  for (const slide of slides.map(xml)) {
    expect(slide.match(/<p:ph type="title"/g)).toHaveLength(1);
    expect(slide).not.toMatch(/<\/a:r><a:pPr|undefined|NaN/);
    const ids = slide.match(/<p:cNvPr id="\d+"/g);
    expect(ids).toEqual([...new Set(ids)]);
  }
  for (const [, name] of xml('[Content_Types].xml').matchAll(/PartName="\/(.*?)"/g))
    expect(parts).toHaveProperty([name]);
  expect(xml('ppt/notesSlides/notesSlide2.xml')).toContain('Read these out &amp; move on.');
  expect(xml('ppt/slides/slide11.xml')).toContain('# a * b &#60;c&#62;');

  render();
  expect(read(DECK).equals(deck)).toBe(true);
});

test('a drawing is native shapes, connectors, tables and charts, in the colours of its cover', () => {
  const { render, read } = course({ [LESSON]: DRAWN });
  expect(render()).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('15 slides, 35 of 38 minutes') });
  const parts = unzipSync(read(DECK));
  const named = (pattern) => Object.keys(parts).filter((name) => pattern.test(name)).map((name) => strFromU8(parts[name]));
  const slides = named(/slides\/slide\d+\.xml$/);
  expect(named(/theme1/)[0]).toContain('<a:accent1><a:srgbClr val="14506B"/>');
  for (const tag of ['p:grpSp', 'a:custGeom', 'a:stCxn', 'a:tbl', 'c:chart', 'a:gradFill']) expect(slides.join()).toContain(`<${tag}`);
  expect(slides.join()).toMatch(/"D2A8FF">[^]{0,120}<a:t>def</);
  for (const slide of slides) {
    expect(slide).not.toMatch(/<p:pic>|undefined|NaN|Infinity|c[xy]="-/);
    const ids = slide.match(/(?<=<p:cNvPr id=")\d+/g);
    expect(ids).toEqual([...new Set(ids)]);
    expect(ids).toEqual(expect.arrayContaining(slide.match(/(?<=Cxn id=")\d+/g) ?? []));
  }
  for (const chart of named(/charts\/chart\d+\.xml$/)) {
    expect(chart.match(/<c:axId/g)?.length ?? 0).toBe(chart.includes('doughnut') ? 0 : 4);
  }
});

test("the guide's example has no fault, and an unknown icon is answered with names", () => {
  const [, example] = /````markdown\n(.*?)````/s.exec(readFileSync(join(SOURCE, 'shared/slide-text.md'), 'utf8'));
  expect(course({ [LESSON]: example }).render()).toMatchObject({ status: 0, stderr: '' });
  expect(course({ [LESSON]: example.replace('file-text', 'git-twig') }).render().stderr).toMatch(
    /^output\/flow-lesson-01.md:\d+: Slide 2 has no icon called "git-twig". There are: .*git-branch.*\n$/,
  );
});

test.each([
  ['Minutes: 10', '(9 min, learners work)', 0, /2 slides, 9.5 of 10 minutes, of which learners work for 9/],
  ['9 of 10 minutes planned', '(points, 12 min)', 1, /flow-outline.md:1: The slides add up to 12.5 minutes/],
])("an outline's minutes are added up: %s", (length, brackets, status, printed) => {
  const outline = `## Lesson 1: Flow\n${length}\n1. **Cover** (0.5 min)\n2. **A (small) task** ${brackets}\n`;
  const { cwd } = course({ 'output/flow-outline.md': outline });
  const result = spawnSync('npm', ['run', '--silent', '--prefix', renderer, 'minutes'], { cwd, encoding: 'utf8' });
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(printed)]);
});

test('without LibreOffice, overflow fails with its file and line, and a broken lesson loses its old deck', () => {
  const other = 'output/flow-lesson-02.md';
  const { cwd, render, made } = course({ [LESSON]: SHORT, [other]: SHORT });
  expect(render().status).toBe(0);
  writeFiles(cwd, { [LESSON]: SHORT.replace('A point', 'A point '.repeat(400)), [other]: `${SHORT}Layout: fancy\n` });
  const { status, stderr } = render();
  expect(status).toBe(1);
  expect(stderr.split('\n').filter((line) => /overflows|layout/.test(line))).toEqual([
    expect.stringMatching(/^output\/flow-lesson-01.md:5: Slide 2 overflows: .* Cut words/),
    expect.stringMatching(/^output\/flow-lesson-02.md:6: There is no layout "fancy"/),
  ]);
  expect(made()).toEqual(['flow-lesson-01.md', 'flow-lesson-01.pptx', 'flow-lesson-02.md']);
});

test('a first look copies what is missing of one course, keeps edits, and does not fail on a mistake', () => {
  const approved = Object.fromEntries(
    ['flow-lesson-01', 'flow-lesson-02', 'other-lesson-01'].map((name) => [`approved/${name}.md`, SHORT]),
  );
  const { render, made } = course({ ...approved, [LESSON]: `${SHORT}Layout: fancy\n` });
  const result = render({ more: ['--from', 'approved', '--course', 'flow'] });
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('"fancy"') });
  expect(made()).toEqual(['flow-lesson-01.md', 'flow-lesson-02.md', 'flow-lesson-02.pptx']);
});

test.each([
  [{ MAIN_COLOUR: '{{MAIN_COLOUR}}' }, /^style\/look.md:8: "Main colour" is not filled in yet/],
  [{ ACCENT_COLOUR: 'warm' }, /^style\/look.md:9: "warm" is not a colour code/],
  [{ BODY_FONT: 'Arial, sans-serif' }, /^style\/look.md:12: .* not the name of one font/],
  [{}, /^output has no slide text/],
])('nothing is rendered with %o', (answers, message) => {
  expect(course({}, answers).render()).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('a LibreOffice that cannot draw slides is reported, and does not fail a sound lesson', () => {
  const programs = ['soffice', 'pdftoppm'].map((name) => `bin/${name}`);
  const broken = Object.fromEntries(programs.map((path) => [path, '#!/bin/sh\necho no filter >&2\n']));
  const { cwd, render } = course({ ...broken, [LESSON]: SHORT });
  for (const path of programs) chmodSync(join(cwd, path), 0o755);
  const stdout = expect.stringContaining(`LibreOffice did not draw ${DECK} (no filter)`);
  expect(render({ PATH: join(cwd, 'bin') })).toMatchObject({ status: 0, stderr: '', stdout });
});

describe.skipIf(!HAS_OFFICE)('with LibreOffice', () => {
  const { PATH } = process.env;

  test('each slide is pictured and opens with its title, and a fault leaves fresh pictures only', () => {
    const { cwd, render, read } = course({ [LESSON]: DRAWN });
    const pictures = () => readdirSync(join(cwd, 'output/preview'));
    expect(render({ PATH })).toMatchObject({ status: 0, stderr: '' });
    expect(pictures()).toHaveLength(15);
    expect(read('output/preview/flow-lesson-01-15.png').readUInt32BE(16)).toBe(1280);
    const slides = openInOffice(read(DECK));
    expect(slides.map(({ title }) => title)).toEqual(DRAWN.match(/(?<=^##? )[A-Z].*/gm));
    expect(slides[0].notes).toBe('[1 min]\nWelcome.');

    writeFiles(cwd, { [LESSON]: `${SHORT}\`\`\`draw\nbroken(\n\`\`\`\n` });
    expect(render({ PATH }).status).toBe(1);
    expect(pictures()).toEqual(['flow-lesson-01-01.png', 'flow-lesson-01-02.png']);
  });
});
