import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { messageOf, Problem } from '../../problem.js';
import type { NewBrief } from '../../run/command.js';
import type { LocalTicket } from './ticket.js';

/** The brief of a run that a terminal starts. The `--source` files are read only when the first stage wants them. */
export function startOf({ topic, brief, sources }: LocalTicket): Promise<NewBrief> {
  const read = async (file: string): Promise<[string, Uint8Array]> => {
    try {
      return [basename(file), await readFile(file)];
    } catch (error) {
      throw new Problem(`The source \`${file}\` cannot be read: ${messageOf(error)}`, 'Check that you may read it.');
    }
  };
  return Promise.resolve({
    topic,
    brief,
    sources: async () => ({ files: new Map(await Promise.all(sources.map(read))), warnings: [] }),
  });
}
