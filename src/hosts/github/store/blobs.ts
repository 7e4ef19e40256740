// The contents of files on GitHub, by their hashes.
import { limitAsync } from 'es-toolkit/promise';
import { memory } from '../api/memory.js';
import type { Client } from '../api/octokit.js';

// GitHub allows 100 requests at once, and asks for far fewer.
const READS_AT_ONCE = 12;

const blobs = memory<Buffer>();
const getBlob = limitAsync(
  ({ octokit, at }: Client, file_sha: string) => octokit.git.getBlob({ ...at, file_sha }),
  READS_AT_ONCE,
);

/** How to read each blob that came with an archive, or that a request has fetched, by its hash. */
const atHand = new WeakMap<Client, Map<string, () => Buffer>>();

export function isAtHand(client: Client, sha: string): boolean {
  return atHand.get(client)?.has(sha) ?? false;
}

export function keepBlob(client: Client, sha: string, read: () => Buffer): void {
  atHand.set(client, (atHand.get(client) ?? new Map<string, () => Buffer>()).set(sha, read));
}

/** Each blob is fetched once, however many trees hold it. */
export async function blobAt(client: Client, sha: string): Promise<Buffer> {
  const read = atHand.get(client)?.get(sha);
  if (read) return read();
  return blobs(client, sha, async () => {
    const { content, encoding } = (await getBlob(client, sha)).data;
    const bytes = Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8');
    keepBlob(client, sha, () => bytes);
    return bytes;
  });
}
