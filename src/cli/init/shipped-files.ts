import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { joinPath } from '../../files/paths.js';
import type { NewFile } from './additions.js';

/** The files in a folder of the package, without what running a workspace has left there. */
export function shippedFiles(source: string, folder = ''): [string, NewFile][] {
  return readdirSync(join(source, folder), { withFileTypes: true }).flatMap((entry): [string, NewFile][] => {
    const path = joinPath(folder, entry.name);
    if (entry.name === 'node_modules' || /(?:^|\/)output\/(?!\.gitkeep$)/.test(path)) return [];
    if (entry.isDirectory()) return shippedFiles(source, path);
    const place = join(source, path);
    return [[path, { content: readFileSync(place), mode: statSync(place).mode & 0o100 ? 0o777 : 0o666 }]];
  });
}
