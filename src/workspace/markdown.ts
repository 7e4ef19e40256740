import type { Nodes, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';

export interface Section {
  title: string;
  /** Offsets in the text, from the heading to the next heading of the same or a higher rank. */
  start: number;
  end: number;
  blocks: RootContent[];
}

export const FRONT_MATTER = /^---[ \t]*\n(?:[^]*?\n)??---[ \t]*(?:\n|$)/;

const parser = remark().use(remarkGfm);

export function sectionsOf(text: string): Section[] {
  // Front matter would read as a heading. Blanks keep the offsets true.
  const blocks = parser.parse(text.replace(FRONT_MATTER, (matter) => '\n'.repeat(matter.length))).children;
  return blocks.flatMap((heading, index) => {
    if (heading.type !== 'heading') return [];
    const next = blocks.findIndex(
      (block, at) => at > index && block.type === 'heading' && block.depth <= heading.depth,
    );
    return {
      title: toString(heading).trim(),
      start: heading.position?.start.offset ?? 0,
      end: blocks[next]?.position?.start.offset ?? text.length,
      blocks: blocks.slice(index + 1, next < 0 ? undefined : next),
    };
  });
}

/** The node as it was typed: Markdown would eat the `_`, `*` and `<>` of a bare path. */
export function sourceOf(node: Nodes, text: string): string {
  return text.slice(node.position?.start.offset, node.position?.end.offset);
}

export function descendantsOf(node: Nodes): Nodes[] {
  return 'children' in node ? node.children.flatMap((child) => [child, ...descendantsOf(child)]) : [];
}
