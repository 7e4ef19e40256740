import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import * as z from 'zod/mini';
import { diskFiles } from '../local/disk.js';
import { modelAccess } from '../local/model.js';
import { asProblem, messageOf, Problem } from '../problem.js';
import { ANSWERS, savedText } from '../setup/saved.js';
import { answerSetup, openSetup, withUnread, type Outcome, type Setup } from '../setup/setup.js';
import { decodeText, joinPath, parseJson } from '../workspace/files.js';
import { quotedPath } from './folders.js';
import { UsageProblem, type Definition } from './frame.js';
import { openWorkspace } from './open.js';
import { promptAtTerminal } from './setup/prompt.js';
import { reportOf } from './setup/report.js';

interface Options {
  answers?: string;
  defaults?: boolean;
  dryRun?: boolean;
  model?: string;
}

export const command: Definition = {
  summary: "answer a workspace's questionnaire, or change an answer",
  examples: ['setup my-workspace', 'setup my-workspace --answers answers.txt', 'setup my-workspace --defaults'],
  declare: (command) =>
    command
      .argument('[workspace]', 'its folder (default: the one that you are in, or the only one)')
      .option('--answers <file>', 'read the answers from a file, or with - from standard input')
      .option('--defaults', 'ask nothing: take the defaults, and the saved answers as they stand')
      .option('--dry-run', 'call no model and write nothing')
      .option('--model <name>', 'the model that reads the answers'),

  async perform(command) {
    const { answers: file, defaults, dryRun = false, model } = command.opts<Options>();
    const { root, workspace } = await openWorkspace(command.args[0]);
    const desk = { ...modelAccess({ model }), dryRun };
    const round = async (reply: (setup: Setup) => Promise<string>): Promise<Outcome> => {
      const setup = await openSetup(diskFiles(root), workspace);
      const text = await reply(setup);
      const outcome = await answerSetup(setup, { id: randomUUID(), text }, desk).catch((error: unknown) => {
        if (dryRun || file !== undefined || text === '') throw error;
        write(root, new Map([[joinPath(workspace.path, ANSWERS), savedText(withUnread(setup.answers, text, error))]]));
        const { message, cure } = asProblem(error);
        const again = `icm-runner setup ${quotedPath(root, workspace.path)} --defaults`;
        throw new Problem(message, `${cure} What you typed is saved, and \`${again}\` goes on from there.`);
      });
      if (!dryRun) write(root, outcome.changes);
      return outcome;
    };
    if (file !== undefined || defaults) {
      return reportOf(await round(async () => (file === undefined ? '' : answersIn(file))), root, dryRun);
    }
    const prompt = promptAtTerminal();
    try {
      for (let first = true; ; first = false) {
        const outcome = await round(prompt.ask);
        const gaveUp = !first && outcome.answers.replies.at(-1)?.text === '';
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

function write(root: string, changes: Outcome['changes']): void {
  for (const [path, content] of changes) {
    const place = join(root, path);
    if (content !== null) {
      mkdirSync(dirname(place), { recursive: true });
      writeFileSync(place, content);
      continue;
    }
    rmSync(place, { force: true });
    for (let folder = dirname(place); existsSync(folder) && readdirSync(folder).length === 0; folder = dirname(folder))
      rmdirSync(folder);
  }
}
