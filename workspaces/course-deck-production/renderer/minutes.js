// Adds up the minutes of each lesson in the outlines in `output`, and fails if they do not fit its length.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from './kit/areas.js';
import { readLines } from './lines.js';
import { timingOf } from './timing.js';

function lessonsIn(file) {
  const lessons = [];
  let lesson;
  for (const { text, line } of readLines(file)) {
    if (text.startsWith('## ')) lesson = { name: text.slice(3), line, slides: [] };
    const [, length] = /^(?:Minutes:|[\d.]+ of) (\d+)/.exec(text) ?? [];
    const [, minutes, rest] = /^\d+\. \*\*.*\*\* \((?:.*?, )?([\d.]+) min(.*)/.exec(text) ?? [];
    if (lesson && length) lesson.length ??= Number(length);
    if (lesson && minutes && lesson.slides.push({ minutes: Number(minutes), active: rest.includes('work') }) === 1)
      lessons.push(lesson);
  }
  return lessons;
}

// npm starts a script in its own folder.
process.chdir(process.env.INIT_CWD ?? '.');
const folder = 'output';
const files = (existsSync(folder) ? readdirSync(folder) : []).filter((name) => name.endsWith('-outline.md'));
const faults = files.length === 0 ? [`${folder} has no outline. Name it like my-course-outline.md.`] : [];
for (const file of files.map((name) => join(folder, name))) {
  const lessons = lessonsIn(file);
  if (lessons.length === 0) faults.push(`${file}:1: No slide has minutes. Write each like: 1. **Title** (2 min)`);
  for (const { name, line, slides, length } of lessons) {
    const { summary, fault } = timingOf(
      slides.map(({ minutes }) => minutes),
      length,
    );
    console.log(
      `${name}: ${summary}, of which learners work for ${sum(slides.filter(({ active }) => active).map(({ minutes }) => minutes))}`,
    );
    if (fault) faults.push(`${file}:${line}: ${fault}`);
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
