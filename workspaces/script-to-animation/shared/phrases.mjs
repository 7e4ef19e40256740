// Where a caption may break: at punctuation, before a joining word, and never after a word that leans on the next.
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const LEANS = /^(?:a|an|the|of|to|in|on|at|by|for|from|with|into|and|or|but|as|than|its|your|our|their|my|his|each|every|no|very|about|just|one|two|three|[$£€]?[\d.,]*\d)$/i;
const OPENS = /^(?:and|but|so|or|because|when|while|if|until|then|that|which|who|where|before|after|than|as|like)$/i;
const FOLLOWS = /^(?:to|in|on|at|by|for|from|with|into|through|over|under|across|is|are|was|were|can|will|has|have)$/i;
const ARTICLE = /^(?:a|an|the|your|its)$/i;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const EMPHASIS = /\*{1,2}([^*\s](?:[^*]*[^*\s])?)\*{1,2}/g;

/** The text with each `*emphasis*` between the characters U+E000 and U+E001, which survive being cut into lines. */
export const marked = (text) => text.replace(EMPHASIS, '\uE000$1\uE001');
export const plain = (text) => marked(text).replace(/[\uE000\uE001]/g, '');

/** The length in Latin characters. One of Chinese, Japanese or Korean is as wide as two, and as slow to read. */
export const lengthOf = (text) => [...plain(text).replace(WIDE, '..').replace(/\p{M}/gu, '')].length;

/** The pieces between which a line may break. Each keeps the space that follows it. */
export function wordsOf(text) {
  const spaced = text.match(/[^ ]+ */g) ?? [];
  if (!UNSPACED.test(text)) return spaced;
  const words = [];
  for (const { segment, isWordLike } of new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)) {
    const opened = /[\uE000「『（(]$/.test(words.at(-1) ?? '');
    const starts = /^[\uE000「『（(]/.test(segment) || (isWordLike && !/^\p{sc=Hiragana}{1,2}$/u.test(segment));
    if (words.length === 0 || (starts && !opened)) words.push(segment);
    else words[words.length - 1] += segment;
  }
  return words;
}

function costOfBreak(before, after) {
  const [left, right] = [before, after].map((word) => plain(word).trim());
  if (/[.?!:。？！؟।]["'”’]?$/.test(left)) return -0.6;
  if (/[,;—–、，،]["'”’]?$/.test(left)) return -0.45;
  if (LEANS.test(left) || /\uE000[^\uE001]*$/.test(before)) return 0.5;
  if (OPENS.test(right)) return -0.3;
  if (FOLLOWS.test(right)) return -0.25;
  return ARTICLE.test(right) ? -0.1 : 0;
}

/** The two halves that read best, among those that `fits` accepts. */
export function halves(text, fits = () => true) {
  const words = wordsOf(text);
  const cuts = words.slice(1).map((word, at) => {
    const parts = [words.slice(0, at + 1).join('').trim(), words.slice(at + 1).join('').trim()];
    const uneven = Math.abs(lengthOf(parts[0]) - lengthOf(parts[1])) / lengthOf(text);
    return { parts, cost: uneven + costOfBreak(words[at], word) };
  });
  const best = cuts.filter(({ parts }) => parts.every(fits)).sort((one, other) => one.cost - other.cost)[0];
  if (!best || !/\uE000[^\uE001]*$/.test(best.parts[0])) return best?.parts;
  return [`${best.parts[0]}\uE001`, `\uE000${best.parts[1]}`];
}

/** The text in phrases of at most `longest` characters. */
export function phrases(text, longest) {
  const parts = lengthOf(text) > longest && halves(text);
  return parts ? parts.flatMap((part) => phrases(part, longest)) : [text];
}
