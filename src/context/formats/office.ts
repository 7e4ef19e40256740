// Word and PowerPoint files as Markdown.
import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { DAMAGED, TEXT_ALONE, type TextContent, type Unreadable } from './file-content.js';

type OfficeParts = Record<string, string | undefined>;

const MOST_UNPACKED = 100_000_000;
const ENTITIES: OfficeParts = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const TAG = /<(\/?)(?:\w+:)?(\w+)([^<>]*)>([^<]*)/g;
/**
 * Tags whose content is not the document's text: a drawing's second copy, text that was moved away, formatting that a
 * tracked change replaced, tab stops and fields.
 */
const LEFT_OUT = new Set(['Fallback', 'moveFrom', 'pPrChange', 'tabs', 'tabLst', 'fld']);

export function officeContent(bytes: Uint8Array): TextContent | Unreadable {
  try {
    const text = officeText(bytes);
    const hasText = text.replace(/^## Slide \d+$/gm, '').trim() !== '';
    return hasText
      ? { text, note: TEXT_ALONE }
      : { why: 'it holds no text', cure: 'Save it as a PDF, so that the model sees its pictures.' };
  } catch {
    return DAMAGED;
  }
}

/** Throws for a file that is neither Word's nor PowerPoint's. */
function officeText(bytes: Uint8Array): string {
  let unpacked = 0;
  const entries = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      const wanted = /^(?:word|ppt)\/.*\.(?:xml|rels)$/.test(name);
      if (wanted && (unpacked += originalSize) > MOST_UNPACKED) throw new Error('It unpacks to too much.');
      return wanted;
    },
  });
  const parts = Object.fromEntries(Object.entries(entries).map(([name, data]) => [name, strFromU8(data)]));
  return `${(parts['ppt/presentation.xml'] ? slidesOf(parts) : documentOf(parts)).trim()}\n`;
}

function documentOf(parts: OfficeParts): string {
  const body = Object.entries(parts).find(([name]) => /^word\/document\d*\.xml$/.test(name))?.[1];
  if (body === undefined) throw new Error('It holds no document.');
  // A style's id is in the author's language, and its name is not.
  const styles = (parts['word/styles.xml'] ?? '').matchAll(/styleId="([^"]*)"[^<>]*>\s*<\w+:name \w+:val="([^"]*)"/g);
  const names = new Map([...styles].map(([, id = '', name = '']) => [id, name]));
  const extras = ['header', 'footer', 'footnotes', 'endnotes', 'comments'].flatMap((kind) => {
    const own = Object.entries(parts).filter(([name]) => new RegExp(`^word/${kind}\\d*\\.xml$`).test(name));
    const text = [...new Set(own.map(([, xml = '']) => markdownOf(xml)))].join('\n\n').trim();
    return text ? `# (${kind})\n\n${text}` : [];
  });
  return [markdownOf(body, names), ...extras].join('\n\n');
}

function slidesOf(parts: OfficeParts): string {
  const slides = linksOf(parts, 'ppt/presentation.xml');
  const order = (parts['ppt/presentation.xml'] ?? '').matchAll(/<\w+:sldId [^<>]*\w+:id="([^"]*)"/g);
  const texts = [...order].map(([, id = ''], at) => {
    const slide = slides.get(id) ?? '';
    const notes = [...linksOf(parts, slide).values()].find((path) => path.includes('notesSlide'));
    const spoken = markdownOf(parts[notes ?? ''] ?? '');
    return [`## Slide ${at + 1}`, markdownOf(parts[slide] ?? ''), spoken && `Notes: ${spoken}`].filter(Boolean);
  });
  return texts.flat().join('\n\n');
}

function linksOf(parts: OfficeParts, part: string): Map<string, string> {
  const folder = posix.dirname(part);
  const tags = parts[`${folder}/_rels/${posix.basename(part)}.rels`]?.match(/<Relationship [^<>]*>/g) ?? [];
  return new Map(tags.map((tag) => [valueOf(tag, 'Id'), posix.resolve('/', folder, valueOf(tag, 'Target')).slice(1)]));
}

function valueOf(attributes: string, name: string): string {
  return new RegExp(`\\b${name}="([^"]*)"`).exec(attributes)?.[1] ?? '';
}

/** Word and PowerPoint spell paragraphs, text and tables alike: `p`, `t`, `tr` and `tc`. */
function markdownOf(xml: string, styles = new Map<string, string>()): string {
  const lines: string[] = [];
  let [text, mark, cells, skipped] = ['', '', 0, 0];
  for (const [, closing, name = '', attributes = '', content = ''] of xml.matchAll(TAG)) {
    const step = closing ? -1 : attributes.endsWith('/') ? 0 : 1;
    if (LEFT_OUT.has(name)) skipped += step;
    if (skipped > 0) continue;
    if (name === 'tc') cells += step;
    if (name === 't' && step > 0) text += unescaped(content);
    else if (['tab', 'br', 'cr'].includes(name) && !closing) text += name === 'tab' || cells > 0 ? ' ' : '\n';
    else if (name === 'noBreakHyphen') text += '-';
    else if (name === 'pStyle' && !closing)
      mark = markOf(styles.get(valueOf(attributes, 'val')) ?? valueOf(attributes, 'val'));
    else if (name === 'numPr') mark ||= '- ';
    else if (!closing) continue;
    else if (name === 'tc') text += '| ';
    else if (name === 'p' && cells > 0) text += ' ';
    else if (name === 'p' || (name === 'tr' && cells === 0)) {
      if (text.trim()) lines.push(name === 'tr' ? `| ${text.trim()}` : mark + text.trim());
      [text, mark] = ['', ''];
    }
  }
  return lines.join('\n\n').replace(/\|\n\n\|/g, '|\n|');
}

function markOf(style: string): string {
  const rank = /^title$/i.test(style) ? '1' : /^heading ?([1-6])$/i.exec(style)?.[1];
  return rank ? `${'#'.repeat(Number(rank))} ` : /^list ?(?:bullet|number)/i.test(style) ? '- ' : '';
}

function unescaped(text: string): string {
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? entity),
  );
}
