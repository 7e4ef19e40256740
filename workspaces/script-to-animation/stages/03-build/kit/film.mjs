// Loads a video's words and scenes, and draws any one of its frames.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { spawnSync } from 'node:child_process';
import process from 'node:process';
import { createCanvas, Path2D } from '@napi-rs/canvas';
import { readWords } from '../../../shared/words.mjs';
import { font } from './fonts.mjs';
import { icon } from './icons.mjs';
import * as lettering from './lettering.mjs';
import * as maps from './maps.mjs';
import * as maths from './maths.mjs';
import { plot } from './plot.mjs';
import * as shapes from './shapes.mjs';
import * as sky from './sky.mjs';
import * as surface from './surface.mjs';
import { ctx, H, look, W } from './surface.mjs';
import * as time from './time.mjs';

export const WORDS = 'output/words.md';
export const SCENES = 'output/scenes.mjs';

const TRANSITION = 0.45;
/** Before a shot's first movement is done, its picture may disagree with its caption. */
const FIRST_MOVE = 0.8;

/** Each paints the picture that leaves over the one that arrives, which `arrive` draws. */
const TRANSITIONS = {
  cut: (p, arrive) => arrive(),
  fade: (p, arrive, leave) => (arrive(), leave({ alpha: 1 - p })),
  zoom: (p, arrive, leave) => (arrive(), leave({ alpha: 1 - p, scale: 1 + p, x: (-W * p) / 2, y: (-H * p) / 2 })),
  slide: (p, arrive, leave) => (arrive({ x: W * (1 - p) }), leave({ x: -W * p })),
  rise: (p, arrive, leave) => (arrive({ y: H * (1 - p) }), leave({ y: -H * p })),
  iris: (p, arrive, leave) => (leave({}), arrive({ clip: shapes.circle(W / 2, H / 2, (p * Math.hypot(W, H)) / 2) })),
};

/** Above 0 while text is being drawn that is only part of the scenery, and so is not checked. */
export let decorDepth = 0;

function decor(draw) {
  decorDepth += 1;
  try {
    draw();
  } finally {
    decorDepth -= 1;
  }
}

// Scenes import nothing, so that they run from any run's folder.
function offerGlobals() {
  for (const module of [surface, time, maths, shapes, lettering, sky, maps, { plot, icon, font, decor, Path2D }]) {
    for (const name of Object.keys(module)) Object.defineProperty(globalThis, name, { get: () => module[name], configurable: true });
  }
}

export function describe(error) {
  const [, line] = /scenes\.mjs:(\d+)/.exec(error?.stack) ?? [];
  return `${line ? `scenes.mjs line ${line}: ` : ''}${error?.message ?? error}`;
}

async function loadShots({ placing }) {
  // Each process that draws a part of the video must get the same numbers as the file loads.
  let count = 0;
  Math.random = () => maths.rand(count++, 78);
  const scenes = await import(pathToFileURL(resolve(SCENES))).catch((error) => {
    // Only a separate check gives the line of a syntax error.
    const syntax = error instanceof SyntaxError && spawnSync(process.execPath, ['--check', SCENES], { encoding: 'utf8' }).stderr;
    throw new Error(syntax ? syntax.replace(/^.*scenes\.mjs:/, 'scenes.mjs line ').replace(/\n\s+at [^]*/, '') : describe(error));
  });
  Object.assign(look, scenes.look);
  if (!scenes.shots?.length || scenes.shots.some((shot) => typeof shot.draw !== 'function')) {
    throw new Error('scenes.mjs must export `shots`: an array of { from, draw }.');
  }
  const shots = scenes.shots.map((shot, at) => ({ enter: 'cut', ...shot, start: at === 0 ? 0 : time.at(shot.from) }));
  for (const [at, { enter, start, from }] of shots.entries()) {
    if (!TRANSITIONS[enter]) throw new Error(`Shot ${at + 1} enters by "${enter}". Choose from ${Object.keys(TRANSITIONS).join(', ')}.`);
    if (at > 0 && start <= shots[at - 1].start) time.cueFaults.push(`Shot ${at + 1}, from "${from}", does not start after shot ${at}.`);
  }
  if (placing === 'own' && typeof scenes.caption !== 'function') throw new Error('With "**Captions:** own", scenes.mjs must export `caption(words, shot)`.');
  return { shots, overlay: scenes.overlay, write: { own: scenes.caption, top: lettering.drawHeading, bottom: lettering.drawCaption }[placing] };
}

export async function openFilm() {
  const words = readWords(readFileSync(WORDS, 'utf8'));
  if (!words.captions) throw new Error(words.faults.map((fault) => `words.md: ${fault}`).join('\n'));
  surface.openSurface(words);
  time.openClock(words);
  offerGlobals();
  const { shots, overlay, write } = await loadShots(words);

  function wipe() {
    ctx.reset();
    ctx.imageSmoothingQuality = 'medium';
  }
  function paint(shot) {
    wipe();
    shapes.backdrop(look.background);
    maths.withChance(0, () => shapes.group({}, () => shot.draw(Math.max(0, time.t - shot.start))));
  }
  const spares = [createCanvas(W, H), createCanvas(W, H)];
  function snapshot(shot, spare) {
    paint(shot);
    const context = spare.getContext('2d');
    context.reset();
    context.drawImage(ctx.canvas, 0, 0);
    return (placing = {}) => shapes.group(placing, () => ctx.drawImage(spare, 0, 0));
  }

  const shotAt = (seconds) => shots.findLastIndex(({ start }) => start <= seconds);
  const isChanging = (seconds) => shotAt(seconds) > 0 && shots[shotAt(seconds)].enter !== 'cut' && seconds < shots[shotAt(seconds)].start + TRANSITION;

  function drawPicture(seconds) {
    time.setTime(seconds);
    const at = shotAt(seconds);
    if (isChanging(seconds)) {
      const [arrive, leave] = [snapshot(shots[at], spares[0]), snapshot(shots[at - 1], spares[1])];
      wipe();
      shapes.backdrop(look.background);
      TRANSITIONS[shots[at].enter](maths.ease.inOut((seconds - shots[at].start) / TRANSITION), arrive, leave);
    } else paint(shots[at]);
    if (overlay) maths.withChance(1, () => shapes.onScreen(overlay));
  }

  function drawWords(seconds) {
    const caption = words.captions.findLast(({ start }) => start <= seconds);
    const shot = shots[shotAt(seconds)];
    if (caption && write) maths.withChance(2, () => shapes.onScreen(() => write(caption.text, shot)));
  }

  function draw(seconds) {
    drawPicture(seconds);
    drawWords(seconds);
    return ctx.canvas;
  }
  return { words, arrivals: shots.slice(1).map(({ start }) => start + TRANSITION + FIRST_MOVE), draw, drawPicture, drawWords, isChanging };
}
