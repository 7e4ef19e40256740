import type { Nodes, Parents, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { unlinked } from './defuse.js';

/** Parses and writes Markdown in GitHub's dialect. */
export const markdown = remark().use(remarkGfm, { tablePipeAlign: false }).data('settings', { bullet: '-' });

/** The model's Markdown with its layout, as a quotation that cannot load, hide, mention or close anything. */
export function quotation(text: string): string {
  return markdown
    .stringify({ type: 'root', children: [{ type: 'blockquote', children: harmless(markdown.parse(text)) as never }] })
    .trim();
}

function harmless({ type, children }: Parents): Nodes[] {
  const words = (value: string): RootContent => {
    const text = { type: 'text' as const, value: unlinked(value) };
    return ['root', 'blockquote', 'listItem'].includes(type) ? { type: 'paragraph', children: [text] } : text;
  };
  return children.map((node): Nodes => {
    if (node.type === 'text' || node.type === 'html') return words(node.value);
    if ('url' in node) return words(toString(node) === node.url ? node.url : `${toString(node)} (${node.url})`);
    if ('identifier' in node) return words(toString(node));
    if ('value' in node) return { ...node, value: unlinked(node.value) };
    if (!('children' in node)) return node;
    // The quotation's headings rank below those of the pull request's own text.
    return { ...node, ...(node.type === 'heading' && { depth: 4 }), children: harmless(node) } as Nodes;
  });
}
