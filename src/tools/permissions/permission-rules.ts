import { escapeRegExp } from 'es-toolkit/string';
import * as z from 'zod/mini';
import type { StageContext } from '../../context/build-context.js';
import { parseJson } from '../../files/content.js';
import { hasFile, readText } from '../../files/files.js';
import { foldersDownTo, joinPath, parentOf } from '../../files/paths.js';
import { lockOf, type Access } from '../../policy/access.js';
import { Problem } from '../../problem.js';
import { loneAllowances } from '../skills/lone-rules.js';
import { outputFolder } from '../../workspace/discovery/discovery.js';

/** One line of permissions, such as `Bash(node:*)`. */
export interface PermissionRule {
  tool: string;
  /** What stands in the brackets. Empty for a rule about the whole tool. */
  scope: string;
  written: string;
  /**
   * The settings file that holds the rule. Undefined for `allowed-tools`, and `access` for a rule that comes with
   * the stage's level.
   */
  file?: string;
}

export interface PermissionRules {
  allow: PermissionRule[];
  deny: PermissionRule[];
  /** Warnings of the denials that do not count, because a file that git ignores is not valid. */
  unheeded?: string[];
}

/** What the rules allow of one tool: `all` of it, or `only` some scopes. */
export interface ToolGrant {
  all: boolean;
  only: string[];
  /** Scopes that are denied, whatever `all` and `only` say. */
  except: string[];
}

/** The end of `Bash(node:*)` and `Bash(node *)`. */
export const ANY_ARGUMENTS = /[: ]\*$/;

/** In the rules of a locked stage, the run's own slug. */
export const SLUG = '[topic-slug]';

const FILES = ['.claude/settings.json', '.claude/settings.local.json'];
const SAME_AS: Partial<Record<string, string>> = { Edit: 'Write', MultiEdit: 'Write', NotebookEdit: 'Write' };
/** The tools that `repository` access allows. */
const REPOSITORY_TOOLS = ['Read', 'Write', 'Bash'];
const OPEN_TOOLS = [...REPOSITORY_TOOLS, 'WebSearch', 'WebFetch', 'mcp__*'];
const ALL_TOOLS = ['Read', 'Write', 'Bash', 'WebSearch', 'WebFetch', 'Skill', 'mcp__*'];
const EVERYTHING = /^(?:|:?\*|\*\*(?:\/\*)?|\/\*\*|domain:\*)$/;

const lines = z.optional(z.array(z.string()));
const settingsFile = z.object({
  disabledMcpjsonServers: z.catch(lines, []),
  permissions: z.optional(z.object({ allow: lines, ask: lines, deny: lines })),
});

export function parseRule(written: string, file?: string): PermissionRule {
  const [, name = written.trim(), scope = ''] = /^([^(]+?)\s*\(([^]*)\)$/.exec(written.trim()) ?? [];
  // The Messages API takes only letters, digits, `_` and `-` in a tool's name, so any other sign in an MCP name is
  // replaced.
  const tool = name.startsWith('mcp__') ? name.replace(/[^\w*(-]/g, '_') : name;
  return { tool: SAME_AS[tool] ?? tool, scope: EVERYTHING.test(scope.trim()) ? '' : scope.trim(), written, file };
}

/**
 * A stage's rules, from `allowed-tools`, its access and the workspace's settings files as they stand on the base
 * branch. With `repository` access, the settings files of every folder above the stage can narrow those rules, and
 * never widen them. A settings file that git ignores only denies, and a fault in it stops nothing.
 */
export async function readRules(context: StageContext): Promise<PermissionRules> {
  const { base, run, stage, settings, access, grant } = context;
  const lock = lockOf(grant, settings);
  const home = run.workspace.path;
  const opened = { contract: [], repository: REPOSITORY_TOOLS, open: OPEN_TOOLS }[access];
  const allowed = (settings['allowed-tools'] ?? []).map((line) =>
    parseRule(settings['other-tools'] ? line.replaceAll(SLUG, run.slug) : line),
  );
  const rules: PermissionRules = { allow: [...allowed, ...opened.map((tool) => parseRule(tool, 'access'))], deny: [] };
  const folders = access !== 'contract' ? foldersDownTo(stage.path) : [home];
  const folderOf = ({ file = '' }: PermissionRule): string => parentOf(parentOf(file));
  const reject = (what: string, cure: string, ifIgnored: string | false): void => {
    if (!ifIgnored) throw new Problem(`${what} is not valid, so what it denies is not known.`, cure);
    (rules.unheeded ??= []).push(`${what} is not valid, so ${ifIgnored}. ${cure}`);
  };
  for (const [folder, file] of folders.flatMap((one) => FILES.map((name) => [one, joinPath(one, name)] as const))) {
    const holder = (await hasFile(base, file)) ? base : base.onDisk;
    if (!holder) continue;
    const isIgnored = holder !== base;
    const parsed = settingsFile.safeParse(parseJson((await readText(holder, file))?.trim() || '{}'));
    if (!parsed.success) {
      reject(
        `\`${file}\``,
        'Make it JSON without comments, such as `{ "permissions": { "allow": ["WebSearch"], "deny": [] } }`.',
        isIgnored && 'its denials do not count',
      );
      continue;
    }
    const { allow = [], ask = [], deny = [] } = parsed.data.permissions ?? {};
    const ruleOf = (line: string): PermissionRule =>
      folder === home ? parseRule(line, file) : rootedAt(folder, parseRule(line, file));
    if (!isIgnored)
      rules.allow.push(...allow.map(ruleOf).filter(({ tool }) => folder === home || REPOSITORY_TOOLS.includes(tool)));
    // Nobody can be asked while a stage works, so `ask` counts as `deny`.
    const denied = [...deny, ...ask].flatMap((line) => (line === '*' ? ALL_TOOLS : line));
    const disabled = access === 'open' ? (parsed.data.disabledMcpjsonServers ?? []) : [];
    for (const rule of [...denied, ...disabled.map((server) => `mcp__${server}`)].map(ruleOf)) {
      if (!rule.tool.includes('(')) rules.deny.push(rule);
      else reject(`\`${rule.written}\` in \`${file}\``, 'End it with `)`.', isIgnored && 'that denial does not count');
    }
  }
  // An allowance from outside the workspace's folder is an exception only to a blanket denial in that same folder.
  const isOverruled = (rule: PermissionRule): boolean =>
    rule.scope !== '' &&
    rule.file !== undefined &&
    folderOf(rule) !== home &&
    rules.deny.some((other) => other.tool === rule.tool && isWhole(other.scope) && folderOf(other) !== folderOf(rule));
  rules.allow = rules.allow.filter((rule) => !isOverruled(rule));
  rules.allow = loneAllowances(context, rules, parseRule('Read', joinPath(home, '.claude/settings.json')));
  if (lock) rules.allow = leftByLock(rules, lock, context);
  return rules;
}

/**
 * A lock takes away what the level and the settings files allow. With `repository` access the stage keeps its own
 * folder, and its commands their whole copy: `lockedReading` narrows what the model may open.
 */
function leftByLock(rules: PermissionRules, lock: Access, { access, stage }: StageContext): PermissionRule[] {
  const isWide = access !== 'contract';
  const kept = ['Skill', ...(lock === 'repository' ? REPOSITORY_TOOLS : isWide ? ['Read'] : [])];
  const hasOwnFolder = isWide && grantOf(rules, 'Write').all;
  return [
    ...rules.allow.filter(({ tool, file }) => file === undefined || kept.includes(tool)),
    ...(hasOwnFolder ? [parseRule(`Write(/${literalGlob(outputFolder(stage))}/**)`, 'access')] : []),
  ];
}

/** A path as a pattern. A round bracket, which could end the rule, stands as any one sign. */
export function literalGlob(path: string): string {
  return path.replace(/[*?[\]{}\\]/g, '\\$&').replace(/[()]/g, (sign) => (isPaired(path) ? sign : '?'));
}

/** Whether `allowed-tools` can hold this text in a rule's brackets. */
export function isPaired(scope: string): boolean {
  return !/[()]/.test(scope.replace(/\([^()]*\)/g, ''));
}

/**
 * A rule from the settings of `folder`, with its path given from the root. A bare name holds at any depth, and is left
 * as it is.
 */
function rootedAt(folder: string, rule: PermissionRule): PermissionRule {
  const isPath = ['Read', 'Write'].includes(rule.tool) && /^(?!\/\/|~|\.\/\*\*$).*\/./.test(rule.scope);
  return isPath ? { ...rule, scope: `/${joinPath(folder, rule.scope)}` } : rule;
}

/**
 * A denial of the whole tool beats an allowance of the whole tool. Beside allowances with a scope it means "only
 * these".
 */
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
  const parts = pattern.split('*').map(escapeRegExp);
  return new RegExp(`^${parts.join('[^]*')}$`).test(text);
}

/**
 * Whether an MCP tool is allowed. The narrower rule wins, from `mcp__*` to a server to one tool. Of two as narrow, the
 * denial wins.
 */
export function allowsMcp({ allow, deny }: PermissionRules, name: string): boolean {
  const narrowest = (rules: PermissionRule[]): number => {
    const patterns = rules.map(({ tool }) => tool.replace(/__\*$/, '')).filter((tool) => /^mcp(?:$|__)/.test(tool));
    const fitting = patterns.filter((pattern) => fitsWildcard(pattern, name) || fitsWildcard(`${pattern}__*`, name));
    return Math.max(0, ...fitting.map((pattern) => pattern.split('__').length));
  };
  return narrowest(allow) > narrowest(deny);
}
