// GitHub's OpenAPI description: finding the operation that a request means.
import { createRequire } from 'node:module';

// The package's index would load every edition, 400 MB in all.
const description = createRequire(import.meta.url)('@octokit/openapi/generated/api.github.com.json');

export function resolve(node) {
  if (!node?.$ref) return node;
  const [, , section, name] = node.$ref.split('/');
  return resolve(description.components[section][name]);
}

export const jsonSchemaOf = (holder) => resolve(holder)?.content?.['application/json']?.schema;

function describe(path, method, operation) {
  const parameters = (operation.parameters ?? []).map(resolve);
  const names = [];
  const pattern = path.replace(/\{(.+?)\}/g, (_, name) => {
    names.push(name);
    // Matching refs may be asked for with no prefix at all.
    if (operation.operationId === 'git/list-matching-refs' && name === 'ref') return '(.*)';
    return parameters.find((parameter) => parameter.name === name)?.['x-multi-segment'] ? '(.+)' : '([^/]+)';
  });
  return {
    ...operation,
    method: method.toUpperCase(),
    parameters,
    names,
    pattern: new RegExp(`^${pattern}$`),
    fixedLength: path.replace(/\{.+?\}/g, '').length,
  };
}

// The most literal path wins, so that /branches/main/protection is not a branch called main/protection.
const operations = Object.entries(description.paths)
  .flatMap(([path, methods]) => Object.entries(methods).map(([method, operation]) => describe(path, method, operation)))
  .sort((a, b) => b.fixedLength - a.fixedLength);

export function findOperation(method, path) {
  return operations.find((operation) => operation.method === method && operation.pattern.test(path));
}

export function pathValues({ pattern, names }, path) {
  const values = pattern.exec(path).slice(1);
  return names.map((name, index) => [name, decodeURIComponent(values[index])]);
}
