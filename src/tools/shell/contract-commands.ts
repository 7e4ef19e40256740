// Runs the shell commands in a contract's front matter: `prepare`, `run` and `checks`.

import { Problem } from '../../problem.js';
import { codeList } from '../../wording.js';
import { routeOf } from '../sandbox/network.js';
import type { CommandResult, ToolsetInput } from '../toolset-interface.js';
import { notesOn } from './collect.js';
import type { Executor } from './executor.js';

/** How much of a failed `prepare`'s output is quoted. */
const QUOTED = 1_500;

/** Every check runs, so that one repair can answer them all. `prepare` and `run` stop at their first failure. */
export async function execute(
  setting: 'prepare' | 'run' | 'checks',
  { context, runtime }: ToolsetInput,
  executor: Executor,
): Promise<CommandResult[]> {
  const results: CommandResult[] = [];
  for (const command of context.settings[setting] ?? []) {
    if (runtime.dryRun || (setting !== 'checks' && results.some(({ passed }) => !passed))) {
      results.push({ command, passed: undefined, output: '' });
      continue;
    }
    runtime.say(`Running ${command}`);
    const { failure, output, lost, remarks } = await executor.run(command, setting);
    const faults = notesOn({ failure, saved: [], deleted: [], lost: lost.filter((one) => one.output) });
    results.push({ command, passed: faults.length === 0, output: [output, ...faults, ...remarks].join('\n').trim() });
  }
  return results;
}

/**
 * Throws a Problem if `prepare` fails. `prepare` runs again before a revision, and must not then undo what the model or
 * people have written.
 */
export async function prepare(input: ToolsetInput, executor: Executor): Promise<void> {
  const { context, draft, runtime } = input;
  const written = [...draft.files].filter(([, content]) => typeof content === 'string');
  const results = await execute('prepare', input, executor);
  for (const [path, content] of written) draft.put(path, content);
  const failed = results.find(({ passed }) => passed === false);
  if (!failed) return;
  const { stripped } = routeOf(runtime.environment);
  throw new Problem(
    `\`${failed.command}\`, which prepares \`${context.stage.id}\`, did not succeed. Its last words: ${failed.output.slice(-QUOTED)}`,
    "Mend `prepare` in the front matter of the stage's contract, or try again if a registry was down." +
      (stripped.length > 0
        ? ` It gets no login of the machine's, so the password in ${codeList(stripped)} was left out.`
        : ''),
  );
}
