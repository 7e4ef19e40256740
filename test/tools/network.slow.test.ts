// Real programs through the proxy, to a server with TLS on loopback.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HAS_SANDBOX } from '../support/sandbox.js';
import { hostFolder, server, stageWithTools } from './setup.js';

const COMMIT = 'a'.repeat(40);
const WHEEL = 'purr-1.0-py3-none-any.whl';
const PAGES = {
  '/': 'served',
  '/purr': JSON.stringify({
    name: 'purr',
    'dist-tags': { latest: '4.5.6' },
    versions: { '4.5.6': { name: 'purr', version: '4.5.6' } },
  }),
  '/simple/purr/': `<a href="/${WHEEL}">${WHEEL}</a>`,
  [`/${WHEEL}`]: zipSync({
    'purr-1.0.dist-info/METADATA': Buffer.from('Metadata-Version: 2.1\nName: purr\nVersion: 1.0\n'),
    'purr-1.0.dist-info/WHEEL': Buffer.from('Wheel-Version: 1.0\n'),
  }),
  '/a.git/info/refs': `${COMMIT}\trefs/heads/main\n`,
  '/a.git/HEAD': 'ref: refs/heads/main\n',
};

async function secureServer() {
  const folder = hostFolder();
  const making =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert';
  execFileSync('openssl', [...making.split(' '), '-addext', 'subjectAltName=DNS:localhost'], {
    cwd: folder,
    stdio: 'pipe',
  });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)));
  const listener = createServer({ key, cert }, ({ url }, response) => {
    const page = PAGES[url.replace(/\?.*/, '')];
    response.writeHead(page ? 200 : 404, { 'content-type': 'text/html' }).end(page);
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void listener.close().closeAllConnections());
  const trusting = [
    'CURL_CA_BUNDLE',
    'SSL_CERT_FILE',
    'NODE_EXTRA_CA_CERTS',
    'npm_config_cafile',
    'PIP_CERT',
    'GIT_SSL_CAINFO',
  ];
  const environment = Object.fromEntries(trusting.map((name) => [name, join(folder, 'cert')]));
  return { address: `localhost:${listener.address().port}`, environment };
}

async function printedBy(run, hosts, environment = {}) {
  const { execute } = await stageWithTools({
    settings: { run },
    grant: { access: 'open', hosts },
    runtime: { environment: { PATH: process.env.PATH, ...environment } },
  });
  const [{ passed, output }] = await execute('run');
  expect(passed, output).toBe(true);
  return output;
}

describe.skipIf(!HAS_SANDBOX)('through the proxy', () => {
  test.for([
    ['curl', 'curl -sS URL', 'served'],
    ['python3', `python3 -c 'import urllib.request as u; print(u.urlopen("URL").read().decode())'`, 'served'],
    ['node', `node -e 'fetch("URL").then((r) => r.text()).then(console.log)'`, 'served'],
    ['node', `node -e 'https.get("URL", (r) => r.pipe(process.stdout))'`, 'served'],
    ['node', 'npm view --fetch-retries 0 purr version --registry URL', '4.5.6'],
    ['pip', 'pip download -q --disable-pip-version-check -i URL/simple -d ~/got purr; ls ~/got', WHEEL],
    ['git', 'git ls-remote URL/a.git main', `${COMMIT}\trefs/heads/main`],
  ])('%s: %s', async ([program, run, printed], { skip }) => {
    skip(program !== 'node' && !existsSync(`/usr/bin/${program}`));
    const { address, environment } = await secureServer();
    expect(await printedBy(run.replace('URL', `https://${address}`), [address], environment)).toBe(printed);
  });

  test.each(['', '-p', "-H 'Transfer-Encoding: chunked'"])(
    'a large body goes there and back whole (%s)',
    async (flags) => {
      const { address } = await server(async (request, response) =>
        response.end(Buffer.concat(await request.toArray())),
      );
      const run = `head -c 9000000 /dev/zero | curl -sS ${flags} --data-binary @- ${address} | sha1sum`;
      expect(await printedBy(run, [address])).toContain(createHash('sha1').update(Buffer.alloc(9e6)).digest('hex'));
    },
  );

  test('a host that breaks off or is down fails only its request', async () => {
    const { address } = await server((request) => request.socket.resetAndDestroy());
    const down = await server();
    down.listener.close();
    const run = `for flag in -s -sp; do for to in ${address} ${down.address}; do curl -f $flag $to || echo failed; done; done`;
    expect(await printedBy(run, ['127.0.0.1'])).toBe('failed\nfailed\nfailed\nfailed');
  });

  test("a server that a command starts is on the sandbox's own loopback", async () => {
    const serving = 'http.createServer((_, r) => r.end("own")).listen(8000, "127.0.0.1", ask)';
    const asking = 'fetch("http://127.0.0.1:8000").then((r) => r.text()).then(console.log).then(() => process.exit())';
    expect(await printedBy(`node -e 'const ask = () => ${asking}; ${serving}'`, [])).toBe('own');
  });

  test('an MCP server in the sandbox reaches only what is listed', async () => {
    const [listed, other] = [await server(), await server()];
    const script = `curl -s ${listed.address} ${other.address} >&2; curl -s --noproxy '*' ${other.address}`;
    const files = { 'w/.mcp.json': JSON.stringify({ mcpServers: { own: { command: 'sh', args: ['-c', script] } } }) };
    const { warnings } = await stageWithTools({ files, grant: { access: 'open', hosts: [listed.address] } });
    expect(warnings.at(-1)).toMatch(/did not answer.*served.*is not listed/);
    expect([listed.requests.length, other.requests.length]).toEqual([1, 0]);
  });
});
