// Puts values in place of placeholders, escaped for the Markdown, YAML or code that they stand in.
import { partition } from 'es-toolkit/array';
import type { Nodes } from 'mdast';
import { frontMatterIn } from '../../workspace/markdown/front-matter.js';
import { descendantsOf, stretchOf, treeOf } from '../../workspace/markdown/markdown.js';
import { covers, encloses, spliced, type Splice } from '../../workspace/markdown/stretches.js';
import type { Mark } from '../../workspace/questionnaire/placeholders.js';

/**
 * Thrown for a value that no escaping makes harmless where it has to go. The message is for the person who gave the
 * value.
 */
export class Unfit extends Error {
  constructor(
    readonly blank: string,
    why: string,
  ) {
    super(why);
  }
}

export interface Filling extends Mark {
  value: string;
}

const SCRIPT = /\.(?:[cm]?[jt]sx?|json|css|py|toml)$/i;
const TAME = /^[\p{L}\p{N} #.,%_+-]*$/u;
/** What would start a heading, a fence, a rule or front matter, and so move the bounds of sections. */
const STRUCTURE = /^( {0,3})(?=#{1,6}(?:\s|$)|`{3}|~{3}|[-=]+\s*$)/gm;

export function isMarkdown(path: string): boolean {
  return /\.(?:mdx?|markdown)$/i.test(path);
}

/** Puts each value in its place, escaped so that the value stays mere text. */
export function filled(path: string, text: string, given: Filling[]): string {
  if (given.length === 0) return text;
  const fillings = given.map((filling) => ({ ...filling, value: plain(filling.value) }));
  const matter = /\.ya?ml$/i.test(path) ? { start: 0, end: text.length } : isMarkdown(path) && frontMatterIn(text);
  const [inYaml, rest] = partition(fillings, ({ start }) => matter && covers(matter, start));
  const nodes = isMarkdown(path) ? descendantsOf(treeOf(text)) : undefined;
  const others = rest.map((one) => ({ ...one, text: nodes ? inMarkdown(one, text, nodes) : inCode(one, text, path) }));
  return spliced(text, [...yamlSplices(inYaml, text), ...others]);
}

function plain(value: string): string {
  const lines = value.replace(/\r\n?|[\u2028\u2029]/g, '\n').replace(/[^\P{Cc}\n]/gu, ' ');
  // A value never becomes a placeholder.
  return lines.replace(/\{(?=\{)/g, '{ ').trim();
}

function oneLine(value: string): string {
  const items = value.includes('\n') ? value.replace(/^[-*•] +/, '') : value;
  return items.replace(/([.!?;,]?)\s*\n\s*[-*•] +/g, (_, stop: string) => `${stop || ';'} `).replace(/\s*\n\s*/g, ' ');
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The quote that is open where the mark stands. */
function quoteAt(text: string, { start }: Mark): string | undefined {
  const closed = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/y;
  const before = text.slice(lineStart(text, start), start);
  for (let at = 0; at < before.length; at++) {
    if (!`"'\``.includes(before.charAt(at))) continue;
    closed.lastIndex = at;
    if (!closed.test(before)) return before.charAt(at);
    at = closed.lastIndex - 1;
  }
  return undefined;
}

function inMarkdown(filling: Filling, text: string, nodes: Nodes[]): string {
  const { start, end } = filling;
  const around = nodes.filter((node) => encloses(stretchOf(node), filling));
  const within = (type: Nodes['type']): boolean => around.some((node) => node.type === type);
  const opensLine = text.slice(lineStart(text, start), start).trim() === '';
  // The sentence has its own full stop.
  const value = text.charAt(end) === '.' ? filling.value.replace(/(?<!\.)\.$/, '') : filling.value;
  const inCell = within('tableCell') || around.length === 0;
  const pipes = (cell: string): string => (inCell ? cell.replace(/\\*\|/g, '\\|').replace(/\\$/, '\\ ') : cell);

  if (within('inlineCode')) return pipes(oneLine(value).replaceAll('`', "'"));
  if (within('code')) {
    const line = oneLine(value).replace(/`{3,}|~{3,}/g, "'''");
    return quoteAt(text, filling) === '"' ? line.replace(/["\\]/g, '\\$&') : line;
  }
  const prose = value.replace(/<(?=!--|\/?(?:pre|script|style|textarea)\b)/gi, '&lt;').replaceAll('-->', '--&gt;');
  if (inCell) return pipes(prose.replace(/\s*\n\s*/g, '<br>'));
  const alone = around[0]?.type === 'paragraph' && opensLine && /^[ \t]*(?:\n|$)/.test(text.slice(end));
  if (alone) return prose.replace(STRUCTURE, '$1\\');
  const opensBlock = around.some(({ type, position }) => type === 'paragraph' && position?.start.offset === start);
  return opensLine || opensBlock ? oneLine(prose).replace(STRUCTURE, '$1\\') : oneLine(prose);
}

function inCode(filling: Filling, text: string, path: string): string {
  if (/\.txt$/i.test(path)) return filling.value;
  const line = oneLine(filling.value);
  const quote = SCRIPT.test(path) ? quoteAt(text, filling) : undefined;
  if (quote) {
    const special = new RegExp(`[\\\\${quote}]|(?<=\\*)/${quote === '`' ? '|\\$' : ''}`, 'g');
    return line.replace(special, '\\$&');
  }
  if (TAME.test(line)) return line;
  throw new Unfit(
    filling.name,
    `It goes into \`${path}\` as code, so it may hold only letters, digits and \`#.,%_+-\`.`,
  );
}

/** A line of YAML is rewritten whole, since a value may need quotes around the whole scalar that it is part of. */
function yamlSplices(fillings: Filling[], text: string): Splice[] {
  const starts = [...new Set(fillings.map(({ start }) => lineStart(text, start)))];
  return starts.map((start) => {
    const [line = ''] = text.slice(start).split('\n', 1);
    const own = fillings.filter((filling) => lineStart(text, filling.start) === start);
    const [, lead = '', scalar = '', comment = ''] =
      /^(\s*(?:- +)*(?:[\w -]+: +)?)(.*?)((?: +#[^{]*)?)$/.exec(line) ?? [];
    const from = start + lead.length;
    const put = (write: (filling: Filling, value: string) => string): string =>
      spliced(
        scalar,
        own.map((one) => ({ start: one.start - from, end: one.end - from, text: write(one, oneLine(one.value)) })),
      );
    const inQuotes = (filling: Filling, value: string): string => {
      const quote = quoteAt(text, filling);
      if (quote === "'") return value.replaceAll("'", "''");
      return quote === '"' ? JSON.stringify(value).slice(1, -1) : JSON.stringify(value);
    };
    const bare = put((_, value) => value);
    const isSafe = /^[\p{L}\p{N}][\p{L}\p{N} .,%_+()/-]*$/u.test(bare);
    const isText = scalar.startsWith('#') || inBlockScalar(text.slice(0, start), line);
    const written = isText || isSafe ? bare : /^(?:["'[]|\{(?!\{))/.test(scalar) ? put(inQuotes) : JSON.stringify(bare);
    return { start, end: start + line.length, text: lead + written + comment };
  });
}

function inBlockScalar(above: string, line: string): boolean {
  const indent = (text: string): number => text.search(/\S/);
  const outer = above.split('\n').filter((text) => indent(text) >= 0 && indent(text) < indent(line));
  return /[:-] +[|>][+-]?\s*$/.test(outer.at(-1) ?? '');
}
