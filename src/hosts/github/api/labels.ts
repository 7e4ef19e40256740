import type { Files } from '../../../files/files.js';
import {
  called,
  findWorkspacesToName,
  preferred,
  shortestName,
  workspacesMeant,
  type Workspace,
} from '../../../workspace/discovery/discovery.js';
import { LABEL_PREFIX, NEXT_LABEL, wordOfLabel } from '../names.js';
import { allow } from './github-faults.js';
import type { Client } from './octokit.js';

/** The labels that give a command when they are added to a pull request, with their descriptions. */
export const BUTTONS = {
  [NEXT_LABEL]: 'Accept this stage, or its recommendation, and go on',
  'icm:revise': 'Have this stage revised from the review comments',
  'icm:redo': 'Have this stage written afresh',
};

const STARTS = 'Start a run with this issue as its brief';
const STARTS_IN = 'Start a run of /';
const LONGEST_DESCRIPTION = 100;

function listLabels({ octokit, at }: Client): Promise<{ name: string; description: string | null }[]> {
  return octokit.paginate(octokit.issues.listLabelsForRepo, { ...at, per_page: 100 });
}

/**
 * Makes the labels that are missing, since an issue form can apply only a label that exists. A workspace's label has
 * the workspace's path in its description.
 */
export async function createLabels(client: Client, base: Files): Promise<void> {
  const { octokit, at } = client;
  const { missing, outdated } = await labelsToMend(client, base);
  await Promise.all([
    ...missing.map((label) => octokit.issues.createLabel({ ...at, ...label }).catch(allow(422))),
    ...outdated.map((label) => octokit.issues.updateLabel({ ...at, ...label }).catch(allow(404, 422))),
  ]);
}

export async function labelsToMend(
  client: Client,
  base: Files,
): Promise<Record<'missing' | 'outdated', { name: string; description: string }[]>> {
  const { at } = client;
  const listed = listLabels(client);
  const isLabelled = async (candidate: Workspace): Promise<boolean> =>
    (await listed).some(({ name }) => called(wordOfLabel(name))(candidate));
  const [workspaces, existing] = await Promise.all([findWorkspacesToName(base, at.repo, isLabelled), listed]);
  const names = [
    ...workspaces.map((workspace) => shortestName(workspaces, workspace)),
    ...(preferred(workspaces).length === 1 ? ['start'] : []),
  ];
  const wanted = [
    ...Object.entries(BUTTONS).map(([name, description]) => ({ name, description, color: '1f883d' })),
    { name: 'icm:setup', description: "Answer a workspace's questionnaire", color: '8250df' },
    ...names.map((name) => ({
      name: LABEL_PREFIX + name,
      description: descriptionOf(workspaces, name) ?? STARTS,
      color: '8250df',
    })),
  ];
  const missing = wanted.filter(
    ({ name }) => !existing.some((label) => label.name.toLowerCase() === name.toLowerCase()),
  );
  // A description that a person wrote stays.
  const outdated = existing.flatMap(({ name, description: old }) => {
    const word = wordOfLabel(name);
    if (word === undefined || (old && old !== STARTS && !old.startsWith(STARTS_IN))) return [];
    const description = descriptionOf(workspaces, word) ?? (old && STARTS);
    return description && description !== old ? { name, description } : [];
  });
  return { missing, outdated };
}

/** The description for a workspace's label. Undefined unless the name means just one workspace. */
function descriptionOf(workspaces: Workspace[], name: string): string | undefined {
  const [meant, ...others] = workspacesMeant(workspaces, name);
  if (!meant || others.length > 0) return undefined;
  const description = STARTS_IN + meant.path;
  // GitHub refuses a longer description, and any with a character of four bytes.
  return description.length <= LONGEST_DESCRIPTION && !/[^\0-\uffff]/u.test(description) ? description : undefined;
}

/** The workspaces' paths as the labels' descriptions give them, by what follows `icm:` in each label, in lower case. */
export async function indexOfLabels(client: Client): Promise<Map<string, string>> {
  const entries = (await listLabels(client)).flatMap(({ name, description }): [string, string][] => {
    const word = wordOfLabel(name.toLowerCase());
    return word && description?.startsWith(STARTS_IN) ? [[word, description.slice(STARTS_IN.length)]] : [];
  });
  return new Map(entries);
}
