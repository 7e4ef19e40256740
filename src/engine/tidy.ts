import { advice, type Advice } from '../advice.js';
import type { RunEvent } from '../run/command.js';
import { holdsPeoplesWork } from '../run/peoples-edits.js';
import type { RunState, StageState } from '../run/run-state.js';
import type { Step } from './decision/decide.js';
import type { Host } from './host.js';
import { readRun } from './read-run.js';

/** Closes a branch's review and deletes it, unless it holds people's unmerged work. */
export async function tidy(
  host: Host,
  state: RunState,
  { branch, proposal, entry }: Step & { kind: 'tidy' },
  event: RunEvent,
): Promise<RunState> {
  const merged = proposal?.state === 'merged' && proposal.head === branch.head;
  const keep = !merged && (await holdsPeoplesWork(state.run, branch, entry?.proposed));
  if (proposal?.state === 'open') await host.withdraw(proposal);
  if (!keep) await host.discard(branch);
  // A proposal whose review is merged was merged while the state was being read.
  const fresh = merged && entry?.proposed ? await readRun(host, event) : state;
  const tidied = (other: StageState): StageState => {
    if (keep) return { ...other, proposal: proposal?.state === 'open' ? { ...proposal, state: 'closed' } : proposal };
    // A first attempt stays in the state, so that the last status can still show what it cost.
    const proposed = merged || other.merged ? undefined : other.proposed;
    return { ...other, branch: undefined, proposal: undefined, proposed };
  };
  return {
    ...fresh,
    stages: fresh.stages.map((other) => (other.branch?.name === branch.name ? tidied(other) : other)),
    strays: fresh.strays.filter((other) => other.branch.name !== branch.name),
    kept: keep ? [...fresh.kept, branch.name] : fresh.kept,
  };
}

export function keptRemark(branch: string): Advice {
  return advice`\`${branch}\` holds edits by people, so it is kept. To give it up, delete that branch and ${{ command: 'retry' }}.`;
}
