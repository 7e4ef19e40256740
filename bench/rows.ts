export interface Row {
  measure: string;
  target: string;
  result: string;
  /** Undefined where the target was not compared. */
  holds: boolean | undefined;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export const whole = (value: number) => Math.round(value).toLocaleString('en-US');
export const seconds = (milliseconds: number) => `${(milliseconds / 1000).toFixed(2)} s`;

export function table(head: string[], rows: string[][]): string {
  return [
    `| ${head.join(' | ')} |`,
    `|${'---|'.repeat(head.length)}`,
    ...rows.map((row) => `| ${row.join(' | ')} |`),
  ].join('\n');
}

export function rowTable(rows: Row[]): string {
  const verdict = (holds: Row['holds']) => (holds === undefined ? 'not compared' : holds ? 'yes' : '**no**');
  const cells = rows.map(({ measure, target, result, holds }) => [measure, target, result, verdict(holds)]);
  return table(['Measure', 'Target', 'Result', 'Holds'], cells);
}
