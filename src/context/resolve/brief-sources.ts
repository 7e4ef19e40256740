// The brief's own inputs: the files that came with it, and the repository's files that it names.
import { posix } from 'node:path';
import { flatMapAsync } from 'es-toolkit/array';
import { folded, joinPath, leavesRepository } from '../../files/paths.js';
import type { Access } from '../../policy/access.js';
import { holdsSecrets } from '../../policy/reading.js';
import type { Contract } from '../../workspace/contract/contract.js';
import { pathsInPlainText, type FoundPath } from '../../workspace/contract/path-finder.js';
import { outputFolder } from '../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { finding } from '../../workspace/finding.js';
import { BRIEF, isRunnersName, producerOf, SOURCES } from '../../workspace/run-folders.js';
import { isSkippedIn, passingThroughLinks, performedStages, type ContextRequest } from '../context-request.js';
import { isDocumentName } from '../formats/formats.js';
import type { Piece } from '../piece.js';
import { joinResolved, type ResolvedInputs } from '../resolved-inputs.js';
import { findFiles, type FileMatch } from './path-patterns.js';

const MOST_PATHS = 200;
const MOST_IN_FOLDER = 300;
/** A folder with more files, such as `src/`, is more often spoken of than meant to be read through. */
const MOST_SENT = 25;
const FEWER = 'Name the files that matter.';

/**
 * The brief goes to the first stage that is performed, to a stage with a User row, and to a stage that reads from a
 * skipped stage.
 */
export function getsBrief(
  { inputs = [] }: Contract,
  { pieces, wanted }: ResolvedInputs,
  request: ContextRequest,
): boolean {
  return (
    performedStages(request).length === 0 ||
    inputs.some(({ fromUser }) => fromUser) ||
    [...pieces, ...wanted].some(({ path }) => isSkippedIn(producerOf(request.run, path), request))
  );
}

export async function briefSources(
  brief: Piece | undefined,
  request: ContextRequest,
  access: Access,
): Promise<ResolvedInputs> {
  const { stages } = request.run.workspace;
  const folders = new Set([...stages.slice(0, 1).map(outputFolder), ...(brief ? [posix.dirname(brief.path)] : [])]);
  const brought = await flatMapAsync([...folders], (folder) => filesUnder(joinPath(folder, SOURCES), request));
  const warning = (message: string, cure: string): Partial<ResolvedInputs> => ({
    findings: [finding('missing-source', { file: brief?.path ?? BRIEF, line: 1 }, `The brief names ${message}.`, cure)],
  });

  async function sourcesAt({ path, readings, anchor }: FoundPath): Promise<Partial<ResolvedInputs>> {
    const matches = await findReadable([...readings, path], request);
    // The stage can look into a large folder by itself.
    if (matches.length > MOST_SENT && access !== 'contract') return {};
    if (matches.length > MOST_IN_FOLDER)
      return warning(`\`${path}\`, which holds more than ${MOST_IN_FOLDER} files, so none was sent`, FEWER);
    if (matches.length > 0)
      return asSources(matches, 'a source that the brief names', anchor, matches.length > MOST_SENT);
    if (!looksLikeSource(path) || brought.some((match) => posix.basename(match.path) === posix.basename(path)))
      return {};
    return warning(
      `\`${path}\`, and the repository has no such file that this run may read`,
      'If it is a source, add it to the repository and give its path from the root.',
    );
  }

  const named = pathsInPlainText(brief?.text ?? '');
  return joinResolved([
    asSources(brought, 'a source that came with the brief'),
    ...(await Promise.all(named.slice(0, MOST_PATHS).map(sourcesAt))),
    named.length > MOST_PATHS
      ? warning(`${named.length} paths, and only the first ${MOST_PATHS} were looked for`, FEWER)
      : {},
  ]);
}

function asSources(matches: FileMatch[], note: string, scope = '', onDemand = false): Partial<ResolvedInputs> {
  return { wanted: matches.map((match) => ({ ...match, layer: 4, scopes: [scope], note, why: note, onDemand })) };
}

/** A brief may well speak of a file that is yet to be made, or that is on the web. */
function looksLikeSource(path: string): boolean {
  return (/\/.*\.\w+$|\.pdf$/i.test(path) || isDocumentName(path)) && !/^[\w-]+\.\w+\/|(?:^|\/)output\//.test(path);
}

/** The run's files do not list the folder of sources, so the search starts inside that folder. */
async function filesUnder(folder: string, { files }: ContextRequest): Promise<FileMatch[]> {
  const inside = { list: (path: string) => files.list(joinPath(folder, path)), read: files.read.bind(files) };
  return (await findFiles(inside, '')).map(({ path, size }) => ({ path: joinPath(folder, path), size }));
}

async function findReadable(readings: string[], request: ContextRequest): Promise<FileMatch[]> {
  const { files, run } = request;
  const places = readings.flatMap((path) => [joinPath(path), joinPath(run.workspace.path, path)]);
  // The brief's author may have no right to edit contracts, so a brief cannot open secrets, git's files or any run's
  // files.
  const isOpen = (path: string): boolean => {
    const names = folded(path).split('/');
    const inRun = names.some(
      (name, at) => name === OUTPUT && /^(?:\d+|local)(?:-|$)/.test(names[at + 1] ?? '') && at + 2 < names.length,
    );
    const isInternal = names.some((name) => name === '.git' || isRunnersName(name));
    const isShut = inRun || isInternal || holdsSecrets(path) || producerOf(run, path) !== undefined;
    return path !== '' && !leavesRepository(path) && !isShut;
  };
  for (const place of places.filter(isOpen)) {
    const matches = await passingThroughLinks(isOpen, await findFiles(files, place), request);
    if (matches.length > 0) return matches;
  }
  return [];
}
