// The inputs that a stage gets although no row gives their paths.
import { flatMapAsync } from 'es-toolkit/array';
import { joinPath } from '../../files/paths.js';
import type { Contract } from '../../workspace/contract/contract.js';
import type { Input } from '../../workspace/contract/declared-inputs.js';
import { outputFolder, stageNamed } from '../../workspace/discovery/discovery.js';
import { producerOf } from '../../workspace/run-folders.js';
import { earlierStages, performedStages, type ContextRequest } from '../context-request.js';
import type { ResolvedInputs, WantedFile } from '../resolved-inputs.js';
import { placesOf } from './locate.js';
import { findFiles } from './path-patterns.js';

function withFolders(input: Input, folders: string[]): Input {
  const paths = folders.map((folder) => `/${folder}/`);
  return { ...input, paths, named: paths.map((path) => ({ path, readings: [], scope: '', role: 'entry', lead: '' })) };
}

/**
 * Gives paths to a row that names only stages: "the outline from Stage 01" is that stage's `output/`, and "all of
 * stages 2-4" is three such folders.
 */
export function withHandoff(input: Input, request: ContextRequest): Input {
  const { fromStage } = input;
  if (fromStage === undefined) return input;
  const { workspace } = request.run;
  const earlier = earlierStages(request);
  const numbered = fromStage.split(/,? (?:and|&) |, /).flatMap((range) => {
    const named = range.match(/\d+[a-z]?/gi)?.flatMap((name) => stageNamed(workspace, name) ?? []) ?? [];
    const ends = named.map((stage) => workspace.stages.indexOf(stage));
    return earlier.filter((_, at) => Math.min(...ends) <= at && at <= Math.max(...ends));
  });
  const stages = fromStage === 'all' ? earlier : fromStage === 'previous' ? earlier.slice(-1) : numbered;
  return withFolders(input, stages.map(outputFolder));
}

/** For a contract that names no inputs: the stage's own references, and the output of the stage before it. */
export async function defaultInputs({ excluded }: Contract, request: ContextRequest): Promise<Input[]> {
  const references = joinPath(request.stage.path, 'references');
  const previous = performedStages(request).at(-1) ?? earlierStages(request).at(-1);
  const folders = [
    ...((await findFiles(request.files, references)).length > 0 ? [references] : []),
    ...(previous ? [outputFolder(previous)] : []),
  ];
  const text = 'the contract names no inputs';
  const barred = excluded.flatMap((path) => placesOf({ path }, request));
  return folders
    .filter((folder) => !barred.includes(folder))
    .map((folder) => withFolders({ text, line: 1, paths: [], named: [], optional: true, fromUser: false }, [folder]));
}

/**
 * A file that a person added to an `output/`, or renamed in it, goes to each stage that reads from that folder, whether
 * a row names the file or not.
 */
export async function addedByPeople(
  { wanted, pieces }: ResolvedInputs,
  request: ContextRequest,
): Promise<WantedFile[]> {
  const named = [...wanted.filter(({ files }) => !files), ...pieces].map(({ path }) => path);
  const folders = earlierStages(request)
    .filter((stage) => named.some((path) => producerOf(request.run, path) === stage))
    .map(outputFolder);
  const matches = await flatMapAsync(folders, (folder) => findFiles(request.files, folder));
  const note = 'added or renamed in review';
  return matches
    .filter(({ path }) => !request.modelWrote.has(path) && !named.includes(path))
    .map((match) => ({ ...match, layer: 4, scopes: [], note, why: note }));
}
