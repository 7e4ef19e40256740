import type { RootContent } from 'mdast';
import { withoutFrontMatter } from './front-matter.js';
import { descendantsOf, lineOf, passageOf, type Passage } from './markdown.js';
import type { Part } from './parts.js';
import { barePaths, pathsIn } from './paths.js';
import { rowsOf } from './rows.js';

/** A path that stands anywhere in a text, even in a command. */
export interface Mention {
  path: string;
  readings: string[];
  line: number;
  /** The text says not to load it. */
  excluded: boolean;
}

/** `parts` are stretches of the text that have been parsed already. */
export function mentionsOf(text: string, parts: Part[] = []): Mention[] {
  const blanked = parts.reduce(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(start, end).replace(/[^\n]/g, ' ') + rest.slice(end),
    withoutFrontMatter(text),
  );
  // Most often the rest is a title and a sentence, which are not worth parsing.
  const rest = /[/\\]|\.\w/.test(blanked) ? [passageOf(blanked.replace(/^ +$/gm, ''))] : [];
  return [...rest, ...parts].flatMap(mentionsIn).sort((a, b) => a.line - b.line);
}

function mentionsIn(passage: Passage): Mention[] {
  const excluded = rowsOf(passage).flatMap(({ named }) => named.filter(({ role }) => role === 'excluded'));
  const nodes = passage.blocks.flatMap((block: RootContent) => [block, ...descendantsOf(block)]);
  return nodes.flatMap((node) => {
    const isCommand = node.type === 'code' || (node.type === 'inlineCode' && node.value.includes(' '));
    const isText = ['paragraph', 'heading', 'tableCell'].includes(node.type);
    return (isCommand ? barePaths(node.value) : isText ? pathsIn(node, passage) : []).map(({ path, readings }) => ({
      path,
      readings,
      line: lineOf(node, passage),
      excluded: excluded.some((other) => other.path === path),
    }));
  });
}
