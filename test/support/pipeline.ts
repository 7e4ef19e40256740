import { textOf } from '../stand-ins/model/index.js';

/** A workspace `flow` of small stages. Each reads the one before it and writes `output/<name>.md`. */
export function flow(stages, more = {}) {
  const ids = Object.keys(stages);
  const contracts = ids.map((id, index) => {
    const { matter, inputs = [], rest = '' } = stages[id];
    const before = ids[index - 1];
    const rows = [...(before ? [`\`../${before}/output/\``] : ['User: the brief']), ...inputs];
    const text =
      (matter ? `---\n${matter}\n---\n` : '') +
      `# ${id}\n\n## Inputs\n\n${rows.map((row) => `- ${row}\n`).join('')}\n` +
      `## Process\n\n1. Work.\n\n## Outputs\n\n- \`output/${id.slice(3)}.md\`\n\n${rest}`;
    return [`flow/stages/${id}/CONTEXT.md`, text];
  });
  return { ...Object.fromEntries(contracts), ...more };
}

export const FLOW = { labels: ['icm:flow'] };
export const folderOf = (id) => `flow/stages/${id}/output/1-why-cats-purr`;
export const fileOf = (id) => `${folderOf(id)}/${id.slice(3)}.md`;

/** What each model call was for, such as `Revise 02-draft`. */
export const callsOf = (model) =>
  model.requests.map((request) => /^(Perform|Revise|Audit) stage (\S+?)\./m.exec(textOf(request)).slice(1).join(' '));
