import { anthropicModel } from '../../model/providers/anthropic/anthropic.js';
import { Problem } from '../../problem.js';
import type { Runtime } from '../../workers/stage/stage-input.js';
import { DEFAULT_MODEL, parseSettings } from '../../workspace/settings.js';

/** How a terminal gets its model: the command's flags, and a key from the environment once a model is needed. */
export function modelAccess(
  flags: Record<string, unknown>,
  signal = new AbortController().signal,
): Pick<Runtime, 'defaults' | 'chooseModel'> {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  return {
    defaults: parseSettings(Object.fromEntries(given), 'the command line'),
    chooseModel({ model = DEFAULT_MODEL, effort }) {
      const { ANTHROPIC_API_KEY: key = '', ANTHROPIC_BASE_URL: baseUrl } = process.env;
      // A key with a line break in it would be quoted by an error.
      if (!/^[!-~]+$/.test(key)) {
        throw new Problem(
          key
            ? 'The Anthropic API key has a space, a line break or another stray character in it.'
            : 'This needs a model, and there is no Anthropic API key.',
          'Put a key in the environment variable `ANTHROPIC_API_KEY`. To try it without one, start anew with `--dry-run`.',
        );
      }
      return anthropicModel(model, effort, { apiKey: key, baseUrl: baseUrl || undefined, signal });
    },
  };
}
