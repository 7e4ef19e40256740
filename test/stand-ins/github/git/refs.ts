import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The rules of git-check-ref-format. */
export function isRefName(name) {
  const forbidden = /[^!-~\u0080-\uffff]|[~^:?*[\\]|\.\.|@\{|\/\/|\/\.|\.lock(\/|$)|[/.]$/;
  return name.startsWith('refs/') && !forbidden.test(name);
}

export function listRefs(git, folder = 'refs') {
  return readdirSync(join(git.directory, folder), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? listRefs(git, `${folder}/${entry.name}`) : [`${folder}/${entry.name}`]))
    .sort();
}

export function readRef(git, name) {
  if (!isRefName(name)) return undefined;
  try {
    return readFileSync(join(git.directory, name), 'utf8').trim();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(error.code)) return undefined;
    throw error;
  }
}

/** A ref is a file, so `a/12` and `a/12/b` cannot both exist. */
export const clashes = (git, name) =>
  listRefs(git).some((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));

export function writeRef(git, name, sha) {
  const file = join(git.directory, name);
  mkdirSync(dirname(file), { recursive: true });
  // Deleted refs leave their empty folders behind.
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) rmSync(file, { recursive: true });
  writeFileSync(file, `${sha}\n`);
}

export function removeRef(git, name) {
  rmSync(join(git.directory, name));
}
