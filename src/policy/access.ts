import { folded, isWithin, joinPath, leavesRepository } from '../files/paths.js';
import { Problem } from '../problem.js';
import { codeList } from '../wording.js';
import { ACCESS_LEVELS } from '../workspace/settings.js';

/** `contract` reaches what a stage's contract names, and `repository` every file that is not guarded. */
export type Access = 'contract' | 'repository';

/** The access that the repository's owner gives to stages: a level for each folder, where the root is ''. */
export type AccessGrant = ReadonlyMap<string, Access>;

/** How to grant `repository` access, as the first words of a cure. */
export const GRANT = 'Set `access: repository` in the workflow, or `--access repository` in a terminal';

const GRANTABLE: Access[] = ['contract', 'repository'];

/** Reads a level, and further lines such as `workspaces/news: contract`. Errors name `where` as the source. */
export function parseGrant(text: string, where: string): AccessGrant {
  const lines = text.split('\n').map((line) => line.trim());
  const grant = new Map<string, Access>();
  for (const line of lines.filter((one) => one && !one.startsWith('#'))) {
    const cut = line.lastIndexOf(':');
    const folder = joinPath(line.slice(0, Math.max(0, cut)).trim());
    const level = GRANTABLE.find((one) => one === folded(line.slice(cut + 1).trim()));
    if (!level || leavesRepository(folder) || grant.has(folder)) {
      throw new Problem(
        `\`access\` in ${where} cannot ${grant.has(folder) && level ? 'also ' : ''}be \`${line}\`.`,
        `Make it one of ${codeList(GRANTABLE)}. A further line gives one folder its own level: \`workspaces/news: contract\`.`,
      );
    }
    grant.set(folder, level);
  }
  return grant;
}

/**
 * A stage's access: the grant of the nearest folder above it, or a lower level that its front matter has `named`. A
 * level named above the grant is not given, and is returned as `lacking`.
 */
export function accessOf(
  grant: AccessGrant,
  stageFolder: string,
  named: (typeof ACCESS_LEVELS)[number] | undefined,
): { access: Access; lacking?: string } {
  const [, granted = 'contract'] =
    [...grant]
      .filter(([folder]) => isWithin(folded(folder), folded(stageFolder)))
      .sort(([a], [b]) => b.length - a.length)[0] ?? [];
  if (named && ACCESS_LEVELS.indexOf(named) > ACCESS_LEVELS.indexOf(granted))
    return { access: granted, lacking: named };
  return { access: named === 'contract' ? named : granted };
}
