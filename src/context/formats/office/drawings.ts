// What is drawn on a slide, a sheet or a page: shapes, pictures, tables, charts and diagrams.
import { partition } from 'es-toolkit/array';
import { isTrue, tagAt, tagsIn, tagsUnder, valueOf, type Tag } from '../markup.js';
import { FROM_ABOVE, FROM_LEFT, joinBlocks, marked, oneLine, tableOf } from '../notation.js';
import { chartText } from './charts.js';
import { chosenContent, type OfficePart } from './office-part.js';
import { withLink } from './shape-links.js';
import { shapeText } from './shape-text.js';

interface DrawingHooks {
  /** The list styles that a slide's placeholder inherits. */
  inherited?: (placeholder: Tag) => (Tag | undefined)[];
  /** Takes the content of a Word file's text box. */
  onTextBox?: (box: Tag) => void;
}

export function drawingText(drawing: Tag | undefined, part: OfficePart, hooks: DrawingHooks = {}): string {
  const { enclosures } = part;
  const shapes = new Map(tagsUnder(drawing, 'sp').map((shape) => [valueOf(propertiesOf(shape), 'id'), shape]));

  function within(tag: Tag | undefined, description: string): string {
    const [titles, others] = partition(tagsIn(tag), (one) => /title$/i.test(placeholderOf(one)?.attributes.type ?? ''));
    return joinBlocks(
      [...titles, ...others].map((one) => {
        const { descr, title, hidden } = propertiesOf(one)?.attributes ?? {};
        const said = [descr, title, one.attributes.alt, description].find((words) => words?.trim()) ?? '';
        return marked(linksOf(one).reduce(withLink, shown(one, said)), { hidden: isTrue(hidden) });
      }),
    );
  }

  function linksOf(shape: Tag): (string | undefined)[] {
    // A Word shape has its properties in itself, and any other in a tag of their own.
    const own = shape.name.startsWith('nv') ? undefined : (propertiesOf(shape) ?? tagAt(shape, 'cNvPr'));
    const links = tagsIn(own).filter(({ name }) => name.startsWith('hlink'));
    return [shape.attributes.href, ...links.map((link) => part.address(valueOf(link, ':id')))];
  }

  function shown(tag: Tag, description: string): string {
    const target = (name: string): OfficePart | undefined => part.part(valueOf(tag, name));
    switch (tag.name) {
      case 'AlternateContent':
        return within(chosenContent(tag), description);
      case 'sp': {
        const placeholder = placeholderOf(tag);
        if (/^(?:sldNum|sldImg)$/.test(placeholder?.attributes.type ?? '')) return '';
        const text = shapeText(tagAt(tag, 'txBody'), part, placeholder && hooks.inherited?.(placeholder));
        return joinBlocks([within(tagAt(tag, 'spPr'), description), text]);
      }
      case 'cxnSp':
        return connection(tag);
      case 'blip':
      case 'imagedata': {
        const file = target(':embed') ?? target(':id');
        const isLinked = part.address(valueOf(tag, ':link') ?? valueOf(tag, ':id')) !== undefined;
        return file || isLinked ? enclosures.picture(file?.path ?? '', file?.bytes, description) : '';
      }
      case 'tbl':
        return tableOf(tagsIn(tag, 'tr').map((row) => tagsIn(row, 'tc').map(cellText)));
      case 'chart': {
        const chart = target(':id');
        return chart?.bytes ? chartText(chart) : enclosures.leftOut('chart', description);
      }
      case 'relIds': {
        const data = target(':dm');
        return data?.bytes ? diagramText(data) : enclosures.leftOut('diagram', description);
      }
      case 'oleObj':
      case 'OLEObject':
        return enclosures.embedded(target(':id')?.path ?? '', target(':id')?.bytes);
      case 'videoFile':
        return enclosures.leftOut('video', description);
      case 'audioFile':
        return enclosures.leftOut('sound file', description);
      case 'contentPart':
        return enclosures.leftOut('handwritten note');
      case 'textpath':
        return tag.attributes.string ?? '';
      case 'txbxContent':
        hooks.onTextBox?.(tag);
        return '';
      default:
        return within(tag, description);
    }
  }

  function cellText(cell: Tag): string {
    if (isTrue(cell.attributes.vMerge)) return FROM_ABOVE;
    return isTrue(cell.attributes.hMerge) ? FROM_LEFT : shapeText(tagAt(cell, 'txBody'), part);
  }

  function connection(line: Tag): string {
    const [from, to] = ['stCxn', 'endCxn'].map((end) => {
      const id = valueOf(tagsUnder(line, end)[0], 'id');
      return id && oneLine(shapeText(tagAt(shapes.get(id), 'txBody'), part));
    });
    const [back, forth] = ['headEnd', 'tailEnd'].map(
      (end) => (valueOf(tagsUnder(line, end)[0], 'type') ?? 'none') !== 'none',
    );
    return from && to ? `[Line: ${from} ${back ? '<' : ''}--${forth ? '>' : ''} ${to}]` : '';
  }

  return within(drawing, '');
}

function propertiesOf(shape: Tag): Tag | undefined {
  const group = tagsIn(shape).find(({ name }) => /^nv\w+Pr$/.test(name));
  return tagAt(group, 'cNvPr') ?? tagAt(shape, 'docPr');
}

export function placeholderOf(shape: Tag): Tag | undefined {
  return tagAt(shape, 'nvSpPr', 'nvPr', 'ph');
}

/** SmartArt, as the list from which it is drawn. */
function diagramText(data: OfficePart): string {
  const model = data.xml();
  const points = new Map(tagsUnder(model, 'pt').map((point) => [point.attributes.modelId, point]));
  const links = tagsUnder(model, 'cxn')
    .map(({ attributes }) => attributes)
    .filter(({ type = 'parOf' }) => type === 'parOf')
    .sort((one, other) => Number(one.srcOrd) - Number(other.srcOrd));
  const left = new Set(points.values());
  const linesOf = (point: Tag | undefined, level: number): string[] => {
    if (!point || !left.delete(point)) return [];
    const words = oneLine(shapeText(tagAt(point, 't'), data));
    const below = links.filter(({ srcId }) => srcId === point.attributes.modelId);
    return [
      ...(words ? [`${'  '.repeat(level)}- ${words}`] : []),
      ...below.flatMap(({ destId }) => linesOf(points.get(destId), level + Number(words !== ''))),
    ];
  };
  return ['[Diagram]', ...[...points.values()].flatMap((point) => linesOf(point, 0))].join('\n');
}
