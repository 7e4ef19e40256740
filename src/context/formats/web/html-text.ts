// HTML as Markdown: what a browser would show of it. Mails, books and Word files come this way too.
import { Parser } from 'htmlparser2';
import type { Enclosures } from '../enclosures.js';
import { fromMathMl } from '../equations.js';
import { tagsIn, tagsUnder, textIn, TreeBuilder, type Tag } from '../markup.js';
import {
  asNoHeading,
  FROM_ABOVE,
  FROM_LEFT,
  heading,
  marked,
  numeral,
  oneLine,
  tableOf,
  type TextMarks,
} from '../notation.js';
import { stylesOf, type TagStyles } from './style-rules.js';

interface HtmlSetting {
  enclosures: Enclosures;
  /** The file that an address in the page leads to, where it came with the page. */
  fileAt?: (address: string) => { path: string; bytes: Uint8Array } | undefined;
  /** The style sheets that the page links to. */
  styles?: string;
}

const UNSEEN = /^(?:head|title|script|style|template|noscript|xml|rp|datalist)$/;
const BLOCK =
  /^(?:p|div|section|article|aside|header|footer|nav|main|figure|figcaption|address|details|summary|form|fieldset|legend|center|dl|dt|dd|li|hr|caption|tr|td|th)$/;
const NOT_IN_PAGE: Record<string, string | undefined> = {
  iframe: 'framed page',
  frame: 'framed page',
  canvas: 'scripted drawing',
  video: 'video',
  audio: 'sound file',
  embed: 'embedded object',
};
const MOST_SPANNED = 1_000;
/** Stands for a space that must stay, while all others are collapsed. */
const KEPT_SPACE = '\0';

export function htmlText(html: string, setting: HtmlSetting): string {
  const tree = new TreeBuilder();
  new Parser(
    {
      onopentag: (name, attributes) => {
        tree.open(name, attributes);
      },
      ontext: (text) => {
        tree.text(text);
      },
      onclosetag: () => {
        tree.close();
      },
    },
    { recognizeSelfClosing: true },
  ).end(html);
  const sheets = tagsUnder(tree.root, 'style').map((tag) =>
    tag.attributes.media ? `@media ${tag.attributes.media}{${textIn(tag)}}` : textIn(tag),
  );
  const styles = [setting.styles ?? '', ...sheets].join('\n');
  const text = new PageWriter(setting, stylesOf(tree.root, styles)).inside(tree.root);
  return text.replace(/[\0\xa0]/g, ' ');
}

const block = (text: string): string => `\n\n${text}\n\n`;

function tidy(text: string): string {
  return text
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/^\xa0+$/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^[ \n]+/, '')
    .trimEnd();
}

class PageWriter {
  private isPreformatted = false;

  constructor(
    private readonly setting: HtmlSetting,
    private readonly styles: TagStyles,
  ) {}

  inside(tag: Tag): string {
    return tidy(this.flow(tag));
  }

  private flow({ children }: Tag): string {
    const spaced = (text: string): string =>
      this.isPreformatted ? text.replaceAll(' ', KEPT_SPACE) : asNoHeading(text.replace(/[ \t\r\n\f]+/g, ' '));
    return children.map((one) => (typeof one === 'string' ? spaced(one) : this.marked(one, this.shown(one)))).join('');
  }

  private marked({ name, attributes }: Tag, text: string): string {
    const style = [this.styles.get(attributes), attributes.style].join(';').toLowerCase();
    const last = (property: string): string => {
      const values = [...style.matchAll(new RegExp(`(?:^|[;\\s])${property}\\s*:([^;]*)`, 'g'))].map(
        (found) => found[1],
      );
      return values.findLast((value) => value?.includes('important')) ?? values.at(-1) ?? '';
    };
    const has = (property: string, value: string): boolean => style.includes(value) && last(property).includes(value);
    const marks: TextMarks = {
      raised: name === 'sup' || has('vertical-align', 'super'),
      lowered: name === 'sub' || has('vertical-align', 'sub'),
      struck: name === 's' || name === 'strike' || has('text-decoration(?:-line)?', 'line-through'),
      hidden: 'hidden' in attributes || has('display', 'none') || has('visibility', 'hidden'),
      inserted: name === 'ins',
      deleted: name === 'del',
      link: name === 'a' && /^(?!#|javascript:|data:)./i.test(attributes.href ?? '') ? attributes.href : undefined,
    };
    return marked(text, marks);
  }

  private shown(tag: Tag): string {
    const { name, attributes } = tag;
    const lacking = NOT_IN_PAGE[name];
    if (UNSEEN.test(name)) return '';
    if (lacking) return this.setting.enclosures.leftOut(lacking, attributes.title);
    if (/^h[1-6]$/.test(name)) return block(heading(Number(name[1]), this.inside(tag)));
    switch (name) {
      case 'br':
        return '\n';
      case 'img':
      case 'image':
        return this.picture(tag);
      case 'svg':
        return this.drawing(tag);
      case 'math':
        return fromMathMl(tag);
      case 'rt':
        return `(${this.inside(tag)})`;
      case 'input':
        if (/^(?:checkbox|radio)$/i.test(attributes.type ?? '')) return 'checked' in attributes ? '☒' : '☐';
        return /^(?:hidden|password)$/i.test(attributes.type ?? '') ? '' : ` ${attributes.value ?? ''} `;
      case 'select': {
        const options = tagsUnder(tag, 'option');
        return ` ${oneLine(textIn(options.find((option) => 'selected' in option.attributes) ?? options[0]))} `;
      }
      case 'ul':
      case 'ol':
        return block(this.list(tag));
      case 'table':
        return block(this.table(tag));
      case 'blockquote':
        return block(this.inside(tag).replace(/^/gm, '> '));
      case 'pre': {
        this.isPreformatted = true;
        const text = this.inside(tag);
        this.isPreformatted = false;
        return block(`\`\`\`\n${text}\n\`\`\``);
      }
      default:
        return BLOCK.test(name) ? block(this.flow(tag)) : this.flow(tag);
    }
  }

  private picture({ attributes: { src, href, alt, width, height, ...others } }: Tag): string {
    const { enclosures, fileAt } = this.setting;
    const address = src ?? href ?? others['xlink:href'] ?? '';
    // Mails are full of spacers, and of pictures that only count their readers.
    if ([width, height].some((side) => parseInt(side ?? '') <= 2)) return '';
    const [, type, data] = /^data:image\/(\w+)[^,]*;base64,([^]*)/.exec(address) ?? [];
    const file = data ? { path: `picture.${type ?? ''}`, bytes: Buffer.from(data, 'base64') } : fileAt?.(address);
    return enclosures.picture(file?.path ?? address, file?.bytes, alt);
  }

  /** A drawing with no words is taken for an icon. */
  private drawing(tag: Tag): string {
    const words = tagsUnder(tag, 'text').map(textIn).join('; ');
    const pictures = tagsUnder(tag, 'image').map((image) => this.picture(image));
    return pictures.join('') + (words.trim() && this.setting.enclosures.leftOut('drawing', words));
  }

  private list(list: Tag): string {
    const { start, type = '1' } = list.attributes;
    const step = 'reversed' in list.attributes ? -1 : 1;
    let count = Number(start ?? (step < 0 ? tagsIn(list, 'li').length : 1)) - step;
    const items = list.children.map((item) => {
      const text = this.inside({ ...list, children: [item] });
      const indent = KEPT_SPACE.repeat(2);
      if (typeof item === 'string' || item.name !== 'li') return text && text.replace(/^/gm, indent);
      count = Number(item.attributes.value ?? count + step);
      const label = list.name === 'ol' ? `${numeral(count, type)}.` : '-';
      return text && `${label} ${text.replace(/\n+/g, `\n${indent}`)}`;
    });
    return items.filter(Boolean).join('\n');
  }

  private table(table: Tag): string {
    const rows = tagsUnder(table, 'tr');
    const cellsOf = (row: Tag): Tag[] => tagsIn(row).filter(({ name }) => name === 'td' || name === 'th');
    // Such a table only lays the page out.
    if (table.attributes.role === 'presentation' || rows.every((row) => cellsOf(row).length <= 1))
      return this.inside(table);
    const groups = new Map(tagsIn(table).flatMap((group) => tagsIn(group, 'tr').map((row) => [row, group] as const)));
    const grid = rows.map((): string[] => []);
    const span = (value = '1'): number => Math.min(parseInt(value) || 1, MOST_SPANNED);
    for (const [at, row] of rows.entries()) {
      let column = 0;
      for (const cell of cellsOf(row)) {
        while (grid[at]?.[column] !== undefined) column++;
        const around = [cell, row, groups.get(row) ?? []].flat();
        const text = around.reduce((inner, tag) => this.marked(tag, inner), this.inside(cell));
        for (const [down, cells] of grid.slice(at, at + span(cell.attributes.rowspan)).entries())
          for (let across = 0; across < span(cell.attributes.colspan); across++)
            cells[column + across] = down > 0 ? FROM_ABOVE : across > 0 ? FROM_LEFT : text;
      }
    }
    const cells = grid.map((row) => Array.from(row, (text: string | undefined) => text ?? ''));
    return this.inside(outsideCells(table)) + block(tableOf(cells));
  }
}

/** A table's caption, and whatever strays between its cells, which a browser shows above it. */
function outsideCells(tag: Tag): Tag {
  const children = tag.children.flatMap((one): Tag['children'] =>
    typeof one === 'string' ? [one] : /^t[dh]$/.test(one.name) ? [] : [outsideCells(one)],
  );
  return { ...tag, children };
}
