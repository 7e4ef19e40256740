import { createServer } from 'node:http';
import { once } from 'node:events';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Problem } from '../../src/problem.js';
import { AUDIT, OUTPUTS, stage } from './stage.js';

afterEach(() => vi.unstubAllEnvs());

function federated(change = () => ({})) {
  const credentials = (model) => ({
    federation: { ...model.federation, identityToken: async () => model.identityToken(), ...change(model) },
  });
  return stage(AUDIT + OUTPUTS, { credentials });
}

test.each([
  [600, 1],
  [20, 2],
])('with access tokens that last %i seconds, two calls need %i exchanges', async (lifetime, exchanges) => {
  const { model, perform } = await federated();
  model.issuer.lifetime = lifetime;
  expect((await perform()).outcome.warnings).toEqual([]);
  expect([model.requests.length, model.issuer.exchanges]).toEqual([2, exchanges]);
});

test.each([
  ['another rule', () => ({ ruleId: 'fdrl_other' })],
  ['a token for another audience', (model) => ({ identityToken: async () => model.identityToken('elsewhere') })],
])('%s is explained, without the token', async (_, change) => {
  const { outcome } = await (await federated(change)).perform();
  expect(outcome.message).toContain("did not accept this job's identity");
  expect(outcome.message).not.toMatch(/eyJ|ANTHROPIC_/);
  expect(outcome.cure).toContain('federation rule');
});

test("the host's own Problem in getting an identity token comes through at once", async () => {
  const problem = new Problem('No token.', 'Allow one.');
  const { perform } = await federated(() => ({ identityToken: () => Promise.reject(problem) }));
  expect((await perform()).outcome).toBe(problem);
});

test.each([
  ['a key', () => stage()],
  ['federation', () => federated()],
])('with %s, no ANTHROPIC_ variable has any effect', async (_, make) => {
  const ambient = {
    API_KEY: 'ambient',
    AUTH_TOKEN: 'ambient',
    BASE_URL: 'not an address',
    CUSTOM_HEADERS: 'x-api-key: ambient\nAuthorization: Bearer ambient',
    PROFILE: 'ambient',
    FEDERATION_RULE_ID: 'fdrl_ambient',
    WORKSPACE_ID: 'ambient',
    LOG: 'debug',
  };
  for (const [name, value] of Object.entries(ambient)) vi.stubEnv(`ANTHROPIC_${name}`, value);
  const logged = vi.spyOn(console, 'debug');
  expect((await (await make()).perform()).outcome.kind).toBe('finished');
  expect(logged).not.toHaveBeenCalled();
  expect(process.env.ANTHROPIC_CUSTOM_HEADERS).toBe(ambient.CUSTOM_HEADERS);
});

test('a gateway that quotes the key does not get it into the message', async () => {
  const gateway = createServer((request, response) => {
    response.writeHead(401, { 'content-type': 'application/json' });
    response.end(
      JSON.stringify({
        error: { message: `Refused ${request.headers.authorization ?? request.headers['x-api-key']}` },
      }),
    );
  });
  await once(gateway.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void gateway.close());
  const { model, perform } = await stage(OUTPUTS, {
    baseUrl: `http://127.0.0.1:${gateway.address().port}`,
  });
  const { outcome } = await perform();
  expect(outcome.message).toMatch(/did not accept the API key.*Refused .*\*\*\*/);
  expect(outcome.message).not.toContain(model.key);
});

test.each([
  ['', 'No key.'],
  ['sk-one\ntwo', 'The Anthropic API key has a space, a line break or another stray character in it.'],
])("the key %j is refused with the host's cure, and nothing is sent", async (apiKey, message) => {
  const links = [{ label: 'Keys', url: 'https://keys.example' }];
  const ifMissing = new Problem('No key.', 'Get one.', { links });
  const { model, perform } = await stage(OUTPUTS, { credentials: () => ({ apiKey, ifMissing }) });
  await expect(perform()).rejects.toMatchObject({ message, cure: 'Get one.', links });
  expect(model.requests).toEqual([]);
});
