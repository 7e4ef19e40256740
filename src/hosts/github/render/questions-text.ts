// The comment that asks a setup's questions.
import type { Setup } from '../../../workers/setup/answer-setup.js';
import { questionsToAsk, type AskedQuestion } from '../../../workers/setup/summary.js';
import { code, plain, shorten } from './defuse.js';
import { list, paragraphs, within } from './layout.js';

export function questionsText(setup: Setup): string {
  const { setupFiles, answers } = setup;
  const name = code(setupFiles.workspace.name);
  const asked = questionsToAsk(setup);
  const required = asked
    .filter((question) => question.default === undefined && question.now.length === 0)
    .map(({ id }) => id);
  const questions = within(50_000, asked.map(questionText)).trimEnd();
  const how = 'in one comment that starts with `/icm`';
  if (answers.open.length > 0) {
    const left = asked.length === 1 ? 'One question is' : `${asked.length} questions are`;
    return paragraphs(
      `**${left} still open.** Your other answers are saved. Answer ${how}, or write \`/icm you choose\` to leave it to the model.`,
      questions,
      list('Notes', answers.notes.map(plain)),
    );
  }
  if (answers.request === 'change' && setupFiles.applied) {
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

function questionText({ id, text, why, hints, now, default: fallback }: AskedQuestion): string {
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
