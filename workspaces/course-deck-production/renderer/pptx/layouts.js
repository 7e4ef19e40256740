// The master and its layouts, from which a slide that someone adds in PowerPoint takes its look.
import { LAYOUTS, NUMBER } from '../kit/layouts.js';
import { paletteFrom } from '../palette.js';
import { ANCHOR, asSlideNumber, fillOf, frameOf, PLACEHOLDERS, presetOf } from './shapes.js';

const PROMPTS = { title: 'Add a title', body: 'Add text', ftr: '', sldNum: '‹#›' };

function placeholder(type, { size, valign = 'top', ...area }, colour, pen) {
  const letters = `<a:defRPr sz="${size * 100}" b="${type === 'title' ? 1 : 0}">${fillOf(colour, pen)}</a:defRPr>`;
  const words = `<a:r><a:t>${PROMPTS[type]}</a:t></a:r>`;
  return `<p:sp><p:nvSpPr><p:cNvPr id="${pen.nextId()}" name="${type}"/><p:cNvSpPr/><p:nvPr>${PLACEHOLDERS[type]}</p:nvPr></p:nvSpPr>
<p:spPr>${frameOf(area)}${presetOf('rect')}</p:spPr><p:txBody><a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="${ANCHOR[valign]}"/>
<a:lstStyle><a:lvl1pPr algn="${type === 'sldNum' ? 'r' : 'l'}">${letters}</a:lvl1pPr></a:lstStyle><a:p>${type === 'sldNum' ? asSlideNumber(words) : words}</a:p></p:txBody></p:sp>`;
}

export function shapeTree(shapes) {
  return `<p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>${shapes.join('\n')}</p:spTree>`;
}

/** The common slide data of a layout. Without `marked`, it has only the placeholders. */
export function layoutData(name, colours, pen, marked = true) {
  const layout = LAYOUTS[name];
  const palette = paletteFrom(colours, layout.ground);
  const marks = (marked ? layout.marks : []).map(
    (mark) => `<p:sp><p:nvSpPr><p:cNvPr id="${pen.nextId()}" name="Mark"/><p:cNvSpPr/><p:nvPr userDrawn="1"/></p:nvSpPr>
<p:spPr>${frameOf(mark)}${presetOf('rect')}${fillOf(palette[mark.fill], pen)}<a:ln><a:noFill/></a:ln></p:spPr></p:sp>`,
  );
  const shapes = [
    ...marks,
    placeholder('title', layout.title, layout.words ? palette.white : palette.heading, pen),
    placeholder('body', layout.words ?? { ...layout.body, size: 22 }, layout.words ? palette.white : palette.text, pen),
    placeholder('ftr', { ...layout.footer, size: 12, valign: 'middle' }, palette.muted, pen),
    placeholder('sldNum', { ...NUMBER, size: 12, valign: 'middle' }, palette.muted, pen),
  ];
  const ground = `<p:bg><p:bgPr>${fillOf(palette.background, pen)}<a:effectLst/></p:bgPr></p:bg>`;
  return `<p:cSld name="${marked ? name : 'plain'}">${ground}${shapeTree(shapes)}</p:cSld>`;
}
