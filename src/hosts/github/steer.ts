import { advance } from '../../engine/advance.js';
import type { Host } from '../../engine/host.js';
import type { Command, RunEvent } from '../../run/command.js';
import { commentsOn, findComment } from './api/comments.js';
import { answerKey, locked, type Call } from './call.js';
import { startOf } from './issues/issue.js';
import { report } from './job-outputs.js';
import { branchName, branchPrefix } from './names.js';
import { plain } from './render/defuse.js';
import { inGitHubWords } from './render/github-words.js';
import { branchesUnder, commitFiles } from './store/refs.js';

/** These keep their meaning while they wait for another job. An approval would cover work that nobody has seen. */
const PATIENT = ['revise', 'redo', 'from', 'cancel', 'proceed'];

/** Hands an order to the pipeline. */
export async function steer(call: Call, order: Command, host: Host): Promise<undefined> {
  const { event, job, place } = call;
  const { client, issue } = place;
  const onIssue = !event.pull && !event.label && event.sender !== undefined;
  const heads = onIssue ? (await branchesUnder(client, branchPrefix(issue))).map(({ head }) => head) : undefined;
  // An issue that is closed with no branch has nothing to tidy, and may never have had a run.
  if (heads?.length === 0 && event.comment === undefined) return undefined;
  await locked(call, issue, PATIENT.includes(order.kind) ? 'long' : 'short', async (lock) => {
    // A redo that is given up leaves no record, so only the answer tells that this skip was carried out.
    const key = answerKey(call);
    const skipped = order.kind === 'skip' && (await findComment(client, event.subject, key));
    if (skipped && job.attempt === 1) return;
    // The commit is on no branch. The lock names it, so whoever takes over from a dead job can put it there.
    const keep: Host['keep'] = async ({ name, head }, commit) => {
      lock.bequeath({ ref: `heads/${name}`, sha: await commitFiles(client, [head], commit) });
    };
    const request = requestOf(call, skipped ? { kind: 'retry' } : order, heads);
    const outcome = await advance({ ...host, keep }, request, job.runtime);
    await report(place, outcome);
    if (outcome.answer) await commentsOn(client, event.subject)(key, plain(inGitHubWords(outcome.answer)));
  });
}

function requestOf({ event, job, place }: Call, order: Command, heads: string[] | undefined): RunEvent {
  const { id, at, pull, start, issue } = event;
  const again = job.attempt > 1;
  return {
    // The job that made a merge may have tried the next stage already. Only a person asks for a second try.
    command: order.kind === 'proceed' && again ? { kind: 'retry' } : order,
    id,
    again,
    start: start && { workspace: start.workspace, ...startOf(place, start.topic, start.brief) },
    about: pull && { number: pull.number, isOf: (stage) => branchName(issue, stage) === pull.branch },
    seen: pull ? [pull.head] : heads,
    // GitHub's times are in whole seconds.
    askedBy: at ? Date.parse(at) + 1000 : undefined,
  };
}
