import { randomUUID } from 'node:crypto';
import { advance, type Advanced } from '../../engine/advance.js';
import type { Host } from '../../engine/host.js';
import { readRun } from '../../engine/read-run.js';
import { keptRemark } from '../../engine/tidy.js';
import type { Command, RunEvent } from '../../run/command.js';
import { currentOf, indexAfter, inHand } from '../../run/position.js';
import type { RunState } from '../../run/run-state.js';
import { MOST_ROUNDS } from '../../run/verdicts.js';
import type { Runtime } from '../../workers/stage/stage-input.js';
import { updateTicket, type LocalRun } from './ticket.js';

const RETRY: Command = { kind: 'retry' };
/** Beyond the contract's checkpoints, how many of its own questions a stage may ask when nobody listens. */
const MOST_QUESTIONS = 3;

export interface Driver {
  /** A host that has not looked at the files yet. */
  host: () => Host;
  runtime: () => Runtime;
  /** Accept every stage and every recommendation. */
  all: boolean;
  /** Asks at a checkpoint. '' takes the recommendation, and undefined leaves the run waiting there. */
  answer: (state: RunState) => Promise<string | undefined>;
}

export interface Driven extends Advanced {
  /** It stopped short of what was asked. The remark says why. */
  halted?: boolean;
}

/**
 * Carries out an order, and then gives those that a person would, for as long as there is no need to wait for one.
 * An order that was cut short after it had saved work is not carried out twice: given again, it goes on from there.
 */
export async function drive(run: LocalRun, asked: Command, driver: Driver): Promise<Driven> {
  const underway = JSON.stringify(asked);
  const first: Command = run.ticket.underway === underway ? RETRY : asked;
  const host = (): Host => {
    const plain = driver.host();
    const save: Host['save'] = async (...args) => {
      const result = await plain.save(...args);
      if (result.saved) updateTicket(run, { underway });
      return result;
    };
    return { ...plain, save };
  };
  const driven = await giveOrders(first, { ...driver, host });
  updateTicket(run, { underway: undefined });
  return driven;
}

async function giveOrders(first: Command, driver: Driver): Promise<Driven> {
  for (let command = first; ;) {
    const host = driver.host();
    const outcome = await withNothingKept(await advance(host, await requestFor(host, command), driver.runtime), driver);
    const { state, phase, answer } = outcome;
    if (driver.all && (phase === 'review' || phase === 'checkpoint')) {
      const endless = whyEndless(state);
      if (endless) return { ...outcome, answer: endless, halted: true };
      command = { kind: 'next' };
      continue;
    }
    const words = phase === 'checkpoint' ? await driver.answer(state) : undefined;
    if (words === undefined) return { ...outcome, halted: command.kind === 'next' && answer !== undefined };
    command = words ? { kind: 'revise', words } : { kind: 'next' };
  }
}

/** The pipeline keeps the branch of a stage that people edited and the run has left. Here history does that. */
async function withNothingKept(outcome: Advanced, driver: Driver): Promise<Advanced> {
  const { kept } = outcome.state;
  if (kept.length === 0) return outcome;
  const host = driver.host();
  for (const branch of (await host.look()).branches) if (kept.includes(branch.name)) await host.discard(branch);
  const named = kept.find((name) => JSON.stringify(keptRemark(name)) === JSON.stringify(outcome.answer));
  const answer = named
    ? `The new work on \`${named}\` was given up. Your edits stay in the branch's history.`
    : outcome.answer;
  return { ...(await advance(driver.host(), { command: { kind: 'proceed' } }, driver.runtime)), answer };
}

/** A terminal has no `retry`: where there is nothing to accept, `next` is that. */
async function requestFor(host: Host, command: Command): Promise<RunEvent> {
  if (command.kind === 'revise') return { command, id: randomUUID() };
  if (command.kind !== 'next') return { command };
  const state = await readRun(host, { command: RETRY });
  const current = currentOf(state);
  return { command: !current || inHand(state, current)?.status === 'failed' ? RETRY : command };
}

function whyEndless(state: RunState): string | undefined {
  const current = currentOf(state);
  const record = current?.proposed;
  if (!record) return undefined;
  const name = `\`${current.stage.id}\``;
  if (record.waiting) {
    const asks = record.pauses.length > record.waiting.checkpoints + MOST_QUESTIONS;
    return asks ? `${name} keeps asking questions, so it waits for your answer.` : undefined;
  }
  const goesBack = indexAfter(state, current, record) <= state.stages.indexOf(current);
  return goesBack && record.rounds >= MOST_ROUNDS
    ? `${name} has sent the work back ${record.rounds + 1} times, so the run does not go round again without you.`
    : undefined;
}
