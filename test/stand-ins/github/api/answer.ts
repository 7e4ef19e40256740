/** What a route returns if its status is not the first that GitHub describes. */
export class Answer {
  constructor(status, body = undefined) {
    this.status = status;
    this.body = body;
  }
}

export function paginate(items, params, url) {
  const size = Math.min(params.per_page || 30, 100);
  const page = params.page || 1;
  const last = Math.ceil(items.length / size);
  const targets = { ...(page > 1 && { prev: page - 1, first: 1 }), ...(page < last && { next: page + 1, last }) };
  const links = Object.entries(targets).map(([relation, number]) => {
    const target = new URL(url);
    target.searchParams.set('page', number);
    return `<${target}>; rel="${relation}"`;
  });
  const headers = links.length > 0 ? { link: links.join(', ') } : {};
  return { headers, body: items.slice((page - 1) * size, page * size) };
}
