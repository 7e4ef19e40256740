// Finds the pictures and PDFs that shell commands have left in their copies, whether the stage saved them or not.
// A command may have left a link at any path, so none is followed.
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { BY_PRODUCTS } from '../../files/paths.js';
import type { Scratch } from '../sandbox/scratch.js';
import { isPdfName, isPictureName } from './picture-names.js';

export interface Render {
  /** From the repository's root, or under `/tmp/` for a file in `$TMPDIR`. */
  path: string;
  /** When it was written, in milliseconds. */
  time: number;
  /** A command wrote it since the caller was last forgotten, and did not just unpack or find it. */
  isNew: boolean;
  /** It is one of the stage's files, or of the repository's. */
  isKept: boolean;
  read(): Uint8Array;
}

export const TEMPORARY = '/tmp';
const MOST_BYTES = 25_000_000;
const INSTALLED = new Set([...BY_PRODUCTS, 'site-packages', '.git', '.cache']);

export class Renders {
  /** For each caller, its copies and when it first worked in each. */
  private readonly copies = new Map<string, Map<Scratch, number>>();

  /** Takes note that a shell command of this caller has just ended in this copy. */
  note(caller: string, scratch: Scratch): void {
    const copies = this.copies.get(caller) ?? new Map<Scratch, number>();
    this.copies.set(caller, copies.set(scratch, copies.get(scratch) ?? scratch.lentAt));
  }

  /** Makes what the caller has rendered so far count as old. */
  forget(caller: string): void {
    this.copies.delete(caller);
  }

  /** What lies in the copies of these callers, or of all. Of files with one path, the latest. */
  list(callers = [...this.copies.keys()]): Render[] {
    const found = callers
      .flatMap((caller) => [...(this.copies.get(caller) ?? [])])
      .flatMap(([scratch, since]) => rendersIn(scratch, since));
    found.sort((a, b) => a.time - b.time || Number(a.isNew) - Number(b.isNew));
    return [...new Map(found.map((render) => [render.path, render])).values()];
  }
}

function rendersIn(scratch: Scratch, since: number): Render[] {
  const found: Render[] = [];
  const visit = (place: string, path: string): void => {
    try {
      const status = lstatSync(place);
      if (status.isDirectory()) {
        for (const entry of readdirSync(place, { withFileTypes: true })) {
          const { name } = entry;
          const isWanted = entry.isDirectory() ? !INSTALLED.has(name) : isPictureName(name) || isPdfName(name);
          if (isWanted) visit(`${place}/${name}`, path ? `${path}/${name}` : name);
        }
      } else if (status.isFile() && status.size <= MOST_BYTES) {
        const [time, isKept] = [status.mtimeMs, scratch.laid.get(path)?.stamp !== undefined];
        found.push({ path, time, isNew: time > since, isKept, read: () => readFileSync(place) });
      }
    } catch {
      // A name that is too long or is not UTF-8 cannot be opened, and hides nothing but itself.
    }
  };
  const repository = resolve(scratch.onDisk(''));
  visit(repository, '');
  visit(resolve(repository, '../tmp'), TEMPORARY);
  return found;
}
