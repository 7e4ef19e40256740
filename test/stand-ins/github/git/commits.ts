import { readObject, writeObject } from './objects.js';

export function writeCommit(git, { tree, parents, message, author, committer = author }) {
  const stamp = ({ name, email, date }) =>
    `${name} <${email}> ${Math.floor((date ? Date.parse(date) : Date.now()) / 1000)} +0000`;
  const headers = [
    `tree ${tree}`,
    ...parents.map((parent) => `parent ${parent}`),
    `author ${stamp(author)}`,
    `committer ${stamp(committer)}`,
  ];
  return writeObject(git, 'commit', `${headers.join('\n')}\n\n${message.trimEnd()}\n`);
}

export function readCommit(git, sha) {
  const text = readObject(git, sha).bytes.toString();
  const end = text.indexOf('\n\n');
  const lines = text.slice(0, end).split('\n');
  const values = (key) => lines.filter((line) => line.startsWith(`${key} `)).map((line) => line.slice(key.length + 1));
  return {
    sha,
    tree: values('tree')[0],
    parents: values('parent'),
    author: readIdentity(values('author')[0]),
    committer: readIdentity(values('committer')[0]),
    message: text.slice(end + 2).trimEnd(),
  };
}

function readIdentity(line) {
  const [, name, email, seconds] = /^(.*) <(.*)> (\d+)/.exec(line);
  return { name, email, date: new Date(seconds * 1000).toISOString().replace('.000', '') };
}

export const treeOf = (git, sha) => readCommit(git, sha).tree;

/** A commit and its ancestors, parents first. */
export function history(git, sha, seen = new Set()) {
  if (seen.has(sha)) return seen;
  for (const parent of readCommit(git, sha).parents) history(git, parent, seen);
  return seen.add(sha);
}

/** What `git log --reverse base..head` lists. */
export function commitsBetween(git, base, head) {
  const known = history(git, base);
  return [...history(git, head)].filter((sha) => !known.has(sha)).map((sha) => readCommit(git, sha));
}

export function mergeBases(git, ours, theirs) {
  const known = history(git, ours);
  const common = [...history(git, theirs)].filter((sha) => known.has(sha));
  const older = new Set(common.flatMap((sha) => readCommit(git, sha).parents));
  return common.filter((sha) => !older.has(sha));
}
