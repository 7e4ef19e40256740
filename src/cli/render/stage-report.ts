import type { LocalRun } from '../../hosts/terminal/ticket.js';
import { dollars, inputOf } from '../../model/cost.js';
import { sharedAmong } from '../../policy/changes.js';
import { scriptsAmong } from '../../policy/merging.js';
import { currentOf, indexAfter, inHand, standingOf, type Phase } from '../../run/position.js';
import { changedPaths, deletedPaths, isDryRun, writtenPaths, type StageRecord } from '../../run/record.js';
import { latestOf, type RunState, type StageState } from '../../run/run-state.js';
import { counted } from '../../wording.js';
import { typedPath } from '../arguments/typed-paths.js';
import { paint, printable, type Style } from '../print.js';

export type Status = StageRecord['status'] | 'working' | 'skipped' | 'pending';

/** A run between two stages has not failed. It waits for the next one to be asked for. */
export function runStatus(state: RunState, phase: Phase): Phase | 'waiting' {
  const current = currentOf(state);
  return phase === 'failed' && current && inHand(state, current)?.status !== 'failed' ? 'waiting' : phase;
}

/** A stage in review is `done`, as its record says, and not yet `accepted`. */
export function stageJson(
  state: RunState,
  entry: StageState,
  phase: Phase,
): { id: string; status: Status; accepted: boolean; files: string[]; cost: number | null; verdict?: string } {
  const standing = standingOf(state, entry);
  const now = phase === 'working' ? 'working' : (inHand(state, entry)?.status ?? 'pending');
  const record = latestOf(entry);
  return {
    id: entry.stage.id,
    status: ({ done: 'done', skipped: 'skipped', 'to come': 'pending', current: now } as const)[standing],
    accepted: standing === 'done',
    files: writtenPaths(state.run, record),
    cost: record ? record.cost : 0,
    verdict: record?.verdict,
  };
}

export function part(title: string, items: string[], stream: NodeJS.WriteStream, style: Style = 'bold'): string[] {
  if (items.length === 0) return [];
  return [paint(style, `${title}:`, stream), ...items.map((item) => printable(item).replace(/^(?=.)/gm, '  '))];
}

/** What a pull request would say of a stage that is written. */
export function stageLines(
  { worktree }: LocalRun,
  state: RunState,
  entry: StageState,

  stream: NodeJS.WriteStream,
): string[] {
  const record = entry.proposed;
  if (record?.status !== 'done') return [];
  const { run, stages } = state;
  const { summary, audit, usage, cost, verdict } = record;
  const results = (wanted: string): string[] =>
    audit.filter(({ result }) => result === wanted).map(({ check, evidence }) => `${check}\n  ${evidence}`.trim());
  const fileLine = (path: string): string =>
    typedPath(worktree, path) + (sharedAmong(run, [path]).length > 0 ? " (outside the run's folders)" : '');
  const leads = stages[indexAfter(state, entry, record)]?.stage.id ?? 'the end of the run';
  const isDry = isDryRun(record);
  const facts = [
    isDry && 'Dry run: no model was called',
    usage.calls > 0 && `${counted(inputOf(usage) + usage.output, 'token')}, ${dollars(cost, 'cost not known')}`,
    audit.length > 0 &&
      (isDry ? 'nothing was checked' : `${results('passed').length} of ${counted(audit.length, 'check')} passed`),
  ].filter(Boolean);

  const scripts = scriptsAmong(run, changedPaths(run, record)).map((path) => typedPath(worktree, path));
  return [
    ...part('Code or build files changed', scripts, stream, 'yellow'),
    ...(summary ? [printable(summary)] : []),
    ...(facts.length > 0 ? [paint('dim', `${facts.join(', ')}.`, stream)] : []),
    ...(verdict ? [`${paint('bold', 'Verdict:', stream)} ${printable(`${verdict}, which leads to ${leads}`)}`] : []),
    ...part('Failed checks', results('failed'), stream, 'red'),
    ...part('Not checked', isDry ? [] : results('not checkable'), stream, 'yellow'),
    ...part('Warnings', record.warnings, stream, 'yellow'),
    ...part('Decisions taken for you', record.decisions, stream),
    ...part('For you to check', record.reviewGate, stream),
    ...part(
      'Read beyond the contract',
      record.opened.map(({ path }) => path),
      stream,
    ),
    ...part(
      'Ran',
      record.commands.map((line) => line.replace(/\n[^]*/, ' …')),
      stream,
    ),
    ...part('Files', writtenPaths(run, record).map(fileLine), stream),
    ...part('Deleted', deletedPaths(run, record), stream),
  ];
}
