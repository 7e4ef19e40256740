// A stranger can hide text in an issue from the maintainer who labels it. The model must not see that text either.
import type { Nodes } from 'mdast';
import { descendantsOf } from '../../../workspace/markdown/markdown.js';
import { markdown } from '../render/quote.js';

const INVISIBLE = /\p{Default_Ignorable_Code_Point}+/gu;
/** A single joiner or variation selector is part of the spelling after an emoji or a letter outside ASCII. */
const SPELLING = /^(?:\u200c|\u200d|\ufe0f\u200d?)$/u;

export function visibleCharacters(text: string): string {
  return text
    .replace(/&#(x[\da-f]+|\d+);/gi, (entity, number: string) => {
      const point = Number(number.replace(/^x/i, '0x'));
      return point <= 0x10ffff && /\p{Default_Ignorable_Code_Point}/u.test(String.fromCodePoint(point)) ? '' : entity;
    })
    .replace(INVISIBLE, (run, at: number, whole: string) =>
      SPELLING.test(run) && (whole.codePointAt(at - 1) ?? 0) > 0x7f ? run : '',
    )
    .replace(/[^\P{Cc}\n\t]/gu, '');
}

/** The Markdown without what GitHub does not show of it. Code is shown as typed, and stays so. */
export function visibleMarkdown(typed: string): string {
  const text = typed.replaceAll('\r\n', '\n');
  const tree = markdown.parse(text);
  const nodes = descendantsOf(tree);
  // GitHub does not draw the cells of a row that go beyond the table's header.
  const undrawn = new Set<Nodes>(
    nodes.flatMap((node) =>
      node.type === 'table'
        ? node.children.flatMap((row) => row.children.slice(node.children[0]?.children.length))
        : [],
    ),
  );
  // Of two link definitions with one label, the first counts. GitHub never shows a definition's label.
  const addressOf = (label: string): string =>
    nodes.filter((node) => node.type === 'definition').find(({ identifier }) => identifier === label)?.url ?? '';
  const noteOf = (label: string): Nodes | undefined =>
    nodes.find((node) => node.type === 'footnoteDefinition' && node.identifier === label);
  const notes: Nodes[] = [];

  function findNotes(node: Nodes): void {
    const note = node.type === 'footnoteReference' ? noteOf(node.identifier) : undefined;
    if (note && !notes.includes(note)) notes.push(note);
    for (const child of 'children' in node ? node.children : []) {
      if (child.type !== 'footnoteDefinition' && !undrawn.has(child)) findNotes(child);
    }
  }
  findNotes(tree);
  // A footnote may refer to further footnotes, which are appended to `notes` and so reached by this loop too.
  for (const note of notes) findNotes(note);

  /** The node's source text, with each child replaced by what GitHub shows of that child. */
  function rebuilt(node: Nodes): string {
    let [done, at] = ['', node.position?.start.offset];
    for (const child of 'children' in node ? node.children : []) {
      done += text.slice(at, child.position?.start.offset) + shown(child);
      at = child.position?.end.offset;
    }
    return done + text.slice(at, node.position?.end.offset);
  }

  function shown(node: Nodes): string {
    switch (node.type) {
      case 'html':
        return visibleHtml(rebuilt(node));
      case 'image':
      case 'imageReference':
        return `![](${'url' in node ? node.url : addressOf(node.identifier)})`;
      case 'link':
      case 'linkReference':
        if (node.children.length === 0) return '';
        if ('url' in node && !node.title) return rebuilt(node);
        return `[${node.children.map(shown).join('')}](${'url' in node ? node.url : addressOf(node.identifier)})`;
      case 'definition':
        return '';
      case 'footnoteReference':
      case 'footnoteDefinition': {
        const note = node.type === 'footnoteDefinition' ? node : noteOf(node.identifier);
        const number = notes.findIndex((one) => one === note) + 1;
        return number > 0 ? rebuilt(node).replace(/^\[\^(?:\\.|[^\]])*\]/, `[^${number}]`) : '';
      }
      case 'code':
        return node.meta ? rebuilt(node).replace(/^([`~]+ *\S+).*/, '$1') : rebuilt(node);
      default:
        return undrawn.has(node) ? '' : rebuilt(node);
    }
  }
  return visibleCharacters(shown(tree));
}

/** Of a tag, only the address of a picture or a link is kept. */
function visibleHtml(html: string): string {
  return html
    .replace(/<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<![^>]*>?/g, '')
    .replace(/<\/?[a-z](?:"[^"]*"|'[^']*'|[^>])*>?/gi, (tag) => {
      const [, address] = /^<(?:img|a)\s(?:.*\s)?(?:src|href)=["']?([^\s"'>]+)/is.exec(tag) ?? [];
      return address === undefined ? (/^<br\b/i.test(tag) ? ' ' : '') : ` ${address} `;
    });
}
