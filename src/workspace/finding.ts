import { Problem } from '../problem.js';

/** Each rule of the reader, and whether it breaks a run or only weakens it. */
export const SEVERITIES = {
  'bad-contract': 'error',
  'bad-settings': 'error',
  'forbidden-output': 'error',
  'missing-input': 'error',
  'outside-repository': 'error',
  'too-many-inputs': 'error',
  'unreadable-input': 'error',
  'unwritten-handoff': 'error',
  'access-not-granted': 'warning',
  'ignored-setting': 'warning',
  'input-without-path': 'warning',
  'later-stage': 'warning',
  'missing-section': 'warning',
  'missing-source': 'warning',
  'nothing-matches': 'warning',
  'stage-without-contract': 'warning',
  'too-large': 'warning',
  'unreadable-in-folder': 'warning',
} as const;

export type Rule = keyof typeof SEVERITIES;

export interface Place {
  /** From the repository's root. */
  file: string;
  line: number;
}

/** Something amiss in a workspace. The pull request warns of it, and lint reports it. */
export interface Finding extends Place {
  rule: Rule;
  severity: 'error' | 'warning';
  message: string;
  cure: string;
}

export function finding(rule: Rule, { file, line }: Place, message: string, cure: string): Finding {
  return { rule, severity: SEVERITIES[rule], file, line, message, cure };
}

/** A finding with which a stage cannot run. */
export class Refusal extends Problem {
  readonly finding: Finding;

  constructor(rule: Rule, place: Place, message: string, cure: string) {
    super(message, cure);
    this.finding = finding(rule, place, message, cure);
  }
}
