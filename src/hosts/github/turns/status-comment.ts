// The run's status comment, which also remembers who started the run and all that it has paid. It holds the warning
// before a run too, since a comment of its own would be one more notification.
import { limitAsync } from 'es-toolkit/promise';
import type { RunHost } from '../../../engine/host.js';
import type { Phase } from '../../../run/position.js';
import type { RunState } from '../../../run/run-state.js';
import { findComment, writeComment, type OwnComment } from '../api/comments.js';
import { warn } from '../api/github-faults.js';
import type { IssueScope } from '../job-scope.js';
import { marker } from '../names.js';
import type { StatusNote } from '../pulls/description.js';
import { paragraphs } from '../render/layout.js';
import { statusText } from '../render/status-text.js';
import { actingPerson } from './callees.js';
import { forewarningsIn, forewarningText, stillHolding, withForewarnings, type Forewarning } from './forewarnings.js';
import { choicesMarker, MILLION, STARTER } from './status-facts.js';
import { mayWrite } from '../api/people.js';

export interface StatusComment extends Required<Pick<RunHost, 'show' | 'paid' | 'forewarn' | 'tellOmissions'>> {
  /** In dollars, as far as earlier jobs have noted it and this one has added to it. Never throws. */
  spent: () => Promise<number>;
  /** Takes what an earlier job noted in a pull request. */
  recall: (note: StatusNote) => void;
  /** Who started the run, if that is known. Never throws. */
  starter: () => Promise<string | undefined>;
  /** What spares the next job a look at the comment. Undefined where that job has to read it. Never throws. */
  note: () => Promise<StatusNote | undefined>;
}

export function statusComment(scope: IssueScope): StatusComment {
  const { client, issue } = scope;
  let comment: OwnComment | undefined;
  let starter: string | undefined;
  let spent = 0;
  let ahead: Forewarning[] = [];
  let shown: Parameters<RunHost['show']> | undefined;
  let firstWrite: Promise<void> | undefined;

  async function find(): Promise<void> {
    comment ??= await findComment(client, issue, 'status');
    const [, person, noted = 0] = STARTER.exec(comment?.body ?? '') ?? [];
    starter ??= person;
    if (ahead.length === 0) ahead = forewarningsIn(comment?.body ?? '');
    spent = Math.max(spent, Number(noted));
  }

  // Writes take turns, or two first writes would each make a comment.
  const write = limitAsync(async (state: RunState, phase: Phase) => {
    await find();
    // Only a writer can set a run to work, but an issue's author can cause other statuses.
    const person = starter === undefined ? actingPerson() : undefined;
    if (person !== undefined && (phase === 'working' || (await mayWrite(client, person)))) starter = person;
    const text = paragraphs(
      await statusText(scope, state, phase, spent / MILLION),
      forewarningText(stillHolding(state, ahead), phase),
      choicesMarker(state, comment?.body),
      starter && marker(`for ${starter} ${spent}`),
    );
    comment = await writeComment(client, issue, 'status', text, comment);
  }, 1);

  const show: RunHost['show'] = (state, phase) => {
    shown = [state, phase];
    const writing = write(state, phase).catch(warn('update the status comment'));
    firstWrite ??= writing;
    return writing;
  };

  async function known(): Promise<void> {
    if (!comment) await (firstWrite ?? find().catch(warn('read the status comment')));
  }

  return {
    show,
    async forewarn(obstacles) {
      ahead = withForewarnings([], obstacles);
      if (shown) await show(...shown);
    },
    async tellOmissions(omissions) {
      await known();
      const all = withForewarnings(ahead, omissions);
      if (all.length === ahead.length) return;
      ahead = all;
      if (shown) await show(...shown);
    },
    recall(note) {
      comment ??= { id: note.comment };
      starter ??= note.starter;
      spent = Math.max(spent, note.spent);
    },
    paid(before, after) {
      const [was, is] = [Math.round(before * MILLION), Math.round(after * MILLION)];
      spent = Math.max(spent, was) + is - was;
    },
    spent: () => known().then(() => spent / MILLION),
    starter: () => known().then(() => starter),
    async note() {
      await known();
      return comment && starter !== undefined && ahead.length === 0
        ? { comment: comment.id, starter, spent }
        : undefined;
    },
  };
}
