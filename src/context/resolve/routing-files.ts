import { readText } from '../../files/files.js';
import { folded, joinPath, parentOf } from '../../files/paths.js';
import type { Contract } from '../../workspace/contract/contract.js';
import { inputOf } from '../../workspace/contract/declared-inputs.js';
import { rowsOf } from '../../workspace/contract/read-rows.js';
import { hasPaths } from '../../workspace/contract/row.js';
import { contractOf, isContract } from '../../workspace/discovery/discovery.js';
import { CONTRACT } from '../../workspace/discovery/numbered-folders.js';
import { passageOf, pastLimits } from '../../workspace/markdown/markdown.js';
import { shownPath, type ContextRequest } from '../context-request.js';
import { excerpt } from '../load/sections.js';
import { joinResolved, type ResolvedInputs, type WantedFile } from '../resolved-inputs.js';
import { exclusionsOf, withoutExcluded } from './excluded-files.js';
import { resolveRows } from './resolve-rows.js';

/**
 * A `CONTEXT.md` among the references is a routing file: the files in its table, or else in its list, are sent with
 * their scopes. The other files that it names can be read on demand.
 */
export async function routedFrom(
  wanted: WantedFile[],
  contract: Contract,
  request: ContextRequest,
  seen: string[] = [],
): Promise<ResolvedInputs> {
  const { stages, path: workspace } = request.run.workspace;
  const frame = [joinPath(workspace, CONTRACT), ...stages.map(contractOf), ...seen].map(folded);
  const routers = wanted.filter((one) => isRouter(one) && !frame.includes(folded(one.path)));
  if (routers.length === 0) return joinResolved([]);
  const routed = joinResolved(await Promise.all(routers.map((router) => follow(router, request))));
  const next = withoutExcluded([], routed.wanted, await exclusionsOf(routed.wanted, contract, request));
  return joinResolved([
    routed,
    await routedFrom(next, contract, request, [...seen, ...routers.map(({ path }) => path)]),
  ]);
}

export function isRouter({ path, layer, from, onDemand }: WantedFile): boolean {
  return isContract(path) && layer === 3 && from === undefined && !onDemand;
}

async function follow(router: WantedFile, request: ContextRequest): Promise<Partial<ResolvedInputs>> {
  const whole = (await readText(request.files, router.path)) ?? '';
  const { text } = excerpt(whole, ...router.scopes);
  if (pastLimits(text)) return {};
  const rows = rowsOf(passageOf(text)).filter(hasPaths);
  const form = rows.some((row) => row.form === 'table') ? 'table' : 'list';
  // A routing file's paths start at its own folder, as a contract's do.
  const fromRouter = { ...request, stage: { ...request.stage, path: parentOf(router.path) } };
  const resolve = (sent: boolean): Promise<ResolvedInputs> =>
    resolveRows(rows.filter((row) => (row.form === form) === sent).map(inputOf), router.path, fromRouter);
  const [sent, others] = await Promise.all([resolve(true), resolve(false)]);
  const via = { line: router.line, why: `${shownPath(router.path, request)} leads to it` };
  const references = (all: WantedFile[]): WantedFile[] => all.filter(({ layer }) => layer === 3);
  return {
    wanted: [
      ...references(sent.wanted).map((one) => ({ ...one, ...via, ...(one.from && { onDemand: true }) })),
      ...references(others.wanted)
        .filter(({ from }) => !from)
        .map((one) => ({ ...one, ...via, onDemand: true })),
    ],
    findings: form === 'table' && text === whole ? sent.findings.filter(({ rule }) => rule === 'missing-input') : [],
  };
}
