// Whether the other repositories that workspaces list can be reached.

import { flatMapAsync, mapAsync } from 'es-toolkit/array';
import { buildContext } from '../context/build-context.js';
import { futureRun, previewRequest } from '../context/preview.js';
import { ifProblem } from '../problem.js';
import type { Remote } from '../run/repositories/remote.js';
import { whyOnlyRead, wishToChange } from '../tools/needs/repository-needs.js';
import type { Workspace } from '../workspace/discovery/discovery.js';
import { sourcesIn, type ListedRepository } from '../workspace/manifest.js';
import { check, failedBy, passed, type CheckResult, type SetUpCheck } from './check.js';
import type { Examined } from './workspace-checks.js';

/** How a host's runs reach another repository. */
interface RepositoryReach {
  /** The subject of "may read". */
  who: string;
  /** Throws if the repository cannot be read. */
  open: (source: ListedRepository) => Promise<unknown>;
  whyUnchangeable: (source: ListedRepository) => ReturnType<Remote['whyUnchangeable']>;
  ifThrown?: (error: unknown) => CheckResult;
}

export async function listedChecks(
  { files, workspaces, grant }: Examined,
  { who, open, whyUnchangeable, ifThrown }: RepositoryReach,
): Promise<SetUpCheck[]> {
  async function examine(workspace: Workspace, source: ListedRepository): Promise<CheckResult> {
    await open(source);
    const contexts = await mapAsync(workspace.stages, (stage) => {
      const request = previewRequest(files, futureRun(workspace), stage, grant);
      return buildContext({ ...request, skim: true }, undefined).catch(ifProblem(undefined));
    });
    const able = contexts.flatMap((context) => (context && !whyOnlyRead(source.path, context) ? context : []));
    if (able.length === 0) return passed(`${who} may read \`${source.url}\`, and no stage may change it.`);
    const shut = await whyUnchangeable(source);
    if (!shut) return passed(`${who} may propose changes in \`${source.url}\`.`);
    return able.some((context) => wishToChange(source.path, context))
      ? failedBy(shut.problem)
      : passed(`${shut.problem.message} This matters only if a stage is to change it.`);
  }

  return flatMapAsync(workspaces, async (workspace) => {
    // Lint tells of a manifest that cannot be read.
    const sources = await sourcesIn(files, workspace.path).catch(() => []);
    return mapAsync(sources, (source) => check(source.path, () => examine(workspace, source), ifThrown));
  });
}
