import { sumBy } from 'es-toolkit/math';
import { isBinaryName } from '../../../context/formats/formats.js';
import { hasFile } from '../../../files/files.js';
import { isWithin, joinPath } from '../../../files/paths.js';
import { dollars, dollarsAlike } from '../../../model/cost.js';
import { currentOf, isOwed, standingOf, unacceptedWork, type Phase } from '../../../run/position.js';
import { isDryRun, isHeld, type StageRecord } from '../../../run/record.js';
import { hasTicketChanged, ticketChangedNote } from '../../../run/run-brief.js';
import {
  latestOf,
  recordsOf,
  runSpending,
  spendingOn,
  staysDry,
  type RunState,
  type StageState,
} from '../../../run/run-state.js';
import { ANSWERS } from '../../../workers/setup/saved-answers.js';
import { codeList } from '../../../wording.js';
import { runFolder } from '../../../workspace/run-folders.js';
import type { IssueScope } from '../job-scope.js';
import { code, plain } from './defuse.js';
import { inGitHubWords } from './github-words.js';
import { paragraphs, table } from './layout.js';

export const PLACEHOLDERS = 'Its files are placeholders: each only lists what the model would be sent.';
export const DRY_TO_THE_END = `**Free dry run,** in every stage. ${PLACEHOLDERS} For real work, open a new issue and choose a real run.`;

/** What follows the name of a file that the stage wrote. A dry run writes text even where the name promises a deck. */
export function placeholderNote(record: StageRecord, path: string): string {
  if (!isDryRun(record)) return '';
  return isBinaryName(path)
    ? ' (a placeholder in plain text, which will not open as its name suggests)'
    : ' (a placeholder)';
}

/** The status comment. With `edited`, the share of each stage that people changed, the long form of `/icm status`. */
export async function statusText(
  { links, base }: IssueScope,
  state: RunState,
  phase: Phase,
  spent: number,
  edited?: Map<string, number>,
): Promise<string> {
  const { run, stages, otherBranches, kept } = state;
  const current = currentOf(state);
  const name = current ? code(current.stage.id) : 'the last step';
  const pull = `#${current?.proposal?.id ?? ''}`;
  const open = current?.proposal?.state === 'open';
  const phases: Record<Phase, [cell: string, headline: string]> = {
    working: [
      '⏳ working',
      `**Working on ${name}.** ${open ? `The result will appear in ${pull}.` : 'Nothing to do yet: its pull request will appear here.'}` +
        (edited ? '' : ` [Watch the job](${links.job()}).`),
    ],
    checkpoint: [`✋ needs an answer, ${pull}`, `**Waiting for you:** ${name} ${whatItAsks(current)} in ${pull}.`],
    review: [`👀 in review, ${pull}`, `**Waiting for you:** review ${pull}, then merge it or write \`/icm next\`.`],
    waiting: [
      `✍️ yours to do, ${pull}`,
      `**Waiting for you:** no model does ${name}. Its task and the files to fill are in ${pull}.`,
    ],
    paused: [
      `⏸️ paused, ${pull}`,
      `**Paused:** ${pull} was closed without merging. Write \`/icm retry\` to take it up again with all edits, \`/icm redo\` to have the stage written afresh, or \`/icm skip\` to leave it out.`,
    ],
    failed: [
      '❌ stopped',
      `**Stopped at ${name}.** ${whyStopped(state, base) ?? `A comment ${open ? `in ${pull}` : 'on the issue'} says why, and what to do.`}`,
    ],
    closed: [
      '⏹️ cancelled',
      '**Cancelled:** this issue is closed. Write `/icm retry` to take the run up again, with all its edits, answers and revisions.',
    ],
    finished: ['', '**Finished.** The results are linked in a comment on the issue.'],
  };
  const [cell, headline] = phases[phase === 'paused' && current && wentElsewhere(current) ? 'failed' : phase];
  const later = ({ proposal, merged }: StageState): string =>
    proposal?.state === 'open' ? `on hold, #${proposal.id}` : merged ? 'to follow again' : 'to come';
  const owed = (entry: StageState): string =>
    `${wasRead(state, entry) ? `↩️ taken back from ${code(base)}, to be written again` : 'to be written'} after ${name}`;
  const progress = (entry: StageState): string =>
    ({
      done: `✅ [done](${links.folder(base, runFolder(run, entry.stage))})`,
      skipped: 'skipped',
      current: cell,
      'to come': isOwed(state, entry) ? owed(entry) : later(entry),
    })[standingOf(state, entry)];
  const money = moneyOf(state);
  const row = (entry: StageState): string[] => {
    const share = edited?.get(entry.stage.id);
    const long = [share === undefined ? '' : `${Math.ceil(share * 100)}%`, (entry.stale ?? []).map(code).join(', ')];
    return [
      code(entry.stage.id),
      progress(entry),
      latestOf(entry) ? money(spendingOn(state, entry).cost) : '',
      ...(edited ? long : []),
    ];
  };
  const gone = otherBranches.flatMap(({ proposal }) => (proposal?.state === 'open' ? `#${proposal.id}` : []));
  const titles = ['Stage', 'Status', 'Cost', ...(edited ? ['Changed by people', 'Its sources changed since'] : [])];
  return paragraphs(
    headline,
    staysDry(state) && DRY_TO_THE_END,
    table(40_000, titles, stages.map(row)),
    edited && stages.some(({ stale }) => stale?.length) && 'Write `/icm redo stale` to bring the run up to date.',
    current && hasTicketChanged(state) && plain(inGitHubWords(ticketChangedNote(state))),
    gone.length > 0 &&
      `The stage of ${gone.join(' and ')} was removed or renamed. Copy what you want to keep from there, and close it.`,
    kept.length > 0 && plain(`Kept, as branches with work that was never merged: ${codeList(kept)}.`),
    `Run ${code(run.id)} of ${code(run.workspace.name)}. ${phase === 'finished' ? 'Cost' : 'Cost so far'}: ${await costText(state, spent)}. \`/icm help\` lists the commands.`,
  );
}

/** Writes all amounts of a run with as many places as its cheapest stage or item needs, so that they can be added up. */
export function moneyOf(state: RunState): typeof dollars {
  const costs = state.stages.map((entry) => spendingOn(state, entry).cost);
  const items = state.stages.flatMap((entry) => latestOf(entry)?.items ?? []);
  return dollarsAlike([...costs, ...items.map(({ cost }) => cost)]);
}

/** The cost of a workspace's setup belongs to no run. */
export async function costText(state: RunState, spent: number): Promise<string> {
  const hadSetup = await hasFile(state.base, joinPath(state.run.workspace.path, ANSWERS));
  const apart = hadSetup && !staysDry(state) ? " (not counting the workspace's one-time setup)" : '';
  return sumText(state, spent) + apart;
}

/** The sum of the amounts as they are shown. `spent` is all that the run has paid, which may be more than its records hold. */
function sumText(state: RunState, spent: number): string {
  const { cost } = runSpending(state);
  if (cost === null) return dollars(cost);
  const money = moneyOf(state);
  const asShown = (amount: number | null): number => Number(money(amount).slice(1));
  const rows = sumBy(state.stages, (entry) => asShown(spendingOn(state, entry).cost));
  if (spent - cost < 0.0001) return money(rows);
  return `${money(rows + asShown(spent - cost))}, with ${money(spent - cost)} for work that was given up or taken back`;
}

function wentElsewhere({ ended, proposal }: StageState): boolean {
  return ended?.wentElsewhere === true && ended.proposal.id === proposal?.id;
}

function whatItAsks(entry: StageState | undefined): string {
  const record = entry?.proposed;
  if (record?.waiting?.access) return 'asks for access';
  return record && isHeld(record) ? 'cannot begin as it stands, and says why' : 'has a question';
}

/** Where a run has stopped although no job failed, so that no comment explains it. */
function whyStopped(state: RunState, base: string): string | undefined {
  const current = currentOf(state);
  if (current?.stranded)
    return `The workspace has moved to ${code(state.run.workspace.path)}. Write \`/icm retry\` to move this stage's work there too, at no cost.`;
  const isUnproposed = current?.proposed && (!current.proposal || wentElsewhere(current));
  const record = isUnproposed && unacceptedWork(state, current);
  return record && record.status !== 'failed'
    ? `Its work is saved, but no pull request takes it to ${code(base)}. Write \`/icm retry\` to open one, at no cost.`
    : undefined;
}

/** Whether another stage has read this one's work, which must then have been there once. */
function wasRead(state: RunState, { stage }: StageState): boolean {
  const { run } = state;
  return recordsOf(state)
    .flatMap(({ inputs }) => inputs)
    .some(({ path, hash }) => hash && isWithin(runFolder(run, stage), joinPath(run.workspace.path, path)));
}
