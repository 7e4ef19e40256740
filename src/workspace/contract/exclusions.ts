// Recognises the words with which a contract says not to load a file or a section. In the texts that these patterns
// see, `\0` stands for a path.
import { lastOf } from '../markdown/stretches.js';

const NOT = String.raw`(?:do not|don['’]t|never|(?:must|should|need) not|no need to|not to)`;
const FORBIDDING = String.raw`\b(?:${NOT} (?:re-?)?(?:load|read|open|consult)|(?:n[ãa]o|no|ne pas) (?:carreg\w+|cargar|charger))\b`;
const FILLER = String.raw`(?: (?:the|these|those|this|any|of|following|files?|folders?|entirely|here|in|for|stage))*`;
const POINTS_ON = String.raw`${FILLER}(?=\s*(?:[:(\0]|$))`;
const EXCLUSION = new RegExp(
  [
    FORBIDDING,
    // "Do not use jargon: see a.md" forbids no file.
    String.raw`\b${NOT} (?:use|include)\b(?=[\w ]{0,30}\0|${POINTS_ON})`,
    String.raw`(?<!${NOT} )\b(?:skip(?:ped)?|exclude[ds]?|exclusions|ignore|not (?:loaded|needed|(?:an )?inputs?))(?=${POINTS_ON})`,
    // "Words to avoid: a.md" names a file to read.
    String.raw`^[\s>-]*(?:(?:avoid|omit|never|off[ -]limits)(?=${POINTS_ON})|(?:❌|🚫)(?=\s*\0))`,
    String.raw`(?:\b(?:except|excluding|but not|not)(?: for)?|(?<![^\s(])~~)(?=\s*\0)`,
  ].join('|'),
  'gi',
);
// "Do not read anything except a.md" and "Do not load b.md; use a.md" ask for the last path.
const ASKS_AFTER_ALL = new RegExp(
  String.raw`${FORBIDDING}.*(?:\b(?:except(?: for)?|other than|besides|beyond|but) (?:\0+ and )*|[;,(—-] ?(?:use|read|load)(?: only)? (?:\0+,?(?: and)? )*)\0$`,
  'i',
);
const ONLY_FILLER = new RegExp(String.raw`^(?:[\w\s]*:| ?\(.*\):?|${FILLER})$`, 'i');
const REFUSED = new RegExp(
  String.raw`^[ :(–—-]+(?:${NOT} (?:load|read)|skip)(?: it| this)? ?(?:[,.;)|]|$)|` +
    String.raw`^ (?:(?:is|are) not|(?:must|should|need) not be) (?:loaded|read|needed)\b|^[^\0.]*\bnot an input\b`,
  'i',
);
const QUOTED = '["“][^"“”]+["”]';
// `§ Past`, `sections 2 and 3`, `"Past" and "Jokes"`, `the Past section`. Not `replaced by the Past section`.
const ONLY_SECTIONS = new RegExp(
  String.raw`^(?:[#§].+|[Ss]ections?:? ["“\p{Lu}\d].*|${QUOTED}(?:[, ]+(?:\w+ )?${QUOTED})*|(?:[Tt]he |["“\p{Lu}])(?!.* the [^"”]*$).* [Ss]ections?)$`,
  'u',
);

/** Whether the sentence up to a path, or the words after the path, say not to load that file. */
export function excludes(before: string, after: string): boolean {
  return (before.search(EXCLUSION) >= 0 && !ASKS_AFTER_ALL.test(before.slice(-300))) || REFUSED.test(after);
}

/** The sections that the words beside an excluded path name. Empty where the words may only give a reason. */
export function excludedSections(scope: string): string {
  const after = lastOf(`${scope.replaceAll('*', '')}\0`, EXCLUSION);
  const names = after.slice(0, -1).replace(/^\s*(?:n?or )?/, '');
  return ONLY_SECTIONS.test(names) ? names : '';
}

/**
 * Whether a title or lead excludes what follows it, as "Do NOT load:" and "What not to load" do. "Do not load anything
 * else" does not.
 */
export function introducesExclusions(text: string): boolean {
  const [, ...after] = text.replaceAll('_', ' ').split(EXCLUSION);
  return after.length > 0 && ONLY_FILLER.test(after.join(''));
}

/** False where a text that has not been parsed surely excludes nothing, which spares it the parser. */
export function mayExclude(text: string): boolean {
  if (/\|\s*(?:no|❌|✗)\s*\|/i.test(text)) return true;
  const words = text.replace(/`[^`\n]*`|(?<!\S)(?=\S{0,200}[./]\w)[^\s~]+/g, '\0').replace(/[*_]/g, ' ');
  const says = (one: string): boolean =>
    one.trim().search(EXCLUSION) >= 0 || one.split('\0').some((rest) => REFUSED.test(rest));
  return [words, ...words.split(/[|\n]/)].some((one) => says(one.replace(/\s+/g, ' ')));
}

/** Whether a text says nothing but what to leave out. */
export function onlyExcludes(text: string): boolean {
  const [before = '', ...after] = text.split(EXCLUSION);
  return after.length > 0 && !/[\p{L}\d]/u.test(before);
}
