// Tells which file is the contract, where none of a workspace's numbered folders has a `CONTEXT.md`.
import { readText, type Files } from '../../files/files.js';
import { folded, joinPath } from '../../files/paths.js';
import type { NumberedFolder } from './numbered-folders.js';

/** The contract's name in each folder. Undefined where a folder has none. */
export type ContractNames = (string | undefined)[];

/** `CONTEXTO.md`, `KONTEXT.md` and `CONTEXT.md.txt`. */
const LIKE_CONTRACT = /^[ck]onte[xks]+t[aeo]?(?:\.|$)/i;
const INSTRUCTS =
  /^(?:step|stage|phase|contract|instructions?|prompt|task|skill|etapa|[eé]tape|paso|passo|schritt|contrato?)\.md$/i;
/** The names that a contract may have, the likeliest first. */
const RANKS = [LIKE_CONTRACT, INSTRUCTS, /^(?:claude|agents?)\.md$/i, /^(?:readme|index)\.md$/i, /\.md$/i];

// On GitHub each file that is read is a request.
const FOLDERS_SAMPLED = 4;
const FILES_TRIED = 4;

function rankOf(name: string): number {
  return RANKS.findIndex((pattern) => pattern.test(name));
}

function candidatesIn({ entries }: Pick<NumberedFolder, 'entries'>): string[] {
  return entries
    .flatMap(({ kind, name }) => (kind !== 'folder' && /\.md(?:\.txt)?$/i.test(name) && rankOf(name) >= 0 ? name : []))
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** The first of names that are sorted by rank, unless the second is as likely. */
function clearFavourite([first, second]: string[]): string | undefined {
  return first && (!second || rankOf(first) < rankOf(second)) ? first : undefined;
}

/** The file of a numbered folder that was most likely meant as its contract, going by names alone. */
export function likelyContract(folder: Pick<NumberedFolder, 'entries'>): string | undefined {
  return clearFavourite(candidatesIn(folder));
}

/**
 * The contracts, if their names leave no doubt. A course has a `task.md` too, so such a name counts only in folders
 * that are laid out as stages.
 */
export function contractsByName(folders: NumberedFolder[], laidOutAsStages: boolean): ContractNames | undefined {
  const names = folders.map(likelyContract);
  const tells = (name = ''): boolean => LIKE_CONTRACT.test(name) || (laidOutAsStages && INSTRUCTS.test(name));
  const sure = folders.every((folder, at) => tells(names[at]) || candidatesIn(folder).length === 0);
  return sure && names.some(tells) ? names : undefined;
}

/** The contracts, if at least half of the first folders have a file that reads as one. */
export async function contractsByText(files: Files, folders: NumberedFolder[]): Promise<ContractNames | undefined> {
  const sample = folders.filter((folder) => candidatesIn(folder).length > 0).slice(0, FOLDERS_SAMPLED);
  const sampled = await Promise.all(sample.map((folder) => writtenAsContract(files, folder)));
  if (sampled.filter(Boolean).length * 2 < Math.max(1, sample.length)) return undefined;
  const names = await Promise.all(folders.map((folder) => writtenAsContract(files, folder)));
  // A contract that is plain prose is known by having the name of another folder's contract.
  const usual = new Set(names.map((name = '') => folded(name)));
  return folders.map((folder, at) => names[at] ?? candidatesIn(folder).find((name) => usual.has(folded(name))));
}

async function writtenAsContract(files: Files, folder: NumberedFolder): Promise<string | undefined> {
  const names = candidatesIn(folder).slice(0, FILES_TRIED);
  const [{ readsAsContract }, texts] = await Promise.all([
    // Most searches for workspaces need no Markdown parser.
    import('../contract/contract.js'),
    Promise.all(names.map((name) => readText(files, joinPath(folder.path, name)))),
  ]);
  return clearFavourite(names.filter((_, at) => readsAsContract(texts[at] ?? '')));
}
