// Reads a scope: the author's words for the part of a file that a stage is to get, such as `"Tone" through "Voice"`.

/** A heading that a scope names. */
export interface HeadingName {
  name: string;
  /** This heading ends a range that starts at the name before it. */
  endsRange: boolean;
  /** Only a whole heading matches, as the words may be just a description. */
  exact: boolean;
}

interface ScopeReadings {
  /** The ways to take the scope as names of headings, the likeliest first. None for plain prose. */
  readings: HeadingName[][];
  /** Whether the author surely meant headings, so that a missing heading is worth a warning. */
  definite: boolean;
}

const QUOTED = /["“„«]([^"“”«»]+)["“”»]|(?<![\p{L}\d])['‘](.+?)['’](?![\p{L}\d])|`#+ *([^`]+)`/u;
const SECTION = /(?<!\p{L})(?:(?:sub)?sections?|headings?|seç(?:ão|ões)|secci(?:ón|ones)|abschnitte?)(?!\p{L})|§+/giu;
const FILLER =
  /^(?:[\s:,.`*]|(?:the|only|just|see|load|read|use|from|under|apenas|somente)\b)+|(?:[\s:,.`*]|\bonly)+$/gi;
const RANGE = /\s(?:through|thru|to|until|[-–]|->|→)\s|\s?\.{2,3}\s?|(?<=\d)\s*[-–]\s*(?=\d)/i;
const LISTING = /\s*[,;]\s*(?:and\s+)?/;
const JOINING = /\s*[,;]\s*(?:and\s+)?|\s(?:and|[&+/ey]|et|und)\s/;
const WHOLE_FILE =
  /^(?:|[-–—]|all|n\/a|(?:arquivo |archivo )?complet[oa]|(?:full|whole|entire)(?: (?:file|content|document|folder))?)(?: \(if [^()]*\))?$/i;
/** With these words the named headings may be the part to leave out, or not all that is wanted. */
const QUALIFIED =
  /\b(?:except|excluding|without|not|skip|ignore|(?:full|whole|entire) (?:file|doc\w*)|^full|especially|including|incl|e\.g|esp|focus)\b/i;
const VAGUE =
  /\b(?:relevant|matching|per|each|every|all|any|other|remaining|applicable|appropriate|chosen|selected|corresponding|current|for|that)\b|\{/i;
const LEAVES_OUT =
  /\b(?:except(?: for)?|excluding|without|but(?: not)?|skip(?:ping)?|ignor(?:e|ing)|omit|(?:do )?not(?: load| read)?)\b/i;
const EVERYTHING = /^(?:everything|all(?: sections)?|(?:the )?(?:full|whole|entire)(?: \w+)?)$/i;

export function isWhole(scope: string): boolean {
  return WHOLE_FILE.test(scope.trim());
}

/**
 * Splits a scope such as `Everything except "Examples"` into what is `kept`, empty for the whole file, and what is
 * `dropped`. In `Skip "Examples"` the dropped part stands `alone`.
 */
export function withExceptions(scope: string): { kept: string; dropped: string; alone: boolean } | undefined {
  // Inside quotes, "except" and its like are part of a heading.
  const unquoted = scope.replace(/["“«][^"“”«»]*["”»]/g, (name) => '"'.repeat(name.length));
  const word = LEAVES_OUT.exec(unquoted);
  if (!word) return undefined;
  const trimmed = (text: string): string => text.replace(/^[\s:*]+|[\s,;.(*–—-]+$/g, '');
  const kept = trimmed(scope.slice(0, word.index));
  const dropped = trimmed(scope.slice(word.index + word[0].length).replace(/^([^(]*)\).*/, '$1'));
  return { kept: EVERYTHING.test(kept) ? '' : kept, dropped, alone: kept === '' };
}

export function readingsOf(scope: string): ScopeReadings {
  if (/^#[^\s#]+$/.test(scope)) return { readings: [[headingName(scope.slice(1))]], definite: true };
  return QUOTED.test(scope) ? quoted(scope) : unquoted(scope);
}

/** The headings that a scope surely names, for a file that is yet to be written. */
export function headingsNamedIn(scope: string): string[] {
  const { readings, definite } = readingsOf(scope);
  return definite ? (readings.at(-1) ?? []).map(({ name }) => name) : [];
}

function headingName(name: string, endsRange = false, exact = false): HeadingName {
  return { name: name.replace(/^[#\s]+/, '').trim(), endsRange, exact };
}

function quoted(scope: string): ScopeReadings {
  const pieces = scope.split(QUOTED);
  const joints = pieces.filter((_, at) => at % 4 === 0).map((joint) => joint.replace(SECTION, ' '));
  const names = joints.slice(1).map((_, at) => pieces.slice(at * 4 + 1, at * 4 + 4).join(''));
  const [lead = '', ...rest] = joints.map((joint) => joint.replace(/\([^()]*\)/g, '').replace(FILLER, ''));
  // Quotes in mid-sentence are only quotes, and `"Tone" and the examples` asks for more than can be cut.
  const isProse = lead !== '' && pieces[0]?.search(SECTION) === -1 && pieces[4]?.search(SECTION) !== 1;
  const asksMore = rest.some((joint) => /^(?:and|plus|\+) +\S/i.test(joint));
  if (isProse || asksMore || QUALIFIED.test(joints.join(' '))) return { readings: [], definite: false };
  const endsRange = (at: number): boolean =>
    at > 0 && ` ${rest[at - 1] ?? ''} `.replace(RANGE, '').trim() === '' && rest[at - 1] !== '';
  return { readings: [names.map((name, at) => headingName(name, endsRange(at)))], definite: true };
}

/** "Tone and Voice" may be one heading or two, so each way of splitting is a reading. */
function unquoted(scope: string): ScopeReadings {
  const [unexplained = ''] = scope.replace(/\([^()]*\)/g, '').split(/\s(?:—|--)\s|, (?:for|to|so|which)\b/);
  // "Tone section" and "Sections 1-3" name headings. "The order of sections in a report" does not.
  const around = unexplained.split(SECTION).map((words) => words.replace(FILLER, ''));
  const marked = (around.length > 1 && [around[0], around.at(-1)].includes('')) || /^#+ /.test(scope);
  const bare = unexplained.replace(SECTION, ' ').replace(/\s+/g, ' ').replace(FILLER, '');
  const split = (names: string[], range: boolean): HeadingName[] =>
    names.flatMap((name) =>
      (range ? name.split(RANGE) : [name]).map((end, at) => headingName(end.replace(FILLER, ''), at > 0, !marked)),
    );
  const whole = [headingName(scope.replace(/^§\s*/, ''), false, true)];
  if (QUALIFIED.test(scope)) return { readings: [whole], definite: false };
  const lists = [[bare], bare.split(LISTING), bare.split(JOINING)];
  return {
    readings: [whole, ...lists.flatMap((names) => [split(names, false), split(names, true)])],
    definite: /^(?:\w+ )?§/.test(scope) || (marked && /^[\p{Lu}\d#]/u.test(bare) && !VAGUE.test(bare)),
  };
}
