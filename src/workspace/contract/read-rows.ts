// Reads the tables, lists and paragraphs of a section as rows.
import { partition } from 'es-toolkit/array';
import type { ListItem, RootContent } from 'mdast';
import { fencedList, lineOf, statementsOf, textOf, type Passage } from '../markdown/markdown.js';
import { introducesExclusions, onlyExcludes } from './exclusions.js';
import { asExcluded, isFolder, isUnanchored, namedPathsIn, placedIn, sectionsSkipped } from './named-paths.js';
import { hasPaths, type Row } from './row.js';
import { tableRows } from './table-rows.js';

const GIVES_SCOPE = /^(?:sections?|scope)\b/i;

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
  const [holding, describing] = partition(nested, hasPaths);
  // A bullet with no path of its own is only the title of the paths under it. Nested bullets with no path only describe
  // their parent.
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
  const scopes = describing.filter(({ text }) => GIVES_SCOPE.test(text));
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
