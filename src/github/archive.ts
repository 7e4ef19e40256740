// Fetches all the files of a commit in a few requests. An archive is not exact: `.gitattributes` can leave files out or
// alter them. So it only fills a store of contents by their hashes, and what is then lacking is asked for by hash.
import { mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { Parser } from 'tar/parse';
import { figure, messageOf, Unavailable } from '../problem.js';
import { hashOf, joinPath, type Files } from '../workspace/files.js';
import { cancelled } from './cancellation.js';
import { graphql, patiently, type Client } from './client.js';
import { statusOf } from './faults.js';
import { isAtHand, keepBlob } from './snapshot.js';

/** Up to so many files cost no more one by one. */
const FEW = 8;
/** So many are still fetched one by one where all else fails, of 1,000 requests an hour. */
const MOST_SINGLY = 300;
const BLOBS_AT_ONCE = 200;
const TIMEOUT_MS = 10 * 60_000;

/** Afterwards `files`, which are those of the commit, can all be read with few requests or none. */
export async function fetchAll(client: Client, commit: string, files: Files): Promise<void> {
  const all = await hashesIn(files, '');
  const lacking = (): string[] => [...new Set(all)].filter((sha) => !isAtHand(client, sha));
  if (lacking().length <= FEW) return;
  const keep = storeFor(client, new Set(all));
  let fault: unknown = 'the archive and the API gave other contents';
  const note = (error: unknown): void => {
    cancelled.throwIfAborted();
    fault = error;
  };
  // A request that is refused has been tried again already. A download that breaks off has not.
  const brokeOff = (error: unknown): boolean => statusOf(error) === undefined && !cancelled.aborted;
  await patiently(() => download(client, commit, keep), brokeOff).catch(note);
  if (lacking().length > FEW) await fetchTexts(client, lacking(), keep).catch(note);
  if (lacking().length <= MOST_SINGLY) return;
  throw new Unavailable(
    `${figure(lacking().length)} files of the repository could not be fetched from GitHub: ${messageOf(fault)}.`,
    'Try again. If `.gitattributes` marks many binary files `export-ignore`, take that out.',
  );
}

async function hashesIn(files: Files, folder: string): Promise<string[]> {
  const entries = await files.list(folder);
  const folders = entries.filter(({ kind }) => kind === 'folder');
  const deeper = await Promise.all(folders.map(({ name }) => hashesIn(files, joinPath(folder, name))));
  return [...entries.flatMap(({ kind, sha }) => (kind !== 'folder' && sha) || []), ...deeper.flat()];
}

/** Contents lie in one file on disk, which has no name and so goes with the process. */
function storeFor(client: Client, wanted: Set<string>): (content: Buffer) => void {
  const folder = mkdtempSync(join(tmpdir(), 'icm-archive-'));
  const file = openSync(join(folder, 'blobs'), 'w+');
  rmSync(folder, { recursive: true, force: true });
  let end = 0;
  return (content) => {
    // `eol=crlf` is the commonest way in which an archive differs.
    const plain = (): Buffer => Buffer.from(content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
    const given = hashOf(content);
    const bytes = wanted.has(given) ? content : plain();
    const [sha, start, { length }] = [bytes === content ? given : hashOf(bytes), end, bytes];
    if (!wanted.has(sha) || isAtHand(client, sha)) return;
    for (let done = 0; done < length;) done += writeSync(file, bytes, done, length - done, start + done);
    end += length;
    keepBlob(client, sha, () => {
      const copy = Buffer.allocUnsafe(length);
      return copy.subarray(0, readSync(file, copy, 0, length, start));
    });
  };
}

async function download({ octokit, at }: Client, ref: string, keep: (content: Buffer) => void): Promise<void> {
  // GitHub redirects to a signed address on another host, to which `fetch` does not pass the token.
  const { data } = await octokit.repos.downloadTarballArchive({
    ...at,
    ref,
    request: { parseSuccessResponseBody: false },
  });
  const signal = AbortSignal.any([cancelled, AbortSignal.timeout(TIMEOUT_MS)]);
  const body = Readable.fromWeb(data as ReadableStream, { signal });
  await new Promise<void>((resolve, reject) => {
    const parser = new Parser({
      strict: true,
      onReadEntry(entry) {
        const chunks: Buffer[] = entry.type === 'SymbolicLink' ? [Buffer.from(entry.linkpath ?? '')] : [];
        entry.on('data', (chunk) => chunks.push(chunk));
        entry.on('end', () => {
          try {
            if (entry.type !== 'Directory') keep(Buffer.concat(chunks));
          } catch (error) {
            body.destroy(new Error(messageOf(error)));
          }
        });
      },
    });
    parser.on('error', reject).on('end', resolve);
    body.on('error', reject).pipe(parser as unknown as NodeJS.WritableStream);
  }).finally(() => body.destroy());
}

/** GraphQL gives many files at once, but only text. What it cuts or alters has another hash, and is not kept. */
async function fetchTexts(client: Client, hashes: string[], keep: (content: Buffer) => void): Promise<void> {
  for (let start = 0; start < hashes.length; start += BLOBS_AT_ONCE) {
    const batch = hashes.slice(start, start + BLOBS_AT_ONCE);
    const fields = batch.map((sha, at) => `b${at}: object(oid: "${sha}") { ... on Blob { text } }`);
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(' ')} } }`;
    const { repository } = (await graphql(client, query, { ...client.at })) as {
      repository: Record<string, { text: string | null } | null>;
    };
    for (const blob of Object.values(repository)) if (typeof blob?.text === 'string') keep(Buffer.from(blob.text));
  }
}
