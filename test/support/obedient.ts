import { textOf } from '../stand-ins/model/index.js';

export const write = (path, content, more = {}) => ({ name: 'write_file', input: { path, content, ...more } });
export const edit = (path, old_text, new_text) => ({ name: 'edit_file', input: { path, old_text, new_text } });
/** Also takes `decisions`, `warnings`, `verdict` and `replies: [{ id, text }]`. */
export const finish = (input = {}) => ({ name: 'finish', input: { summary: 'Wrote it.', ...input } });
/** With `question: true`, it is the model's own question and no checkpoint. */
export const pause = (input = {}) => ({
  name: 'pause',
  input: { summary: 'Choose an angle.', presents: '1. Science\n2. Folklore\n', recommendation: 'Science.', ...input },
});
/** One for each check, in order: 'passed', 'failed' or 'not checkable', or that and its evidence as a pair. */
export const judge = (...results) => ({
  name: 'judge',
  input: {
    findings: results
      .map((one) => [one].flat())
      .map(([result, evidence = "The auditor's evidence."], at) => ({ check: at + 1, evidence, result })),
  },
});
/** What a one-shot question gets. */
export const answer = (input) => ({ name: 'answer', input });

const taskOf = (request) => request.messages[0].content.at(-1).text;
export const isAudit = (request) => /^Audit stage /m.test(taskOf(request));
export const isViewing = ({ tools }) => tools?.[0]?.name === 'critique';
export const critique = (...changes) => ({ name: 'critique', input: { changes } });

/** A model that does as it is asked in one reply: pauses, writes each output, revises, or passes each check. */
export function obedient(request) {
  const task = taskOf(request);
  const after = (words) => task.slice(task.lastIndexOf(words));
  if (isViewing(request)) return { tools: [critique()] };
  if (isAudit(request)) {
    const checks = after('The checks:').match(/^\d+\. /gm);
    return { tools: [judge(...checks.map(() => 'passed'))] };
  }
  if (/^Checkpoint \d+ of \d+ is due/m.test(task)) return { tools: [pause()] };

  const { properties } = request.tools.find(({ name }) => name === 'finish').input_schema;
  const replies = properties.replies?.items.properties.id.enum.map((id) => ({ id, text: 'Changed as you asked.' }));
  const report = { ...(replies && { replies }), ...(properties.verdict && { verdict: properties.verdict.enum[0] }) };
  const [, written] = /^<output_file path="([^"]+)">$/m.exec(textOf(request)) ?? [];
  if (/^Revise stage /m.test(task) && written) {
    return { tools: [write(written, 'Revised.\n', { append: true }), finish({ summary: 'Revised it.', ...report })] };
  }

  const [, topic] = /the topic of this run">\n(.*)/.exec(textOf(request));
  const paths = [...after(' these outputs').matchAll(/^- (\S+)(.*)/gm)]
    .filter(([, , remarks]) => !remarks.includes('not text'))
    .map(([, path]) => path.replace(/\/$/, '/index.md'));
  return { tools: [...paths.map((path) => write(path, `The model's ${path} about ${topic}.\n`)), finish(report)] };
}
