import { listRefs, readRef, removeRef, writeRef } from '../git/refs.js';

/** Notes the refs, issues and labels as they stand. Returns the function that puts them back, as often as it is called. */
export function save(site) {
  const { git, issues, comments, labels, forks, notifications } = site;
  const content = structuredClone({ issues, comments, labels, forks, notifications });
  const refs = listRefs(git).map((name) => [name, readRef(git, name)]);
  return () => {
    Object.assign(site, structuredClone(content));
    for (const name of listRefs(git)) removeRef(git, name);
    for (const [name, sha] of refs) writeRef(git, name, sha);
  };
}
