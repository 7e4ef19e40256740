import { OUTPUT } from './discovery.js';
import { sectionsOf } from './markdown.js';
import { rowsOf, type Row } from './rows.js';

export interface Input extends Row {
  fromUser: boolean;
  optional: boolean;
}

export interface Output {
  /** As written, name variables and all. */
  path: string;
  optional: boolean;
}

export interface Contract {
  /** Undefined where the contract has no such section. */
  inputs: Input[] | undefined;
  outputs: Output[];
}

const USER = /\b(?:user|conversation|operator|human|brief)\b/i;
// Not "optional stages" or the like in the middle of a description.
const OPTIONAL = /^optional\b|\(optional\b|\boptional(?! ?\w)/i;
const IF_PRESENT = /\bif (?:any|present|(?:it )?exists)\b/i;

export function parseContract(text: string): Contract {
  const sections = sectionsOf(text);
  const rowsUnder = (word: string): Row[] | undefined => {
    const section =
      sections.find(({ title }) => new RegExp(`^${word}s?$`, 'i').test(title)) ??
      sections.find(({ title }) => new RegExp(`^[\\d. ]*${word}s?\\s*[(:]`, 'i').test(`${title}:`));
    return section && rowsOf(section.blocks, text);
  };
  const outputs = (rowsUnder('output') ?? []).flatMap(outputsOf);
  return {
    inputs: rowsUnder('input')?.map((row) => ({
      ...row,
      fromUser: row.paths.length === 0 ? USER.test(row.text) : /^user(?: input)?\s*[|:]/i.test(row.text),
      optional: OPTIONAL.test(row.text) || IF_PRESENT.test(row.text),
    })),
    outputs: outputs.length > 0 ? outputs : [{ path: `${OUTPUT}/`, optional: false }],
  };
}

function outputsOf({ paths: [first, ...others], text }: Row): Output[] {
  if (first === undefined) return [];
  // A folder says where the name goes if it is `output/`, has a cell of its own or follows an arrow.
  const isPlace = (path: string): boolean =>
    ['| ', '-> ', '→ '].some((lead) => text.includes(lead + path)) || path === `${OUTPUT}/`;
  const folder = first.split('/').includes(OUTPUT)
    ? undefined
    : others.find((path) => path.endsWith('/') && isPlace(path));
  // `name.md -> output/` is one path. Any other later path outside `output/` is only mentioned, as a template is.
  const paths = folder ? [folder + first] : [first, ...others.filter((path) => path.startsWith(`${OUTPUT}/`))];
  return paths.map((path) => ({ path, optional: OPTIONAL.test(text) }));
}
