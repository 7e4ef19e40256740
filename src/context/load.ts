import { codeList } from '../problem.js';
import { contractOf } from '../workspace/discovery.js';
import { finding, Refusal, type Finding, type Rule } from '../workspace/finding.js';
import { contentOf, isBinaryName, MEDIA_LIMITS, whyUnreadable, type Unreadable } from './content.js';
import { tokensOf, type Piece } from './piece.js';
import { shown, type Loaded, type Reader, type Wanted } from './reader.js';
import { readingsOf } from './scope.js';
import { excerpt, outlineOf } from './sections.js';

/** Half of the smallest window: the estimate may be low, and the model needs room to work. */
export const MOST_TOKENS = 100_000;
// Each file that is fetched is a request, of 1,000 an hour. Each that is not still takes a line of the prompt.
const MOST_FETCHED = 200;
const MOST_FETCHED_BYTES = 60_000_000;
const MOST_FILES = 1_000;
const MOST_OUTLINES = 5;
/** From this size, a file of which only "the relevant part" is wanted goes as its outline. */
const LARGE_TOKENS = 10_000;
const ASKS_FOR_PART = /^(?!.*\b(?:full|whole|entire|all)\b).*\b(?:relevant|matching|only|applicable|as needed)\b/i;
const TOO_MUCH = 'too much to send at once';

interface Fetched extends Loaded {
  wanted: Wanted;
  /** The file's whole text, where it has any. */
  whole?: string;
}

/** Fetches what can fit in `room` tokens, all at once. The rest, the largest first, is left to be read on demand. */
export async function loadWanted(all: Wanted[], room: number, reader: Reader): Promise<Loaded> {
  const wanted = withoutRepeats(all);
  const place = { file: contractOf(reader.stage), line: wanted[0]?.line ?? 1 };
  if (wanted.length > MOST_FILES) {
    const message = `The inputs of \`${reader.stage.id}\` come to ${wanted.length} files. A stage can take ${MOST_FILES}.`;
    throw new Refusal(
      'too-many-inputs',
      place,
      message,
      'Name fewer files in its Inputs section, and let it search the rest with `allowed-tools: Read(folder/**)`.',
    );
  }
  const chosen = worthFetching(wanted, room);
  const fetched = await Promise.all(wanted.map((one) => fetchPiece(one, chosen.has(one), reader)));
  const pieces = fitted(fetched, room);
  const left = pieces.filter(({ note }) => note === TOO_MUCH).map(({ path }) => shown(path, reader));
  const message =
    `The inputs are too much to send at once, so the model was left to search and read ${left.slice(0, 5).join(', ')}` +
    `${left.length > 5 ? ` and ${left.length - 5} more` : ''}, and may not have read all of it.`;
  const cure = 'Name the sections or the files that matter.';
  return {
    pieces,
    findings: [
      ...fetched.flatMap(({ findings }) => findings),
      ...(left.length > 0 ? [finding('too-large', place, message, cure)] : []),
    ],
  };
}

/** A file goes once for each scope, unless it goes whole, and is on demand only if it does not go at all. */
function withoutRepeats(all: Wanted[]): Wanted[] {
  const keyOf = ({ path, files }: Wanted): string => `${files ? 'previous' : ''}:${path}`;
  const sent = new Set(all.filter(({ onDemand }) => !onDemand).map(keyOf));
  const named = new Set(all.filter(({ onDemand, from }) => !onDemand && !from).map(keyOf));
  const kept = new Map<string, Wanted>();
  for (const one of all) {
    const key = `${keyOf(one)}\n${one.onDemand ? '' : one.scope}`;
    const outranked = one.onDemand ? sent.has(keyOf(one)) : one.from !== undefined && named.has(keyOf(one));
    if (!outranked && !kept.has(key)) kept.set(key, one);
  }
  return [...kept.values()];
}

/** Plain text costs what its size says. What a section or a document costs shows only once it is read. */
function worthFetching(wanted: Wanted[], room: number): Set<Wanted> {
  const chosen = new Set<Wanted>();
  let [tokens, bytes, outlines] = [0, 0, 0];
  const readable = wanted.filter(({ path, size, onDemand }) => !onDemand && !whyUnreadable(path, size));
  for (const one of readable.sort((a, b) => a.size - b.size)) {
    const known = !isBinaryName(one.path) && (one.from !== undefined || !readingsOf(one.scope).definite);
    // UTF-16 takes two bytes for one.
    const fits = !known || (tokens += one.size / (one.from ? 4 : 8)) <= room;
    const outlined = !fits && !one.from && /\.mdx?$/i.test(one.path) && ++outlines <= MOST_OUTLINES;
    if ((fits || outlined) && chosen.size < MOST_FETCHED && (bytes += one.size) <= MOST_FETCHED_BYTES) chosen.add(one);
  }
  return chosen;
}

async function fetchPiece(wanted: Wanted, chosen: boolean, reader: Reader): Promise<Fetched> {
  const { path, layer, line, why, scope, size } = wanted;
  const piece: Piece = { path, layer, sections: [], status: 'on-demand', note: wanted.note, line, why };
  const found = (rule: Rule, message: string, cure: string): Finding[] => [
    finding(rule, { file: contractOf(reader.stage), line: line ?? 1 }, `${shown(path, reader)} ${message}`, cure),
  ];
  const withheld = ({ why: note, cure }: Unreadable): Fetched => ({
    wanted,
    pieces: [{ ...piece, status: 'missing', note }],
    // A font in a folder of references is no mistake of the author's.
    findings: found(wanted.from ? 'unreadable-in-folder' : 'unreadable-input', `was not sent: ${note}.`, cure),
  });
  const unreadable = whyUnreadable(path, size);
  if (unreadable) return withheld(unreadable);
  if (!chosen) return { wanted, pieces: [wanted.onDemand ? piece : { ...piece, note: TOO_MUCH }], findings: [] };
  const bytes = await (wanted.files ?? reader.files).read(path);
  if (!bytes) return withheld({ why: 'it is a link to no file in the repository', cure: 'Put the file itself there.' });
  const content = await contentOf(path, bytes);
  if ('why' in content) return withheld(content);
  if ('media' in content)
    return { wanted, pieces: [{ ...piece, status: 'loaded', media: content.media }], findings: [] };

  // In other files a line that starts with `#` is a comment.
  const cuttable = /\.(?:mdx?|markdown|txt|docx|pptx)$/i.test(path);
  const { text, sections, scope: prose, lacks } = excerpt(content.text, cuttable ? scope : '');
  const note = [wanted.note, content.note, prose && `scope: ${prose}`].filter(Boolean).join('; ') || undefined;
  const browsed = prose && !lacks && layer === 3 && ASKS_FOR_PART.test(prose) && tokensOf({ text }) > LARGE_TOKENS;
  const outline = browsed ? outlineOf(text) : undefined;
  const present =
    lacks && `${codeList(lacks.present.slice(0, 30)) || 'none'}${lacks.present.length > 30 ? ' and more' : ''}`;
  return {
    wanted,
    whole: cuttable ? content.text : undefined,
    pieces: [{ ...piece, status: outline ? 'on-demand' : 'loaded', text: outline ?? text, sections, note }],
    findings: lacks
      ? found(
          'missing-section',
          `has no heading ${codeList(lacks.wanted)}, so all of it was sent. Its headings: ${present ?? ''}.`,
          'Correct the name in the contract or in the file.',
        )
      : [],
  };
}

/** Keeps the smallest pieces while they fit the window and the API's limits on media. */
function fitted(fetched: Fetched[], room: number): Piece[] {
  const all = fetched.flatMap(({ pieces, ...rest }) =>
    pieces.map((piece) => ({ ...rest, piece, tokens: tokensOf(piece) })),
  );
  const whole = new Set(
    all
      .filter(({ piece, wanted }) => piece.status === 'loaded' && piece.sections.length === 0 && !wanted.files)
      .map(({ piece }) => piece.path),
  );
  const distinct = [
    ...new Map(
      all
        .filter(({ piece }) => piece.sections.length === 0 || !whole.has(piece.path))
        .map((one) => [`${one.wanted.files ? 'previous' : ''}:${one.piece.path}\n${one.piece.sections.join()}`, one]),
    ).values(),
  ];
  let [tokens, images, bytes, outlines] = [0, 0, 0, 0];
  for (const one of [...distinct].sort((a, b) => a.tokens - b.tokens)) {
    const { media, status } = one.piece;
    if (status !== 'loaded') continue;
    const crowded =
      media &&
      ((bytes += media.bytes.length) > MEDIA_LIMITS.bytes ||
        (media.type !== 'application/pdf' && ++images > MEDIA_LIMITS.images));
    if (!crowded && (tokens += one.tokens) <= room) continue;
    const text = one.whole !== undefined && ++outlines <= MOST_OUTLINES ? outlineOf(one.whole) : undefined;
    one.piece = { ...one.piece, status: 'on-demand', sections: [], text, media: undefined, note: TOO_MUCH };
  }
  return distinct.map(({ piece }) => piece);
}
