import type { Command } from 'commander';
import { parseGrant, type AccessGrant } from '../../policy/access.js';
import { parsedOption } from '../command-line.js';

/** Each use of `--access` is one line of the Action's input `access`. */
export function withAccess(command: Command): Command {
  return command.option(
    '--access <level>',
    'what a stage may reach: contract (default) or repository; repeat it as "folder: level"',
    (line, earlier?: string) => {
      const text = earlier ? `${earlier}\n${line}` : line;
      grantIn(text);
      return text;
    },
  );
}

export function grantIn(flag = ''): AccessGrant {
  return parsedOption(() => parseGrant(flag, 'the command line'));
}
