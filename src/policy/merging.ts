import { posix } from 'node:path';
import { isWithin } from '../files/paths.js';
import type { Stage } from '../workspace/discovery/discovery.js';
import { isRunnersName, runFolder, type Run } from '../workspace/run-folders.js';
import { sharedAmong } from './changes.js';
import type { Matcher } from './limits.js';

const PROGRAM =
  /\.(?:[cm]?[jt]sx?|py|rb|php|pl|lua|r|go|rs|java|kts?|swift|cs|c|cc|cpp|(?:ba|z|fi)?sh|ps1|bat|cmd|mk|cmake|gradle|tf|nix|bzl|gemspec|(?:cs|fs|vb)proj)$/i;
const BUILD =
  /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|pnpm-.*\.yaml|.*\.lock|.*\.toml|\.(?:npm|yarn)rc.*|requirements.*\.txt|setup\.cfg|tox\.ini|go\.(?:mod|sum)|pom\.xml|composer\.json|deno\.jsonc?|cmakelists\.txt|dockerfile\..*|.*compose.*\.ya?ml|taskfile\.ya?ml|\.pre-commit-config\.yaml|(?:tasks|devcontainer|vercel)\.json)$/i;

/**
 * `diff` is all that the proposal changes, by whichever attempt or person. A shared file always waits for a person.
 * So does another stage's file, which a person may have approved, unless the contract declares it.
 */
export function mayMergeUnseen(run: Run, stage: Stage, isDeclared: Matcher, diff: string[]): boolean {
  const isOwn = (path: string): boolean => isWithin(runFolder(run, stage), path) || path.split('/').some(isRunnersName);
  return sharedAmong(run, diff).length === 0 && diff.every((path) => isOwn(path) || isDeclared(path));
}

/** The shared files that something may run once they are merged. A name like `deploy` or `Makefile` counts, and `LICENSE` does not. */
export function scriptsAmong(run: Run, diff: string[]): string[] {
  return sharedAmong(run, diff).filter((path) => {
    const name = posix.basename(path);
    return PROGRAM.test(name) || BUILD.test(name) || /^[^.]*[a-z][^.]*$/.test(name);
  });
}
