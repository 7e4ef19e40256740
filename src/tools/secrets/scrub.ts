import { lstatSync, readdirSync, readFileSync, readlinkSync, rmSync } from 'node:fs';
import type { Redactor } from './redactor.js';

/** A larger file is removed unread. */
const MOST_READ = 400_000_000;

/**
 * Removes each file whose name `isAtStake` and that holds a secret, such as the `.npmrc` of a login, and all that has a
 * secret in its name. Follows no link. Paths are bytes, since a name need not be UTF-8.
 */
export function scrub(folder: Buffer, redactor: Redactor, isAtStake: (name: string) => boolean): void {
  for (const name of readdirSync(folder, 'buffer')) {
    const path = Buffer.concat([folder, Buffer.from('/'), name]);
    const status = lstatSync(path);
    const isRead = status.isFile() && isAtStake(name.toString());
    const holdsOne =
      redactor.finds(name) ||
      (status.isSymbolicLink() && redactor.finds(readlinkSync(path, 'buffer'))) ||
      (isRead && (status.size > MOST_READ || redactor.finds(readFileSync(path))));
    if (holdsOne) rmSync(path, { recursive: true, force: true });
    else if (status.isDirectory()) scrub(path, redactor, isAtStake);
  }
}
