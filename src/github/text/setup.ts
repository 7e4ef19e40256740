import { questionNumbered } from '../../setup/plan.js';
import { ANSWERS } from '../../setup/saved.js';
import type { Setup } from '../../setup/setup.js';
import { entriesOf, fileWith, questionsToAsk, removedBy, type Asked, type Entry } from '../../setup/summary.js';
import { dollars } from '../../stage/cost.js';
import type { Workspace } from '../../workspace/discovery.js';
import { joinPath } from '../../workspace/files.js';
import { NEXT_LABEL } from '../names.js';
import type { Place } from '../place.js';
import { code, inert, plain, shorten } from './defuse.js';
import { alert, bullets, folded, list, paragraphs, within } from './layout.js';

export function questionsText(setup: Setup): string {
  const { survey, answers } = setup;
  const name = code(survey.workspace.name);
  const asked = questionsToAsk(setup);
  const required = asked
    .filter((question) => question.default === undefined && question.now.length === 0)
    .map(({ id }) => id);
  const questions = within(50_000, asked.map(questionText));
  const how = 'in one comment that starts with `/icm`';
  if (answers.open.length > 0) {
    const left = asked.length === 1 ? 'One question is' : `${asked.length} questions are`;
    return paragraphs(
      `**${left} still open.** Your other answers are saved. Answer ${how}, or write \`/icm you choose\` to leave it to the model.`,
      questions,
      list('Notes', answers.notes.map(plain)),
    );
  }
  if (answers.request === 'change' && survey.applied) {
    return paragraphs(
      `**${name} is set up already.** Say what should change, ${how}. The other answers stay, and so does what you have edited since.`,
      questions,
    );
  }
  return paragraphs(
    `**${name} needs setting up**, once, before its first run. Answer ${how}, in your own words and in any order.`,
    questions,
    required.length === 0
      ? 'What you leave out takes its default, and `/icm next` takes them all.'
      : `What you leave out takes its default, and \`/icm next\` takes every default there is. There is none for ${required.join(', ')}: answer, or say "you choose".`,
    'You then get a pull request to look through. Merging it starts any run that is waiting.',
  );
}

function questionText({ id, text, why, hints, now, default: fallback }: Asked): string {
  const given = now.filter(({ source }) => source !== 'derived').map(({ value }) => plain(shorten(value, 300)));
  const words = (markdown: string): string => plain(markdown.replaceAll('**', ''));
  const hinted = hints.map(({ label, value }) => {
    const [lead = '', ...items] = value.split(/(?:^|\n)\s*[-*+] /);
    return [`${plain(label)}: ${words(lead)}`.trim(), ...items.map((item) => `  - ${words(item)}`)].join('\n');
  });
  const standing = given.length > 0 ? `Now: ${given.join(' / ')}` : fallback && `Default: ${words(fallback)}`;
  const details = [why && `**${plain(why)}**`, ...hinted, standing].filter(Boolean).map((line) => `- ${line ?? ''}`);
  return `${[`**${id}.** ${words(text)}`, ...details].join('\n')}\n`;
}

export function setupTitle({ survey }: Setup): string {
  return shorten(inert(`Set up ${survey.workspace.name}`), 120);
}

/** The budgets add up to less than GitHub's 65,536. */
export function setupBody({ links, issue }: Place, setup: Setup, branch: string, pull: number | undefined): string {
  const { survey, answers } = setup;
  const { name, path } = survey.workspace;
  const edit = (file: string, label: string): string => `[${label}](${links.edit(branch, joinPath(path, file), pull)})`;
  const from = (source: Entry['source']): Entry[] => entriesOf(setup).filter((entry) => entry.source === source);
  const editable = (entry: Entry): string => {
    const file = fileWith(setup, entry.blank);
    return file ? `${entryText(setup, entry)} · ${edit(file, 'edit')}` : entryText(setup, entry);
  };
  const taken = (title: string, entries: Entry[]): string | false =>
    entries.length > 0 &&
    folded(
      `${title} (${entries.length})`,
      bullets(
        10_000,
        entries.map((entry) => entryText(setup, entry)),
      ),
    );
  return paragraphs(
    from('dry-run').length > 0 &&
      alert(
        'NOTE',
        'This is a dry run. No model was called, and each missing value is its own name. A real run will ask again.',
      ),
    `The setup of ${code(name)}, from the answers in #${issue}.`,
    [
      `- **To accept it**, merge, or add the label \`${NEXT_LABEL}\`. Runs that wait for it then start.`,
      '- **To change an answer**, write `/icm` and what should be different.',
      '- **To reword something**, edit the file. Later changes keep your edits.',
    ].join('\n'),
    list('Notes', answers.notes.map(plain)),
    list('Chosen by the model, so worth a second look', from('derived').map(editable), 28_000),
    list('Removed', removedBy(setup).map(code)),
    taken('From your answers', from('answer')),
    taken('Defaults', from('default')),
    `The answers are kept in ${edit(ANSWERS, code(ANSWERS))}. Cost: ${dollars(answers.cost)}.`,
  );
}

/** The answer to a change that was asked for in the pull request. */
export function changedText(before: Setup, after: Setup): string {
  const old = before.survey.applied?.plan.values ?? {};
  const changed = entriesOf(after).filter(
    ({ blank, value }) => (old[blank] ?? before.answers.values[blank]?.value) !== value,
  );
  return paragraphs(
    changed.length > 0
      ? list(
          'Changed',
          changed.map((entry) => entryText(after, entry)),
          28_000,
        )
      : 'No value has changed. The files are filled from the saved answers.',
    list('Notes', after.answers.notes.map(plain)),
    `Look it over, then merge or add \`${NEXT_LABEL}\`.`,
  );
}

export function unchangedText({ answers }: Setup): string {
  return paragraphs(
    'That changes no file. Say what should be different, or close this issue.',
    list('Notes', answers.notes.map(plain)),
  );
}

export function proposedText(pull: number): string {
  return `**The setup is ready for review** in #${pull}. Merging it starts any run that is waiting.`;
}

export function waitingText({ name }: Workspace, issue: number): string {
  return `**${code(name)} is being set up in #${issue}.** This issue goes on by itself when that is merged. \`/icm skip\` starts its run without waiting.`;
}

export function standingText(
  rival: number | undefined,
  inReview: boolean,
  pull: { number: number; state: string } | undefined,
): string {
  if (rival !== undefined) return `This issue waits for the setup in #${rival}.`;
  if (!inReview)
    return 'The setup waits for answers to the questions above. Write `/icm` and your answers, or `/icm next` for the defaults.';
  const where = pull?.state === 'open' ? `#${pull.number}` : 'its pull request';
  return `The setup waits for review in ${where}. Merge it, or write \`/icm next\` there.`;
}

export function pausedText(issue: number): string {
  return `The setup is paused, and runs that wait for it keep waiting. On #${issue}, \`/icm retry\` takes it up again and \`/icm cancel\` drops it.`;
}

export function lateText(): string {
  return 'The workspace was set up meanwhile, so this answer was not used. To change an answer, open an issue with the label `icm:setup`.';
}

export function doneText(): string {
  return '**The workspace is set up.** To start a run, open an issue and add the label `icm:` followed by the name of the workspace. To change an answer later, open one with the label `icm:setup`.';
}

function entryText({ survey }: Setup, { blank, value, question }: Entry): string {
  const asks = questionNumbered(blank, survey)?.text;
  const answer = plain(shorten(value, 600));
  if (asks) return `${plain(shorten(asks.replaceAll('**', ''), 200))} (${blank}): ${answer}`;
  const name = blank.startsWith('?') ? `Keep the section ${code(blank.slice(1))}` : code(blank);
  return `${name}${question ? ` (${question})` : ''}: ${answer}`;
}
