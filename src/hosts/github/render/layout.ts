// Building blocks of GitHub's Markdown. A budget is a number of characters.
import { cell } from './defuse.js';

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** The lines that fit the budget, and a count of the rest. A comment or a description holds only 65,536 characters. */
export function within(budget: number, lines: string[]): string {
  let used = 0;
  const kept = lines.filter((line) => (used += line.length + 1) <= budget);
  return paragraphs(kept.join('\n'), kept.length < lines.length && `And ${lines.length - kept.length} more.`);
}

export function bullets(budget: number, items: string[]): string {
  const lines = items.map((item) => `- ${item}`);
  return within(budget, lines);
}

export function list(title: string, items: string[], budget = 4_000): string | false {
  return items.length > 0 && paragraphs(`### ${title}`, bullets(budget, items));
}

export function collapsed(title: string, ...parts: (string | false)[]): string {
  return paragraphs(`<details>\n<summary>${title}</summary>`, ...parts, '</details>');
}

export function alert(kind: 'NOTE' | 'IMPORTANT' | 'WARNING' | 'CAUTION', text: string): string {
  return `[!${kind}]\n${text}`.replace(/^/gm, '> ');
}

export function table(budget: number, header: string[], rows: string[][]): string {
  return within(
    budget,
    [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`),
  );
}
