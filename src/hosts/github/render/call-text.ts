// The short comments that tell people that it is their turn, or what has become of a pull request.
import { posix } from 'node:path';
import { isEqual } from 'es-toolkit/predicate';
import { joinPath } from '../../../files/paths.js';
import { RUNNER_FEEDBACK } from '../../../run/feedback.js';
import { BLANK_RECORD, isHeld, type StageRecord } from '../../../run/record.js';
import { filesInRepositories } from '../../../run/repositories/recorded-changes.js';
import { latestOf, type RunState, type StageState } from '../../../run/run-state.js';
import { FOR_COMMANDS } from '../../../context/formats/check-source.js';
import { attachmentsOf } from '../../../run/stage-view.js';
import { quoted } from '../../../wording.js';
import type { IssueScope } from '../job-scope.js';
import { code, plain, shorten } from './defuse.js';
import { paragraphs } from './layout.js';
import { quotation } from './quote.js';

const LONGEST_QUESTION = 1_500;
const MOST_LINKS = 5;

interface TurnNews {
  state: RunState;
  entry: StageState;
  /** The stage as it was before this job's attempt. */
  before: StageState | undefined;
  pull: number;
  /** The pull requests that hold edits for the stage. */
  edits: number[];
}

export function turnText({ links }: IssueScope, { state, entry, before, pull, edits }: TurnNews): string {
  const { proposed: record = BLANK_RECORD, stage, branchName } = entry;
  const { waiting, summary, outputs, audit } = record;
  const name = code(stage.id);
  const leftOut = leftOutText(edits);
  if (record.task) {
    const isAgain = before?.proposal?.state === 'open' && before.proposed?.task;
    return paragraphs(
      `**${name} is yours to do** in #${pull}: no model works on it.`,
      isAgain && record.pending.length > 0 && 'So no file was changed, and what you asked for is now part of the task.',
      record.verdict !== undefined && `The verdict is ${plain(record.verdict)}.`,
      leftOut,
      'The description has the task, and a link for each file. When they are filled, write `/icm next`.',
    );
  }
  const attached = attachmentsOf(state.run, entry.stage, record, before && latestOf(before)).map(
    ({ name, path }) => `[${code(name)}](${links.read(branchName, path)})`,
  );
  const isForCommands = record.warnings.some((warning) => warning.includes(FOR_COMMANDS));
  const given = paragraphs(
    attached.length > 0 &&
      `The ${isForCommands ? 'stage' : 'model'} was given what was attached: ${attached.join(', ')}.`,
    ...record.warnings.filter((warning) => warning.startsWith('The attachment ')).map(plain),
  );
  if (waiting?.access || isHeld(record)) {
    const need = waiting?.access ? 'asks for access' : 'cannot begin as things stand';
    return paragraphs(`**${name} ${need}.** The description of #${pull} says why, and how to answer.`, leftOut);
  }
  if (waiting) {
    return paragraphs(
      `**${name} has a question** in #${pull}.`,
      plain(summary),
      given,
      quotation(shorten(waiting.presents, LONGEST_QUESTION)),
      `**Recommendation:** ${plain(waiting.recommendation)}`,
      leftOut,
      'Write `/icm` and your answer, or `/icm next` to take the recommendation.',
    );
  }
  const earlier = before?.proposal?.state === 'open' && isFinished(before.proposed) ? before.proposed : undefined;
  const changed = outputs.filter(
    ({ path, hash }) => !earlier?.outputs.some((one) => one.path === path && one.hash === hash),
  );
  const isSame =
    changed.length === 0 &&
    earlier?.outputs.length === outputs.length &&
    isEqual(filesInRepositories(earlier), filesInRepositories(record));
  const link = ({ path }: { path: string }): string =>
    `[${code(posix.basename(path))}](${links.read(branchName, joinPath(state.run.workspace.path, path))})`;
  return paragraphs(
    isSame
      ? `**No file of ${name} was changed** in #${pull}.`
      : `**${name} ${earlier ? 'has a new version' : 'is ready for review'}** in #${pull}.`,
    plain(summary),
    given,
    changed.length > 0 &&
      `Read ${changed.slice(0, MOST_LINKS).map(link).join(', ')}${changed.length > MOST_LINKS ? ' and more' : ''}.`,
    audit.some(({ result }) => result === 'failed') && 'Not every check passes: the description says which fail.',
    leftOut,
    'To go on, merge it or write `/icm next`. For a change, write `/icm` and what you want.',
  );
}

/** Names the wishes from earlier that a `retry` has carried out. `before` is the stage as it was until then. */
export function retriedText({ feedback }: RunState, { proposed }: StageState, before: StageState): string | false {
  const { answered, pending } = latestOf(before) ?? BLANK_RECORD;
  const heard = feedback.filter(({ id, asks }) => asks && proposed?.answered.includes(id) && !answered.includes(id));
  const wishes = [...pending.filter(({ id }) => id !== RUNNER_FEEDBACK), ...heard].map(({ text }) => quoted(text));
  return wishes.length > 0 && plain(`\`/icm retry\` took up what had been asked for earlier: ${wishes.join('; ')}.`);
}

export function leftOutText(edits: number[]): string | false {
  return edits.length > 0 && `The edits in #${edits.join(' and #')} were not read: merge them to take them in.`;
}

function isFinished(record: StageRecord | undefined): boolean {
  return record?.status === 'done' && record.pending.length === 0;
}

export function mergedMeanwhileText(pull: number, news: string): string {
  return paragraphs(
    `You merged while the revision was being written. It is in #${pull}, and the run waits there.`,
    news,
  );
}

/** Opens the description of the pull request that holds such a revision. */
export function revisionOfText(merged: string): string {
  return `This is the revision that was being written when #${merged} was merged.`;
}

/** Opens a description, so that GitHub shows a link to it in the earlier pull request. That notifies nobody. */
export function cameFromText(pull: string): string {
  return `The run came here from #${pull}.`;
}

/** As `cameFromText`, for a closed pull request of the same stage. */
export function successorText(closed: string, isSameWork: boolean): string {
  return isSameWork
    ? `This takes up #${closed} again. The earlier comments are there, and still count.`
    : `This takes the place of #${closed}.`;
}

/** Takes the place of a closed pull request's advice. */
export function succeededText(successor: number): string {
  return `This pull request was closed, and the run has gone on in #${successor}. Nothing is left to do here.`;
}

/** As `succeededText`, where the pull request is open again or its stage was passed over. */
export function resumedText(issue: number): string {
  return `This pull request was closed, but the run has been taken up again since. #${issue} says where it stands.`;
}

/** The pull request that a description says it takes up again. */
export function takenUpIn(preface: string): number | undefined {
  const [, closed] = /^This takes up #(\d+) again/m.exec(preface) ?? [];
  return closed === undefined ? undefined : Number(closed);
}

export function withdrawnText(issue: number): string {
  return `Closed, because the run's issue #${issue} was closed. If that was a mistake, write \`/icm retry\` there.`;
}

export function retargetedText(merged: number, base: string, issue: number): string {
  return `#${merged} was merged without these edits, so this pull request now goes to ${code(base)}. To use them, merge it, then write \`/icm redo stale\` in #${issue}.`;
}
