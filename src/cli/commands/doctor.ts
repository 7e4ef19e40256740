import { basename } from 'node:path';
import {
  check,
  NO_PAGES,
  passed,
  skipped,
  tallyOf,
  type CheckResult,
  type Pages,
  type SetUpCheck,
} from '../../doctor/check.js';
import { listedChecks } from '../../doctor/listed-checks.js';
import { checkModel, trySandbox } from '../../doctor/runtime-checks.js';
import { ASK_ON_GITHUB, checkWorkflows, declaredPermissions } from '../../doctor/workflow-checks.js';
import { runnersWorkflows, type RunnerWorkflow } from '../../doctor/workflow-files.js';
import { lintChecks, needsSandbox } from '../../doctor/workspace-checks.js';
import { pagesOf } from '../../hosts/github/doctor/examined-site.js';
import { linksFor } from '../../hosts/github/render/links.js';
import { diskFiles } from '../../hosts/terminal/disk/disk-files.js';
import { localRepositories } from '../../hosts/terminal/git/fetch-repository.js';
import { commitOf, git } from '../../hosts/terminal/git/git.js';
import { requireRepository } from '../../hosts/terminal/git/repository.js';
import { whyUnchangeableFrom } from '../../hosts/terminal/repositories/local-remote.js';
import { modelAccess } from '../../hosts/terminal/terminal-runtime.js';
import type { GrantTexts } from '../../policy/grant.js';
import { Problem } from '../../problem.js';
import { NO_TOOL_RUNTIME } from '../../tools/tool-runtime.js';
import { findWorkspaces } from '../../workspace/discovery/discovery.js';
import { grantIn, withAccess } from '../arguments/access-flag.js';
import { chooseFolder } from '../arguments/choose-workspace.js';
import { placeOf } from '../arguments/typed-paths.js';
import { parsedOption, type CommandDefinition } from '../command-line.js';
import { remoteOf, type PushedTo } from '../init/pushed-to.js';
import { paint, printable } from '../print.js';
import { inTerminalWords } from '../render/terminal-words.js';

interface DoctorFlags extends GrantTexts {
  model?: string;
  provider?: string;
}

const NO_WORKFLOW_YET = skipped(
  'No workflow here runs icm-runner.',
  'To run workspaces on GitHub too, run `icm-runner init`.',
);
const COLOURS = { passed: 'green', failed: 'red', skipped: 'dim' } as const;

export const command: CommandDefinition = {
  summary: "check the set-up: git, the model's key, the sandbox, the workflow, and with a token GitHub's settings",
  examples: ['doctor', 'doctor --provider bedrock --json'],
  declare: (command) =>
    withAccess(command)
      .argument('[folder]', 'any folder of the repository (default: this one)')
      .option('--model <name>', 'the model to try')
      .option('--provider <name>', 'where it is reached: anthropic (default), bedrock, vertex or foundry'),

  async perform(command) {
    const { model, provider, ...granted } = command.opts<DoctorFlags>();
    const runtime = parsedOption(() => modelAccess({ model, provider }));
    const { root } = placeOf(await chooseFolder(command.args[0]));
    const files = diskFiles(root);
    const remote = await remoteOf(root);
    const pages = remote?.server ? pagesOf(linksFor(remote.server, remote.at, 0), await branchOf(root)) : NO_PAGES;
    const { checks: ofWorkflow, main } = checkWorkflows(await runnersWorkflows(files), pages, NO_WORKFLOW_YET);
    const examined = {
      files,
      grant: grantIn(granted),
      workspaces: await findWorkspaces(files, remote?.at.repo ?? basename(root)),
    };
    const machine = { ...NO_TOOL_RUNTIME, dryRun: false, environment: process.env };
    const checks = (
      await Promise.all([
        check('git', () => tryGit(root)),
        checkModel(runtime, { key: [], model: [] }),
        check('sandbox', async () => trySandbox(machine, await needsSandbox(examined), [])),
        lintChecks(examined, NO_PAGES),
        listedChecks(examined, {
          who: 'A run here',
          open: localRepositories(root),
          whyUnchangeable: (source) => whyUnchangeableFrom(root, source),
        }),
        Promise.resolve(ofWorkflow),
        check('token-permissions', () => declaredPermissions(main, pages)),
        gitHubChecks(remote, main, pages),
      ])
    ).flat();
    return {
      text: [...checks.map(checkText), '', `${tallyOf(checks)}.`].join('\n'),
      json: {
        checks: checks.map(({ cure, links, ...rest }) => ({
          ...rest,
          cure: inTerminalWords(cure),
          link: links[0]?.url ?? null,
        })),
      },
      failed: checks.some(({ status }) => status === 'failed'),
    };
  },
};

async function tryGit(root: string): Promise<CheckResult> {
  const version = (await git(root, ['--version'])).trim();
  await requireRepository(root);
  if (await commitOf(root, 'HEAD')) return passed(`This is a repository with commits, and ${version} reads it.`);
  throw new Problem(
    'This repository has no commit yet, and a run starts from one.',
    'Make one: `git add -A && git commit -m "Add the workspace"`.',
  );
}

/** GitHub's default branch as the clone knows it, or else the branch that is checked out. */
async function branchOf(root: string): Promise<string> {
  const target = (ref: string): Promise<string> => git(root, ['symbolic-ref', ref]);
  const ref = await target('refs/remotes/origin/HEAD').catch(() => target('HEAD').catch(() => 'HEAD'));
  return ref.trim().replace(/^refs\/(?:heads|remotes\/origin)\//, '');
}

async function gitHubChecks(
  remote: PushedTo | undefined,
  workflow: RunnerWorkflow | undefined,
  pages: Pages,
): Promise<SetUpCheck[]> {
  const token = process.env.GITHUB_TOKEN?.trim() || process.env.GH_TOKEN?.trim();
  const { api: apiUrl, server: serverUrl } = remote ?? {};
  let found: SetUpCheck[] | CheckResult;
  if (!remote)
    found = skipped(
      'This repository has no remote `origin` on GitHub.',
      'To run workspaces there too, push it to GitHub.',
    );
  else if (!apiUrl || !serverUrl)
    found = skipped(
      '`origin` is not on github.com.',
      'For Enterprise Server, set `GITHUB_API_URL` to `https://HOST/api/v3`.',
    );
  else if (!token)
    found = skipped('No token for GitHub was given.', `${ASK_ON_GITHUB} Or put a token in \`GITHUB_TOKEN\`.`);
  else {
    const { checkGitHub } = await import('../../hosts/github/doctor/from-terminal.js');
    found = await checkGitHub({ token, apiUrl, serverUrl, at: remote.at }, workflow, pages);
  }
  if (Array.isArray(found)) return found;
  const unseen = (name: string, links: CheckResult['links']): SetUpCheck => ({
    name,
    ...skipped('GitHub was not asked.', 'See to `github` first.', links),
  });
  return [
    { name: 'github', ...found },
    unseen('pull-requests', pages.settings('Open the setting', 'actions')),
    unseen('branch-rules', pages.settings('Open the rulesets', 'rules')),
    unseen('base-rules', pages.settings('Open the rulesets', 'rules')),
    unseen('labels', []),
  ];
}

function checkText({ name, status, message, cure, links }: SetUpCheck): string {
  const more = [inTerminalWords(cure), ...links.map(({ label, url }) => `${label}: ${url}`)].filter(Boolean);
  return `${paint(COLOURS[status], status.padEnd(7))}  ${printable([`${name}: ${message}`, ...more].join(`\n${' '.repeat(9)}`))}`;
}
