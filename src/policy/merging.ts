import { posix } from 'node:path';
import type { Stage } from '../workspace/discovery/discovery.js';
import { isRunnersName, type Run } from '../workspace/run-folders.js';
import type { Settings } from '../workspace/settings.js';
import { classOf, sharedAmong } from './changes.js';
import type { Matcher } from './limits.js';

const PROGRAM =
  /\.(?:[cm]?[jt]sx?|py|rb|php|pl|lua|r|go|rs|java|kts?|swift|cs|c|cc|cpp|(?:ba|z|fi)?sh|ps1|bat|cmd|mk|cmake|gradle|tf|nix|bzl|gemspec|(?:cs|fs|vb)proj)$/i;
const BUILD =
  /^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|pnpm-.*\.yaml|.*\.lock|.*\.toml|\.(?:npm|yarn)rc.*|requirements.*\.txt|setup\.cfg|tox\.ini|go\.(?:mod|sum)|pom\.xml|composer\.json|deno\.jsonc?|cmakelists\.txt|dockerfile\..*|.*compose.*\.ya?ml|taskfile\.ya?ml|\.pre-commit-config\.yaml|(?:tasks|devcontainer|vercel)\.json)$/i;

/** How often a stage may send the run back before a person has to agree. */
export const MOST_ROUNDS = 2;
/** Beyond the contract's checkpoints, how many questions of its own a stage may ask while every answer is automatic. */
export const MOST_QUESTIONS = 3;

/** How an attempt at a stage ended. */
interface AttemptEnd {
  /** The `review` setting, from the base branch. */
  review: Settings['review'];
  isFinished: boolean;
  passedAudit: boolean;
  /** A person asked for a change, and will want to see it. */
  wasRevised: boolean;
  /** The stage's verdict sends the run back more often than `MOST_ROUNDS`. */
  isLooping: boolean;
}

export function needsReview({ review, isFinished, passedAudit, wasRevised, isLooping }: AttemptEnd): boolean {
  return review !== 'auto' || !isFinished || !passedAudit || wasRevised || isLooping;
}

/**
 * Whether these changes may be merged with no review. `diff` is all that the proposal changes, by any attempt or person.
 * A shared file always waits for a person. So does another stage's file, which a person may have approved, unless
 * the contract declares that file as an output.
 */
export function mayMergeUnseen(run: Run, stage: Stage, isDeclared: Matcher, diff: string[]): boolean {
  return diff.every((path) => {
    const owner = classOf(path, run, stage);
    return owner === 'stage' || (owner === 'run' && (path.split('/').some(isRunnersName) || isDeclared(path)));
  });
}

/** The shared files that something may run once they are merged. A name like `deploy` or `Makefile` counts, and `LICENSE` does not. */
export function scriptsAmong(run: Run, diff: string[]): string[] {
  return sharedAmong(run, diff).filter((path) => {
    const name = posix.basename(path);
    return PROGRAM.test(name) || BUILD.test(name) || /^[^.]*[a-z][^.]*$/.test(name);
  });
}
