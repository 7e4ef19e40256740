import type { Files } from '../files/files.js';
import { relativePath } from '../files/paths.js';
import type { Workspace } from '../workspace/discovery/discovery.js';
import type { Finding } from '../workspace/finding.js';
import type { WorkspaceDocument } from './documents.js';
import type { ContextWithTools } from './with-tools.js';

/** What every check is given: a workspace, read as a run would read it. */
export interface LintSubject {
  files: Files;
  workspace: Workspace;
  /** The context of each stage, before any run. */
  contexts: ContextWithTools[];
  documents: WorkspaceDocument[];
  /** Setup has been applied to the workspace, and may have removed stages. */
  isSetUp: boolean;
}

export type LintCheck = (subject: LintSubject) => Finding[] | Promise<Finding[]>;

/** A path as messages show it. */
export function shownIn({ path }: Workspace, file: string): string {
  return `\`${relativePath(path, file)}\``;
}
