// A stranger can put text in an issue that the maintainer who labels it does not see. The model must not see it either.
import type { Nodes } from 'mdast';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';

const INVISIBLE = /\p{Default_Ignorable_Code_Point}+/gu;
/** A joiner or a selector is part of the spelling where it stands alone after a letter of another script, or an emoji. */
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
export function visibleMarkdown(markdown: string): string {
  const text = markdown.replaceAll('\r\n', '\n');
  const tree = remark().use(remarkGfm).parse(text);
  const all = (node: Nodes): Nodes[] => [node, ...('children' in node ? node.children.flatMap(all) : [])];
  const used = new Set(
    all(tree).flatMap((node) => (node.type.endsWith('Reference') && 'identifier' in node ? node.identifier : [])),
  );
  // A row's cells beyond those of the header.
  const undrawn = all(tree).flatMap((node): Nodes[] =>
    node.type === 'table' ? node.children.flatMap((row) => row.children.slice(node.children[0]?.children.length)) : [],
  );

  const startOf = (node: Nodes): number => node.position?.start.offset ?? 0;
  const endOf = (node: Nodes): number => node.position?.end.offset ?? 0;
  const rebuilt = (node: Nodes, children: Nodes[]): string =>
    children
      .map(
        (child, index) =>
          text.slice(index === 0 ? startOf(node) : endOf(children[index - 1] ?? node), startOf(child)) + shown(child),
      )
      .join('') + text.slice(children.length > 0 ? endOf(children.at(-1) ?? node) : startOf(node), endOf(node));

  function shown(node: Nodes): string {
    const typed = text.slice(startOf(node), endOf(node));
    switch (node.type) {
      case 'html':
        return visibleHtml(typed);
      case 'image':
        return `![](${node.url})`;
      case 'imageReference':
        return `![][${node.identifier}]`;
      case 'link':
        if (node.children.length === 0) return '';
        return node.title ? `[${node.children.map(shown).join('')}](${node.url})` : rebuilt(node, node.children);
      case 'definition':
        return used.has(node.identifier) ? `[${node.identifier}]: ${node.url}` : '';
      case 'footnoteDefinition':
        return used.has(node.identifier) ? rebuilt(node, node.children) : '';
      case 'code':
        return node.meta ? typed.replace(/^([`~]+ *\S+).*/, '$1') : typed;
      default:
        if (undrawn.includes(node)) return '';
        return 'children' in node ? rebuilt(node, node.children) : typed;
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
