import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { arrange } from './arrange.js';
import { readLines } from './lines.js';
import { noting } from './mistake.js';
import { drawPreviews } from './office.js';
import { writeDeck } from './pptx/deck.js';
import { LOOK, readStyle } from './style.js';

const USAGE = `Usage: node render.js STYLE [FOLDER] [--course SLUG] [--from FOLDER] [--no-pictures]

Renders each file in FOLDER that is named like my-course-lesson-01.md. Without FOLDER, checks the style.

  --course SLUG   only the lessons of this course
  --no-pictures   only the decks and their mistakes, which is quicker
  --from FOLDER   a first look: copies in the lessons that are not there yet, and lists mistakes without failing`;

const LESSON = /-lesson-\d+\.md$/;
const PREVIEW = /-lesson-\d+-\d+\.png$/;
const RENDERED = /-lesson-\d+(?:\.pptx|-sheet-\d+\.png)$/;

function report(file, mistakes) {
  const sorted = mistakes.toSorted((one, other) => one.line - other.line);
  for (const text of new Set(sorted.map(({ line, message }) => `${file}:${line}: ${message}`))) console.error(text);
}

async function render([styleFolder, folder], { course, from, 'no-pictures': quick }) {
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
  const previews = join(folder, 'preview');
  for (const name of named(previews, PREVIEW)) rmSync(join(previews, name));

  const lessons = files.map((file) => ({ file, ...arrange(readLines(file), style) }));
  const decks = [];
  // A deck with faults is still written and pictured, so that they can be seen.
  for (const lesson of lessons.filter(({ slides }) => slides)) {
    decks.push(lesson.file.replace(/\.md$/, '.pptx'));
    writeFileSync(decks.at(-1), await writeDeck(lesson.slides, lesson.cover, lesson.style));
    console.log(`${decks.at(-1)}: ${lesson.summary}`);
  }
  if (!quick && decks.length > 0) for (const reason of drawPreviews(decks, previews)) console.log(reason);
  for (const { file, mistakes } of lessons) report(file, mistakes);
  return Boolean(from) || lessons.every(({ mistakes }) => mistakes.length === 0);
}

function readArguments() {
  try {
    const options = { course: { type: 'string' }, from: { type: 'string' }, 'no-pictures': { type: 'boolean' } };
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
