import { mayExclude } from './exclusions.js';
import { withoutFrontMatter } from './front-matter.js';
import { passageOf } from './markdown.js';
import type { Part } from './parts.js';
import { barePaths, mayHoldPath, pathsInPlainText } from './paths.js';
import { fencedRows, rowsOf } from './rows.js';

/** A path that stands anywhere in a text, even in a command. */
export interface Mention {
  path: string;
  readings: string[];
  line: number;
  /** The text says not to load it. */
  excluded: boolean;
}

/** Found line by line. Only a stretch that may say what not to load is worth remark's time. */
export function mentionsOf(text: string, parts: Part[] = []): Mention[] {
  const blank = (stretch: string): string => stretch.replace(/[^\n]/g, ' ');
  const body = withoutFrontMatter(text).replace(/<!--[^]{0,5000}?-->/g, blank);
  const rest = parts.reduce(
    (left, { start, end }) => left.slice(0, start) + blank(left.slice(start, end)) + left.slice(end),
    body,
  );
  const excluded = [passageOf(rest.replace(/^ +$/gm, '')), ...parts]
    .filter((passage) => mayExclude(passage.text))
    .flatMap((passage) => [...rowsOf(passage), ...fencedRows(passage)].flatMap(({ named }) => named))
    .flatMap(({ role, path }) => (role === 'excluded' ? path : []));
  return body.split('\n').flatMap((typed, at) => {
    if (!mayHoldPath(typed)) return [];
    const commands = typed.split('`').filter((code, index) => index % 2 === 1 && code.includes(' '));
    const whole = pathsInPlainText(typed);
    const within = commands.filter((code) => !whole.some(({ path }) => path === code)).flatMap(barePaths);
    return [...whole, ...within].map(({ path, readings }) => ({
      path,
      readings,
      line: at + 1,
      excluded: excluded.includes(path),
    }));
  });
}
