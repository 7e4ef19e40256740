import { holdChosen, withRunArgument } from '../arguments/choose-run.js';
import { withRunOptions, type RunOptions } from '../arguments/run-options.js';
import type { CommandDefinition } from '../command-line.js';
import { begin } from '../drive/begin.js';

interface NextFlags extends RunOptions {
  run?: string;
  skip?: boolean;
}

export const command: CommandDefinition = {
  summary: 'accept the stage in review, with your edits, and perform the next one',
  examples: ['next', 'next local-why-cats-purr --all', 'next workspaces/essay --skip'],
  declare: (command) =>
    withRunOptions(withRunArgument(command).option('--skip', 'leave this stage out, and perform the one after it')),

  perform(command) {
    const options = command.opts<NextFlags>();
    return begin(() => holdChosen(command.args[0], options.run), { kind: options.skip ? 'skip' : 'next' }, options);
  },
};
