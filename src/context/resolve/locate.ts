// Finds the files that a path in a contract means. Authors start paths from many folders, so several are tried.
import { posix } from 'node:path';
import type { Entry, Files } from '../../files/files.js';
import { folded, isWithin, joinPath, leavesRepository, parentOf } from '../../files/paths.js';
import { outputFolder, type Stage } from '../../workspace/discovery/discovery.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { producerOf, type Run } from '../../workspace/run-folders.js';
import { withChoices } from '../choices/choice-variables.js';
import { earlierStages, linkAt, type ContextRequest } from '../context-request.js';
import { basesFor } from './base-folders.js';
import { asGlob, findFiles, fitting, withSlug, type FileMatch } from './path-patterns.js';

export interface WrittenPath {
  path: string;
  readings?: string[];
}

export interface LocatedPath {
  /** Where the path led or, with no matches, where it was most likely meant to lead. */
  place: string;
  matches: FileMatch[];
  /** In a preview, the declared output that the path will lead to. */
  awaited?: { path: string; stage: Stage };
}

/** Every place that a path may mean, in order. `near` are folders that the text speaks of. */
export function placesOf(written: WrittenPath, request: ContextRequest, near: string[] = []): string[] {
  const { run, stage } = request;
  const path = withChoices(written.path, run.choices);
  const usual = [...(written.readings ?? []), path].flatMap((one) =>
    basesFor(one, stage, run.workspace).map((base) => joinPath(base, withChoices(one, run.choices))),
  );
  // `outline.md` and `output/outline.md` may be any earlier stage's, the nearest first.
  const earlier = earlierStages(request).reverse().map(outputFolder);
  const ours = [...request.modelWrote].map(parentOf).reverse();
  const others = /^\.{0,2}\//.test(path)
    ? []
    : [...near, joinPath(stage.path, 'references'), ...earlier, ...new Set(ours)];
  const unusual = others.map((base) =>
    joinPath(base, posix.basename(base) === OUTPUT ? path.replace(/^output\/(?=.)/, '') : path),
  );
  // A path that names a stage means that stage, even with one `../` too many.
  const [, id = '', rest = ''] = /^(?:\.\.\/|stages\/)+([^/]+)\/(.+)/.exec(path) ?? [];
  const miscounted = run.workspace.stages.filter((other) => other.id === id).map((other) => joinPath(other.path, rest));
  // This run's `output/a.md` comes before an old file in the workspace's or the repository's own `output/`.
  const isOurs = (place: string): boolean => path.startsWith(`${OUTPUT}/`) && producerOf(run, place) !== undefined;
  const all = [...usual, ...unusual, ...miscounted];
  return [...new Set([...all.filter(isOurs), ...all])]
    .filter((place) => !leavesRepository(place))
    .map((place) => respelled(place, request));
}

/** Mends the letter case of a stage's `output/` in a path. No listing can do that before the folder exists. */
function respelled(place: string, { run }: ContextRequest): string {
  const lower = folded(place);
  if (!lower.includes(`/${OUTPUT}`) || producerOf(run, place)) return place;
  const folder = run.workspace.stages.map(outputFolder).find((output) => isWithin(folded(output), lower));
  return folder ? joinPath(folder, ...place.split('/').slice(folder.split('/').length)) : place;
}

/** Undefined for a path that leaves the repository. */
export async function locate(
  written: WrittenPath,
  request: ContextRequest,
  near: string[] = [],
): Promise<LocatedPath | undefined> {
  const { files, run, stage } = request;
  const plain = placesOf({ path: written.path }, request);
  if (plain[0] === undefined) return undefined;
  let handoff: string | undefined;
  for (const place of placesOf(written, request, near)) {
    const matches = await matchesAt(place, files, request);
    if (matches.length > 0) return { place, matches };
    if (linkAt(place, request)) return { place, matches };
    const producer = producerOf(run, place);
    // Another stage's output that is missing must not fall through to a file of the same name elsewhere.
    if (producer && producer.id !== stage.id && isNamedIn(written.path, `${producer.id}/${OUTPUT}`))
      return { place, matches };
    if (producer && folded(written.path).startsWith(`${OUTPUT}/`)) handoff ??= place;
  }
  // A bare name may lie in one of the workspace's own folders, such as `_config/`.
  const nearby = /[/*]/.test(written.path)
    ? []
    : await findFiles(files, joinPath(run.workspace.path, '*', withChoices(written.path, run.choices)));
  const [only] = nearby;
  if (only && nearby.length === 1) return { place: only.path, matches: nearby };
  return { place: handoff ?? (await likeliest(written.path, plain, files)) ?? plain[0], matches: [] };
}

/**
 * The likeliest place for a missing file: the first whose folder exists, or else the first in which the path's top
 * folder exists.
 */
async function likeliest(path: string, places: string[], files: Files): Promise<string | undefined> {
  if (!path.includes('/') || /^\.(?!\.\/)|^(?:\.\.\/)+[^/]*\/?$/.test(path)) return undefined;
  const depth = path.replace(/^\/|\/$/g, '').split('/').length;
  for (const up of path.startsWith('../') ? [1] : [1, depth - 1]) {
    const folders = await Promise.all(places.map((place) => files.list(joinPath(place, '../'.repeat(up)))));
    const place = places.find((_, at) => folders[at]?.length);
    if (place !== undefined) return place;
  }
  return undefined;
}

function isNamedIn(path: string, folder: string): boolean {
  return folded(`/${path}/`).includes(folded(`/${folder}/`));
}

export async function matchesAt(place: string, files: Files, request: ContextRequest): Promise<FileMatch[]> {
  const { run } = request;
  const linked = linkAt(place, request)?.files?.run;
  // In a run's own folders a variable matches whatever was written. Other folders hold other runs' files too, so the
  // slug is filled in.
  const glob = asGlob(linked || producerOf(run, place) ? place : withSlug(place, run.slug));
  // Authors often leave the slug out when they name what another stage wrote.
  const slugged = producerOf(linked ?? run, parentOf(place))
    ? [joinPath(parentOf(place), `${(linked ?? run).slug}-${posix.basename(place)}`)]
    : [];
  const spellings = [place, glob, ...slugged];
  // A file of a stage that worked through a list is that file of every item.
  const outputs = (request.itemized ?? [])
    .map(({ stage }) => outputFolder(stage))
    .filter((one) => isWithin(one, place));
  const ofItems = outputs.flatMap((output) => spellings.map((one) => `${output}/*${one.slice(output.length)}`));
  const listed = await outputAround(place, files, run);
  const mayBeThere = (one: string): boolean =>
    !listed || parentOf(one) !== parentOf(place) || fitting(listed, posix.basename(one)).length > 0;
  for (const spelling of [...new Set([...spellings, ...ofItems])].filter(mayBeThere)) {
    const matches = await findFiles(files, spelling);
    if (matches.length > 0) return matches;
  }
  return [];
}

/**
 * What a stage's `output/` holds, for a place directly in it. A bare name is sought in every earlier stage, and this
 * spares nearly all of them the search from the root. Undefined where only that search can tell.
 */
async function outputAround(place: string, files: Files, run: Run): Promise<Entry[] | undefined> {
  const stage = producerOf(run, place);
  if (!stage || outputFolder(stage) !== parentOf(place)) return undefined;
  const beside = await files.list(stage.path);
  const [output] = fitting(beside, OUTPUT);
  if (!output) return beside.length > 0 ? [] : undefined;
  return output.name === OUTPUT ? files.list(parentOf(place)) : undefined;
}
