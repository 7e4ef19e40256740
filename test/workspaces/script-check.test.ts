import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PROJECT } from '../support/project.js';
import { installPackages } from './script-packages.js';
import { CONSTANTS, PATTERNS, WORKSPACE } from './script-samples.js';

const workspace = mkdtempSync(join(tmpdir(), 'icm-check-'));
const stage = join(workspace, 'stages/03-build');
const read = (path) => readFileSync(join(stage, path), 'utf8');
const unfilled = readFileSync(join(PROJECT, WORKSPACE, 'house-style/constants.ts'), 'utf8');
const filled = unfilled.replace(/\{\{(\w+)\}\}/g, (_, name) => CONSTANTS[name]);

beforeAll(() => {
  cpSync(join(PROJECT, WORKSPACE), workspace, { recursive: true });
  installPackages(join(stage, 'kit/node_modules'));
});
afterAll(() => rmSync(workspace, { recursive: true }));

/** Runs the contract's own command on these videos, each a map of file names to code. */
function check(videos, constants = filled) {
  writeFileSync(join(workspace, 'house-style/constants.ts'), constants);
  rmSync(join(stage, 'output'), { recursive: true });
  for (const [video, files] of Object.entries(videos)) {
    mkdirSync(join(stage, 'output', video), { recursive: true });
    for (const [name, code] of Object.entries(files)) writeFileSync(join(stage, 'output', video, name), code);
  }
  const [, command] = /^checks: (.*)/m.exec(read('CONTEXT.md'));
  return spawnSync(command, { cwd: stage, shell: true, encoding: 'utf8', env: { PATH: process.env.PATH } });
}

test("the patterns pass, get the kit and a storyboard, and a reviewer's constants are kept", () => {
  const edited = { ...PATTERNS, 'constants.ts': filled.replace(CONSTANTS.FOCUS_COLOR, '#123456') };
  expect(check({ buses: PATTERNS, edited })).toMatchObject({ status: 0, stderr: '' });
  const declared = [...read('CONTEXT.md').matchAll(/`output\/\[topic-slug\]\/(.*)`/g)].map(([, name]) => name);
  expect(['notes.md', ...readdirSync(join(stage, 'output/buses'))].sort()).toEqual(declared.sort());
  expect(read('output/buses/storyboard.svg')).toMatch(/fill="#6B21A8"[^]*1\. The delay[^]*2\. The catch/);
  expect(read('output/edited/storyboard.svg')).toContain('fill="#123456"');
}, 60_000);

test('each kind of fault is named, with its place', () => {
  const faults = {
    types: ['COLOR.focus', 'COLOR.brand', /scenes.tsx\(\d+,\d+\).*'brand' does not exist/],
    imports: ["from 'remotion'", "from 'three'", /scenes.tsx.*Cannot find module 'three'/],
    cue: ["'runs late'", "'runs early'", /The cue "runs early" is not in .* "The delay"/],
    count: ['[Delay, Catch]', '[Delay, Catch, Catch]', /There are 2 beats and 3 scenes/],
    range: ['(closed, [0, 1]', '(closed, [1, 1]', /The beat "The delay" fails at frame 0/],
    midway: ['width={300}', 'width={300 - x}', /.* fails at frame \d+: <rect> has width="-/],
    nan: ['opacity={late}', 'opacity={late / late}', /.*<text> has opacity="NaN"/],
  };
  const videos = Object.entries(faults).map(([name, [from, to]]) => [
    name,
    { ...PATTERNS, 'scenes.tsx': PATTERNS['scenes.tsx'].replace(from, to) },
  ]);
  const { status, stderr } = check(Object.fromEntries(videos));
  expect(status).toBe(1);
  for (const [name, [, , message]] of Object.entries(faults)) {
    expect(stderr).toMatch(new RegExp(`^output/${name}: ${message.source}`, 'm'));
  }
}, 120_000);

test('before setup, the check says to run it', () => {
  expect(check({ buses: PATTERNS }, unfilled)).toMatchObject({ status: 1, stderr: expect.stringContaining('Run setup') });
});
