// Puts right in the finished file what pptxgenjs has no option for.
import JSZip from 'jszip';
import { MASTERS } from './layouts/masters.js';

const EMU_PER_POINT = 12700;

const THEME = {
  dk1: 'text',
  lt1: 'background',
  dk2: 'heading',
  lt2: 'panel',
  accent1: 'primary',
  accent2: 'accent',
  accent3: 'quiet',
  accent4: 'emphasis',
  accent5: 'muted',
  accent6: 'activity',
  hlink: 'heading',
  folHlink: 'muted',
};

/** A colour as its place in the theme where it has one, so that recolouring the theme recolours the slides. */
export function themeColour(name, colours) {
  const place = Object.keys(THEME).find((key) => THEME[key] === name);
  return place?.replace('dk', 'tx').replace('lt', 'bg') ?? colours[name];
}

export function polish(bytes, colours) {
  const scheme = Object.entries(THEME).map(([key, name]) => `<a:${key}><a:srgbClr val="${colours[name]}"/></a:${key}>`);
  return repack(bytes, [
    [/theme\d+\.xml$/, (xml) => xml.replace(/(<a:clrScheme[^>]*>).*(<\/a:clrScheme>)/s, `$1${scheme.join('')}$2`)],
    [/(?:slide|slideLayout)\d+\.xml$/, tidySlide],
    [/slideLayout\d+\.xml$/, completePlaceholders],
    [/slideMaster1\.xml$/, (xml) => xml.replace('</p:grpSpPr>', `$&${rootPlaceholders()}`)],
    [/notesSlide\d+\.xml$/, (xml) => xml.replace(/<a:t>[^<]*/g, splitParagraphs)],
    // It lists a master for each slide, and writes one.
    [/Content_Types/, (xml) => xml.replace(/<Override PartName="[^"]*slideMaster(?!1\.)[^>]*>/g, '')],
  ]);
}

const splitParagraphs = (text) => text.replace(/\r?\n/g, '</a:t></a:r></a:p><a:p><a:r><a:t>');

function tidySlide(xml) {
  let id = 0;
  return (
    xml
      // The format allows a paragraph one set of properties, and it writes one for each run.
      .replace(/(?<=<\/a:r>)<a:pPr[^>]*>.*?<\/a:pPr>/gs, '')
      .replace(/<p:cNvPr id="\d+"/g, () => `<p:cNvPr id="${++id}"`)
      .replace(/<p:ph\s+idx="\d+"\s+type="title"/g, '<p:ph type="title"')
      .replace(/<\/a:solidFill><\/p:bgPr>/g, '</a:solidFill><a:effectLst/></p:bgPr>')
      .replaceAll(' startAt="1"', '')
      .replace(/<a:tblPr\/>/g, '<a:tblPr firstRow="1"/>')
  );
}

/** A slide that someone adds in PowerPoint takes its margins, anchor and bullets from here. */
function completePlaceholders(xml) {
  const master = MASTERS[/<p:cSld name="(.*?)"/.exec(xml)[1]];
  if (!master) return xml.replace('name="DEFAULT"', 'name="Blank"');
  return xml.replace(/type="(title|body)".*?<\/a:lstStyle>/gs, (start, type) => {
    const { valign, bullet } = master[type];
    const anchored = start.replace('<a:bodyPr', `$& lIns="0" tIns="0" rIns="0" bIns="0" anchor="${valign[0]}"`);
    return bullet ? anchored.replace(' indent="0" marL="0"><a:buNone/>', '>') : anchored;
  });
}

/** The placeholders from which those of all the masters inherit. */
function rootPlaceholders() {
  const placeholders = ['title', 'body'].map((type, at) => {
    const [x, y, w, h] = [...'xywh'].map((side) => MASTERS['Title and points'][type][side] * EMU_PER_POINT);
    return `<p:sp><p:nvSpPr><p:cNvPr id="${at + 2}" name="${type}"/><p:cNvSpPr/>
      <p:nvPr><p:ph type="${type}"${at ? ' idx="1"' : ''}/></p:nvPr></p:nvSpPr>
      <p:spPr><a:xfrm><a:off x="${x}" y="${y}"/><a:ext cx="${w}" cy="${h}"/></a:xfrm>
      <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>
      <p:txBody><a:bodyPr/><a:lstStyle/><a:p><a:r><a:t>Add the ${type}</a:t></a:r></a:p></p:txBody></p:sp>`;
  });
  return placeholders.join('');
}

/** Applies the edits and takes out every date, so that the same text always gives the same bytes. */
async function repack(bytes, edits) {
  const packed = new JSZip();
  for (const file of (await JSZip.loadAsync(bytes)).filter((_, { dir }) => !dir)) {
    let content = await file.async(file.name.endsWith('.xml') ? 'string' : 'nodebuffer');
    if (file.name.endsWith('.xlsx')) content = await repack(content, []);
    if (file.name.endsWith('core.xml')) content = content.replace(/<dcterms:(created|modified).*?<\/dcterms:\1>/g, '');
    for (const [name, edit] of edits) if (name.test(file.name)) content = edit(content);
    packed.file(file.name, content, { date: new Date('2000-01-01T00:00:00Z'), createFolders: false });
  }
  return packed.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}
