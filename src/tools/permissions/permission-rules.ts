import * as z from 'zod/mini';
import type { StageContext } from '../../context/build-context.js';
import { parseJson } from '../../files/content.js';
import { hasFile, readText } from '../../files/files.js';
import { foldersDownTo, joinPath, parentOf } from '../../files/paths.js';
import { Problem } from '../../problem.js';

/** One line of permissions, such as `Bash(node:*)`. */
export interface PermissionRule {
  tool: string;
  /** What stands in the brackets. Empty for the whole tool. */
  scope: string;
  written: string;
  /** The settings file that holds it. Undefined for `allowed-tools`, and `access` for what that level allows. */
  file?: string;
}

export interface PermissionRules {
  allow: PermissionRule[];
  deny: PermissionRule[];
}

/** What the rules leave of one tool. */
export interface ToolGrant {
  all: boolean;
  only: string[];
  /** Beats both. */
  except: string[];
}

/** The end of `Bash(node:*)` and `Bash(node *)`. */
export const ANY_ARGUMENTS = /[: ]\*$/;

const FILES = ['.claude/settings.json', '.claude/settings.local.json'];
const SAME_AS: Partial<Record<string, string>> = { Edit: 'Write', MultiEdit: 'Write', NotebookEdit: 'Write' };
/** What `repository` access allows. */
const REPOSITORY_TOOLS = ['Read', 'Write', 'Bash'];
const ALL_TOOLS = ['Read', 'Write', 'Bash', 'WebSearch', 'WebFetch', 'Skill', 'mcp__*'];
const EVERYTHING = /^(?:|:?\*|\*\*(?:\/\*)?|\/\*\*|domain:\*)$/;

const lines = z.optional(z.array(z.string()));
const settingsFile = z.object({ permissions: z.optional(z.object({ allow: lines, ask: lines, deny: lines })) });

export function parseRule(written: string, file?: string): PermissionRule {
  const [, name = written.trim(), scope = ''] = /^([^(]+?)\s*\(([^]*)\)$/.exec(written.trim()) ?? [];
  // The API takes only these signs in a tool's name, so a server's other ones are replaced.
  const tool = name.startsWith('mcp__') ? name.replace(/[^\w*(-]/g, '_') : name;
  return { tool: SAME_AS[tool] ?? tool, scope: EVERYTHING.test(scope.trim()) ? '' : scope.trim(), written, file };
}

/**
 * From `allowed-tools`, the stage's access and the workspace's settings files, as they stand on the base branch. Where
 * the repository is open, the settings files of every folder above the stage narrow that, and add nothing to it.
 */
export async function readRules({ base, run, stage, settings, access }: StageContext): Promise<PermissionRules> {
  const home = run.workspace.path;
  const opened = access === 'repository' ? REPOSITORY_TOOLS : [];
  const allowed = (settings['allowed-tools'] ?? []).map((line) => parseRule(line));
  const rules: PermissionRules = { allow: [...allowed, ...opened.map((tool) => parseRule(tool, 'access'))], deny: [] };
  const folders = access === 'repository' ? foldersDownTo(stage.path) : [home];
  const folderOf = ({ file = '' }: PermissionRule): string => parentOf(parentOf(file));
  for (const [folder, file] of folders.flatMap((one) => FILES.map((name) => [one, joinPath(one, name)] as const))) {
    if (!(await hasFile(base, file))) continue;
    const parsed = settingsFile.safeParse(parseJson((await readText(base, file))?.trim() || '{}'));
    if (!parsed.success) {
      throw new Problem(
        `\`${file}\` is not valid, so what it denies is not known.`,
        'Make it JSON without comments, such as `{ "permissions": { "allow": ["WebSearch"], "deny": [] } }`.',
      );
    }
    const { allow = [], ask = [], deny = [] } = parsed.data.permissions ?? {};
    const ruleOf = (line: string): PermissionRule =>
      folder === home ? parseRule(line, file) : rootedAt(folder, parseRule(line, file));
    rules.allow.push(...allow.map(ruleOf).filter(({ tool }) => folder === home || REPOSITORY_TOOLS.includes(tool)));
    // Nobody can be asked while a stage works.
    const denied = [...deny, ...ask].flatMap((line) => (line === '*' ? ALL_TOOLS : line));
    rules.deny.push(...denied.map(ruleOf));
  }
  // Another folder's allowance makes an exception to its own blanket denial, and to nobody else's.
  const isOverruled = (rule: PermissionRule): boolean =>
    rule.scope !== '' &&
    rule.file !== undefined &&
    folderOf(rule) !== home &&
    rules.deny.some((other) => other.tool === rule.tool && isWhole(other.scope) && folderOf(other) !== folderOf(rule));
  rules.allow = rules.allow.filter((rule) => !isOverruled(rule));
  const broken = rules.deny.find(({ tool }) => tool.includes('('));
  if (!broken) return rules;
  throw new Problem(
    `\`${broken.written}\` in \`${broken.file ?? ''}\` is not valid, so what it denies is not known.`,
    'End it with `)`.',
  );
}

/** The rule of another folder's settings, with its path given from the root. A bare name holds at any depth. */
function rootedAt(folder: string, rule: PermissionRule): PermissionRule {
  const isPath = ['Read', 'Write'].includes(rule.tool) && /^(?!\/\/|~|\.\/\*\*$).*\/./.test(rule.scope);
  return isPath ? { ...rule, scope: `/${joinPath(folder, rule.scope)}` } : rule;
}

/** A denial of the whole tool beats its allowance as a whole, and beside scoped ones means "only these". */
export function grantOf({ allow, deny }: PermissionRules, tool: string): ToolGrant {
  const [allowed = [], denied = []] = [allow, deny].map((rules) =>
    rules.filter((rule) => rule.tool === tool).map(({ scope }) => scope),
  );
  return {
    all: allowed.includes('') && !denied.some(isWhole),
    only: allowed.filter((scope) => scope !== '' && !denied.includes(scope)),
    except: denied.filter((scope) => !isWhole(scope)),
  };
}

function isWhole(scope: string): boolean {
  return scope === '' || scope === './**';
}

export function isGranted({ all, only }: ToolGrant): boolean {
  return all || only.length > 0;
}

/** Whether a text fits a pattern in which `*` stands for anything. */
export function fitsWildcard(pattern: string, text: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/[.+?^${}()|[\]\\]/g, '\\$&'));
  return new RegExp(`^${parts.join('[^]*')}$`).test(text);
}

/** The narrower rule wins, from `mcp__*` to a server to one tool; and of two as narrow, the denial. */
export function allowsMcp({ allow, deny }: PermissionRules, name: string): boolean {
  const narrowest = (rules: PermissionRule[]): number => {
    const patterns = rules.map(({ tool }) => tool.replace(/__\*$/, '')).filter((tool) => /^mcp(?:$|__)/.test(tool));
    const fitting = patterns.filter((pattern) => fitsWildcard(pattern, name) || fitsWildcard(`${pattern}__*`, name));
    return Math.max(0, ...fitting.map((pattern) => pattern.split('__').length));
  };
  return narrowest(allow) > narrowest(deny);
}
