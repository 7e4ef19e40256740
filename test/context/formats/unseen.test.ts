import { PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { expect, test } from 'vitest';
import { pdf } from '../../support/documents.js';
import { read } from './support.js';

const filler = Array.from({ length: 40 }, () => 'More');

test.each(['0000', 'E000'])('a ligature that a PDF maps to U+%s is marked, and its page is offered', async (code) => {
  const file = await PDFDocument.load(pdf(['A di!cult matter', ...filler]));
  const map = `1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <21> <${code}> endbfchar`;
  const font = file.getPage(0).node.Resources().lookup(PDFName.of('Font')).lookup(PDFName.of('F1'));
  font.set(PDFName.of('ToUnicode'), file.context.register(file.context.stream(map)));
  const { text, told } = await read('a.pdf', await file.save());
  expect(text).toContain('could not be read: see page-1]\n\nA di\uFFFDcult matter\n\n## Page 2\n\nMore');
  expect(told).toContain('some letters on 1 page could not be read');
});

async function withFiles(pages: string[], isPortfolio = false): Promise<Uint8Array> {
  const file = await PDFDocument.load(pdf(pages));
  await file.attach(pdf(['Offer']), 'offer.pdf');
  await file.attach(Buffer.from('The budget is 4711 euros.'), 'budget.txt');
  await file.attach(Buffer.from('x'), 'call.mp3');
  if (isPortfolio) file.catalog.set(PDFName.of('Collection'), file.context.obj({}));
  return file.save();
}

test.each([
  ['a portfolio', ['Cover'], true],
  ['a long PDF', ['Cover', ...filler], false],
])('%s comes with its files', async (_, pages, isPortfolio) => {
  const { text, enclosed, told } = await read('a.pdf', await withFiles(pages, isPortfolio));
  expect(text).toContain('# File: budget.txt\n\nThe budget is 4711 euros.');
  expect(enclosed).toMatchObject([{ name: 'offer.pdf', media: { type: 'application/pdf' } }]);
  expect(told).toContain('`call.mp3` in it is left out');
});

test('a short PDF goes as it looks, and the files attached to it are said to be left out', async () => {
  const { media, note, told } = await read('a.pdf', await withFiles(['Invoice']));
  expect(media.type).toBe('application/pdf');
  for (const said of [note, told]) expect(said).toContain('not the files attached to it');
  expect((await read('a.pdf', pdf(['Invoice']))).told).toBe('');
});

const rtf = (head, digits) => `{\\rtf1${head} ${digits.replace(/../g, "\\'$&")}}`;

test.each([
  [10_001, 78, '938c8b9e', '東京'],
  [10_002, 81, 'a578a55f', '台北'],
  [10_003, 79, 'bcadbfef', '서울'],
  [10_008, 80, 'b1b1bea9', '北京'],
  [10_021, 87, 'e4b7c2', 'ไทย'],
  [10_007, 89, '8ce8f0', 'Мир'],
])('RTF in Mac code page %i is read, also where only its font names it', async (page, charset, digits, words) => {
  for (const head of [`\\mac\\ansicpg${page}`, `\\ansi{\\fonttbl\\f0\\fcharset${charset} A;}\\f0`]) {
    const { text, note } = await read('a.rtf', rtf(head, digits));
    expect([text, note.includes('a rare sign may be wrong')]).toEqual([`${words}\n`, page !== 10_007]);
  }
});

test('RTF with a Mac font that has no near decoder is refused', async () => {
  const file = Buffer.from(rtf('\\ansi{\\fonttbl\\f0\\fcharset88 A;}\\f0', 'de'));
  expect((await read('a.rtf', file)).told).toContain('code page 10029');
});

test.each(['a.eml', 'a.rtf', 'a.docx', 'a.pdf'])('%s with only white space is called empty', async (name) => {
  for (const blank of ['', '  \r\n\t\n', '\uFEFF\n'])
    expect((await read(name, Buffer.from(blank))).told).toContain('was not sent: it is empty');
});
