import { readText } from '../../files/files.js';
import { folded, joinPath, parentOf } from '../../files/paths.js';
import type { Contract } from '../../workspace/contract/contract.js';
import { inputOf } from '../../workspace/contract/declared-inputs.js';
import { hasPaths, rowsOf } from '../../workspace/contract/rows.js';
import { contractOf, isContract } from '../../workspace/discovery/discovery.js';
import { CONTRACT } from '../../workspace/discovery/numbered-folders.js';
import { passageOf, pastLimits } from '../../workspace/markdown/markdown.js';
import { joined, shown, type Asked, type ContextRequest, type Wanted } from '../context-request.js';
import { excerpt } from '../load/sections.js';
import { exclusionsOf, withoutExcluded } from './excluded.js';
import { resolveRows } from './resolve-rows.js';

/**
 * A `CONTEXT.md` among the references leads on: the files in its table, or else in its list, are sent with their scopes.
 * The other files that it names can be read on demand.
 */
export async function routedFrom(
  wanted: Wanted[],
  contract: Contract,
  reader: ContextRequest,
  seen: string[] = [],
): Promise<Asked> {
  const { stages, path: workspace } = reader.run.workspace;
  const frame = [joinPath(workspace, CONTRACT), ...stages.map(contractOf), ...seen].map(folded);
  const routers = wanted.filter((one) => isRouter(one) && !frame.includes(folded(one.path)));
  if (routers.length === 0) return joined([]);
  const routed = joined(await Promise.all(routers.map((router) => follow(router, reader))));
  const next = withoutExcluded([], routed.wanted, await exclusionsOf(routed.wanted, contract, reader));
  return joined([routed, await routedFrom(next, contract, reader, [...seen, ...routers.map(({ path }) => path)])]);
}

export function isRouter({ path, layer, from, onDemand }: Wanted): boolean {
  return isContract(path) && layer === 3 && from === undefined && !onDemand;
}

async function follow(router: Wanted, reader: ContextRequest): Promise<Partial<Asked>> {
  const whole = (await readText(reader.files, router.path)) ?? '';
  const { text } = excerpt(whole, ...router.scopes);
  if (pastLimits(text)) return {};
  const rows = rowsOf(passageOf(text)).filter(hasPaths);
  const form = rows.some((row) => row.form === 'table') ? 'table' : 'list';
  // Its paths start at its own folder, as a contract's do.
  const there = { ...reader, stage: { ...reader.stage, path: parentOf(router.path) } };
  const resolve = (sent: boolean): Promise<Asked> =>
    resolveRows(rows.filter((row) => (row.form === form) === sent).map(inputOf), router.path, there);
  const [sent, others] = await Promise.all([resolve(true), resolve(false)]);
  const via = { line: router.line, why: `${shown(router.path, reader)} leads to it` };
  const references = (all: Wanted[]): Wanted[] => all.filter(({ layer }) => layer === 3);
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
