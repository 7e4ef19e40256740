import { joinPath } from '../../files/paths.js';
import { counted } from '../../wording.js';
import type { SetupResult } from '../../workers/setup/answer-setup.js';
import { ANSWERS, APPLIED } from '../../workers/setup/saved-answers.js';
import { entriesOf, questionsToAsk, removedBy, valuesFrom, type FilledValue } from '../../workers/setup/summary.js';
import { quotedPath } from '../arguments/typed-paths.js';
import type { Report } from '../command-line.js';
import { paint, printable } from '../print.js';

export function setupReport(result: SetupResult, root: string, dryRun: boolean): Report {
  const { setupFiles, answers, changes } = result;
  const { name, path } = setupFiles.workspace;
  const own = [ANSWERS, APPLIED].map((file) => joinPath(path, file));
  const files = [...changes.keys()].filter((file) => !own.includes(file));
  const open = answers.open.length > 0 ? questionsToAsk(result) : [];
  const removed = open.length > 0 ? [] : removedBy(result);
  const part = (title: string, lines: string[]): string[] =>
    lines.length > 0
      ? ['', paint('bold', title), ...lines.map((line) => `  ${printable(line).replaceAll('\n', '\n    ')}`)]
      : [];
  const from = (source: FilledValue['source']): string[] =>
    valuesFrom(result, source).map(({ blank, value }) => `${blank}: ${value}`);
  const missing = valuesFrom(result, 'dry-run').map(({ blank }) => blank);
  const questions = open.map(({ id, text, why }) => `${id}. ${text} ${why}`.trim());
  const done = dryRun
    ? `Setup would change ${counted(files.length, 'file')} of ${name}. Nothing was written.`
    : `${name} is set up: ${counted(files.length, 'file')} changed.`;
  const lines =
    open.length > 0
      ? [
          `${counted(open.length, 'question')} still to answer. The other answers are saved, and no placeholder is filled yet.`,
          ...part('Open', questions),
          ...part('Notes', answers.notes),
          '',
          `Next: icm-runner setup ${quotedPath(root, path)}`,
        ]
      : [
          done,
          ...part('Derived, so worth a second look', from('derived')),
          ...part('Defaults', from('default')),
          ...part('A model or an answer is needed for', missing),
          ...part('Removed', removed),
          ...part('Notes', answers.notes),
          ...(dryRun || files.length === 0 ? [] : ['', 'Next: look through the changes and commit them.']),
        ];
  return {
    text: lines.join('\n'),
    json: {
      workspace: path,
      status: open.length > 0 ? 'open' : 'done',
      values: entriesOf(result),
      open: open.map(({ id, text, why }) => ({ id, text, why })),
      files,
      removed,
      notes: answers.notes,
      cost: answers.cost,
    },
    failed: open.length > 0,
  };
}
