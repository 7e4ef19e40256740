import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildDeck, drawDecks } from './build.js';
import { noting } from './mistake.js';
import { findOffice } from './office.js';
import { LOOK, readStyle } from './style.js';

const USAGE = `Usage: node render.js STYLE [FOLDER] [--course SLUG] [--from FOLDER]

Renders each file in FOLDER that is named like my-course-lesson-01.md. Without FOLDER, checks the style.

  --course SLUG   only the lessons of this course
  --from FOLDER   a first look: copies in the lessons that are not there yet, and lists mistakes without failing`;

const LESSON = /-lesson-\d+\.md$/;
const RENDERED = /-lesson-\d+(?:\.pptx|-sheet-\d+\.png)$/;

function report(file, mistakes) {
  for (const { line, message } of mistakes.toSorted((one, other) => one.line - other.line)) {
    console.error(`${file}:${line}: ${message}`);
  }
}

async function render([styleFolder, folder], { course, from }) {
  const inStyle = [];
  const style = noting(inStyle, () => readStyle(styleFolder));
  report(join(styleFolder, LOOK), inStyle);
  if (!style || !folder) return Boolean(style);

  const named = (place, kind) =>
    (existsSync(place) ? readdirSync(place) : [])
      .filter((name) => kind.test(name) && (!course || name.replace(kind, '') === course))
      .sort();
  mkdirSync(folder, { recursive: true });
  for (const name of from ? named(from, LESSON) : []) {
    if (!existsSync(join(folder, name))) copyFileSync(join(from, name), join(folder, name));
  }
  const files = named(folder, LESSON).map((name) => join(folder, name));
  if (files.length === 0) {
    console.error(`${from ?? folder} has no slide text. Name each lesson's file like my-course-lesson-01.md.`);
    return false;
  }
  // A deck must never outlive the text that it was made from.
  for (const name of named(folder, RENDERED)) rmSync(join(folder, name));

  const lessons = [];
  for (const file of files) lessons.push(await buildDeck(file, style));
  const written = lessons.filter(({ deck }) => deck);
  const office = findOffice();
  if (office && written.length > 0) drawDecks(written, office);
  for (const { deck, slides, sheets, undrawn } of written) {
    console.log(`${deck}: ${slides.length} slides${sheets ? `, pictured on ${sheets} contact sheet(s)` : ''}`);
    if (undrawn) console.log(`LibreOffice did not draw it (${undrawn}). Is Impress installed? Overflow was estimated.`);
  }
  if (!office) console.log('No pictures, as LibreOffice or Poppler is not installed. Overflow was estimated.');
  for (const { file, mistakes } of lessons) report(file, mistakes);
  return Boolean(from) || lessons.every(({ mistakes }) => mistakes.length === 0);
}

function readArguments() {
  try {
    const options = { course: { type: 'string' }, from: { type: 'string' } };
    const { positionals, values } = parseArgs({ options, allowPositionals: true });
    if (![1, 2].includes(positionals.length)) throw new Error('Give one or two folders.');
    if (!existsSync(join(positionals[0], LOOK))) throw new Error(`There is no ${LOOK} in ${positionals[0]}.`);
    return [positionals, values];
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

process.exitCode = (await render(...readArguments())) ? 0 : 1;
