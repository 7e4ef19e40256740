// What the checks of a stage's needs are given, and what they give back.
import type { StageContext } from '../../context/build-context.js';
import { howToGrant, type Access, type WideAccess } from '../../policy/access.js';
import { inContract } from '../../workspace/discovery/discovery.js';
import { finding, type Finding, type FindingRule } from '../../workspace/finding.js';
import type { PermissionRules } from '../permissions/permission-rules.js';
import type { Environment } from '../tool-runtime.js';
import type { Direction } from './directions.js';

/** Something that a stage is told to do, and cannot. */
export interface Lack extends Finding {
  /** A service or a secret is surely needed and not there, so that paying for the stage would be in vain. */
  isUnconnected?: boolean;
  /** Entries of `allowed-tools` that mend it. Its cure is then the line that mends every such lack of the stage. */
  tools?: string[];
}

export interface NeedsSubject {
  context: StageContext;
  rules: PermissionRules;
  /** The contract's text, and its sentences. */
  text: string;
  directions: Direction[];
  /** The sentences of the references that a step says to follow, each with the line of that step. */
  followed: Direction[];
  /** The variables of the machine on which the stage runs. Empty in a preview. */
  environment: Environment;
}

export type NeedsCheck = (subject: NeedsSubject) => Lack[] | Promise<Lack[]>;

/** `what` follows "says to". */
export function lackOf(
  { stage }: StageContext,
  rule: FindingRule,
  line: number,
  [what, why]: [what: string, why: string],
  cure: string | { tools: string[] },
): Lack {
  const message = `The contract says to ${what}, ${why}.`;
  const found = finding(rule, inContract(stage, line), message, typeof cure === 'string' ? cure : '');
  return typeof cure === 'string' ? found : { ...found, ...cure };
}

export const NOT_ALLOWED = 'which the stage is not allowed to do';

/** A stage that asks for more than it has is told so once, and is otherwise judged as if it had it. */
export function levelOf({ access, lacking }: StageContext): Access {
  return lacking ?? access;
}

/** The narrowest way to a level, as the first words of a cure. */
export function howToRaise({ grant, settings }: StageContext, level: WideAccess): string {
  if (grant.levels.size > 0) return `Put \`access: ${level}\` in its front matter, and allow that if the stage asks`;
  return howToGrant(level) + (settings.access ? ', and in the front matter too' : '');
}

/** The cure for a tool that a settings file denies whole or with this scope, where `allowed-tools` cannot help. */
export function undoDenial(
  { deny }: PermissionRules,
  fits: (tool: string, scope: string) => boolean,
): string | undefined {
  const rule = deny.find(({ tool, scope }) => fits(tool, scope));
  return rule && `Take \`${rule.written}\` out of \`deny\` and \`ask\` in \`${rule.file ?? ''}\`.`;
}

/** A contract's own words, to follow "says to". */
export function quoted(words: string): string {
  const plain = words
    .replace(/[`"*|]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[.:;, ]+$/, '')
    .trim();
  const short = plain.length > 70 ? `${plain.slice(0, 70).replace(/ \S*$/, '')} …` : plain;
  return `"${short.replace(/^\p{Lu}(?=\p{Ll}| )/u, (letter) => letter.toLowerCase())}"`;
}
