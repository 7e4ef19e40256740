// Reads the Outputs section of a contract.
import { partition, uniqBy } from 'es-toolkit/array';
import { memoize } from 'es-toolkit/function';
import { OUTPUT } from '../discovery/numbered-folders.js';
import { placedIn, type NamedPath } from './named-paths.js';
import { partsOf, type ContractPart } from './parts.js';
import { barePaths } from './path-finder.js';
import { fencedRows, rowsOf } from './read-rows.js';
import { CONTINUES_LIST, referencesIn, repliesInChat } from './referred-paths.js';
import { isLeftToPerson, isSameOutput, reservedIn } from './reserved-outputs.js';
import { isHeading, type Row } from './row.js';

export interface Output {
  /** As written, name variables and all. */
  path: string;
  optional: boolean;
  line: number;
}

interface ListedOutput extends Output {
  /** The file is left to a person, and the model is not to write it. */
  reserved?: boolean;
}

// The words that make an output optional. "Optional stages" or the like in the middle of a description does not.
const OPTIONAL =
  /^(?:optional|if)\b|\((?:optional|opcional|if|when|only)\b|\boptional(?! ?\w)|\b(?:only (?:if|when)|if (?:needed|applicable|requested))\b/i;
const STARTS_ENTRY = /(?:^|[:|\n])[\s*#]*$/;
const SAYS_WRITE = /\b(?:write|writes|written|save|saved|saves|create|update|append|produce)s?\b[^.`]{0,60}$/i;
// To reserve `output/` or `output/[name].md` would leave the model nothing to write.
const ALL_OF_OUTPUT = /^(?:\.\/)?(?:output\/?)?(?:(?:\*+|[[{<][^/]*[\]}>])(?:\.\w+)?)?$/i;
const SAYS_ALIKE = /\b(?:as in|like)\s*$/i;
const NOT_WRITTEN =
  /^\W*(?:do not|don['’]t|never|no changes?|(?:template|format|next(?: stage)?)(?=\W*$)|feeds? (?:in)?to|downstream|(?:used|read|consumed) by|(?:input|hand\w* ?off|passed) (?:for|to))\b/i;
const LISTS_OUTPUTS =
  /output|optional|required|file|artifact|deliver|also|addition|secondary|write|save|update|create/i;
const LISTS_CONTENTS = /\b(?:contain\w*|includ\w*|with|sections?):$/i;

/**
 * The outputs that the model is to write, and the paths that are left to a person. `text` is the whole contract. With
 * nothing declared, a stage may write anything in `output/`.
 */
export const declaredOutputs = memoize(findOutputs);

function findOutputs(text: string): { outputs: Output[]; reserved: string[] } {
  const parts = partsOf(text).outputs;
  const [secondary, primary] = partition(parts, (part) => part.secondary);
  const usual = primary.flatMap((part) => outputsIn(part, text));
  const listed = usual.length > 0 ? usual : secondary.flatMap((part) => outputsIn(part, text));
  const paths = listed.flatMap(({ path, reserved }) => (reserved ? [] : path));
  const reserved = [
    ...listed.flatMap(({ path, reserved }) => (reserved ? path : [])),
    ...reservedIn(text, paths),
  ].filter((path) => !ALL_OF_OUTPUT.test(path));
  const outputs = uniqBy(listed, ({ path }) => path)
    .filter(({ path }) => paths.includes(path) && !reserved.some((one) => isSameOutput(one, path)))
    .map(({ path, optional, line }) => ({ path, optional, line }));
  const replies = parts.some((part) => repliesInChat(part.text)) && outputs.every(({ path }) => liesOutside(path));
  const anything = { path: `${OUTPUT}/`, optional: outputs.length > 0, line: parts[0]?.titleLine ?? 1 };
  return {
    outputs: outputs.length === 0 || replies ? [...outputs, anything] : outputs,
    reserved: [...new Set(reserved)],
  };
}

/** A path that is left to a person, in the form in which it can be placed like an output. */
export function asOutput(path: string): Output {
  return { path, optional: true, line: 1 };
}

export function outputsIn(part: ContractPart, text: string): ListedOutput[] {
  const outputsOf = (row: Row): ListedOutput[] => outputsOfRow(row, part, text);
  const all = rowsOf(part);
  // Where outputs are alternatives, no single output can be demanded.
  const optional = /optional/i.test(part.title) || all.some(({ text }) => /^or\b|,? or$/i.test(text));
  const inTitle = barePaths(part.title).map(({ path }) => ({ path, optional, line: part.titleLine }));
  const rows = all.map((row) => ({ row, outputs: outputsOf(row) })).filter(({ outputs }) => outputs.length > 0);
  const [first] = rows;
  const listed = rows.find(({ row }) => row.form !== 'prose');
  // "Save in `output/notes/`:" says where the names under it go, and so does a folder in the title.
  const [lead] = first && listed && first !== listed && first.row.text.endsWith(':') ? first.outputs : [];
  const folder = [lead, ...inTitle].find((one) => listed && one?.path.endsWith('/'))?.path ?? '';
  const titled = inTitle.filter(({ path }) => path !== folder);
  const inFolder = (one: NamedPath): NamedPath => (one.path.includes('/') ? one : placedIn(folder, one));
  const declared = rows.flatMap(({ row, outputs }) => {
    const own = outputs.filter(inOutput);
    if (isHeading(row)) return outputs;
    // After the outputs comes prose about them, or a template of the document with lists and tables of its own.
    if (row.form === 'prose') {
      const ownFiles = own.filter(({ path }) => !path.endsWith('/'));
      if (listed) return row.line < listed.row.line ? ownFiles : [];
      return row === first?.row && titled.length === 0 ? outputs : ownFiles;
    }
    const describes = titled.length > 0 || (!folder && ((lead && inOutput(lead)) || LISTS_CONTENTS.test(row.lead)));
    const topic = row.under === first?.row.under ? row.lead !== listed?.row.lead && row.lead : row.under;
    if (describes || (topic && !LISTS_OUTPUTS.test(topic))) return own;
    return outputsOf({ ...row, named: row.named.map(inFolder) });
  });
  // A title such as "Output: a.md" may be followed by the same file's whole path.
  const spelled = rows.flatMap(({ outputs }) => outputs);
  const written = [
    ...titled.map((one) => spelled.find(({ path }) => path.endsWith(`/${one.path}`)) ?? one),
    ...declared,
    ...(declared.length === 0 ? inTitle.filter(({ path }) => path === folder) : []),
  ];
  const found = written.length > 0 ? written : fencedRows(part).flatMap(outputsOf).filter(inOutput);
  // A file that a person makes is often named in prose beside the list.
  const reservedAside = spelled.filter(
    ({ path, reserved }) => reserved && !found.some((one) => one.path.endsWith(path)),
  );
  return [...found, ...reservedAside].map((output) => ({ ...output, optional: optional || output.optional }));
}

function inOutput({ path }: { path: string }): boolean {
  return /^(?:\.\/)?output\/|^stages\/[^/]+\/output\//i.test(path);
}

function liesOutside(path: string): boolean {
  return path.includes('/') && !inOutput({ path });
}

function outputsOfRow(row: Row, part: ContractPart, contract: string): ListedOutput[] {
  const named = row.named.filter(({ role }) => role !== 'excluded' && role !== 'example');
  const referred = referencesIn(row, repliesInChat(part.text)).filter(
    (one) => !inOutput(one) || SAYS_ALIKE.test(one.lead),
  );
  const reserved = named.filter((one) => !referred.includes(one) && isLeftToPerson(one, row, contract));
  return [
    ...writtenIn({ ...row, named }, [...referred, ...reserved]),
    ...reserved.map(({ path }) => ({ path, optional: true, line: row.line, reserved: true })),
  ];
}

/** The paths of a row that the model is to write. */
function writtenIn({ named, text, line, under, form }: Row, unwritten: NamedPath[]): Output[] {
  const [first, ...others] = named;
  if (!first || (NOT_WRITTEN.test(first.lead) && !inOutput(first))) return [];
  const optional = OPTIONAL.test(text) || /optional/i.test(under) || others.some(({ lead }) => /^,? or $/.test(lead));

  // Beside an output, a path in mid-sentence is only mentioned, like a template. To write that file would destroy it.
  const own = named.filter(inOutput);
  const declared = named.filter((one, at) => {
    if (unwritten.includes(one)) return false;
    if (own.includes(one)) return one.role === 'entry' || at === 0;
    if (own.some(({ path }) => path.endsWith(`/${one.path}`))) return false;
    if (at > 0)
      return one.role === 'entry' && (CONTINUES_LIST.test(one.lead) || (form === 'prose' && SAYS_WRITE.test(one.lead)));
    return own.length === 0 || STARTS_ENTRY.test(one.lead);
  });
  // "`a.md` (and `b.md` if needed)"
  const further = /\((?:and|or|plus|also)\s*$/i.test(others[0]?.lead ?? '')
    ? others.filter((one) => !declared.includes(one) && !unwritten.includes(one))
    : [];
  return [
    ...declared.map(({ path }) => ({ path, optional, line })),
    ...further.map(({ path }) => ({ path, optional: true, line })),
  ];
}
