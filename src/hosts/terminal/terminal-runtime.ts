import { omitBy } from 'es-toolkit/object';
import { isUndefined } from 'es-toolkit/predicate';
import type { ModelRuntime } from '../../model/model.js';
import { connectModel } from '../../model/providers/connect-model.js';
import { Problem } from '../../problem.js';
import { parseSettings } from '../../workspace/settings.js';

/** How a terminal gets its model: the command's flags, and a key from the environment once a model is needed. */
export function modelAccess(flags: Record<string, unknown>, signal = new AbortController().signal): ModelRuntime {
  return {
    defaults: parseSettings(omitBy(flags, isUndefined), 'the command line'),
    chooseModel(settings) {
      const environment = process.env;
      const ifMissing = new Problem(
        'This needs a model, and there is no Anthropic API key.',
        'Put a key in the environment variable `ANTHROPIC_API_KEY`. To try it without one, start anew with `--dry-run`.',
      );
      return connectModel(
        settings,
        { apiKey: environment.ANTHROPIC_API_KEY ?? '', ifMissing },
        { environment, signal },
      );
    },
  };
}
