import { SEVERITIES as READERS, type Place, type Finding as ReadersFinding } from '../workspace/finding.js';

/** The reader's rules, which a run applies too, and those of lint alone. An error breaks a run. */
export const SEVERITIES = {
  ...READERS,
  cycle: 'error',
  'placeholder-without-question': 'error',
  'unclosed-conditional': 'error',
  'checkpoint-step': 'warning',
  'duplicate-paragraph': 'warning',
  'em-dash': 'warning',
  'large-stage': 'warning',
  'long-contract': 'warning',
  'long-reference': 'warning',
  'missing-gitkeep': 'warning',
  'missing-tool': 'warning',
  naming: 'warning',
  numbering: 'warning',
  'routing-content': 'warning',
  'two-way-reference': 'warning',
} as const;

export type Rule = keyof typeof SEVERITIES;

export interface Finding extends Omit<ReadersFinding, 'rule'> {
  rule: Rule;
}

export function finding(rule: Rule, { file, line }: Place, message: string, cure: string): Finding {
  return { rule, severity: SEVERITIES[rule], file, line, message, cure };
}
