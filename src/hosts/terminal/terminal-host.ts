import { existsSync, mkdtempSync } from 'node:fs';
import { basename, join } from 'node:path';
import { advice } from '../../advice.js';
import type { Opener } from '../../context/mounted-repositories.js';
import { findFiles } from '../../context/resolve/path-patterns.js';
import type { Branch, Changes, Host, Proposal } from '../../engine/host.js';
import { hashOf } from '../../files/content.js';
import type { Files } from '../../files/files.js';
import { overlay } from '../../files/overlay.js';
import { asProblem, Problem } from '../../problem.js';
import type { RunState, StageState } from '../../run/run-state.js';
import { staleMark } from '../../run/stale.js';
import type { Stage } from '../../workspace/discovery/discovery.js';
import { runFolder } from '../../workspace/run-folders.js';
import { writeChanges } from './disk/write-changes.js';
import { committedFiles } from './git/committed-files.js';
import { askGit, blobOf } from './git/git.js';
import { startOf } from './source-files.js';
import { updateTicket, type LocalRun, type LocalTicket } from './ticket.js';
import { commitChanges, commitEdits } from './worktree/commit-edits.js';
import type { WorktreeFiles } from './worktree/worktree-files.js';

export interface Surroundings {
  /** Looks at the run's files afresh. */
  see: () => Promise<WorktreeFiles>;
  openRepository: Opener;
  onWork?: (state: RunState) => void;
  onProposal?: (state: RunState, entry: StageState) => void;
}

type Reviewed = LocalTicket['reviews'][string];

/**
 * A run as one worktree. The "branch" of a stage in review is its files as they stand there, and the "base" is the
 * worktree with those files as they were before. So a merge is a commit of people's edits, and the end of the review.
 */
export function terminalHost(run: LocalRun, { see, openRepository, onWork, onProposal }: Surroundings): Host {
  const { id, checkout } = run;
  let seen: Promise<WorktreeFiles> | undefined;
  const sight = (): Promise<WorktreeFiles> => (seen ??= see());
  const stageOf = async (name: string): Promise<Stage | undefined> =>
    (await sight()).workspace.stages.find((stage) => stage.id === name);

  function setReview(name: string, review: Reviewed | undefined): void {
    const others = Object.entries(run.ticket.reviews).filter(([other]) => other !== name);
    updateTicket(run, { reviews: Object.fromEntries(review ? [...others, [name, review]] : others) });
  }

  /** A review's head is the name of its stage: one worktree has no two versions to tell apart. */
  function reviewOf(name: string): Proposal | undefined {
    const { turn, warnsOf = '' } = run.ticket.reviews[name] ?? {};
    return turn === undefined ? undefined : { number: turn, state: 'open', head: name, turn, warnsOf };
  }

  async function branchOf(name: string): Promise<Branch> {
    const [{ files }, stage] = await Promise.all([sight(), stageOf(name)]);
    const changed = async (): Promise<string[]> => {
      const found = stage ? await findFiles(files, runFolder(run, stage)) : [];
      return [...new Set([...(run.ticket.reviews[name]?.paths ?? []), ...found.map(({ path }) => path)])];
    };
    return { name, head: name, files, changed };
  }

  /** Puts the stage's files back as they were last accepted. What is given up stays in the branch's history. */
  async function giveUp(name: string): Promise<void> {
    const review = run.ticket.reviews[name];
    if (!review) return;
    const before = committedFiles(checkout, review.since);
    // The stage that takes its place may have taken over the brief.
    const others = Object.values(run.ticket.reviews).flatMap((other) => (other === review ? [] : other.paths));
    const paths = (await (await branchOf(name)).changed()).filter((path) => !others.includes(path));
    const restored = await Promise.all(paths.map(async (path) => [path, (await before.read(path)) ?? null] as const));
    await commitEdits(run);
    await commitChanges(run, new Map(restored), `Give up ${name} for ${id}`);
    setReview(name, undefined);
    seen = undefined;
  }

  return {
    async look() {
      const { files, workspace } = await sight();
      const { topic, origin, open, reviews } = run.ticket;
      const base = Object.entries(reviews).reduce((under, [name, { since, paths }]) => {
        const folders = workspace.stages.filter((stage) => stage.id === name).map((stage) => runFolder(run, stage));
        return overlay(under, committedFiles(checkout, since), [...folders, ...paths]);
      }, files);
      const slug = id.replace(/^[^-]*-/, '');
      return {
        repository: basename(checkout),
        run: { id, slug, topic, workspace },
        ticket: { prefix: id, origin, open, workspace: workspace.name, topic, start: () => startOf(run.ticket) },
        base,
        branches: await Promise.all(Object.keys(reviews).map(branchOf)),
        openRepository,
      };
    },

    branchName: (stage) => stage.id,
    proposalOn: (name) => Promise.resolve(reviewOf(name)),
    feedbackOn: () => Promise.resolve([]),
    recall: (hash) => blobOf(checkout, hash),
    isUnversioned: async (path) =>
      existsSync(join(checkout, path)) && (await askGit(checkout, ['check-ignore', '-z', '--stdin'], path)).ok,

    createBranch: (stage) => branchOf(stage.id),

    async save({ name, files }, commits) {
      const paths = commits.flatMap(({ changes }) => [...changes.keys()]);
      const head = await commitEdits(run);
      seen = undefined;
      const now = await branchOf(name);
      if (await differ(files, now.files, paths)) return { saved: false, branch: now };
      const review = run.ticket.reviews[name] ?? { since: head, paths: [] };
      setReview(name, { ...review, paths: [...new Set([...review.paths, ...paths])] });
      for (const { changes, message, executable } of commits) await commitChanges(run, changes, message, executable);
      seen = undefined;
      return { saved: true, branch: await branchOf(name) };
    },

    rescue: (changes, error) => Promise.resolve(rescue(run, changes, error)),

    propose(state, entry) {
      const { stage, proposed, stale } = entry;
      const review = run.ticket.reviews[stage.id];
      if (review) setReview(stage.id, { ...review, turn: proposed?.turn, warnsOf: staleMark(stale) });
      if (review?.turn !== proposed?.turn) onProposal?.(state, entry);
      const made = reviewOf(stage.id);
      return made ? Promise.resolve(made) : Promise.reject(new Error(`${stage.id} has nothing to review.`));
    },

    async merge({ head: name }) {
      await commitEdits(run);
      setReview(name, undefined);
      seen = undefined;
    },

    withdraw: ({ head: name }) => giveUp(name),
    // If this fails the review stays, and the next command tries again.
    discard: ({ name }) => giveUp(name).catch(() => undefined),

    async finish() {
      await commitEdits(run);
      updateTicket(run, { open: false });
    },

    setOpen(open) {
      updateTicket(run, { open });
      return Promise.resolve();
    },

    show(state, phase) {
      if (phase === 'working') onWork?.(state);
      return Promise.resolve();
    },
  };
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
