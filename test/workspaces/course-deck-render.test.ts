import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, writeFiles } from '../support/cli.js';
import { PROJECT } from '../support/project.js';
import { EVERY_LAYOUT, HAS_OFFICE, openInOffice, SOURCE } from './course-deck-support.js';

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
  expect(xml('ppt/slides/slide11.xml')).toContain('    return open_items / rate  # a * b &lt;c&gt;');

  render();
  expect(read(DECK).equals(deck)).toBe(true);
});

test('without LibreOffice, overflow fails with its file and line, and a broken lesson loses its old deck', () => {
  const other = 'output/flow-lesson-02.md';
  const { cwd, render, made } = course({ [LESSON]: SHORT, [other]: SHORT });
  expect(render().status).toBe(0);
  writeFiles(cwd, { [LESSON]: SHORT.replace('A point', 'A point '.repeat(200)), [other]: `${SHORT}Layout: fancy\n` });
  const { status, stderr } = render();
  expect(status).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/^output\/flow-lesson-01.md:5: Slide 2 overflows: .* Cut about/),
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
  const programs = ['soffice', 'pdftoppm', 'pdftotext'].map((name) => `bin/${name}`);
  const broken = Object.fromEntries(programs.map((path) => [path, '#!/bin/sh\necho no filter >&2\n']));
  const example = readFileSync(join(PROJECT, 'docs/examples/deck/mean-or-median-lesson-01.md'));
  const { cwd, render } = course({ ...broken, [LESSON]: example });
  for (const path of programs) chmodSync(join(cwd, path), 0o755);
  const stdout = expect.stringContaining('13 slides\nLibreOffice did not draw it (no filter)');
  expect(render({ PATH: join(cwd, 'bin') })).toMatchObject({ status: 0, stderr: '', stdout });
});

describe.skipIf(!HAS_OFFICE)('with LibreOffice', () => {
  const { PATH } = process.env;

  test('every layout is drawn inside its boxes, and opens with its title', () => {
    const { render, read, made } = course({ [LESSON]: EVERY_LAYOUT });
    expect(render({ PATH })).toMatchObject({ status: 0, stderr: '' });
    expect(made().filter((name) => name.endsWith('.png'))).toEqual(
      [1, 2, 3].map((n) => `flow-lesson-01-sheet-${n}.png`),
    );
    const titles = [...EVERY_LAYOUT.matchAll(/^##? ([A-Z].*)/gm)].map(([, title]) => title.replaceAll("'", '’'));
    const slides = openInOffice(read(DECK));
    expect(slides.map(({ title }) => title)).toEqual(titles);
    expect(slides[0].notes).toBe('Welcome everyone.\nAsk who has waited a week for a ten-minute job.');
  });

  test('overflow that the estimate misses is caught in the drawing', () => {
    // Narrow letters, in a font that gives each letter the same width.
    const lesson = SHORT.replace('Title', 'Fill it till it tilts. '.repeat(6));
    const { render } = course({ [LESSON]: lesson }, { HEADING_FONT: 'Liberation Mono' });
    expect(render().status).toBe(0);
    const stderr = expect.stringMatching(/^output\/flow-lesson-01.md:3: Slide 2 overflows: as LibreOffice draws it/);
    expect(render({ PATH })).toMatchObject({ status: 1, stderr });
  });
});
