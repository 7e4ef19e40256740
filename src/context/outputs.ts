import { posix } from 'node:path';
import { Problem } from '../problem.js';
import type { Output } from '../workspace/contract.js';
import { CONTRACT, OUTPUT, outputFolder, type Stage } from '../workspace/discovery.js';
import { isWithin, joinPath, leavesRepository, type Files } from '../workspace/files.js';
import { basesFor } from './bases.js';
import { asGlob, globExpression, withSlug } from './patterns.js';
import { isRunnersName, producerOf, type Run } from './run-files.js';

/** A declared output, placed in the repository. */
export interface Target {
  /** May still hold variables that the model chooses. */
  path: string;
  folder: boolean;
  optional: boolean;
  matcher: RegExp;
}

const POWERS = ['.github', '.claude', '.mcp.json', CONTRACT, 'CLAUDE.md', 'AGENTS.md', 'workspace.yaml', 'action.yml'];

export async function placeOutputs(outputs: Output[], files: Files, run: Run, stage: Stage): Promise<Target[]> {
  const targets = await Promise.all(
    outputs.map(async ({ path: written, optional }) => {
      const named = withSlug(written, run.slug);
      const base = await baseOf(named, files, run, stage);
      const path = joinPath(base, named);
      const reason = whyForbidden(path, run);
      if (reason) {
        throw new Problem(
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
  return targets.filter((target, at) => at === targets.findIndex(({ path }) => path === target.path));
}

/** The base in which the path's first folder exists. A bare name, or a folder that is nowhere, goes in `output/`. */
async function baseOf(path: string, files: Files, run: Run, stage: Stage): Promise<string> {
  if (path.startsWith('/')) return '';
  const [first = '', ...rest] = path.split('/');
  if ([OUTPUT, '.', '..'].includes(first)) return stage.path;
  if (first === '.github') return '';
  for (const base of rest.length > 0 ? basesFor(path, stage, run.workspace) : []) {
    if ((await files.list(base)).some(({ name }) => name === first)) return base;
  }
  return outputFolder(stage);
}

/** Why no stage may write this path, whatever its contract declares. */
export function whyForbidden(path: string, run: Run): string | undefined {
  if (leavesRepository(path)) return 'that is outside the repository';
  const parts = path.toLowerCase().split('/');
  const holds = (names: string[]): boolean => names.some((name) => parts.includes(name.toLowerCase()));
  if (holds(['.git']) || parts.some(isRunnersName)) return 'that name belongs to git or to the runner';
  // Inside a run's folder such files are inert, and a workspace that builds workspaces has to write them.
  if (producerOf(run, path)) return undefined;
  if (holds(POWERS)) return 'a stage may not write workflows, contracts or settings';
  const inOutput = run.workspace.stages.some((stage) =>
    isWithin(outputFolder(stage).toLowerCase(), path.toLowerCase()),
  );
  return inOutput ? "that is not in this run's folder" : undefined;
}
