// Reads the owner's grant from the Action's inputs or the command's flags.
import { folded, joinPath, leavesRepository } from '../files/paths.js';
import { Problem } from '../problem.js';
import { codeList } from '../wording.js';
import { ACCESS_LEVELS } from '../workspace/settings.js';
import type { Access, AccessGrant } from './access.js';

/** The inputs or flags, as they were typed. */
export type GrantTexts = Partial<Record<'access' | 'hosts' | 'secrets', string>>;

/** Errors name `where` as the source. */
export function parseGrant({ access = '', hosts = '', secrets = '' }: GrantTexts, where: string): AccessGrant {
  return { levels: parseLevels(access, where), hosts: wordsOf(hosts), secrets: wordsOf(secrets) };
}

/** Reads a level, and further lines such as `workspaces/news: contract`. */
function parseLevels(text: string, where: string): AccessGrant['levels'] {
  const lines = text.split('\n').map((line) => line.trim());
  const levels = new Map<string, Access>();
  for (const line of lines.filter((one) => one && !one.startsWith('#'))) {
    const cut = line.lastIndexOf(':');
    const folder = joinPath(line.slice(0, Math.max(0, cut)).trim());
    const level = ACCESS_LEVELS.find((one) => one === folded(line.slice(cut + 1).trim()));
    if (!level || leavesRepository(folder) || levels.has(folder)) {
      throw new Problem(
        `\`access\` in ${where} cannot ${levels.has(folder) && level ? 'also ' : ''}be \`${line}\`.`,
        `Make it one of ${codeList([...ACCESS_LEVELS])}. A further line gives one folder its own level: \`workspaces/news: contract\`.`,
      );
    }
    levels.set(folder, level);
  }
  return levels;
}

function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}
