// GitHub's OpenAPI description: finding the operation that a request means.
import { excerpt } from '../cache.js';

// The package's index would load every edition, 400 MB in all. Of this one, most is prose and examples.
const description = excerpt('@octokit/openapi/generated/api.github.com.json', ({ paths, components }) => {
  const { schemas, parameters, responses } = components;
  const propertyMaps = new Set();
  const used = JSON.stringify({ paths, components: { parameters, responses } }, lean);
  const kept = {};
  keep(used);
  const result = JSON.parse(used);
  result.components.schemas = kept;
  return result;

  function keep(text) {
    for (const [, name] of text.matchAll(/"#\/components\/schemas\/([^"/]+)/g)) {
      if (name in kept) continue;
      const schema = JSON.stringify(schemas[name], lean);
      kept[name] = JSON.parse(schema);
      keep(schema);
    }
  }

  // A property may be called `title` or `description` too.
  function lean(key, value) {
    if (key === 'properties' && !propertyMaps.has(this)) propertyMaps.add(value);
    const isNote = /^(description|summary|title|examples?|externalDocs|x-github)$/.test(key);
    return isNote && !propertyMaps.has(this) ? undefined : value;
  }
})();

export function resolve(node) {
  if (!node?.$ref) return node;
  const [, , section, name] = node.$ref.split('/');
  return resolve(description.components[section][name]);
}

export const jsonSchemaOf = (holder) => resolve(holder)?.content?.['application/json']?.schema;

function describe(path, method, operation) {
  const parameters = (operation.parameters ?? []).map(resolve);
  const names = [];
  // The root of the contents is asked for with no path, and with or without the slash.
  const template = operation.operationId === 'repos/get-content' ? path.replace('/{path}', '(?:$|/){path}') : path;
  const pattern = template.replaceAll('.', '\\.').replace(/\{(.+?)\}/g, (_, name) => {
    names.push(name);
    // Matching refs may be asked for with no prefix at all.
    if (/list-matching-refs ref$|get-content path$/.test(`${operation.operationId} ${name}`)) return '(.*)';
    return parameters.find((parameter) => parameter.name === name)?.['x-multi-segment'] ? '(.+)' : '([^/]+)';
  });
  return {
    ...operation,
    method: method.toUpperCase(),
    parameters,
    names,
    words: path.split(/\/?\{.+?\}/),
    pattern: new RegExp(`^${pattern}$`),
    fixedLength: path.replace(/\{.+?\}/g, '').length,
  };
}

// The most literal path wins, so that /branches/main/protection is not a branch called main/protection.
const operations = Object.entries(description.paths)
  .flatMap(([path, methods]) => Object.entries(methods).map(([method, operation]) => describe(path, method, operation)))
  .sort((a, b) => b.fixedLength - a.fixedLength);

export function findOperation(method, path) {
  // Compiling a pattern costs more than all the rest of a request.
  const mayMatch = (operation) => operation.method === method && operation.words.every((word) => path.includes(word));
  return operations.find((operation) => mayMatch(operation) && operation.pattern.test(path));
}

export function pathValues({ pattern, names }, path) {
  const values = pattern.exec(path).slice(1);
  return names.map((name, index) => [name, decodeURIComponent(values[index])]);
}
