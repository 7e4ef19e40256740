import * as z from 'zod/mini';
import { Problem } from '../problem.js';
import { issueOfBranch, wordOfLabel } from './names.js';

interface Cause {
  /** The run's issue. */
  issue: number;
  /** The issue or pull request where it happened. */
  subject: number;
}

interface Labelled extends Cause {
  label: string;
  word: string;
  sender: string;
}

export type Event =
  | (Labelled & { kind: 'issue-labelled'; topic: string; brief: string })
  | (Labelled & { kind: 'pull-labelled'; base: string; head: string })
  | (Cause & { kind: 'pull-closed'; base: string; merged: boolean })
  | (Cause & { kind: 'dispatched' });

const user = z.object({ login: z.string(), type: z.optional(z.string()) });
const repository = z.object({ full_name: z.string() });

const schema = z.object({
  action: z.optional(z.string()),
  sender: z.optional(user),
  repository: z.optional(repository),
  label: z.optional(z.object({ name: z.string() })),
  inputs: z.nullish(z.object({ issue: z.nullish(z.union([z.string(), z.number()])) })),
  issue: z.optional(
    z.object({ number: z.number(), title: z.string(), body: z.nullish(z.string()), user: z.nullish(user) }),
  ),
  pull_request: z.optional(
    z.object({
      number: z.number(),
      merged: z.nullish(z.boolean()),
      base: z.object({ ref: z.string() }),
      head: z.object({ ref: z.string(), sha: z.string(), repo: z.nullish(repository) }),
    }),
  ),
});

/** Undefined for an event that is not ours. */
export function parseEvent(name: string, payload: unknown): Event | undefined {
  const { action, sender, repository, label, inputs, issue, pull_request: pull } = schema.parse(payload);
  if (name === 'workflow_dispatch') return dispatched(String(inputs?.issue ?? ''));

  const word = action === 'labeled' && label ? wordOfLabel(label.name) : undefined;
  const labelled = word !== undefined && label && sender && { label: label.name, word, sender: sender.login };
  if (name === 'issues' && issue && labelled) {
    // A bot that labels, as an issue form may, acts for the issue's author.
    const person = sender.type === 'Bot' ? (issue.user ?? sender) : sender;
    // The text is the payload's, which is what the person saw: the author may have edited it since.
    const text = { topic: issue.title, brief: issue.body ?? '' };
    return {
      kind: 'issue-labelled',
      issue: issue.number,
      subject: issue.number,
      ...labelled,
      sender: person.login,
      ...text,
    };
  }

  // A fork can copy our branch names.
  if (name !== 'pull_request' || !pull || pull.head.repo?.full_name !== repository?.full_name) return undefined;
  const run = issueOfBranch(pull.head.ref);
  if (run === undefined) return undefined;
  const cause = { issue: run, subject: pull.number, base: pull.base.ref };
  if (labelled) return { kind: 'pull-labelled', ...cause, ...labelled, head: pull.head.sha };
  return action === 'closed' ? { kind: 'pull-closed', ...cause, merged: pull.merged === true } : undefined;
}

function dispatched(input: string): Event {
  const [, number] = /^\s*#?(\d+)\s*$/.exec(input) ?? [];
  if (number === undefined) {
    throw new Problem(`\`${input}\` is not an issue number.`, 'Run the workflow again and give a number, such as 12.');
  }
  return { kind: 'dispatched', issue: Number(number), subject: Number(number) };
}
