// A reviewer may take a stage's output out and put a file of their own there. The input is then not missing.
import { posix } from 'node:path';
import { filterAsync } from 'es-toolkit/array';
import { hasFile } from '../../files/files.js';
import { codeList } from '../../wording.js';
import { producerOf } from '../../workspace/run-folders.js';
import type { ContextRequest } from '../context-request.js';
import type { LoadedPieces, WantedFile } from '../resolved-inputs.js';

/** The inputs that have no file, with no finding for those that were replaced. `replaced` says so in its place. */
export async function withReplacements(
  absent: LoadedPieces,
  added: WantedFile[],
  loaded: LoadedPieces,
  { run, files, modelWrote }: ContextRequest,
): Promise<LoadedPieces & { replaced: string[] }> {
  const readable = loaded.pieces.filter(
    ({ path, status }) => status !== 'missing' && added.some((one) => one.path === path),
  );
  const gone =
    readable.length > 0 ? await filterAsync([...modelWrote], async (path) => !(await hasFile(files, path))) : [];
  let { findings } = absent;
  const replaced = new Set<string>();
  const pieces = absent.pieces.map((piece) => {
    const producer = piece.status === 'missing' ? producerOf(run, piece.path) : undefined;
    const namesIn = (paths: string[]): string[] =>
      paths.filter((path) => producer && producerOf(run, path) === producer).map((path) => posix.basename(path));
    const [theirs, ours] = [namesIn(readable.map(({ path }) => path)), namesIn(gone)];
    if (theirs.length === 0 || ours.length === 0) return piece;
    findings = findings.filter(({ rule, line }) => rule !== 'missing-input' || line !== piece.line);
    replaced.add(`${codeList(theirs)} ${theirs.length > 1 ? 'were' : 'was'} read in place of ${codeList(ours)}.`);
    return { ...piece, note: `replaced in review by ${codeList(theirs)}` };
  });
  return { pieces, findings, replaced: [...replaced] };
}
