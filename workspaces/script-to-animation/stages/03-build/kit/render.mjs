// Checks output/words.md and output/scenes.mjs, saves frames of them, and encodes the video. From the stage's folder:
//   node kit/render.mjs                  everything
//   node kit/render.mjs --look           the checks, and a small frame for each second
//   node kit/render.mjs --look 4 12.5    the checks, and the frames at those times
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { URL } from 'node:url';
import { subtitles } from '../../../shared/words.mjs';
import { encode } from './encoding/encode.mjs';
import { ffmpegFault } from './encoding/ffmpeg.mjs';

const MOST_FAULTS = 25;

const say = (text) => process.stdout.write(`${text}\n`);

async function render(onlyLooks, times) {
  if (!existsSync(new URL('node_modules/@napi-rs/canvas', import.meta.url))) throw new Error('The renderer is not installed. Run `node kit/install.mjs` first.');
  const [{ openFilm, SCENES, WORDS }, { inspect }, { CLOSE, GLANCE, passingTimes, tellingTimes, writePreview }] = await Promise.all(
    ['./film.mjs', './inspect.mjs', './preview.mjs'].map((name) => import(name)),
  );
  const name = `output/${process.env.ICM_SLUG ?? 'video'}`;
  // What an earlier render made must never pass for this one.
  const stale = onlyLooks ? ['output/preview'] : ['output/preview', `${name}.mp4`, `${name}.srt`];
  for (const path of stale) rmSync(path, { recursive: true, force: true });
  for (const file of [WORDS, SCENES]) if (!existsSync(file)) throw new Error(`${file} is missing.`);

  const film = await openFilm();
  const { words } = film;
  if (!times.every((time) => time >= 0 && time <= words.seconds)) throw new Error(`After --look, give seconds from 0 to ${words.seconds}.`);
  const faults = [...words.faults.map((fault) => ({ message: `words.md: ${fault}` })), ...inspect(film)];
  if (onlyLooks && times.length === 0) writePreview(film, passingTimes(film), GLANCE);
  else writePreview(film, onlyLooks ? times : tellingTimes(film, faults.flatMap(({ time }) => time ?? [])), CLOSE);
  say(`Frames in output/preview/: ${readdirSync('output/preview').sort().join(' ') || 'none'}`);
  if (faults.length > 0) {
    const more = faults.length > MOST_FAULTS ? [`And ${faults.length - MOST_FAULTS} more.`] : [];
    throw new Error([...faults.slice(0, MOST_FAULTS).map(({ message }) => message), ...more].join('\n'));
  }
  if (onlyLooks) return say(`The checks pass. The captions start at ${words.captions.map(({ start }) => start.toFixed(1)).join(', ')} s.`);

  const fault = ffmpegFault();
  if (fault) throw new Error(fault);
  await encode(words, `${name}.mp4`);
  writeFileSync(`${name}.srt`, subtitles(words));
  say(`${name}.mp4: ${words.size.join(' x ')}, ${words.seconds} s, ${words.captions.length} captions, ${(statSync(`${name}.mp4`).size / 1e6).toFixed(1)} MB.`);
}

const [flag, ...times] = process.argv.slice(2);
try {
  if (flag !== undefined && flag !== '--look') throw new Error('Usage: node kit/render.mjs [--look [SECONDS...]]');
  await render(flag === '--look', times.map(Number));
} catch (error) {
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 1;
}
