// Rewrites a Word file's text so that mammoth loses none of it. By itself it drops numbers of clauses, equations, charts,
// deletions and simple fields, shows hidden text as any other, and knows nothing of what a style inherits.
import { escape } from 'es-toolkit/string';
import { fromOfficeMath } from '../equations.js';
import { tagAt, tagsIn, tagsUnder, textIn, valueOf, type Tag } from '../markup.js';
import { inFont } from '../symbol-fonts.js';
import { drawingText } from './drawings.js';
import { chosenContent, isOn, settingAt, type OfficePart } from './office-part.js';
import { nearest, type WordStyles } from './word-styles.js';

/** What holds for the runs of a paragraph, or of a tracked change. */
interface RunSetting {
  inherited: (Tag | undefined)[];
  change?: 'ins' | 'del';
  tableStyle?: string;
  /** Text boxes, which follow their paragraph. */
  boxes: string[];
}

/** How mammoth is to write the styles that the rewritten text has. */
export const STYLE_MAP = [
  ...['r.ins => ins', 'r.del => del', "r.hidden => span[hidden='']", 'comment-reference => sup'],
  ...[1, 2, 3, 4, 5, 6].map((rank) => `p.h${rank} => h${rank}:fresh`),
];

/** mammoth reads these well as they are. */
const PASSED_ON = /^(?:fldChar|instrText|footnoteReference|endnoteReference|commentReference|gridSpan|vMerge)$/;
const WRAPPED = /^(?:footnote|endnote|comment)$/;
const CHANGES: Record<string, RunSetting['change']> = { ins: 'ins', moveTo: 'ins', del: 'del', moveFrom: 'del' };
const SIGNS: Record<string, string | undefined> = { tab: ' ', ptab: ' ', br: '\n', cr: '\n', noBreakHyphen: '-' };

export class WordRewriter {
  constructor(
    private readonly part: OfficePart,
    private readonly styles: WordStyles,
  ) {}

  within(parent: Tag | undefined, setting: RunSetting = { inherited: [], boxes: [] }): string {
    return tagsIn(parent)
      .map((tag) => this.rewritten(tag, setting))
      .join('');
  }

  private rewritten(tag: Tag, setting: RunSetting): string {
    const { name } = tag;
    if (name.endsWith('Pr')) return '';
    if (CHANGES[name]) return this.within(tag, { ...setting, change: CHANGES[name] });
    if (WRAPPED.test(name)) return xmlOf(tag, authorOf(tag) + this.within(tag, setting));
    switch (name) {
      case 'p':
        return this.paragraph(tag, setting);
      case 'r':
        return this.run(tag, setting);
      case 'tbl':
        return xmlOf(tag, this.within(tag, { ...setting, tableStyle: settingAt(tag, 'tblPr', 'tblStyle') }));
      case 'tr':
        return this.row(tag, setting);
      case 'tc':
        return `<w:tc><w:tcPr>${passedOn(tagAt(tag, 'tcPr'))}</w:tcPr>${this.within(tag, setting)}</w:tc>`;
      case 'hyperlink': {
        const address = this.part.address(valueOf(tag, ':id'));
        const anchor = valueOf(tag, 'anchor');
        return field(address && `HYPERLINK "${address}${anchor ? `#${anchor}` : ''}"`, this.within(tag, setting));
      }
      case 'fldSimple':
        return field(valueOf(tag, 'instr'), this.within(tag, setting));
      case 'oMath':
        return runOf(textXml(fromOfficeMath(tag)), setting.change);
      case 'AlternateContent':
        return this.within(chosenContent(tag), setting);
      case 'altChunk':
      case 'subDoc': {
        const { path = '', bytes } = this.part.part(valueOf(tag, ':id')) ?? {};
        return `<w:p>${runOf(textXml(this.part.enclosures.embedded(path, bytes)))}</w:p>`;
      }
      default:
        return this.within(tag, setting);
    }
  }

  private paragraph(tag: Tag, { change, tableStyle }: RunSetting): string {
    const own = tagAt(tag, 'pPr');
    const inherited = this.styles.looksOf(own, tableStyle);
    const end = tagAt(own, 'rPr');
    // A paragraph that is deleted or hidden takes no number.
    const isGone = tagAt(end, 'del') ?? tagAt(end, 'moveFrom') ?? isOn(nearest([end, ...inherited], 'vanish'));
    const label = isGone ? undefined : this.styles.nextLabel(own);
    const rank = this.styles.rankOf(own);
    const boxes: string[] = [];
    const runs = this.within(tag, { inherited, change, boxes });
    const lead = label?.text ? runOf(textXml(`${'\xa0'.repeat(2 * label.level)}${label.text} `)) : '';
    const style = rank ? `<w:pPr><w:pStyle w:val="h${Math.min(rank, 6)}"/></w:pPr>` : '';
    return `<w:p>${style}${withPlainRunsJoined(lead + runs)}</w:p>${boxes.join('')}`;
  }

  private row(tag: Tag, setting: RunSetting): string {
    const own = tagAt(tag, 'trPr');
    const skipped = '<w:tc/>'.repeat(Math.min(Number(settingAt(own, 'gridBefore') ?? 0), 63));
    const change = tagAt(own, 'del') ? 'del' : tagAt(own, 'ins') ? 'ins' : setting.change;
    return `<w:tr>${skipped}${this.within(tag, { ...setting, change })}</w:tr>`;
  }

  private run(tag: Tag, setting: RunSetting): string {
    const own = tagAt(tag, 'rPr');
    const ofStyle = this.styles.chain(settingAt(own, 'rStyle')).map((style) => tagAt(style, 'rPr'));
    const looks = (name: string): Tag | undefined => nearest([own, ...ofStyle, ...setting.inherited], name);
    const font = valueOf(looks('rFonts'), 'ascii');
    const content = tagsIn(tag).map((one) => this.inRun(one, font, setting));
    const place = valueOf(looks('vertAlign'), 'val');
    const marks = [
      isOn(looks('strike')) || isOn(looks('dstrike')) ? '<w:strike/>' : '',
      place && !tagsIn(tag).some(({ name }) => name.endsWith('Reference'))
        ? `<w:vertAlign w:val="${escape(place)}"/>`
        : '',
    ];
    const style = setting.change !== 'del' && isOn(looks('vanish')) ? 'hidden' : setting.change;
    return runOf(content.join(''), style, marks.join(''));
  }

  private inRun(tag: Tag, font: string | undefined, setting: RunSetting): string {
    const { name } = tag;
    if (PASSED_ON.test(name)) return copyOf(tag) + textXml(chosenEntry(tag));
    switch (name) {
      case 't':
      case 'delText':
        return textXml(inFont(textIn(tag).replaceAll('\n', ' '), font));
      case 'sym':
        return textXml(inFont(String.fromCharCode(parseInt(valueOf(tag, 'char') ?? '', 16)), valueOf(tag, 'font')));
      case 'ruby': {
        const [base, reading] = ['rubyBase', 'rt'].map((part) => tagsUnder(tagAt(tag, part), 't').map(textIn).join(''));
        return textXml(`${base ?? ''}(${reading ?? ''})`);
      }
      case 'AlternateContent':
        return tagsIn(chosenContent(tag))
          .map((one) => this.inRun(one, font, setting))
          .join('');
      case 'drawing':
      case 'pict':
      case 'object':
      case 'contentPart': {
        const onTextBox = (box: Tag): void => void setting.boxes.push(this.within(box, setting));
        const text = drawingText({ ...tag, children: [tag] }, this.part, { onTextBox });
        return textXml(
          text.includes('\n') ? `\n${text.replace(/^ +/gm, (indent) => '\xa0'.repeat(indent.length))}\n` : text,
        );
      }
      default:
        return textXml(SIGNS[name] ?? '');
    }
  }
}

function textXml(text: string): string {
  return text && `<w:t>${escape(text).replaceAll('\n', '</w:t><w:br/><w:t>')}</w:t>`;
}

function runOf(content: string, style?: string, marks = ''): string {
  const properties = (style ? `<w:rStyle w:val="${style}"/>` : '') + marks;
  return content && `<w:r>${properties && `<w:rPr>${properties}</w:rPr>`}${content}</w:r>`;
}

/** Word cuts a sentence into many runs, and each would cost mammoth kilobytes of memory. */
function withPlainRunsJoined(xml: string): string {
  return xml.replace(/(?:<w:r><w:t>[^<]*<\/w:t><\/w:r>){2,}/g, (runs) => runs.replaceAll('</w:t></w:r><w:r><w:t>', ''));
}

function field(instruction: string | undefined, result: string): string {
  if (!instruction) return result;
  const [begin, separate, end] = ['begin', 'separate', 'end'].map((type) => `<w:fldChar w:fldCharType="${type}"/>`);
  return (
    runOf(`${begin ?? ''}<w:instrText>${escape(instruction)}</w:instrText>`) +
    runOf(separate ?? '') +
    result +
    runOf(end ?? '')
  );
}

/** What a form's drop-down list shows. */
function chosenEntry(tag: Tag): string {
  const list = tagAt(tag, 'ffData', 'ddList');
  return (
    valueOf(tagsIn(list, 'listEntry')[Number(settingAt(list, 'result') ?? settingAt(list, 'default') ?? 0)], 'val') ??
    ''
  );
}

function authorOf(tag: Tag): string {
  const author = valueOf(tag, 'author');
  return author ? `<w:p>${runOf(textXml(`${author}:`))}</w:p>` : '';
}

function passedOn(parent: Tag | undefined): string {
  return tagsIn(parent)
    .map((tag) => (PASSED_ON.test(tag.name) ? copyOf(tag) : ''))
    .join('');
}

function copyOf(node: Tag | string): string {
  return typeof node === 'string' ? escape(node) : xmlOf(node, node.children.map(copyOf).join(''));
}

function xmlOf(tag: Tag, content: string): string {
  const attributes = ['id', 'val', 'type', 'fldCharType', 'initials'].map((name) => {
    const value = valueOf(tag, name);
    return value === undefined ? '' : ` w:${name}="${escape(value)}"`;
  });
  return `<w:${tag.name}${attributes.join('')}>${content}</w:${tag.name}>`;
}
