import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

// GitHub's workflow parser imports its schema without `with { type: 'json' }`, which only bundlers accept.
export async function load(url, context, nextLoad) {
  if (!/\/@actions\/workflow-parser\/.*\.json$/.test(url)) return nextLoad(url, context);
  return { format: 'module', source: `export default ${await readFile(fileURLToPath(url))}`, shortCircuit: true };
}
