// Works out all that a stage is shown and may write. `resolve/` finds the files that a contract means, `load/` fetches
// and cuts them, and `formats/` makes them readable.
import { sumBy } from 'es-toolkit/math';
import { readText } from '../files/files.js';
import { isWithin, joinPath, relativePath } from '../files/paths.js';
import type { Access, WideAccess } from '../policy/access.js';
import { holdsSecrets } from '../policy/reading.js';
import { remembering } from '../remember.js';
import { codeList } from '../wording.js';
import type { Contract } from '../workspace/contract/contract.js';
import { asOutput } from '../workspace/contract/declared-outputs.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { Refusal, type Finding } from '../workspace/finding.js';
import { marksOf } from '../workspace/questionnaire/placeholders.js';
import { NOT_SET_UP, QUESTIONNAIRE } from '../workspace/questionnaire/questionnaire.js';
import { runFiles, type Run } from '../workspace/run-folders.js';
import type { Settings } from '../workspace/settings.js';
import { choiceLines, hasChoices } from './choices/choice-variables.js';
import { chosenSettings } from './choices/chosen-settings.js';
import { passingThroughLinks, performedStages, type ContextRequest } from './context-request.js';
import { grantedAccess } from './granted-access.js';
import type { ItemList } from './items/item-list.js';
import { frameOf } from './load/frame.js';
import { loadWanted, MOST_TOKENS, withLargeFoldersNamed } from './load/load-inputs.js';
import { occupiedFolders } from './occupied-folders.js';
import { placeOutputs, type Target } from './output-targets.js';
import { tokensOf, type Piece } from './piece.js';
import { briefSources, getsBrief } from './resolve/brief-sources.js';
import { exclusionsOf, withoutExcluded, type ExcludedFiles } from './resolve/excluded-files.js';
import { addedByPeople } from './resolve/implied-inputs.js';
import { asLinked, unsentRunFiles, withLinks } from './resolve/linked-outputs.js';
import { mentionedIn } from './resolve/mentioned-files.js';
import { resolveInputs } from './resolve/resolve-rows.js';
import { routedFrom } from './resolve/routing-files.js';
import { withStanding } from './resolve/standing-files.js';
import { joinResolved, type LoadedPieces } from './resolved-inputs.js';
import { withReplacements } from './resolve/replaced-inputs.js';

/** All that a stage is shown and may write. Of `files` it may read only its pieces, and what its tools allow. */
export interface StageContext extends Pick<
  ContextRequest,
  'run' | 'stage' | 'files' | 'base' | 'stored' | 'grant' | 'outOfView'
> {
  contract: Contract;
  /**
   * The shared files that this run's merged stages changed, as they were before. Null for a file that the run added.
   */
  beforeRun?: () => Promise<Map<string, Uint8Array | null>>;
  /** The shared files that people changed on the stage's branch. */
  editedOnBranch?: () => Promise<string[]>;
  /** What reviewers changed in the earlier stages' outputs that this stage is sent. */
  editedEarlier?: () => Promise<{ path: string; before: string; after: string | undefined }[]>;
  /** Whether the owner has a file at this path that git ignores, and that a merge would overwrite without a word. */
  isUnversioned?: (path: string) => Promise<boolean>;
  /** Why the host could propose no change in the other repository that lies in this folder. */
  whyUnchangeable?: (mount: string) => Promise<string | undefined>;
  access: Access;
  /** A higher level that the stage is meant to have, and that nobody has granted. */
  lacking?: WideAccess;
  /** Sorted by layer, which puts the stable parts first for the prompt cache. */
  pieces: Piece[];
  /** The bytes of PDFs and pictures that the provider takes beyond the pieces. A larger PDF is opened as its text. */
  mediaRoom?: number;
  targets: Target[];
  /** The folders beside the workspace whose contracts and settings the stage may not write. */
  occupied: string[];
  /** The files that the contract leaves to a person. */
  reserved: Target[];
  excluded: ExcludedFiles[];
  /** The earlier stages that the run did not skip. */
  performed: Stage[];
  /** No stage is about to run: the context is built only to be shown or linted. */
  preview: boolean;
  settings: Settings;
  /** For a stage with `for-each`. `pieces` are then what all of its items share. */
  list?: ItemList;
  findings: Finding[];
  /** The findings, as a proposal words them. */
  warnings: string[];
}

/**
 * Files are read in rounds: the frame (layers 0 to 2), then all inputs at once, then one round for each level of
 * routing files among the inputs.
 */
export async function buildContext(
  given: Omit<ContextRequest, 'files'>,
  brief: Piece | undefined,
): Promise<StageContext> {
  const { grant, run, stage } = given;
  const chosen = hasChoices(run.choices)
    ? await (await import('./choices/out-of-view.js')).chosenView(given, run.choices)
    : undefined;
  const { base, stored, outOfView } = chosen ?? given;
  const seen = runFiles(stored, run);
  // A path may be sought in every earlier stage, each time from the root.
  const files = { ...seen, list: remembering((folder: string) => seen.list(folder)) };
  const request = { ...given, ...chosen, files };
  const refused: Finding[] = [];
  const refuse = (error: unknown): void => {
    if (!request.preview || !(error instanceof Refusal)) throw error;
    refused.push(error.finding);
  };
  const [frame, occupied] = await Promise.all([frameOf(request, refuse), occupiedFolders(request)]);
  const { contract } = frame;
  const listed = stage.listed && (await import('./resolve/listed-inputs.js'));
  const written = listed?.withFoldersInTools(frame.settings, request) ?? frame.settings;
  const settings = hasChoices(run.choices) ? chosenSettings(written, run.choices) : written;
  const granted = await grantedAccess(settings, request);
  const { access, lacking } = granted;
  const { targets, refusals } = await placeOutputs(contract.outputs, files, run, stage, occupied, access);
  refusals.forEach(refuse);
  const reserved = (await placeOutputs(contract.reserved.map(asOutput), files, run, stage)).targets;
  const linked = await withLinks(contract, request, refuse);
  const { excluded, replaced, list, ...inputs } = await inputsOf(
    { contract, pieces: frame.pieces, targets, access, settings },
    brief,
    linked.request,
  );
  const framing = frame.pieces.map((piece) => listed?.withArguments(piece, inputs.pieces, settings, request) ?? piece);
  const pieces = [...framing.map((piece) => withChoicesNoted(piece, run)), ...inputs.pieces].sort(
    (a, b) => a.layer - b.layer,
  );
  const findings = [...refused, ...frame.findings, ...granted.findings, ...linked.findings, ...inputs.findings];
  const warnings = [
    ...new Set(findings.map(({ message, cure }) => `${message} ${cure}`)),
    ...replaced,
    ...(await unfilledPlaceholders(pieces, request)),
  ];
  const performed = performedStages(request);
  return {
    ...{ run, stage, contract, files, base, stored, pieces, targets, settings, findings, warnings },
    ...{
      grant,
      access,
      lacking,
      outOfView,
      list,
      occupied,
      reserved,
      excluded,
      performed,
      preview: request.preview ?? false,
    },
  };
}

/** The contract goes to the model as it is written, so the values of its variables stand beside it, and in the receipt. */
function withChoicesNoted(piece: Piece, { choices }: Run): Piece {
  return piece.layer === 2 && hasChoices(choices)
    ? { ...piece, note: `this run is for ${choiceLines(choices).join(', ')}` }
    : piece;
}

async function inputsOf(
  {
    contract,
    pieces: frame,
    targets,
    access,
    settings,
  }: Pick<StageContext, 'contract' | 'pieces' | 'targets' | 'access' | 'settings'>,
  brief: Piece | undefined,
  request: ContextRequest,
): Promise<LoadedPieces & Pick<StageContext, 'excluded' | 'list'> & { replaced: string[] }> {
  const searches = access !== 'contract';
  const rows = await resolveInputs(contract, request);
  const asked = searches ? await withStanding(rows, targets, request) : rows;
  const unasked = request.stage.listed
    ? await (await import('./resolve/listed-inputs.js')).listedInputs(asked, request)
    : undefined;
  const hasBrief = unasked !== undefined || getsBrief(contract, rows, request);
  const [routed, added, mentioned, sources] = await Promise.all([
    routedFrom(asked.wanted, contract, request),
    addedByPeople(asked, request),
    mentionedIn(contract, request),
    hasBrief ? briefSources(brief, request, access) : joinResolved([]),
  ]);
  const given = hasBrief && brief ? [brief] : [];
  // A contract that only speaks of a file with secrets, as in "never commit `.env`", does not ask for that file.
  const implied = await passingThroughLinks(
    (path) => !holdsSecrets(path),
    [...routed.wanted, ...added, ...(unasked?.wanted ?? []), ...mentioned.wanted],
    request,
  );
  const excluded = await exclusionsOf([...asked.wanted, ...implied], contract, request);
  const named = withoutExcluded(asked.wanted, implied, excluded);
  // A brief may ask for more of a file than the contract does. A brief cannot cut a reference, or turn it into a
  // working file.
  const whole = new Set(named.flatMap(({ path, from, onDemand }) => (from !== undefined && !onDemand ? path : [])));
  const brought = withoutExcluded([], sources.wanted, excluded).filter(({ path }) => !whole.has(path));
  const all = [...named, ...brought]
    .filter(({ path }) => !frame.some((piece) => piece.path === path))
    .map((one) => asLinked(one, request));
  const listed = settings['for-each']
    ? await (await import('./items/item-list.js')).withList(all, { contract, targets, settings }, request)
    : undefined;
  const gathered = request.itemized?.length
    ? await (await import('./items/gathered-items.js')).gatherItems(listed?.wanted ?? all, request)
    : undefined;
  const shared = (gathered ?? listed)?.wanted ?? all;
  const { wanted, folders } = searches ? withLargeFoldersNamed(shared) : { wanted: shared, folders: [] };
  const room = MOST_TOKENS - sumBy([...frame, ...given], tokensOf);
  const loaded = await loadWanted(wanted, room, request);
  const awaited = mentioned.pieces.filter(
    ({ path }) => !asked.pieces.some((piece) => isWithin(path, piece.path) || isWithin(piece.path, path)),
  );
  const { replaced, ...absent } = await withReplacements(asked, added, loaded, request);
  const unsent = [
    ...folders,
    ...(unasked?.pieces ?? []),
    ...(gathered?.pieces ?? []),
    ...onceEach([...absent.pieces, ...awaited]),
  ];
  const inOrder = [...loaded.pieces, ...unsent].sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0);
  // A stage that can search finds an input that is only described.
  const findings = joinResolved([absent, routed, sources, loaded, listed ?? {}]).findings.filter(
    ({ rule }) => !searches || rule !== 'input-without-path',
  );
  return {
    pieces: [...inOrder, ...given],
    findings: [...findings, ...(hasBrief ? await unsentRunFiles(inOrder, request) : [])],
    excluded,
    list: listed?.list,
    replaced: [...replaced, ...(listed?.warnings ?? []), ...(gathered?.warnings ?? [])],
  };
}

/** One piece for each path, since two rows may each name a section of a file that is yet to be written. */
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

/**
 * The warning for a workspace that is not set up. Only the questionnaire's placeholders count: templates keep
 * placeholders of their own.
 */
async function unfilledPlaceholders(pieces: Piece[], { files, run }: ContextRequest): Promise<string[]> {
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
    `${NOT_SET_UP}: the answers to its first questions are missing from ${codeList([...new Set(unfilled)])}. ` +
      'To give them, open an issue with the label `icm:setup` (in a terminal, `icm-runner setup`).',
  ];
}
