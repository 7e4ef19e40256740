import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Files } from '../../files/files.js';
import { Problem } from '../../problem.js';
import { BLANK_RECORD, isDryRun, readRecord, recordPath } from '../../run/record.js';
import { LOCAL, runIdOf, slugOf } from '../../run/run-id.js';
import { outputFolder, type Workspace } from '../../workspace/discovery/discovery.js';
import { runFolder } from '../../workspace/run-folders.js';
import { statusIn } from './git/git.js';
import { WORKTREES, type Repository } from './git/repository.js';
import { lock, PATIENCE_MS } from './process-lock.js';
import { branchOf, byAge, localRun, localRuns, readLocalRun, type LocalRun, type LocalTicket } from './ticket.js';
import { hasWorktree, registrationOf, tipOf } from './worktree/registration.js';
import { removeRun, removeWorktree } from './worktree/removal.js';
import { createWorktree, restoreWorktree } from './worktree/worktree.js';

export type RunRequest = Pick<LocalTicket, 'topic' | 'brief' | 'sources' | 'dryRun'>;

/** A run whose lock this command holds. */
export interface HeldRun {
  run: LocalRun;
  release: () => void;
  /** This command made its worktree and branch. */
  isNew: boolean;
}

interface Starting {
  /** Take up no earlier run. */
  anew?: boolean;
  /** Something to do while git makes the worktree. */
  meanwhile?: () => void;
}

/** The run in whose worktree the command was given. */
export function runAround(repository: Repository): LocalRun | undefined {
  return localRuns(repository).find(({ worktree }) => worktree === repository.root);
}

export function checkoutOf(repository: Repository): string {
  return runAround(repository)?.checkout ?? repository.root;
}

/** Takes up the run that the same command began, and otherwise starts one under the first id that is free. */
export async function startRun(
  repository: Repository,
  workspace: Workspace,
  wish: RunRequest,
  how: Starting,
): Promise<HeldRun> {
  // One command at a time, so that each sees the ids that the others have taken.
  const release = await lock(repository, 'starting', PATIENCE_MS);
  return resumeOrCreate(repository, workspace, wish, how).finally(release);
}

async function resumeOrCreate(
  repository: Repository,
  workspace: Workspace,
  wish: RunRequest,
  { anew, meanwhile }: Starting,
): Promise<HeldRun> {
  const checkout = checkoutOf(repository);
  const isMerged = (id: string): boolean =>
    workspace.stages.some((stage) => existsSync(join(checkout, runFolder({ id }, stage))));
  const asked = ({ topic, brief, sources, dryRun }: RunRequest): string =>
    JSON.stringify([topic, brief, sources, dryRun]);
  const same = localRuns(repository).findLast(
    ({ ticket }) => ticket.workspace === workspace.path && asked(ticket) === asked(wish),
  );
  const resumes = same && !anew && (same.ticket.open || !isMerged(same.id));
  if (resumes && (hasWorktree(same) || (await tipOf(same)))) return holdRun(same);

  for (let number = 1; ; number++) {
    const id = runIdOf(LOCAL, slugOf(wish.topic) + (number > 1 ? `-${number}` : ''));
    if (readLocalRun(repository, id) || isMerged(id) || existsSync(join(repository.home, WORKTREES, id))) continue;
    const held = await createRun(repository, id, { ...wish, workspace: workspace.path }, meanwhile);
    if (held) return held;
  }
}

/** Undefined if the id's branch is taken. */
export async function createRun(
  repository: Repository,
  id: string,
  wish: RunRequest & Pick<LocalTicket, 'workspace'> & Partial<LocalTicket>,
  meanwhile?: () => void,
): Promise<HeldRun | undefined> {
  const checkout = checkoutOf(repository);
  const release = await lock(repository, id);
  try {
    const [standing, taken] = await Promise.all([statusIn(checkout), tipOf({ repository, branch: branchOf(id) })]);
    const { head, branch } = standing;
    if (!head) {
      throw new Problem(
        'This repository has no commit yet, and a run branches off from one.',
        'Make the first: `git add -A && git commit -m "Add the workspace"`.',
      );
    }
    if (taken) {
      release();
      return undefined;
    }
    const from = { checkout: relative(repository.home, checkout), branch, commit: head };
    const run = localRun(repository, id, { ...blankTicket(wish.workspace), ...wish, from });
    // An earlier run of this id may have left either behind.
    if (existsSync(run.worktree))
      throw new Problem(`\`${run.worktree}\` is in the way.`, 'Take what you need from it, and delete it.');
    if (registrationOf(run)) await removeWorktree(run);
    // Not at once, so that git has been started by then.
    if (meanwhile) setImmediate(meanwhile);
    await createWorktree(run).catch(async (error: unknown) => {
      await removeRun(run).catch(() => undefined);
      throw error;
    });
    return { run: { ...run, justMade: standing }, release, isNew: true };
  } catch (error) {
    release();
    throw error;
  }
}

export async function holdRun({ repository, id }: LocalRun): Promise<HeldRun> {
  const release = await lock(repository, id);
  try {
    // The command before this one may have changed it up to the last moment.
    const run = readLocalRun(repository, id);
    if (!run) throw new Problem(`\`${id}\` has just been removed.`, 'Start it again.');
    if (!hasWorktree(run)) await restoreWorktree(run);
    return { run, release, isNew: false };
  } catch (error) {
    release();
    throw error;
  }
}

function blankTicket(workspace: string): LocalTicket {
  const wish = { topic: '', brief: '', sources: [], dryRun: false, flags: {} };
  const from = { checkout: '', commit: '' };
  return { ...wish, workspace, origin: new Date().toISOString(), from, open: true, reviews: {}, borrowed: {} };
}

export type MergedRun = Pick<LocalRun, 'id' | 'ticket'>;

/** The runs that have a record among these files, whichever host made them. Oldest first. */
export async function mergedRuns(files: Files, workspace: Workspace): Promise<MergedRun[]> {
  const found = new Map<string, LocalTicket>();
  for (const stage of workspace.stages) {
    for (const { name: id, kind } of await files.list(outputFolder(stage))) {
      if (kind !== 'folder' || found.has(id)) continue;
      // A damaged record is reported where its run is read.
      const record = await readRecord(files, recordPath({ id }, stage)).catch(() => BLANK_RECORD);
      if (!record) continue;
      const { topic = id, origin = '' } = record;
      found.set(id, { ...blankTicket(workspace.path), topic, origin, dryRun: isDryRun(record) });
    }
  }
  return [...found].map(([id, ticket]) => ({ id, ticket })).sort(byAge);
}
