// What a stage's model will not get of its inputs, for people to be told before it is called.
import { counted } from '../wording.js';
import type { FindingRule } from '../workspace/finding.js';
import { SOURCES } from '../workspace/run-folders.js';
import type { StageContext } from './build-context.js';

const MOST_TOLD = 10;

/** Sources and attachments are not among these: people were told of them as they came. */
export function omissionsIn({ findings, settings, preview }: StageContext, ofUploads: string[] = []): string[] {
  if (settings.run?.length) return [];
  // A look ahead tells of an unreadable input as a fault.
  const rules: FindingRule[] = [
    'partly-read',
    'unreadable-in-folder',
    ...(preview ? [] : ['unreadable-input' as const]),
  ];
  const ofInputs = findings
    .filter(({ rule }) => rules.includes(rule))
    .map(({ message }) => message.replace('` was not sent: ', '` cannot be sent: '));
  const all = [...ofUploads, ...ofInputs].filter((text) => !text.split('`')[1]?.includes(`${SOURCES}/`));
  all.push(...findings.flatMap(({ rule, message }) => (rule === 'too-large' ? message : [])));
  const more = all.splice(MOST_TOLD).length;
  return more > 0 ? [...all, `The stage's report will have ${counted(more, 'more note')} of this kind.`] : all;
}
