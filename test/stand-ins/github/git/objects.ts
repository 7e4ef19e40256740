import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';

export const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

export const isSha = (text) => /^[0-9a-f]{40}$/.test(text);

const fileOf = (git, sha) => join(git.directory, 'objects', sha.slice(0, 2), sha.slice(2));

export function writeObject(git, type, content) {
  const bytes = Buffer.from(content);
  const stored = Buffer.concat([Buffer.from(`${type} ${bytes.length}\0`), bytes]);
  const sha = createHash('sha1').update(stored).digest('hex');
  if (git.objects.has(sha)) return sha;
  git.objects.set(sha, { type, bytes });
  if (git.batch) git.batch.push({ type, bytes });
  else if (!existsSync(fileOf(git, sha))) {
    mkdirSync(dirname(fileOf(git, sha)), { recursive: true });
    writeFileSync(fileOf(git, sha), deflateSync(stored, { level: 1 }));
  }
  return sha;
}

/** What was written here is in memory. What git itself wrote is read from its loose objects. */
export function readObject(git, sha) {
  if (!git.objects.has(sha) && isSha(sha) && existsSync(fileOf(git, sha))) {
    const stored = inflateSync(readFileSync(fileOf(git, sha)));
    const type = stored.toString('latin1', 0, stored.indexOf(' '));
    git.objects.set(sha, { type, bytes: stored.subarray(stored.indexOf(0) + 1) });
  }
  return git.objects.get(sha);
}

export const typeOf = (git, sha) => readObject(git, sha)?.type;
