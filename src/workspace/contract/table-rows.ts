// Reads a table as rows, telling by the columns' titles which cells hold paths, scopes and exclusions.
import type { Table } from 'mdast';
import { cellSource, lineOf, textOf, type Passage } from '../markdown/markdown.js';
import { introducesExclusions, onlyExcludes } from './exclusions.js';
import {
  asExcluded,
  isFolder,
  isUnanchored,
  namedPathsIn,
  placedIn,
  sectionsSkipped,
  type NamedPath,
} from './named-paths.js';
import type { Row } from './row.js';

interface Cell {
  title: string;
  text: string;
  named: NamedPath[];
}

const PATH_COLUMN =
  /file|path|loca[lt]|folder|directory|where|arquivo|archivo|fichier|emplacement|datei|ubicaci|caminho|chemin|pfad|ruta/i;
const SCOPE_COLUMN = /section|scope|what to (?:load|read)|escopo|se[cç][cç]?[iã]|alcance|portée|abschnitt/i;
const LOAD_COLUMN = /^(?:load|read|include|parts?)\W*$/i;
const EXPLAINS = /why|purpose|reason|format|notes?|descr|content|use/i;

export function tableRows({ children: [header, ...rows] }: Table, passage: Passage): Row[] {
  const titles = header?.children.map(textOf) ?? [];
  const barredColumns = titles.map(introducesExclusions);
  return rows.map((row) => {
    const texts = row.children.map(textOf);
    const barredRow = texts.some((text, at) => !barredColumns[at] && barsRow(titles[at] ?? '', text, at));
    const cells = row.children.map((cell, at) => ({
      title: titles[at] ?? '',
      text: cellSource(cell, passage.text),
      named: namedPathsIn(cell, passage).map((one) => (barredRow || barredColumns[at] ? asExcluded(one) : one)),
    }));
    const excluded = cells.flatMap(({ named }) => named.filter(({ role }) => role === 'excluded'));
    const skipped = cells.filter(({ named }, at) => barredColumns[at] && named.length === 0).map(({ text }) => text);
    const entries = entriesOf(
      cells.map((cell) => ({ ...cell, named: cell.named.filter((one) => !excluded.includes(one)) })),
    );
    const text = barredRow || (excluded.length > 0 && entries.length === 0) ? '' : texts.join(' | ');
    const named = [...entries, ...excluded, ...entries.flatMap((one) => sectionsSkipped(one, skipped))];
    return { text, line: lineOf(row, passage), form: 'table', under: '', lead: '', named, cells };
  });
}

/** Whether a cell says not to load its row's file. "Skip" under "If missing" and "Never" under "Edit" do not. */
function barsRow(title: string, text: string, column: number): boolean {
  if (LOAD_COLUMN.test(title) && /^(?:no|❌|✗)\W*$/i.test(text)) return true;
  const isAboutLoading =
    column === 0 || /load|read/i.test(text) || [LOAD_COLUMN, SCOPE_COLUMN].some((one) => one.test(title));
  return isAboutLoading && onlyExcludes(text) && introducesExclusions(text);
}

/** A row's paths: from the columns whose titles say so or, failing that, from the first column that has any. */
function entriesOf(cells: Cell[]): NamedPath[] {
  const holding = cells.filter(({ named }) => named.length > 0);
  const titled = holding.filter(({ title }) => PATH_COLUMN.test(title));
  const plain = holding.filter((cell) => titled.includes(cell) || !EXPLAINS.test(cell.title));
  const [names, place] = plain;
  const [folder, ...more] = place?.named ?? [];
  const files = names?.named.filter(
    (one) => isUnanchored(one) && (!isFolder(one) || /^output\//.test(folder?.path ?? '')),
  );
  // A name and its folder, in two cells.
  const isSplit =
    folder && isFolder(folder) && more.length === 0 && files?.length && !SCOPE_COLUMN.test(place?.title ?? '');
  const used = isSplit ? plain.slice(0, 2) : titled.length > 0 ? titled : plain.slice(0, 1);
  const named = isSplit ? files.map((one) => placedIn(folder.path, one)) : used.flatMap((cell) => cell.named);
  const others = cells.filter((cell) => !used.includes(cell));
  const scope =
    others.find(({ title }) => SCOPE_COLUMN.test(title)) ??
    others.find(({ title, text }) => LOAD_COLUMN.test(title) && !/^(?:yes|always|\W*)$/i.test(text));
  return named.map((one) => ({ ...one, scope: one.scope || (scope?.text ?? '') }));
}
