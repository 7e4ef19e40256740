import type { RootContent, Table } from 'mdast';
import { lineOf, passageOf, sourceOf, textOf, type Passage } from './markdown.js';
import { introducesExclusions, namedIn, onlyExcludes, type Named } from './named.js';

/** One entry of a section, whether it was a table's row, a bullet or a paragraph. */
export interface Row {
  text: string;
  line: number;
  form: 'table' | 'list' | 'prose';
  /** The subheading that it stands under. */
  under: string;
  named: Named[];
}

const PATH_COLUMN = /file|path|locat|where|arquivo|archivo|fichier|datei|locali|ubicaci|caminho|chemin|pfad|ruta/i;
const SCOPE_COLUMN = /section|scope|what to (?:load|read)|escopo|se[cç][cç]?[iã]|alcance|portée|abschnitt/i;

export function rowsOf(passage: Passage, blocks: RootContent[] = passage.blocks, form: Row['form'] = 'prose'): Row[] {
  let under = '';
  return blocks.flatMap((block, index) => {
    if (block.type === 'heading') under = textOf(block);
    const lead = blocks[index - 1];
    const listed = block.type === 'list' || block.type === 'table';
    const barred =
      introducesExclusions(under) || (listed && lead?.type === 'paragraph' && introducesExclusions(textOf(lead)));
    return blockRows(block, passage, form).map((row) => ({
      ...row,
      under: row.under || under,
      ...(barred && { text: '', named: row.named.map(asExcluded) }),
    }));
  });
}

function blockRows(block: RootContent, passage: Passage, form: Row['form']): Row[] {
  if (block.type === 'table') return tableRows(block, passage);
  if (block.type === 'blockquote') return rowsOf(passage, block.children, form);
  if (block.type === 'list') {
    return block.children.flatMap(({ children }) => {
      const [own, ...nested] = rowsOf(passage, children, 'list');
      const hasPath = (row: Row): boolean => row.named.length > 0;
      // A bullet with no path of its own is only the title of the paths under it, and those with none describe it.
      return !own || (!hasPath(own) && nested.some(hasPath)) ? nested : [own, ...nested.filter(hasPath)];
    });
  }
  if (block.type !== 'paragraph' && block.type !== 'heading') return [];
  const text = textOf(block);
  return [
    {
      text: onlyExcludes(text) ? '' : text,
      line: lineOf(block, passage),
      form,
      under: '',
      named: namedIn(block, passage),
    },
  ];
}

/** The lines of a section's code blocks, read as bullets. */
export function fencedRows(passage: Passage): Row[] {
  return passage.blocks.flatMap((block) => {
    if (block.type !== 'code') return [];
    const bullets = block.value.replace(/^[\s│├└─*-]*?(?=[^\s│├└─*-])/gm, (lead) => `${lead.replace(/[^\n]/g, '')}- `);
    return rowsOf(passageOf(bullets, lineOf(block, passage) + 1)).filter(({ named }) => named.length > 0);
  });
}

function asExcluded(named: Named): Named {
  return { ...named, role: 'excluded' };
}

function tableRows({ children: [header, ...rows] }: Table, passage: Passage): Row[] {
  const titles = header?.children.map(textOf) ?? [];
  return rows.map((row) => {
    const texts = row.children.map(textOf);
    const cells = row.children.map((cell, at) => {
      const title = titles[at] ?? '';
      const barred =
        introducesExclusions(title) || texts.some((text) => onlyExcludes(text) && introducesExclusions(text));
      const named = namedIn(cell, passage).map((one) => (barred ? asExcluded(one) : one));
      return {
        title,
        named,
        text: sourceOf(cell, passage.text)
          .replace(/^\||\|$/g, '')
          .trim(),
      };
    });
    // The paths are in the columns that say so or, failing that, in the first that has any.
    const holding = cells.filter(({ named }) => named.some(({ role }) => role !== 'excluded'));
    const titled = holding.filter(({ title }) => PATH_COLUMN.test(title));
    const unexplained = holding.filter(({ title }) => !/why|purpose|format|notes?|descr|content|use/i.test(title));
    const entries = titled.length > 0 ? titled : unexplained.slice(0, 1);
    const scope = cells.find((cell) => SCOPE_COLUMN.test(cell.title) && !entries.includes(cell))?.text;
    const named = cells.flatMap((cell) =>
      cell.named.flatMap((one) => {
        if (one.role === 'excluded') return one;
        return entries.includes(cell) ? { ...one, scope: one.scope || (scope ?? '') } : [];
      }),
    );
    const barred = named.length > 0 && holding.length === 0;
    return { text: barred ? '' : texts.join(' | '), line: lineOf(row, passage), form: 'table', under: '', named };
  });
}
