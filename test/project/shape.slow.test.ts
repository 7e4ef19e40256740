// Each rule for the shape of the code, shown to fail on a fault that is planted in a small project.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repositoryWith } from '../support/cli.js';
import { PROJECT } from '../support/project.js';

const SETTINGS = ['.dependency-cruiser.js', 'eslint.config.js', 'scripts/check-names.js', 'tsconfig.json'];

function runIn(files, script, ...args) {
  const cwd = repositoryWith({
    ...Object.fromEntries(SETTINGS.map((path) => [path, readFileSync(join(PROJECT, path))])),
    'package.json': '{ "type": "module" }',
    node_modules: { symlink: join(PROJECT, 'node_modules') },
    ...files,
  });
  return spawnSync(process.execPath, [script, ...args], { cwd, encoding: 'utf8' });
}

test('each forbidden import is named, and no other', () => {
  const imports = [
    ['src/files/one.ts', "import type { Two } from './two.js';", 'no-circle'],
    ['src/files/two.ts', "await import('./one.js');"],
    ['src/run/up.ts', "import type { Step } from '../engine/advance.js';", 'imports-point-down'],
    ['src/files/late.ts', "await import('../engine/advance.js');", 'imports-point-down'],
    ['src/engine/advance.ts', "import '../workers/stage/inner.js';"],
    ['src/hosts/github/hub.ts', "import '@octokit/rest'; import '@actions/core';"],
    ['src/hosts/terminal/across.ts', "import '../github/hub.js';", 'hosts-stay-apart'],
    ['src/workers/stage/inner.ts', ''],
    ['src/workers/stage/beside.ts', "import './inner.js'; import '../runtime.js';"],
    ['src/workers/runtime.ts', ''],
    ['src/workers/worker.ts', "import './stage/inner.js';", 'imports-point-down'],
    ['src/workers/learn/across.ts', "import '../stage/inner.js';", 'workers-stay-apart'],
    ['src/helpers/loose.ts', ''],
    ['src/cli/loose.ts', "import '../helpers/loose.js';", 'has-a-layer'],
    ['src/cli/octokit.ts', "import type { Octokit } from '@octokit/rest';", 'package-is-confined'],
    ['src/cli/actions.ts', "import '@actions/core';", 'package-is-confined'],
    ['src/action.ts', "import '@actions/core';"],
    ['src/model/sdk.ts', "import '@anthropic-ai/sdk/client';", 'package-is-confined'],
    ['src/model/providers/sdk.ts', "import '@anthropic-ai/sdk';"],
    ['src/model/sandbox.ts', "import '@anthropic-ai/sandbox-runtime';", 'package-is-confined'],
    ['src/tools/sandbox.ts', "import '@anthropic-ai/sandbox-runtime';"],
    ['src/policy/disk.ts', "import 'node:fs';", 'pure-code'],
    ['src/engine/decision/chance.ts', "import 'crypto';", 'pure-code'],
    ['src/policy/paths.ts', "import 'node:path';"],
    ['test/inner.ts', "import '../src/workers/stage/inner.js';", 'tests-use-doors'],
    ['bench/inner.ts', "await import('../src/workers/stage/inner.js');", 'tests-use-doors'],
    ['test/door.ts', "import '../src/engine/advance.js';"],
    ['test/lost.ts', "import '../src/lost.js';", 'import-resolves'],
  ];
  const cruiser = 'node_modules/.bin/depcruise';
  const { status, stdout } = runIn(Object.fromEntries(imports), cruiser, 'src', 'test', 'bench');
  const named = [...stdout.matchAll(/error (\S+): (\S+)/g)].map(([, rule, path]) => `${path} ${rule}`);
  const planted = imports.filter(([, , rule]) => rule).map(([path, , rule]) => `${path} ${rule}`);
  expect(named.sort()).toEqual(planted.sort());
  expect(status).not.toBe(0);
});

test('a name that is used twice and a crowded folder are named, and nothing else', () => {
  const filled = (folder, length) => Array.from({ length }, (_, index) => [`${folder}/${index}.md`, '']);
  const files = {
    'src/files/one.ts': 'export interface Place {}\nclass Step {}\ntype Alone = 1;\n',
    'src/run/one.ts': 'type Place = 1;\nfunction inner() {\n  interface Step {}\n}\n',
    'test/one.ts': 'type Alone = 1;\n',
    ...Object.fromEntries([...filled('docs', 21), ...filled('test/full', 20), ...filled('dist', 21)]),
  };
  const { status, stderr } = runIn(files, 'scripts/check-names.js');
  expect(stderr.trim().split('\n')).toEqual([
    'The type Place is declared more than once: src/files/one.ts:1, src/run/one.ts:1',
    'The type Step is declared more than once: src/files/one.ts:2, src/run/one.ts:3',
    'The file name one.ts is used more than once: src/files/one.ts, src/run/one.ts',
    'The folder docs has 21 files, and may have 20.',
  ]);
  expect(status).toBe(1);
});

test('each effect in pure code is named, and none elsewhere', () => {
  const effects = [
    'async () => 1;',
    'await 1;',
    'for await (const one of []) one;',
    "import('node:path');",
    'Date.now();',
    'new Date();',
    'Date();',
    'Math.random();',
    'process.env;',
  ];
  const text = [...effects, 'new Date(0);', 'Math.max(1);', 'export {};'].join('\n');
  const pure = ['src/engine/decision/effects.ts', 'src/policy/effects.ts'];
  const files = Object.fromEntries([...pure, 'src/engine/effects.ts'].map((path) => [path, text]));
  const { stdout } = runIn(files, 'node_modules/.bin/eslint', 'src', '--format', 'json');
  const named = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ message }) => message.includes('This folder is pure'))
      .map(({ line }) => `${filePath.replace(/.*\/src\//, 'src/')} ${effects[line - 1]}`),
  );
  expect(named).toEqual(pure.flatMap((path) => effects.map((effect) => `${path} ${effect}`)));
});
