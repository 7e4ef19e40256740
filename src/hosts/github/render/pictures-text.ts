import { isDryRun } from '../../../run/record.js';
import { within } from './layout.js';
import type { StagePage } from './receipt.js';

/** The pictures among a stage's files, as its pull request shows them. */
export function picturesText({ links, entry, record, branch, written }: StagePage): string {
  const pictures = written.filter((path) => /\.(?:png|jpe?g|gif|webp|svg)$/i.test(path));
  const shown = isDryRun(record) ? [] : pictures.map((path) => `![](${links.raw(entry.branch?.head ?? branch, path)})`);
  return within(6_000, shown);
}
