import type { Contract } from '../workspace/contract.js';
import { isWithin, parentOf } from '../workspace/files.js';
import { hasHeadings } from './content.js';
import { locate } from './locate.js';
import type { Reader, Wanted } from './reader.js';

/** Takes out the files and sections that the contract says not to load. A file that its Inputs (`own`) name more exactly stays. */
export async function withoutExcluded(
  own: Wanted[],
  others: Wanted[],
  { excluded, excludedSections }: Contract,
  reader: Reader,
): Promise<Wanted[]> {
  const near = [...new Set([...own, ...others].map(({ path, from }) => from ?? parentOf(path)))];
  const exclusions = await Promise.all(
    [...excluded.map((path) => ({ path, scope: '' })), ...excludedSections].map(async ({ path, scope }) => {
      const { place = '', matches = [] } = (await locate({ path }, reader, near)) ?? {};
      return { place, scope, paths: new Set(matches.map((match) => match.path)) };
    }),
  );
  const left = (one: Wanted, isOwn: boolean): Wanted[] => {
    const fitting = exclusions.filter(({ paths }) => paths.has(one.path));
    // Where a section cannot be cut out, the file goes with it. A PDF is sent as it is, and the tools read whole files.
    const canCut = hasHeadings(one.path) && !/\.pdf$/i.test(one.path) && !one.onDemand;
    const barring = fitting.filter(({ scope }) => !scope || !canCut);
    if (barring.some(({ place }) => !isOwn || !isWithin(place, one.from ?? place))) return [];
    const skips = fitting.flatMap(({ scope }) => (scope ? `skip ${scope}` : []));
    return [skips.length > 0 ? { ...one, scopes: [...one.scopes, ...skips] } : one];
  };
  return [...own.flatMap((one) => left(one, true)), ...others.flatMap((one) => left(one, false))];
}
