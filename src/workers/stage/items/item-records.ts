// Writes the ends of items into their stage's record.
import { union, uniq, uniqBy } from 'es-toolkit/array';
import { sumBy } from 'es-toolkit/math';
import { inNeutralWords } from '../../../advice.js';
import type { StageContext } from '../../../context/build-context.js';
import { itemAt } from '../../../context/items/list-files.js';
import { addCosts, addSpending } from '../../../model/cost.js';
import { Problem } from '../../../problem.js';
import type { StageRecord } from '../../../run/record.js';
import { recordedPath } from '../../../run/recorded-inputs.js';
import { codeList, counted } from '../../../wording.js';
import { storedPath } from '../../../workspace/run-folders.js';
import { pausePath, pauseText } from '../checkpoints.js';
import { reachedBy } from '../recording/beyond-contract.js';
import { ownHashes } from '../recording/written-files.js';
import type { StageChanges } from '../stage-work.js';
import type { ItemRecord } from './item-plan.js';
import type { DueItem, ItemWork } from './perform-item.js';

export interface ItemEnd extends ItemWork {
  due: DueItem;
  /** The item was stopped with all the others, by no fault of its own. */
  wasStopped: boolean;
  /** The dollars that count against the cost limit, which may be assumed ones. */
  charged: number;
}

export interface ItemOutcome {
  due: DueItem;
  outcome: ItemWork['result']['outcome'];
}

const MOST_NAMED = 5;
const MOST_SOURCES = 100;
/** A record with a thousand items is written again with every commit. */
const MOST_REMARKS = 3;
const LONGEST_REMARK = 400;

/** What a failed item wrote is left out, so that no later stage takes it for a result. */
export function keepsFiles({ result, wasStopped }: ItemEnd): boolean {
  return wasStopped || !(result.outcome instanceof Problem);
}

export function withEnds(start: StageRecord, ends: ItemEnd[], context: StageContext): StageRecord {
  const folder = start.forEach?.folder ?? '';
  const written = ends.filter(keepsFiles);
  const ids = new Set(written.map(({ due }) => due.item.id));
  const isOthers = ({ path }: { path: string }): boolean => !ids.has(itemAt(folder, path) ?? '');
  const finished = ends.flatMap(({ result: { outcome } }) =>
    outcome instanceof Problem || outcome.kind === 'paused' ? [] : outcome,
  );
  const checks = checksOf(context);
  const byId = new Map(ends.map((end) => [end.due.item.id, end]));
  const budgets = start.forEach?.budgets.map((left, job) =>
    addCosts(left, -sumBy(ends, ({ due, charged }) => (due.line.job === job ? charged : 0))),
  );
  let record: StageRecord = {
    ...start,
    ...ends.map(({ result }) => result.spent).reduce(addSpending, { usage: start.usage, cost: start.cost }),
    at: new Date().toISOString(),
    model: ends.find(({ result }) => result.model)?.result.model ?? start.model,
    outputs: [...start.outputs.filter(isOthers), ...written.flatMap(({ outputs }) => outputs)],
    edits: [...start.edits.filter(isOthers), ...written.flatMap(({ edits }) => edits)],
    replies: uniqBy([...start.replies, ...finished.flatMap(({ replies }) => replies)], ({ id }) => id),
    sources: uniqBy([...start.sources, ...finished.flatMap(({ sources }) => sources)], ({ url }) => url).slice(
      0,
      MOST_SOURCES,
    ),
    repairs: start.repairs + sumBy(finished, ({ repairs }) => repairs),
    forEach: start.forEach && { ...start.forEach, budgets: budgets ?? [] },
    items: start.items.map((line) => {
      const end = byId.get(line.id);
      return end ? lineAfter(line, end, checks) : line;
    }),
  };
  for (const { result, due } of ends) {
    const reached = reachedBy(context, result, { ...record, usage: start.usage });
    // A change to an item's own file makes only that item stale.
    const own = due.item.paths.map((path) => recordedPath(context.run, path));
    record = { ...record, ...reached, opened: reached.opened.filter(({ path }) => !own.includes(path)) };
  }
  const owed = new Set(record.items.flatMap(({ pending }) => pending));
  return { ...record, pending: record.pending.filter(({ id }) => owed.has(id)) };
}

function checksOf({ contract, settings }: StageContext): string[] {
  return uniq([...contract.audits, ...(settings.checks ?? [])]);
}

function lineAfter(
  line: ItemRecord,
  { result: { outcome, spent }, due, wasStopped }: ItemEnd,
  checks: string[],
): ItemRecord {
  const paid = { ...line, hash: due.item.hash, cost: addCosts(line.cost === undefined ? 0 : line.cost, spent.cost) };
  if (outcome instanceof Problem) {
    const problem = short(`${outcome.message} ${inNeutralWords(outcome.cure)}`);
    return { ...paid, status: wasStopped ? 'pending' : 'failed', problem };
  }
  if (outcome.kind === 'paused') return { ...paid, status: 'pending', problem: short(outcome.summary) };
  const { audit } = outcome;
  const remarks = (texts: string[]): string[] => [
    ...texts.slice(0, MOST_REMARKS).map(short),
    ...(texts.length > MOST_REMARKS ? [`And ${texts.length - MOST_REMARKS} more.`] : []),
  ];
  return {
    ...paid,
    status: 'done',
    problem: undefined,
    pending: [],
    passed: audit.filter(({ result }) => result === 'passed').length,
    audit: audit.flatMap(({ check, result, evidence }) => {
      // A finding that is no check of the contract, such as a missing output, stands under the last one.
      const at = checks.indexOf(check);
      if (result === 'passed') return [];
      return {
        check: at >= 0 ? at : checks.length - 1,
        result,
        evidence: short(at >= 0 ? evidence : `${check}: ${evidence}`),
      };
    }),
    decisions: remarks(outcome.decisions),
    warnings: remarks(outcome.warnings),
  };
}

function short(text: string): string {
  return text.length > LONGEST_REMARK ? `${Buffer.from(text.slice(0, LONGEST_REMARK)).toString()}…` : text;
}

/** The record of a stage that has no item left to do. `revised` are the items that this attempt changed. */
export function asFinished(
  record: StageRecord,
  revised: ItemOutcome[],
  context: StageContext,
  notes: string[],
): StageRecord {
  const done = record.items.filter(({ status }) => status === 'done');
  const audit = checksOf(context).map((check, at): StageRecord['audit'][number] => {
    for (const result of ['failed', 'not checkable'] as const) {
      const ids = done.flatMap((item) =>
        item.audit.some((one) => one.check === at && one.result === result) ? item.id : [],
      );
      if (ids.length > 0) return { check, result, evidence: `For ${some(ids)}.` };
    }
    return { check, result: 'passed', evidence: `For ${counted(done.length, 'item')}.` };
  });
  const summaries = revised.flatMap(({ due, outcome }) =>
    outcome instanceof Problem ? [] : { id: due.item.id, text: outcome.summary.trim() },
  );
  // A dry run has no summary, and a model may give none.
  const changed =
    summaries.length > MOST_NAMED || summaries.some(({ text }) => text === '')
      ? [`Revised: ${some(summaries.map(({ id }) => id))}.`]
      : summaries.map(({ id, text }) => `\`${id}\`: ${text}`);
  return {
    ...record,
    status: 'done',
    summary: [`Done: ${done.length} of ${counted(record.items.length, 'item')}.`, ...changed].join(' '),
    audit,
    warnings: union(record.warnings, notes),
  };
}

/** The stage waits as a whole where one of its items has asked for access. Those that are done stay done. */
export function asAsking(
  record: StageRecord,
  ended: ItemOutcome[],
  { run, stage }: StageContext,
): Pick<StageChanges, 'record' | 'changes' | 'verb'> | undefined {
  const [asked] = ended.flatMap(({ due, outcome }) =>
    outcome instanceof Problem || outcome.kind !== 'paused' ? [] : { ...outcome, id: due.item.id },
  );
  if (!asked) return undefined;
  const { id, summary, presents, recommendation, access, warnings } = asked;
  const changes = new Map([[storedPath(run, pausePath(stage, record.pauses.length + 1)), pauseText(asked)]]);
  return {
    verb: 'Pause',
    changes,
    record: {
      ...record,
      status: 'paused',
      summary: `\`${id}\`: ${summary}`,
      warnings: union(record.warnings, warnings),
      pauses: [...record.pauses, 'access'],
      waiting: { presents, recommendation, checkpoints: 0, access, unlocks: true },
      own: ownHashes(run, record.own, changes),
    },
  };
}

function some(ids: string[]): string {
  return codeList(ids.slice(0, MOST_NAMED)) + (ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : '');
}
