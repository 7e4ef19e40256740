// Equations on one line, from MathML and from Office's own notation.
import { tagAt, tagsIn, textIn, valueOf, type Tag } from './markup.js';
import { marked } from './notation.js';

const grouped = (text = ''): string => (/^(?:[\d.]+|\p{L}|\([^()]*\))$/u.test(text) ? text : `(${text})`);
const fraction = (above?: string, below?: string): string => `(${grouped(above)}/${grouped(below)})`;
const root = (base = '', degree = ''): string => `${marked(degree, { raised: true })}√(${base})`;

function scripted(base = '', below = '', above = ''): string {
  const whole = /^\(.*\)$|^[^ +−=/-]*$/.test(base) ? base : `(${base})`;
  return whole + marked(below, { lowered: true }) + marked(above, { raised: true });
}

/** Whether a tag's first (0) or last (-1) sign is a word, and not a letter that stands for a number. */
function hasWordAt(tag: Tag | undefined, end: 0 | -1): boolean {
  const inner = tagsIn(tag).at(end);
  return inner ? hasWordAt(inner, end) : tag?.name === 'mtext' || /\p{L}{2}/u.test(textIn(tag));
}

/** MathML writes no spaces: a word is set apart from its neighbours when it is drawn. */
function inRow(tags: Tag[], parts: string[]): string {
  let [row, isAfterWord] = ['', false];
  for (const [at, part] of parts.entries()) {
    if (!part) continue;
    const isApart =
      (isAfterWord && /^[\p{L}\p{N}]/u.test(part)) || (hasWordAt(tags[at], 0) && /[\p{L}\p{N}]$/u.test(row));
    row += isApart ? ` ${part}` : part;
    isAfterWord = hasWordAt(tags[at], -1);
  }
  return row.replace(/ {2,}/g, ' ');
}

export function fromMathMl(tag: Tag): string {
  const tags = tagsIn(tag);
  const parts = tags.map(fromMathMl);
  const [first, second, third] = parts;
  const { open = '(', close = ')' } = tag.attributes;
  const forms: Record<string, (() => string) | undefined> = {
    semantics: () => first ?? '',
    mphantom: () => '',
    mfrac: () => fraction(first, second),
    msqrt: () => root(inRow(tags, parts)),
    mspace: () => (/^(?:-|negative)/.test(valueOf(tag, 'width') ?? '') ? '' : ' '),
    mroot: () => root(first, second),
    mfenced: () => open + parts.join(', ') + close,
    mtable: () => `[${parts.join('; ')}]`,
    mtr: () => parts.join(', '),
  };
  if (/^m(?:sup|over)$/.test(tag.name)) return scripted(first, '', second);
  if (/^m(?:sub|under|subsup|underover)$/.test(tag.name)) return scripted(first, second, third);
  return forms[tag.name]?.() ?? (parts.length > 0 ? inRow(tags, parts) : textIn(tag).trim());
}

export function fromOfficeMath(tag: Tag): string {
  const all = (name?: string): string[] => tagsIn(tag, name).map(fromOfficeMath);
  const part = (name: string): string => all(name).join('');
  const setting = (name: string): string | undefined => valueOf(tagAt(tag, `${tag.name}Pr`, name), 'val');
  const forms: Record<string, (() => string) | undefined> = {
    t: () => textIn(tag),
    del: () => marked(all().join(''), { deleted: true }),
    f: () => (setting('type') === 'noBar' ? `${part('num')}; ${part('den')}` : fraction(part('num'), part('den'))),
    rad: () => root(part('e'), part('deg')),
    sPre: () => scripted('', part('sub'), part('sup')) + part('e'),
    nary: () => `${scripted(setting('chr') ?? '∫', part('sub'), part('sup'))} ${part('e')}`,
    limLow: () => scripted(part('e'), part('lim')),
    limUpp: () => scripted(part('e'), '', part('lim')),
    func: () => `${part('fName')} ${part('e')}`,
    acc: () => grouped(part('e')) + (setting('chr') ?? '\u0302'),
    bar: () => `${grouped(part('e'))}\u0305`,
    d: () => (setting('begChr') ?? '(') + all('e').join(setting('sepChr') ?? '|') + (setting('endChr') ?? ')'),
    eqArr: () => all('e').join('; '),
    m: () => `[${all('mr').join('; ')}]`,
    mr: () => all('e').join(', '),
  };
  if (/^sSu[bp]/.test(tag.name)) return scripted(part('e'), part('sub'), part('sup'));
  return forms[tag.name]?.() ?? all().join('');
}
