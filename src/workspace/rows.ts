import type { Nodes, RootContent, Table } from 'mdast';
import { lineOf, passageOf, sourceOf, textOf, type Passage } from './markdown.js';
import { pathsIn, type Found } from './paths.js';

/** A path in a row, with what the row says of it. */
export interface Named extends Pick<Found, 'path' | 'readings'> {
  /** The part of the file to use, in the author's words. */
  scope: string;
  /** A `remark` stands in brackets or in the description of another path. One that is `excluded` must not be loaded. */
  role: 'entry' | 'remark' | 'excluded';
  /** The text between the path before it and this one. */
  lead: string;
}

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
const FORBIDDING = String.raw`(?:do not|don['’]t|never|must not|not to|não|no) (?:re-?)?(?:load|read|open|include|use|carreg\w+|cargar)\b`;
const LEAVING_OUT = String.raw`(?:skip(?:ped)?|exclude[ds]?|exclusions|ignore|not (?:loaded|needed))(?=\s*(?:[:\0]|$))`;
const EXCLUSION = new RegExp(
  String.raw`\b(?:${FORBIDDING}|${LEAVING_OUT}|(?:except|excluding|but not|not)(?: for)?(?=\s*\0))`,
  'gi',
);
const SPEAKS_OF_SECTIONS = /["“«§]|(?<!\w)['‘]\w|`#|\b(?:sections?|headings?|seç|secci)/i;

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
  const onlyExcludes = !/[\p{L}\d]/u.test(text.split(EXCLUSION)[0] ?? '');
  return [
    { text: onlyExcludes ? '' : text, line: lineOf(block, passage), form, under: '', named: namedIn(block, passage) },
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

/** "Do NOT load:" and "What not to load" speak of what follows. "Do not load anything else" does not. */
export function introducesExclusions(text: string): boolean {
  const [, ...after] = text.split(EXCLUSION);
  return after.length > 0 && /^(?:[\w\s]*:| ?\(.*\):?| (?:these|in this stage|here))?$/i.test(after.join(''));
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
        introducesExclusions(title) ||
        texts.some((text) => text.split(EXCLUSION).join('').length < 2 && introducesExclusions(text));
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

function namedIn(node: Nodes, passage: Passage): Named[] {
  const typed = sourceOf(node, passage.text);
  const found = pathsIn(node, passage);
  // With the paths blanked out, their dots and dashes are not taken for the sentence's.
  const words = found
    .reduce((text, { start, end }) => text.slice(0, start) + '\0'.repeat(end - start) + text.slice(end), typed)
    .replace(/[*_]/g, ' ');
  const spaced = (from: number, to?: number): string => words.slice(from, to).replace(/\s+/g, ' ');
  const comment = words.search(/\s#\s/);
  return found.flatMap(({ path, readings, anchor, start, end }) => {
    if (comment >= 0 && start > comment) return [];
    const previous = found.findLast((other) => other.end <= start);
    const next = found.find((other) => other.start >= end);
    const lead = typed.slice(previous?.end ?? 0, start);
    const after = typed.slice(end, next?.start).split(/\s#\s/)[0] ?? '';
    const sentence =
      spaced(0, start + 1)
        .split(/[.!?] /)
        .at(-1) ?? '';
    const open = sentence.replace(/\([^()]*\)/g, '');
    const barred =
      open.search(EXCLUSION) >= 0 || /^ ?[-–—(]+ ?(?:do not (?:load|read)|skip)[ .)|]*$/i.test(spaced(end));
    const aside = previous && (open.includes('(') || /\0[^\0;]* (?:[-–—]|--) [^;]*$/.test(open));
    const role = barred ? 'excluded' : aside ? 'remark' : 'entry';
    return { path, readings, scope: anchor || scopeAround(lead, after), role, lead };
  });
}

const LEADS_TO_PATH = /([^,;:(]*?)\s+(?:of|from|in)\s+$/i;

/** `a.md, "Tone"` and `the "Tone" section of a.md`. Other words beside a path only describe it. */
function scopeAround(lead: string, after: string): string {
  const before = LEADS_TO_PATH.exec(lead.slice(-200))?.[1] ?? '';
  const own = after.slice(0, 400);
  const behind = SPEAKS_OF_SECTIONS.test(LEADS_TO_PATH.exec(own)?.[1] ?? '') ? own.replace(LEADS_TO_PATH, '') : own;
  const scope = [behind, before].find((text) => SPEAKS_OF_SECTIONS.test(text)) ?? '';
  return scope.replace(/^(?:[\s,:*>→–—-]|and )+|(?:[\s,;.+|]|\band)+$/g, '').replace(/^\(([^()]*)\)$/, '$1');
}
