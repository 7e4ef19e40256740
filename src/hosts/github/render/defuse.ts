// Text from users, contracts and the model passes through these functions before it is sent to GitHub.

const JOINER = '\u2060';
const LONGEST_LINE = 2000;

/** An invisible joiner keeps text from mentioning people, closing issues or skipping workflows. */
export function unlinked(text: string): string {
  return text.replace(
    /(?<![\p{L}\p{N}])@(?=\w)|#(?=\d+(?![a-z\d]))|\bGH-(?=\d)|\/(?:issues|pull)\/(?=\d)|\[(?=(?:skip|no) (?:ci|actions)|(?:ci|actions) skip)/giu,
    `$&${JOINER}`,
  );
}

/** Undoes `unlinked`, for text that people may have copied from what the runner wrote. */
export function withoutJoiners(text: string): string {
  return text.replaceAll(JOINER, '');
}

/** As `unlinked`, on one line. */
export function inert(text: string): string {
  return unlinked(text.replace(/[\s\p{Cc}]+/gu, ' ')).trim();
}

export function shorten(text: string, longest: number): string {
  const characters = Array.from(text);
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}

/** One line of Markdown that shows the text as it is. Only `code` spans keep their meaning. */
export function plain(text: string): string {
  return inert(shorten(text, LONGEST_LINE))
    .split(/(`[^`]+`(?!`))/)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/[\\`*_[\]<>&~$|]/g, '\\$&')))
    .join('')
    .replace(/^[#+=-]|(?<=^\d+)[.)]/, '\\$&');
}

export function code(text: string): string {
  return `\`${inert(text).replaceAll('`', "'")}\``;
}

/** Within a table a pipe ends the cell, even inside a code span. */
export function cell(markdown: string): string {
  return markdown.replace(/(\\*)\|/g, (pipe, slashes: string) => (slashes.length % 2 === 1 ? pipe : `${slashes}\\|`));
}

/** One line for the job's log. GitHub Actions obeys `::` at the start of a line, and `##[` anywhere in one. */
export function logLine(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/^\s*::/, ': :')
    .replaceAll('##[', '## [');
}
