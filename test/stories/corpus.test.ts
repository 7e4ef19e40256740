import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { memoryFiles, withoutLinks } from '../support/memory-files.js';
import { CORPUS, filesOnDisk, HAS_CORPUS } from '../support/project.js';
import { findWorkspaces, shortestName } from '../support/reader.js';
import { story, workflowWith } from '../support/story.js';

const repositories = HAS_CORPUS
  ? readdirSync(CORPUS, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  : [];
const found = await Promise.all(
  repositories.map(async ({ name }) => {
    const workspaces = await findWorkspaces(memoryFiles(withoutLinks(filesOnDisk(join(CORPUS, name)))), 'studio');
    return workspaces.map((workspace) => [name, shortestName(workspaces, workspace), workspace]);
  }),
);

test.runIf(HAS_CORPUS)('each repository of the corpus has a workspace', () => {
  expect(found.map(({ length }) => length)).not.toContain(0);
});

test.each(found.flat())(
  '%s: %s goes from its label to a closed issue in a dry run',
  { timeout: 400_000 },
  async (name, label, workspace) => {
    const { github, maintainer, model, start, job, pull } = await story({
      files: filesOnDisk(join(CORPUS, name)),
      // Stages without checks go by in one job, which keeps this test short.
      workflow: workflowWith({ review: 'auto', checkpoints: 'auto' }),
      vars: { ICM_DRY_RUN: 'true' },
      secrets: {},
    });
    await start('success', { labels: [`icm:${label}`] });
    for (let left = workspace.stages.length; left > 0 && github.issue(1).state === 'open'; left--) {
      maintainer.label(pull().number, 'icm:next');
      await job();
    }
    expect(github.issue(1).state).toBe('closed');
    expect(github.pulls().map(({ merged }) => merged)).toEqual(workspace.stages.map(() => true));
    expect(model.requests).toEqual([]);
  },
);
