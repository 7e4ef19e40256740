import { join } from 'node:path';
import type { Command } from 'commander';
import { diskFiles, rootOf } from '../../local/disk.js';
import { isInCheckout } from '../../local/fate.js';
import { lock } from '../../local/lock.js';
import { requireRepository, type Repository } from '../../local/repository.js';
import { createRun, holdRun, mergedRuns, runAround, type Held } from '../../local/runs.js';
import { branchOf, localRuns, type LocalRun, type LocalTicket } from '../../local/ticket.js';
import { removeRun } from '../../local/worktree.js';
import { codeList, Problem } from '../../problem.js';
import { findWorkspaces } from '../../workspace/discovery.js';
import { UsageProblem } from '../frame.js';
import { isFolder, named, realFolder, workspacesIn } from '../open.js';

const RUN_ID = /^(?:local|\d+)-[^\s/\\]+$/;

export function withChoice(command: Command): Command {
  return command
    .argument('[run]', "a run's id, or its workspace's folder (default: the run that you are in, or the only one)")
    .option('--run <id>', 'which run, where the workspace has several');
}

/** Whether a first argument chooses a run, and is not the first of somebody's words. */
export async function isChoice(word: string): Promise<boolean> {
  if (!isFolder(word)) {
    if (!RUN_ID.test(word)) return false;
    // "3-minute version" is words, but a mistyped `local-...` must not be paid for as a wish.
    return word.startsWith('local-') || (await mergedIn('.')).some(({ id }) => id === word);
  }
  const real = realFolder(word);
  const isWorkspace = (await workspacesIn(word)).some(({ root, workspace }) => join(root, workspace.path) === real);
  return isWorkspace || /^\.|[/\\]/.test(word);
}

/** The run that a command's argument and `--run` mean, with its lock. */
export async function holdChosen(choice: string | undefined, option: string | undefined): Promise<Held> {
  const [folder = '.', name] = choice === undefined || isFolder(choice) ? [choice, option] : ['.', choice];
  const repository = await requireRepository(rootOf(realFolder(folder)));
  const around = runAround(repository);
  if (around && name === undefined) return holdRun(around);

  const paths =
    folder === '.' && name ? undefined : (await workspacesIn(folder)).map(({ workspace }) => workspace.path);
  const all = localRuns(repository);
  const runs = all.filter(
    ({ ticket }) => !paths || paths.includes(ticket.workspace) || (!choice && paths.length === 0),
  );
  const open = runs.filter(({ ticket }) => ticket.open);
  const fitting = name === undefined ? (open.length > 0 ? open : runs) : named(runs, name);
  const [only, ...others] = fitting;
  if (only && others.length === 0) return holdLatest(only, repository, folder);
  const [merged, ...alike] = name !== undefined && !only ? named(await mergedIn(folder), name) : [];
  if (merged && alike.length === 0) return takeUp(repository, merged);
  if (runs.length === 0 && name === undefined) {
    throw new Problem('There is no run here.', 'Start one: `icm-runner run <workspace> --topic "..."`.');
  }
  const ids = codeList((only ? fitting : runs).map(({ id }) => id));
  throw new UsageProblem(
    only ? 'That could mean more than one run.' : `There is no run or folder \`${name ?? ''}\`.`,
    ids ? `Name one of ${ids}.` : '`icm-runner status` lists the runs.',
  );
}

/** Once a finished run is merged, it is the checkout's copy that people edit, and its old worktree is out of date. */
async function holdLatest(run: LocalRun, repository: Repository, folder: string): Promise<Held> {
  const isLeftOver = run.worktree !== repository.root && (await isInCheckout(run));
  const merged = isLeftOver ? (await mergedIn(folder)).find(({ id }) => id === run.id) : undefined;
  if (!merged) return holdRun(run);
  const release = await lock(repository, run.id);
  await removeRun(run).finally(release);
  return takeUp(repository, merged);
}

interface Merged {
  id: string;
  ticket: LocalTicket;
}

async function mergedIn(folder: string): Promise<Merged[]> {
  const root = rootOf(realFolder(folder));
  const files = diskFiles(root);
  const workspaces =
    folder === '.' ? await findWorkspaces(files, '') : (await workspacesIn(folder)).map(({ workspace }) => workspace);
  const found = await Promise.all(workspaces.map((workspace) => mergedRuns(files, workspace)));
  return found.flatMap((runs) => [...runs].map(([id, ticket]) => ({ id, ticket })));
}

/** A run that is only in the checkout's files, from whichever host, gets a worktree again. */
async function takeUp(repository: Repository, { id, ticket }: Merged): Promise<Held> {
  const held = await createRun(repository, id, ticket);
  if (held) return held;
  throw new Problem(`The branch \`${branchOf(id)}\` is in the way.`, 'Rename or delete it.');
}
