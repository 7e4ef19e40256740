import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { made, mail, pdf, png, scan, zip } from '../../support/documents.js';
import { contextOf } from '../../support/memory-files.js';
import { read } from './support.js';

const hex = (digits) => Buffer.from(digits, 'hex');
const latin = (text) => Buffer.from(text, 'latin1');

test.each([
  ['Mac Roman', 'town,sum\nZürich,12\n', '746f776e2c73756d0a5a9f726963682c31320a'],
  ['Windows-1252', 'Café crème,Zürich,5 €\n', '436166e9206372e86d652c5afc726963682c3520800a'],
  ['Windows-1250', 'zboží,město\nŘeřicha,Plzeň\n', '7a626f9eed2c6dec73746f0ad865f8696368612c506c7a65f20a'],
  ['Windows-1251', 'товар,город\nЯблоки,Москва\n', 'f2eee2e0f02ce3eef0eee40adfe1ebeeeae82ccceef1eae2e00a'],
  ['Shift-JIS', '品名,都市\nりんご,東京\n', '956996bc2c93738e730a82e882f182b22c938c8b9e0a'],
  ['GBK', '名称,城市\n苹果,北京\n', 'c3fbb3c62cb3c7cad00ac6bbb9fb2cb1b1bea90a'],
  ['CP850', 'Käse;München\nSüßwaren;Köln\n', '4b8473653b4d816e6368656e0a5381e1776172656e3b4b946c6e0a'],
  ['ISO-2022-JP', 'りんご,東京\n', '1b2442246a247324341b28422c1b2442456c357e1b28420a'],
])('text in %s is read, and the guess is named', async (name, text, digits) => {
  const piece = await read('a.csv', hex(digits));
  expect(piece.text).toBe(text);
  for (const said of [piece.note, piece.told]) expect(said).toContain(`is a guess: ${name}`);
});

test('UTF-8 with a stray byte stays UTF-8, and the line is named', async () => {
  const { text, told } = await read('a.txt', Buffer.concat([Buffer.from('Zürich\nA'), hex('e9'), Buffer.from('B')]));
  expect(text).toBe('Zürich\nA\uFFFDB');
  expect(told).toContain('1 stray byte, shown as \uFFFD, from line 2');
});

test('zeros that pad a text are left out, and that is said', async () => {
  const { text, told } = await read('a.csv', 'town,sum\nZürich\0,1200\n');
  expect([text, told]).toEqual(['town,sum\nZürich,1200\n', expect.stringContaining('1 zero byte')]);
});

test('a mail is its words, and its attachments are files', async () => {
  const files = { 'a.pdf': pdf(['x'.repeat(200_000)]), 'sales.xlsx': made('sales.xlsx'), 'call.mp3': hex('00') };
  const { text, enclosed, told } = await read('a.eml', mail('The budget is 4711 euros.', files));
  expect(text).toMatch(/^From: a@example.com\nSubject: Été\n\nThe budget is 4711 euros.\n\n# File: a.pdf\n/);
  expect([text.length < 1_000, text.includes('2,850.00 €')]).toEqual([true, true]);
  expect(enclosed).toMatchObject([{ name: 'a.pdf', media: { type: 'application/pdf' } }]);
  expect(told).toContain('`call.mp3` in it is left out');
});

test('a mail that calls its UTF-8 "US-ASCII" is read, also after a byte-order mark', async () => {
  const file = '\uFEFFSubject: Hi\r\nContent-Type: text/plain; charset=us-ascii\r\n\r\nEnvoyé';
  expect((await read('a.eml', file)).text).toBe('Subject: Hi\n\nEnvoyé\n');
});

test.each([
  ['<title>T</title><script>a<b</script><h2>A</h2><p>10<sup>6</sup>  <s>old</s>', '## A\n\n10⁶ ~~old~~'],
  [
    '<style>.c1{vertical-align:super}.c2{display:none}</style>m<span class=c1>2</span><i class=c2>no</i>',
    'm²[hidden: no]',
  ],
  [
    '<style>#x,.a .b{display:none}</style><i id=x>1</i><b class=a><u><i class=b>2</i></u></b><i class=b>3</i>',
    '[hidden: 1][hidden: 2]3',
  ],
  [
    '<style>.tab.on{display:block}.tab,body{display:none}</style><body><i class=tab>1</i><i class="tab on">2</i>',
    '[hidden: 1]2',
  ],
  ['<style>b>i{display:none}i:hover{display:none}</style><b><i>1</i><u><i>2</i></u></b>', '[hidden: 1]2'],
  ['<i style="DISPLAY:NONE">1</i>2', '[hidden: 1]2'],
  [
    '<style media=print>i{display:none}</style><style>@media all{b{display:none}}</style><i>1</i><b>2</b>',
    '1[hidden: 2]',
  ],
  [
    '<style>i{display:none}@media (min-width:50em){i{display:block}}@media (max-width:600px){b{display:none}}</style><i>1</i><b>2</b>',
    '12',
  ],
  ['<style>i{display:block!important}#x{display:none}</style><i id=x>1</i>', '1'],
  ['<table><tr><td>a<td>b</tr><tbody hidden><tr><td>c<td>d</table>', '| a | b |\n| [hidden: c] | [hidden: d] |'],
  ['<style>i{display:none !important}</style><i style="display:block">1</i>', '[hidden: 1]'],
  ['<ol type=a start=3><li>x<ul><li>y</ul><li>z</ol>', 'c. x\n  - y\nd. z'],
  ['<table><tr><th rowspan=2>a<td>b<tr><td>c</table>', '| a | b |\n| ↑ | c |'],
  ['<pre>a\n  b</pre><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>', '```\na\n  b\n```\n\n(1/2)'],
  ['<img src="https://example.com/a.png" alt="Sales">', '[Left out: linked picture: Sales]'],
  [latin('<meta charset="windows-1251"><p>\xc4\xe0'), 'Да'],
])('a web page is its words, in a mail too (%#)', async (html, text) => {
  expect((await read('a.html', html)).text).toBe(`${text}\n`);
  if (typeof html === 'string') expect((await read('a.eml', mail(html, {}, 'text/html'))).text).toContain(text);
});

test('HTML that is a template stays as it is written', async () => {
  expect((await read('a.html', '<h1>{{title}}</h1>', 'references')).text).toBe('<h1>{{title}}</h1>');
});

test('a book is its chapters', async () => {
  const { text, enclosed } = await read('terms.epub', made('terms.epub'));
  expect(text).toMatch(/~~1 March~~[^]*\| Region \| ← \| Total \|[^]*Before tax/);
  expect(enclosed).toHaveLength(1);
});

test("RTF is read in its fonts' code pages", async () => {
  const file = String.raw`{\rtf1\ansi{ \fonttbl{\f0\fcharset204 A;}{\f1\fcharset128 B;}}{\list{\listname L;}}\'80 \f0\'c4\'e0 \f1\'93\'8c \u8364?\par}`;
  expect((await read('a.rtf', file)).text).toBe('€ Да 東 €\n');
});

test('a picture in RTF is read from digits, even where it is announced as bytes', async () => {
  const file = `{\\rtf1{\\pict\\pngblip\\bin ${png(4, 4).toString('hex')}}}`;
  expect((await read('a.rtf', file)).enclosed).toHaveLength(1);
});

test('a zip is its files, without litter and secrets', async () => {
  const inner = zip({ 'c.txt': 'Deep.' });
  const file = zip({
    'a/b.md': 'Plain.',
    'in.zip': inner,
    '__MACOSX/._b.md': 'x',
    '.env': 'KEY=1',
    'p.png': png(4, 4),
  });
  const { text, enclosed, told } = await read('a.zip', file);
  expect(text).toMatch(
    /^# File: a\/b.md\n\nPlain.\n\n# File: in.zip[^]*Deep.\n\n# File: p.png\n\n\[Picture p.png\]\n$/,
  );
  expect(enclosed.map(({ name }) => name)).toEqual(['p.png']);
  expect(told).toContain('`.env` in it is left out');
});

/** A zip whose directory says this of its first file: at 8 are its flags, at 16 its checksum and at 24 its size. */
function claiming(at, value, file = zip({ 'a.txt': 'word '.repeat(1_000) })) {
  file.writeUInt32LE(value, file.indexOf('PK\x01\x02') + at);
  return file;
}

test.each([
  ['a.zip', claiming(24, 201e6), 'it unpacks to more than 200 MB'],
  ['a.docx', claiming(24, 201e6), 'it unpacks to more than 200 MB'],
  ['a.zip', zip({ 'in.zip': claiming(24, 201e6) }), 'it unpacks to more than 200 MB'],
  ['a.zip', claiming(24, 10), 'it is damaged'],
  ['a.zip', claiming(16, 1), 'it is damaged'],
  ['a.zip', claiming(8, 1), 'it is locked with a password'],
  ['a.zip', zip({ '../a.txt': 'x' }), 'outside its own folder'],
  ['a.zip', zip({ '/etc/a.txt': 'x' }), 'outside its own folder'],
  ['a.zip', zip({ 'a\\..\\..\\b.txt': 'x' }), 'outside its own folder'],
  ['a.docx', zip({ 'word/document.xml': '<w:document><w:body><w:p><w:r><w:t>Cut' }), 'it is damaged'],
  ['a.xlsx', hex('d0cf11e0a1b11ae1'), 'it is locked with a password, or is in an older format'],
  ['a.rtf', made('terms.rtf').subarray(0, 9_000), 'it is damaged'],
  ['a.heic', made('flag.heic').subarray(0, 100), 'it is damaged'],
  ['a.dat', hex('00010203'), 'it is not text'],
])('%s is refused (%#)', async (name, bytes, why) => {
  expect(await read(name, bytes)).toMatchObject({ status: 'missing', told: expect.stringContaining(why) });
});

test.each([
  [Array(60).fill(''), '60 of its 60 pages are scans'],
  [['A typed cover', ...Array(59).fill('')], '59 of its 60 pages are scans'],
])('the pages of a long scan are named, under a stamp too (%#)', async (pages, said) => {
  const { text, told, hasMore } = await read('a.pdf', await scan(pages, 'Scanned with a phone. '.repeat(12)));
  expect(text).toContain('## Page 60\n\n[A scan or picture: see page-60]');
  expect([told, hasMore]).toEqual([expect.stringContaining(said), true]);
});

test('in a long PDF a raised figure stays raised', async () => {
  const raised = '10) Tj /F1 7 Tf 14 5 Td (6) Tj /F1 12 Tf 5 -5 Td ( litres';
  expect((await read('a.pdf', pdf(Array(41).fill(raised)))).text).toMatch(/10⁶ +litres/);
});

/** Its size, and whether each corner is red, from the top left to the bottom right. */
function looksOf({ bytes }) {
  const { width, height, data } = jpeg.decode(bytes);
  const isRed = (x, y) => data[(y * width + x) * 4] > 128;
  return [width, height, [2, height - 3].flatMap((y) => [2, width - 3].map((x) => Number(isRed(x, y)))).join('')];
}

/** Red in its top left quarter. */
function photo(orientation, width = 64, height = 32) {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height / 2; y++) for (let x = 0; x < width / 2; x++) data[(y * width + x) * 4] = 255;
  const exifBuffer = hex(`004d4d002a000000080001011200030000000100${`0${orientation}`}000000000000`);
  return jpeg.encode({ width, height, data, exifBuffer }, 90).data;
}

test.each([
  [1, [64, 32, '1000']],
  [2, [64, 32, '0100']],
  [3, [64, 32, '0001']],
  [4, [64, 32, '0010']],
  [5, [32, 64, '1000']],
  [6, [32, 64, '0100']],
  [7, [32, 64, '0001']],
  [8, [32, 64, '0010']],
])('a photo with the orientation %i is turned upright', async (orientation, looks) => {
  expect(looksOf((await read('a.jpg', photo(orientation))).media)).toEqual(looks);
});

test('a photo of 6.6 MB is scaled down, and that is said', async () => {
  const { media, told } = await read('a.jpg', Buffer.concat([photo(6, 2_400, 48)], 6_600_000));
  expect(looksOf(media)).toEqual([40, 2_000, '0100']);
  expect(told).toContain('scaled down from 48 by 2,400 to 40 by 2,000 pixels');
});

test('HEIC becomes JPEG', async () => {
  expect(looksOf((await read('a.heic', made('flag.heic'))).media)).toEqual([128, 64, '1010']);
});

test("only a stage's first ten pictures are sent with their documents", async () => {
  const pictures = zip(Object.fromEntries(Array.from({ length: 8 }, (_, at) => [`${at}.png`, png(4, at + 1)])));
  const files = { 'in/a.zip': pictures, 'in/b.zip': pictures, '01-a/CONTEXT.md': '## Inputs\n\n- `in/`' };
  const { pieces } = await contextOf(files, '01-a');
  expect(pieces.slice(1).map(({ enclosed, hasMore }) => [enclosed.length, hasMore])).toEqual([
    [8, false],
    [2, true],
  ]);
});
