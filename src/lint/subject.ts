import type { Files } from '../files/files.js';
import { relativePath } from '../files/paths.js';
import type { Workspace } from '../workspace/discovery/discovery.js';
import type { Document } from './documents.js';
import type { Equipped } from './equipped.js';
import type { Finding } from './rules.js';

/** A workspace as the reader reads it. */
export interface Subject {
  files: Files;
  workspace: Workspace;
  /** One for each stage, before any run. */
  contexts: Equipped[];
  documents: Document[];
  /** Setup has been through it, and may have removed stages. */
  isSetUp: boolean;
}

export type Check = (subject: Subject) => Finding[] | Promise<Finding[]>;

/** A path for a message. */
export function shown({ path }: Workspace, file: string): string {
  return `\`${relativePath(path, file)}\``;
}
