// The report of `icm-runner lint`: what breaks a run, then what weakens one, then the sum of what is only style.
import { countBy, groupBy, partition, sortBy } from 'es-toolkit/array';
import { logLine } from '../../hosts/github/render/defuse.js';
import { counted } from '../../wording.js';
import { isStyle, type Finding } from '../../workspace/finding.js';
import { paint, printable } from '../print.js';

const MOST_PLACES = 5;

export function byWeight(findings: Finding[]): Finding[] {
  return sortBy(findings, [(found) => (found.severity === 'error' ? 0 : isStyle(found) ? 2 : 1)]);
}

/** A paragraph for each finding, with the other places that have the same one. */
export function lintText(findings: Finding[], withStyle: boolean): string[] {
  const [summed, listed] = partition(byWeight(findings), (found) => isStyle(found) && !withStyle);
  const repeats = groupBy(listed, ({ rule, message, cure }) => [rule, message, cure].join('\n'));
  const counts = sortBy(Object.entries(countBy(summed, ({ rule }) => rule)), [([, count]) => -count]);
  const sum = counts.map(([rule, count]) => `${count} ${rule}`).join(', ');
  return [
    ...Object.values(repeats).flatMap(([first, ...others]) => (first ? paragraphOf(first, others) : [])),
    ...(sum ? [paint('dim', `Matters of style, which --style lists: ${sum}.`)] : []),
  ];
}

function paragraphOf(found: Finding, others: Finding[]): string {
  const { severity, rule, message, cure } = found;
  const shown = (text: string): string => printable(logLine(text));
  const placeOf = ({ file, line }: Finding): string => `${shown(file)}:${line}`;
  const kind = paint(severity === 'error' ? 'red' : 'yellow', severity);
  const rest = others.length - MOST_PLACES;
  return [
    `${paint('bold', placeOf(found))}  ${kind}  ${rule}`,
    shown(message),
    paint('dim', shown(cure)),
    ...others.slice(0, MOST_PLACES).map((other) => `Also ${placeOf(other)}`),
    ...(rest > 0 ? [`And ${counted(rest, 'more place')}, which --json lists`] : []),
  ].join('\n  ');
}
