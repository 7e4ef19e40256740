// Runs an Action the way a runner does: a process of its own, which knows only its environment.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { githubContext, variablesOf } from './context.js';
import { interpolate } from './expressions.js';
import { language } from './language.js';
import { createLog } from './log.js';
import { commandFiles, onMachine } from './machine.js';

const SUMMARY_LIMIT = 1024 * 1024;
// Optimising the WebAssembly inside `fetch` takes over a quarter of a short job's CPU time, and changes no result.
const THRIFTY = ['--liftoff-only'];

/** Copies what is shipped and no more, so that the bundle cannot lean on node_modules. */
export function installAction(source, folder) {
  for (const name of ['action.yml', 'dist']) cpSync(join(source, name), join(folder, name), { recursive: true });
  return readAction(folder);
}

export function readAction(folder) {
  const { runs, inputs = {} } = language.parseYaml(readFileSync(join(folder, 'action.yml'), 'utf8'));
  return { folder, main: runs.main, inputs };
}

/** One step alone, against any server. */
export function runAction({ action, inputs = {}, event, apiUrl, repository, env = {}, runId = 1, onLog }) {
  return onMachine(event.payload, async (machine) => {
    const github = githubContext({ event, repository, site: { apiUrl }, runId });
    const log = createLog([], onLog);
    const installed = installAction(action, join(machine.scratch, 'action'));
    const result = await runStep({ action: installed, machine, inputs, github, env, log });
    return { id: runId, attempt: 1, event: event.name, action: event.payload.action, ...result, log: log.text };
  });
}

export async function runStep({ action, machine, inputs, github, env, log, onSpawn, nodeFlags = THRIFTY }) {
  const files = commandFiles(machine);
  const { launch = spawnNode } = action;
  const child = launch(nodeFlags, [join(action.folder, action.main)], {
    cwd: machine.variables.GITHUB_WORKSPACE,
    env: {
      ...machine.variables,
      ...files,
      ...variablesOf(github),
      ...env,
      ...inputVariables(action, inputs, github, log),
    },
  });
  onSpawn?.(child);
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', log.write);
  const [code] = await once(child, 'close');
  return {
    conclusion: code === 0 ? 'success' : 'failure',
    summary: readSummary(files.GITHUB_STEP_SUMMARY, log),
    // A runner passes on every output, whether or not action.yml declares it.
    outputs: readOutputs(files.GITHUB_OUTPUT),
  };
}

function spawnNode(flags, argv, options) {
  const node = process.env.ICM_TEST_NODE ? resolve(process.env.ICM_TEST_NODE) : process.execPath;
  return spawn(node, [...flags, ...argv], { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
}

// A default applies only to an input that is left out, not to an empty one. `required` is not enforced.
function inputVariables(action, given, github, log) {
  const unexpected = Object.keys(given).filter((name) => !(name in action.inputs));
  if (unexpected.length > 0) log.write(`::warning::Unexpected input(s) '${unexpected.join("', '")}'`);
  const defaults = Object.entries(action.inputs).map(([name, input]) => [
    name,
    interpolate(String(input.default ?? ''), { github }),
  ]);
  return Object.fromEntries(
    [...defaults, ...Object.entries(given)].map(([name, value]) => [
      `INPUT_${name.replaceAll(' ', '_').toUpperCase()}`,
      String(value),
    ]),
  );
}

function readSummary(file, log) {
  const bytes = readFileSync(file);
  if (bytes.length <= SUMMARY_LIMIT) return bytes.toString();
  log.write('::error::$GITHUB_STEP_SUMMARY upload aborted, supports content up to a size of 1024k');
  return '';
}

function readOutputs(file) {
  const text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const entries = text.matchAll(/^([^=\n]+?)(?:=(.*)|<<(.+)\n([^]*?)\n?^\3)$/gm);
  return Object.fromEntries([...entries].map(([, name, line, , block]) => [name, line ?? block]));
}
