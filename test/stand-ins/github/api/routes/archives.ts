// GitHub makes its archives with `git archive`, and serves them from another host at a signed address.
import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runGit } from '../../git/repository.js';
import { findCommit } from '../../git/revisions.js';
import { listen } from '../../loopback.js';
import { notFound } from '../../site/refusal.js';
import { need } from '../access.js';
import { Answer } from '../answer.js';

/** `downloads` has each request's `authorization`. */
export async function startArchives() {
  const [signed, downloads] = [new Map(), []];
  const { origin, close } = await listen(({ url, headers: { authorization } }) => {
    downloads.push({ authorization });
    const make = signed.get(url);
    return make ? { status: 200, headers: { 'content-type': 'application/x-gzip' }, body: make() } : { status: 404 };
  });
  function offer(make) {
    const path = `/legacy.tar.gz?token=${randomUUID()}`;
    signed.set(path, make);
    return origin + path;
  }
  return { offer, downloads, close };
}

export const archiveRoutes = {
  'repos/download-tarball-archive'({ site, git, actor, archives, params: { ref } }) {
    need(actor, 'read', 'contents');
    const commit = findCommit(site, ref);
    if (!commit) throw notFound();
    const location = archives.offer(() => {
      const file = join(git.directory, `${randomUUID()}.tar.gz`);
      runGit(git, [
        'archive',
        '-1',
        `--prefix=${site.owner}-${site.name}-${commit.slice(0, 7)}/`,
        '--output',
        file,
        commit,
      ]);
      const bytes = readFileSync(file);
      rmSync(file);
      return site.settings.cutArchives-- > 0 ? bytes.subarray(0, bytes.length / 2) : bytes;
    });
    return Object.assign(new Answer(302), { headers: { location } });
  },
};
