import { classAsSpelled } from './changes.js';
import type { Limits } from './limits.js';

const ENVIRONMENT =
  /(?:^|\/)(?:[^/]*\.env(?:\.(?:local|bak|backup|old|orig))?|\.env(?:rc)?[._-][^/]*|\.envrc)(?:\/|$)/i;
const EXAMPLE = /[._/-](?:example|sample|template|dist)(?:\.env)?$/i;

/** The note of an input that was withheld. Records hold these words, and are compared by them. */
export const DENIED_INPUT = 'the permissions deny reading it';

/** `.env` and its like, which hold secrets. A template such as `.env.example` does not. */
export function holdsSecrets(path: string): boolean {
  return ENVIRONMENT.test(path) && !EXAMPLE.test(`/${path}`);
}

/** Whether a path lies in a folder named like a run, in any `output/`. `2026-12-25` and `01-intro` are not. */
export function inOtherRun(path: string): boolean {
  return /(?:^|\/)output\/(?!\d{4}-\d\d[-/])(?:[1-9]\d*|local)-[^/]+\//i.test(path);
}

/** Why no pattern and no level of access reaches this file. A file that the contract names singly may still be sent. */
export function whyHidden(path: string, { read, isExcluded }: Limits): string | undefined {
  if (read.denies(path)) return "the workspace's permissions deny it";
  if (holdsSecrets(path)) return 'files like `.env` hold secrets';
  return isExcluded(path) ? 'the contract says not to load it' : undefined;
}

/** Whether the stage may be sent a file that its contract or its brief names. */
export function maySend(path: string, { read, run }: Pick<Limits, 'read' | 'run'>): boolean {
  return !read.denies(path) && (!read.boundsInputs || read.allows(path) || classAsSpelled(path, run) !== 'shared');
}

/** Whether the stage may read a file that its contract does not name. */
export function mayOpen(path: string, limits: Limits): boolean {
  return limits.read.allows(path) && !whyHidden(path, limits);
}
