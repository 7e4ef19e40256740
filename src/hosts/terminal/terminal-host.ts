// The host in a terminal, put together. A run is one worktree. The branch of a proposed stage is its files as they stand
// there, and the base is the worktree with those files as they were before. So to merge is to commit people's edits.
import { existsSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { memoize, once } from 'es-toolkit/function';
import { advice } from '../../advice.js';
import type { Opener } from '../../context/mounted-repositories.js';
import { findFiles } from '../../context/resolve/path-patterns.js';
import type { RunHost } from '../../engine/host.js';
import { hashOf } from '../../files/content.js';
import type { Files } from '../../files/files.js';
import { asIn, overlay, type Changes } from '../../files/overlay.js';
import type { Obstacle } from '../../lint/look-ahead.js';
import { addCosts } from '../../model/cost.js';
import { asProblem, Problem } from '../../problem.js';
import type { Branch, Proposal } from '../../run/proposal.js';
import { parseRunId } from '../../run/run-id.js';
import { latestOf, type RunState, type StageState } from '../../run/run-state.js';
import { staleMark } from '../../run/stale.js';
import type { Runtime } from '../../workers/runtime.js';
import { OUTPUT } from '../../workspace/discovery/numbered-folders.js';
import { runFolder } from '../../workspace/run-folders.js';
import { diskFiles } from './disk/disk-files.js';
import { writeChanges } from './disk/write-changes.js';
import { committedFiles } from './git/committed-files.js';
import { askGit, blobOf } from './git/git.js';
import { briefOfTicket, updateTicket, type LocalRun, type LocalTicket } from './ticket.js';
import { commitChanges, commitEdits, commitEditsBeforeReading } from './worktree/commit-edits.js';
import { unmergedLocalRuns } from './worktree/unmerged-runs.js';
import type { WorktreeFiles } from './worktree/worktree-files.js';

export interface TerminalOptions extends Pick<RunHost, 'isAttended'>, Pick<RunState, 'remotes'> {
  /** Reads the run's files afresh. */
  readFiles: () => Promise<WorktreeFiles>;
  openRepository: Opener;
  runtime: () => Runtime;
  /** For showing progress. */
  onWork?: (state: RunState) => void;
  onObstacles?: (obstacles: Obstacle[], before: 'run' | 'stage') => void;
  onSave?: () => void;
  onProposal?: (state: RunState, entry: StageState) => void;
  onAccept?: () => void;
}

type OpenStage = LocalTicket['reviews'][string];

/** The head of every branch, since one worktree has no two versions to tell apart. */
const HEAD = 'worktree';

/** Branches and proposals go by the id of their stage. */
export function terminalHost(run: LocalRun, options: TerminalOptions): RunHost {
  const { id, checkout } = run;
  let files: Promise<WorktreeFiles> | undefined;
  /** The files were read after a save, and the run has neither merged nor stopped since. */
  let isJustSaved = false;
  /** The command does not stop at a finished stage. */
  let goesOn = false;
  const told: Obstacle[] = [];
  const filesAt = memoize((commit: string) => committedFiles(checkout, commit));
  let base: Files = filesAt(run.ticket.from.commit);
  const worktree = (): Promise<WorktreeFiles> => (files ??= options.readFiles());
  const readAgain = (): Promise<WorktreeFiles> => (files = options.readFiles());

  const keepLookout = once(async () => {
    run.lookout = await (await import('./worktree/keep-lookout.js')).keepLookout(run);
  });

  function setOpenStage(name: string, open: OpenStage | undefined): void {
    const others = Object.entries(run.ticket.reviews).filter(([other]) => other !== name);
    updateTicket(run, { reviews: Object.fromEntries(open ? [...others, [name, open]] : others) });
  }

  function proposalOf(name: string): Proposal | undefined {
    const { turn, warnsOf = '' } = run.ticket.reviews[name] ?? {};
    return turn === undefined ? undefined : { id: name, state: 'open', head: HEAD, turn, warnsOf };
  }

  async function branchOf(name: string): Promise<Branch> {
    const { files, workspace } = await worktree();
    const stage = workspace.stages.find((one) => one.id === name);
    const changed = async (): Promise<string[]> => {
      const found = stage ? await findFiles(files, runFolder(run, stage)) : [];
      return [...new Set([...(run.ticket.reviews[name]?.paths ?? []), ...found.map(({ path }) => path)])];
    };
    return { name, head: HEAD, files, changed };
  }

  /** Whether people have changed any of these paths since the branch was read. */
  async function wereChanged(branch: Branch, paths: string[]): Promise<boolean> {
    // Only a file outside the run's folders can be borrowed, and to find that out the whole worktree is read.
    const areOwn = paths.every((path) => `/${path}`.includes(`/${OUTPUT}/${id}/`));
    if (areOwn && !(await differ(branch.files, diskFiles(run.worktree), paths))) return false;
    return differ(branch.files, (await readAgain()).files, paths);
  }

  async function readBase(read = readAgain): Promise<WorktreeFiles> {
    const found = await read();
    base = Object.entries(run.ticket.reviews).reduce((under, [name, { since, paths }]) => {
      const folders = found.workspace.stages.filter((stage) => stage.id === name).map((stage) => runFolder(run, stage));
      return overlay(under, filesAt(since), [...folders, ...paths]);
    }, found.files);
    return found;
  }

  /** Puts the stage's files back as they were last accepted. What is given up stays in the history of the run's branch. */
  async function giveUp(name: string): Promise<void> {
    const open = run.ticket.reviews[name];
    if (!open) return;
    // The stage that takes this one's place may have taken over the brief.
    const others = Object.values(run.ticket.reviews).flatMap((other) => (other === open ? [] : other.paths));
    const paths = (await (await branchOf(name)).changed()).filter((path) => !others.includes(path));
    const restored = await asIn(filesAt(open.since), paths);
    await commitEdits(run);
    await commitChanges(run, restored, `Give up ${name} for ${id}`);
    setOpenStage(name, undefined);
    files = undefined;
  }

  return {
    runtime: options.runtime,
    isAttended: options.isAttended,
    base: () => base,
    branchName: (stage) => stage.id,
    createBranch: branchOf,
    reload: (name) => readBase().then(() => branchOf(name)),
    proposalOn: (name) => Promise.resolve(proposalOf(name)),
    feedbackOn: () => Promise.resolve([]),
    rescue: ({ changes }, error) => Promise.resolve(rescue(run, changes, error)),
    withdraw: (proposal) => giveUp(proposal.id),
    // If this fails the stage stays proposed, and the next command tries again.
    discard: ({ name }) => giveUp(name).catch(() => undefined),

    async load({ acceptsAll }) {
      goesOn = acceptsAll === true;
      const found = await readBase(acceptsAll && isJustSaved ? worktree : readAgain);
      isJustSaved = false;
      const { workspace } = found;
      const { topic, origin, open, reviews } = run.ticket;
      const branches = Object.keys(reviews).map(async (name) => ({
        branchName: name,
        branch: await branchOf(name),
        proposal: proposalOf(name),
      }));
      return {
        run: { id, slug: parseRunId(id)?.slug ?? id, topic, workspace },
        ticket: { origin, open, start: () => briefOfTicket(run.ticket) },
        base,
        branches: await Promise.all(branches),
        openRepository: options.openRepository,
        remotes: options.remotes,
        unmergedRuns: (other) => unmergedLocalRuns(run.repository, other),
        keepsHistory: true,
        recall: async (hash) => (await blobOf(checkout, hash)) ?? uncommitted(run, found, hash),
        isUnversioned: async (path) =>
          existsSync(join(checkout, path)) && (await askGit(checkout, ['check-ignore', '-z', '--stdin'], path)).ok,
      };
    },

    async save(branch, commits) {
      const { name } = branch;
      const paths = commits.flatMap(({ changes }) => [...changes.keys()]);
      if (goesOn) await keepLookout();
      const head = await commitEdits(run);
      if (await wereChanged(branch, paths)) return { saved: false, branch: await branchOf(name) };
      const open = run.ticket.reviews[name] ?? { since: head, paths: [] };
      setOpenStage(name, { ...open, paths: [...new Set([...open.paths, ...paths])] });
      for (const { changes, message, executable } of commits) await commitChanges(run, changes, message, executable);
      options.onSave?.();
      await readAgain();
      isJustSaved = true;
      return { saved: true, branch: await branchOf(name) };
    },

    propose({ branchName: name }, content) {
      const open = run.ticket.reviews[name];
      if (!open || content.of !== 'stage') throw new Error(`${name} has nothing to propose in a terminal.`);
      const { state, entry } = content;
      const shown = { turn: entry.proposed?.turn, warnsOf: staleMark(entry.stale) };
      setOpenStage(name, { ...open, ...shown });
      if (open.turn !== shown.turn) options.onProposal?.(state, entry);
      return Promise.resolve({ id: name, state: 'open', head: HEAD, ...shown });
    },

    async merge(proposal) {
      isJustSaved = false;
      await commitEditsBeforeReading(run);
      setOpenStage(proposal.id, undefined);
      options.onAccept?.();
    },

    async finish() {
      // Git has the last word on what people have changed.
      run.lookout?.close();
      await commitEdits(run);
      updateTicket(run, { open: false });
    },

    allowed: ({ stage }) =>
      Promise.resolve({ allowed: run.ticket.allowed?.[stage.id], unlocked: run.ticket.unlocked?.[stage.id] }),
    allow(entry, level) {
      const { allowed, unlocked } = run.ticket;
      const { id } = entry.stage;
      updateTicket(run, {
        allowed: { ...allowed, [id]: allowed?.[id] === 'open' ? 'open' : level },
        unlocked: latestOf(entry)?.waiting?.unlocks ? { ...unlocked, [id]: level } : unlocked,
      });
      return Promise.resolve();
    },
    forewarn(obstacles) {
      told.push(...obstacles);
      options.onObstacles?.(obstacles, 'run');
      return Promise.resolve();
    },
    tellOmissions(omissions) {
      const news = omissions.filter(({ text }) => !told.some((one) => one.text.startsWith(text)));
      told.push(...news);
      if (news.length > 0) options.onObstacles?.(news, 'stage');
      return Promise.resolve();
    },
    paid(before, after) {
      if (after > before)
        updateTicket(run, { spent: addCosts(Math.max(run.ticket.spent ?? 0, before), after - before) ?? 0 });
    },
    setOpen(open) {
      updateTicket(run, { open });
      return Promise.resolve();
    },

    show(state, phase) {
      isJustSaved = false;
      if (phase === 'working') options.onWork?.(state);
      return Promise.resolve();
    },
  };
}

/** The content of the run's file with this hash. Git has no blob of an edit that is not committed yet. */
async function uncommitted(
  run: LocalRun,
  { files, workspace }: WorktreeFiles,
  hash: string,
): ReturnType<Files['read']> {
  for (const stage of workspace.stages) {
    for (const { path } of await findFiles(files, runFolder(run, stage))) {
      const bytes = await files.read(path);
      if (bytes && hashOf(bytes) === hash) return bytes;
    }
  }
  return undefined;
}

async function differ(before: Files, now: Files, paths: string[]): Promise<boolean> {
  const hashes = (files: Files): Promise<string> =>
    Promise.all(paths.map((path) => files.read(path).then((bytes) => bytes && hashOf(bytes)))).then(String);
  return (await hashes(before)) !== (await hashes(now));
}

function rescue({ repository, id, worktree }: LocalRun, changes: Changes, error: unknown): Problem {
  const { message, cure } = asProblem(error);
  const folder = mkdtempSync(join(repository.store, `${id}-rescued-`));
  writeChanges(folder, changes);
  return new Problem(
    `The stage's work could not be committed. ${message}`,
    advice`${cure} The work is kept in \`${folder}\`: copy what is there into \`${worktree}\`, so that it is not paid for again.`,
  );
}
