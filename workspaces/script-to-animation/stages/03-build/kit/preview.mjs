// The frames that stand for the video, for its author, its auditor and its reviewer.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import { FPS } from '../../../shared/words.mjs';

const FOLDER = 'output/preview';
const [FEWEST, MOST] = [12, 24];
/** As many as the runner shows of one folder. */
const MOST_IN_A_LOOK = 48;
/** Enough to read a frame closely, and about as large as a phone shows it. */
export const [CLOSE, GLANCE] = [2 / 3, 0.4];

/** The first and the last frame, those of faults, one late in each caption, and each shot once it has arrived. */
export function tellingTimes({ words: { captions, seconds }, arrivals }, faultTimes) {
  const times = [];
  const add = (time) => times.length < MOST && times.every((other) => Math.abs(other - time) > seconds / 50) && times.push(time);
  [0, seconds - 1 / FPS, ...faultTimes.slice(0, 6)].forEach(add);
  // The last caption is seen earlier, since a closing card may take over while it is up.
  const settled = captions.map(({ start, end }, at) => start + (end - start) * (at === captions.length - 1 ? 0.4 : 0.75));
  const room = Math.min(settled.length, MOST - times.length);
  for (let at = 0; at < room; at++) add(settled[Math.floor(((at + 0.5) * settled.length) / room)]);
  arrivals.filter((time) => time < seconds && times.every((other) => other < time - 1 || other > time + 1.5)).forEach(add);
  for (let at = 1; at < MOST && times.length < Math.max(FEWEST, seconds / 1.5); at++) add(seconds * ((at * 0.618) % 1));
  return times;
}

/** A frame for each second, whatever it catches, since that is how a viewer meets the video. */
export function passingTimes({ words: { seconds } }) {
  const count = Math.min(Math.ceil(seconds), MOST_IN_A_LOOK);
  return Array.from({ length: count }, (_, at) => ((at + 0.5) * seconds) / count);
}

export function writePreview(film, times, scale) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const small = createCanvas(...film.words.size.map((side) => side * scale)).getContext('2d');
  for (const time of times) {
    small.reset();
    small.imageSmoothingQuality = 'high';
    try {
      small.drawImage(film.draw(time), 0, 0, small.canvas.width, small.canvas.height);
    } catch {
      // The inspection or the encoding reports a frame that cannot be drawn. The others are still worth seeing.
      continue;
    }
    writeFileSync(`${FOLDER}/${(Math.floor(time * 10) / 10).toFixed(1).padStart(5, '0')}s.jpg`, small.canvas.toBuffer('image/jpeg', 80));
  }
}
