// Finds the paths that an Outputs section only refers to, such as a template. The model would overwrite such a file if
// it were taken for an output.
import { lastOf } from '../markdown/stretches.js';
import type { NamedPath } from './named-paths.js';
import type { Row } from './row.js';

/** The words between two paths of one list. */
export const CONTINUES_LIST = /^\s*(?:\([^()]*\))?\s*(?:,|,? ?(?:and|or)|\+|;|<br ?\/?>)\s*$/;

const GUIDE =
  'templates?|style|format(?:ting)?|layout|tone|voice|rules?|guide(?:lines?)?|conventions?|schema|structure|standards?|rubric|criteria|examples?|references?';
const FOLLOWS = [
  '(?<!as )follows?|(?<!the )following|according to|based on|model+ed (?:on|after)|match(?:es|ing)?|mirror(?:s|ing)?',
  '(?:conform|adher|keep|stick|refer)\\w* to|(?:consistent|in line|compl[iy]\\w*) with|obey\\w*|respect(?:s|ing)|honou?r(?:s|ing)',
  'as (?:in|per|shown)|(?:defined|described|specified|explained|prescribed|(?:laid|set) out) (?:in|by)|against',
  'see(?: also)?|consult\\w*|cit(?:es?|ing)|quot(?:es|ing)|link(?:s|ing) to|draw(?:s|n|ing) (?:on|from)|guided by',
  'conforme|seguindo|siguiendo|según|selon|suivant|gemäß|laut',
].join('|');
const REFERS = new RegExp(`\\b(?:${FOLLOWS})(?!\\p{L})`, 'iu');
const LABEL_REFERS = new RegExp(`(?:\\b(?:${FOLLOWS}|per)|^\\W*(?:references?|for reference))\\W*$`, 'iu');
const LEADS_TO_SOURCE = /\b(?:per|like|using|uses?|with|from|of|read|cf|template|format|copy)\W*$/i;
const LEADS_TO_PLACE = /\b(?:in|into|to|at|as|under|files?|folder|named|called|em|en|dans|para)$/i;
const WRITES =
  /\b(?:writ(?:es?|ten|ing)|(?:sav|creat|updat|produc|generat|stor|plac|chang|revis)(?:es?|ed|ing)|(?:append|add|edit|fill)(?:s|ed|ing)?|modif(?:y|ies|ied)|go(?:es)?|put|new)\b/gi;
// In "a reply that ends with the footer in a.md", it is the footer that is in the file.
const DESCRIBES_PART = /\b(?:with|whose|that|which|using|uses|from|like)\b.*\bthe (?:[\w-]+ ){1,3}(?:in|at)$/i;
const NAMES_GUIDE = new RegExp(`\\b(?:${GUIDE})\\b`, 'i');
const SERVES_AS_GUIDE = new RegExp(
  `^\\W*(?:read[ -]only|(?:for )?reference(?: only)?\\W*$|not an output|(?:is |stays |left )?(?:unchanged|untouched|not (?:changed|modified|edited)))|` +
    `^ (?:${GUIDE})\\W*$|^ (?:is|as|for|gives|sets|shows|has) (?:the|its|a) (?:\\w+ )?(?:${GUIDE})\\b`,
  'i',
);
const GUIDE_COLUMN = new RegExp(`^\\W*(?:${GUIDE}|follows|based on|see)(?: (?:file|path|guide|to follow))?\\W*$`, 'i');
const IN_CHAT =
  /\b(?:in|into|to|via) (?:the |this )?(?:chat|conversation)\b(?![ -](?:log|history|transcript))|[|(] ?(?:chat|conversation) ?[|)]|\bchat (?:reply|response|message|answer|only)\b|\bno files? (?:is |are )?(?:written|created|saved|produced)|\b(?:no|en el|im) chat\b/i;

export function repliesInChat(text: string): boolean {
  return IN_CHAT.test(text);
}

export function referencesIn(row: Row, inChat: boolean): NamedPath[] {
  const referred: NamedPath[] = [];
  for (const [at, one] of row.named.entries()) {
    const before = row.named[at - 1];
    const isReference =
      before && CONTINUES_LIST.test(one.lead) ? referred.includes(before) : refersTo(one, row, inChat);
    if (isReference) referred.push(one);
  }
  return referred;
}

function refersTo({ path, lead, trail = '' }: NamedPath, row: Row, inChat: boolean): boolean {
  const cell = row.cells?.find(({ text }) => text.includes(path));
  if (GUIDE_COLUMN.test(cell?.title ?? '') || SERVES_AS_GUIDE.test(trail)) return true;
  const sentence = lastOf(lead.replace(/[*_\s]+/g, ' '), /[.!?] /);
  const clause = lastOf(sentence.replace(/\([^()]*\)/g, '').replace(/[ (]+$/, ''), /[,;(] ?(?=.)|\b(?:and|then) /);
  const verb = [...clause.matchAll(WRITES)].at(-1);
  // "Write it as in a.md" refers, and "following a.md write b.md" does not. So the words after the last verb decide.
  const words = verb ? clause.slice(verb.index + verb[0].length) : clause;
  const isAside = /\([^()]+$/.test(sentence.trimEnd());
  const isElsewhere = /^(?:\.\.|references|shared|_config)?\//.test(path) && !/[[{<]/.test(path);
  const isAfterthought = /[.!?]\s/.test(lead);

  // `LABEL_REFERS` is slow to compile, and most rows have no label.
  if (!/\p{L}/u.test(clause)) return row.lead !== '' && LABEL_REFERS.test(row.lead);
  if (clause.endsWith(':'))
    return LABEL_REFERS.test(words) || (!verb && (inChat || isAside || isAfterthought) && NAMES_GUIDE.test(words));
  if (LEADS_TO_SOURCE.test(words) || (isElsewhere && DESCRIBES_PART.test(words))) return true;
  if (verb && /\b(?:not|never|don['’]t) $/i.test(clause.slice(0, verb.index))) return true;
  if (REFERS.test(words)) return !(verb && /\b(?:to|into)$/.test(words) && !LABEL_REFERS.test(words));
  if (verb) return false;
  // Up to three words before a path are its label. More words are a sentence, which has to say that something is
  // written to the path.
  const isSentence = sentence.trim().split(' ').length > 3;
  if (NAMES_GUIDE.test(words) && (isAside || inChat || (isSentence && isElsewhere))) return true;
  const isOnlyReply = inChat && !/\b(?:and|plus|also)\b/i.test(sentence);
  return isElsewhere && isSentence && /\p{L} $/u.test(sentence) && (isOnlyReply || !LEADS_TO_PLACE.test(words));
}
