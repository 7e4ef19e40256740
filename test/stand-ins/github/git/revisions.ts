import { treeOf } from './commits.js';
import { typeOf } from './objects.js';
import { readRef } from './refs.js';
import { findEntry } from './trees.js';

/** Where GitHub asks for a tree, it takes a commit as well. */
export function asTree(git, sha) {
  if (typeOf(git, sha) === 'commit') return treeOf(git, sha);
  return typeOf(git, sha) === 'tree' ? sha : undefined;
}

/** The object that a SHA, a ref, `HEAD` or `revision:path` names, if there is one. */
export function findObject({ git, defaultBranch }, expression) {
  const [, name, path] = /^([^:]*)(?::(.*))?$/s.exec(expression);
  const refs = ['', 'refs/', 'refs/tags/', 'refs/heads/'].map((prefix) => prefix + name);
  if (name === 'HEAD') refs.unshift(`refs/heads/${defaultBranch}`);
  const sha = typeOf(git, name) ? name : refs.map((ref) => readRef(git, ref)).find(Boolean);
  if (path === undefined) return sha;
  const tree = asTree(git, sha);
  const found = tree && path ? findEntry(git, tree, path.replace(/\/$/, ''))?.sha : tree;
  // A submodule's commit is in another repository.
  return typeOf(git, found) ? found : undefined;
}

export function findCommit(repository, name) {
  const sha = findObject(repository, name);
  return typeOf(repository.git, sha) === 'commit' ? sha : undefined;
}
