import { tipOf } from '../site/site.js';
import { readWorkflows } from './workflows.js';

const DEFAULT_TYPES = { pull_request: ['opened', 'synchronize', 'reopened'] };

export function triggeredWorkflows(site, { name, payload, workflowsAt }) {
  return readWorkflows(site, workflowsAt).filter(({ path, on }) => {
    if (!on[name]) return false;
    if (name === 'workflow_dispatch') return path === payload.workflow;
    const { types = DEFAULT_TYPES[name], ...filters } = on[name];
    for (const key of Object.keys(filters)) site.violations.push(`${path}: the stand-in does not implement ${key}`);
    return !types || types.includes(payload.action);
  });
}

/** What the "Run workflow" button sends, for the workflow in `file` or for each that has one. */
export function dispatchEvents(site, given, file) {
  const workflows = readWorkflows(site, tipOf(site, site.defaultBranch)).filter(
    ({ on, path }) => on.workflow_dispatch && (!file || path.endsWith(`/${file}`)),
  );
  if (workflows.length === 0) throw new Error("No workflow has the 'workflow_dispatch' trigger");
  return workflows.map(({ path, on }) => ({
    workflow: path,
    ref: `refs/heads/${site.defaultBranch}`,
    inputs: readInputs(on.workflow_dispatch.inputs ?? {}, given),
  }));
}

function readInputs(declared, given) {
  const unexpected = Object.keys(given).filter((name) => !(name in declared));
  if (unexpected.length > 0) throw new Error(`Unexpected inputs provided: ${JSON.stringify(unexpected)}`);
  const inputs = {};
  for (const [name, input] of Object.entries(declared)) {
    const value = String(given[name] ?? input.default ?? (input.type === 'boolean' ? false : ''));
    if (input.required && !value) throw new Error(`Required input '${name}' not provided`);
    if (value && input.options?.includes(value) === false) throw new Error(`'${value}' is not an option of '${name}'`);
    if (value) inputs[name] = value;
  }
  return inputs;
}

/** The payload holds strings only; the `inputs` context keeps booleans. */
export function inputsContext({ on }, { payload }) {
  const isBoolean = (name) => on.workflow_dispatch.inputs[name].type === 'boolean';
  return Object.fromEntries(
    Object.entries(payload.inputs ?? {}).map(([name, value]) => [name, isBoolean(name) ? value === 'true' : value]),
  );
}
