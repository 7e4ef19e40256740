// Reads what stands under a question of the questionnaire, and the values in `defaults.md`.
import type { Nodes, RootContent } from 'mdast';
import { cellSource, descendantsOf, sourceOf, treeOf } from '../markdown/markdown.js';
import { marksOf } from './placeholders.js';

/** `- Label: value` under a question. The value is Markdown, nested lists included. Plain advice has no label. */
export interface Field {
  label: string;
  value: string;
}

/** What an answer of yes or of no takes out of the workspace. */
export interface Removal {
  when: 'yes' | 'no';
  paths: string[];
  sections: string[];
}

const LABELLED = /^[*_]*([^:\n`]{1,80}?)[*_]*:[*_]*(?:\s+|$)([^]*)/;

export function fieldsOf(blocks: RootContent[], text: string): Field[] {
  const entries = blocks.flatMap((block): string[] => {
    if (block.type === 'list') return block.children.map((item) => contentOf(item, text));
    return block.type === 'paragraph' ? sourceOf(block, text).split(/\n(?=[*_]*[\w ]{1,20}[*_]*:)/) : [];
  });
  return entries.map((entry) => {
    const [, label = '', value = entry] = LABELLED.exec(entry) ?? [];
    return { label: label.trim(), value: value.trim() };
  });
}

/** A list item without its marker and its indent. */
function contentOf(item: Nodes, text: string): string {
  const [marker = ''] = /^\S+ */.exec(sourceOf(item, text)) ?? [];
  const indent = (item.position?.start.column ?? 1) - 1 + marker.length;
  return sourceOf(item, text)
    .slice(marker.length)
    .replace(new RegExp(`^ {1,${String(indent)}}`, 'gm'), '');
}

/** The paths in backticks or, where nothing is in backticks, the bare words that look like paths. */
export function pathsInField(text: string): string[] {
  const quoted = [...text.matchAll(/`([^`\n]+)`/g)].map(([, path = '']) => path);
  const words = quoted.length > 0 ? quoted : text.split(/[\s,;]+/).map((word) => word.replace(/[.)]+$/, ''));
  return words.filter((word) => !word.includes('{{') && /\/|\.\w+$|^\d+[a-z]?[-_]/i.test(word));
}

export function removalsOf(fields: Field[]): Removal[] {
  return fields.flatMap(({ label, value }) => {
    const [, answer, rule = ''] =
      /^if\W+(yes|no)\s*["'*_]*\s*[:,→-]([^]*)/i.exec(label ? `${label}: ${value}` : value) ?? [];
    // Each verb governs the words up to the next verb or the end of its sentence.
    const clauses = rule.split(
      /[.;](?=\s|$)|(?=\b(?:keep|leave|remove|delete|drop|update|edit|point)\b(?![^\s`]*[`/]))/i,
    );
    const removing = clauses.filter((clause, index) => {
      const negated = /\b(?:not|never|n't)\s*$|n't\s*$/i.test(clauses[index - 1] ?? '');
      return /^(?:remove|delete|drop)\b/i.test(clause.trim()) && !negated;
    });
    // In "remove the row from `CONTEXT.md`", the file only says where the row is, and is not removed.
    const paths = removing.flatMap((clause) =>
      pathsInField(clause.split(/\s(?:from|in|of|inside|within|to|except)\s/i)[0] ?? ''),
    );
    const sections = marksOf(removing.join(' ')).flatMap(({ kind, name }) => (kind === 'placeholder' ? [] : name));
    if (!answer || paths.length + sections.length === 0) return [];
    return { when: answer.toLowerCase() === 'yes' ? 'yes' : 'no', paths, sections: [...new Set(sections)] };
  });
}

/** `defaults.md` has no fixed form: rows, items, lines and headings each pair a placeholder or `Q3` with a value. */
export function defaultsOf(text: string): Map<string, string> {
  const tree = treeOf(text);
  const pairs = descendantsOf(tree).flatMap((node): string[][] => {
    if (node.type === 'table')
      return tablePairs(node.children.map((row) => row.children.map((cell) => cellSource(cell, text))));
    if (node.type === 'heading') {
      const next = tree.children[tree.children.indexOf(node) + 1];
      return next && next.type !== 'heading' ? [[sourceOf(node, text), sourceOf(next, text)]] : [];
    }
    const lines = node.type === 'paragraph' || node.type === 'code' ? sourceOf(node, text) : '';
    return lines
      .split(/\n\s*(?=\S+\s*[:=]|```)/)
      .map((line) => /^(\S+?)\s*(?:[:=]\**|\s[–—→-]+\s)([^]*)/.exec(line)?.slice(1) ?? []);
  });
  return new Map(
    pairs.flatMap(([key = '', value = '']): [string, string][] => {
      const name = key.replace(/^#+|[\s`*{}]/g, '');
      const plain = value.trim().replace(/^`([^`]*)`$/, '$1');
      return /^(?:\p{Lu}[\p{Lu}\d_]+|Q\d+[a-z])$/u.test(name) && plain ? [[name, plain]] : [];
    }),
  );
}

function tablePairs([header = [], ...rows]: string[][]): string[][] {
  const column = header.findIndex((title, index) => index > 0 && /default|value/i.test(title));
  return rows.map((cells) => [cells[0] ?? '', cells[Math.max(column, 1)] ?? '']);
}
