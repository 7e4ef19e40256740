// What actions/checkout leaves on the runner, and which Action a step's `uses` then means.
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { treeOf } from '../git/commits.js';
import { readObject } from '../git/objects.js';
import { findCommit } from '../git/revisions.js';
import { FOLDER, readTree, typeOfMode } from '../git/trees.js';
import { unimplemented } from '../site/refusal.js';
import { readAction } from './runner.js';

/** Writes the files, without a .git folder. Returns the ref that they are from. */
export function checkOut(site, inputs, github, workspace) {
  const { repository, path, ref, 'sparse-checkout': sparse = '', 'sparse-checkout-cone-mode': cone } = inputs;
  unimplemented({
    'a checkout of another repository': (repository && repository !== github.repository) || undefined,
    'a checkout into a path': path || undefined,
    'a sparse checkout by patterns': cone === 'false' || undefined,
  });
  const commit = findCommit(site, ref || github.sha);
  if (!commit) throw new Error(`there is no ref ${ref} to check out`);
  const cones = sparse
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => `${line.trim().replace(/\/$/, '')}/`);
  // A cone takes in its folder, and the files that lie directly in each folder above.
  const wanted = (folder) => !sparse || cones.some((one) => one.startsWith(folder) || folder.startsWith(one));

  function write(tree, folder) {
    mkdirSync(join(workspace, folder), { recursive: true });
    for (const { mode, sha, path: name } of readTree(site.git, tree)) {
      if (mode === FOLDER && wanted(`${folder}${name}/`)) write(sha, `${folder}${name}/`);
      if (typeOfMode(mode) !== 'blob') continue;
      const [file, { bytes }] = [join(workspace, folder, name), readObject(site.git, sha)];
      if (mode === '120000') symlinkSync(bytes, file);
      else writeFileSync(file, bytes, { mode: parseInt(mode.slice(3), 8) });
    }
  }
  write(treeOf(site.git, commit), '');
  return ref || github.ref;
}

/** The Action in the checked-out files, or else the one under test, which also stands for `./`. */
export function findAction({ defaultBranch }, uses, { checkedOut, workspace, underTest }) {
  if (!uses.startsWith('./')) {
    if (uses.startsWith('actions/') || !/^[\w.-]+\/[\w.-]+@\S+$/.test(uses)) unimplemented({ [uses]: true });
    return underTest();
  }
  // On GitHub any other checkout would run a pull request's code with the job's token.
  if (![defaultBranch, `refs/heads/${defaultBranch}`].includes(checkedOut)) {
    throw new Error(`\`uses: ${uses}\` needs a checkout of ${defaultBranch}, but got ${checkedOut ?? 'none'}`);
  }
  if (uses === './') return underTest();
  if (!existsSync(join(workspace, uses, 'action.yml'))) throw new Error(`there is no action.yml in ${uses}`);
  return readAction(join(workspace, uses));
}
