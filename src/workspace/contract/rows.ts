import type { ListItem, RootContent } from 'mdast';
import { fencedList, lineOf, statementsOf, textOf, type Passage } from '../markdown/markdown.js';
import { introducesExclusions, onlyExcludes } from './exclusions.js';
import { asExcluded, namedPathsIn, sectionsSkipped, type NamedPath } from './named-paths.js';
import { isFolder, isUnanchored, placedIn } from './names-in-folders.js';
import { tableRows } from './table-rows.js';

/** One entry of a section, whether it was a table's row, a bullet or a paragraph. */
export interface Row {
  text: string;
  line: number;
  form: 'table' | 'list' | 'prose';
  /** The subheading that it stands under. */
  under: string;
  /** The paragraph that introduces its list or table. */
  lead: string;
  named: NamedPath[];
  /** Of a table's row, as they were typed. */
  cells?: { title: string; text: string }[];
}

const GIVES_SCOPE = /^(?:sections?|scope)\b/i;

export function hasPaths({ named }: Row): boolean {
  return named.length > 0;
}

export function isHeading({ text, under }: Row): boolean {
  return text === under;
}

export function rowsOf(passage: Passage, blocks: RootContent[] = passage.blocks, form: Row['form'] = 'prose'): Row[] {
  let under = '';
  return blocks.flatMap((block, index) => {
    if (block.type === 'heading') under = textOf(block);
    const before = blocks[index - 1];
    const listed = block.type === 'list' || block.type === 'table';
    const lead = listed && before?.type === 'paragraph' ? textOf(statementsOf(before, passage).at(-1)?.node) : '';
    const barred = introducesExclusions(under) || introducesExclusions(lead);
    return blockRows(block, passage, form).map((row) => ({
      ...row,
      under: row.under || under,
      lead: form === 'prose' ? lead : '',
      ...(barred && { text: '', named: row.named.map(asExcluded) }),
    }));
  });
}

function blockRows(block: RootContent, passage: Passage, form: Row['form']): Row[] {
  if (block.type === 'table') return tableRows(block, passage);
  if (block.type === 'blockquote') return rowsOf(passage, block.children, form);
  if (block.type === 'list') return block.children.flatMap((item) => itemRows(item, passage));
  if (block.type !== 'paragraph' && block.type !== 'heading') return [];
  return statementsOf(block, passage).map(({ node, within }) => {
    const text = textOf(node);
    const line = lineOf(node, within);
    return { text: onlyExcludes(text) ? '' : text, line, form, under: '', lead: '', named: namedPathsIn(node, within) };
  });
}

function itemRows({ children }: ListItem, passage: Passage): Row[] {
  const [own, ...nested] = rowsOf(passage, children, 'list');
  const holding = nested.filter(hasPaths);
  // A bullet with no path of its own is only the title of the paths under it, and those with none describe it.
  if (!own || (!hasPaths(own) && holding.length > 0)) return nested;
  const [only, ...others] = own.named;
  if (!only || others.length > 0) return [own, ...holding];
  // A folder alone on its line says where the names under it lie.
  if (
    isFolder(only) &&
    only.role === 'entry' &&
    !/\p{L}/u.test(only.trail ?? '') &&
    holding.some(({ named }) => named.some(isUnanchored))
  ) {
    return holding.map((row) => ({ ...row, named: row.named.map((one) => placedIn(only.path, one)) }));
  }
  const scopes = nested.filter((row) => !holding.includes(row) && GIVES_SCOPE.test(row.text));
  const scope = only.scope || scopes.map(({ text }) => text.replace(/^scope\W+/i, '')).join(', ');
  const notes = children.flatMap((child) => (child.type === 'list' ? child.children.map(textOf) : []));
  return [{ ...own, named: [{ ...only, scope }, ...sectionsSkipped(only, notes.filter(onlyExcludes))] }, ...holding];
}

/** The lines of a section's code blocks, read as bullets. */
export function fencedRows(passage: Passage): Row[] {
  return passage.blocks
    .flatMap((block) => (block.type === 'code' ? rowsOf(fencedList(block, passage)) : []))
    .filter(hasPaths);
}
