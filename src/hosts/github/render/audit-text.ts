import { isDryRun, type StageRecord } from '../../../run/record.js';
import { counted } from '../../../wording.js';
import { plain, shorten } from './defuse.js';
import { alert, bullets, folded, list } from './layout.js';

const MARKS = { passed: '✅', failed: '❌', 'not checkable': '➖' };

export function failedChecks({ audit }: StageRecord): string | false {
  const failed = audit.filter(({ result }) => result === 'failed').map(finding);
  const title = failed.length === 1 ? 'A check still fails' : `${failed.length} checks still fail`;
  return failed.length > 0 && alert('CAUTION', `**${title}:**\n${bullets(3_000, failed)}`);
}

/** Folded if there is nothing in them to act on. */
export function checks(record: StageRecord): string | false {
  const { audit, repairs } = record;
  if (audit.length === 0) return false;
  const findings = audit.map(finding);
  const passed = audit.filter(({ result }) => result === 'passed').length;
  if (isDryRun(record))
    return folded(`Checks: ${audit.length}, which a dry run does not make`, bullets(7_000, findings));
  const title = `Checks: ${passed} of ${audit.length} passed${repairs > 0 ? `, after ${counted(repairs, 'repair')}` : ''}`;
  return passed < audit.length
    ? list(title, findings, 7_000)
    : folded(`${MARKS.passed} ${title}`, bullets(7_000, findings));
}

function finding({ check, result, evidence }: StageRecord['audit'][number]): string {
  return `${MARKS[result]} **${result}**: ${plain(shorten(check, 300))}${evidence && `<br><sub>${plain(shorten(evidence, 500))}</sub>`}`;
}
