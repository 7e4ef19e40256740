// Reads a stage's contract. The other files of this folder each understand one of the ways in which authors write one.
import { memoize } from 'es-toolkit/function';
import { CONTRACT } from '../discovery/numbered-folders.js';
import { Refusal } from '../finding.js';
import { pastLimits } from '../markdown/markdown.js';
import { splitCheckpoints } from './checklists.js';
import { declaredInputs, type Input } from './declared-inputs.js';
import { declaredOutputs, outputsIn, type Output } from './declared-outputs.js';
import { exclusionsIn, mentionsOf, type Exclusion, type Mention } from './mentions.js';
import { partsOf } from './parts.js';
import { checkpointsOf, pointsOf, stepsOf, type Checkpoint, type ProcessStep } from './points.js';

export interface Contract {
  /** Undefined where the contract has no such section. */
  inputs: Input[] | undefined;
  outputs: Output[];
  /** The paths that the contract leaves to a person to make or sign, as written. None of them is among the outputs. */
  reserved: string[];
  /** In order, each in the contract's words. */
  checkpoints: string[];
  readonly audits: string[];
  /** What a "Human check" or "Review gate" asks of the reviewer, a line for each point. */
  reviewGate: string[];
  readonly steps: ProcessStep[];
  /** `checkpoints` again, each with its line and the step that it follows. */
  placedCheckpoints: Checkpoint[];
  /** Every path anywhere in the contract. */
  mentions: Mention[];
  /** The paths that the contract says not to load, as written. */
  excluded: string[];
  /** The sections that the contract says not to load, of files whose other sections may be loaded. */
  excludedSections: Exclusion[];
  /** The line of the Inputs section's title. */
  inputsLine: number | undefined;
}

/** Whether a text under any name is a contract. The README of a module has Inputs and Outputs too, and names no files. */
export function readsAsContract(text: string): boolean {
  if (pastLimits(text)) return false;
  const { inputs, process, outputs } = partsOf(text);
  if (inputs.length > 0 && process.length > 0) return outputs.length > 0;
  return inputs.length + process.length > 0 && outputs.some((part) => outputsIn(part, text).length > 0);
}

/** Throws a Refusal, which names `file`, for a contract that is too much to parse. */
export function parseContract(text: string, file = CONTRACT): Contract {
  const excess = pastLimits(text);
  if (excess) {
    throw new Refusal(
      'bad-contract',
      { file, line: excess.line },
      `\`${file}\` ${excess.why}, which is too much for a contract.`,
      'Move that material to a file in `references/`, and name the file in the Inputs section.',
    );
  }
  return {
    ...declarationsOf(text),
    // Read on demand: only lint needs the steps, and the Process is the longest part to parse.
    get steps() {
      return partsOf(text).process.flatMap(stepsOf);
    },
    // So are the audits: the look ahead needs none.
    get audits() {
      return auditsOf(text);
    },
  };
}

const auditsOf = memoize((contract: string): string[] => {
  const { audits, checkpoints } = partsOf(contract);
  return [...audits, ...checkpoints.map((part) => splitCheckpoints(part).checks)]
    .flatMap(pointsOf)
    .map(({ text }) => text);
});

/** Kept, since the look ahead and each stage's context ask for the same contracts several times. */
const declarationsOf = memoize(findDeclarations);

function findDeclarations(text: string): Omit<Contract, 'steps' | 'audits'> {
  const parts = partsOf(text);
  const marked = parts.process.filter((part) => /checkpoint/i.test(part.text));
  const placedCheckpoints = checkpointsOf(
    parts.checkpoints.map((part) => splitCheckpoints(part).pauses),
    marked.flatMap(stepsOf),
  );
  const exclusions = exclusionsIn(text, Object.values(parts).flat());
  const textsOf = (points: { text: string }[]): string[] => points.map(({ text }) => text);
  return {
    inputs: parts.inputs.length > 0 ? parts.inputs.flatMap(declaredInputs) : undefined,
    ...declaredOutputs(text),
    checkpoints: textsOf(placedCheckpoints),
    reviewGate: textsOf(parts.reviewGate.flatMap(pointsOf)),
    placedCheckpoints,
    mentions: mentionsOf(text, exclusions),
    excluded: [...new Set(exclusions.flatMap(({ path, scope }) => (scope ? [] : path)))],
    excludedSections: exclusions.filter(({ scope }) => scope),
    inputsLine: parts.inputs[0]?.titleLine,
  };
}
