// What a file holds: its hash, and its bytes as text or as JSON.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';

/** Text, or the bytes of what is not text. */
export type Content = string | Uint8Array;

/** Git's blob hash, by which what the model wrote can be fetched again after people have edited the file. */
export function hashOf(content: Content): string {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(content)}\0`)
    .update(content)
    .digest('hex');
}

/** The text that gives these very bytes again. Undefined for bytes that are not UTF-8 text. */
export function exactText(bytes: Uint8Array): string | undefined {
  return isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : undefined;
}

/** Undefined for what is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
