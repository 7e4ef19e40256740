import { readFileSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import * as z from 'zod/mini';
import { parseJson } from '../../files/content.js';
import { decodeText } from '../../files/encoding.js';
import { messageOf } from '../../problem.js';
import { UsageProblem } from '../command-line.js';

/** The text of the file that `setup --answers` names, where `-` is standard input. */
export async function answersIn(file: string): Promise<string> {
  let text: string | undefined;
  try {
    text = file === '-' ? await readAll(process.stdin) : decodeText(readFileSync(file));
  } catch (error) {
    throw new UsageProblem(`\`${file}\` cannot be read: ${messageOf(error)}`, 'Give the path of a text file.');
  }
  if (text === undefined) throw new UsageProblem(`\`${file}\` is not text.`, 'Save the answers as plain text.');
  return linesOfJson(text) ?? text;
}

/** A flat JSON object means the same as lines of `NAME: value`. */
function linesOfJson(text: string): string | undefined {
  const pairs = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).safeParse(parseJson(text)).data;
  return (
    pairs &&
    Object.entries(pairs)
      .map(([name, value]) => `${name}: ${String(value).replaceAll('\n', '\n  ')}`)
      .join('\n')
  );
}
