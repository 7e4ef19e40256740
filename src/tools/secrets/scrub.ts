import { lstatSync, readdirSync, readFileSync, readlinkSync, rmSync } from 'node:fs';
import type { Redactor } from './redactor.js';

/** A larger file is removed unread. */
const MOST_READ = 400_000_000;

/** Removes all in a folder that holds a secret or has one in its name, such as the `.npmrc` of a login. Follows no link. */
export function scrub(folder: Buffer, redactor: Redactor): void {
  for (const name of readdirSync(folder, 'buffer')) {
    const path = Buffer.concat([folder, Buffer.from('/'), name]);
    const status = lstatSync(path);
    const holdsOne =
      redactor.finds(name) ||
      (status.isSymbolicLink() && redactor.finds(readlinkSync(path, 'buffer'))) ||
      (status.isFile() && (status.size > MOST_READ || redactor.finds(readFileSync(path))));
    if (holdsOne) rmSync(path, { recursive: true, force: true });
    else if (status.isDirectory()) scrub(path, redactor);
  }
}
