// `/icm doctor`: checks the set-up with all that a stage's job would have, and words the reply.

import * as core from '@actions/core';
import { context } from '@actions/github';
import { attempt } from 'es-toolkit';
import {
  check,
  failedBy,
  passed,
  skipped,
  tallyOf,
  type CheckResult,
  type Pages,
  type SetUpCheck,
} from '../../../doctor/check.js';
import { listedChecks } from '../../../doctor/listed-checks.js';
import { checkModel, trySandbox, withoutModel } from '../../../doctor/runtime-checks.js';
import { checkWorkflows } from '../../../doctor/workflow-checks.js';
import { runnersWorkflows, WORKFLOWS } from '../../../doctor/workflow-files.js';
import { lintChecks, needsSandbox, type Examined } from '../../../doctor/workspace-checks.js';
import { parseGrant } from '../../../policy/grant.js';
import type { Runtime } from '../../../workers/runtime.js';
import { findWorkspaces } from '../../../workspace/discovery/discovery.js';
import type { Job } from '../job-scope.js';
import { code, plain } from '../render/defuse.js';
import { adviceText } from '../render/github-words.js';
import { bullets, paragraphs, table } from '../render/layout.js';
import { gitHubRemotes } from '../repositories/github-remotes.js';
import { openRepository } from '../store/other-repositories.js';
import { tipOf, type Commit } from '../store/read-commits.js';
import { preloadable, snapshots } from '../store/snapshot.js';
import { runningWorkflow } from '../workflow-run.js';
import { ifGitHubThrew, pagesOf, type ExaminedSite } from './examined-site.js';
import { checkLabels } from './label-check.js';
import { tokenPermissions, tryOpeningPull, tryToken } from './probes.js';
import { baseRules, branchRules } from './rule-checks.js';

const NO_BASE = skipped('The base branch could not be read.', 'See to `base-branch` first.');
const BAD_INPUTS = skipped("The Action's inputs could not be read.", 'See to `workflow-inputs` first.');

export async function doctorReply(job: Job): Promise<string> {
  const { client, links, base } = job;
  const site: ExaminedSite = { client, links, base, token: tokenKind(), isRunner: true };
  const defaultBranch = String(context.payload.repository?.default_branch ?? base);
  const pages = pagesOf(links, defaultBranch);
  const workflow = runningWorkflow() ?? `${WORKFLOWS}/icm.yml`;
  const editWorkflow = pages.edit(workflow);

  const [badInput, runtime] = attempt(job.runtime);
  const reading = readBase(job, runtime ?? undefined);
  const read = await reading.catch(() => undefined);
  const onBase = (name: string, examine: (known: Examined) => Promise<CheckResult>): Promise<SetUpCheck> =>
    check(name, () => (read ? examine(read) : NO_BASE), ifGitHubThrew);
  const refusals = tryToken({ ...site, base: read ? base : defaultBranch }, job.id);
  const ownBranches = check('branch-rules', () => branchRules(site), ifGitHubThrew);

  const checks = await Promise.all([
    workflowChecks(job, defaultBranch, workflow, pages),
    check('workflow-inputs', () =>
      runtime ? passed("The Action's inputs are valid.") : failedBy(badInput, editWorkflow),
    ),
    check(
      'base-branch',
      () => reading.then(() => passed(`Workspaces are read from \`${base}\`.`)),
      (error) => ({ ...ifGitHubThrew(error), links: editWorkflow }),
    ),
    check('token-permissions', async () => tokenPermissions(site, await refusals, workflow, pages), ifGitHubThrew),
    check(
      'pull-requests',
      async () =>
        tryOpeningPull(site, await refusals, (await ownBranches).status === 'passed' ? read?.tip : undefined, pages),
      ifGitHubThrew,
    ),
    ownBranches,
    onBase('base-rules', () => baseRules(site)),
    onBase('labels', ({ files }) => checkLabels(site, files)),
    read ? repositoryChecks(job, read) : [],
    modelChecks(runtime ?? undefined, pages, workflow),
    check(
      'sandbox',
      async () => (runtime ? trySandbox(runtime, !read || (await needsSandbox(read)), editWorkflow) : BAD_INPUTS),
      ifGitHubThrew,
    ),
    read ? lintChecks(read, pagesOf(links, base), ifGitHubThrew) : { name: 'lint', ...NO_BASE },
  ]);
  return checksText(checks.flat());
}

function repositoryChecks(job: Job, examined: Examined): Promise<SetUpCheck[]> {
  // No issue has the number 0.
  const scope = { ...job, issue: 0 };
  const remotes = gitHubRemotes(scope);
  return listedChecks(examined, {
    who: 'The token',
    open: (source) => openRepository(scope, source),
    whyUnchangeable: async (source) => (await remotes.open(source)).whyUnchangeable(),
    ifThrown: ifGitHubThrew,
  });
}

function tokenKind(): ExaminedSite['token'] {
  const token = core.getInput('github-token');
  if (token === core.getInput('workflow-token')) return 'workflow';
  return token.startsWith('ghs_') ? 'app' : 'personal';
}

async function readBase({ client, base }: Job, runtime: Runtime | undefined): Promise<Examined & { tip: Commit }> {
  const tip = await tipOf(client, base);
  const files = preloadable(client, tip, snapshots(client)(tip.tree));
  // Lint reads every document, and an archive takes one request for them all.
  if (!client.large) await files.preload?.('', 'contents').catch(() => undefined);
  const grant = runtime?.grant ?? parseGrant({}, 'the workflow');
  return { tip, files, grant, workspaces: await findWorkspaces(files, client.at.repo) };
}

/** Issues and comments start the workflows of the default branch, whatever the base is. */
async function workflowChecks({ client }: Job, branch: string, running: string, pages: Pages): Promise<SetUpCheck[]> {
  try {
    const found = await runnersWorkflows(snapshots(client)((await tipOf(client, branch)).tree), running);
    return checkWorkflows(found, pages, skipped(`No workflow on \`${branch}\` runs icm-runner itself.`)).checks;
  } catch (error) {
    return checkWorkflows([], pages, ifGitHubThrew(error)).checks;
  }
}

async function modelChecks(runtime: Runtime | undefined, pages: Pages, workflow: string): Promise<SetUpCheck[]> {
  if (!runtime) return withoutModel(BAD_INPUTS);
  if (runtime.dryRun) {
    const cure = 'To use the model, delete the variable `ICM_DRY_RUN`, or take `dry-run` out of the workflow.';
    const links = pages.settings('Open the variables', 'variables/actions');
    return withoutModel(skipped('Every run is a dry run, which calls no model.', cure, links));
  }
  const model = pages.edit(workflow);
  if (!core.getInput('anthropic-federation-rule-id'))
    return checkModel(runtime, { key: pages.settings('Open the secrets', 'secrets/actions'), model });
  const [checks, subjects] = await Promise.all([checkModel(runtime, { key: model, model }), subjectsText()]);
  return checks.map((one) => (one.name === 'model-key' ? { ...one, message: one.message + subjects } : one));
}

/** A newer repository's subjects hold ids that no page shows. A call from here proves only the one for comments. */
async function subjectsText(): Promise<string> {
  const token = await core.getIDToken('https://api.anthropic.com').catch(() => '');
  const claims = Buffer.from(token.split('.')[1] ?? '', 'base64url').toString();
  const [, start] = /"sub": ?"(repo:[^:"]+:)/.exec(claims) ?? [];
  return start ? ` The federation rule must admit every subject that begins with \`${start}\`.` : '';
}

function checksText(checks: SetUpCheck[]): string {
  const faults = checks.filter(({ status }) => status === 'failed');
  const toDo = ({ cure, links }: SetUpCheck): string =>
    [adviceText(cure), links.map(({ label, url }) => `[${plain(label)}](${url})`).join(' · ')].join(' ').trim();
  return paragraphs(
    `**${faults.length > 0 ? 'The set-up needs mending' : 'No check failed'}:** ${tallyOf(checks)}.`,
    faults.length > 0 &&
      bullets(
        40_000,
        faults.map((one) => `❌ ${code(one.name)} failed. ${plain(one.message)}\n  **What to do:** ${toDo(one)}`),
      ),
    faults.length > 0 && 'Then write `/icm doctor` again, and `/icm retry` on any run that has failed.',
    table(
      20_000,
      ['Check', 'Result', 'What was found'],
      checks
        .filter(({ status }) => status !== 'failed')
        .map((one) => [
          code(one.name),
          one.status === 'passed' ? '✅ passed' : '➖ skipped',
          `${plain(one.message)} ${toDo(one)}`.trim(),
        ]),
    ),
  );
}
