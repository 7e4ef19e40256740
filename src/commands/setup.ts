import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import * as z from 'zod/mini';
import { diskFiles } from '../local/disk.js';
import { deskAt } from '../local/model.js';
import { messageOf } from '../problem.js';
import { ANSWERS, APPLIED } from '../setup/saved.js';
import { answerSetup, openSetup, type Outcome, type Setup } from '../setup/setup.js';
import { entriesOf, questionsToAsk, removedBy } from '../setup/summary.js';
import { decodeText, joinPath, parseJson } from '../workspace/files.js';
import { UsageProblem, type Definition, type Report } from './frame.js';
import { openWorkspace, typedPath } from './open.js';
import { promptAtTerminal } from './setup-prompt.js';
import { counted, paint, printable } from './terminal.js';

interface Options {
  answers?: string;
  defaults?: boolean;
  dryRun?: boolean;
  model?: string;
}

export const command: Definition = {
  summary: "Answer a workspace's questionnaire, or change an answer.",
  examples: ['setup my-workspace', 'setup my-workspace --answers answers.txt', 'setup my-workspace --defaults'],
  declare: (command) =>
    command
      .argument('[workspace]', 'its folder', '.')
      .option('--answers <file>', 'read the answers from a file, or with - from standard input')
      .option('--defaults', 'ask nothing: take the defaults, and the saved answers as they stand')
      .option('--dry-run', 'call no model and write nothing')
      .option('--model <name>', 'the model that reads the answers'),

  async perform(command) {
    const { answers: file, defaults, dryRun = false, model } = command.opts<Options>();
    const { root, workspace } = await openWorkspace(command.args[0] ?? '.');
    const desk = { ...deskAt({ model }), dryRun };
    const round = async (reply: (setup: Setup) => Promise<string>): Promise<Outcome> => {
      const setup = await openSetup(diskFiles(root), workspace);
      const outcome = await answerSetup(setup, { id: randomUUID(), text: await reply(setup) }, desk);
      if (!dryRun) write(root, outcome);
      return outcome;
    };
    if (file !== undefined || defaults) {
      return reportOf(await round(async () => (file === undefined ? '' : answersIn(file))), root, dryRun);
    }
    const prompt = promptAtTerminal();
    try {
      for (;;) {
        const outcome = await round(prompt.ask);
        const gaveUp = outcome.answers.replies.at(-1)?.text === '' && outcome.answers.replies.at(-2) !== undefined;
        if (outcome.answers.open.length === 0 || prompt.hasEnded() || gaveUp) return reportOf(outcome, root, dryRun);
      }
    } finally {
      prompt.close();
    }
  },
};

async function answersIn(file: string): Promise<string> {
  let text: string | undefined;
  try {
    text = file === '-' ? await readAll(process.stdin) : decodeText(readFileSync(file));
  } catch (error) {
    throw new UsageProblem(`\`${file}\` cannot be read: ${messageOf(error)}`, 'Give the path of a text file.');
  }
  if (text === undefined) throw new UsageProblem(`\`${file}\` is not text.`, 'Save the answers as plain text.');
  return linesOfJson(text) ?? text;
}

/** A flat JSON object means the same as lines of `NAME: value`. */
function linesOfJson(text: string): string | undefined {
  const pairs = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).safeParse(parseJson(text)).data;
  return (
    pairs &&
    Object.entries(pairs)
      .map(([name, value]) => `${name}: ${String(value).replaceAll('\n', '\n  ')}`)
      .join('\n')
  );
}

function write(root: string, { changes }: Outcome): void {
  for (const [path, content] of changes) {
    const place = join(root, path);
    if (content !== undefined) {
      mkdirSync(dirname(place), { recursive: true });
      writeFileSync(place, content);
      continue;
    }
    rmSync(place, { force: true });
    for (let folder = dirname(place); existsSync(folder) && readdirSync(folder).length === 0; folder = dirname(folder))
      rmdirSync(folder);
  }
}

function reportOf(outcome: Outcome, root: string, dryRun: boolean): Report {
  const { survey, answers, changes } = outcome;
  const { name, path } = survey.workspace;
  const own = [ANSWERS, APPLIED].map((file) => joinPath(path, file));
  const files = [...changes.keys()].filter((file) => !own.includes(file));
  const entries = entriesOf(outcome);
  const open = answers.open.length > 0 ? questionsToAsk(outcome) : [];
  const removed = open.length > 0 ? [] : removedBy(outcome);
  const part = (title: string, lines: string[]): string[] =>
    lines.length > 0
      ? ['', paint('bold', title), ...lines.map((line) => `  ${printable(line).replaceAll('\n', '\n    ')}`)]
      : [];
  const from = (source: string): string[] =>
    entries.filter((entry) => entry.source === source).map(({ blank, value }) => `${blank}: ${value}`);
  const done = dryRun
    ? `Setup would change ${counted(files.length, 'file')} of ${name}. Nothing was written.`
    : `${name} is set up: ${counted(files.length, 'file')} changed.`;
  const lines =
    open.length > 0
      ? [
          `${counted(open.length, 'question')} still to answer. The other answers are saved, and no placeholder is filled yet.`,
          ...part(
            'Open',
            open.map(({ id, text, why }) => `${id}. ${text} ${why}`.trim()),
          ),
          ...part('Notes', answers.notes),
          '',
          `Next: icm-runner setup ${typedPath(root, path)}`,
        ]
      : [
          done,
          ...part('Derived, so worth a second look', from('derived')),
          ...part('Defaults', from('default')),
          ...part(
            'A model or an answer is needed for',
            entries.filter(({ source }) => source === 'dry-run').map(({ blank }) => blank),
          ),
          ...part('Removed', removed),
          ...part('Notes', answers.notes),
          ...(dryRun || files.length === 0 ? [] : ['', 'Next: look through the changes and commit them.']),
        ];
  return {
    text: lines.join('\n'),
    json: {
      workspace: path,
      status: open.length > 0 ? 'open' : 'done',
      values: entries,
      open: open.map(({ id, text, why }) => ({ id, text, why })),
      files,
      removed,
      notes: answers.notes,
      cost: answers.cost,
    },
    failed: open.length > 0,
  };
}
