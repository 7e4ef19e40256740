import * as core from '@actions/core';
import type { Changes } from '../pipeline/host.js';
import { Problem } from '../problem.js';
import { explain } from './faults.js';
import { code, logLine } from './text/defuse.js';
import { paragraphs } from './text/layout.js';

/** A step's summary holds 1 MiB, and is dropped whole if it is larger. */
const SUMMARY_BYTES = 900_000;

/** Puts work that could not be committed on the job's page, which needs no token. */
export async function rescue(changes: Changes, error: unknown): Promise<Problem> {
  let room = SUMMARY_BYTES;
  const shown = [...changes].flatMap(([path, content]) => {
    if (content === null) return [];
    if (typeof content === 'string' && Buffer.byteLength(content) < room) {
      room -= Buffer.byteLength(content);
      return `### ${code(path)}\n\n${fenced(content)}`;
    }
    core.startGroup(logLine(`${path}, in base64`));
    core.info(
      Buffer.from(content)
        .toString('base64')
        .replace(/.{4000}/g, '$&\n'),
    );
    core.endGroup();
    return `### ${code(path)}\n\nToo large for this page, or not text. It is in the job's log, in base64.`;
  });
  const head = [
    '## Files that could not be committed',
    'Add each at its path on the base branch, and the run counts them.',
  ];
  await core.summary.addRaw(`${paragraphs(...head, ...shown)}\n`).write();
  const { message, cure } = explain(error);
  return new Problem(
    `The stage's files could not be committed. ${message}`,
    `They are on the job's summary page: copy them from there if you do not want to pay for the stage again. ${cure}`,
  );
}

function fenced(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}\n${text.trimEnd()}\n${fence}`;
}
