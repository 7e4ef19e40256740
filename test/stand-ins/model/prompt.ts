import { createHash } from 'node:crypto';
import { withNested, type Block, type Request } from './request.js';

/** One tool definition or content block, with where it stands in the request. */
export type Part = { role: string; path: string; block: Block | Request['tools'][number] };

/** The request in the order in which the model reads it. */
export function partsOf({ tools, system, messages }: Request): Part[] {
  const parts = (role: string, path: string, blocks: Part['block'][]) =>
    blocks.map((block, index) => ({ role, path: `${path}.${index}`, block }));
  return [
    ...parts('tools', 'tools', tools),
    ...parts('system', 'system', system),
    ...messages.flatMap(({ role, content }, index) => parts(role, `messages.${index}.content`, content)),
  ];
}

/** The cache marks, each with the index of the part it closes. The top-level one closes the last. */
export function marksOf(request: Request) {
  const parts = partsOf(request);
  const blocks = parts.flatMap(({ block }, at) =>
    (block.type === 'tool_result' ? withNested(block) : [block]).map((owner) => ({ owner, at })),
  );
  return [...blocks, { owner: request, at: parts.length - 1 }].flatMap(({ owner, at }) =>
    'cache_control' in owner && owner.cache_control ? [{ at, ttl: owner.cache_control.ttl ?? '5m' }] : [],
  );
}

/** JSON without what the model never sees: cache marks, the order of keys, and the defaults a reply comes with. */
export function canonical(value: unknown) {
  return JSON.stringify(value, (key, inner) => {
    if (key === 'cache_control' || key === 'caller' || inner === null) return undefined;
    if (typeof inner !== 'object' || Array.isArray(inner)) return inner;
    return Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** The digest of a prefix, one part longer. */
export const extend = (digest: string, { role, block }: Part) =>
  createHash('sha256').update(digest).update(role).update(canonical(block)).digest('hex');

export const digestOf = (parts: Part[]) => parts.reduce(extend, '');
