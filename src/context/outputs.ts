import { posix } from 'node:path';
import type { Output } from '../workspace/contract.js';
import { CONTRACT, contractOf, OUTPUT, outputFolder, type Stage } from '../workspace/discovery.js';
import { isWithin, joinPath, leavesRepository, parentOf, relativePath, type Files } from '../workspace/files.js';
import { Refusal } from '../workspace/finding.js';
import { basesFor } from './bases.js';
import { asGlob, globExpression, withSlug } from './patterns.js';
import { isRunnersName, producerOf, RECORD, type Run } from './run-files.js';

/** A declared output, placed in the repository. */
export interface Target {
  /** May still hold variables that the model chooses. */
  path: string;
  folder: boolean;
  optional: boolean;
  matcher: RegExp;
}

const WORKFLOWS = ['.github', 'action.yml', 'action.yaml'];
const POWERS = ['.claude', '.mcp.json', CONTRACT, 'CLAUDE.md', 'AGENTS.md', 'workspace.yaml'];

/** An output that no stage may write is left out, and refused. */
export async function placeOutputs(
  outputs: Output[],
  files: Files,
  run: Run,
  stage: Stage,
): Promise<{ targets: Target[]; refusals: Refusal[] }> {
  const placed = await Promise.all(
    outputs.map(async ({ path: written, optional, line }) => {
      const named = withSlug(written, run.slug).replace(/^(?:\.\/)?output(?=\/|$)/i, OUTPUT);
      const base = await baseOf(named, files, run, stage);
      const path = joinPath(base, named);
      const reason = whyForbidden(path, run);
      if (reason) {
        return new Refusal(
          'forbidden-output',
          { file: contractOf(stage), line },
          `The contract of \`${stage.id}\` declares the output \`${written}\`, and ${reason}.`,
          'Change it in the Outputs section, for example to a path under `output/`.',
        );
      }
      const folder = named.endsWith('/') || path === outputFolder(stage);
      const glob = globExpression(joinPath(base, asGlob(named)));
      const below = folder ? '/.+' : posix.extname(named) === '' ? '(?:/.+)?' : '';
      return { path, folder, optional, matcher: new RegExp(glob === '' ? '^.+$' : `^${glob}${below}$`) };
    }),
  );
  const targets = placed.flatMap((one) => (one instanceof Refusal ? [] : one));
  return {
    targets: targets.filter((target, at) => at === targets.findIndex(({ path }) => path === target.path)),
    refusals: placed.filter((one) => one instanceof Refusal),
  };
}

/** The base in which the path's first folder exists. A bare name, or a folder that is nowhere, goes in `output/`. */
async function baseOf(path: string, files: Files, run: Run, stage: Stage): Promise<string> {
  if (path.startsWith('/')) return '';
  const [first = '', ...rest] = path.split('/');
  if ([OUTPUT, '.', '..'].includes(first)) return stage.path;
  if (first === '.github') return '';
  if (first === 'outputs') return stage.path;
  for (const base of rest.length > 0 ? basesFor(path, stage, run.workspace) : []) {
    if ((await files.list(base)).some(({ name }) => name === first)) return base;
  }
  return first === 'workspaces' && rest.length > 0 ? '' : outputFolder(stage);
}

/** Why no stage may write this path, whatever its contract declares. */
export function whyForbidden(path: string, run: Run): string | undefined {
  if (leavesRepository(path)) return 'that is outside the repository';
  const parts = path.toLowerCase().split('/');
  const holds = (names: string[]): boolean => names.some((name) => parts.includes(name.toLowerCase()));
  if (holds(['.git', RECORD]) || (holds([OUTPUT]) && parts.some(isRunnersName)))
    return 'that name belongs to git or to the runner';
  // Inside a run's folder such files are inert, and a workspace that builds workspaces has to write them.
  if (producerOf(run, path)) return undefined;
  if (holds(WORKFLOWS) || (holds(POWERS) && !inOtherWorkspace(path, run)))
    return 'a stage may not write workflows, contracts or settings';
  const inOutput = run.workspace.stages.some((stage) =>
    isWithin(outputFolder(stage).toLowerCase(), path.toLowerCase()),
  );
  return inOutput ? "that is not in this run's folder" : undefined;
}

/** A workspace that builds workspaces writes them in `workspaces/`, or beside itself. */
function inOtherWorkspace(path: string, { workspace }: Run): boolean {
  const [own, lower] = [workspace.path.toLowerCase(), path.toLowerCase()];
  const homes = ['workspaces', ...(own === '' ? [] : [parentOf(own)])];
  const home = homes
    .filter((folder) => folder === '' || isWithin(folder, lower))
    .sort((a, b) => b.length - a.length)[0];
  const [name = '', ...inside] = home === undefined ? [] : relativePath(home, lower).split('/');
  const other = joinPath(home ?? '', name);
  const isApart = !isWithin(other, own) && !workspace.stages.some((stage) => isWithin(other, stage.path.toLowerCase()));
  return inside.length > 0 && !name.startsWith('.') && isApart;
}
