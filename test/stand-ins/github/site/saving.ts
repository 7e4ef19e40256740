import { listRefs, readRef, removeRef, writeRef } from '../git/refs.js';

/**
 * Notes the refs, pushes, issues and labels as they stand. Returns the function that puts them back, as often as it is called.
 * With `shared` it puts back the very objects, for a caller who changes none of them meanwhile.
 */
export function save(site, { shared = false } = {}) {
  const { git, issues, comments, labels, forks, notifications, pushes } = site;
  const copy = shared ? (value) => value : structuredClone;
  const content = copy({ issues, comments, labels, forks, notifications, pushes });
  const refs = new Map(listRefs(git).map((name) => [name, readRef(git, name)]));
  const others = site.others.map((other) => save(other, { shared }));
  return () => {
    for (const restore of others) restore();
    Object.assign(site, copy(content));
    for (const name of listRefs(git)) if (!refs.has(name)) removeRef(git, name);
    for (const [name, sha] of refs) if (readRef(git, name) !== sha) writeRef(git, name, sha);
  };
}
