import { codeList, Problem } from '../problem.js';
import type { Input } from '../workspace/contract.js';
import { outputFolder, type Stage } from '../workspace/discovery.js';
import { decodeText, joinPath, leavesRepository, relativePath, type Files } from '../workspace/files.js';
import { basesFor } from './bases.js';
import { asGlob, findFiles, withSlug, type Match } from './patterns.js';
import type { Piece } from './piece.js';
import { producerOf, type Run } from './run-files.js';
import { excerpt } from './sections.js';

export interface Reader {
  /** As the run sees them, with what people changed on the stage's branch. */
  files: Files;
  /** The base branch. Contracts and settings come from here alone. */
  base: Files;
  run: Run;
  stage: Stage;
  /** What the model wrote in earlier stages. Anything else in their `output/` came from a person. */
  modelWrote: ReadonlySet<string>;
  /** The stages that the run went past without performing them. */
  skipped: Stage[];
  /** The repository as the latest finished run of this workspace sees it. */
  previousRun: () => Promise<Files | undefined>;
}

export interface Loaded {
  pieces: Piece[];
  warnings: string[];
}

interface Wanted {
  /** Where the path led, or was looked for first. */
  place: string;
  matches: Match[];
  scope: string;
  optional: boolean;
  note?: string;
}

// Each file is a request, of 1,000 an hour; and 3 MB of text is near the largest window that a model has.
const MOST_FILES = 300;
const MOST_BYTES = 3_000_000;
const NOT_TEXT = /\.(?:pdf|docx?|pptx?|xlsx?|png|jpe?g|gif|webp|mp[34]|mov|wav|zip|ttf|otf|woff2?)$/i;

export function isBinaryName(path: string): boolean {
  return NOT_TEXT.test(path);
}

export async function loadInputs(inputs: Input[], reader: Reader): Promise<Loaded> {
  const named = await Promise.all(
    inputs.flatMap(({ paths, scope, optional }) =>
      paths.map(async (path) => ({ ...(await locate(path, reader)), scope, optional })),
    ),
  );
  const wanted = [...named, ...(await addedInReview(named, reader))];
  checkSize(wanted, reader.stage);
  const loaded = (await Promise.all(wanted.map((entry) => load(entry, reader)))).flat();
  const pathless = inputs.filter(({ paths, fromUser }) => paths.length === 0 && !fromUser);
  return {
    pieces: withoutRepeats(loaded.flatMap(({ pieces }) => pieces)),
    warnings: [
      ...loaded.flatMap(({ warnings }) => warnings),
      ...pathless.map(({ text }) => `This input names no file, so nothing was sent for it: ${text}`),
    ],
  };
}

async function locate(path: string, { files, run, stage }: Reader): Promise<Pick<Wanted, 'place' | 'matches'>> {
  const bases = basesFor(path, stage, run.workspace).filter((base) => !leavesRepository(joinPath(base, path)));
  if (bases.length === 0) {
    throw new Problem(
      `The contract of \`${stage.id}\` names \`${path}\`, which is outside the repository.`,
      'Add the file to the repository and correct the path in the Inputs section.',
    );
  }
  for (const base of bases) {
    const place = joinPath(base, path);
    const handoff = producerOf(run, place) !== undefined;
    // In the run's own folders a name variable matches whatever was written. Elsewhere other runs' files lie too.
    const glob = asGlob(handoff ? path : withSlug(path, run.slug));
    const exact = await findFiles(files, place);
    const matches = exact.length > 0 ? exact : await findFiles(files, joinPath(base, glob));
    // A handoff that is not there must not fall through to a file of the same name elsewhere.
    if (matches.length > 0 || handoff) return { place, matches };
  }
  return { place: joinPath(bases[0] ?? '', path), matches: [] };
}

/** A file that a reviewer added or renamed goes to each stage that reads from that `output/`, named or not. */
async function addedInReview(named: Wanted[], { files, run, stage, modelWrote }: Reader): Promise<Wanted[]> {
  const { stages } = run.workspace;
  const sources = stages
    .slice(0, stages.indexOf(stage))
    .filter((earlier) => named.some(({ place }) => producerOf(run, place) === earlier));
  const known = new Set(named.flatMap(({ matches }) => matches.map(({ path }) => path)));
  return Promise.all(
    sources.map(outputFolder).map(async (place) => ({
      place,
      matches: (await findFiles(files, place)).filter(({ path }) => !modelWrote.has(path) && !known.has(path)),
      scope: '',
      optional: true,
      note: 'added or renamed in review',
    })),
  ).then((added) => added.filter(({ matches }) => matches.length > 0));
}

function checkSize(wanted: Wanted[], stage: Stage): void {
  const matches = wanted.flatMap((entry) => entry.matches).filter(({ path }) => !isBinaryName(path));
  const bytes = matches.reduce((sum, { size }) => sum + size, 0);
  if (matches.length <= MOST_FILES && bytes <= MOST_BYTES) return;
  throw new Problem(
    `The inputs of \`${stage.id}\` come to ${matches.length} files and ${(bytes / 1e6).toFixed(1)} MB. ` +
      `A stage can take ${MOST_FILES} files and ${MOST_BYTES / 1e6} MB.`,
    'Name fewer or smaller files in the Inputs section of its contract.',
  );
}

async function load(
  { place, matches, scope, optional, note }: Wanted,
  { files, run, modelWrote }: Reader,
): Promise<Loaded[]> {
  const shown = (path: string): string => `\`${relativePath(run.workspace.path, path)}\``;
  const pieceAt = (path: string): Piece => ({
    path,
    layer: producerOf(run, path) || modelWrote.has(path) ? 4 : 3,
    sections: [],
    status: 'missing',
  });
  const withheld = (path: string, why: string, warn = true): Loaded => ({
    pieces: [{ ...pieceAt(path), note: why }],
    warnings: warn ? [`${shown(path)} was not sent: ${why}.`] : [],
  });
  if (matches.length === 0) return [withheld(place, 'no file is there', !optional)];

  return Promise.all(
    matches.map(async ({ path }) => {
      const bytes = isBinaryName(path) ? null : await files.read(path);
      if (bytes === undefined) return withheld(path, 'it is a link to no file in the repository');
      const whole = bytes && decodeText(bytes);
      if (typeof whole !== 'string') return withheld(path, 'it is not text in UTF-8');
      const { text, sections, scope: prose, lacks } = excerpt(whole, scope);
      return {
        pieces: [{ ...pieceAt(path), status: 'loaded', text, sections, note: prose ? `scope: ${prose}` : note }],
        warnings: lacks
          ? [
              `${shown(path)} has no heading ${codeList(lacks.wanted)}, so all of it was sent. ` +
                `Its headings: ${codeList(lacks.present) || 'none'}.`,
            ]
          : [],
      };
    }),
  );
}

function withoutRepeats(pieces: Piece[]): Piece[] {
  return pieces.filter(
    (piece, at) => at === pieces.findIndex(({ path, text }) => path === piece.path && text === piece.text),
  );
}
