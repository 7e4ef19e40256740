import { finish, write } from './obedient.js';

export const bash = (command) => ({ name: 'bash', input: { command } });
export const read = (path) => ({ name: 'read_file', input: { path } });
export const list = (path = undefined) => ({ name: 'list_files', input: { path } });
export const search = (pattern, path = undefined) => ({ name: 'search_files', input: { pattern, path } });
export const remove = (path) => ({ name: 'delete_file', input: { path } });

/**
 * Has the model make the calls in one reply, and then the `last` ones. What it was told is filled in under each call's
 * key as the stage goes. A refusal starts with "Error: ".
 */
export function acting(model, calls, last = [finish()]) {
  const told = {};
  model.queue({ tools: Object.values(calls) }, (request) => {
    for (const [at, { content, is_error }] of request.messages.at(-1).content.entries())
      told[Object.keys(calls)[at]] = (is_error ? 'Error: ' : '') + content.map(({ text }) => text).join('\n');
    return { tools: last };
  });
  return told;
}

export const writing = (path) => [write(path, 'Done.\n'), finish()];
