// Holds both sides of an exchange to GitHub's description of it.
import { Violation } from '../site/refusal.js';
import { jsonSchemaOf, pathValues, resolve } from './description.js';
import { findFault, propertiesOf } from './schemas.js';

const BASIC_ERROR = { $ref: '#/components/schemas/basic-error' };

function reject(fault) {
  if (fault) throw new Violation(422, `Invalid request.\n\n${fault}`);
}

/** Path and query parameters, typed and with their defaults. */
export function readParameters(operation, path, query) {
  const given = { path: new Map(pathValues(operation, path)), query: new Map(query) };
  const values = {};
  for (const { name, in: place, required, schema } of operation.parameters) {
    const text = given[place]?.get(name);
    given[place]?.delete(name);
    if (text === undefined) {
      reject(required && `${name} is missing`);
      values[name] = resolve(schema).default;
    } else {
      values[name] = resolve(schema).type === 'integer' && /^\d+$/.test(text) ? Number(text) : text;
      reject(findFault(schema, values[name], name));
    }
  }
  // GitHub ignores what it does not know, which would hide a misspelt name. Bodies are held to the same.
  for (const name of given.query.keys()) reject(`${name} is not a parameter`);
  return values;
}

export function checkBody(operation, body) {
  const schema = jsonSchemaOf(operation.requestBody);
  if (body === undefined) return reject(operation.requestBody?.required && 'the body is missing');
  if (schema) reject(findFault(schema, body, 'body'));
  const known = schema ? propertiesOf(schema) : {};
  for (const name of Object.keys(body ?? {})) reject(!(name in known) && `${name} is not a field of the body`);
}

export function checkReply(operation, { status, body }) {
  // Many errors are real but not described, such as 403 from most routes.
  const schema = jsonSchemaOf(operation.responses[status]) ?? (status >= 400 ? BASIC_ERROR : undefined);
  const fault = schema && findFault(schema, body, 'reply');
  if (fault) throw new Violation(500, `The stand-in's ${status} reply is invalid: ${fault}`);
}
