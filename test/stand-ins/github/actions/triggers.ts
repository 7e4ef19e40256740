import { tipOf } from '../site/site.js';
import { FILTERS, passesFilters } from './filters.js';
import { readWorkflows } from './workflows.js';

const DEFAULT_TYPES = { pull_request: ['opened', 'synchronize', 'reopened'] };

export function triggeredWorkflows(site, event) {
  const { name, payload, workflowsAt, only = payload.workflow } = event;
  return readWorkflows(site, workflowsAt).filter(({ path, on }) => {
    if (!on[name]) return false;
    if (['workflow_dispatch', 'schedule'].includes(name)) return path === only;
    const { types = DEFAULT_TYPES[name], ...filters } = on[name];
    const unknown = Object.keys(filters).find((key) => !FILTERS.includes(key));
    if (unknown) site.violations.push(`${path}: the stand-in does not implement ${unknown}`);
    return (!types || types.includes(payload.action)) && passesFilters(filters, event);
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

/** Each `[path, cron]` that is due: those with this cron, or else the first of each workflow. */
export function dueSchedules(site, cron) {
  const due = readWorkflows(site, tipOf(site, site.defaultBranch)).flatMap(({ path, on }) => {
    const entry = on.schedule?.find((candidate) => !cron || candidate.cron === cron);
    return entry ? [[path, entry.cron]] : [];
  });
  if (due.length === 0) throw new Error(`No workflow has ${cron ? `the schedule '${cron}'` : 'a schedule'}`);
  return due;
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
