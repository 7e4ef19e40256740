// Takes the other options' files out of the repository as a run with choices sees it. Inputs, imports, tools and the
// shell's copy all read through that one view.
import { filterAsync } from 'es-toolkit/array';
import { listingOnly, realEntry, type Files } from '../../files/files.js';
import { folded, isWithin, joinPath } from '../../files/paths.js';
import { findWorkspaces, outputFolder, type Workspace } from '../../workspace/discovery/discovery.js';
import { sourcesIn } from '../../workspace/manifest.js';
import { runFolder, type Choices } from '../../workspace/run-folders.js';
import type { ContextRequest, OutOfView } from '../context-request.js';
import { valueOf } from './choice-variables.js';
import { namesOffered, offersOf, type Offers } from './offers.js';
import { ownersOf } from './owners.js';

type ViewRequest = Pick<ContextRequest, 'base' | 'stored' | 'run' | 'skim'>;

/** The issue forms list every option. */
const FORMS = '.github/ISSUE_TEMPLATE/';

export async function chosenView(
  request: ViewRequest,
  choices: Choices,
): Promise<Pick<ContextRequest, 'base' | 'stored'> & { outOfView: OutOfView }> {
  const hides = await othersFiles(request, choices);
  const outOfView = { hides, everything: request.stored };
  return { base: without(request.base, hides), stored: without(request.stored, hides), outOfView };
}

async function othersFiles(request: ViewRequest, choices: Choices): Promise<OutOfView['hides']> {
  const { base, run } = request;
  // Any workspace may keep files for the same customers. A skim sends nothing, and is spared the search.
  const workspaces = [run.workspace, ...(request.skim ? [] : await otherWorkspaces(request))];
  const each = await Promise.all(workspaces.map((workspace) => offersOf(base, workspace)));
  const offers: Offers = {
    files: each.flatMap(({ files }) => files),
    pickers: each.flatMap(({ pickers }) => pickers),
    patterns: each.flatMap(({ patterns }) => patterns),
    forAll: each[0]?.forAll ?? [],
  };
  const serveMany = (_: Workspace, at: number): boolean =>
    at === 0 || namesOffered(each[at] ?? offers).some((name) => valueOf(choices, name) !== undefined);
  const outputs = workspaces.filter(serveMany).flatMap(({ stages }) => stages.map(outputFolder));
  const stages = workspaces.flatMap((workspace) => workspace.stages);
  const owners = Object.entries(choices).map(([name, value]) => ({
    chosen: folded(value),
    ownerOf: ownersOf(name, offers, stages, outputs),
  }));

  const own = run.workspace.stages.map((stage) => runFolder(run, stage));
  return (path) => {
    if (path.startsWith(FORMS)) return true;
    const place = path.replace(/\/$/, '');
    if (own.some((kept) => isWithin(kept, place) || isWithin(place, kept))) return false;
    const verdicts = owners.flatMap(({ chosen, ownerOf }) => {
      const owner = ownerOf(path);
      return owner === undefined ? [] : folded(owner) === chosen;
    });
    // What was left in an `output/` by hand may be anybody's, unless its path says whose.
    return verdicts.length > 0 ? verdicts.includes(false) : outputs.some((folder) => place.startsWith(`${folder}/`));
  };
}

async function otherWorkspaces({ base, run }: ViewRequest): Promise<Workspace[]> {
  const [mounts] = await Promise.all([sourcesIn(base, run.workspace.path), base.preload?.('', 'names')]);
  const ownRepository = listingOnly(base, (folder) => !mounts.some(({ path }) => isWithin(path, folder)));
  return (await findWorkspaces(ownRepository, '')).filter(({ path }) => path !== run.workspace.path);
}

/** The same files, less those that are hidden. No link leads to one either. */
export function without(files: Files, hides: OutOfView['hides']): Files {
  const isShut = async (path: string): Promise<boolean> => {
    const real = await realEntry(files, path);
    const end = real?.entry.kind === 'folder' ? '/' : '';
    return hides(path + end) || (real !== undefined && real.path !== path && hides(real.path + end));
  };
  return {
    preload: files.preload,
    onDisk: files.onDisk,
    read: async (path) => ((await isShut(joinPath(path))) ? undefined : files.read(path)),
    async list(folder) {
      const [entries, real] = await Promise.all([files.list(folder), realEntry(files, folder)]);
      const folders = [...new Set([folder, real?.path ?? folder])];
      return filterAsync(entries, async ({ name, kind }) => {
        const paths = folders.map((one) => (one ? `${one}/${name}` : name));
        if (kind === 'link') return !(await Promise.all(paths.map(isShut))).includes(true);
        return !paths.some((path) => hides(kind === 'folder' ? `${path}/` : path));
      });
    },
  };
}
