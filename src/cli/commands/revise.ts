import { basename } from 'node:path';
import type { Command } from '../../run/command.js';
import { choosesRun, holdChosen, withRunArgument } from '../arguments/choose-run.js';
import { withRunOptions, type RunOptions } from '../arguments/run-options.js';
import { UsageProblem, type CommandDefinition } from '../command-line.js';
import { begin } from '../drive/begin.js';

interface ReviseFlags extends RunOptions {
  run?: string;
  redo?: string | true;
  stale?: boolean;
  from?: string;
}

export const command: CommandDefinition = {
  summary: 'have a stage changed or written again, answer a checkpoint, or overrule a verdict',
  examples: ['revise "Make the opening shorter"', 'revise local-why-cats-purr --stale', 'revise --redo 01-outline'],
  declare: (command) =>
    withRunOptions(
      withRunArgument(command)
        .argument('[words...]', 'what to change, your answer, or a verdict')
        .option('--stale', 'bring up to date, in order, the stages whose inputs have changed')
        .option('--redo [stage]', 'write this stage, or an earlier one, afresh, or again as your words say')
        .option('--from <stage>', 'go to that stage, and skip any that lie between'),
    ),

  async perform(command) {
    const options = command.opts<ReviseFlags>();
    const [first, ...rest] = command.args;
    const { stale, redo, from } = options;
    // `revise 3 paragraphs` is all feedback, and `revise cats Shorter` is feedback for the run `cats`.
    const isPhrase = /\s/.test(rest.join()) || /\D/.test(first ?? '');
    const apart = rest.length === 0 ? Boolean(stale ?? redo ?? from) : rest.length === 1 && isPhrase;
    const chosen = first !== undefined && (await choosesRun(first, apart)) ? first : undefined;
    const asked = commandOf((chosen === undefined ? command.args : rest).join(' ').trim(), options);
    return begin(() => holdChosen(chosen, options.run), asked, options);
  },
};

function commandOf(words: string, { stale, redo, from }: ReviseFlags): Command {
  if ([words || redo, stale, from].filter(Boolean).length > 1) {
    throw new UsageProblem(
      '`--stale`, `--redo` and `--from` each ask for something else, and only `--redo` takes words.',
      'Give one of them at a time.',
    );
  }
  if (from !== undefined) return { kind: 'from', stage: basename(from) };
  if (stale) return { kind: 'redo', stage: 'stale' };
  if (redo !== undefined)
    return { kind: 'redo', stage: redo === true ? undefined : basename(redo), words: words || undefined };
  return { kind: 'revise', words };
}
