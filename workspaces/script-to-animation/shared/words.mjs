// Reads a script, or a video's words, and gives each caption its place in time.
import { lengthOf, marked, phrases, plain } from './phrases.mjs';

export const LONGEST_CAPTION = 72;
export const FPS = 30;

const SHAPES = { '9:16': [1080, 1920], '4:5': [1080, 1350], '1:1': [1080, 1080], '16:9': [1920, 1080] };
const SHAPE_NAMES = { vertical: '9:16', square: '1:1', landscape: '16:9' };
const LONGEST_VIDEO = 180;

// The least time for a caption. A silent video's viewer must read it and still have time to look at the picture.
const NEEDS = {
  silent: (length) => Math.max(1.3, 0.5 + length / 20),
  voice: (length) => 0.2 + length / 16,
};

function settingsOf(markdown, faults) {
  const field = (name) => new RegExp(`^\\W*${name}:[*_ ]*(.*)`, 'im').exec(markdown)?.[1].trim().toLowerCase() ?? '';
  const [shape] = /^[\w:]*/.exec(field('Shape'));
  const size = SHAPES[SHAPE_NAMES[shape] ?? shape];
  const seconds = Math.round(parseFloat(field('Seconds')) * FPS) / FPS;
  const [sound] = /^\w*/.exec(field('Sound'));
  const placing = /^(?:top|own|off)/.exec(field('Captions').replace(/^no/, 'off'))?.[0] ?? 'bottom';
  if (!size) faults.push(`The line "**Shape:**" must give one of ${Object.keys(SHAPES).join(', ')}.`);
  if (!(seconds >= 2 && seconds <= LONGEST_VIDEO)) faults.push(`The line "**Seconds:**" must give a number from 2 to ${LONGEST_VIDEO}.`);
  if (!Object.hasOwn(NEEDS, sound)) faults.push('The line "**Sound:**" must say silent or voice.');
  return { size, seconds, sound, placing };
}

function captionsOf(markdown, faults) {
  const narration = /^## Narration\s*$([^]*?)(?=^## |$(?![^]))/m.exec(markdown)?.[1] ?? '';
  const captions = [];
  let [beat, pin] = [0, undefined];
  for (const line of narration.split('\n').map((one) => one.trim().replace(/ +\| +/g, '\n'))) {
    const [, direction, number] = /^\((hold|at) (\d+(?:\.\d+)?) ?(?:s|seconds?)?\)$/i.exec(line) ?? [];
    if (line.startsWith('#')) beat += 1;
    else if (direction?.toLowerCase() === 'at') pin = Number(number);
    else if (direction && captions.length === 0) faults.push(`"${line}" must follow the caption that it holds.`);
    else if (direction) captions.at(-1).hold += Number(number);
    else if (line && !/^(?:Note:|>)/i.test(line)) {
      for (const text of phrases(marked(line), LONGEST_CAPTION)) {
        captions.push({ text, line, beat: Math.max(beat, 1), hold: 0, pin });
        pin = undefined;
      }
    }
  }
  if (captions.length === 0) faults.push('There is no caption under the heading "## Narration".');
  return captions;
}

/** Shares the time from `from` to `to` among these captions, by what each needs. */
function spread(captions, from, to, sound, faults) {
  const total = (amount) => captions.reduce((sum, caption) => sum + amount(caption), 0);
  const need = ({ text }) => NEEDS[sound](lengthOf(text));
  const [needed, held] = [total(need), total(({ hold }) => hold)];
  const stretch = (to - from - held) / needed;
  if (stretch < 1) {
    const cut = 2 + Math.ceil(total(({ text }) => lengthOf(text)) * (1 - Math.max(stretch, 0)) * 1.25);
    faults.push(
      `The captions from "${plain(captions[0].text)}" on are too quick to ${sound === 'voice' ? 'say' : 'read'}: with their holds they need ` +
        `${(Math.ceil((needed + held) * 10) / 10).toFixed(1)} s and have ${(Math.floor((to - from) * 10) / 10).toFixed(1)} s. Cut about ${cut} characters, shorten a hold, or allow more seconds.`,
    );
  }
  let start = from;
  return captions.map((caption) => {
    const seconds = stretch > 0 ? need(caption) * stretch + caption.hold : (to - from) / captions.length;
    const timed = { ...caption, start, end: start + seconds, reading: need(caption) * Math.min(Math.max(stretch, 0), 1.15) };
    start += seconds;
    return timed;
  });
}

/** `captions` is missing where the file cannot be timed at all. */
export function readWords(markdown) {
  const faults = [];
  const settings = settingsOf(markdown, faults);
  const untimed = captionsOf(markdown, faults);
  if (faults.length > 0) return { faults };

  const starts = untimed.flatMap(({ pin }, index) => (index === 0 || pin !== undefined ? [{ index, time: pin ?? 0 }] : []));
  const ends = [...starts.slice(1), { index: untimed.length, time: settings.seconds }];
  if (starts.some(({ time }, at) => time >= ends[at].time)) {
    return { faults: [`Each "(at ...)" must be later than the one before it, and earlier than the end at ${settings.seconds} s.`] };
  }
  const captions = starts.flatMap(({ index, time }, at) =>
    spread(untimed.slice(index, ends[at].index), time, ends[at].time, settings.sound, faults),
  );
  return { ...settings, captions, faults };
}

export function subtitles({ captions }) {
  const clock = (seconds) => new Date(Math.round(seconds * 1000)).toISOString().slice(11, 23).replace('.', ',');
  return captions.map(({ text, start, end }, at) => `${at + 1}\n${clock(start)} --> ${clock(end)}\n${plain(text).replaceAll('\n', ' ')}\n`).join('\n');
}
