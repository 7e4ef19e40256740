import { Violation } from '../site/refusal.js';

const cursorAt = (index) => Buffer.from(`cursor:${index}`).toString('base64');

function indexOf(cursor) {
  const index = /^cursor:(\d+)$/.exec(Buffer.from(cursor, 'base64').toString())?.[1];
  if (!index) throw new Violation(400, `\`${cursor}\` does not appear to be a valid cursor.`);
  return Number(index);
}

/** One page of a list. Only its `totalCount` can be had without `first` or `last`. */
export function connection(items, view, { first, last, after, before }) {
  const sizes = [first, last].filter(Number.isInteger);
  if (sizes.length > 1) throw new Violation(400, 'Passing both `first` and `last` is not supported.');
  if (sizes[0] < 0 || sizes[0] > 100) {
    throw new Violation(400, `Requesting ${sizes[0]} records on a connection exceeds the limit of 100 records.`);
  }
  let [start, end] = [after ? indexOf(after) + 1 : 0, before ? indexOf(before) : items.length];
  if (Number.isInteger(first)) end = Math.min(end, start + first);
  if (Number.isInteger(last)) start = Math.max(start, end - last);
  const paged = (read) => () => {
    if (sizes.length === 0) throw new Violation(400, 'You must provide a `first` or `last` value to paginate.');
    return read(items.slice(start, end));
  };
  return {
    totalCount: items.length,
    nodes: paged((page) => page.map((item) => view(item))),
    edges: paged((page) => page.map((item, index) => ({ node: view(item), cursor: cursorAt(start + index) }))),
    pageInfo: paged(({ length }) => ({
      hasNextPage: end < items.length,
      hasPreviousPage: start > 0,
      startCursor: length > 0 ? cursorAt(start) : null,
      endCursor: length > 0 ? cursorAt(end - 1) : null,
    })),
  };
}
