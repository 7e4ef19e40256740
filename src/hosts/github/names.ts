import type { Stage } from '../../workspace/discovery/discovery.js';

export const LABEL_PREFIX = 'icm:';
export const NEXT_LABEL = 'icm:next';

export function branchPrefix(issue: number): string {
  return `icm/${issue}/`;
}

export function branchName(issue: number, stage: Stage): string {
  // A folder's name may hold spaces and other signs that a ref's may not.
  return branchPrefix(issue) + stage.id.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-');
}

/** No stage has this name, since a stage's is numbered. */
export const SETUP_STEP = 'setup';

export function setupBranch(issue: number): string {
  return branchPrefix(issue) + SETUP_STEP;
}

export function issueOfBranch(branch: string): number | undefined {
  const [, issue] = /^icm\/(\d+)\/[^/]+$/.exec(branch) ?? [];
  return issue === undefined ? undefined : Number(issue);
}

/** What follows `icm:`, in whatever letter case. Undefined for a label that is not ours. */
export function wordOfLabel(label: string): string | undefined {
  return label.toLowerCase().startsWith(LABEL_PREFIX) ? label.slice(LABEL_PREFIX.length).trim() : undefined;
}

/** Begins all that the runner writes in a comment or a description, so that it knows its own words again. */
export const MARKER = '<!-- icm-runner';

export function marker(key: string): string {
  return `${MARKER} ${key} -->`;
}
