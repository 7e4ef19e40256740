// The paths in a row, each with its scope and its role, and placed in any folder that the row names beside it.
import type { Nodes } from 'mdast';
import { sourceOf, type Passage } from '../markdown/markdown.js';
import { lastOf } from '../markdown/stretches.js';
import { excludedSections, excludes } from './exclusions.js';
import { pathsIn, type FoundPath } from './path-finder.js';

/** A path in a row, with what the row says of it. */
export interface NamedPath extends Pick<FoundPath, 'path' | 'readings'> {
  /** The part of the file to use, in the author's words. */
  scope: string;
  /** An `aside` stands in brackets or in the description of another path. An `excluded` path must not be loaded. */
  role: 'entry' | 'aside' | 'example' | 'excluded';
  /** The text between the previous path and this path. */
  lead: string;
  /** The text between this path and the next. */
  trail?: string;
}

const SPEAKS_OF_SECTIONS =
  /["“«§]|(?<!\w)['‘]\w|`#|\b(?:[Ss]ections?\b|SECTIONS?\b|[Ss]e[çc][cãõ])|^\W+\p{Lu}[^().]* only\W*$/u;
// An abbreviation's full stop ends no sentence.
const ABBREVIATION = /\b(?:e\.g|i\.e|vs|cf|incl|esp|ex)\./gi;
const EXAMPLE = /\b(?:e\.?g|for (?:example|instance)|such as)\b[^;]*$/i;

export function asExcluded(named: NamedPath): NamedPath {
  return { ...named, role: 'excluded' };
}

/**
 * The sections of the `named` file that `texts` exclude. The texts stand beside the path, and have no path of their
 * own.
 */
export function sectionsSkipped(named: NamedPath, texts: string[]): NamedPath[] {
  return texts.map(excludedSections).flatMap((scope) => (scope ? { ...asExcluded(named), scope } : []));
}

export function namedPathsIn(node: Nodes, passage: Passage): NamedPath[] {
  const typed = sourceOf(node, passage.text);
  const found = pathsIn(node, passage);
  if (found.length === 0) return [];
  // With the paths blanked out, their dots and dashes are not taken for the sentence's.
  const words = found
    .reduce((text, { start, end }) => text.slice(0, start) + '\0'.repeat(end - start) + text.slice(end), typed)
    .replace(/[*_]/g, ' ')
    .replace(ABBREVIATION, (short) => `${short.slice(0, -1)} `);
  const spaced = (from: number, to?: number): string => words.slice(from, to).replace(/\s+/g, ' ');
  const comment = words.search(/\s#\s/);
  const named = found.flatMap(({ path, readings, anchor, start, end }): NamedPath | [] => {
    if (comment >= 0 && start > comment) return [];
    const previous = found.findLast((other) => other.end <= start);
    const next = found.find((other) => other.start >= end);
    const lead = typed.slice(previous?.end ?? 0, start);
    const after = typed.slice(end, next?.start).split(/\s#\s/)[0] ?? '';
    const open = lastOf(spaced(0, start + 1), /[.!?] /).replace(/\([^()]*\)/g, '');
    const role = roleBetween(open, spaced(end), previous !== undefined);
    return { path, readings, scope: anchor || scopeAround(lead, after), role, lead, trail: after };
  });
  return placedBeside(named);
}

function roleBetween(before: string, after: string, followsPath: boolean): NamedPath['role'] {
  if (excludes(before, after)) return 'excluded';
  if (EXAMPLE.test(before.slice(-300))) return 'example';
  return followsPath && (before.includes('(') || /\0[^\0;]* (?:[-–—]|--) [^;]*$/.test(before)) ? 'aside' : 'entry';
}

const LEADS_TO_PATH = /([^,;:(]*?)\s+(?:of|from|in)\s+$/i;

/** The scope in `a.md, "Tone"` or in `the "Tone" section of a.md`. Other words beside a path only describe the file. */
function scopeAround(lead: string, after: string): string {
  const before = LEADS_TO_PATH.exec(lead.slice(-200))?.[1] ?? '';
  const own = after.slice(0, 400);
  const behind = SPEAKS_OF_SECTIONS.test(LEADS_TO_PATH.exec(own)?.[1] ?? '') ? own.replace(LEADS_TO_PATH, '') : own;
  const scope = [behind, before].find((text) => SPEAKS_OF_SECTIONS.test(text)) ?? '';
  return scope.replace(/^(?:[\s,:*>→–—-]|and )+|(?:[\s,;.+|]|\band)+$/g, '').replace(/^\(([^()]*)\)$/, '$1');
}

const LEADS_TO_FOLDER = /(?:-+>|→)\s*$|^[\s,(]*(?:\w+ )?(?:in|into|to|under)\s*$/i;

export function isFolder({ path }: NamedPath): boolean {
  return path.endsWith('/');
}

/** A path that does not say where it starts, and so may lie in a folder that is named beside it. */
export function isUnanchored({ path, role }: NamedPath): boolean {
  return role === 'entry' && !/^\.{0,2}\/|(?:^|\/)output\//i.test(path);
}

export function placedIn(folder: string, named: NamedPath): NamedPath {
  if (!isUnanchored(named) || named.path.startsWith(folder)) return named;
  return { ...named, path: folder + named.path, readings: named.readings.map((reading) => folder + reading) };
}

/** `a.md -> output/`, `a.md in notes/` and `notes/: a.md, b.md` name files, and not their folder. */
function placedBeside(all: NamedPath[]): NamedPath[] {
  const [first, second] = all;
  if (!first || !second) return all;
  if (isFolder(first) && first.role === 'entry' && /^\W*:\W*$/.test(second.lead) && isUnanchored(second)) {
    return all.slice(1).map((one) => placedIn(first.path, one));
  }
  const at = all.findIndex((one, index) => index > 0 && isFolder(one) && LEADS_TO_FOLDER.test(one.lead));
  const folder = all[at];
  if (!folder || folder.role === 'excluded' || !isUnanchored(first)) return all;
  return [...all.slice(0, at).map((one) => placedIn(folder.path, one)), ...all.slice(at + 1)];
}
