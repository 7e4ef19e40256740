// A pull request's description: the runner's text, what people add to it, and the hidden markers at its foot.
import { hashOf } from '../../../files/content.js';
import type { Proposal } from '../../../run/proposal.js';
import { marker, MARKER } from '../names.js';
import { shorten } from '../render/defuse.js';
import { paragraphs } from '../render/layout.js';

/** GitHub takes 65,536 characters. The markers need some, and what people write has no budget. */
const LONGEST_TEXT = 63_200;
const MOST_LINES = 500;

/** Spares the next job a search of the comments. */
export interface StatusNote {
  comment: number;
  starter: string;
  /** In millionths of a dollar: all that the run has paid, also for work that no record holds any longer. */
  spent: number;
}

export interface Description extends Pick<Proposal, 'turn' | 'warnsOf' | 'warnedAt'> {
  /** People's text, to keep above the runner's when that is written again. */
  preface: string;
  /** The lines that people have added or changed since the runner last wrote. */
  typed: string;
  note: StatusNote | undefined;
}

/** The text ends in a mark for each of its lines, by which a later job tells what people have typed into it. */
export function describe(preface: string | undefined, own: string): string {
  const text = shorten(paragraphs(preface, own), LONGEST_TEXT);
  const marks = [...new Set(linesOf(text).map(markOf))];
  return paragraphs(text, marker(`lines ${marks.length > MOST_LINES ? '' : marks.join('')}`));
}

export function noteMarker({ comment, starter, spent }: StatusNote): string {
  return marker(`run ${comment} ${starter} ${spent}`);
}

/** The marker that ends a complete description. It names the record's turn, and the stale inputs that are warned of. */
export function stamp(turn: number, staleMark: string): string {
  return marker(staleMark ? `turn ${turn} ${staleMark} ${Date.now()}` : `turn ${turn}`);
}

export function readDescription(body: string): Description {
  // The model's text may quote markers, so only the last count. Release 0.2.0 wrote only the stamp.
  const footAt = ['lines', 'turn'].map((name) => body.lastIndexOf(`${MARKER} ${name} `)).find((at) => at >= 0);
  const foot = body.slice(footAt ?? body.length);
  const [, turn, warnsOf = '', warnedAt] = /<!-- icm-runner turn (\d+) (?:(\w+) (\d+) )?-->/.exec(foot) ?? [];
  const [, comment, starter, spent] = /<!-- icm-runner run (\d+) ([\w-]+) (\d+) -->/.exec(foot) ?? [];
  const marks = /^<!-- icm-runner lines (\w+) -->/.exec(foot)?.[1]?.match(/.{4}/g);
  // Descriptions that the runner's first release wrote begin with `Stage 1 of 3, ` and have no marker.
  const [above = ''] = body.split(new RegExp(`${MARKER}|^Stage \\d+ of \\d+, `));
  const typedIn = (text: string): string[] =>
    marks ? linesOf(text).filter((line) => !marks.includes(markOf(line))) : [];
  const below = [...typedIn(body.slice(above.length, footAt)), ...linesOf(foot)];
  const kept = below.map((line) => `> ${line.replace(/^> ?/, '')}`).join('\n>\n');
  return {
    turn: turn === undefined ? undefined : Number(turn),
    warnsOf,
    warnedAt: warnedAt === undefined ? undefined : Number(warnedAt),
    preface: paragraphs(above.trim(), kept && `Typed into this description earlier:\n\n${kept}`),
    typed: [...typedIn(above), ...below].join('\n'),
    note: starter === undefined ? undefined : { comment: Number(comment), starter, spent: Number(spent) },
  };
}

function linesOf(text: string): string[] {
  return text
    .replace(/<!-- icm-runner [\w ]*-->/g, '')
    .split('\n')
    .flatMap((line) => line.trim() || []);
}

/** A link's address is left out: nobody types an answer there, and it may name a commit. */
function markOf(line: string): string {
  return hashOf(line.replace(/https?:\/\/[^\s)"]+/g, '')).slice(0, 4);
}
