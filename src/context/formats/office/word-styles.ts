// What a Word file's styles and lists make of a paragraph: its rank as a heading, its number and its looks.
import { isTrue, tagAt, tagsIn, valueOf, type Tag } from '../markup.js';
import { numeral } from '../notation.js';
import { inFont } from '../symbol-fonts.js';
import { isOn, settingAt, type OfficePart } from './office-part.js';

const LEVELS = 9;
const NUMERALS: Record<string, string | undefined> = {
  lowerLetter: 'a',
  upperLetter: 'A',
  lowerRoman: 'i',
  upperRoman: 'I',
  decimalZero: '01',
};

function byAttribute(tags: Tag[], name: string): Map<string | undefined, Tag> {
  return new Map(tags.map((tag) => [valueOf(tag, name), tag]));
}

/** The first of these sets of properties that has the setting decides it. */
export function nearest(properties: (Tag | undefined)[], ...names: string[]): Tag | undefined {
  for (const one of properties) {
    const found = tagAt(one, ...names);
    if (found) return found;
  }
  return undefined;
}

export class WordStyles {
  private readonly styles: Map<string | undefined, Tag>;
  private readonly defaults: Tag | undefined;
  /** The style of a paragraph that names none. */
  private readonly usual: string | undefined;
  private readonly lists: Map<string | undefined, Tag>;
  private readonly designs: Map<string | undefined, Tag>;
  /** Lists of one design count on from each other, unless one says that it starts again. */
  private readonly counts = new Map<Tag, (number | undefined)[]>();
  private readonly begun = new Set<string>();

  constructor(document: OfficePart) {
    const [styles, numbering] = ['styles', 'numbering'].map((type) => document.linked(type)[0]?.xml());
    this.styles = byAttribute(tagsIn(styles, 'style'), 'styleId');
    this.defaults = tagAt(styles, 'docDefaults');
    const usual = tagsIn(styles, 'style').findLast(
      (style) => isTrue(valueOf(style, 'default')) && (valueOf(style, 'type') ?? 'paragraph') === 'paragraph',
    );
    this.usual = valueOf(usual, 'styleId');
    this.lists = byAttribute(tagsIn(numbering, 'num'), 'numId');
    this.designs = byAttribute(tagsIn(numbering, 'abstractNum'), 'abstractNumId');
  }

  /** A style and those that it is based on, the nearest first. */
  chain(id: string | undefined): Tag[] {
    const chain: Tag[] = [];
    for (let style = id && this.styles.get(id); style && !chain.includes(style);) {
      chain.push(style);
      style = this.styles.get(settingAt(style, 'basedOn') ?? '');
    }
    return chain;
  }

  /** What the runs of a paragraph inherit, the nearest first. `table` is the style of the table that it is in. */
  looksOf(own: Tag | undefined, table: string | undefined): (Tag | undefined)[] {
    const sources = [...this.chain(this.styleOf(own)), ...this.chain(table), tagAt(this.defaults, 'rPrDefault')];
    return sources.map((source) => tagAt(source, 'rPr'));
  }

  /** From 1, or undefined for body text. A style's id is in the author's language, and its name is not. */
  rankOf(own: Tag | undefined): number | undefined {
    const id = settingAt(own, 'pStyle');
    const name = settingAt(this.chain(id)[0], 'name') ?? id ?? '';
    const named = /^title$/i.test(name) ? '1' : /^heading ?(\d)$/i.exec(name)?.[1];
    const level = Number(valueOf(nearest(this.propertiesOf(own), 'outlineLvl'), 'val'));
    return named ? Number(named) : level < LEVELS ? level + 1 : undefined;
  }

  /** Counts the paragraph, and gives its number or bullet as Word prints it. */
  nextLabel(own: Tag | undefined): { text: string; level: number } | undefined {
    const numbering = (name: string): string | undefined =>
      valueOf(nearest(this.propertiesOf(own), 'numPr', name), 'val');
    const id = numbering('numId');
    const list = this.lists.get(id ?? '');
    const design = this.designOf(list);
    if (!design) return undefined;
    const overrides = byAttribute(tagsIn(list, 'lvlOverride'), 'ilvl');
    const plain = byAttribute(tagsIn(design, 'lvl'), 'ilvl');
    const levels = Array.from(
      { length: LEVELS },
      (_, at) => tagAt(overrides.get(String(at)), 'lvl') ?? plain.get(String(at)),
    );
    const style = this.styleOf(own);
    const ofStyle = levels.findIndex((one) => style !== undefined && settingAt(one, 'pStyle') === style);
    const level = Number(settingAt(own, 'numPr', 'ilvl') ?? (ofStyle >= 0 ? ofStyle : (numbering('ilvl') ?? 0)));
    if (!levels[level]) return undefined;

    const counts = this.counts.get(design) ?? [];
    this.counts.set(design, counts);
    for (let at = 0; at <= level; at++) {
      const restart = settingAt(overrides.get(String(at)), 'startOverride');
      const count = restart !== undefined && !this.begun.has(`${id ?? ''} ${at}`) ? undefined : counts[at];
      this.begun.add(`${id ?? ''} ${at}`);
      counts[at] =
        count === undefined ? Number(restart ?? settingAt(levels[at], 'start') ?? 0) : count + Number(at === level);
    }
    for (let below = level + 1; below < LEVELS; below++)
      if (level < Number(settingAt(levels[below], 'lvlRestart') ?? below)) counts[below] = undefined;
    return { text: labelOf(levels, level, counts), level };
  }

  private propertiesOf(own: Tag | undefined): (Tag | undefined)[] {
    const sources = [...this.chain(this.styleOf(own)), tagAt(this.defaults, 'pPrDefault')];
    return [own, ...sources.map((source) => tagAt(source, 'pPr'))];
  }

  private styleOf(own: Tag | undefined): string | undefined {
    const id = settingAt(own, 'pStyle');
    return id && this.styles.has(id) ? id : (this.usual ?? id);
  }

  private designOf(list: Tag | undefined): Tag | undefined {
    const of = (one: Tag | undefined): Tag | undefined => this.designs.get(settingAt(one, 'abstractNumId') ?? '');
    const [style] = this.chain(settingAt(of(list), 'numStyleLink'));
    return of(this.lists.get(settingAt(style, 'pPr', 'numPr', 'numId') ?? '') ?? list);
  }
}

function labelOf(levels: (Tag | undefined)[], level: number, counts: (number | undefined)[]): string {
  const formatOf = (at: number): string => settingAt(levels[at], 'numFmt') ?? 'decimal';
  const pattern = settingAt(levels[level], 'lvlText') ?? '';
  if (formatOf(level) === 'bullet') {
    const sign = inFont(pattern, valueOf(tagAt(levels[level], 'rPr', 'rFonts'), 'ascii'));
    // A box, a tick or a cross says something that a dot does not.
    return /[☐-☒✓-✘🗴-🗹]/u.test(sign) ? sign : '-';
  }
  const isLegal = isOn(tagAt(levels[level], 'isLgl'));
  return pattern.replace(/%(\d)/g, (_, digit: string) => {
    const at = Number(digit) - 1;
    if (formatOf(at) === 'none') return '';
    const style = NUMERALS[formatOf(at)] ?? '1';
    return numeral(counts[at] ?? 1, isLegal && style !== '01' ? '1' : style);
  });
}
