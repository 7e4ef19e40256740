import { posix } from 'node:path';
import { treeOf } from '../../git/commits.js';
import { readObject } from '../../git/objects.js';
import { findCommit } from '../../git/revisions.js';
import { findEntry, FOLDER, readTree, typeOfMode } from '../../git/trees.js';
import { notFound, Refusal } from '../../site/refusal.js';
import { apiLink } from '../../site/views.js';
import { need } from '../access.js';
import { base64Of } from './git.js';

const CONTENT_LIMIT = 1024 * 1024;
const TYPES = { [FOLDER]: 'dir', 120000: 'symlink', 160000: 'submodule' };

function entryView(site, path, { mode, sha }) {
  const size = typeOfMode(mode) === 'blob' ? readObject(site.git, sha).bytes.length : 0;
  const url = apiLink(site, `contents/${encodeURIComponent(path)}`);
  return { type: TYPES[mode] ?? 'file', name: posix.basename(path), path, sha, size, url };
}

function folderView(site, path, sha) {
  return (
    readTree(site.git, sha)
      .slice(0, 1000)
      .map((child) => entryView(site, posix.join(path, child.path), child))
      // A listing calls a submodule a file.
      .map((child) => (child.type === 'submodule' ? { ...child, type: 'file' } : child))
  );
}

export const contentRoutes = {
  'repos/get-content'({ site, git, actor, raw, params: { path, ref = 'HEAD' } }) {
    need(actor, 'read', 'contents');
    const commit = findCommit(site, ref);
    if (!commit) throw new Refusal(404, `No commit found for the ref ${ref}`);
    const root = treeOf(git, commit);
    let entry = path ? findEntry(git, root, path) : { mode: FOLDER, sha: root };
    if (!entry) throw notFound();
    const view = entryView(site, path, entry);
    if (view.type === 'dir') return folderView(site, path, entry.sha);
    if (view.type === 'submodule') return { ...view, submodule_git_url: site.serverUrl };
    if (view.type === 'symlink') {
      // A link to a file of the repository reads as that file.
      const target = readObject(git, entry.sha).bytes.toString();
      entry = findEntry(git, root, posix.join(path, '..', target));
      if (!entry || TYPES[entry.mode]) return { ...view, target };
    }
    const { bytes } = readObject(git, entry.sha);
    if (raw) return bytes;
    const content =
      bytes.length > CONTENT_LIMIT ? { encoding: 'none' } : { encoding: 'base64', content: base64Of(bytes) };
    return { ...entryView(site, path, entry), ...content };
  },
};
