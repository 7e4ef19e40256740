import { blanked, type Stretch } from './stretches.js';

/** The stretch is the block with its two `---`. */
interface FrontMatter extends Stretch {
  yaml: string;
  /** The line of the first `---`. */
  line: number;
}

// Blank lines, a title and comments may stand above the front matter. Only a bare `---` opens it: `---js` would be
// code.
const OPENING = /^((?:(?:#.*|<!--.*-->|[ \t]*)\n){0,8})---[ \t]*\n/;
const YAML_LINE = /^(?:$|[ \t]|#(?!#)|- |["']?[\w-]+["']?[ \t]*:)/;

export function frontMatterIn(text: string): FrontMatter | undefined {
  const [opening, above = ''] = OPENING.exec(text) ?? [];
  if (opening === undefined) return undefined;
  const rest = text.slice(opening.length);
  const closing = /^---[ \t]*$\n?/m.exec(rest);
  if (!closing) return undefined;
  const yaml = rest.slice(0, closing.index);
  // Two horizontal rules around text look like front matter. So below the first line, the block has to start with a key
  // and go on like YAML.
  const isYaml = /^\n*[a-z][\w-]*:/.test(yaml) && yaml.split('\n').every((line) => YAML_LINE.test(line));
  if (!isYaml && (above !== '' || /^## /m.test(yaml))) return undefined;
  const end = opening.length + closing.index + closing[0].length;
  return { yaml, start: above.length, end, line: above.split('\n').length };
}

/** The lines under a `---` at the top that nothing closes, up to the first blank line or heading. */
export function unclosedIn(text: string): Pick<FrontMatter, 'yaml' | 'line'> | undefined {
  const [opening, above = ''] = OPENING.exec(text) ?? [];
  if (opening === undefined || frontMatterIn(text)) return undefined;
  return { yaml: text.slice(opening.length).split(/^(?:#|$)/m, 1)[0] ?? '', line: above.split('\n').length };
}

/** The text with its front matter blanked out, which Markdown would take for a heading. */
export function withoutFrontMatter(text: string): string {
  const matter = frontMatterIn(text);
  return matter ? blanked(text, matter) : text;
}
