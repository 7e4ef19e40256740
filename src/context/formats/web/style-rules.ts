// Which rules of a page's style sheets hold for each of its tags. Pages hide, raise and strike out text by these.
import { tagsIn, type Tag } from '../markup.js';

/** By a tag's attributes, which its copies share. */
export type TagStyles = Map<Tag['attributes'], string>;

interface Rule {
  /** What the tag must have, such as `p`, `.note` and `#top`, and then what its ancestors must, from the inside out. */
  steps: { keys: string[]; isParent: boolean }[];
  weight: number;
  declarations: string;
}

const MATTERS = /display|visibility|vertical-align|text-decoration/i;
/** Names, classes and ids, within each other. A selector that says more is passed over. */
const PLAIN = /^[\w#.>\s-]+$/;
const WEIGHTS: Record<string, number | undefined> = { '#': 10_000, '.': 100 };
const SCREEN = { px: 1280, em: 80 };

export function stylesOf(root: Tag, css: string): TagStyles {
  const byKey = new Map<string, Rule[]>();
  for (const rule of rulesIn(css)) {
    const key = rule.steps[0]?.keys.at(-1) ?? '';
    if (!byKey.get(key)?.push(rule)) byKey.set(key, [rule]);
  }
  const styles: TagStyles = new Map();
  const line: string[][] = [];
  function visit(tag: Tag): void {
    const { id, class: classes } = tag.attributes;
    const keys = [tag.name, `#${id ?? ''}`, ...(classes?.split(/\s+/) ?? []).map((name) => `.${name}`)];
    line.push(keys);
    const held = keys.flatMap((key) => byKey.get(key) ?? []).filter((rule) => holds(rule, line));
    // A page that is hidden as a whole is shown by its scripts.
    if (held.length > 0 && !/^(?:html|body)$/.test(tag.name)) {
      const sorted = held.sort((one, other) => one.weight - other.weight);
      styles.set(tag.attributes, sorted.map(({ declarations }) => declarations).join(';'));
    }
    for (const inner of tagsIn(tag)) visit(inner);
    line.pop();
  }
  if (byKey.size > 0) visit(root);
  return styles;
}

/** Those that hold on a desktop's screen. Of two that weigh the same, the later wins. */
function rulesIn(css: string): Rule[] {
  const rules: Rule[] = [];
  const open: string[] = [];
  for (const [, text = '', brace] of css
    .replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->|<!\[CDATA\[|\]\]>/g, '')
    .matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') open.push(text.slice(text.lastIndexOf(';') + 1).trim());
    const selectors = brace === '}' ? open.pop() : undefined;
    if (!selectors || !MATTERS.test(text) || !open.every(isForScreen)) continue;
    for (const selector of selectors.split(',').filter((one) => PLAIN.test(one))) {
      const steps = [...selector.matchAll(/([\w#.-]+)\s*(>?)/g)].reverse().map(([, compound = '', arrow]) => ({
        keys: compound.split(/(?=[#.])/).map((key) => (/^[#.]/.test(key) ? key : key.toLowerCase())),
        isParent: Boolean(arrow),
      }));
      const weight = steps.flatMap(({ keys }) => keys).reduce((sum, key) => sum + (WEIGHTS[key.charAt(0)] ?? 1), 0);
      rules.push({ steps, weight: weight - 1 / (rules.length + 2), declarations: text });
    }
  }
  return rules;
}

/** Whether this is a `@media` query that such a screen meets. One that asks for more than a width is taken not to be. */
function isForScreen(block: string): boolean {
  const isMet = (condition: string): boolean => {
    const [, side, width, unit] = /^\(\s*(min|max)-width\s*:\s*([\d.]+)(px|r?em)\s*\)$/.exec(condition) ?? [];
    if (!side) return /^(?:only\s+)?(?:all|screen)$/.test(condition);
    const spare = (unit === 'px' ? SCREEN.px : SCREEN.em) - Number(width);
    return side === 'min' ? spare >= 0 : spare <= 0;
  };
  const [, queries = ''] = /^@media([^]*)/.exec(block.toLowerCase()) ?? [];
  return queries.split(',').some((query) => query.split(/\band\b/).every((one) => isMet(one.trim())));
}

/** `line` has the keys of the tag's ancestors, and last its own. Each step takes the nearest ancestor that fits. */
function holds({ steps }: Rule, line: string[][]): boolean {
  let at = line.length;
  return steps.every(({ keys, isParent }, step) => {
    const fits = (): boolean => keys.every((key) => line[at]?.includes(key));
    do at--;
    while (at > 0 && step > 0 && !isParent && !fits());
    return fits();
  });
}
