// The shapes of a slide as DrawingML. `pen` has the deck's colours, fonts and language, and the slide's links and ids.
import { withCurledQuotes } from '../emphasis.js';
import { INDENT } from '../kit/measure.js';

export const emu = (points) => Math.round(points * 12700);
export const escaped = (text) =>
  String(text)
    .replace(/[^\P{Cc}\t]/gu, '')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const ALIGN = { left: 'l', center: 'ctr', right: 'r' };
export const ANCHOR = { top: 't', middle: 'ctr', bottom: 'b' };
export const PLACEHOLDERS = {
  title: '<p:ph type="title"/>',
  body: '<p:ph type="body" idx="1"/>',
  ftr: '<p:ph type="ftr" idx="11"/>',
  sldNum: '<p:ph type="sldNum" idx="12"/>',
};

/** A colour that the theme has is written as its place there, so that recolouring the theme recolours the slides. */
function colourOf(colour, pen, opacity) {
  const [tag, value] = pen.theme.has(colour) ? ['schemeClr', pen.theme.get(colour)] : ['srgbClr', colour];
  const alpha = opacity < 1 ? `<a:alpha val="${Math.round(Math.max(0, opacity) * 100000)}"/>` : '';
  return `<a:${tag} val="${value}">${alpha}</a:${tag}>`;
}

export const fillOf = (colour, pen, opacity = 1) =>
  colour ? `<a:solidFill>${colourOf(colour, pen, opacity)}</a:solidFill>` : '<a:noFill/>';

function surfaceOf({ fill, fade, opacity }, pen) {
  if (!fade) return fillOf(fill, pen, opacity);
  const stops = fade.colours.map((colour, at) => `<a:gs pos="${at * 100000}">${colourOf(colour, pen, opacity)}</a:gs>`);
  return `<a:gradFill><a:gsLst>${stops.join('')}</a:gsLst><a:lin ang="${fade.across ? 0 : 5400000}" scaled="0"/></a:gradFill>`;
}

const placeOf = ({ x, y, w, h }) => `<a:off x="${emu(x)}" y="${emu(y)}"/><a:ext cx="${emu(w)}" cy="${emu(h)}"/>`;
export const frameOf = (area, attributes = '') => `<a:xfrm${attributes}>${placeOf(area)}</a:xfrm>`;

export function presetOf(name, adjust = {}) {
  // This one alone has two numbers for its corners.
  const values = name === 'round2SameRect' ? { adj1: adjust.adj, adj2: 0 } : adjust;
  const guides = Object.entries(values).map(([key, value]) => `<a:gd name="${key}" fmla="val ${Math.round(value)}"/>`);
  return `<a:prstGeom prst="${name}"><a:avLst>${guides.join('')}</a:avLst></a:prstGeom>`;
}

function outlineOf({ stroke, width, dash, opacity, heads = [] }, pen) {
  if (!stroke) return '<a:ln><a:noFill/></a:ln>';
  const head = width < 3.5 ? 'lg' : 'med';
  const ends = ['headEnd', 'tailEnd']
    .map((end, at) => (heads[at] ? `<a:${end} type="triangle" w="${head}" len="${head}"/>` : ''))
    .join('');
  const style = `${fillOf(stroke, pen, opacity)}${dash ? '<a:prstDash val="dash"/>' : ''}<a:round/>${ends}`;
  return `<a:ln w="${emu(width)}" cap="${dash || ends ? 'flat' : 'rnd'}">${style}</a:ln>`;
}

function runOf(run, { size, heading }, pen) {
  const face = run.code ? pen.fonts.code : heading ? '+mj-lt' : '+mn-lt';
  const link = run.url ? `<a:hlinkClick r:id="link${pen.links.push(run.url)}"/>` : '';
  const attributes = `lang="${pen.language}" sz="${Math.round(size * 100)}" b="${run.bold ? 1 : 0}" i="${run.italic ? 1 : 0}"${run.code ? ' noProof="1"' : ''}`;
  const marker = run.marker ? `<a:highlight><a:srgbClr val="${run.marker}"/></a:highlight>` : '';
  const lineBreak = run.breaks ? `<a:br><a:rPr sz="${Math.round(size * 100)}"/></a:br>` : '';
  return `${lineBreak}<a:r><a:rPr ${attributes}>${fillOf(run.ink, pen)}${marker}<a:latin typeface="${face}"/>${link}</a:rPr><a:t>${escaped(run.text)}</a:t></a:r>`;
}

function paragraphsOf({ paragraphs, align, isCode }, pen) {
  const written = paragraphs.map((one, at) => {
    const indent = one.bullet ? emu(INDENT) : 0;
    const rtl = !isCode && /^(?:ar|fa|he|ur)\b/.test(pen.language) ? ' rtl="1"' : '';
    const pitch = one.pitch ? `<a:lnSpc><a:spcPts val="${Math.round(one.pitch * 100)}"/></a:lnSpc>` : '';
    const before = `<a:spcBef><a:spcPts val="${Math.round((at && (one.before ?? 0)) * 100)}"/></a:spcBef>`;
    const bullet = one.bullet ? '<a:buFont typeface="Arial"/><a:buChar char="•"/>' : '<a:buNone/>';
    const runs = (/^en\b/i.test(pen.language) ? withCurledQuotes(one.runs) : one.runs).map((run) =>
      runOf(run, one, pen),
    );
    const properties = `<a:pPr marL="${indent}" indent="${-indent}" algn="${ALIGN[align]}"${rtl}>${pitch}${before}${bullet}</a:pPr>`;
    return `<a:p>${properties}${runs.join('')}<a:endParaRPr sz="${Math.round(one.size * 100)}"/></a:p>`;
  });
  return written.join('') || '<a:p/>';
}

function nameOf(shape, fallback, pen) {
  const words = shape.paragraphs?.[0]?.runs.map(({ text }) => text).join('');
  const description = shape.name ? ` descr="${escaped(shape.name)}"` : '';
  return `<p:cNvPr id="${shape.id ?? pen.nextId()}" name="${escaped([...(words || fallback)].slice(0, 40).join(''))}"${description}/>`;
}

export const asSlideNumber = (xml) =>
  xml
    .replace('<a:r>', '<a:fld id="{F7021451-1387-4CA6-816F-3879F97B5CBC}" type="slidenum">')
    .replace('</a:r>', '</a:fld>');

function box(shape, pen) {
  const { pad, placeholder, rotate, fill, stroke } = shape;
  const insets = ['lIns', 'tIns', 'rIns', 'bIns'].map((side, at) => `${side}="${emu(pad[at])}"`).join(' ');
  const kind = fill || stroke || placeholder ? '<p:cNvSpPr/>' : '<p:cNvSpPr txBox="1"/>';
  const words = placeholder === 'sldNum' ? asSlideNumber(paragraphsOf(shape, pen)) : paragraphsOf(shape, pen);
  return `<p:sp><p:nvSpPr>${nameOf(shape, 'Shape', pen)}${kind}<p:nvPr>${PLACEHOLDERS[placeholder] ?? ''}</p:nvPr></p:nvSpPr>
<p:spPr>${frameOf(shape, rotate ? ` rot="${Math.round(rotate * 60000)}"` : '')}${presetOf(shape.geometry, shape.adjust)}${surfaceOf(shape, pen)}${outlineOf(shape, pen)}</p:spPr>
<p:txBody><a:bodyPr wrap="${shape.unwrapped ? 'none' : 'square'}" ${insets} anchor="${ANCHOR[shape.valign]}"><a:noAutofit/></a:bodyPr><a:lstStyle/>${words}</p:txBody></p:sp>`;
}

const COMMANDS = { M: 'moveTo', L: 'lnTo', C: 'cubicBezTo', Z: 'close' };

function path(shape, pen) {
  const area = { ...shape, w: Math.max(shape.w, 0.01), h: Math.max(shape.h, 0.01) };
  const commands = shape.segments.map(([command, ...values]) => {
    const points = values.flatMap((x, at) =>
      at % 2 ? [] : `<a:pt x="${emu(x - area.x)}" y="${emu(values[at + 1] - area.y)}"/>`,
    );
    return `<a:${COMMANDS[command]}>${points.join('')}</a:${COMMANDS[command]}>`;
  });
  return `<p:sp><p:nvSpPr>${nameOf(shape, 'Freeform', pen)}<p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${frameOf(area)}
<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/>
<a:pathLst><a:path w="${emu(area.w)}" h="${emu(area.h)}"${shape.fill ? '' : ' fill="none"'}>${commands.join('')}</a:path></a:pathLst></a:custGeom>
${surfaceOf(shape, pen)}${outlineOf(shape, pen)}</p:spPr></p:sp>`;
}

function group(shape, pen) {
  const inner = placeOf(shape).replace('a:off', 'a:chOff').replace('a:ext', 'a:chExt');
  return `<p:grpSp><p:nvGrpSpPr>${nameOf(shape, shape.name, pen)}<p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>
<p:grpSpPr><a:xfrm>${placeOf(shape)}${inner}</a:xfrm></p:grpSpPr>${shape.children.map((child) => path(child, pen)).join('')}</p:grpSp>`;
}

/** A bent connector always sets out sideways, so one that sets out up or down is turned by a quarter. */
function connector(shape, pen) {
  const { points, curved, glue } = shape;
  const [[x1, y1], [x2, y2]] = [points[0], points.at(-1)];
  const turned = shape.upright && points.length > 2;
  const [along, across] = turned ? [y2 - y1, x1 - x2] : [x2 - x1, y2 - y1];
  const [w, h] = [Math.max(Math.abs(along), points.length === 4 ? 1 : 0), Math.abs(across)];
  const area = { x: (x1 + x2 - w) / 2, y: (y1 + y2 - h) / 2, w, h };
  const attributes = `${turned ? ' rot="5400000"' : ''}${along < 0 ? ' flipH="1"' : ''}${across < 0 ? ' flipV="1"' : ''}`;
  const name =
    points.length === 2 ? 'straightConnector1' : `${curved ? 'curved' : 'bent'}Connector${points.length - 1}`;
  const turn = turned ? points[1][1] - y1 : points[1][0] - x1;
  const adjust = points.length === 4 ? { adj1: (turn / (along < 0 ? -w : w)) * 100000 } : {};
  const ends = ['stCxn', 'endCxn'].map((tag, at) =>
    glue[at] ? `<a:${tag} id="${glue[at].id}" idx="${glue[at].site}"/>` : '',
  );
  return `<p:cxnSp><p:nvCxnSpPr>${nameOf(shape, 'Connector', pen)}<p:cNvCxnSpPr>${ends.join('')}</p:cNvCxnSpPr><p:nvPr/></p:nvCxnSpPr>
<p:spPr>${frameOf(area, attributes)}${presetOf(name, adjust)}<a:noFill/>${outlineOf(shape, pen)}</p:spPr></p:cxnSp>`;
}

function table(shape, pen) {
  const border = (side) =>
    `<a:ln${side} w="12700">${fillOf('TB'.includes(side) ? shape.rule : undefined, pen)}</a:ln${side}>`;
  const margins = `marL="${emu(shape.pad)}" marR="${emu(shape.pad)}" marT="${emu(3)}" marB="${emu(3)}"`;
  const cellOf = (cell) => `<a:tc><a:txBody><a:bodyPr/><a:lstStyle/>${paragraphsOf(cell, pen)}</a:txBody>
<a:tcPr ${margins} anchor="ctr">${[...'LRTB'].map(border).join('')}${fillOf(cell.fill, pen)}</a:tcPr></a:tc>`;
  const rows = shape.cells.map((row, at) => `<a:tr h="${emu(shape.heights[at])}">${row.map(cellOf).join('')}</a:tr>`);
  return `<p:graphicFrame><p:nvGraphicFramePr>${nameOf(shape, 'Table', pen)}<p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
<p:xfrm>${placeOf(shape)}</p:xfrm><a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/table">
<a:tbl><a:tblPr firstRow="1"/><a:tblGrid>${shape.widths.map((width) => `<a:gridCol w="${emu(width)}"/>`).join('')}</a:tblGrid>${rows.join('')}</a:tbl>
</a:graphicData></a:graphic></p:graphicFrame>`;
}

export const WRITERS = { box, path, group, connector, table };
