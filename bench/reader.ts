// How quickly a workspace's contracts and references are read.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CORPUS, HAS_CORPUS, PROJECT } from '../test/support/project.js';
import { excerptOf } from '../test/support/reader.js';
import { NODE, PROBE, probed } from './probe.js';
import { median, type Row } from './rows.js';

const RUNS = 5;
const LISTS = `${'- An item with **bold** words\n  - and one beneath\n    > with a quote\n'.repeat(12)}\n`;

function listsOf(bytes: number): string {
  const count = Math.ceil(bytes / LISTS.length);
  return `${Array.from({ length: count }, (_, at) => `## Part ${at}\n\n${LISTS}`).join('')}## Wanted\n\nThis.\n`;
}

/** `icm-runner context` as a process of its own, start-up included. */
function command(folder: string) {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const args = [...PROBE, join(PROJECT, 'dist/cli.js'), 'context', folder, '--json'];
    const { stdout, stderr } = spawnSync(NODE, args, { encoding: 'utf8' });
    const { megabytes } = probed(stderr);
    return { seconds: (performance.now() - start) / 1000, megabytes, output: stdout + stderr, stdout };
  });
  const [seconds, megabytes] = [median(runs.map((run) => run.seconds)), Math.max(...runs.map((run) => run.megabytes))];
  return { ...runs[0], seconds, megabytes };
}

function commandOn(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'icm-bench-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return command(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function manyStages(): Row[] {
  if (!HAS_CORPUS) return [];
  const { seconds, stdout } = command(join(CORPUS, 'prompt-harness'));
  const holds = seconds < 1 && JSON.parse(stdout).stages.length === 29;
  return [{ measure: '`context` on 29 stages', target: 'under 1 s', result: `${seconds.toFixed(2)} s`, holds }];
}

function oneSection(): Row {
  const files = { '01-a/CONTEXT.md': '## Inputs\n\n- `big.md`, "Wanted"', 'big.md': listsOf(1e6) };
  const { seconds, megabytes, stdout } = commandOn(files);
  const cut = JSON.parse(stdout).stages[0].inputs.some(({ sections }) => sections.join() === 'Wanted');
  return {
    measure: '`context`, one section out of 1 MB of lists',
    target: 'under 1 s and 200 MB',
    result: `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`,
    holds: cut && seconds < 1 && megabytes < 200,
  };
}

async function timeToCut(text: string): Promise<number> {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await excerptOf(text, '"Wanted"');
    times.push(performance.now() - start);
  }
  return median(times);
}

async function growth(): Promise<Row> {
  const [small, large] = [await timeToCut(listsOf(1e6)), await timeToCut(listsOf(8e6))];
  return {
    measure: 'Cutting a section out of 8 MB, against 1 MB',
    target: 'linear: under 16 times as long',
    result: `${(large / small).toFixed(1)} times (${small.toFixed(0)} and ${large.toFixed(0)} ms)`,
    holds: large / small < 16,
  };
}

function refusal(what: string, contract: string): Row {
  const { seconds, output } = commandOn({ '01-a/CONTEXT.md': contract });
  const holds = seconds < 1 && output.includes('too much for a contract');
  return { measure: `Refusing a contract ${what}`, target: 'under 1 s', result: `${seconds.toFixed(2)} s`, holds };
}

export async function readerRows(): Promise<Row[]> {
  const refusals = [refusal('of 1 MB', listsOf(1e6)), refusal('nested 10,000 deep', `${'> '.repeat(10_000)}a`)];
  return [...manyStages(), oneSection(), await growth(), ...refusals];
}
