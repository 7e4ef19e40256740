// RTF as Markdown: its words with their marks, lists, tables, notes, links and pictures.
import { Enclosures } from '../enclosures.js';
import { DAMAGED, type FileContent, type Unpacking } from '../file-content.js';
import {
  appendix,
  FROM_ABOVE,
  FROM_LEFT,
  heading,
  joinBlocks,
  joinRuns,
  oneLine,
  tableOf,
  type TextMarks,
  type TextRun,
} from '../notation.js';
import { groupAt, parseRtf, RtfFonts, textWithin, type RtfGroup, type RtfWord } from './rtf-syntax.js';

/** What a group inherits from the one around it. */
interface RtfLooks {
  marks: TextMarks;
  font: number | undefined;
}

const SIGNS: Record<string, string | undefined> = {
  ...{ line: '\n', tab: ' ', emspace: ' ', enspace: ' ', qmspace: ' ', '~': ' ', _: '-', emdash: '—', endash: '–' },
  ...{ lquote: '‘', rquote: '’', ldblquote: '“', rdblquote: '”', bullet: '•', nestcell: ' / ', nestrow: '\n' },
};
const MARKS: Record<string, keyof Omit<TextMarks, 'link'> | undefined> = {
  ...{ super: 'raised', up: 'raised', sub: 'lowered', dn: 'lowered', strike: 'struck', striked: 'struck' },
  ...{ v: 'hidden', revised: 'inserted', deleted: 'deleted' },
} as const;
const UNSEEN =
  /^(?:fonttbl|colortbl|stylesheet|info|nonshppict|nonesttables|shprslt|xe|tc|pn|list(?:table|override)?)$/;
/** A group that starts with `\*` may be passed over by a reader that does not know it. These hold content. */
const SEEN = /^(?:shppict|shpinst|nesttableprops|do|ud|footnote|annotation|moMath|listtext)$/;

export function read(bytes: Uint8Array, unpacking: Unpacking): FileContent {
  const root = parseRtf(bytes);
  if (!root) return DAMAGED;
  const [enclosures, fonts] = [new Enclosures(unpacking), new RtfFonts(root)];
  const aside = { notes: new Array<string>(), header: new Array<string>(), footer: new Array<string>() };
  const text = new RtfWriter(fonts, enclosures, aside).textOf(root);
  enclosures.caveats.push(...fonts.caveats);
  return enclosures.content(
    joinBlocks([text, ...Object.entries(aside).map(([title, blocks]) => appendix(title, blocks))]),
  );
}

class RtfWriter {
  private readonly blocks: string[] = [];
  private runs: TextRun[] = [];
  private paragraph: { rank?: number; isInTable?: boolean } = {};
  private cells: string[] = [];
  /** For each cell that the row defines: its right edge, and the sign that stands in it if it is merged. */
  private edges: { right: number; sign?: string }[] = [];
  private merging: string | undefined;
  private rows: { cells: string[]; edges: RtfWriter['edges'] }[] = [];

  constructor(
    private readonly fonts: RtfFonts,
    private readonly enclosures: Enclosures,
    private readonly aside: Record<'notes' | 'header' | 'footer', string[]>,
  ) {}

  textOf(group: RtfGroup): string {
    this.write(group, { marks: {}, font: undefined });
    this.endParagraph();
    return joinBlocks(this.blocks);
  }

  private apart(group: RtfGroup): string {
    return new RtfWriter(this.fonts, this.enclosures, this.aside).textOf(group);
  }

  private write(group: RtfGroup, outer: RtfLooks): void {
    const looks = { ...outer };
    for (const item of group.items) {
      if (typeof item === 'string') this.runs.push({ ...looks.marks, text: this.fonts.decode(item, looks.font) });
      else if ('items' in item) this.enter(item, looks);
      else this.obey(item, looks);
    }
  }

  private enter(group: RtfGroup, looks: RtfLooks): void {
    const { name } = group;
    const put = (text: string): void => void this.runs.push({ text });
    if (UNSEEN.test(name) || (group.isOptional && !SEEN.test(name))) return;
    if (name === 'footnote')
      put(`[${this.aside.notes.push(`${this.aside.notes.length + 1}. ${oneLine(this.apart(group))}`)}]`);
    else if (name === 'annotation') put(`[Comment: ${oneLine(this.apart(group))}]`);
    else if (/^(?:header|footer)[lrf]?$/.test(name))
      this.aside[name.startsWith('h') ? 'header' : 'footer'].push(this.apart(group));
    else if (name === 'listtext' || name === 'pntext')
      put(`${oneLine(this.apart(group)).replace(/^[^\p{L}\p{N}]+$|^o$/u, '-')} `);
    else if (name === 'shptxt') put(`\n${this.apart(group)}\n`);
    else if (name === 'pict') put(this.picture(group));
    else if (name === 'sp') this.writeIf(groupAt(groupAt(group, 'sv'), 'pict'), looks);
    else if (name === 'upr') this.writeIf(groupAt(group, 'ud'), looks);
    else if (name === 'mmath' || name === 'moMath') put(this.enclosures.leftOut('equation'));
    else if (name === 'object') put(this.enclosures.leftOut('embedded object'));
    else if (name === 'NeXTGraphic') put(this.enclosures.leftOut('linked picture'));
    else if (name === 'field') {
      const link = /HYPERLINK\s+"([^"#][^"]*)"/.exec(textWithin(groupAt(group, 'fldinst')))?.[1];
      this.write(group, link ? { ...looks, marks: { ...looks.marks, link } } : looks);
    } else this.write(group, looks);
  }

  private writeIf(group: RtfGroup | undefined, looks: RtfLooks): void {
    if (group) this.enter(group, looks);
  }

  private obey({ word, value }: RtfWord, looks: RtfLooks): void {
    const [mark, sign] = [MARKS[word], SIGNS[word]];
    if (mark) looks.marks = { ...looks.marks, [mark]: value !== 0 };
    else if (sign) this.runs.push({ ...looks.marks, text: sign });
    else if (word === 'u') this.runs.push({ ...looks.marks, text: this.fonts.character(value ?? 0, looks.font) });
    else if (word === 'f') looks.font = value;
    else if (word === 'nosupersub') looks.marks = { ...looks.marks, raised: false, lowered: false };
    else if (word === 'plain') Object.assign(looks, { marks: { link: looks.marks.link }, font: undefined });
    else if (word === 'pard') this.paragraph = {};
    else if (word === 'intbl') this.paragraph.isInTable = true;
    else if (word === 'outlinelevel') this.paragraph.rank = (value ?? 0) < 9 ? (value ?? 0) + 1 : undefined;
    else if (word === 'par' && this.paragraph.isInTable) this.runs.push({ text: '\n' });
    else if (word === 'par' || word === 'sect' || word === 'page') this.endParagraph();
    else if (word === 'trowd') this.edges = [];
    else if (word === 'clmrg' || word === 'clvmrg') this.merging = word === 'clmrg' ? FROM_LEFT : FROM_ABOVE;
    else if (word === 'cellx') {
      this.edges.push({ right: value ?? 0, sign: this.merging });
      this.merging = undefined;
    } else if (word === 'cell') this.cells.push(this.takeText());
    else if (word === 'row') this.rows.push({ cells: this.cells.splice(0), edges: [...this.edges] });
  }

  private takeText(): string {
    return joinRuns(this.runs.splice(0)).trim();
  }

  private endParagraph(): void {
    const [text, { rank }] = [this.takeText(), this.paragraph];
    this.blocks.push(this.takeTable(), ...this.cells.splice(0), rank ? heading(rank, text) : text);
  }

  /** A cell that spans columns is only wider than the others, so the columns are found from the edges of all rows. */
  private takeTable(): string {
    const rows = this.rows.splice(0);
    const fullest = rows
      .map(({ edges }) => edges)
      .reduce((most, edges) => (edges.length > most.length ? edges : most), []);
    const grid = rows.map(({ cells, edges }) =>
      cells.flatMap((text, at) => {
        const [left = -Infinity, own] = [edges[at - 1]?.right, edges[at]];
        const inside =
          edges.length < fullest.length && own
            ? fullest.filter(({ right }) => right > left + 50 && right < own.right - 50)
            : [];
        return [own?.sign && !text ? own.sign : text, ...inside.map(() => FROM_LEFT)];
      }),
    );
    return tableOf(grid);
  }

  private picture({ items }: RtfGroup): string {
    const words = items.flatMap((item) => (typeof item === 'object' && 'word' in item ? item.word : []));
    const type = /(png|jpeg|emf)blip/.exec(words.join())?.[1] ?? 'wmf';
    const data = items.filter((item) => typeof item === 'string').join('');
    const bytes = /[^\s\da-f]/i.test(data) ? Buffer.from(data, 'latin1') : Buffer.from(data.replace(/\s/g, ''), 'hex');
    return this.enclosures.picture(`picture.${type}`, bytes);
  }
}
