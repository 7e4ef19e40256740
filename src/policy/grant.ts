// Reads the owner's grant from the Action's inputs or the command's flags.
import { folded, joinPath, leavesRepository } from '../files/paths.js';
import { Problem } from '../problem.js';
import { codeList } from '../wording.js';
import { ACCESS_LEVELS } from '../workspace/settings.js';
import type { Access, AccessGrant } from './access.js';
import { parseHost, spelledHost } from './hosts.js';
import { isRunnersVariable, looksLikeName, steersSandbox } from './secret-names.js';

/** The inputs or flags, as they were typed. */
export type GrantTexts = Partial<Record<'access' | 'hosts' | 'secrets', string>>;

/** Errors name `where` as the source. */
export function parseGrant({ access = '', hosts = '', secrets = '' }: GrantTexts, where: string): AccessGrant {
  return { levels: parseLevels(access, where), hosts: parseHosts(hosts, where), secrets: parseSecrets(secrets, where) };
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

function parseHosts(text: string, where: string): string[] {
  return wordsOf(text).map((word) => {
    const entry = parseHost(word);
    if (entry) return spelledHost(entry);
    throw new Problem(
      // An address may hold a password or a key.
      `\`hosts\` in ${where} cannot hold \`${word.replace(/[^/]*@|\?.*/g, '…')}\`.`,
      'Name only the host, as in `api.example.com`, `*.example.com`, `wiki.example.com:8443` or `[::1]`. For every public host, leave `hosts` out.',
    );
  });
}

function parseSecrets(text: string, where: string): string[] {
  return wordsOf(text).map((name, at) => {
    if (isRunnersVariable(name) && /^\w+$/.test(name)) {
      throw new Problem(
        `\`secrets\` in ${where} cannot name \`${name}\`: no command gets the runner's own credentials.`,
        'Take it out. If a command needs that service, give it a key of its own under another name.',
      );
    }
    if (!looksLikeName(name)) {
      throw new Problem(
        `Word ${at + 1} of \`secrets\` in ${where} is not the name of a variable.`,
        "Write only names, such as `CRM_TOKEN`. Their values go under `env:` of the workflow's step, or in a terminal are exported.",
      );
    }
    if (!steersSandbox(name)) return name;
    throw new Problem(`\`secrets\` in ${where} cannot name \`${name}\`, which the sandbox sets.`, 'Take it out.');
  });
}

/** Leaves out comments. */
function wordsOf(text: string): string[] {
  return [...new Set(text.replace(/(?:^|\s)#.*/g, '').match(/[^\s,]+/g))];
}
