// A terminal's ticket: what GitHub keeps in an issue and its pull requests, in the file `.git/icm/<id>.json`. People
// have such files on disk, so the names of the fields may not change.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod/mini';
import { parseJson } from '../../files/content.js';
import { Problem } from '../../problem.js';
import type { NewBrief } from '../../run/command.js';
import type { GitStatus } from './git/git.js';
import { WORKTREES, type Repository } from './git/repository.js';
import type { Lookout } from './worktree-facts.js';

const text = z.string();

const proposal = z.object({
  /** The commit that holds the stage as it was last accepted. */
  since: text,
  /** What the stage has written since that commit. */
  paths: z.array(text),
  /** The turn of the record that was last put before the person. */
  turn: z.optional(z.number()),
  warnsOf: z.optional(text),
});

const ticketSchema = z.object({
  workspace: text,
  topic: text,
  brief: text,
  sources: z.array(text),
  /** The names of the sources' files that git ignores where they came from. */
  ignoredSources: z.optional(z.array(text)),
  dryRun: z.boolean(),
  /** Flags such as `--model`, which hold for the whole run. */
  flags: z.record(text, text),
  /** When the run was started. */
  origin: text,
  /** Where the run was started. The path `checkout` is relative to the repository's first checkout. */
  from: z.object({ checkout: text, branch: z.optional(text), commit: text }),
  open: z.boolean(),
  /** The command, as JSON, that has saved work and not come to its end. */
  underway: z.optional(text),
  /** The proposal of each stage whose work is not accepted yet, by the stage's id. */
  reviews: z.record(text, proposal),
  /** The hashes of the files that were copied from the checkout. Null for a file that is deleted in the checkout. */
  borrowed: z.record(text, z.nullable(text)),
  /** The level that `--allow` has granted each stage, by the stage's id. */
  allowed: z.optional(z.record(text, z.enum(['repository', 'open']))),
  /** How much of that answered a request to go beyond the stage's lock. */
  unlocked: z.optional(z.record(text, z.enum(['repository', 'open']))),
  /** In dollars: all that the run has paid, also for work that no record holds any longer. */
  spent: z.optional(z.number()),
  /** The names of git's filters when the worktree was made. */
  filters: z.optional(z.array(text)),
});

export type LocalTicket = z.infer<typeof ticketSchema>;

export interface LocalRun {
  id: string;
  repository: Repository;
  ticket: LocalTicket;
  branch: string;
  worktree: string;
  /** The checkout that the run was started from. */
  checkout: string;
  /** The checkout's status if this process has just made the worktree, so that git is not asked for it again. */
  justMade?: GitStatus;
  /** The worktree's status of a moment ago, for the next read alone. */
  justSeen?: { head: string; uncommitted: string[] };
  /** The paths that differ from the run's start, for each commit that the last read met. */
  compared?: Map<string, string[]>;
  /** The files with secrets that this process has kept out of its commits, by their places on disk. */
  withheld?: Set<string>;
  /** Set while this process takes the run through several stages. */
  lookout?: Lookout;
}

export function localRun(repository: Repository, id: string, ticket: LocalTicket): LocalRun {
  const { home } = repository;
  const checkout = resolve(home, ticket.from.checkout);
  return {
    id,
    repository,
    ticket,
    branch: branchOf(id),
    worktree: join(home, WORKTREES, id),
    checkout: existsSync(checkout) ? checkout : home,
  };
}

export function branchOf(id: string): string {
  return `icm/${id}`;
}

function fileOf({ store }: Repository, id: string): string {
  return join(store, `${id}.json`);
}

export function readLocalRun(repository: Repository, id: string): LocalRun | undefined {
  const file = fileOf(repository, id);
  if (!existsSync(file)) return undefined;
  const ticket = ticketSchema.safeParse(parseJson(readFileSync(file, 'utf8'))).data;
  if (ticket) return localRun(repository, id, ticket);
  throw new Problem(`\`${file}\` is damaged.`, `Delete it. The run's work stays on the branch \`${branchOf(id)}\`.`);
}

/** Oldest first. */
export function localRuns(repository: Repository): LocalRun[] {
  return (existsSync(repository.store) ? readdirSync(repository.store) : [])
    .flatMap((name) => (name.endsWith('.json') && readLocalRun(repository, name.slice(0, -'.json'.length))) || [])
    .sort(byAge);
}

export function byAge({ ticket: a }: Pick<LocalRun, 'ticket'>, { ticket: b }: Pick<LocalRun, 'ticket'>): number {
  return a.origin < b.origin ? -1 : Number(a.origin > b.origin);
}

export function updateTicket(run: LocalRun, change: Partial<LocalTicket>): void {
  const file = fileOf(run.repository, run.id);
  run.ticket = { ...run.ticket, ...change };
  mkdirSync(run.repository.store, { recursive: true });
  writeFileSync(`${file}.new`, `${JSON.stringify(run.ticket, null, 2)}\n`);
  renameSync(`${file}.new`, file);
}

export function deleteTicket({ repository, id }: LocalRun): void {
  rmSync(fileOf(repository, id), { force: true });
}

/** The brief of a run that a terminal starts. The `--source` files are read only when the first stage wants them. */
export function briefOfTicket({ topic, brief, sources }: LocalTicket): Promise<NewBrief> {
  const read: NewBrief['sources'] = async (isForCommands) => {
    const { files, leftOut } = await (await import('./disk/source-files.js')).readSources(sources, isForCommands);
    return { files, warnings: leftOut };
  };
  return Promise.resolve({ topic, brief, sources: sources.length > 0 ? read : undefined });
}
