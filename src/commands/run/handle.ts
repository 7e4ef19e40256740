import { rootOf } from '../../local/disk.js';
import { repositoryAt } from '../../local/repository.js';
import type { LocalRun } from '../../local/ticket.js';
import { realFolder, typedPath } from '../open.js';

/** What to type after a command's name to mean this run, from where the person stands. */
export async function handleOf({ id, repository, checkout, ticket }: LocalRun): Promise<string> {
  const here = await repositoryAt(rootOf(realFolder('.'))).catch(() => undefined);
  return here?.common === repository.common ? id : `${quoted(typedPath(checkout, ticket.workspace))} --run ${id}`;
}

/** As one word for a shell. */
export function quoted(word: string): string {
  return /^[\p{L}\p{M}\p{N}_./:@+-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
