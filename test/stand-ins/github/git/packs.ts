import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { runGit } from './repository.js';

const TYPES = { commit: 1, tree: 2, blob: 3 };

/** Stores all the objects that `write` makes in one pack. A file for each would take far longer. */
export function inOnePack(git, write) {
  const batch = (git.batch = []);
  try {
    return write();
  } finally {
    git.batch = undefined;
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0');
    header.writeUInt32BE(batch.length, 8);
    const pack = Buffer.concat([header, ...batch.flatMap(entryOf)]);
    const input = Buffer.concat([pack, createHash('sha1').update(pack).digest()]);
    runGit(git, ['index-pack', '--stdin'], { input });
  }
}

export function packedKilobytes({ directory }) {
  const folder = join(directory, 'objects/pack');
  const packs = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.pack')) : [];
  return Math.round(packs.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0) / 1024);
}

// The type and four bits of the size, then seven bits a byte. A high bit says that more follows.
function entryOf({ type, bytes }) {
  const header = [(TYPES[type] << 4) | (bytes.length & 15)];
  for (let rest = bytes.length >> 4; rest > 0; rest >>= 7) {
    header[header.length - 1] |= 128;
    header.push(rest & 127);
  }
  return [Buffer.from(header), deflateSync(bytes, { level: 0, memLevel: 1, windowBits: 9, chunkSize: 512 })];
}
