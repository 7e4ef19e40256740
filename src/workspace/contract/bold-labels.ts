// What stands in for a heading in a contract: a label in bold, or the key of a table's row.
import { proseLines, type Heading, type Line } from '../markdown/headings.js';
import { mayExclude } from './exclusions.js';
import { meaningOf, type PartName } from './part-names.js';

const BELOW_HEADINGS = 7;
// `**Inputs**`, `**Inputs:** a.md`, `- **Inputs**: a.md` and `Inputs:`
const LABEL =
  /^((?:[-*+] )?(?:\*\*|__)?)(\p{L}[\p{L}\d ()/-]{1,40}?)(?::(?:\*\*|__)?|(?:\*\*|__)(?::|\s*$|\s+[-–—]|(?= \()))/u;
const SUBTITLE = /^(?:layer|l\d|reference|working|required|optional|from|do not|never|skip)\b/i;
const KEYED_ROW = /^( {0,3}\|([^|]{0,60})\|)(.*)/;

/** A label's text goes on to the next heading, or to the next label that is not one of its own subtitles. */
export function labelsOf(text: string, headings: Heading[]): Heading[] {
  const labels = [...proseLines(text)].flatMap(({ text: typed, line, start }) => {
    const [label, mark = '', title = ''] = LABEL.exec(typed) ?? [];
    return label ? { title, mark, line, start, body: start + label.length, depth: BELOW_HEADINGS } : [];
  });
  const stops = labels.filter(({ title }) => meaningOf(title) ?? !SUBTITLE.test(title));
  return stops
    .filter(({ title }) => meaningOf(title))
    .map((label) => {
      const next = stops.find(({ start, mark }) => start > label.start && mark === label.mark);
      const heading = headings.find(({ start }) => start > label.start);
      return { ...label, end: Math.min(next?.start ?? text.length, heading?.start ?? text.length) };
    });
}

/** The values of a table that has both Inputs and Outputs among its keys. A row with no key continues the row above. */
export function keyedValuesOf(text: string): Heading[] {
  const tables: Heading[][] = [];
  let above: { line: number; title: string } | undefined;
  for (const { text: typed, line, start } of proseLines(text)) {
    const [, opening, key = '', value = ''] = KEYED_ROW.exec(typed) ?? [];
    if (!opening) continue;
    if (above?.line !== line - 1) tables.push([]);
    const title = key.trim() || (above?.line === line - 1 ? above.title : '');
    tables
      .at(-1)
      ?.push(...linesOfCell({ text: value.trimEnd().replace(/\|$/, ''), line, start: start + opening.length }, title));
    above = { line, title };
  }
  const has = (table: Heading[], part: PartName): boolean => table.some(({ title }) => meaningOf(title)?.name === part);
  return tables.filter((table) => has(table, 'inputs') && has(table, 'outputs')).flat();
}

function linesOfCell({ text, line, start }: Line, title: string): Heading[] {
  // "Do not load:" speaks of the lines after it.
  const lines = /<br/i.test(text) && !mayExclude(text) ? text.split(/(<br ?\/?>)/i) : [text];
  let end = start;
  return lines.flatMap(({ length }, at) => {
    const body = end;
    end += length;
    return at % 2 === 0 ? { title, depth: BELOW_HEADINGS, line, start: body, body, end } : [];
  });
}
