import { expect, test } from 'vitest';
import { zip } from '../../support/documents.js';
import { read } from './support.js';

const textOf = async (name, files) => (await read(name, zip(files))).text.trimEnd();
const paragraph = (text, own = '', looks = '') =>
  `<w:p><w:pPr>${own}</w:pPr><w:r><w:rPr>${looks}</w:rPr><w:t>${text}</w:t></w:r></w:p>`;
const word = (body, styles = '') =>
  textOf('a.docx', {
    'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`,
    'word/styles.xml': `<w:styles>${styles}</w:styles>`,
    'word/_rels/document.xml.rels': `<r><r Id="s" Type="x/styles" Target="styles.xml"/>
      <r Id="l" Target="https://example.com/a" TargetMode="External"/></r>`,
  });
const open = (body) => ({ 'content.xml': `<office:document><office:body>${body}</office:body></office:document>` });
const HIDDEN = '<w:rPr><w:vanish/></w:rPr>';

test('a paragraph that names no known style has the default one', async () => {
  const styles = `<w:style w:type="paragraph" w:default="1" w:styleId="N">${HIDDEN}</w:style><w:style w:styleId="Own"/>`;
  const body = [
    paragraph('a'),
    paragraph('b', '<w:pStyle w:val="Gone"/>'),
    paragraph('c', '<w:pStyle w:val="Own"/>'),
    paragraph('d', '', '<w:vanish w:val="0"/>'),
  ];
  expect(await word(body.join(''), styles)).toBe('[hidden: a]\n\n[hidden: b]\n\nc\n\nd');
});

test("text inherits from the document's defaults and from its table's style", async () => {
  const styles = `<w:docDefaults><w:rPrDefault>${HIDDEN}</w:rPrDefault></w:docDefaults>
    <w:style w:type="table" w:styleId="T"><w:rPr><w:vanish w:val="0"/><w:strike/></w:rPr></w:style>`;
  const table = `<w:tbl><w:tblPr><w:tblStyle w:val="T"/></w:tblPr><w:tr><w:tc>${paragraph('b')}</w:tc></w:tr></w:tbl>`;
  expect(await word(paragraph('a') + table, styles)).toBe('[hidden: a]\n\n~~b~~');
});

const CLICK = '<a:hlinkClick r:id="l"/>';
test.each([
  [
    `<v:shape href="https://example.com/a"><w:txbxContent>${paragraph('Go')}</w:txbxContent></v:shape>`,
    '[Link: https://example.com/a]\n\nGo',
  ],
  [
    `<wp:inline><wp:docPr>${CLICK}</wp:docPr><pic:pic><pic:nvPicPr><pic:cNvPr>${CLICK}</pic:cNvPr></pic:nvPicPr><a:blip r:link="l"/></pic:pic></wp:inline>`,
    '[[Left out: linked picture]](https://example.com/a)',
  ],
  ['<wps:wsp><wps:cNvPr><a:hlinkHover r:id="l"/></wps:cNvPr></wps:wsp>', '[Link: https://example.com/a]'],
  ['<v:shape href="#top"><v:textpath string="Up"/></v:shape>', 'Up'],
])('a shape or picture keeps its link, once (%#)', async (shape, text) => {
  expect(await word(`<w:p><w:r><w:drawing>${shape}</w:drawing></w:r></w:p>`)).toBe(text);
});

test('an OpenDocument frame keeps its link, in a paragraph and outside one', async () => {
  const frame = `<draw:a xlink:href="https://example.com/a"><draw:frame><draw:text-box><text:p>Go</text:p></draw:text-box></draw:frame></draw:a>`;
  expect(await textOf('a.odt', open(`<office:text>${frame}<text:p>${frame}</text:p></office:text>`))).toBe(
    '[Go](https://example.com/a)\n\n[Go](https://example.com/a)',
  );
});

test.each([
  ['<mi>A</mi><mi>plain</mi><mrow><mi>case</mi><mi>:</mi></mrow>', 'A plain case:'],
  ['<mn>2</mn><mi>a</mi><mi>b</mi><mo>+</mo><mi>sin</mi><mi>x</mi>', '2ab+sin x'],
  ['<mi>x</mi><mtext>if</mtext><mi>y</mi><mo>=</mo><mn>1</mn><mspace width="1em"/><mn>2</mn>', 'x if y=1 2'],
])("a formula's words stay apart (%#)", async (math, text) => {
  const frame = `<draw:frame><draw:object><math>${math}</math></draw:object></draw:frame>`;
  expect(await textOf('a.odt', open(`<office:text><text:p>${frame}</text:p></office:text>`))).toBe(text);
});

test.each([
  [
    '><oddHeader>&L&"-,Bold"&14&KFF0000R&&D &Sold&S&C&A&RDraft of &D</oddHeader><oddFooter>&L&BSecret&B&RPage &P of &N</oddFooter>',
    '\n[Printed header: R&D ~~old~~; Draft of {date}]\n[Printed footer: Secret]',
  ],
  ['><oddHeader>&Z&F</oddHeader><oddFooter>Seite &P+1</oddFooter><firstHeader>Unused</firstHeader>', ''],
  [' differentFirst="1"><firstFooter>Cover</firstFooter>', '\n[Printed footer: Cover]'],
  ['><oddHeader>&C&G</oddHeader>', '\n[Printed header: [Left out: header or footer picture]]'],
])("an Excel sheet's header and footer are sent where they have words (%#)", async (margins, text) => {
  const files = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Data" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<r><r Id="a" Target="sheet.xml"/></r>',
    'xl/sheet.xml': `<worksheet><headerFooter${margins.replaceAll('&', '&amp;')}</headerFooter></worksheet>`,
  };
  expect(await textOf('a.xlsx', files)).toBe(`## Sheet: Data${text}\n\n(empty)`);
});

test('an OpenDocument sheet has the header and footer of its own page style', async () => {
  const styles = `<office:document>
    <office:styles><style:style style:name="t" style:family="table" style:master-page-name="Report"/></office:styles>
    <style:master-page style:name="Default"><style:header><text:p><text:sheet-name>???</text:sheet-name></text:p></style:header>
      <style:footer style:display="false"><text:p>Unused</text:p></style:footer></style:master-page>
    <style:master-page style:name="Report"><style:footer><style:region-left><text:p>Secret</text:p></style:region-left>
      <style:region-right><text:p>Page <text:page-number>1</text:page-number></text:p></style:region-right></style:footer></style:master-page>
    </office:document>`;
  const sheets = '<table:table table:name="A"/><table:table table:name="B" table:style-name="t"/>';
  expect(
    await textOf('a.ods', { ...open(`<office:spreadsheet>${sheets}</office:spreadsheet>`), 'styles.xml': styles }),
  ).toBe('## Sheet: A\n\n(empty)\n\n## Sheet: B\n[Printed footer: Secret]\n\n(empty)');
});

test.each(['frame', 'custom-shape', 'section'])('a hidden %s of OpenDocument is marked', async (name) => {
  const words = name === 'frame' ? '<text-box><p>Gone</p></text-box>' : '<p>Gone</p>';
  const body = `<office:text><${name} drawooo:display="none">${words}</${name}></office:text>`;
  expect(await textOf('a.odt', open(body))).toBe('[hidden: Gone]');
});
