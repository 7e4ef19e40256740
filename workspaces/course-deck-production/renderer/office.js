// Has LibreOffice draw the decks, and Poppler read the pages that it drew.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const OFFICES = [
  'soffice',
  '/Applications/LibreOffice.app/Contents/MacOS/soffice',
  'C:\\Program Files\\LibreOffice\\program\\soffice.com',
];

const call = (program, ...words) => spawnSync(program, words, { encoding: 'utf8', timeout: 240_000, maxBuffer: 1e8 });

/** LibreOffice's command, if it and Poppler are both installed. */
export function findOffice() {
  if (['pdftoppm', 'pdftotext'].some((program) => call(program, '-v').error)) return undefined;
  return OFFICES.find((program) => !call(program, '--version').error);
}

/** Converts all the decks in one go, since starting takes most of the time. Gives each one's PDF, or what went wrong. */
export function convert(office, decks, scratch) {
  // With a profile of its own it works while the user has LibreOffice open.
  const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, 'profile'))}`;
  const paths = decks.map((deck) => resolve(deck));
  const { stderr, error } = call(office, profile, '--headless', '--convert-to', 'pdf', '--outdir', scratch, ...paths);
  return decks.map((deck) => {
    const pdf = join(scratch, `${basename(deck, '.pptx')}.pdf`);
    return existsSync(pdf) ? { pdf } : { fault: error?.message ?? (stderr.trim() || 'it gave no reason') };
  });
}

/** For each page, every word and its box, in points. */
export function wordsOnPages(pdf) {
  const pages = call('pdftotext', '-bbox', pdf, '-').stdout.split('<page ').slice(1);
  return pages.map((page) =>
    [...page.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g)].map((match) => {
      const [left, top, right, bottom] = match.slice(1, 5).map(Number);
      return { x: left, y: top, w: right - left, h: bottom - top, text: match[5] };
    }),
  );
}

/** Each page as the bytes of a PNG. */
export function picturesOfPages(pdf, width) {
  const folder = join(pdf, '..');
  call('pdftoppm', '-png', '-scale-to', String(width), pdf, pdf);
  const names = readdirSync(folder).filter((name) => name.startsWith(`${basename(pdf)}-`));
  return names.sort().map((name) => readFileSync(join(folder, name)));
}
