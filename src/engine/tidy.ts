import type { Request } from '../run/command.js';
import { holdsPeoplesWork } from '../run/peoples-edits.js';
import type { RunState, StageState } from '../run/run-state.js';
import type { Step } from './decision/decide.js';
import type { Host } from './host.js';
import { readState } from './read-run.js';

/** Closes a branch's review and deletes it, unless it holds people's unmerged work. */
export async function tidy(
  host: Host,
  state: RunState,
  { branch, review, entry }: Step & { kind: 'tidy' },
  request: Request,
): Promise<RunState> {
  const merged = review?.state === 'merged' && review.head === branch.head;
  const keep = !merged && (await holdsPeoplesWork(state.run, branch, entry?.proposal));
  if (review?.state === 'open') await host.withdraw(review);
  if (!keep) await host.discard(branch);
  // A proposal whose review is merged was merged while the state was being read.
  const fresh = merged && entry?.proposal ? await readState(host, request) : state;
  const tidied = (other: StageState): StageState => {
    if (keep) return { ...other, review: review?.state === 'open' ? { ...review, state: 'closed' } : review };
    // A first attempt stays in the state, so that the last status can still show what it cost.
    const proposal = merged || other.merged ? undefined : other.proposal;
    return { ...other, branch: undefined, review: undefined, proposal };
  };
  return {
    ...fresh,
    stages: fresh.stages.map((other) => (other.branch?.name === branch.name ? tidied(other) : other)),
    strays: fresh.strays.filter((other) => other.branch.name !== branch.name),
    kept: keep ? [...fresh.kept, branch.name] : fresh.kept,
  };
}

export function keptRemark(branch: string): string {
  return `\`${branch}\` holds edits by people, so it is kept. To give it up, delete that branch and write \`/icm retry\`.`;
}
