import { sum } from './kit/areas.js';

const LEAST_SHARE = 0.85;

/** The sum of the slides' minutes in words, and what is wrong if they do not fill the lesson's `length`. */
export function timingOf(minutes, length) {
  const total = Math.round(sum(minutes) * 100) / 100;
  const summary = `${minutes.length} slides, ${total}${length ? ` of ${length}` : ''} minutes`;
  const least = Math.floor(length * LEAST_SHARE);
  if (!length || (total >= least && total <= length)) return { summary };
  return {
    summary,
    fault: `The slides add up to ${total} minutes. Make that ${least} to ${length}, or change the length.`,
  };
}
