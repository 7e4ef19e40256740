// Code and terminals: coloured, with marks and notes that line up with the letters.
import { createRequire } from 'node:module';
import { mix } from '../palette.js';
import { areaAt, areaOf, misuse, spread } from './areas.js';
import { box, paragraphsOf, SMALLEST } from './boxes.js';
import { arrow } from './connectors.js';
import { CODE_WIDTH, heightOf } from './measure.js';

const load = createRequire(import.meta.url);

const [PAD, BAR] = [16, 30];
const PITCH = { least: 1.2, usual: 1.4 };
const OUTPUT = { size: 16, frame: 46 };
const PROMPT = /^((?:[^\s$]+ ){0,2}?[^\s$]*[$❯] |>>> | *\.\.\.>? |\w*> |\w+[=-][#>] )(.*)$/;

const INKS = { plain: '#EEF2F7', quiet: '#A3AFC0', output: '#CBD5E1', prompt: '#7EE2A8' };
const TOKENS = [
  [/comment|prolog|shebang/, INKS.quiet],
  [/deleted/, '#FF9C94'],
  [/string|char|inserted|attr-value|regex|url/, '#9BE39B'],
  [/keyword|important|tag|instruction/, '#D2A8FF'],
  [/number|boolean|constant|variable|parameter/, '#FFC27A'],
  [/function|class-name|builtin|property|key|attr-name|selector/, '#82CBFF'],
];

function grammarOf(language) {
  if (['', 'text', 'txt', 'console'].includes(language)) return undefined;
  const { languages } = load('prismjs');
  const loadLanguages = Object.assign(load('prismjs/components/index.js'), { silent: true });
  if (!languages[language]) loadLanguages([language]);
  return languages[language];
}

function flatten(token, colour) {
  if (typeof token === 'string') return [{ text: token, colour }];
  if (Array.isArray(token)) return token.flatMap((part) => flatten(part, colour));
  return flatten(token.content, TOKENS.find(([kind]) => kind.test(token.type))?.[1] ?? colour);
}

/** The runs of each line. */
function coloured(source, language) {
  const grammar = grammarOf(language);
  const lines = [[]];
  for (const { text, colour } of flatten(grammar ? load('prismjs').tokenize(source, grammar) : source, INKS.plain)) {
    text
      .split('\n')
      .forEach((part, at) => (at ? lines.push([{ text: part, colour }]) : lines.at(-1).push({ text: part, colour })));
  }
  return lines;
}

function session(lines) {
  let continues = false;
  return lines.map((whole) => {
    const [, prompt, typed] = continues ? [whole, '', whole] : (PROMPT.exec(whole) ?? []);
    continues = typed?.endsWith('\\');
    if (typed === undefined) return [{ text: whole, colour: whole.startsWith('# ') ? INKS.quiet : INKS.output }];
    const [, command, remark = ''] = /^(.*?)(\s+# [^"']*)?$/.exec(typed);
    return [
      { text: prompt, colour: INKS.prompt, bold: true },
      { text: command, colour: '#FFFFFF', bold: true },
      { text: remark, colour: INKS.quiet },
    ];
  });
}

/** A block of the slide by its number, or code that is given as it is. */
function sourceOf(canvas, given) {
  if (typeof given !== 'number')
    return {
      lines: String(given)
        .replace(/^\n|\s+$/g, '')
        .split('\n'),
      language: '',
    };
  const block = canvas.blocks[given - 1];
  if (!block)
    throw misuse(`There is no block of code number ${given}: this slide has ${canvas.blocks.length}, above its notes.`);
  block.used = true;
  return { lines: block.lines.map((one) => one.text.trimEnd()), language: block.language };
}

function sizeFor(canvas, lines, room, asked, bar) {
  const longest = Math.max(1, ...lines.map(({ length }) => length));
  const size = Math.floor(Math.min(asked, room.w / longest / CODE_WIDTH, room.h / lines.length / PITCH.least));
  if (size < SMALLEST) {
    const holds = `${Math.floor(room.h / SMALLEST / PITCH.least)} lines of ${Math.floor(room.w / SMALLEST / CODE_WIDTH)}`;
    const has = `${lines.length} lines of up to ${longest} characters`;
    canvas.fault(
      `overflows: the code has ${has}, and its panel holds ${holds} at size ${SMALLEST}. Shorten it, or give it room.${bar ? ` The title bar takes ${bar} of its height.` : ''}`,
    );
  }
  return Math.max(size, SMALLEST);
}

/** Notes stand level with their lines, and move only as far as they must to keep apart. */
function addNotes(canvas, notes, column, panel, lineAt) {
  const placed = Object.entries(notes).map(([number, note]) => {
    const options = {
      size: 18,
      fill: 'accent.light',
      pad: [10, 0, 8, 0],
      align: 'left',
      ...(note.text ? note : { text: note }),
    };
    const h = heightOf(paragraphsOf(canvas, options), column.w - 18) + 8;
    return { options, h, level: lineAt(Number(number)).cy };
  });
  const tops = spread(
    placed.map(({ level, h }) => [level, h]),
    column.y,
    column.bottom,
    5,
  );
  for (const [at, { options, h, level }] of placed.entries()) {
    const note = box(canvas, [column.x, tops[at], column.w, h], { radius: 6, ...options });
    arrow(canvas, note, [panel.right, level], { from: 'left', colour: canvas.hueOf(options.fill), width: 2 });
  }
}

function addOutput(canvas, area, output, fails) {
  const text = [
    { text: 'Output', size: SMALLEST, colour: 'muted' },
    { text: output, mono: true, size: OUTPUT.size, colour: fails ? 'red' : 'text' },
  ];
  box(canvas, area, { text, fill: fails ? 'red.light' : 'main.light', align: 'left', pad: [PAD, 4, PAD, 4] });
}

export function code(canvas, given, source, options = {}) {
  const { title, output, highlight = [], marks = {}, notes, notesWidth = 250, size: asked = 20 } = options;
  const { lines, language } = sourceOf(canvas, source);
  const isSession = options.session ?? language === 'console';
  const bar = title || isSession ? BAR : 0;
  const printed = output === undefined ? 0 : OUTPUT.frame + String(output).split('\n').length * OUTPUT.size * PITCH.least;
  const whole = areaOf(given, () => bar + 2 * PAD + lines.length * asked * PITCH.usual + printed);
  const area = areaAt(whole.x, whole.y, whole.w - (notes ? notesWidth + 28 : 0), whole.h - printed);
  const room = areaAt(area.x + PAD, area.y + bar + 10, area.w - 2 * PAD, area.h - bar - 20);
  const size = sizeFor(canvas, lines, room, asked, bar);
  const pitch = Math.floor(
    Math.max(size * PITCH.least, Math.min(size * (options.spacing ?? PITCH.usual), room.h / lines.length)),
  );
  // Exact spacing puts all of a line's spare height above its letters.
  const top = room.y + Math.max(0, Math.min(12, (room.h - pitch * lines.length) / 2)) - (pitch / 2 - size * 0.6);
  const letter = size * CODE_WIDTH;
  const { screen } = canvas.palette;

  const panel = box(canvas, area, { fill: 'screen', radius: 8, line: canvas.dark ? 'rule' : undefined, width: 1 });
  if (bar) {
    const fill = options.colour ?? `#${mix(screen, 'FFFFFF', 0.13)}`;
    const caption = { text: title ?? 'Terminal', size: 15, bold: true, align: 'left', pad: [PAD, 0, PAD, 0] };
    Object.assign(box(canvas, [area.x, area.y, area.w, bar], { ...caption, fill, radius: 8 }), {
      geometry: 'round2SameRect',
    });
  }

  function lineAt(number) {
    if (lines[number - 1] === undefined)
      throw misuse(`The code has ${lines.length} lines, and none with the number ${number}.`);
    // With exact spacing, the letters stand at the foot of their line.
    return areaAt(area.x, top + number * pitch - size * 0.6 - pitch / 2, area.w, pitch);
  }
  function find(words, number) {
    const row = number ?? lines.findIndex((one) => one.includes(words)) + 1;
    const column = lines[row - 1]?.indexOf(words) ?? -1;
    if (column < 0)
      throw misuse(`The code has no "${words}"${number ? ` on line ${number}` : ''}. Spell it as the code does.`);
    return areaAt(room.x + column * letter - 3, lineAt(row).cy - size * 0.62, words.length * letter + 6, size * 1.24);
  }
  const glow = (colour, share) => `#${mix(screen, canvas.colour(colour), share)}`;
  const bands = Array.isArray(highlight) ? highlight.map((number) => [number, 'accent']) : Object.entries(highlight);
  for (const [number, colour] of bands) {
    const band = lineAt(Number(number));
    box(canvas, band, { shape: 'rect', fill: glow(colour, 0.3) });
    box(canvas, { ...band, w: 4 }, { shape: 'rect', fill: colour });
  }
  for (const [words, colour] of Object.entries(marks)) {
    box(canvas, find(words), { fill: glow(colour, 0.3), line: canvas.shade(colour, 'mid'), width: 1.5, radius: 4 });
  }

  const runs = isSession ? session(lines) : coloured(lines.join('\n'), options.language ?? language);
  canvas.add({
    kind: 'box',
    ...areaAt(room.x, top, room.w + PAD, Math.max(pitch * lines.length, 1)),
    geometry: 'rect',
    pad: [0, 0, 0, 0],
    align: 'left',
    valign: 'top',
    isCode: true,
    paragraphs: runs.map((parts) => ({
      size,
      pitch,
      runs: parts.filter((run) => run.text).map((run) => ({ ...run, code: true })),
    })),
    ink: lines.flatMap((one, at) =>
      one ? [{ x: room.x, y: lineAt(at + 1).cy - size * 0.4, w: one.length * letter, h: size * 0.8 }] : [],
    ),
  });
  if (printed) addOutput(canvas, areaAt(area.x, area.bottom + 4, area.w, printed - 4), String(output), options.fails);
  if (notes) addNotes(canvas, notes, areaAt(whole.right - notesWidth, whole.y, notesWidth, whole.h), panel, lineAt);
  return { ...panel, line: lineAt, find };
}

export const terminal = (canvas, area, source, options) => code(canvas, area, source, { session: true, ...options });
