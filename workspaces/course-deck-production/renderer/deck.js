// Hands the arranged slides to pptxgenjs.
import { createRequire } from 'node:module';
import { chartOptions } from './chart.js';
import { withCurledQuotes } from './emphasis.js';
import { FOOTER, MASTERS } from './layouts/masters.js';
import { INDENT } from './layouts/measure.js';
import { polish, themeColour } from './polish.js';
import { PAGE } from './layouts/shapes.js';

// Early versions of Node 20 cannot import its ES build.
const PptxGenJS = createRequire(import.meta.url)('pptxgenjs');

const inches = ({ x, y, w, h }) => ({ x: x / 72, y: y / 72, w: w / 72, h: h / 72 });
const NO_LINE = { type: 'none' };

/** The bytes of the .pptx file. */
export async function writeDeck(slides, { title, course, language }, style) {
  const deck = new PptxGenJS();
  const pen = {
    colour: (name) => themeColour(name, style.colours),
    palette: style.colours,
    fonts: style.fonts,
    language,
  };
  deck.defineLayout({ name: 'Wide', width: PAGE.w / 72, height: PAGE.h / 72 });
  const theme = { headFontFace: style.fonts.heading, bodyFontFace: style.fonts.body };
  Object.assign(deck, { layout: 'Wide', title, subject: course, author: style.name, company: '', theme });
  const footer = [style.name, course].filter(Boolean).join('  |  ');
  for (const [name, master] of Object.entries(MASTERS)) deck.defineSlideMaster(masterFor(name, master, footer, pen));
  for (const { master, shapes, notes } of slides) {
    const slide = deck.addSlide({ masterName: master });
    for (const shape of shapes) DRAW[shape.kind](slide, shape, pen);
    slide.addNotes(notes);
  }
  return polish(await deck.write({ outputType: 'nodebuffer' }), style.colours);
}

function masterFor(title, master, footer, pen) {
  const placeholders = ['title', 'body']
    .filter((type) => master[type])
    .map((type) => {
      const { size, colour, bold, valign } = master[type];
      const letters = { fontSize: size, color: pen.colour(colour), bold };
      const box = { ...inches(master[type]), margin: 0, align: 'left', valign };
      return {
        placeholder: {
          text: `Add the ${type}`,
          options: { name: type, objectName: type, type, ...box, ...letters },
        },
      };
    });
  const shapes = master.shapes.map((shape) => ({
    text: { text: '', options: { ...inches(shape), shape: shape.shape, fill: { color: pen.colour(shape.fill) } } },
  }));
  const background = { color: pen.colour(master.background) };
  if (!master.footer) return { title, background, objects: [...shapes, ...placeholders] };
  const small = { fontSize: 11, color: pen.colour(master.footer), margin: 0, valign: 'top' };
  const words = { text: { text: footer, options: { ...inches({ ...FOOTER, w: FOOTER.w - 60 }), ...small } } };
  const slideNumber = { ...inches({ ...FOOTER, x: FOOTER.x + FOOTER.w - 50, w: 50 }), ...small, align: 'right' };
  return { title, background, slideNumber, objects: [...shapes, words, ...placeholders] };
}

function runsFor(paragraphs, align, { colour, fonts, language }) {
  return paragraphs.flatMap(({ runs, size, font, bullet, level, before, colour: name }, index) =>
    (/^en\b/i.test(language) ? withCurledQuotes(runs) : runs).map((run, at) => ({
      text: run.text,
      options: {
        align,
        lang: language,
        rtlMode: /^(?:ar|fa|he|ur)\b/.test(language),
        fontSize: size,
        // The theme's fonts, so that changing them in PowerPoint changes every slide.
        fontFace: run.code ? fonts.code : font === fonts.body ? undefined : '+mj-lt',
        color: colour(run.bold && name === 'text' ? 'heading' : name),
        bold: run.bold,
        italic: run.italic,
        hyperlink: run.url && { url: run.url },
        bullet: bullet ? { indent: INDENT, ...(bullet === 'number' ? { type: bullet } : {}) } : false,
        indentLevel: level,
        paraSpaceBefore: index > 0 ? before : 0,
        breakLine: at === runs.length - 1,
      },
    })),
  );
}

const DRAW = {
  text(slide, box, pen) {
    const { paragraphs, placeholder, pad, fill, shape, align = 'left', valign = 'top' } = box;
    const own = { ...inches(box), margin: pad, align, valign, shape, fill: fill && { color: pen.colour(fill) } };
    slide.addText(runsFor(paragraphs, align, pen), placeholder ? { placeholder } : { ...own, isTextBox: !fill });
  },
  shape: (slide, box, pen) => slide.addShape(box.shape, { ...inches(box), fill: { color: pen.colour(box.fill) } }),
  arrow(slide, box, pen) {
    const line = { color: pen.colour(box.colour), width: 2, endArrowType: 'triangle' };
    slide.addShape('line', { ...inches(box), line });
  },
  table(slide, { rows, widths, heights, aligns, pad, ...box }, pen) {
    const rule = { type: 'solid', pt: 1, color: pen.colour('rule') };
    const cells = rows.map((row, index) =>
      row.map((cell, at) => ({
        text: cell.runs.length > 0 ? runsFor([cell], aligns[at], pen) : '',
        options: {
          fill: { color: pen.colour(index === 0 ? 'primary' : index % 2 ? 'background' : 'panel') },
          border: [index > 1 ? rule : NO_LINE, NO_LINE, rule, NO_LINE],
          fontSize: cell.size,
          margin: [pad / 2, pad, pad / 2, pad].map((side) => side / 72),
          valign: 'middle',
        },
      })),
    );
    const [colW, rowH] = [widths, heights].map((lengths) => lengths.map((length) => length / 72));
    slide.addTable(cells, { ...inches({ ...box, h: heights.reduce((sum, height) => sum + height) }), colW, rowH });
  },
  chart: (slide, box, pen) =>
    slide.addChart(box.type, box.series, { ...inches(box), ...chartOptions(box, pen.palette) }),
  picture: (slide, box) => slide.addImage({ ...inches(box), data: box.data, altText: box.description }),
};
