import type { Content } from '../files/content.js';
import type { Stage } from '../workspace/discovery/discovery.js';

/** Events that ask for nothing new. `report` starts no work; `proceed` starts a stage; `retry` also one that failed. */
export type Nudge = 'report' | 'proceed' | 'retry';

export type Command =
  | { kind: Nudge }
  /** `resume` is a person's `retry`: it also wakes a closed run, and takes up requests that got no answer. */
  | { kind: 'resume' | 'skip' | 'cancel' }
  /** At a checkpoint, words that come with it are part of the answer. */
  | { kind: 'next'; words?: string }
  /** At a checkpoint the words are the answer. With none, the review's remarks are all there is. */
  | { kind: 'revise'; words: string }
  | { kind: 'redo'; stage?: string; words?: string }
  | { kind: 'from'; stage: string };

export interface NewBrief {
  topic: string;
  brief: string;
  /** The files that came with the brief, by name, and what went wrong in getting them. */
  sources?: () => Promise<{ files: Map<string, Content>; warnings: string[] }>;
}

/** Why the pipeline was woken. All else is read from the host. */
export interface RunEvent {
  command: Command;
  /** The same for every delivery of one command, which is how it is carried out only once. */
  id?: string;
  /** A person asked for this very job to run again. */
  again?: boolean;
  start?: NewBrief & { workspace: string };
  /** The review on which it was said. */
  about?: { number: number; isOf: (stage: Stage) => boolean };
  /** The commits that the person had before them. Nothing later is approved in their name. */
  seen?: string[];
  /** It was asked before this time. A job may start long after, and find work that the person has not seen. */
  askedBy?: number;
}

/** The word in `redo stale`. */
export const STALE = 'stale';
