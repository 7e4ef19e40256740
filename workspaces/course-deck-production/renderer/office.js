// Has LibreOffice draw the decks, and Poppler cut what it drew into a picture for each slide.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const OFFICES = [
  'soffice',
  '/Applications/LibreOffice.app/Contents/MacOS/soffice',
  'C:\\Program Files\\LibreOffice\\program\\soffice.com',
];

const call = (program, ...words) => spawnSync(program, words, { encoding: 'utf8', timeout: 400_000 });

/** Draws each deck into the folder, and returns why any has no pictures. */
export function drawPreviews(decks, folder) {
  const office = !call('pdftoppm', '-v').error && OFFICES.find((program) => !call(program, '--version').error);
  if (!office) return ['No pictures, as LibreOffice or Poppler is not installed.'];
  const scratch = mkdtempSync(join(tmpdir(), 'slides-'));
  try {
    // With a profile of its own it works while the user has LibreOffice open. Starting takes most of its time.
    const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, 'profile'))}`;
    const paths = decks.map((deck) => resolve(deck));
    const { stderr, error } = call(office, profile, '--headless', '--convert-to', 'pdf', '--outdir', scratch, ...paths);
    const reason = error?.message ?? (stderr.trim() || 'it gave no reason');
    const undrawn = decks.filter((deck) => !cutPages(basename(deck, '.pptx'), scratch, folder));
    return undrawn.map((deck) => `LibreOffice did not draw ${deck} (${reason}). Is Impress installed?`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function cutPages(name, scratch, folder) {
  const pdf = join(scratch, `${name}.pdf`);
  if (!existsSync(pdf)) return false;
  call('pdftoppm', '-png', '-scale-to', '1280', pdf, pdf);
  const pages = readdirSync(scratch).filter((file) => file.startsWith(`${name}.pdf-`));
  mkdirSync(folder, { recursive: true });
  for (const [at, page] of pages.sort().entries()) {
    copyFileSync(join(scratch, page), join(folder, `${name}-${String(at + 1).padStart(2, '0')}.png`));
  }
  return pages.length > 0;
}
