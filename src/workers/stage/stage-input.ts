import type { Piece } from '../../context/piece.js';
import type { Content } from '../../files/content.js';
import { NOTHING_SPENT, type Spending } from '../../model/cost.js';
import type { WebSource } from '../../model/model.js';
import type { Problem } from '../../problem.js';
import type { Edit, Feedback } from '../../run/feedback.js';
import type { Toolset } from '../../tools/toolset-interface.js';

/** Where the stage stands. All of it comes from files, never from an earlier conversation. Paths are as contracts spell them. */
export interface StageInput {
  /** The stage's outputs as they stand, people's edits and additions included. Empty for a fresh start. */
  files: ReadonlyMap<string, Content>;
  /** An attempt failed midway, so a file may be only a first part. */
  interrupted: boolean;
  /** What the stage presented at each pause so far, as people left it, with their answer at its end. */
  pauses: { path: string; text: string }[];
  /** How many of the contract's checkpoints those were. The others were the model's own questions. */
  checkpointsPassed: number;
  /** Not empty for a revision. */
  feedback: Feedback[];
  edits: Edit[];
  /** Only run the stage's commands again, on files that people edited. */
  commandsOnly: boolean;
  /** What the run has cost before this attempt. */
  runSpent: Spending;
}

export const FRESH_INPUT: StageInput = {
  files: new Map(),
  interrupted: false,
  pauses: [],
  checkpointsPassed: 0,
  feedback: [],
  edits: [],
  commandsOnly: false,
  runSpent: NOTHING_SPENT,
};

export interface AuditResult {
  /** The Audit check in the contract's words, or a command. */
  check: string;
  result: 'passed' | 'failed' | 'not checkable';
  evidence: string;
}

interface Remarks {
  summary: string;
  decisions: string[];
  warnings: string[];
  /** What this attempt found or fetched on the web, with what it used first. */
  sources: WebSource[];
}

export interface Finished extends Remarks {
  kind: 'finished';
  /** The contract's checks, then the commands of `checks`, as they stand after the last repair. */
  audit: AuditResult[];
  repairs: number;
  /** One for each line comment that was not `answered`. */
  replies: { id: string; text: string }[];
  /** One of the keys of `routes`. */
  verdict?: string;
}

export interface Paused extends Remarks {
  kind: 'paused';
  /** False for a question of the model's own. */
  declared: boolean;
  /** Markdown for the person to read and edit. */
  presents: string;
  recommendation: string;
}

export interface StageResult {
  /** All the stage's outputs: those of `Work` that remain, and every write that was whole, also if it then failed. */
  files: Map<string, Content>;
  /** Files outside the stage's own folder that this attempt deleted. */
  deleted: string[];
  /** The files that it made executable, or no longer so. */
  modes: ReadonlyMap<string, boolean>;
  reached: ReturnType<Toolset['reached']>;
  /** What its tools added to the inputs that the model was sent. */
  added: Piece[];
  /** Undefined where no model was needed. */
  model: string | undefined;
  /** By this attempt alone. */
  spent: Spending;
  outcome: Finished | Paused | Problem;
}
