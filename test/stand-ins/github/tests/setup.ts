import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Octokit } from '@octokit/rest';
import { expect, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { startGitHub } from '../index.js';

export const WORKFLOW = '.github/workflows/test.yml';
export const repo = { owner: 'acme', repo: 'studio' };

export function probeAction() {
  const folder = mkdtempSync(join(tmpdir(), 'probe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const inputs = { token: { default: '${{ github.token }}' }, key: {}, greeting: { default: 'hello' }, requests: {} };
  writeFileSync(join(folder, 'action.yml'), stringify({ inputs, runs: { using: 'node24', main: 'dist/index.mjs' } }));
  cpSync(new URL('probe.js', import.meta.url), join(folder, 'dist/index.mjs'));
  return folder;
}

export function workflow({ on = { issues: { types: ['labeled'] } }, inputs = {}, job = {}, ...rest } = {}) {
  const steps = [{ uses: 'acme/probe@v1', with: inputs }];
  const jobs = { probe: { 'runs-on': 'ubuntu-latest', steps, ...job } };
  return { [WORKFLOW]: stringify({ on, permissions: 'write-all', jobs, ...rest }) };
}

/** A stand-in, a maintainer and an App's client. A test that expects violations takes them out of the list. */
export async function start(files = {}, options = {}) {
  const github = await startGitHub({ files: { 'README.md': 'Hello\n', ...files }, action: probeAction(), ...options });
  onTestFinished(async () => {
    await github.close();
    expect(github.violations).toEqual([]);
  });
  const silent = () => {};
  const log = { debug: silent, info: silent, warn: silent, error: silent };
  const api = new Octokit({ auth: github.appToken, baseUrl: github.apiUrl, log });
  return { github, api, maintainer: github.person() };
}

export function openPull(person, head, files, text = {}) {
  person.commit(head, files);
  return person.openPull({ head, title: head, ...text });
}

export const reportOf = (job) => JSON.parse(job.outputs.report);

export const refused = (request, status, message = '') =>
  expect(request).rejects.toMatchObject({ status, message: expect.stringContaining(message) });
