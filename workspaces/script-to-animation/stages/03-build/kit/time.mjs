// The clock, and moments that are named by the words of the captions.
import { plain } from '../../../shared/phrases.mjs';
import { FPS } from '../../../shared/words.mjs';
import { clamp, ease, lerp, withChance } from './maths.mjs';

export let t = 0;
export let DURATION;
export const cueFaults = [];

let words;
const moments = new Map();

export const setTime = (seconds) => (t = seconds);

export function openClock(timed) {
  words = timed;
  DURATION = timed.seconds;
  moments.set('start', 0).set('end', DURATION);
  for (const { beat, start } of timed.captions.toReversed()) moments.set(`beat ${beat}`, start);
}

const bare = (text) => plain(text).toLowerCase().replace(/['’]/g, '').replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ').trim();

function find(phrase) {
  const texts = words.captions.map(({ text }) => bare(text));
  const places = (before, after) =>
    texts.flatMap((text, index) => {
      const offset = `${before}${text}${after}`.indexOf(`${before}${bare(phrase)}${after}`);
      return offset < 0 ? [] : [{ ...words.captions[index], part: offset / text.length }];
    });
  // A whole caption, else its first words, else any whole words, else part of a word, as where there are no spaces.
  const found = [places('\n', '\n'), places('\n', ' '), places(' ', ' '), places('', '')].find((some) => some.length > 0) ?? [];
  if (found.length === 0) cueFaults.push(`The cue "${phrase}" is in no caption. Quote words of one line of words.md.`);
  if (found.length > 1) cueFaults.push(`The cue "${phrase}" is in ${found.map(({ text }) => `"${plain(text)}"`).join(' and ')}. Quote more of the one that you mean.`);
  if (found.length === 0) return DURATION / 2;
  // A reader takes in a caption sooner than a speaker says it.
  return found[0].start + found[0].part * found[0].reading * (words.sound === 'voice' ? 1 : 0.5);
}

export function at(moment) {
  if (Number.isFinite(moment)) return moment;
  if (typeof moment !== 'string') throw new Error(`${moment} is not a moment: give words of a caption, or seconds`);
  const key = moment.toLowerCase();
  if (!moments.has(key)) moments.set(key, find(moment));
  return moments.get(key);
}

export const since = (moment) => Math.max(0, t - at(moment));
export const cue = (moment, seconds = 0.6, delay = 0, easing = ease.inOut) => easing(clamp((t - at(moment) - delay) / Math.max(seconds, 1e-6)));
export const pop = (moment, delay = 0) => cue(moment, 0.45, delay, ease.back);
export const span = (from, to, easing = ease.linear) => cue(from, at(to) - at(from), 0, easing);

/** Has faded out by `to`, so that what comes in at `to` never overlaps it. */
export function during(from, to, fade = 0.25) {
  const entered = at(from) === 0 ? 1 : cue(from, fade, 0, ease.out);
  return at(to) >= DURATION ? entered : entered * (1 - cue(to, fade, -fade));
}

export const track = (first, ...changes) =>
  changes.reduce((value, [moment, next, seconds = 1]) => lerp(value, next, cue(moment, seconds)), first);

/** A function from seconds to the state, which `step` changes in place, one frame at a time. */
export function simulate(state, step) {
  const states = [globalThis.structuredClone(state)];
  return (seconds) => {
    const frame = Math.round(clamp(seconds, 0, 10 * DURATION) * FPS);
    // Each step has its own clock and chance, so that the result does not depend on which frame asked first.
    const now = t;
    while (states.length <= frame) {
      t = (states.length - 1) / FPS;
      withChance(states.length, () => step(state, 1 / FPS, t));
      states.push(globalThis.structuredClone(state));
    }
    t = now;
    return states[frame];
  };
}
