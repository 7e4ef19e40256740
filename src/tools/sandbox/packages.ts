// The setting `packages`: finds those that a machine lacks, and installs them on one that is thrown away.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import type { StageContext } from '../../context/build-context.js';
import { Unavailable } from '../../problem.js';
import { codeList } from '../../wording.js';
import type { Environment, Shortfall, ToolRuntime } from '../tool-runtime.js';
import { runProcess } from './process.js';
import { findProgram, pathOf } from './programs.js';

type StageWithPackages = Pick<StageContext, 'settings' | 'stage' | 'grant'>;
type Machine = Pick<ToolRuntime, 'environment' | 'disposable'>;

const APT_SECONDS = 900;
/** Without `Pattern-Only`, apt reads an unknown name with `.` or `+` in it as a regular expression. */
const INSTALL = [
  ...['apt-get', 'install', '-y', '-qq', '--no-install-recommends', '--no-remove'],
  ...['-o', 'DPkg::Lock::Timeout=120', '-o', 'APT::Cmd::Pattern-Only=true', '-o', 'Acquire::Retries=3'],
  ...['-o', 'DPkg::Options::=--force-unsafe-io'],
];

/** Whether the front matter asks for shell commands. A shell that only comes with `access` may never be used. */
export function hasOwnCommands({ prepare, run, checks, 'allowed-tools': tools }: StageContext['settings']): boolean {
  return [prepare, run, checks, tools?.filter((tool) => /^Bash\b/.test(tool))].some((list) => list?.length);
}

/** For a look ahead: the packages of a stage with commands that are missing and will not be installed here. */
export async function missingPackages(context: StageWithPackages, machine: Machine): Promise<Shortfall | undefined> {
  return hasOwnCommands(context.settings) ? (await planFor(context, machine)).shortfall : undefined;
}

/** Installs what the stage lacks, with the sandbox if that is missing too. Gives the packages that it installed. */
export async function providePackages(
  context: StageWithPackages,
  runtime: ToolRuntime,
  warnings: string[],
): Promise<string[]> {
  const { wanted, shortfall } = await planFor(context, runtime);
  const fault = shortfall ?? (wanted.length > 0 ? await installFor(context, wanted, runtime) : undefined);
  if (fault?.stops) throw new Unavailable(fault.message, fault.cure);
  if (fault) warnings.push(`${fault.message} ${fault.cure}`);
  return fault ? [] : wanted;
}

async function planFor(
  { settings, stage, grant }: StageWithPackages,
  { environment, disposable }: Machine,
): Promise<{ wanted: string[]; shortfall?: Shortfall }> {
  const named = [...new Set(settings.packages)];
  if (named.length === 0) return { wanted: [] };
  const installed = await installedPackages(environment);
  // A program that was built or downloaded serves as well as its package.
  const lacking = named.filter((name) =>
    installed ? !installed.has(name) && !existsSync(`/usr/local/bin/${name}`) : !findProgram(name, environment),
  );
  const setsAccess = grant.levels.size > 0;
  if (lacking.length === 0 || (installed && disposable && setsAccess)) return { wanted: lacking };

  const needs = `\`${stage.id}\` needs ${codeList(lacking)}`;
  if (!installed) {
    const message = `${needs}, and without \`dpkg\` the runner cannot tell whether this machine has that.`;
    const cure = "Those are Debian's names. If a command is not found, install it, on a Mac with `brew install`.";
    return { wanted: [], shortfall: { message, cure, stops: false } };
  }
  const cure = disposable
    ? 'Set `access` in the workflow, as in `access: repository`, and the Action installs it.'
    : `Install it with \`sudo apt-get install --no-install-recommends ${lacking.join(' ')}\`, or take it out of \`packages\`.`;
  // In a workflow from before there was such a setting, `packages` may be a key of the user's own.
  const stops = hasOwnCommands(settings) && (setsAccess || !(disposable || environment.GITHUB_ACTIONS));
  return { wanted: [], shortfall: { message: `${needs}, which this machine lacks.`, cure, stops } };
}

/** The installed packages, and the names that they provide. Undefined where dpkg does not manage the machine. */
async function installedPackages(environment: Environment): Promise<Set<string> | undefined> {
  const query = findProgram('dpkg-query', environment);
  if (!query) return undefined;
  const { stdout } = await promisify(execFile)(query, ['-W', '-f', '${db:Status-Status},${Package},${Provides}\n'], {
    env: { PATH: pathOf(environment) },
    maxBuffer: 50_000_000,
  }).catch(() => ({ stdout: '' }));
  const lines = [...stdout.matchAll(/^(?:installed|triggers-\w+),(.*)/gm)];
  const names = lines.flatMap(([, line = '']) => line.replace(/\(.*?\)/g, '').split(/[\s,]+/));
  return names.length > 0 ? new Set(names) : undefined;
}

async function installFor(
  { settings, stage }: StageWithPackages,
  names: string[],
  runtime: ToolRuntime,
): Promise<Shortfall | undefined> {
  const all = findProgram('bwrap', runtime.environment) ? names : [...new Set([...names, 'bubblewrap'])];
  runtime.say(`Installing ${all.join(', ')}`);
  const fault = await aptInstall(all, runtime);
  if (fault === undefined) return undefined;
  return {
    message: `The packages of \`${stage.id}\` could not be installed: ${fault}`,
    cure: "Check that each name in `packages` is a package of the runner's Ubuntu, or try again if a mirror was down.",
    stops: hasOwnCommands(settings),
  };
}

/** Gives apt's complaint if it failed. */
export async function aptInstall(names: string[], { environment, signal }: ToolRuntime): Promise<string | undefined> {
  const asRoot = async (args: string[]): Promise<string | undefined> => {
    // There is no terminal and no input, so a package that has a question takes its default answer.
    const launch = { command: 'sudo', args: ['-n', ...args], env: { PATH: pathOf(environment) } };
    const { failure, output } = await runProcess(launch, APT_SECONDS, signal);
    return (
      failure &&
      (output
        .match(/^E: .*/gm)
        ?.slice(0, 5)
        .join(' ') ??
        (output.split('\n').at(-1) || failure))
    );
  };
  // The machine's package lists are often fresh enough, so they are updated only if the first try fails.
  if (!(await asRoot([...INSTALL, ...names]))) return undefined;
  await asRoot(['apt-get', 'update', '-qq']);
  return asRoot([...INSTALL, ...names]);
}
