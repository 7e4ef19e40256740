import type { LocalRun } from '../../hosts/terminal/ticket.js';
import { dollars, inputTokens } from '../../model/cost.js';
import { currentOf, standingOf, unacceptedWork, type Phase } from '../../run/position.js';
import { isDryRun, writtenPaths, type StageRecord } from '../../run/record.js';
import { latestOf, type RunState, type StageState } from '../../run/run-state.js';
import { viewOf } from '../../run/stage-view.js';
import { counted } from '../../wording.js';
import { runFolder } from '../../workspace/run-folders.js';
import { typedPath } from '../arguments/typed-paths.js';
import { indented, paint, printable, type Style } from '../print.js';
import { repositoryFiles } from './repositories-report.js';

const MOST_LISTED = 20;

export type Status = StageRecord['status'] | 'working' | 'skipped' | 'pending';

/** Between two stages the phase is `failed` too, though the run only waits for a person to ask for the next stage. */
export function runStatus(state: RunState, phase: Phase): Phase {
  const current = currentOf(state);
  return phase === 'failed' && current && unacceptedWork(state, current)?.status !== 'failed' ? 'waiting' : phase;
}

/** A stage whose work waits to be accepted has the status `done`, as in its record, and `accepted` is false. */
export function stageJson(
  state: RunState,
  entry: StageState,
  phase: Phase,
): {
  id: string;
  status: Status;
  accepted: boolean;
  files: string[];
  cost: number | null;
  verdict?: string;
  next?: string;
  items?: { id: string; status: string; files: string[]; cost: number | null; problem?: string }[];
} {
  const standing = standingOf(state, entry);
  const now = phase === 'working' ? 'working' : (unacceptedWork(state, entry)?.status ?? 'pending');
  const record = latestOf(entry);
  return {
    id: entry.stage.id,
    status: ({ done: 'done', skipped: 'skipped', 'to come': 'pending', current: now } as const)[standing],
    accepted: standing === 'done',
    files: writtenPaths(state.run, record),
    cost: record ? record.cost : 0,
    verdict: record?.verdict,
    next: record?.next && (record.next.stage ?? 'end'),
    items: record?.forEach && itemsJson(runFolder(state.run, entry.stage), record, writtenPaths(state.run, record)),
  };
}

function itemsJson(folder: string, { items }: StageRecord, written: string[]): ReturnType<typeof stageJson>['items'] {
  const files = new Map(items.map(({ id }) => [id, Array<string>()]));
  for (const path of written) files.get(path.slice(folder.length).split('/')[1] ?? '')?.push(path);
  return items.map(({ id, status, cost = 0, problem }) => ({ id, status, files: files.get(id) ?? [], cost, problem }));
}

/** A title with its items below. Nothing where there are no items. */
export function part(title: string, items: string[], stream: NodeJS.WriteStream, style: Style = 'bold'): string[] {
  if (items.length === 0) return [];
  return [paint(style, `${title}:`, stream), ...items.map((item) => indented(printable(item)))];
}

/** The report on a stage whose work is finished and waits to be accepted. Empty for any other stage. */
export function stageLines(run: LocalRun, state: RunState, entry: StageState, stream: NodeJS.WriteStream): string[] {
  const record = entry.proposed;
  if (record?.status !== 'done') return [];
  const { summary, usage, cost, verdict, next } = record;
  const { following, passedOver, checks, judged, listed, folded, deleted, shared, scripts } = viewOf(
    state,
    entry,
    record,
  );
  const typed = (path: string): string => typedPath(run.worktree, path);
  const finding = ({ check, evidence }: (typeof record.audit)[number]): string => `${check}\n  ${evidence}`.trim();
  const files = [
    ...listed.map((path) => typed(path) + (shared.includes(path) ? " (outside the run's folders)" : '')),
    ...folded.map(({ folder, count }) => `${typed(folder)}/ (${count} pictures)`),
  ];
  const ofItems = (kind: 'warnings' | 'decisions'): string[] =>
    record.items.flatMap((item) => item[kind].map((text) => `${item.id}: ${text}`));
  const opened = record.opened.map(({ path }) => path);
  const ran = record.commands.map((line) => line.replace(/\n[^]*/, ' …'));
  const leads = following?.id ?? 'the end of the run';
  const skips = passedOver.length > 0 ? `, which skips ${passedOver.map(({ id }) => id).join(', ')}` : '';
  const isDry = isDryRun(record);
  const facts = [
    isDry && 'Dry run: no model was called',
    usage.calls > 0 && `${counted(inputTokens(usage) + usage.output, 'token')}, ${dollars(cost, 'cost not known')}`,
    judged > 0 && (isDry ? 'nothing was checked' : `${checks.passed.length} of ${counted(judged, 'check')} passed`),
  ].filter(Boolean);
  return [
    ...part('Code or build files changed', scripts.map(typed), stream, 'yellow'),
    ...(summary ? [printable(summary)] : []),
    ...(facts.length > 0 ? [paint('dim', `${facts.join(', ')}.`, stream)] : []),
    ...(verdict ? [`${paint('bold', 'Verdict:', stream)} ${printable(`${verdict}, which leads to ${leads}`)}`] : []),
    ...(next ? [`${paint('bold', 'Next:', stream)} ${printable(`${leads}${skips}. ${next.why ?? ''}`.trim())}`] : []),
    ...part(
      'Failed items',
      record.items.flatMap(({ id, problem }) => (problem ? `${id}\n  ${problem}` : [])),
      stream,
      'red',
    ),
    ...part('Failed checks', checks.failed.map(finding), stream, 'red'),
    ...(isDry
      ? part(
          'A real run would check',
          checks.unchecked.map(({ check }) => check),
          stream,
        )
      : part('Not checked', checks.unchecked.map(finding), stream, 'yellow')),
    ...part('Warnings', [...record.warnings, ...ofItems('warnings')], stream, 'yellow'),
    ...part('Decisions taken for you', [...record.decisions, ...ofItems('decisions')], stream),
    ...part('For you to check', record.reviewGate, stream),
    ...part(record.access ? 'Read beyond the contract' : 'Read on demand', opened, stream),
    ...part('Ran', ran, stream),
    ...part(
      'Files',
      record.items.length > MOST_LISTED
        ? [`${typed(runFolder(state.run, entry.stage))}/ (a folder for each item)`]
        : files,
      stream,
    ),
    ...part('Deleted', deleted, stream),
    ...part('In other repositories', repositoryFiles(run, record), stream),
  ];
}
