import { codeList } from '../problem.js';
import type { Contract } from '../workspace/contract.js';
import type { Stage } from '../workspace/discovery.js';
import { isWithin, joinPath, readText, relativePath, type Files } from '../workspace/files.js';
import { Refusal, type Finding } from '../workspace/finding.js';
import { marksOf } from '../workspace/placeholders.js';
import { QUESTIONNAIRE } from '../workspace/questionnaire.js';
import type { Settings } from '../workspace/settings.js';
import { getsBrief, sourcesOf } from './brief.js';
import { withoutExcluded } from './excluded.js';
import { frameOf } from './frame.js';
import { addedInReview } from './implied.js';
import { askedFor } from './inputs.js';
import { loadWanted, MOST_TOKENS } from './load.js';
import { mentionedIn } from './mentioned.js';
import { placeOutputs, type Target } from './outputs.js';
import { tokensOf, type Piece } from './piece.js';
import { occupiedFolders } from './powers.js';
import { joined, type Loaded, type Reader } from './reader.js';
import { routedFrom } from './routing.js';
import type { Run } from './run-files.js';

/** All that a stage is shown and may write. */
export interface StageContext {
  run: Run;
  stage: Stage;
  contract: Contract;
  /** The repository as the run sees it. The stage may read only its pieces, and what its tools allow. */
  files: Files;
  /** The base branch, from which all powers come. */
  base: Files;
  /** By layer, which puts the stable parts first for the prompt cache. */
  pieces: Piece[];
  targets: Target[];
  /** The folders beside the workspace whose contracts and settings the stage may not write. */
  occupied: string[];
  settings: Settings;
  findings: Finding[];
  /** The findings, as the pull request words them. */
  warnings: string[];
}

/** Reads in two rounds, the frame and then all inputs, and in one more for each `CONTEXT.md` that leads on. */
export async function buildContext(reader: Reader, brief: Piece | undefined): Promise<StageContext> {
  const { files, base, run, stage } = reader;
  const refused: Finding[] = [];
  const refuse = (error: unknown): void => {
    if (!reader.preview || !(error instanceof Refusal)) throw error;
    refused.push(error.finding);
  };
  const [frame, occupied] = await Promise.all([frameOf(reader, refuse), occupiedFolders(reader)]);
  const { contract, settings } = frame;
  const { targets, refusals } = await placeOutputs(contract.outputs, files, run, stage, occupied);
  refusals.forEach(refuse);
  const inputs = await inputsOf(contract, frame.pieces, brief, reader);
  const pieces = [...frame.pieces, ...inputs.pieces].sort((a, b) => a.layer - b.layer);
  const findings = [...refused, ...frame.findings, ...inputs.findings];
  const warnings = [
    ...new Set(findings.map(({ message, cure }) => `${message} ${cure}`)),
    ...(await unfilledPlaceholders(pieces, reader)),
  ];
  return { run, stage, contract, files, base, pieces, targets, occupied, settings, findings, warnings };
}

async function inputsOf(contract: Contract, frame: Piece[], brief: Piece | undefined, reader: Reader): Promise<Loaded> {
  const asked = await askedFor(contract, reader);
  const briefed = getsBrief(contract, asked, reader);
  const [routed, added, mentioned, sources] = await Promise.all([
    routedFrom(asked.wanted, contract, reader),
    addedInReview(asked, reader),
    mentionedIn(contract, reader),
    briefed ? sourcesOf(brief, reader) : joined([]),
  ]);
  const given = briefed && brief ? [brief] : [];
  const named = await withoutExcluded(
    asked.wanted,
    [...routed.wanted, ...added, ...mentioned.wanted],
    contract,
    reader,
  );
  // A brief may ask for more of a file than the contract does. It cannot cut a reference or make it mere material.
  const whole = new Set(named.flatMap(({ path, from, onDemand }) => (from !== undefined && !onDemand ? path : [])));
  const wanted = [...named, ...sources.wanted.filter(({ path }) => !whole.has(path))].filter(
    ({ path }) => !frame.some((piece) => piece.path === path),
  );
  const room = [...frame, ...given].reduce((left, piece) => left - tokensOf(piece), MOST_TOKENS);
  const loaded = await loadWanted(wanted, room, reader);
  const awaited = mentioned.pieces.filter(
    ({ path }) => !asked.pieces.some((piece) => isWithin(path, piece.path) || isWithin(piece.path, path)),
  );
  const absent = onceEach([...asked.pieces, ...awaited]);
  const inOrder = [...loaded.pieces, ...absent].sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0);
  return { pieces: [...inOrder, ...given], findings: joined([asked, routed, sources, loaded]).findings };
}

/** Two rows may each name a section of one file that is yet to be written. */
function onceEach(pieces: Piece[]): Piece[] {
  const kept = new Map<string, Piece>();
  for (const piece of pieces) {
    const lists = [kept.get(piece.path)?.sections ?? piece.sections, piece.sections];
    kept.set(piece.path, {
      ...piece,
      sections: lists.some(({ length }) => length === 0) ? [] : [...new Set(lists.flat())],
    });
  }
  return [...kept.values()];
}

/** Only what the questionnaire asks for counts: templates keep placeholders of their own. */
async function unfilledPlaceholders(pieces: Piece[], { files, run }: Reader): Promise<string[]> {
  const holders = pieces.filter(({ layer, text }) => layer < 4 && text?.includes('{{'));
  if (holders.length === 0) return [];
  const questionnaire = await readText(files, joinPath(run.workspace.path, QUESTIONNAIRE));
  const unfilled = holders
    .filter(({ text = '' }) =>
      marksOf(text).some(({ kind, name }) => kind === 'placeholder' && questionnaire?.includes(`{{${name}}}`)),
    )
    .map(({ path }) => relativePath(run.workspace.path, path));
  if (unfilled.length === 0) return [];
  return [
    `This workspace is not set up: placeholders are unfilled in ${codeList([...new Set(unfilled)])}. ` +
      'To fill them, open an issue with the label `icm:setup`, or run `icm-runner setup`.',
  ];
}
