import type { Command } from '../../run/command.js';
import { holdChosen, withRunArgument } from '../arguments/choose-run.js';
import { withRunOptions, type RunOptions } from '../arguments/run-options.js';
import { UsageProblem, type CommandDefinition } from '../command-line.js';
import { begin } from '../drive/begin.js';

interface NextFlags extends RunOptions {
  run?: string;
  skip?: boolean;
  allow?: boolean;
}

export const command: CommandDefinition = {
  summary: 'accept the stage in review, with your edits, and perform the next one',
  examples: ['next', 'next local-why-cats-purr --all', 'next workspaces/essay --skip'],
  declare: (command) =>
    withRunOptions(
      withRunArgument(command)
        .option('--skip', 'leave this stage out, and perform the one after it')
        .option('--allow', 'grant the stage the access that it asks for, in this run'),
    ),

  perform(command) {
    const options = command.opts<NextFlags>();
    const asked = commandOf(options);
    return begin(() => holdChosen(command.args[0], options.run), asked, options);
  },
};

function commandOf({ skip, allow }: NextFlags): Command {
  if (skip && allow) throw new UsageProblem('`--skip` and `--allow` each ask for something else.', 'Give one of them.');
  return allow ? { kind: 'revise', words: '', allows: true } : { kind: skip ? 'skip' : 'next' };
}
