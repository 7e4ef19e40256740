import { Easing, interpolate, useCurrentFrame } from 'remotion';
import { FRAME, MOTION, PACE } from './constants';

export type Beat = { name: string; narration: string; seconds?: number };

export const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean);
const bare = (text: string) => wordsOf(text.toLowerCase()).map((w) => w.replace(/[^\p{L}\p{N}]/gu, ''));

export const framesOf = (beat: Beat) => {
  const standard = Math.ceil(wordsOf(beat.narration).length / PACE.wordsPerSecond + PACE.breath);
  return Math.max(1, Math.round((beat.seconds ?? standard) * FRAME.fps));
};

// The frame on which a word starts. Speech speeds up if the beat is too short for it.
export const wordFrame = (beat: Beat, index: number) => {
  const fitted = framesOf(beat) / Math.max(1, wordsOf(beat.narration).length);
  return index * Math.min(FRAME.fps / PACE.wordsPerSecond, fitted);
};

// cue and afterSpeech give 0 before an event, 1 after it, and ease in between.
export const useBeat = (beat: Beat) => {
  const frame = useCurrentFrame();
  const words = bare(beat.narration);
  const progress = (index: number, seconds: number, delay: number) =>
    interpolate((frame - wordFrame(beat, index)) / FRAME.fps - delay, [0, Math.max(seconds, 0.01)], [0, 1], {
      easing: Easing.inOut(Easing.cubic),
      extrapolateLeft: 'clamp',
      extrapolateRight: 'clamp',
    });
  const cue = (phrase: string, seconds = MOTION.enter, delay = 0) => {
    const wanted = bare(phrase);
    const index = words.findIndex((_, i) => wanted.every((w, j) => words[i + j] === w));
    if (index < 0) console.warn(`The cue "${phrase}" is not in the narration of the beat "${beat.name}".`);
    return progress(index < 0 ? words.length / 2 : index, seconds, delay);
  };
  return { cue, afterSpeech: (seconds = MOTION.enter) => progress(words.length, seconds, 0) };
};
