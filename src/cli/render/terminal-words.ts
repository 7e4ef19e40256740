import { inWords, type Advice } from '../../advice.js';
import { STALE } from '../../run/command.js';

/** Advice as it is given in a terminal. `handle` is what to type after a command to mean the run. */
export function inTerminalWords(given: Advice, handle = '<run>'): string {
  const [next, revise] = [`icm-runner next ${handle}`, `icm-runner revise ${handle}`];
  return inWords(given, {
    suggestion({ command, stage, bare }) {
      if (command === 'revise') return `say it: \`${revise} "what you want changed"\``;
      const named = stage === undefined ? '' : ` ${stage}`;
      const redo = stage === STALE ? `${revise} --stale` : `${revise} --redo${named}`;
      const [skip, allow] = [`${next} --skip`, `${next} --allow`];
      const line = { next, retry: next, skip, allow, redo, from: `${revise} --from${named}` }[command];
      return `${bare ? '' : 'run '}\`${line}\``;
    },
    phrases: {
      accepted: 'accepted',
      'an accepted stage': 'an accepted stage',
      'where limits are set': 'on the command line',
      'where the model is set': 'with `--model`',
    },
    proposal: (stage) => `\`${stage}\``,
  });
}
