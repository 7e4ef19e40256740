import { setImmediate as nextTurn } from 'node:timers/promises';
import type { HeldRun } from '../../hosts/terminal/open-run.js';
import { cloudNamed } from '../../model/providers/connect-model.js';
import type { Command } from '../../run/command.js';
import { parseSettings } from '../../workspace/settings.js';
import { grantIn } from '../arguments/access-flag.js';
import { flagsOf, type RunOptions } from '../arguments/run-options.js';
import { parsedOption, type Report } from '../command-line.js';
import { interruption } from './interruption.js';

/** How `run`, `next` and `revise` start. The engine's code is loaded while `hold` waits for git. */
export async function begin(hold: () => Promise<HeldRun>, command: Command, options: RunOptions): Promise<Report> {
  const { access, ...settings } = flagsOf(options);
  grantIn({ access });
  parsedOption(() => parseSettings(settings, 'the command line'));
  parsedOption(() => cloudNamed(options.provider));
  const signal = interruption();
  const [held, { carryOut }] = await Promise.all([hold(), nextTurn().then(() => import('./carry-out.js'))]);
  return carryOut(held, command, options, signal);
}
