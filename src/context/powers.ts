import { CONTRACT, isContract, OUTPUT, outputFolder } from '../workspace/discovery.js';
import { isWithin, joinPath, leavesRepository, parentOf, relativePath } from '../workspace/files.js';
import { findFiles } from './patterns.js';
import type { Reader } from './reader.js';
import { isRunnersName, producerOf, RECORD, type Run } from './run-files.js';

const WORKFLOWS = ['.github', 'action.yml', 'action.yaml'];
const POWERS = ['.claude', '.mcp.json', CONTRACT, 'CLAUDE.md', 'AGENTS.md', 'workspace.yaml'];

/** Why no stage may write this path, whatever its contract declares. `occupied` is from `occupiedFolders`. */
export function whyForbidden(path: string, run: Run, occupied: string[]): string | undefined {
  if (leavesRepository(path)) return 'that is outside the repository';
  const parts = path.toLowerCase().split('/');
  const holds = (names: string[]): boolean => names.some((name) => parts.includes(name.toLowerCase()));
  if (holds(['.git', RECORD]) || (holds([OUTPUT]) && parts.some(isRunnersName)))
    return 'that name belongs to git or to the runner';
  // Inside a run's folder such files are inert, and a workspace that builds workspaces has to write them.
  if (producerOf(run, path)) return undefined;
  if (holds(WORKFLOWS) || (holds(POWERS) && !inNewWorkspace(path.toLowerCase(), run, occupied)))
    return 'a stage may not write workflows, contracts or settings, except those of a new workspace';
  const inOutput = run.workspace.stages.some((stage) =>
    isWithin(outputFolder(stage).toLowerCase(), path.toLowerCase()),
  );
  return inOutput ? "that is not in this run's folder" : undefined;
}

/** A workspace that builds workspaces writes them in `workspaces/`, or beside itself. */
function homesOf({ workspace: { path } }: Run): string[] {
  return [...new Set(['workspaces', ...(path === '' ? [] : [parentOf(path)])])];
}

/** The folders in which a workspace would not be new: those on the base branch that this run did not make. */
export async function occupiedFolders({ base, run, modelWrote }: Reader): Promise<string[]> {
  const listed = homesOf(run).map(async (home) => (await base.list(home)).map(({ name }) => joinPath(home, name)));
  const others = (await Promise.all(listed)).flat().map(async (folder) => {
    const written = [...modelWrote].filter((path) => isWithin(folder, path) && !producerOf(run, path));
    // An earlier stage could write a contract there only if the folder was new then.
    const isOurs =
      written.some(isContract) ||
      (written.length > 0 && (await findFiles(base, folder)).every(({ path }) => modelWrote.has(path)));
    return isOurs ? [] : folder.toLowerCase();
  });
  return (await Promise.all(others)).flat();
}

function inNewWorkspace(path: string, run: Run, occupied: string[]): boolean {
  const home = homesOf(run)
    .map((folder) => folder.toLowerCase())
    .filter((folder) => isWithin(folder, path))
    .sort((a, b) => b.length - a.length)[0];
  const [name = '', ...inside] = home === undefined ? [] : relativePath(home, path).split('/');
  const folder = joinPath(home ?? '', name);
  const isApart = !run.workspace.stages.some((stage) => isWithin(folder, stage.path.toLowerCase()));
  return inside.length > 0 && !name.startsWith('.') && isApart && !occupied.includes(folder);
}
