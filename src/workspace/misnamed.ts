import { Problem } from '../problem.js';
import {
  chooseWorkspace,
  CONTRACT,
  contractOf,
  findWorkspaces,
  isNumbered,
  workspacesMeant,
  type Workspace,
} from './discovery.js';
import { isWithin, joinPath, listingOnly, parentOf, type Entry, type Files } from './files.js';
import { finding, type Finding } from './finding.js';

/** `CONTEXTO.md`, `KONTEXT.md` and `CONTEXT.md.txt`. */
const LIKE_CONTRACT = /^[ck]onte[xks]+t[aeo]?(?:\.|$)/i;

/** The file of a numbered folder that was most likely meant as its contract. */
function likelyContract(entries: Entry[]): Entry | undefined {
  const files = entries.filter(({ kind }) => kind !== 'folder');
  const [only, ...others] = files.filter(({ name }) => /\.md$/i.test(name));
  return files.find(({ name }) => LIKE_CONTRACT.test(name)) ?? (others.length === 0 ? only : undefined);
}

/** `chooseWorkspace`, whose refusal also names a contract that was passed over. */
export async function askedWorkspace(files: Files, workspaces: Workspace[], name: string): Promise<Workspace> {
  try {
    return chooseWorkspace(workspaces, name);
  } catch (error) {
    if (!(error instanceof Problem) || workspacesMeant(workspaces, name).length > 0) throw error;
    const meant = await findWorkspaces(files, '', likelyContract);
    throw explained(error, workspaces.length > 0 ? workspacesMeant(meant, name) : meant);
  }
}

/** `problem` says that the folder has no workspace. The result also names a contract there that was passed over. */
export async function withMisnamed(problem: Problem, files: Files, folder: string): Promise<Problem> {
  const nearby = listingOnly(files, (place) => isWithin(place, folder) || isWithin(folder, place));
  return explained(problem, await findWorkspaces(nearby, '', likelyContract));
}

function explained(problem: Problem, meant: Workspace[]): Problem {
  const stages = meant.flatMap((workspace) => workspace.stages);
  const stage = stages.find(({ contract = '' }) => LIKE_CONTRACT.test(contract)) ?? stages[0];
  if (!stage) return problem;
  return new Problem(
    `${problem.message} \`${contractOf(stage)}\` does not count, because a stage's contract has to be named \`${CONTRACT}\`.`,
    `${problem.cure} Or, if that file is a contract, rename it to \`${CONTRACT}\`, and do the same in the other stages.`,
  );
}

/** Folders that are numbered like the workspace's stages and have no contract, so that no run goes through them. */
export async function stagesWithoutContract(files: Files, { stages }: Workspace): Promise<Finding[]> {
  const [first] = stages;
  if (!first) return [];
  const parent = parentOf(first.path);
  const bare = (await files.list(parent)).filter(
    ({ kind, name }) => kind === 'folder' && isNumbered(name) && !stages.some(({ id }) => id === name),
  );
  return Promise.all(
    bare.map(async ({ name }) => {
      const folder = joinPath(parent, name);
      const meant = likelyContract(await files.list(folder));
      const cure = meant ? `If \`${meant.name}\` is its contract, rename that file. If not, add one` : 'Add one';
      return finding(
        'stage-without-contract',
        { file: folder, line: 1 },
        `The run skips \`${name}\`, which has no \`${CONTRACT}\`.`,
        `${cure}, or rename the folder so that it does not start with a number.`,
      );
    }),
  );
}
