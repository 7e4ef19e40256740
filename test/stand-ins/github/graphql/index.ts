// GitHub's GraphQL API: its real schema, over plain objects that hold the fields which the stand-in implements.
import { authenticate } from '../api/access.js';
import { bundle, excerpt } from '../cache.js';
import { Refusal, Violation } from '../site/refusal.js';
import { rootOf } from './root.js';

const library = bundle(`export { buildClientSchema, executeSync, getOperationAST, parse, validate } from 'graphql';`);
const introspection = excerpt('./node_modules/@octokit/graphql-schema/schema.json', (all) =>
  JSON.parse(JSON.stringify(all.data ?? all, (key, value) => (key === 'description' ? undefined : value))),
);
const ERROR_TYPES = { 403: 'FORBIDDEN', 404: 'NOT_FOUND', 409: 'STALE_DATA' };
let schema;

/** Checks a request, and returns the act that answers it. Whatever goes wrong in a query, the status is 200. */
export function prepareQuery(site, request, headers) {
  const { buildClientSchema, executeSync, getOperationAST, parse, validate } = library();
  schema ??= buildClientSchema(introspection(), { assumeValid: true });
  const { query, variables: variableValues, operationName } = request.body ?? {};
  const violate = ({ message }) => site.violations.push(`GraphQL: ${message}`);
  let document;
  try {
    document = parse(query);
    const [fault] = validate(schema, document);
    if (fault) throw fault;
  } catch (error) {
    violate(error);
    return () => ({ status: 200, body: { errors: [{ message: error.message }] } });
  }
  request.mutation = getOperationAST(document, operationName)?.operation === 'mutation';

  function errorView(error) {
    const cause = error.originalError;
    if (!(cause instanceof Refusal) || cause instanceof Violation) violate(error);
    return { type: ERROR_TYPES[cause?.status] ?? 'UNPROCESSABLE', ...error.toJSON() };
  }

  return () => {
    const rootValue = rootOf(site, authenticate(site, headers.authorization));
    const { data, errors } = executeSync({ schema, document, rootValue, variableValues, operationName, fieldResolver });
    return { status: 200, body: { data, errors: errors?.map(errorView) } };
  };
}

/** A field that is not there, or an argument that its function never reads, is one that is not implemented. */
function fieldResolver(source, values, _, { fieldName, fieldNodes, parentType }) {
  const lacking = (name) => new Violation(400, `The stand-in does not implement ${parentType.name}.${name}`);
  if (!(fieldName in source)) throw lacking(fieldName);
  const unread = new Set(fieldNodes[0].arguments.map(({ name }) => name.value));
  const watched = new Proxy(values, { get: (target, name) => (unread.delete(name), target[name]) });
  const value = typeof source[fieldName] === 'function' ? source[fieldName](watched) : source[fieldName];
  for (const name of unread) throw lacking(`${fieldName}(${name})`);
  return value;
}

/** An interceptor's fault, if it is one that GraphQL reports with the status 200. */
export function queryFault({ status, type, message, headers }) {
  const limited = String(headers?.['x-ratelimit-remaining']) === '0';
  if (status !== 200 && !limited) return undefined;
  return { status: 200, headers, body: { errors: [{ type: limited ? 'RATE_LIMITED' : type, message }] } };
}
