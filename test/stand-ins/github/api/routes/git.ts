import { readCommit, treeOf, writeCommit } from '../../git/commits.js';
import { isSha, readObject, typeOf, writeObject } from '../../git/objects.js';
import { asTree, findObject } from '../../git/revisions.js';
import { editTree, findEntry, readTree, typeOfMode, walkTree } from '../../git/trees.js';
import { notFound, Refusal } from '../../site/refusal.js';
import { identityOf, tipOf } from '../../site/site.js';
import { apiLink, webLink } from '../../site/views.js';
import { need, needSameWorkflows } from '../access.js';

const BLOB_LIMIT = 40 * 1024 * 1024;

export const base64Of = (bytes) => bytes.toString('base64').replace(/.{1,60}/g, '$&\n');

export function commitView(site, sha) {
  const link = (id) => ({ sha: id, url: apiLink(site, `git/commits/${id}`), html_url: webLink(site, `commit/${id}`) });
  const commit = readCommit(site.git, sha);
  const tree = { sha: commit.tree, url: apiLink(site, `git/trees/${commit.tree}`) };
  return { ...commit, ...link(sha), tree, parents: commit.parents.map(link) };
}

function treeView(site, sha, entries, limit = Infinity) {
  const tree = entries.slice(0, limit).map((entry) => {
    const type = typeOfMode(entry.mode);
    if (type === 'commit') return { ...entry, type };
    const size = type === 'blob' ? readObject(site.git, entry.sha).bytes.length : undefined;
    return { ...entry, type, size, url: apiLink(site, `git/${type}s/${entry.sha}`) };
  });
  return { sha, url: apiLink(site, `git/trees/${sha}`), tree, truncated: entries.length > limit };
}

function readChange(git, base, { path = '', mode, type, sha, content }) {
  if (path.split('/').some((name) => /^(\.{0,2}|\.git)$/i.test(name) || name.includes('\0'))) {
    throw new Refusal(422, 'tree.path contains a malformed path component');
  }
  if (!mode) throw new Refusal(422, 'Must supply a valid tree.mode');
  if ((sha === undefined) === (content === undefined)) {
    throw new Refusal(
      422,
      'Must supply either tree.sha or tree.content. Request will be rejected if both are present.',
    );
  }
  if (sha === null) {
    // Deleting what is not there fails the whole request.
    if (!base || !findEntry(git, base, path)) throw new Refusal(422, 'GitRPC::BadObjectState');
    return { path, sha };
  }
  const id = sha ?? writeObject(git, 'blob', content);
  const wanted = typeOfMode(mode);
  const exists = wanted === 'commit' ? isSha(id) : typeOf(git, id) === wanted;
  if (!exists || (type ?? wanted) !== wanted) throw new Refusal(422, `tree.sha ${id} is not a valid ${type ?? wanted}`);
  return { path, mode, sha: id };
}

export const gitRoutes = {
  'git/get-blob'({ site, git, actor, raw, params: { file_sha: sha } }) {
    need(actor, 'read', 'contents');
    if (typeOf(git, sha) !== 'blob') throw notFound();
    const { bytes } = readObject(git, sha);
    if (raw) return bytes;
    const content = base64Of(bytes);
    return { sha, size: bytes.length, content, encoding: 'base64', url: apiLink(site, `git/blobs/${sha}`) };
  },

  'git/create-blob'({ site, git, actor, body: { content, encoding = 'utf-8' } }) {
    need(actor, 'write', 'contents');
    if (!['utf-8', 'base64'].includes(encoding)) throw new Refusal(422, 'encoding must be utf-8 or base64');
    const bytes = Buffer.from(content, encoding);
    if (bytes.length > BLOB_LIMIT) throw new Refusal(422, 'Sorry, your input was too large to process.');
    const sha = writeObject(git, 'blob', bytes);
    return { sha, url: apiLink(site, `git/blobs/${sha}`) };
  },

  'git/get-tree'({ site, git, actor, params: { tree_sha: name, recursive } }) {
    need(actor, 'read', 'contents');
    const sha = findObject(site, name);
    const tree = asTree(git, sha);
    if (!tree) throw notFound();
    // Any value of `recursive` turns it on, even "false".
    if (recursive === undefined) return treeView(site, sha, readTree(git, tree));
    return treeView(site, sha, walkTree(git, tree), site.settings.treeLimit);
  },

  'git/create-tree'({ site, git, actor, body }) {
    need(actor, 'write', 'contents');
    const base = asTree(git, body.base_tree);
    if (body.base_tree !== undefined && !base) throw new Refusal(422, 'base_tree is not a valid tree oid');
    if (body.tree.length === 0) throw new Refusal(422, 'Invalid tree info');
    const changes = body.tree.map((entry) => readChange(git, base, entry));
    const sha = editTree(git, base, changes);
    needSameWorkflows(git, sha, [base, treeOf(git, tipOf(site, site.defaultBranch))]);
    return treeView(site, sha, readTree(git, sha));
  },

  'git/get-commit'({ site, git, actor, params: { commit_sha: sha } }) {
    need(actor, 'read', 'contents');
    if (typeOf(git, sha) !== 'commit') throw notFound();
    return commitView(site, sha);
  },

  'git/create-commit'({ site, git, actor, body }) {
    need(actor, 'write', 'contents');
    // A real job takes seconds to start, so two jobs never give one change the same time, and thus the same id.
    const date = new Date(Date.now() + site.runs.size * 1000).toISOString();
    const { tree, message, parents = [], author = { ...identityOf(actor.login), date } } = body;
    if (typeOf(git, tree) !== 'tree') throw new Refusal(422, 'Tree SHA does not exist');
    if (parents.some((parent) => typeOf(git, parent) !== 'commit')) {
      throw new Refusal(422, 'Parent SHA does not exist or is not a commit object');
    }
    const committer = { ...author, ...body.committer };
    return commitView(site, writeCommit(git, { tree, parents, message, author, committer }));
  },
};
