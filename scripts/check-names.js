// The rules that need every file at once: a name is used once in src/, and a folder fits on a screen.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const MOST_FILES = 20;

// New files count before they are added, and deleted ones no longer do.
const listing = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
  encoding: 'utf8',
});
const files = [...new Set(listing.split('\0'))].filter((path) => existsSync(path) && !path.startsWith('dist/'));
const sources = files.filter((path) => path.startsWith('src/'));

/** The name and the place of each type, interface, class and enum in a file, at any depth. */
function typesIn(path) {
  const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  const kinds = [ts.isTypeAliasDeclaration, ts.isInterfaceDeclaration, ts.isClassLike, ts.isEnumDeclaration];
  const found = [];
  (function visit(node) {
    if (node.name && kinds.some((isKind) => isKind(node))) {
      const { line } = source.getLineAndCharacterOfPosition(node.name.getStart(source));
      found.push([node.name.text, `${path}:${line + 1}`]);
    }
    ts.forEachChild(node, visit);
  })(source);
  return found;
}

/** Of pairs of a name and a place, the names with more than `most` places. */
function beyond(most, pairs) {
  const places = new Map();
  for (const [name, place] of pairs) places.set(name, [...(places.get(name) ?? []), place]);
  return [...places].filter(([, all]) => all.length > most);
}

const types = sources.filter((path) => path.endsWith('.ts')).flatMap(typesIn);
const fileNames = sources.map((path) => [posix.basename(path), path]);
const folders = files.map((path) => [posix.dirname(path), path]);
const faults = [
  ...beyond(1, types).map(([name, places]) => `The type ${name} is declared more than once: ${places.join(', ')}`),
  ...beyond(1, fileNames).map(([name, paths]) => `The file name ${name} is used more than once: ${paths.join(', ')}`),
  ...beyond(MOST_FILES, folders).map(
    ([folder, { length }]) => `The folder ${folder} has ${length} files, and may have ${MOST_FILES}.`,
  ),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
