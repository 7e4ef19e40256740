// What passes from `resolve/`, which finds a stage's input files, to `load/`, which fetches them.
import type { Input } from '../workspace/contract/declared-inputs.js';
import type { NamedPath } from '../workspace/contract/named-paths.js';
import type { Finding } from '../workspace/finding.js';
import type { Piece } from './piece.js';

/** One path of one row of inputs. `file` is the contract or routing file that holds the row. */
export interface InputPath {
  input: Input;
  named: NamedPath;
  file: string;
}

export interface LoadedPieces {
  pieces: Piece[];
  findings: Finding[];
}

/** A file that exists and that the stage is to get, before anything is fetched. */
export interface WantedFile extends Pick<Piece, 'path' | 'layer' | 'note' | 'line' | 'why' | 'files'> {
  size: number;
  scopes: string[];
  /** The folder or glob that the file came with. */
  from?: string;
  /** The model is only told the file's name, and may read it with a tool. */
  onDemand?: boolean;
}

/** What rows of inputs come to: files to fetch, and pieces for the files that do not exist. */
export interface ResolvedInputs extends LoadedPieces {
  wanted: WantedFile[];
}

export function joinResolved(all: Partial<ResolvedInputs>[]): ResolvedInputs {
  return {
    wanted: all.flatMap(({ wanted = [] }) => wanted),
    pieces: all.flatMap(({ pieces = [] }) => pieces),
    findings: all.flatMap(({ findings = [] }) => findings),
  };
}
