import { readFileSync } from 'node:fs';

/** The numbered lines of a Markdown file, without its comments and without characters that XML cannot hold. */
export function readLines(path) {
  const bytes = readFileSync(path);
  return bytes
    .toString(bytes[0] === 0xff ? 'utf16le' : 'utf8')
    .replace(/^\uFEFF/, '')
    .replace(/(^```[^]*?^```)|^<!--[^]*?-->/gm, (comment, code) => code ?? comment.replace(/.+/g, ''))
    .split(/\r\n?|\n/)
    .map((text, at) => ({ text: text.replaceAll('\t', '    ').replace(/\p{Cc}/gu, ''), line: at + 1 }));
}

export function cellsOf(row) {
  return row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));
}
