import { runGit } from './repository.js';

const STATUSES = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };

/** What git finds between two trees, renames included: `{ path, previous, status, sha, patch }`. */
export function diffTrees(git, before, after) {
  if (before === after) return [];
  if (!git.diffs.has(before + after)) git.diffs.set(before + after, readDiff(git, before, after));
  return git.diffs.get(before + after);
}

function readDiff(git, before, after) {
  const text = runGit(git, ['diff-tree', '-r', '-z', '--find-renames', '--raw', '--patch', before, after]);
  const end = text.indexOf('\0\0');
  const fields = text.slice(0, end).split('\0');
  const [, ...sections] = text.slice(end + 2).split(/(?<=^|\n)diff --git /);
  const files = [];
  for (let field = 0, section = 0; field < fields.length;) {
    const [, , oldSha, newSha, [letter]] = fields[field++].split(' ');
    const previous = letter === 'R' ? fields[field++] : undefined;
    // Git shows a change of type as a deletion and an addition.
    if (letter === 'T') section++;
    const patch = /\n(@@ [^]*)\n$/.exec(sections[section++])?.[1];
    const sha = letter === 'D' ? oldSha : newSha;
    files.push({ path: fields[field++], previous, status: STATUSES[letter], sha, patch });
  }
  return files;
}

/** A patch's hunks. Each row has its number in the old file (`LEFT`), in the new one (`RIGHT`), or in both. */
export function hunksOf(patch) {
  const hunks = [];
  let left, right;
  for (const text of patch?.split('\n') ?? []) {
    const header = /^@@ -(\d+)\S* \+(\d+)/.exec(text);
    if (header) {
      [left, right] = [Number(header[1]), Number(header[2])];
      hunks.push({ header: text, rows: [] });
    } else {
      const [LEFT, RIGHT] = [/^[ -]/.test(text) ? left++ : undefined, /^[ +]/.test(text) ? right++ : undefined];
      hunks.at(-1).rows.push({ text, LEFT, RIGHT });
    }
  }
  return hunks;
}

/** A line's number after a patch, or undefined if the patch changes it. */
export function followLine(patch, line) {
  let shift = 0;
  for (const { rows } of hunksOf(patch)) {
    const row = rows.find(({ LEFT }) => LEFT === line);
    if (row) return row.RIGHT;
    if (rows.some(({ LEFT }) => LEFT > line)) break;
    shift += rows.filter(({ RIGHT }) => RIGHT).length - rows.filter(({ LEFT }) => LEFT).length;
  }
  return line + shift;
}
