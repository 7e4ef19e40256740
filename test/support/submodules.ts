import { git } from './cli.js';

/** Git fetches a submodule from a folder only when it is told that it may. */
export const submodule = (cwd, ...args) => git(cwd, '-c', 'protocol.file.allow=always', 'submodule', ...args);

/** Commits the repository `source` as a submodule at `path`, and fills it to any depth. */
export function addSubmodule(root, source, path) {
  submodule(root, 'add', source, path);
  submodule(root, 'update', '--init', '--recursive');
  git(root, 'commit', '--message', `Add ${path}`);
}
