import type { Held } from '../../local/runs.js';
import type { Order } from '../../pipeline/request.js';
import { asProblem } from '../../problem.js';
import { parseSettings } from '../../workspace/settings.js';
import { UsageProblem, type Report } from '../frame.js';
import { flagsOf, type RunOptions } from './options.js';

/** The pipeline is loaded while git is being waited for. */
export async function begin(hold: () => Promise<Held>, order: Order, options: RunOptions): Promise<Report> {
  try {
    parseSettings(flagsOf(options), 'the command line');
  } catch (error) {
    const { message, cure } = asProblem(error);
    throw new UsageProblem(message, cure);
  }
  const [held, { work }] = await Promise.all([hold(), import('./work.js')]);
  return work(held, order, options);
}
