// The paths that stand anywhere in a contract, and those that it says not to load.
import { withoutFrontMatter } from '../markdown/front-matter.js';
import { passageOf } from '../markdown/markdown.js';
import { blanked } from '../markdown/stretches.js';
import { excludedSections, mayExclude } from './exclusions.js';
import type { ContractPart } from './parts.js';
import { barePaths, mayHoldPath, pathsInPlainText } from './path-finder.js';
import { fencedRows, rowsOf } from './read-rows.js';

/** A path that stands anywhere in a text, even in a shell command. */
export interface Mention {
  path: string;
  readings: string[];
  line: number;
  /** The text says not to load the file, or some section of it. */
  excluded: boolean;
}

/** What a text says not to load. */
export interface Exclusion {
  path: string;
  /** The sections that are meant. Empty for the whole file. */
  scope: string;
}

/** What a contract says not to load. Only a stretch that may exclude something is worth remark's time. */
export function exclusionsIn(text: string, parts: ContractPart[]): Exclusion[] {
  const rest = parts.reduce((left, part) => blanked(left, part), bodyOf(text));
  return [passageOf(rest.replace(/^ +$/gm, '')), ...parts]
    .filter((passage) => mayExclude(passage.text))
    .flatMap((passage) => [...rowsOf(passage), ...fencedRows(passage)].flatMap(({ named }) => named))
    .flatMap(({ role, path, scope }) => (role === 'excluded' ? { path, scope: excludedSections(scope) } : []));
}

/** Every path in a contract, found line by line with no parser. */
export function mentionsOf(text: string, exclusions: Exclusion[]): Mention[] {
  return bodyOf(text)
    .split('\n')
    .flatMap((typed, at) => {
      if (!mayHoldPath(typed)) return [];
      const commands = typed.split('`').filter((code, index) => index % 2 === 1 && code.includes(' '));
      const whole = pathsInPlainText(typed);
      const within = commands.filter((code) => !whole.some(({ path }) => path === code)).flatMap(barePaths);
      return [...whole, ...within].map(({ path, readings }) => ({
        path,
        readings,
        line: at + 1,
        excluded: exclusions.some((one) => one.path === path),
      }));
    });
}

function bodyOf(text: string): string {
  return withoutFrontMatter(text).replace(/<!--[^]{0,5000}?-->/g, (comment) => comment.replace(/[^\n]/g, ' '));
}
