// Applies what a contract says not to load.
import { isWithin, parentOf } from '../../files/paths.js';
import type { Contract } from '../../workspace/contract/contract.js';
import type { ContextRequest } from '../context-request.js';
import { hasHeadings } from '../formats/formats.js';
import type { WantedFile } from '../resolved-inputs.js';
import { locate } from './locate.js';

/**
 * A file, folder or glob that the contract says not to load. With a scope, only the sections that the scope names are
 * excluded.
 */
export interface ExcludedFiles {
  place: string;
  scope: string;
  paths: Set<string>;
}

/** `wanted` are the stage's inputs, beside which a bare name may lie. */
export function exclusionsOf(
  wanted: WantedFile[],
  { excluded, excludedSections }: Contract,
  request: ContextRequest,
): Promise<ExcludedFiles[]> {
  const near = [...new Set(wanted.map(({ path, from }) => from ?? parentOf(path)))];
  return Promise.all(
    [...excluded.map((path) => ({ path, scope: '' })), ...excludedSections].map(async ({ path, scope }) => {
      const { place = '', matches = [] } = (await locate({ path }, request, near)) ?? {};
      return { place, scope, paths: new Set(matches.map((match) => match.path)) };
    }),
  );
}

/** Takes out the files and sections that are excluded. A file that the Inputs (`own`) name more exactly stays. */
export function withoutExcluded(own: WantedFile[], others: WantedFile[], exclusions: ExcludedFiles[]): WantedFile[] {
  const left = (one: WantedFile, isOwn: boolean): WantedFile[] => {
    const fitting = exclusions.filter(({ paths }) => paths.has(one.path));
    // Where a section cannot be cut out, the whole file is left out. A PDF is sent as it is, and the tools read whole
    // files.
    const canCut = hasHeadings(one.path) && !/\.pdf$/i.test(one.path) && !one.onDemand;
    const barring = fitting.filter(({ scope }) => !scope || !canCut);
    if (barring.some(({ place }) => !isOwn || !isWithin(place, one.from ?? place))) return [];
    const skips = fitting.flatMap(({ scope }) => (scope ? `skip ${scope}` : []));
    return [skips.length > 0 ? { ...one, scopes: [...one.scopes, ...skips] } : one];
  };
  return [...own.flatMap((one) => left(one, true)), ...others.flatMap((one) => left(one, false))];
}
