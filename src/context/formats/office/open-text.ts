// The text of an OpenDocument file: paragraphs, lists, tables, notes, tracked changes, pictures and charts.
import { posix } from 'node:path';
import type { Enclosures } from '../enclosures.js';
import { fromMathMl } from '../equations.js';
import { parseXml, tagAt, tagsIn, tagsUnder, textIn, valueOf, type Tag } from '../markup.js';
import {
  FROM_ABOVE,
  FROM_LEFT,
  heading,
  joinBlocks,
  joinRuns,
  marked,
  oneLine,
  tableOf,
  type TextMarks,
  type TextRun,
} from '../notation.js';
import { inFont } from '../symbol-fonts.js';
import { nextOpenLabel, type OpenStyles } from './open-styles.js';
import { withLink } from './shape-links.js';

interface OpenList {
  style: Tag | undefined;
  counts: number[];
  level: number;
}

const UNSEEN = /^(?:tracked-changes|forms|.*-decls|.*-source|title|desc|creator|date-string|number|binary-data)$/;
const MOST_REPEATED = 1_000;

export function timesOf(tag: Tag, attribute: string): number {
  return Number(valueOf(tag, attribute) ?? 1);
}

export class OpenText {
  readonly notes: string[] = [];
  private changes = new Map<string | undefined, Tag>();
  private readonly controls = new Map<string | undefined, Tag>();
  /** The insertions that have begun and not yet ended. One may span paragraphs. */
  private readonly inserting = new Set<string | undefined>();
  /** The counts of lists that a later one may continue, by their ids and by their styles. */
  private readonly lists = new Map<Tag | string | undefined, number[]>();

  constructor(
    private readonly files: ReadonlyMap<string, Uint8Array>,
    private readonly styles: OpenStyles,
    private readonly enclosures: Enclosures,
  ) {}

  blocks(parent: Tag | undefined, marks: TextMarks = {}): string {
    return joinBlocks(tagsIn(parent).map((tag) => this.block(tag, marks)));
  }

  block(tag: Tag, marks: TextMarks = {}): string {
    const text = this.content(tag, marks);
    return valueOf(tag, 'display') === 'none' ? marked(text, { hidden: true }) : text;
  }

  private content(tag: Tag, marks: TextMarks): string {
    if (tag.name === 'tracked-changes') this.changes = new Map(tagsIn(tag).map((one) => [valueOf(one, 'id'), one]));
    if (tag.name === 'forms')
      for (const one of tagsUnder(tag, 'form').flatMap((form) => tagsIn(form)))
        this.controls.set(valueOf(one, 'id'), one);
    if (UNSEEN.test(tag.name)) return '';
    switch (tag.name) {
      case 'p':
        return this.paragraph(tag, marks);
      case 'h':
        return heading(timesOf(tag, 'outline-level'), `${this.headingNumber(tag)} ${this.paragraph(tag, marks)}`);
      case 'list':
        return this.list(tag, marks);
      case 'table':
        return this.table(tag);
      case 'frame':
        return this.frame(tag);
      case 'a':
        return withLink(this.blocks(tag, marks), valueOf(tag, 'href'));
      case 'annotation':
        return `[Comment: ${oneLine([textIn(tagAt(tag, 'creator')), this.blocks(tag)].filter(Boolean).join(': '))}]`;
      case 'control':
        return this.control(this.controls.get(valueOf(tag, 'control')));
      case 'change-start':
        if (tagAt(this.changes.get(valueOf(tag, 'change-id')), 'insertion'))
          this.inserting.add(valueOf(tag, 'change-id'));
        return '';
      case 'change-end':
        this.inserting.delete(valueOf(tag, 'change-id'));
        return '';
      case 'change': {
        const deletion = tagAt(this.changes.get(valueOf(tag, 'change-id')), 'deletion');
        return marked(
          paragraphsIn(deletion)
            .map((one) => this.paragraph(one, {}))
            .join(' '),
          { deleted: true },
        );
      }
      default:
        return this.blocks(tag, marks);
    }
  }

  private paragraph(tag: Tag, marks: TextMarks): string {
    const style = valueOf(tag, 'style-name');
    return joinRuns(this.runs(tag, style ? this.styles.marks('paragraph', style, marks) : marks)).trim();
  }

  private runs(parent: Tag, marks: TextMarks, font?: string): TextRun[] {
    const run = (text: string): TextRun[] => [{ ...marks, inserted: this.inserting.size > 0, text }];
    return parent.children.flatMap((tag): TextRun[] => {
      if (typeof tag === 'string') return run(inFont(tag.replace(/[ \t\r\n]+/g, ' '), font));
      const style = valueOf(tag, 'style-name');
      switch (tag.name) {
        case 's':
        case 'tab':
          return run(' ');
        case 'line-break':
          return run('\n');
        case 'number':
          return [];
        case 'span':
          return this.runs(
            tag,
            this.styles.marks('text', style, marks),
            this.styles.property('text', style, 'font-name'),
          );
        case 'a': {
          const address = valueOf(tag, 'href');
          return this.runs(tag, { ...marks, link: address?.startsWith('#') ? undefined : address }, font);
        }
        case 'hidden-text':
          return [{ text: valueOf(tag, 'string-value') ?? textIn(tag), hidden: valueOf(tag, 'is-hidden') === 'true' }];
        case 'expression':
        case 'table-formula':
          return run(textIn(tag) || this.enclosures.leftOut('uncalculated field', valueOf(tag, 'formula')));
        case 'ruby-text':
          return run(`(${textIn(tag)})`);
        case 'note': {
          const count = this.notes.push('');
          this.notes[count - 1] = `${count}. ${oneLine(this.blocks(tagAt(tag, 'note-body')))}`;
          return [{ text: `[${count}]` }];
        }
        default: {
          // A field holds its value as text. All else here is a thing of its own, such as a frame or a comment.
          const isField = !/^(?:change.*|frame|annotation|control)$/.test(tag.name) && tagsUnder(tag, 'p').length === 0;
          if (isField && tagsUnder(tag, 'frame').length === 0) return this.runs(tag, marks, font);
          const text = withLink(this.block(tag), marks.link);
          return [
            {
              text:
                text.includes('\n') || (text && tagsUnder(tag, 'p').length > 0 && tag.name !== 'annotation')
                  ? `\n${text}\n`
                  : text,
            },
          ];
        }
      }
    });
  }

  private control(tag: Tag | undefined): string {
    if (!tag) return this.enclosures.leftOut('form field');
    const isChosen = (one: Tag): boolean =>
      valueOf(one, 'current-selected') === 'true' || valueOf(one, 'current-state') === 'checked';
    const label = valueOf(tag, 'label');
    if (/^(?:checkbox|radio)$/.test(tag.name)) return `${isChosen(tag) ? '☒' : '☐'} ${label ?? ''} `;
    const chosen = tagsIn(tag, 'option')
      .filter(isChosen)
      .map((one) => valueOf(one, 'label'));
    return `${label ?? `[Field ${valueOf(tag, 'name') ?? ''}: ${valueOf(tag, 'current-value') ?? chosen.join(', ')}]`} `;
  }

  private headingNumber(tag: Tag): string {
    const { outline } = this.styles;
    const isUnnumbered = this.styles.property('paragraph', valueOf(tag, 'style-name'), 'list-style-name') === '';
    if (!outline || isUnnumbered || valueOf(tag, 'is-list-header') === 'true') return '';
    const counts = this.lists.get(outline) ?? [];
    this.lists.set(outline, counts);
    const label = nextOpenLabel(
      outline,
      counts,
      Math.min(timesOf(tag, 'outline-level'), 10) - 1,
      valueOf(tag, 'start-value'),
    );
    return label === '-' ? '' : label;
  }

  private list(tag: Tag, marks: TextMarks, outer?: OpenList): string {
    const ofParagraph = this.styles.property(
      'paragraph',
      valueOf(tagsUnder(tag, 'p')[0], 'style-name'),
      'list-style-name',
    );
    const style =
      this.styles.listStyle(valueOf(tag, 'style-name')) ?? outer?.style ?? this.styles.listStyle(ofParagraph);
    const continued =
      valueOf(tag, 'continue-list') ?? (valueOf(tag, 'continue-numbering') === 'true' ? style : undefined);
    const counts = outer?.counts ?? (continued ? this.lists.get(continued) : undefined) ?? [];
    const own = { style, counts, level: outer ? outer.level + 1 : 0 };
    if (!outer) this.lists.set(style, own.counts).set(valueOf(tag, 'id'), own.counts);
    const lines = tagsIn(tag).flatMap((item) =>
      tagsIn(item)
        .filter(({ name }) => name !== 'soft-page-break' && name !== 'number')
        .map((one, at) => {
          if (one.name === 'list') return this.list(one, marks, own);
          const isNumbered = at === 0 && item.name === 'list-item';
          const label = isNumbered ? nextOpenLabel(style, own.counts, own.level, valueOf(item, 'start-value')) : ' ';
          if (one.name === 'h')
            return `\n${heading(timesOf(one, 'outline-level'), `${label} ${this.paragraph(one, marks)}`)}\n`;
          const text = this.block(one, marks);
          return text && `${'  '.repeat(own.level)}${label && `${label} `}${text}`;
        }),
    );
    return lines.filter(Boolean).join('\n');
  }

  private table(table: Tag): string {
    const rows = tagsUnder(table, 'table-row').flatMap((row) => {
      let reach = 0;
      const cells = tagsIn(row).flatMap((cell) =>
        Array.from({ length: Math.min(timesOf(cell, 'number-columns-repeated'), MOST_REPEATED) }, () => {
          if (cell.name === 'covered-table-cell') return --reach > 0 ? FROM_LEFT : FROM_ABOVE;
          reach = timesOf(cell, 'number-columns-spanned');
          return this.blocks(cell);
        }),
      );
      const times = cells.some(Boolean) ? Math.min(timesOf(row, 'number-rows-repeated'), MOST_REPEATED) : 1;
      return Array.from({ length: times }, () => cells);
    });
    const width = rows.reduce((most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
    return tableOf(rows.map((cells) => cells.slice(0, width)));
  }

  /** A frame holds one thing, and after it what a program may show in its place. */
  private frame(frame: Tag): string {
    const thing = tagsIn(frame).find(({ name }) => !UNSEEN.test(name));
    const description = textIn(tagAt(frame, 'desc') ?? tagAt(frame, 'title'));
    const path = posix.normalize(valueOf(thing, 'href') ?? '');
    if (thing?.name === 'image') {
      // A drawing in a format that the model cannot see often has a PNG beside it.
      const paths = tagsIn(frame, 'image').map((image) => posix.normalize(valueOf(image, 'href') ?? ''));
      const best = paths.find((one) => /\.(?:png|jpe?g)$/i.test(one)) ?? path;
      return joinBlocks([this.enclosures.picture(best, this.files.get(best), description), this.blocks(thing)]);
    }
    if (thing?.name === 'plugin') return this.enclosures.leftOut('video or sound file', description);
    if (!thing?.name.startsWith('object')) return thing ? this.block(thing) : '';
    const bytes = this.files.get(posix.join(path, 'content.xml'));
    const object = tagAt(thing, 'math') ?? (bytes && parseXml(bytes));
    if (object?.name === 'math') return fromMathMl(object);
    const sheets = tagsIn(tagAt(object, 'body', 'spreadsheet'), 'table');
    if (sheets.length > 0) return joinBlocks(sheets.map((sheet) => this.table(sheet)));
    const chart = tagAt(object, 'body', 'chart', 'chart');
    if (!chart) return this.enclosures.leftOut('embedded object', description);
    const table = tagAt(chart, 'table');
    const ranges = tagsUnder(chart, 'series').map((one) => valueOf(one, 'values-cell-range-address'));
    const values = table ? this.table(table) : `[Values: ${ranges.join(', ')}]`;
    const titles = tagsUnder(chart, 'title').map((title) => oneLine(textIn(title)));
    return `[Chart: ${[valueOf(chart, 'class')?.replace(/.*:/, ''), ...titles].join('; ')}]\n${values}`;
  }
}

function paragraphsIn(parent: Tag | undefined): Tag[] {
  return tagsIn(parent).flatMap((tag) =>
    /^[ph]$/.test(tag.name) ? [tag] : tag.name === 'change-info' ? [] : paragraphsIn(tag),
  );
}
