import { posix } from 'node:path';
import { folded, isWithin, joinPath, leavesRepository, parentOf, relativePath } from '../files/paths.js';
import { contractOf, isContract, outputFolder, type Stage } from '../workspace/discovery/discovery.js';
import { CONTRACT, isNumbered, OUTPUT } from '../workspace/discovery/numbered-folders.js';
import { isRunnersName, producerOf, RECORD, type Run } from '../workspace/run-folders.js';
import type { Limits, Power } from './limits.js';
import { holdsSecrets, inOtherRun, whyHidden } from './reading.js';

type PathLimits = Pick<Limits, 'run' | 'access' | 'occupied'>;

/** What GitHub, other CI services and git's hooks run or obey. */
const WORKFLOWS = [
  ...['.github', 'action.yml', 'action.yaml', 'codeowners', '.gitmodules', '.husky', '.githooks'],
  ...['.gitlab-ci.yml', '.circleci', '.forgejo', '.gitea', 'jenkinsfile', 'azure-pipelines.yml'],
];
const SETTINGS = ['.claude', '.mcp.json', 'workspace.yaml', '.worktreeinclude'];
const INSTRUCTIONS = ['claude.md', 'claude.local.md', 'agents.md'];
const GUARDED = 'a stage may not write workflows, contracts or settings, except those of a new workspace';
export const OTHER_RUN = "it is in another run's folder";

/** Why no stage may write this path, whatever its contract declares, as far as the path alone tells. */
export function whyForbidden(path: string, limits: PathLimits): string | undefined {
  const { run } = limits;
  if (leavesRepository(path)) return 'that is outside the repository';
  const lower = folded(path);
  const holds = (names: string[]): boolean => lower.split('/').some((name) => names.includes(name));
  if (holds(['.git', RECORD]) || (holds([OUTPUT]) && lower.split('/').some(isRunnersName)))
    return 'that name belongs to git or to the runner';
  // In a run's folder, workflows, contracts and settings are inert, and a workspace that builds workspaces writes them.
  if (producerOf(run, path)) return undefined;
  const governs = limits.access === 'contract' ? holds([folded(CONTRACT), ...INSTRUCTIONS]) : false;
  if (holds(WORKFLOWS)) return GUARDED;
  if ((holds(SETTINGS) || governs || governsRun(lower, run)) && !inNewWorkspace(lower, limits)) return GUARDED;
  const inOutput = run.workspace.stages.some((stage) => isWithin(folded(outputFolder(stage)), lower));
  return inOutput ? "that is not in this run's folder" : undefined;
}

/** Whether a file is a contract of the run's workspace, would make a new stage, or holds instructions above a stage. */
function governsRun(path: string, { workspace: { path: home, stages } }: Run): boolean {
  const [folder, name] = [parentOf(path), posix.basename(path)];
  const all = foldedStages(stages);
  const isNewStage = all.every((stage) => stage.path !== folder) && name.endsWith('.md');
  return (
    path === folded(joinPath(home, CONTRACT)) ||
    (isNumbered(posix.basename(folder)) && isContract(path)) ||
    all.some(
      (stage) =>
        path === stage.file ||
        (INSTRUCTIONS.includes(name) && isWithin(folder, stage.path)) ||
        (isNewStage && name === stage.contract && parentOf(folder) === parentOf(stage.path)),
    )
  );
}

const foldings = new WeakMap<Stage[], { path: string; file: string; contract: string | undefined }[]>();

/** Kept, since a look ahead asks about each earlier stage's outputs for each stage. */
function foldedStages(stages: Stage[]): NonNullable<ReturnType<typeof foldings.get>> {
  const all =
    foldings.get(stages) ??
    stages.map((stage) => ({
      path: folded(stage.path),
      file: folded(contractOf(stage)),
      contract: stage.contract && folded(stage.contract),
    }));
  foldings.set(stages, all);
  return all;
}

/** The folders in which a stage may make a new workspace: `workspaces/`, and the folder above the run's workspace. */
export function homesOf({ workspace: { path } }: Run): string[] {
  return [...new Set(['workspaces', ...(path === '' ? [] : [parentOf(path)])])];
}

function inNewWorkspace(path: string, { run, occupied }: PathLimits): boolean {
  const home = homesOf(run)
    .map(folded)
    .filter((folder) => isWithin(folder, path))
    .sort((a, b) => b.length - a.length)[0];
  const [name = '', ...inside] = home === undefined ? [] : relativePath(home, path).split('/');
  const folder = joinPath(home ?? '', name);
  const isApart = !run.workspace.stages.some((stage) => isWithin(folder, folded(stage.path)));
  return inside.length > 0 && !name.startsWith('.') && isApart && !occupied.includes(folder);
}

/** Why this stage may not change a file, even if its contract declares it. */
export function whyRefused(path: string, limits: Limits): string | undefined {
  const { run, read, write, scripts, readOnly, isReserved } = limits;
  // A denial of reading also forbids writing, since an edit or an append would show the file to the model.
  if (write.denies(path) || (read.denies(path) && !producerOf(run, path))) return "the workspace's permissions deny it";
  if (scripts.includes(path)) return "the stage's commands run it";
  if (isReserved(path)) return 'the contract leaves it to a person';
  return [...readOnly].find(([folder]) => isWithin(folder, path))?.[1];
}

/** Why this stage may not change a file that its contract does not declare. */
function whyOutOfReach(path: string, limits: Limits): string | undefined {
  const { run, stage, access, performed, read, write } = limits;
  const producer = producerOf(run, path);
  if (!write.allows(path) || (producer && access === 'contract')) return 'it is not an output of this stage';
  if (!producer && inOtherRun(path)) return OTHER_RUN;
  if (producer?.path === stage.path) return undefined;
  if (producer && !performed.includes(producer)) return `this run has not performed \`${producer.id}\``;
  // A folder that is not to be loaded may still get a new file.
  const hidden = producer || holdsSecrets(path) ? whyHidden(path, limits) : undefined;
  return hidden ?? (read.allows(path) ? undefined : "the workspace's permissions deny reading it");
}

/**
 * Why a shared file may not be written. A hidden file that `exists` may be changed only if it `isNamed`: the contract
 * declares the file itself, and not just its folder.
 */
export function whyLeftAlone(path: string, exists: boolean, isNamed: boolean, limits: Limits): string | undefined {
  if (exists) return isNamed ? undefined : whyHidden(path, limits);
  return whyUnportable(path);
}

function whyUnportable(path: string): string | undefined {
  return /[\p{Cc}\\:*?"<>|]/u.test(path) ? 'its name holds a sign that Windows does not allow' : undefined;
}

/** Why the stage may not write a file. A shared file also has to pass `whyLeftAlone` and `whyPowerful`. */
export function whyNotWritten(path: string, limits: Limits): string | undefined {
  // A file that the repository already has may keep a name that Windows does not allow.
  const mayBeThere = limits.access !== 'contract' && !producerOf(limits.run, path);
  return (
    (mayBeThere ? undefined : whyUnportable(path)) ??
    whyRefused(path, limits) ??
    whyForbidden(path, limits) ??
    (limits.isOutput(path) ? undefined : whyOutOfReach(path, limits))
  );
}

/** The role of the power that a path is or lies in. No stage may write a power, whatever its name. */
export function whyPowerful(path: string, powers: Power[]): string | undefined {
  return powers.find((power) => isWithin(folded(power.path), folded(path)))?.role;
}
