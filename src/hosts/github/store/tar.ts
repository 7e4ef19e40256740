const BLOCK = 512;
const LINK = 0x32;

/**
 * The contents of a tar's entries, a batch for each chunk, with a link's target as its content. The entries' names are
 * not read, which makes this several times as fast as a tar library.
 */
export async function* contentsIn(tar: AsyncIterable<Buffer>): AsyncGenerator<Buffer[]> {
  let [parts, held, needed]: [Buffer[], number, number] = [[], 0, BLOCK];
  for await (const chunk of tar) {
    parts.push(chunk);
    if ((held += chunk.length) < needed) continue;
    const [data, contents]: [Buffer, Buffer[]] = [Buffer.concat(parts), []];
    let at = 0;
    for (needed = BLOCK; at + needed <= data.length; at += needed, needed = BLOCK) {
      const size = Number.parseInt(data.toString('latin1', at + 124, at + 136), 8) || 0;
      needed = BLOCK + Math.ceil(size / BLOCK) * BLOCK;
      if (at + needed > data.length) break;
      const target = data.subarray(at + 157, at + 257);
      const end = target.includes(0) ? target.indexOf(0) : undefined;
      contents.push(data[at + 156] === LINK ? target.subarray(0, end) : data.subarray(at + BLOCK, at + BLOCK + size));
    }
    [parts, held] = [[data.subarray(at)], data.length - at];
    yield contents;
  }
}
