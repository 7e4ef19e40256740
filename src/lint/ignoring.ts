// Switches warnings off, by `--ignore` or by a `lint` key in front matter.
import { attempt } from 'es-toolkit/util';
import * as z from 'zod/mini';
import { isWithin, parentOf } from '../files/paths.js';
import { finding, SEVERITIES, type Finding } from '../workspace/finding.js';
import { frontMatterIn } from '../workspace/markdown/front-matter.js';
import { parseYaml } from '../workspace/markdown/yaml.js';
import type { WorkspaceDocument } from './documents.js';

const ALL = 'all';
const setting = z.object({ ignore: z.union([z.string(), z.array(z.string())]) });

export function ruleNames(lists: string[]): string[] {
  return lists.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
}

/** The cause and the cure, if one of these names is not that of a warning. */
export function whyNotIgnorable(names: string[]): [string, string] | undefined {
  const severities: Record<string, string> = { ...SEVERITIES, [ALL]: 'warning' };
  const name = names.find((one) => severities[one] !== 'warning');
  if (name === undefined) return undefined;
  const warnings = Object.keys(severities).filter((one) => severities[one] === 'warning');
  return [
    severities[name] === 'error'
      ? `\`${name}\` is an error, which breaks a run and cannot be ignored.`
      : `There is no rule \`${name}\`.`,
    `These can be ignored: ${warnings.join(', ')}.`,
  ];
}

/** A file's `lint` key holds for that file. The key of a contract or a routing file holds for its whole folder. */
export function withoutIgnored(findings: Finding[], documents: WorkspaceDocument[], everywhere: string[]): Finding[] {
  const lists = documents.map((document) => ({ ...document, ...ignoredBy(document) }));
  const ignoring = lists.filter(({ names }) => names.length > 0);
  const reaches = ({ file, role }: WorkspaceDocument, other: string): boolean =>
    file === other || (['routing', 'contract'].includes(role) && isWithin(parentOf(file), other));
  return [...findings, ...lists.flatMap(({ fault }) => fault ?? [])].filter(({ severity, rule, file }) => {
    const ignored = [...everywhere, ...ignoring.flatMap((list) => (reaches(list, file) ? list.names : []))];
    return severity === 'error' || !(ignored.includes(rule) || ignored.includes(ALL));
  });
}

function ignoredBy({ file, text }: WorkspaceDocument): { names: string[]; fault?: Finding } {
  const { yaml = '', line: top = 1 } = frontMatterIn(text) ?? {};
  const at = yaml.split('\n').findIndex((line) => /^lint\s*:/.test(line));
  if (at < 0) return { names: [] };
  const [, keys] = attempt(() => parseYaml(yaml));
  const ignore = setting.safeParse(keys?.lint).data?.ignore;
  const names = ruleNames([ignore ?? []].flat());
  const why: [string, string] | undefined = ignore
    ? whyNotIgnorable(names)
    : ['`lint` is not understood, and has no effect.', 'Write it as `lint: { ignore: [em-dash, naming] }`.'];
  return { names, fault: why && finding('ignored-setting', { file, line: top + at + 1 }, ...why) };
}
