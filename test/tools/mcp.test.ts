import dns from 'node:dns';
import { createServer } from 'node:http';
import { readdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { SSEServerTransport } from '@modelcontextprotocol/sdk/server/sse.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { createServer as createEverything } from '@modelcontextprotocol/server-everything/dist/server/index.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PROJECT } from '../support/project.js';
import { startProxy } from '../support/proxy.js';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { allowing, stageWithTools, hostFolder } from './setup.js';

const EVERYTHING = realpathSync(join(PROJECT, 'node_modules/@modelcontextprotocol/server-everything/dist/index.js'));
const listing = (mcpServers) => ({ 'w/.mcp.json': JSON.stringify({ mcpServers }) });
const environment = {
  PATH: process.env.PATH,
  NAMED: 'the-named-secret',
  PEM: 'line "one"\nline two',
  OTHER: 'another-secret',
};

async function listen(handle) {
  const listener = createServer(handle);
  await new Promise((resolve) => listener.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void listener.close().closeAllConnections());
  return `http://127.0.0.1:${listener.address().port}/mcp`;
}

test.skipIf(!HAS_SANDBOX)(
  'a real server runs in the sandbox, offers only allowed tools and gets only its own variables',
  async () => {
    const { names, call, warnings } = await stageWithTools({
      ...allowing('mcp__all__get-sum', 'mcp__all__get-env', 'mcp__all__get-tiny-image', 'mcp__all__sums'),
      files: listing({
        all: { command: 'node', args: [EVERYTHING], env: { KEY: '${NAMED}', CERT: '${PEM}', MODE: '${UNSET:-plain}' } },
        unused: { command: 'false', env: { KEY: '${UNSET}' } },
      }),
      runtime: { environment },
    });
    expect(names.slice(3).sort()).toEqual(['mcp__all__get-env', 'mcp__all__get-sum', 'mcp__all__get-tiny-image']);
    expect(await call('mcp__all__get-sum', { a: 2, b: 3 })).toEqual([expect.stringContaining('is 5')]);
    expect(await call('mcp__all__get-sum', { a: 'two' })).toMatch(/^Error/);
    expect((await call('mcp__all__get-tiny-image'))[1]).toMatchObject({ type: 'image/png' });
    const variables = JSON.parse((await call('mcp__all__get-env'))[0]);
    expect(variables).toMatchObject({ KEY: '***', CERT: '***', MODE: 'plain', PWD: '/repository/w' });
    expect([variables.OTHER, variables.NAMED]).toEqual([undefined, undefined]);
    expect(warnings).toEqual([expect.stringContaining('`mcp__all__sums` in `allowed-tools` has no effect')]);
  },
);

test('a real server is reached over HTTP, with the header that names a variable', async () => {
  const { server, cleanup } = createEverything();
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: () => 'one' });
  await server.connect(transport);
  onTestFinished(() => cleanup('one'));
  const keys = new Set();
  const url = await listen(
    (request, response) => (keys.add(request.headers.authorization), transport.handleRequest(request, response)),
  );
  const { names, call } = await stageWithTools({
    permissions: { allow: ['mcp__far'], deny: ['mcp__far__get-env'] },
    files: listing({ far: { type: 'http', url, headers: { Authorization: 'Bearer ${NAMED}' } } }),
    runtime: { environment },
  });
  expect(await call('mcp__far__echo', { message: 'purr' })).toEqual(['Echo: purr']);
  expect(names).not.toContain('mcp__far__get-env');
  expect([...keys]).toEqual(['Bearer the-named-secret']);
});

/** Calls a server on loopback by the name `host`, with `proxy` as the machine's. */
async function echoOverSse(host: string, proxy: string) {
  vi.stubEnv('http_proxy', proxy).stubEnv('no_proxy', 'other.example');
  const { lookup } = dns;
  const lookups = vi.spyOn(dns, 'lookup').mockImplementation((_name, ...rest) => lookup('127.0.0.1', ...rest));
  onTestFinished(() => (vi.unstubAllEnvs(), lookups.mockRestore()));
  const { server, cleanup } = createEverything();
  let transport;
  const url = await listen((request, response) =>
    request.method === 'GET'
      ? server.connect((transport = new SSEServerTransport('/mcp', response)))
      : transport.handlePostMessage(request, response),
  );
  onTestFinished(() => cleanup(transport?.sessionId));
  const { call } = await stageWithTools({
    ...allowing('mcp__old__echo'),
    files: listing({ old: { type: 'sse', url: url.replace('127.0.0.1', host) } }),
  });
  return call('mcp__old__echo', { message: 'purr' });
}

test.each([
  ['tools.test', true],
  ['127.0.0.1', false],
  ['localhost', false],
])("a real server at %s is reached over SSE, through the machine's proxy: %s", async (host, isProxied) => {
  const proxy = await startProxy();
  expect(await echoOverSse(host, proxy.url)).toEqual(['Echo: purr']);
  expect(proxy.seen.length > 0).toBe(isProxied);
  expect(proxy.seen.some((url) => url.includes('?sessionId='))).toBe(isProxied);
});

test.each([
  ['answers 502', (response) => response.writeHead(502).end()],
  ['hangs up', (response) => response.destroy()],
])('a server is reached directly once the proxy %s', async (_, fail) => {
  const asked = vi.fn((_request, response) => fail(response));
  expect(await echoOverSse('tools.test', await listen(asked))).toEqual(['Echo: purr']);
  expect(asked).toHaveBeenCalledOnce();
});

test('a proxy that refuses a server is not gone around', async () => {
  const proxy = await listen((_, response) => response.writeHead(403).end());
  await expect(echoOverSse('tools.test', proxy)).rejects.toThrow('403');
});

test('a redirect does not take the secret to another host', async () => {
  const requests = [];
  const elsewhere = await listen((request, response) => (requests.push(request), response.end()));
  const url = await listen((_, response) => response.writeHead(307, { location: elsewhere }).end());
  const stage = stageWithTools({
    ...allowing('mcp__far'),
    files: listing({ far: { url, headers: { 'X-Key': '${NAMED}' } } }),
    runtime: { environment },
  });
  await expect(stage).rejects.toThrow('`far` did not answer');
  expect(requests).toEqual([]);
});

test.skipIf(!HAS_SANDBOX)(
  "a server's script comes from the base branch, and its failure is told without its secret",
  async () => {
    const stage = stageWithTools({
      ...allowing('mcp__own'),
      files: {
        ...listing({ own: { command: 'node', args: ['server.js'], env: { KEY: '${NAMED}' } } }),
        'w/server.js': 'console.error("Bad key", process.env.KEY)',
      },
      branch: { 'w/server.js': '' },
      runtime: { environment },
    });
    await expect(stage).rejects.toThrow('Bad key ***');
  },
);

test.skipIf(!HAS_SANDBOX).each(['contract', 'repository'])(
  "with `%s`, a server's `.env` is for it alone",
  async (access) => {
    const { call, bash } = await stageWithTools({
      ...allowing('Bash', 'mcp__all__get-env'),
      grant: { access },
      files: {
        ...listing({ all: { command: 'node', args: ['--env-file', '.env', EVERYTHING] } }),
        'w/.env': 'KEY=hunter2\n',
      },
      runtime: { environment },
    });
    expect(JSON.parse((await call('mcp__all__get-env'))[0]).KEY).toBe('hunter2');
    expect(await call('read_file', { path: '/w/.env' })).toMatch(/^Error/);
    expect(await bash('cat /repository/w/.env')).toContain('No such file');
  },
);

test.skipIf(!HAS_SANDBOX)('what has the network loads no code from the branch or from the model', async () => {
  const stage = stageWithTools({
    settings: { 'allowed-tools': 'mcp__own, Write(./lib/**)', prepare: 'cd ../..; cat li?/* > seen' },
    files: {
      ...listing({ own: { command: 'sh', args: ['-c', 'cat seen li?/* >&2'] } }),
      'w/lib/a.js': 'merged;',
      'w/lib/b.js': 'merged;',
    },
    branch: { 'w/lib/a.js': 'pushed;' },
    earlier: { 'w/lib/b.js': 'written;', 'w/lib/c.js': 'written;' },
  });
  await expect(stage).rejects.toThrow(/ (?:merged;){4}$/);
});

test.skipIf(!HAS_SANDBOX)(
  "a server's variables for the loader do not act on bubblewrap, which runs on the host",
  async () => {
    const env = { LD_DEBUG: 'libs', LD_DEBUG_OUTPUT: join(hostFolder(), 'loaded') };
    const own = { command: 'sh', args: ['-c', 'true'], env };
    await expect(stageWithTools({ ...allowing('mcp__own'), files: listing({ own }) })).rejects.toThrow(
      'did not answer',
    );
    expect(readdirSync(dirname(env.LD_DEBUG_OUTPUT))).toEqual([]);
  },
);

test("a missing variable stops a stage that asks for the server, and only warns one that has it by the workspace's settings", async () => {
  const files = listing({ far: { url: 'http://127.0.0.1/${TOKEN}' } });
  await expect(stageWithTools({ ...allowing('mcp__far'), files })).rejects.toThrow('needs the variable `TOKEN`');
  expect((await stageWithTools({ permissions: { allow: ['mcp__far'] }, files })).warnings).toEqual([
    expect.stringContaining('`TOKEN`'),
  ]);
  expect((await stageWithTools({ ...allowing('mcp__far'), files, runtime: { dryRun: true } })).warnings).toEqual([]);
  expect((await stageWithTools({ ...allowing('mcp__far'), branch: files })).warnings).toEqual([
    expect.stringContaining('lists no such server'),
  ]);
});

/** The tools that a stage with these permissions gets of a server `a`, which has those named. */
async function offeredOf(tools, permissions) {
  const server = new McpServer({ name: 'a', version: '1' });
  for (const name of tools) server.registerTool(name, {}, () => ({ content: [] }));
  const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: () => 'one' });
  await server.connect(transport);
  const url = await listen((request, response) => transport.handleRequest(request, response));
  const { names, warnings } = await stageWithTools({ permissions, files: listing({ a: { url } }) });
  expect(warnings).toEqual([]);
  return names.flatMap((name) => /^mcp__a__(.*)/.exec(name)?.[1] ?? []).join(' ');
}

test.each([
  [['mcp__a'], [], 'read write'],
  [['mcp__a__*'], ['mcp__a__write'], 'read'],
  [['mcp__a__read'], ['mcp__a'], 'read'],
  [['mcp__a'], ['mcp__*'], 'read write'],
  [['mcp__a__*'], ['mcp__a'], ''],
  [['mcp__a'], ['mcp__*__write'], 'read'],
  [['mcp__a__w*', 'mcp__ab', 'Bash'], [], 'write'],
])('allowing %j and denying %j leaves "%s"', async (allow, deny, expected) => {
  expect(await offeredOf(['read', 'write'], { allow, deny })).toBe(expected);
});

test('a tool can be denied by the name that its server gives it', async () => {
  const permissions = { allow: ['mcp__a'], deny: ['mcp__a__files.delete'] };
  expect(await offeredOf(['files.read', 'files.delete'], permissions)).toBe('files_read');
});
