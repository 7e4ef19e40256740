// A PDF that the API would refuse, or that would fill the window, as its text. Its pages can be looked at on demand.
import { countBy, uniq } from 'es-toolkit/array';
import { getDocumentProxy } from 'unpdf';
import * as z from 'zod/mini';
import { counted, figure } from '../../wording.js';
import { Enclosures } from './enclosures.js';
import { LOCKED, TOO_MUCH, UnreadableFile, type FileContent, type Unpacking } from './file-content.js';
import { joinBlocks, joinRuns, oneLine, type TextRun } from './notation.js';
import { PdfPages } from './pdf-pages.js';

type PdfPage = Awaited<ReturnType<Awaited<ReturnType<typeof getDocumentProxy>>['getPage']>>;

/** With fewer characters of its own, a page that draws a picture is taken for a scan. */
const FEWEST_TYPED = 200;
const PAGES_AT_ONCE = 10;

/** What a font gives that does not say which letter it draws. A private character that starts a line alone is a bullet. */
const UNKNOWN_LETTER = /(?![\t\n\r]|^\p{Co}\s)[\p{Cc}\p{Co}]/gmu;

const attachedFile = z.object({
  filename: z.string(),
  content: z.catch(z.optional(z.instanceof(Uint8Array)), undefined),
});
type PdfAttachment = z.infer<typeof attachedFile>;

const annotations = z.array(
  z.object({
    subtype: z.catch(z.string(), ''),
    url: z.catch(z.string(), ''),
    fieldName: z.catch(z.string(), ''),
    fieldValue: z.catch(z.union([z.string(), z.array(z.string())]), ''),
    file: z.catch(z.optional(attachedFile), undefined),
    contentsObj: z.catch(z.object({ str: z.string() }), { str: '' }),
  }),
);

export async function read(bytes: Uint8Array, unpacking: Unpacking): Promise<FileContent> {
  const files: PdfAttachment[] = [];
  const texts = await textsOf(bytes, files);
  const pages = await PdfPages.of(bytes);
  const stamps = stampsIn(texts);
  const isScan = texts.map((text, at) => {
    const own = text.split('\n').filter((line) => !stamps.has(patternOf(line)));
    return (
      isGarbled(text) || (own.join('').length < FEWEST_TYPED && (pages.hasPicture(at) || (!text && !pages.isBlank(at))))
    );
  });
  const enclosures = new Enclosures(unpacking);
  const hasGaps = texts.map((text) => text.includes('\uFFFD') && !isGarbled(text));
  const offer = (name: string, from: number, to: number): void =>
    void enclosures.parts.set(name, { kind: 'view', read: () => pages.cut(from, to) });
  const blocks = texts.map((text, at) => {
    const [name, last] = [`page-${at + 1}`, Math.min(at + PAGES_AT_ONCE, texts.length)];
    offer(name, at, at + 1);
    if (at % PAGES_AT_ONCE === 0) offer(`pages-${at + 1}-${last}`, at, last);
    const mark = isScan[at]
      ? `[A scan or picture: see ${name}]`
      : pages.hasPicture(at) && `[Has pictures: see ${name}]`;
    const gaps = hasGaps[at] && `[\uFFFD stands for letters that could not be read: see ${name}]`;
    return joinBlocks([`## Page ${at + 1}`, mark, gaps, !isGarbled(text) && text]);
  });
  const scans = isScan.filter(Boolean).length;
  const ofScans = `${figure(scans)} of its ${figure(texts.length)} pages are scans or pictures, which no search finds`;
  const gaps = hasGaps.filter(Boolean).length;
  enclosures.caveats.push(
    'the model gets its text without pictures or layout, and sees only the pages that it asks for, at most 100',
    ...(scans > 0 ? [ofScans] : []),
    ...(gaps > 0 ? [`some letters on ${counted(gaps, 'page')} could not be read, and show as \uFFFD`] : []),
    ...(Buffer.from(bytes.subarray(-4_096)).includes('%%EOF') ? [] : ['it lacks its end, so pages may be missing']),
  );
  for (const { filename, content } of files) {
    if ((unpacking.room.bytes -= content?.length ?? 0) < 0) return TOO_MUCH;
    blocks.push(content ? await enclosures.file(filename, content) : enclosures.leftOut('linked file', filename));
  }
  return enclosures.content(
    joinBlocks(blocks),
    `its pages have names such as \`page-1\`, and in tens such as \`pages-1-${Math.min(PAGES_AT_ONCE, texts.length)}\``,
  );
}

/** For a model that takes no PDFs: the words alone, page by page. Empty for a scan. Throws for a damaged file. */
export async function pdfText(bytes: Uint8Array): Promise<string> {
  const texts = await textsOf(bytes);
  return texts.some(Boolean) ? texts.map((text, at) => `## Page ${at + 1}\n\n${text || '(no text)'}\n`).join('\n') : '';
}

/** Adds to `files` what is attached to the PDF or to one of its pages. */
async function textsOf(bytes: Uint8Array, files?: PdfAttachment[]): Promise<string[]> {
  // pdf.js takes the buffer over, and would write its warnings to standard output.
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }).catch((error: unknown) => {
    throw error instanceof Error && error.name === 'PasswordException' ? new UnreadableFile(LOCKED) : error;
  });
  files?.push(...Object.values(z.record(z.string(), attachedFile).parse((await pdf.getAttachments()) ?? {})));
  const texts: string[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const notes = annotations.parse(await page.getAnnotations());
    files?.push(...notes.flatMap(({ file }) => file ?? []));
    texts.push(joinBlocks([await wordsOn(page), textOfNotes(notes)]));
    page.cleanup();
  }
  await pdf.loadingTask.destroy();
  return texts;
}

/** Smaller text that stands off the line is marked, or 10⁶ would read 106. */
async function wordsOn(page: PdfPage): Promise<string> {
  const runs: TextRun[] = [];
  let line: { y: number; height: number } | undefined;
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item)) continue;
    const y = Number(item.transform[5]);
    const rise = line && item.height > 0 && item.height < 0.85 * line.height ? (y - line.y) / line.height : 0;
    const [raised, lowered] = [rise > 0.15 && rise < 0.8, rise < -0.05 && rise > -0.5];
    if (item.str.trim() && !raised && !lowered) line = { y, height: item.height };
    runs.push({ text: item.str, raised, lowered }, { text: item.hasEOL ? '\n' : '' });
    if (item.hasEOL) line = undefined;
  }
  return joinRuns(runs).replace(UNKNOWN_LETTER, '\uFFFD').trim();
}

/** What was filled in, commented, struck out or linked. None of it is among a page's words. */
function textOfNotes(all: z.infer<typeof annotations>): string {
  const notes = all.flatMap((note) => {
    const { subtype, url, fieldName, fieldValue, contentsObj } = note;
    const [value, comment] = [[fieldValue].flat().join(', '), oneLine(contentsObj.str)];
    if (subtype === 'StrikeOut') return `[Some words on this page are struck out${comment && `: ${comment}`}]`;
    if (value) return `[Field ${fieldName}: ${value}]`;
    if (url) return `[Link: ${url}]`;
    return comment && subtype !== 'Popup' && subtype !== 'Link' ? `[Comment: ${comment}]` : [];
  });
  return uniq(notes).join('\n');
}

const patternOf = (line: string): string => line.replace(/\d+/g, '0').trim();

/** The lines that most pages have, such as a scanner's stamp or a running number. */
function stampsIn(texts: string[]): Set<string> {
  const counts = countBy(
    texts.flatMap((text) => uniq(text.split('\n').map(patternOf))),
    (line) => ` ${line}`,
  );
  const common = Object.entries(counts).filter(([, count]) => count > Math.max(2, texts.length / 2));
  return new Set(common.map(([line]) => line.slice(1)));
}

/** A font that does not say which letters it draws gives control and private characters. */
function isGarbled(text: string): boolean {
  return text.replace(/[^\p{Cc}\p{Co}\uFFFD]|\n/gu, '').length > text.length / 5;
}
