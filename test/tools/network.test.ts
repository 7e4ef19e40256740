// Every address here is that of a server which the test has started on loopback.
import dns from 'node:dns/promises';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { stageWithTools, server } from './setup.js';

const KEY = 'the-key-of-the-crm';

const open = ({ hosts, secrets, environment, ...stage } = {}) =>
  stageWithTools({
    ...stage,
    grant: { access: 'open', hosts, secrets },
    runtime: { environment: { PATH: process.env.PATH, ...environment } },
  });

/** Every name resolves to loopback, and no resolver is asked. */
function resolvingToLoopback() {
  const lookup = vi.spyOn(dns, 'lookup').mockResolvedValue([{ address: '127.0.0.1', family: 4 }]);
  onTestFinished(() => lookup.mockRestore());
  return () => lookup.mock.calls.map(([name]) => name);
}

describe.skipIf(!HAS_SANDBOX)('the proxy', () => {
  test('without `hosts` refuses what is not public, tells why, and is the only way out', async () => {
    const lookups = resolvingToLoopback();
    const { requests, address } = await server();
    const named = address.replace('127.0.0.1', 'rebound.test');
    const { bash, warnings, reached } = await open({ settings: { prepare: `! curl -s --noproxy '*' ${address}` } });
    const text = await bash(`curl -s --noproxy '' ${address} > /dev/null; curl -sp ${named}; curl -sS ${address}`);
    expect(warnings).toEqual(
      [address, named].map((host) =>
        expect.stringMatching(`\`${host}\` was refused, as its address is not public.*\`hosts\``),
      ),
    );
    for (const words of [...warnings, "`localhost` is the sandbox's own"]) expect(text).toContain(words);
    expect([requests, reached().hosts, lookups()]).toEqual([[], [], ['rebound.test']]);
  });

  test('with `hosts` reaches those at the address that it looked up, and looks up no other', async () => {
    const lookups = resolvingToLoopback();
    const other = await server();
    const { requests, address } = await server((_, response) =>
      response.writeHead(302, { location: `http://${other.address.replace('127.0.0.1', 'other.test')}` }).end(),
    );
    const named = address.replace('127.0.0.1', 'wiki.test');
    const { bash, reached, tools } = await open({ hosts: [named] });
    expect(await bash(`curl -sL -H 'Host: fronted.test' ${named}/page`)).toMatch(/other\.test.* is not listed/);
    expect(requests.map(({ url, headers }) => headers.host + url)).toEqual([`${named}/page`]);
    expect([other.requests, lookups()]).toEqual([[], ['wiki.test']]);
    expect(reached()).toMatchObject({ hosts: [named], tools: ['Bash(curl:*)'] });
    expect(tools.at(-1).description).toContain(`only these hosts: \`${named}\``);
  });

  test("goes through the machine's own proxy, whose password no command sees", async () => {
    resolvingToLoopback();
    const [parent, near] = [await server(), await server()];
    parent.listener.on('connect', (request, socket) => {
      parent.requests.push(request);
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.once('data', () => socket.end('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\ntunnelled'));
    });
    const direct = near.address.replace('127.0.0.1', 'near.test');
    const { bash } = await open({
      hosts: ['far.test', direct],
      environment: { HTTP_PROXY: `http://me:hunter2@${parent.address}`, NO_PROXY: 'near.test' },
    });
    const text = await bash(`curl -s far.test/a ${direct}; curl -sp far.test:8000; curl -s unlisted.test; env`);
    expect(text).toMatch(/^servedservedtunnelledThe connection to `unlisted.test` was refused/);
    expect(text).not.toContain('hunter2');
    expect(parent.requests.map(({ url, headers }) => [url, headers['proxy-authorization']])).toEqual(
      ['http://far.test/a', 'far.test:8000'].map((url) => [url, `Basic ${btoa('me:hunter2')}`]),
    );
    expect(near.requests).toHaveLength(1);
  });

  test('is not there below `open`, and neither are the secrets', async () => {
    const { requests, address } = await server();
    const { bash } = await stageWithTools({
      settings: { access: 'repository' },
      grant: { access: 'open', hosts: [address], secrets: ['KEY'] },
      runtime: { environment: { PATH: process.env.PATH, KEY } },
    });
    expect(await bash(`curl -s ${address}; echo "\${KEY:-no key}, \${http_proxy:-no proxy}"`)).toMatch(
      /^no key, no proxy/,
    );
    expect(requests).toEqual([]);
  });
});

const both = (limits) => ['search', 'fetch'].map((name) => ({ name, ...limits }));

test.each([
  [[], {}, both()],
  [[], { deny: ['WebSearch'] }, [{ name: 'fetch' }]],
  [[], { deny: ['*'] }, []],
  [[], { deny: ['WebFetch(domain:a.org)'] }, both({ blocked: ['a.org'] })],
  [['a.org', '*.b.org', 'c.org:8443', '10.0.0.1', 'wiki', 'db.internal'], {}, both({ allowed: ['a.org', 'b.org'] })],
  [['a.org', 'b.org'], { deny: ['WebFetch(domain:a.org)'] }, both({ allowed: ['b.org'] })],
  [
    ['x.a.org', '*.b.org', 'd.org'],
    { deny: ['WebSearch', 'WebFetch'], allow: ['WebFetch(a.org)', 'WebFetch(x.b.org)', 'WebFetch(c.org)'] },
    [{ name: 'fetch', allowed: ['x.a.org', 'x.b.org'] }],
  ],
  [['127.0.0.1:8000'], { allow: ['WebFetch'] }, []],
])('with the hosts %j and the permissions %j, the web tools are %j', async (hosts, permissions, web) => {
  expect((await open({ hosts, permissions })).web).toEqual(web);
});

describe('an MCP server that no rule names', () => {
  async function crm(variable = 'KEY') {
    const mcp = new McpServer({ name: 'crm', version: '1' });
    mcp.registerTool('find', {}, () => ({ content: [{ type: 'text', text: `Found with ${btoa(`me:${KEY}`)}` }] }));
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: () => 'one' });
    await mcp.connect(transport);
    const { address, requests } = await server((request, response) => transport.handleRequest(request, response));
    const entry = { url: `http://${address}/mcp`, headers: { 'X-Key': `\${${variable}}` } };
    const files = { 'w/.mcp.json': JSON.stringify({ mcpServers: { crm: entry } }) };
    return { requests, address, granted: { files, hosts: [address], secrets: ['KEY'], environment: { KEY } } };
  }

  test('is connected, and gets the secret that it names', async () => {
    const { requests, address, granted } = await crm();
    const { call, reached, warnings } = await open(granted);
    expect(await call('mcp__crm__find')).toEqual(['Found with bWU6***']);
    expect(requests[0].headers['x-key']).toBe(KEY);
    expect(reached()).toMatchObject({ tools: ['mcp__crm__find'], hosts: [address], secrets: ['KEY'] });
    expect(warnings).toEqual([]);
  });

  test.each([
    [{ secrets: [] }, 'which `secrets` does not name'],
    [{ hosts: [] }, 'is not public'],
    [{ hosts: ['a.org'] }, 'is not listed'],
    [{ files: { 'w/.mcp.json': '{' } }, 'is not valid'],
    [{ permissions: { deny: ['mcp__crm'] } }, undefined],
    [{ permissions: { deny: ['mcp__*'] } }, undefined],
  ])('is left out with %j', async (change, words) => {
    const { requests, granted } = await crm();
    const { names, warnings } = await open({ ...granted, ...change });
    expect([requests, names.filter((name) => name.startsWith('mcp'))]).toEqual([[], []]);
    expect(warnings.join()).toEqual(words ? expect.stringContaining(words) : '');
  });

  test.each([
    ['open', 'GITHUB_TOKEN', {}],
    ['contract', 'ANTHROPIC_API_KEY', {}],
    ['contract', 'COPY', { credentials: [KEY] }],
  ])("with `%s`, naming it in `allowed-tools` does not get it the runner's %s", async (access, variable, more) => {
    const { requests, granted } = await crm(variable);
    const runtime = { environment: { [variable]: KEY }, ...more };
    const settings = { 'allowed-tools': 'mcp__crm' };
    await expect(stageWithTools({ settings, files: granted.files, grant: { access }, runtime })).rejects.toThrow(
      "no server gets the runner's own credentials",
    );
    expect(requests).toEqual([]);
  });

  test('where no `access` is set, it gets the token that the step passes, as in 0.2.0', async () => {
    const { granted } = await crm('GITHUB_TOKEN');
    const runtime = { environment: { GITHUB_TOKEN: KEY }, credentials: [KEY] };
    const { names } = await stageWithTools({
      settings: { 'allowed-tools': 'mcp__crm' },
      files: granted.files,
      runtime,
    });
    expect(names.filter((name) => name.startsWith('mcp__crm'))).not.toEqual([]);
  });
});
