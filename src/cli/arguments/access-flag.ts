import type { Command } from 'commander';
import type { AccessGrant } from '../../policy/access.js';
import { parseGrant, type GrantTexts } from '../../policy/grant.js';
import { parsedOption } from '../command-line.js';

/** Each use of one of these flags is one line of the Action's input of the same name. */
export function withAccess(command: Command): Command {
  const linesOf = (name: keyof GrantTexts) => (line: string, earlier?: string) => {
    const text = earlier ? `${earlier}\n${line}` : line;
    grantIn({ [name]: text });
    return text;
  };
  return command
    .option(
      '--access <level>',
      'what a stage may reach: contract (default), repository or open; repeat it as "folder: level"',
      linesOf('access'),
    )
    .option('--hosts <names>', 'with open: the only hosts that can be reached', linesOf('hosts'))
    .option('--secrets <names>', "with open: the shell's variables that commands get", linesOf('secrets'));
}

export function grantIn(flags: GrantTexts): AccessGrant {
  return parsedOption(() => parseGrant(flags, 'the command line'));
}
