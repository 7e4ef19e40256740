import { expect, test } from 'vitest';
import { WORKFLOW_PATH } from '../../support/project.js';
import { OUTLINE, story, workflowWith } from '../../support/story.js';

async function federated(permissions) {
  const made = await story({ secrets: {} });
  const { ruleId, organizationId, serviceAccountId } = made.model.federation;
  const workflow = workflowWith({
    'anthropic-federation-rule-id': ruleId,
    'anthropic-organization-id': organizationId,
    'anthropic-service-account-id': serviceAccountId,
  });
  made.maintainer.commit('main', {
    [WORKFLOW_PATH]: workflow.replace('permissions:\n', `permissions:\n${permissions}`),
  });
  await made.github.settle();
  return made;
}

test('a stage runs with no stored key, and neither token is left anywhere', async () => {
  const { github, model, start, pull, status } = await federated('  id-token: write\n');
  const { log, summary } = await start();
  expect(pull().files).toContain(OUTLINE);
  const tokens = [...github.idTokens, ...model.issuer.expiries.keys()];
  expect(tokens).toHaveLength(2);
  const left = [log, summary, pull().body, status(), github.git('log', '--all', '-p'), JSON.stringify(model.requests)];
  for (const token of tokens) expect(left.join('\n')).not.toContain(token);
});

test('a workflow that may not ask for an identity token is told which line to add', async () => {
  const { model, start, problem } = await federated('');
  await start('failure');
  expect(problem()).toContain('id-token: write');
  expect(model.requests).toEqual([]);
});
