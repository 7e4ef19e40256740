// ICM's conventions for the text of a file.
import { barePaths } from '../../workspace/contract/path-finder.js';
import { finding, type FileLine, type Finding } from '../../workspace/finding.js';
import { headingsOf, proseLines, type Line } from '../../workspace/markdown/headings.js';
import { isTemplate } from '../documents.js';
import { shownIn, type LintSubject } from '../subject.js';

const LIMITS = {
  contract: ['long-contract', 80, 'Move rules and examples to a file in `references/`, and name it under Inputs.'],
  reference: ['long-reference', 200, 'Split it by subject, so that each stage can load only its part.'],
} as const;
const MOST_ROUTING_WORDS = 80;
/** A shorter paragraph may be the same by chance. */
const FEWEST_REPEATED_LETTERS = 90;

export function longFiles({ documents }: LintSubject): Finding[] {
  return documents.flatMap(({ file, text, role }) => {
    if (role !== 'contract' && role !== 'reference') return [];
    const [rule, most, cure] = LIMITS[role];
    const lines = text.trimEnd().split('\n').length;
    const message = `This ${role} has ${lines} lines, and ICM's limit is ${most}.`;
    return lines > most ? finding(rule, { file, line: most + 1 }, message, cure) : [];
  });
}

/** One finding for each file, or em dashes would drown all other findings. */
export function emDashes({ documents }: LintSubject): Finding[] {
  return documents.flatMap(({ file, text }) => {
    const [first, ...more] = [...proseLines(text)].filter((line) => line.text.replace(/`[^`]*`/g, '').includes('—'));
    if (!first) return [];
    const rest = more.length > 0 ? `, and so ${more.length === 1 ? 'does 1' : `do ${more.length}`} more` : '';
    const cure = 'Write a comma, a colon or a full stop: a model takes up the style of what it reads.';
    return finding('em-dash', { file, line: first.line }, `This line has an em dash${rest}.`, cure);
  });
}

/** Tables, and lines that name a file, are routing. The rest is content. */
export function routingContent({ documents }: LintSubject): Finding[] {
  return documents
    .filter(({ role }) => role === 'routing')
    .flatMap(({ file, text }) => {
      const starts = [1, ...headingsOf(text).map(({ line }) => line)];
      const words = new Map<number, number>();
      for (const { text: typed, line } of proseLines(text)) {
        if (/^\s*[|#]/.test(typed) || barePaths(typed.replaceAll('`', ' ')).length > 0) continue;
        const start = starts.findLast((at) => at <= line) ?? 1;
        words.set(start, (words.get(start) ?? 0) + (typed.match(/\p{L}\S*/gu)?.length ?? 0));
      }
      return [...words]
        .filter(([, count]) => count > MOST_ROUTING_WORDS)
        .map(([line, count]) =>
          finding(
            'routing-content',
            { file, line },
            `This section has ${count} words that point to no file, and a routing file should only say where to go.`,
            'Move them to a reference, and leave a line that names it.',
          ),
        );
    });
}

/** One finding for each pair of files. */
export function duplicateParagraphs({ documents, workspace }: LintSubject): Finding[] {
  const homes = new Map<string, FileLine>();
  const findings = new Map<string, Finding>();
  // A reference is taken for a paragraph's home, since content belongs in references.
  const kept = ['reference', 'routing', 'contract'].flatMap((wanted) =>
    documents.filter(({ role }) => role === wanted),
  );
  for (const { file, text, role } of kept.filter((document) => !isTemplate(document, workspace))) {
    for (const { text: words, line } of paragraphsOf(text)) {
      // Two stages may well take the same step, and neither sees the other's contract.
      if (role === 'contract' && /^\s*\d+[.)]\s/.test(words)) continue;
      const letters = words.toLowerCase().replace(/^\s*\d+[.)]|[^\p{L}\d]/gu, '');
      const home = homes.get(letters) ?? { file, line };
      homes.set(letters, home);
      const pair = `${file}\n${home.file}`;
      if (home.file === file || letters.length < FEWEST_REPEATED_LETTERS || findings.has(pair)) continue;
      const message = `This paragraph also stands in ${shownIn(workspace, home.file)}, line ${home.line}.`;
      findings.set(pair, finding('duplicate-paragraph', { file, line }, message, 'Keep one, and point to it.'));
    }
  }
  return [...findings.values()];
}

/** A bullet counts as a paragraph. Headings and the rows of tables do not. */
function paragraphsOf(text: string): Line[] {
  const paragraphs: Line[] = [];
  let continued = 0;
  for (const line of proseLines(text)) {
    if (/^\s*(?:$|[|#])/.test(line.text)) continue;
    const open = line.line === continued && !/^\s*(?:[-*+]|\d+[.)])\s/.test(line.text) ? paragraphs.at(-1) : undefined;
    if (open) open.text += ` ${line.text}`;
    else paragraphs.push({ ...line });
    continued = line.line + 1;
  }
  return paragraphs;
}
