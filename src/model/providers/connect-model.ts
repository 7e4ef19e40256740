// The one place where a host's credentials and a stage's settings become a Model. Another way to reach a model gets a
// folder beside `anthropic/`, a kind of ModelCredentials and a branch in `connectModel`.
import { Problem } from '../../problem.js';
import type { ToolRuntime } from '../../tools/tool-runtime.js';
import { DEFAULT_MODEL, type Settings } from '../../workspace/settings.js';
import type { Model } from '../model.js';
import { anthropicModel } from './anthropic/anthropic.js';
import type { Federation } from './anthropic/client.js';

/** What a host found to prove itself with. `apiKey` may be empty, and `ifMissing` then tells the person where to put one. */
export type ModelCredentials = { apiKey: string; ifMissing: Problem } | { federation: Federation };

/** Throws a Problem if the credentials cannot be right. Nothing is sent until the first call. `signal` stops every call. */
export function connectModel(
  { model = DEFAULT_MODEL, effort }: Settings,
  credentials: ModelCredentials,
  { environment, signal }: Pick<ToolRuntime, 'environment' | 'signal'>,
): Model {
  const proof =
    'apiKey' in credentials ? { apiKey: checkedKey(credentials.apiKey, credentials.ifMissing) } : credentials;
  return anthropicModel(model, effort, { ...proof, baseUrl: environment.ANTHROPIC_BASE_URL || undefined, signal });
}

/** Loads the provider's SDK while the host does other work. A failure shows at the first call of the model. */
export function preloadProvider(): void {
  // Node loads `fetch` at the first use of one of its classes.
  new Headers();
  import('./anthropic/client.js').catch(() => undefined);
}

/** `fetch` refuses a header with a line break in it, and its error would quote the key. */
function checkedKey(key: string, ifMissing: Problem): string {
  if (/^[!-~]+$/.test(key)) return key;
  if (key === '') throw ifMissing;
  throw new Problem(
    'The Anthropic API key has a space, a line break or another stray character in it.',
    ifMissing.cure,
    ifMissing,
  );
}
