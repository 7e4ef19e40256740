import { excerpt } from '../cache.js';
import { REPOSITORY } from './site.js';
import { repositoryView, userView } from './views.js';

const events = excerpt('@octokit/webhooks-examples', (all) =>
  all
    .filter(({ name }) => /^(issue|pull_request|push|workflow_dispatch)/.test(name))
    .map(({ name, examples }) => ({
      name,
      examples: examples.filter((one) => one === examples.find(({ action }) => action === one.action)),
    })),
);

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** One of GitHub's example payloads, with our facts written over it. */
export function buildPayload(site, name, actor, facts) {
  const { examples } = events().find((event) => event.name === name);
  // Some actions have no example of their own, such as editing a pull request.
  const example = examples.find(({ action }) => action === facts.action) ?? examples[0];
  const text = JSON.stringify({ ...example, changes: undefined, installation: undefined, organization: undefined })
    .replaceAll('Codertocat/Hello-World', REPOSITORY)
    .replaceAll('https://api.github.com', site.apiUrl)
    .replaceAll('https://github.com', site.serverUrl);
  return overlay(JSON.parse(text), { ...facts, repository: repositoryView(site), sender: userView(actor.login) });
}

function overlay(example, facts) {
  if (!isObject(example) || !isObject(facts)) return facts;
  const merged = { ...example };
  for (const [key, value] of Object.entries(facts)) {
    if (value === undefined) delete merged[key];
    else merged[key] = overlay(example[key], value);
  }
  return merged;
}
