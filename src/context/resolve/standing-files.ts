// Standing files lie directly in an `output/` folder, from when the workspace was used by hand. With `repository`
// access a run goes on from them.
import { filterAsync } from 'es-toolkit/array';
import { realEntry } from '../../files/files.js';
import { isWithin } from '../../files/paths.js';
import { holdsSecrets } from '../../policy/reading.js';
import { isLitter, producerOf } from '../../workspace/run-folders.js';
import type { ContextRequest } from '../context-request.js';
import type { Target } from '../output-targets.js';
import type { ResolvedInputs, WantedFile } from '../resolved-inputs.js';
import { standingFiles } from '../whole-repository.js';
import { matchesAt } from './locate.js';

export const STANDING = 'was in output/ before this run, and may be about something else';

/**
 * A standing file is sent for an input that no run has written. Two more kinds are named, to be read on demand: those
 * with the name of one of the stage's outputs, and those in a folder that is an input.
 */
export async function withStanding(
  asked: ResolvedInputs,
  targets: Target[],
  request: ContextRequest,
): Promise<ResolvedInputs> {
  const files = standingFiles(request.stored);
  const at = async (path: string, more: Partial<WantedFile>): Promise<WantedFile[]> => {
    const matches = producerOf(request.run, path) ? await matchesAt(path, files, request) : [];
    // Links are left out, since a link could lead to a file that is hidden from the stage.
    const real = await filterAsync(matches, async ({ path }) => (await realEntry(files, path))?.path === path);
    return real
      .filter(({ path }) => !isLitter(path) && !holdsSecrets(path))
      .map((match) => ({ ...match, layer: 4, scopes: [], note: STANDING, files, ...more }));
  };
  const folders = new Map(
    asked.wanted.flatMap((one) => (one.from !== undefined && !one.files ? [[one.from, one]] : [])),
  );
  const missing = asked.pieces.filter(({ status }) => status === 'missing');
  const [inputs, beside, outputs] = await Promise.all([
    Promise.all(missing.map(({ path, line, why }) => at(path, { line, why, from: path }))),
    Promise.all([...folders].map(([from, { line, why }]) => at(from, { line, why, from, onDemand: true }))),
    Promise.all(targets.map(({ path }) => at(path, { why: 'an output of this name', onDemand: true, from: path }))),
  ]);
  const found = missing.filter((_, index) => inputs[index]?.length);
  const isSent = ({ path }: WantedFile): boolean =>
    asked.wanted.some((one) => one.path === path) || inputs.flat().some((one) => isWithin(one.path, path));
  return {
    wanted: [...asked.wanted, ...inputs.flat(), ...[...beside, ...outputs].flat().filter((one) => !isSent(one))],
    pieces: asked.pieces.filter((piece) => !found.includes(piece)),
    findings: asked.findings.filter(
      ({ line, message }) => !found.some((piece) => piece.line === line && message.includes(piece.note ?? '')),
    ),
  };
}
