// A workspace that was used by hand has files directly in its `output/` folders. With `repository` access a run goes on from them.
import { realEntry } from '../../files/files.js';
import { isWithin } from '../../files/paths.js';
import { holdsSecrets } from '../../policy/reading.js';
import { isLitter, producerOf } from '../../workspace/run-folders.js';
import type { ContextRequest, ResolvedInputs, WantedFile } from '../context-request.js';
import type { Target } from '../output-targets.js';
import { standingFiles } from '../whole-repository.js';
import { matchesAt } from './locate.js';

export const STANDING = 'was in output/ before this run, and may be about something else';

/**
 * An input that no run has written is sent as it was left by hand. Such a version of an output is named, to read on
 * demand, and so are such files beside the run's own in a folder that is an input.
 */
export async function withStanding(
  asked: ResolvedInputs,
  targets: Target[],
  request: ContextRequest,
): Promise<ResolvedInputs> {
  const files = standingFiles(request.stored);
  const at = async (path: string, more: Partial<WantedFile>): Promise<WantedFile[]> => {
    const matches = producerOf(request.run, path) ? await matchesAt(path, files, request) : [];
    // A link could lead to a file that is hidden.
    const real = await Promise.all(matches.map((match) => realEntry(files, match.path)));
    return matches
      .filter((match, index) => real[index]?.path === match.path && !isLitter(match.path) && !holdsSecrets(match.path))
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
