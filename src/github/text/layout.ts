import { cell } from './defuse.js';

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** A body holds 65,536 characters, so each list in one has a budget, and says what it leaves out. */
export function within(budget: number, lines: string[]): string {
  let used = 0;
  const kept = lines.filter((line) => (used += line.length + 1) <= budget);
  return paragraphs(kept.join('\n'), kept.length < lines.length && `And ${lines.length - kept.length} more.`);
}

export function list(title: string, items: string[], budget = 4_000): string | false {
  return (
    items.length > 0 &&
    paragraphs(
      `### ${title}`,
      within(
        budget,
        items.map((item) => `- ${item}`),
      ),
    )
  );
}

export function table(budget: number, header: string[], rows: string[][]): string {
  return within(
    budget,
    [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`),
  );
}

export function count(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
