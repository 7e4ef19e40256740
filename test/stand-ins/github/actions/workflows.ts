import { treeOf } from '../git/commits.js';
import { readObject } from '../git/objects.js';
import { findEntry, readTree } from '../git/trees.js';
import { tipOf } from '../site/site.js';
import { language } from './language.js';

const { convertJobs, convertOn, FeatureFlags, NoOperationTraceWriter, parseWorkflow } = language;
const { isBasicExpression, isMapping, isSequence } = language;

const FOLDER = '.github/workflows';
const parsed = new Map();

/** The workflows of a commit, as GitHub's parser reads them. One that it rejects is a violation on the default branch. */
export function readWorkflows(site, commit) {
  const { git } = site;
  const violations = commit === tipOf(site, site.defaultBranch) ? site.violations : [];
  const folder = findEntry(git, treeOf(git, commit), FOLDER);
  const workflows = (folder ? readTree(git, folder.sha) : [])
    .filter(({ path }) => /\.ya?ml$/.test(path))
    .map(({ path, sha }) => {
      if (!parsed.has(path + sha)) parsed.set(path + sha, parse(`${FOLDER}/${path}`, readObject(git, sha).bytes));
      return parsed.get(path + sha);
    });
  for (const { fault } of workflows) if (fault && !violations.includes(fault)) violations.push(fault);
  return workflows.filter(({ fault }) => !fault);
}

function parse(path, bytes) {
  const { context, value } = parseWorkflow({ name: path, content: bytes.toString() }, new NoOperationTraceWriter());
  context.state.featureFlags = new FeatureFlags();
  const workflow = context.errors.count === 0 && convert(context, value);
  const errors = context.errors.getErrors().map(({ message }) => message);
  return errors.length > 0
    ? { fault: `Invalid workflow file: ${errors.join('; ')}` }
    : { name: path, path, ...workflow };
}

// The parser's own model has the conditions, but leaves out `with` and `permissions`.
function convert(context, root) {
  const workflow = plain(root);
  const jobs = convertJobs(context, root.find('jobs')).map((model) => {
    const job = workflow.jobs[model.id.value];
    const steps = model.steps?.map((step, index) => ({ ...job.steps[index], id: step.id, if: step.if?.expression }));
    return { ...job, id: model.id.value, if: model.if.expression, steps };
  });
  return { ...workflow, on: convertOn(context, root.find('on')), jobs };
}

/** Tokens as plain values. What has to be evaluated becomes `{ expression }`. */
function plain(token) {
  if (isBasicExpression(token)) return { expression: token.expression };
  if (isSequence(token)) return [...token].map(plain);
  if (isMapping(token)) return Object.fromEntries([...token].map(({ key, value }) => [key.toString(), plain(value)]));
  return token.value ?? null;
}
