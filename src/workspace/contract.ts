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
  /** In order, each in the contract's words. */
  checkpoints: string[];
  audits: string[];
  /** What a "Human check" or "Review gate" asks of the reviewer, a line for each point. */
  reviewGate: string[];
}

const USER = /\b(?:user|conversation|operator|human|brief)\b/i;
// Not "optional stages" or the like in the middle of a description.
const OPTIONAL = /^optional\b|\(optional\b|\boptional(?! ?\w)/i;
const MAY_BE_ABSENT = /\boptional\b|\bif (?:any|present|(?:it )?exists)\b/i;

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
      optional: MAY_BE_ABSENT.test(row.text),
    })),
    outputs: outputs.length > 0 ? outputs : [{ path: `${OUTPUT}/`, optional: false }],
    checkpoints: [],
    audits: [],
    reviewGate: [],
  };
}

function outputsOf({ paths, text }: Row): Output[] {
  const [first, ...others] = paths;
  if (first === undefined) return [];
  const optional = OPTIONAL.test(text);
  const follows = (lead: RegExp, path: string): boolean => lead.test(text.slice(0, text.lastIndexOf(path)));
  const inOutput = (path: string): boolean => path.split('/').includes(OUTPUT);

  // `name.md -> output/` is one path, and so are a name and a folder in two cells.
  const folder = others.find((path) => path.endsWith('/') && (path === `${OUTPUT}/` || follows(/(?:\||->|→) $/, path)));
  if (folder && !inOutput(first)) return [{ path: folder + first, optional }];

  // Beside an output, a path in mid-sentence is only mentioned, as a template is. Writing it would destroy it.
  const ownPaths = paths.filter((path) => path.startsWith(`${OUTPUT}/`));
  const declared = paths.filter((path) => {
    if (ownPaths.includes(path)) return true;
    if (path === first) return ownPaths.length === 0 || follows(/(?:^|[:|] )$/, path);
    return !path.includes('/') && follows(/\.\w+(?:,|,? and| \+) $/, path);
  });
  return declared.map((path) => ({ path, optional }));
}
