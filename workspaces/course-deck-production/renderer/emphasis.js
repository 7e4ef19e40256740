const MARKS =
  /\\([!-/:-@[-`{-~])|`([^`]+)`|\*\*(\S.*?)\*\*(?!\*)|(?<![\w*])\*([^\s*][^*]*)(?<!\s)\*|\[([^\]]+)\]\((https?:[^)\s]+)\)|\[([^\]]+)\]\{([#\w.]+)\}|(?<!=)==([^\s=][^=]*)(?<!\s)==(?!=)/g;

/** A line of Markdown as runs of plain, bold, italic, code, linked, coloured or marked text. */
export function runsOf(text, format = {}) {
  const runs = [];
  let done = 0;
  for (const match of text.matchAll(MARKS)) {
    const [whole, escaped, code, bold, italic, linked, url, coloured, colour, marked] = match;
    runs.push({ ...format, text: text.slice(done, match.index) + (escaped ?? '') });
    if (code) runs.push({ ...format, text: code, code: true });
    if (bold) runs.push(...runsOf(bold, { ...format, bold: true }));
    if (italic) runs.push(...runsOf(italic, { ...format, italic: true }));
    if (linked) runs.push(...runsOf(linked, { ...format, url }));
    if (coloured) runs.push(...runsOf(coloured, { ...format, colour, bold: true }));
    if (marked) runs.push(...runsOf(marked, { ...format, marked: true }));
    done = match.index + whole.length;
  }
  return [...runs, { ...format, text: text.slice(done) }].filter((run) => run.text !== '');
}

/** Bold text that runs over a line break is closed before it, and opened again after it. */
export const linesOf = (text) =>
  text.replace(/`[^`\n]+`|\*\*\S[^*]*\*\*/g, (span) => span.replace(/ *\n+ */g, (gap) => `**${gap}**`)).split('\n');

export const plain = (text) =>
  runsOf(text)
    .map((run) => run.text)
    .join('');

/** A line of speaker notes. Nobody sees those in a picture, so only the marks that cannot be meant literally go. */
export const spoken = (text) => text.replace(/`([^`]+)`|\*\*(\w[^*]*)\*\*/g, (_, code, bold) => code ?? bold);

/** An item such as "**Look.** At the date" as its bold lead and the rest. Without a lead it is all rest. */
export function leadOf(text) {
  const [, lead, rest] = /^\*\*(.+?)[.:]?\*\*[.:]?(?:\s+(.*))?$/.exec(text) ?? [text, '', text];
  return { lead, rest };
}

/** The runs with English typographic quotation marks, apart from code. */
export function withCurledQuotes(runs) {
  return runs.map((run, at) => {
    if (run.code) return run;
    const opens = (index) => /[\s(["]/.test(run.text[index - 1] ?? runs[at - 1]?.text.at(-1) ?? ' ');
    const curl = (mark, index) => (mark === '"' ? '”“' : '’‘')[Number(opens(index))];
    return { ...run, text: run.text.replace(/["']/g, curl) };
  });
}
