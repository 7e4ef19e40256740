import { findWorkspaces, shortestName } from '../workspace/discovery.js';
import type { Files } from '../workspace/files.js';
import { allow, type Client } from './client.js';
import { LABEL_PREFIX, NEXT_LABEL } from './names.js';

export const BUTTONS = {
  [NEXT_LABEL]: 'Accept this stage or checkpoint, and go on',
  'icm:revise': 'Have this stage revised from the review comments',
  'icm:redo': 'Have this stage written afresh',
};

/** Makes the labels that are missing. An issue form can apply only a label that exists. */
export async function createLabels({ octokit, at }: Client, base: Files): Promise<void> {
  const [workspaces, existing] = await Promise.all([
    findWorkspaces(base, at.repo),
    octokit.paginate(octokit.issues.listLabelsForRepo, { ...at, per_page: 100 }),
  ]);
  const names = [
    ...workspaces.map((workspace) => shortestName(workspaces, workspace)),
    ...(workspaces.length === 1 ? ['start'] : []),
  ];
  const wanted = [
    ...Object.entries(BUTTONS).map(([name, description]) => ({ name, description, color: '1f883d' })),
    { name: 'icm:setup', description: "Answer a workspace's questionnaire", color: '8250df' },
    ...names.map((name) => ({
      name: LABEL_PREFIX + name,
      description: 'Start a run with this issue as its brief',
      color: '8250df',
    })),
  ];
  const missing = wanted.filter(
    ({ name }) => !existing.some((label) => label.name.toLowerCase() === name.toLowerCase()),
  );
  await Promise.all(missing.map((label) => octokit.issues.createLabel({ ...at, ...label }).catch(allow(422))));
}
