import { notFound, Refusal, Violation } from '../site/refusal.js';
import { NAME, OWNER } from '../site/site.js';
import { authenticate } from './access.js';
import { checkBody, checkReply, readParameters } from './checks.js';
import { jsonSchemaOf } from './description.js';
import { gitRoutes } from './routes/git.js';
import { issueRoutes } from './routes/issues.js';
import { pullRoutes } from './routes/pulls.js';
import { refRoutes } from './routes/refs.js';
import { repositoryRoutes } from './routes/repository.js';
import { shape } from './schemas.js';

const routes = { ...repositoryRoutes, ...refRoutes, ...gitRoutes, ...issueRoutes, ...pullRoutes };

export function errorReply({ status, message, errors, headers }) {
  const body = { message, errors, documentation_url: 'https://docs.github.com/rest', status: String(status) };
  return { status, headers, body };
}

/** Checks a request, and returns the act that answers it. Both throw if the description is broken. */
export function prepare(site, { operation, url, headers, body }) {
  if (!operation) throw new Violation(404, 'Not Found: GitHub describes no such route');
  const route = routes[operation.operationId];
  // Not 5xx, which a client would retry.
  if (!route) throw new Violation(400, `The stand-in does not implement ${operation.operationId}`);
  if (/\.(raw|diff|patch|html|text|full)\b/.test(headers.accept)) {
    throw new Violation(415, `The stand-in does not implement ${headers.accept}`);
  }
  const params = readParameters(operation, url);
  checkBody(operation, body);

  function act() {
    const actor = authenticate(site, headers.authorization);
    const { owner = OWNER, repo = NAME } = params;
    if (owner.toLowerCase() !== OWNER || repo.toLowerCase() !== NAME) throw notFound();
    const result = route({ site, git: site.git, actor, params, body: body ?? {} });
    const status = Number(Object.keys(operation.responses)[0]);
    const schema = jsonSchemaOf(operation.responses[status]);
    const page = params.per_page === undefined ? { body: result } : paginate(result, params, url);
    return { status, headers: page.headers, body: schema && shape(schema, page.body) };
  }

  return () => {
    const reply = orRefusal(act);
    checkReply(operation, reply);
    return reply;
  };
}

function orRefusal(act) {
  try {
    return act();
  } catch (error) {
    if (error instanceof Refusal && !(error instanceof Violation)) return errorReply(error);
    throw error;
  }
}

function paginate(items, params, url) {
  const size = Math.min(params.per_page || 30, 100);
  const page = params.page || 1;
  const last = Math.ceil(items.length / size);
  const targets = { ...(page > 1 && { prev: page - 1, first: 1 }), ...(page < last && { next: page + 1, last }) };
  const links = Object.entries(targets).map(([relation, number]) => {
    const target = new URL(url);
    target.searchParams.set('page', number);
    return `<${target}>; rel="${relation}"`;
  });
  const headers = links.length > 0 ? { link: links.join(', ') } : {};
  return { headers, body: items.slice((page - 1) * size, page * size) };
}
