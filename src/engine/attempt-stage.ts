import { advice } from '../advice.js';
import { hashOf } from '../files/content.js';
import { mayMergeUnseen } from '../policy/merging.js';
import { asProblem, Problem } from '../problem.js';
import { enterAt, type Attempt } from '../run/attempt.js';
import type { RunEvent } from '../run/command.js';
import { holdsPeoplesWork } from '../run/peoples-edits.js';
import { currentOf, indexAfter, inHand } from '../run/position.js';
import { BLANK_RECORD, type StageRecord } from '../run/record.js';
import { entryName, newBrief, savedBrief, type Brief } from '../run/run-brief.js';
import { latestOf, nextTurn, recordsOf, withStage, type RunState } from '../run/run-state.js';
import { filesAfterMerge } from '../run/stage-files.js';
import { MOST_ROUNDS } from '../run/verdicts.js';
import { prepareSkip } from '../workers/stage/skip-last.js';
import type { Runtime } from '../workers/stage/stage-input.js';
import { prepareAttempt, type StageWork } from '../workers/stage/stage-worker.js';
import { namedStage } from './decision/jumps.js';
import type { Host } from './host.js';
import { keepWork, saveWork, type Saving } from './proposal/commit-work.js';

export interface Performed {
  state: RunState;
  problem: Problem | undefined;
  /** It may be merged with no review. Only this job knows that: a record, which people can edit, grants nothing. */
  unattended: boolean;
}

/** Takes one task from its branch to its commit. */
export async function perform(
  host: Host,
  found: RunState,
  asked: Attempt,
  event: RunEvent,
  runtime: Runtime,
): Promise<Performed> {
  const { state, brief } = await withBrief(found, asked, event);
  const name =
    recordsOf(state).length === 0 && asked.how === 'continue' && entryName(brief.piece.text ?? '', state.run.workspace);
  const task = name ? enterAt(state, namedStage(state.run.workspace, name)) : asked;
  const { entry } = task;
  const view = await filesAfterMerge(state, entry);
  const occasion = { state, task, view, brief, requestId: event.id, grant: runtime.grant };
  const preparing = task.how === 'skip' ? prepareSkip(occasion) : prepareAttempt(host, occasion);
  preparing.catch(() => undefined);
  // Nothing is paid for before the branch is there, and a failure to make it is the one to report.
  const [branch] = await Promise.all([
    entry.branch ?? host.createBranch(entry.stage),
    host.show(atWorkOn(state, task), 'working'),
  ]);
  const saving = (attempt: StageWork): Saving => ({
    state,
    entry: { ...entry, branch },
    view,
    ...attempt,
    message: `${verbFor(task, attempt.record)} ${entry.stage.id} for ${state.run.id}`,
  });
  const keep = (soFar: StageWork): void => {
    keepWork(host, saving(soFar)).catch((error: unknown) => {
      runtime.say(`The work so far could not be put aside. ${asProblem(error).message}`);
    });
  };
  let attempt: StageWork;
  try {
    attempt = await (await preparing)(runtime, keep);
    // A failed attempt is saved too if it was paid for: its whole files and its cost count next time.
    if (attempt.problem && !attempt.paid) throw attempt.problem;
  } catch (error) {
    if (!entry.branch) await host.discard(branch);
    throw error instanceof Problem && error.retry && !retryRepeats(state, event) ? toAskAgain(error) : error;
  }
  const saved = await saveWork(host, saving(attempt));
  const performed = {
    ...entry,
    branch: saved.branch,
    proposed: saved.record,
    proposal: saved.review,
    stale: undefined,
  };
  const isRoutine = async (): Promise<boolean> =>
    needsNobody(state, task, attempt) &&
    mayMergeUnseen(state.run, entry.stage, attempt.isDeclared, await saved.branch.changed()) &&
    ((!entry.branch && saved.record.edits.length === attempt.record.edits.length) ||
      !(await holdsPeoplesWork(state.run, saved.branch, saved.record)));
  return {
    state: withStage(state, performed),
    problem: attempt.problem,
    unattended: attempt.unattended && (task.how === 'skip' || (await isRoutine())),
  };
}

/** An attempt that is not saved leaves no trace of its order. A retry finds only the words of a wish about work in hand. */
function retryRepeats(state: RunState, { command }: RunEvent): boolean {
  if (command.kind !== 'revise') return !['next', 'skip', 'redo', 'from'].includes(command.kind);
  const current = currentOf(state);
  return Boolean(command.words && current && inHand(state, current));
}

function toAskAgain({ message, cure, links, brief }: Problem): Problem {
  return new Problem(message, advice`${cure} Then ask for the same thing again.`, { links, brief, retry: false });
}

/** Until a stage is merged, starting again takes the ticket's text as it then stands, unless people edited the brief. */
async function withBrief(
  state: RunState,
  { entry, how }: Attempt,
  { start }: RunEvent,
): Promise<{ state: RunState; brief: Brief }> {
  const begun = state.stages.some(({ merged }) => merged?.status === 'done');
  const restart = begun ? undefined : start;
  const saved = restart ? undefined : await savedBrief(state, await filesAfterMerge(state, entry));
  const unedited = entry.proposed?.own.some(({ hash }) => hash === hashOf(saved?.piece.text ?? ''));
  if (saved && (begun || how !== 'afresh' || !unedited)) return { state, brief: saved };
  const text = restart ?? (await state.ticket.start());
  return { state: { ...state, run: { ...state.run, topic: text.topic } }, brief: await newBrief(state, text) };
}

/** The state as it will be, for the status to show while the work goes on. */
function atWorkOn(state: RunState, { entry, skips }: Attempt): RunState {
  const record = {
    ...(latestOf(entry) ?? BLANK_RECORD),
    turn: nextTurn(state),
    skips: skips.map(({ stage }) => stage.id),
  };
  return withStage(state, { ...entry, proposed: record });
}

function verbFor({ how, feedback, entry }: Attempt, { status, pending }: StageRecord): string {
  if (status === 'paused') return 'Pause';
  if (status === 'failed' || pending.length > 0) return 'Keep unfinished work on';
  if (how === 'continue') return feedback.length > 0 && latestOf(entry)?.status === 'done' ? 'Revise' : 'Write';
  return how === 'skip' ? 'Skip' : latestOf(entry) ? 'Redo' : 'Write';
}

function needsNobody(state: RunState, { entry, how }: Attempt, { record, problem }: StageWork): boolean {
  const { stages } = state;
  const revised = how === 'continue' && record.asked.length > (entry.merged?.asked.length ?? 0);
  const goesBack = indexAfter(state, entry, record) <= stages.findIndex(({ stage }) => stage === entry.stage);
  return (
    !problem &&
    !revised &&
    record.status === 'done' &&
    record.audit.every(({ result }) => result === 'passed') &&
    !(goesBack && record.rounds >= MOST_ROUNDS)
  );
}
