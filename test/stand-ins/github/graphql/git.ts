import { posix } from 'node:path';
import { readCommit } from '../git/commits.js';
import { readObject } from '../git/objects.js';
import { readRef } from '../git/refs.js';
import { findEntry, readTree, typeOfMode } from '../git/trees.js';
import { Refusal } from '../site/refusal.js';
import { connection } from './connection.js';

const TEXT_LIMIT = 512_000;

export function objectNode(git, oid, path = '') {
  const object = readObject(git, oid);
  if (!object) return null;
  const fields = { blob: blobFields, tree: treeFields, commit: commitFields }[object.type];
  return { oid, abbreviatedOid: oid.slice(0, 7), ...fields(git, oid, path) };
}

export function refNode(git, ref) {
  const sha = readRef(git, ref);
  if (!sha) return null;
  const [, prefix, name] = /^(refs\/[^/]+\/)(.*)/.exec(ref);
  return { __typename: 'Ref', id: `REF_${ref}`, prefix, name, target: () => objectNode(git, sha) };
}

// Text that is not UTF-8 comes back altered, so only its `oid` tells whether it is the file.
function blobFields(git, oid) {
  const { bytes } = readObject(git, oid);
  const isBinary = bytes.subarray(0, 8000).includes(0);
  const isTruncated = !isBinary && bytes.length > TEXT_LIMIT;
  const text = () => (isBinary ? null : bytes.toString('utf8', 0, TEXT_LIMIT));
  return { __typename: 'Blob', byteSize: bytes.length, isBinary, isTruncated, text };
}

function treeFields(git, oid, path) {
  const entries = () => readTree(git, oid).map((entry) => entryNode(git, entry, posix.join(path, entry.path)));
  return { __typename: 'Tree', entries };
}

function entryNode(git, { mode, sha }, path) {
  const type = typeOfMode(mode);
  return {
    name: posix.basename(path),
    path,
    type,
    oid: sha,
    // GraphQL gives a mode as a number: 33188 is 100644.
    mode: parseInt(mode, 8),
    size: () => (type === 'blob' ? readObject(git, sha).bytes.length : 0),
    object: () => (type === 'commit' ? null : objectNode(git, sha, path)),
  };
}

function commitFields(git, oid) {
  const { tree, parents, message, author, committer } = readCommit(git, oid);
  return {
    __typename: 'Commit',
    message,
    messageHeadline: message.split('\n')[0],
    author,
    committer,
    authoredDate: author.date,
    committedDate: committer.date,
    tree: () => objectNode(git, tree),
    parents: (page) => connection(parents, (parent) => objectNode(git, parent), page),
    file({ path }) {
      const entry = findEntry(git, tree, path);
      if (!entry) throw new Refusal(404, `Could not resolve file for path '${path}'.`);
      return entryNode(git, entry, path);
    },
  };
}
