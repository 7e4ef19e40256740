import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { openToolset } from '../../src/tools/toolset.js';
import { contextOf, memoryFiles } from '../support/memory-files.js';
import { NETWORK } from '../support/sandbox.js';

export const STAGE = 'w/stages/01-make';
export const OUT = `${STAGE}/output`;

export function contract({ settings = {}, inputs = [], outputs = ['output/'], process = 'Make it.' } = {}) {
  const matter = Object.keys(settings).length > 0 ? `---\n${stringify(settings)}---\n` : '';
  const rows = inputs
    .map((input) => [input].flat())
    .map(([path, scope = 'Full file']) => `| \`${path}\` | ${scope} |\n`);
  const bullets = outputs.map((path) => `- \`${path}\`\n`).join('');
  return `${matter}# Make\n\n## Inputs\n\n| File | Scope |\n|---|---|\n${rows.join('')}\n## Process\n\n${process}\n\n## Outputs\n\n${bullets}`;
}

const RUNTIME = {
  dryRun: false,
  signal: new AbortController().signal,
  environment: { PATH: process.env.PATH, ...NETWORK },
  disposable: false,
  say() {},
};

/** One stage's toolset, with no model. `branch` is what differs on its branch, and `earlier` what it has written before. */
export async function stageWithTools({
  files = {},
  branch,
  links = [],
  earlier = {},
  permissions,
  runtime = {},
  grant: { access, hosts = [], secrets = [] } = {},
  ...stage
} = {}) {
  const all = {
    [`${STAGE}/CONTEXT.md`]: contract(stage),
    ...(permissions && { 'w/.claude/settings.json': JSON.stringify({ permissions }) }),
    ...files,
  };
  const context = await contextOf({ ...all, ...branch }, STAGE, undefined, () => ({
    grant: { levels: new Map(access ? [['', access]] : []), hosts, secrets },
  }));
  if (branch) context.base = memoryFiles(all);
  const reads = [];
  for (const side of ['base', 'files']) {
    const inner = context[side];
    const list = async (folder) =>
      (await inner.list(folder)).map((one) =>
        links.includes(`${folder}/${one.name}`) ? { ...one, kind: 'link' } : one,
      );
    context[side] = { list, read: (path) => (reads.push(path), inner.read(path)) };
  }
  const toolset = await openToolset(context, { ...RUNTIME, ...runtime }, new Map(Object.entries(earlier)));
  onTestFinished(() => toolset.close());

  /** What the model would be told. A refusal starts with "Error: ". */
  async function call(name, input = {}) {
    try {
      return await toolset.tools.find((tool) => tool.name === name).run(input);
    } catch (error) {
      if (error.constructor.name === 'ToolError') return `Error: ${error.message}`;
      throw error;
    }
  }
  return {
    ...toolset,
    context,
    reads,
    call,
    names: toolset.tools.map(({ name }) => name),
    bash: (command, more) => call('bash', { command, ...more }),
    write: (path, content = 'text\n') => call('write_file', { path, content }),
    read: (path, more) => call('read_file', { path, ...more }),
    written: () => Object.fromEntries(toolset.draft.files),
  };
}

export function hostFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'host-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, { mode: 0o755 });
  return folder;
}

export async function server(answer = (_, response) => response.end('served')) {
  const requests = [];
  const listener = createServer((request, response) => (requests.push(request), answer(request, response)));
  await new Promise((resolve) => listener.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void listener.close().closeAllConnections());
  return { listener, requests, address: `127.0.0.1:${listener.address().port}` };
}

export const fetching = (address) => `node -e 'fetch("http://${address}").then((r) => r.text()).then(console.log)'`;

export const allowing = (...tools) => ({ settings: { 'allowed-tools': tools } });

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
