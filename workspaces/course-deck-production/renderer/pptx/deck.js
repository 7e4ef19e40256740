// Makes the .pptx file. pptxgenjs gives it its parts, notes, charts and pictures. It has no connectors or groups, so
// the slides and layouts are then written over.
import { createRequire } from 'node:module';
import JSZip from 'jszip';
import { PAGE } from '../kit/areas.js';
import { LAYOUTS } from '../kit/layouts.js';
import { isDark, paletteFrom } from '../palette.js';
import { chartArguments, tidyChart } from './chart.js';
import { layoutData, shapeTree } from './layouts.js';
import { escaped, WRITERS } from './shapes.js';

// Early versions of Node 20 cannot import its ES build.
const PptxGenJS = createRequire(import.meta.url)('pptxgenjs');

const LINK = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink';
const THEME = {
  dk1: 'text',
  lt1: 'background',
  dk2: 'deep',
  lt2: 'panel',
  accent1: 'main',
  accent2: 'accent',
  accent3: 'green',
  accent4: 'red',
  accent5: 'blue',
  accent6: 'purple',
};

const inches = ({ x, y, w, h }) => ({ x: x / 72, y: y / 72, w: w / 72, h: h / 72 });

function skeleton(slides, { title, course }, style) {
  const deck = new PptxGenJS();
  deck.defineLayout({ name: 'Wide', width: PAGE.w / 72, height: PAGE.h / 72 });
  const theme = { headFontFace: style.fonts.heading, bodyFontFace: style.fonts.body };
  Object.assign(deck, { layout: 'Wide', title, subject: course, author: style.name, company: '', theme });
  for (const name of Object.keys(LAYOUTS)) deck.defineSlideMaster({ title: name });
  for (const { layout, shapes, notes } of slides) {
    const slide = deck.addSlide({ masterName: layout }).addNotes(notes);
    for (const shape of shapes) {
      if (shape.kind === 'picture') slide.addImage({ ...inches(shape), data: shape.data, altText: shape.description });
      if (shape.kind !== 'chart') continue;
      const [type, data, options] = chartArguments(shape);
      slide.addChart(type, data, { ...inches(shape), ...options });
    }
  }
  return deck.write({ outputType: 'nodebuffer' });
}

function slideXml(xml, { shapes }, pen) {
  const made = xml.match(/<p:(graphicFrame|pic)>[^]*?<\/p:\1>/g) ?? [];
  // Screen readers and the outline take the shapes in order, so the title goes first unless it has a backdrop.
  const title = shapes.find(({ placeholder }) => placeholder === 'title');
  const backed = shapes.some(
    (shape) => shape !== title && shape.y < title.bottom - 8 && shape.x < title.right && shape.bottom > title.y,
  );
  const ordered = backed ? shapes : [title, ...shapes.filter((shape) => shape !== title)];
  const written = ordered.map(
    (shape) =>
      WRITERS[shape.kind]?.(shape, pen) ?? made.shift().replace(/<p:cNvPr id="\d+"/, `<p:cNvPr id="${shape.id}"`),
  );
  return xml.replace(/<p:cSld[^]*<\/p:cSld>/, () => `<p:cSld>${shapeTree(written)}</p:cSld>`);
}

/** The bytes of the file. */
export async function writeDeck(slides, cover, style) {
  const palette = paletteFrom(style.colours);
  const places = Object.entries(THEME).map(([key, name]) => [
    palette[name],
    key.replace('dk', 'tx').replace('lt', 'bg'),
  ]);
  const penFrom = (lastId) => ({ ...style, theme: new Map(places.toReversed()), links: [], nextId: () => ++lastId });
  const pens = slides.map(({ shapes }) => penFrom(shapes.length + 1));
  const link = isDark(palette.background) ? palette.text : palette.blue;
  const scheme = [
    ...Object.entries(THEME).map(([key, name]) => [key, palette[name]]),
    ['hlink', link],
    ['folHlink', link],
  ]
    .map(([key, colour]) => `<a:${key}><a:srgbClr val="${colour}"/></a:${key}>`)
    .join('');
  const layoutXml = (xml) =>
    xml.replace(/<p:cSld(?: name="(.*?)")?[^]*<\/p:cSld>/, (_, name) =>
      layoutData(LAYOUTS[name] ? name : 'content', style.colours, penFrom(1), Boolean(LAYOUTS[name])),
    );
  const zip = await JSZip.loadAsync(await skeleton(slides, cover, style));
  for (const [at, slide] of slides.entries()) {
    const [part, relations] = [`ppt/slides/slide${at + 1}.xml`, `ppt/slides/_rels/slide${at + 1}.xml.rels`];
    zip.file(part, slideXml(await zip.file(part).async('string'), slide, pens[at]));
    const links = pens[at].links.map(
      (url, index) =>
        `<Relationship Id="link${index + 1}" Type="${LINK}" Target="${escaped(url)}" TargetMode="External"/>`,
    );
    zip.file(
      relations,
      (await zip.file(relations).async('string')).replace('</Relationships>', (end) => links.join('') + end),
    );
  }
  return repack(zip, [
    [/theme\d+\.xml$/, (xml) => xml.replace(/(<a:clrScheme[^>]*>).*(<\/a:clrScheme>)/s, `$1${scheme}$2`)],
    [/slide(?:Layout|Master)\d+\.xml$/, layoutXml],
    [/charts\/chart\d+\.xml$/, tidyChart],
    [
      /notesSlide\d+\.xml$/,
      (xml) => xml.replace(/<a:t>[^<]*/g, (text) => text.replace(/\r?\n/g, '</a:t></a:r></a:p><a:p><a:r><a:t>')),
    ],
    // It lists a master for each slide, and writes one.
    [/Content_Types/, (xml) => xml.replace(/<Override PartName="[^"]*slideMaster(?!1\.)[^>]*>/g, '')],
  ]);
}

/** Applies the edits and takes out every date, so that the same text always gives the same bytes. */
async function repack(zip, edits) {
  const packed = new JSZip();
  for (const file of zip.filter((_, { dir }) => !dir)) {
    let content = await file.async(file.name.endsWith('.xml') ? 'string' : 'nodebuffer');
    if (file.name.endsWith('.xlsx')) content = await repack(await JSZip.loadAsync(content), []);
    if (file.name.endsWith('core.xml')) content = content.replace(/<dcterms:(created|modified).*?<\/dcterms:\1>/g, '');
    for (const [name, edit] of edits) if (name.test(file.name)) content = edit(content);
    packed.file(file.name, content, { date: new Date('2000-01-01T00:00:00Z'), createFolders: false });
  }
  return packed.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}
