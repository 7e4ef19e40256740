import type { NamedPath } from './named-paths.js';

/** One entry of a section, whether it was a table's row, a bullet or a paragraph. */
export interface Row {
  text: string;
  line: number;
  form: 'table' | 'list' | 'prose';
  /** The subheading that the row stands under. */
  under: string;
  /** The paragraph that introduces the row's list or table. */
  lead: string;
  named: NamedPath[];
  /** For a table's row: its cells as they were typed, each with its column's title. */
  cells?: { title: string; text: string }[];
}

export function hasPaths({ named }: Row): boolean {
  return named.length > 0;
}

export function isHeading({ text, under }: Row): boolean {
  return text === under;
}
