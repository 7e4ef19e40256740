const LEAVES_OUT =
  /\b(?:except(?: for)?|excluding|without|but(?: not)?|skip(?:ping)?|ignor(?:e|ing)|omit|(?:do )?not(?: load| read)?)\b/i;
const EVERYTHING = /^(?:everything|all(?: sections)?|(?:the )?(?:full|whole|entire)(?: \w+)?)$/i;

/** `Everything except "Examples"` is a scope to send, empty for the whole file, and one to leave out. In `Skip "Examples"` that stands alone. */
export function withExceptions(scope: string): { kept: string; dropped: string; alone: boolean } | undefined {
  // The same words inside quotes are part of a heading.
  const unquoted = scope.replace(/["“«][^"“”«»]*["”»]/g, (name) => '"'.repeat(name.length));
  const word = LEAVES_OUT.exec(unquoted);
  if (!word) return undefined;
  const trimmed = (text: string): string => text.replace(/^[\s:*]+|[\s,;.(*–—-]+$/g, '');
  const kept = trimmed(scope.slice(0, word.index));
  const dropped = trimmed(scope.slice(word.index + word[0].length).replace(/^([^(]*)\).*/, '$1'));
  return { kept: EVERYTHING.test(kept) ? '' : kept, dropped, alone: kept === '' };
}
