// Skills and settings are often kept out of git. Without the settings, a folder would also lose what they deny.
import { filterAsync } from 'es-toolkit/array';
import { entryAt, type Files } from '../../../files/files.js';
import { overlay } from '../../../files/overlay.js';
import { joinPath } from '../../../files/paths.js';
import { OWN_SETTINGS } from '../../../workspace/discovery/stage-sources.js';
import { diskFiles } from './disk-files.js';

/** Adds what the workspace in `home` has of these only on the disk. */
export async function withIgnoredFiles(
  files: Files,
  checkout: string,
  home: string,
  names = [...OWN_SETTINGS, 'CLAUDE.md', '.claude/CLAUDE.md', '.claude/skills', '.claude/commands'],
): Promise<Files> {
  const disk = diskFiles(checkout);
  const absent = await filterAsync(
    names.map((name) => joinPath(home, name)),
    async (path) => Boolean(await entryAt(disk, path)) && !(await entryAt(files, path)),
  );
  return absent.length > 0 ? overlay(files, disk, absent) : files;
}
