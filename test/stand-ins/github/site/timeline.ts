import { now } from './site.js';

const NAMES = { converted_to_draft: 'convert_to_draft' };

/** Notes a change in an issue's own list of events, which has other names than the workflows' events. */
export function noteChange(site, actor, issue, action, { label, changes }) {
  issue.updatedAt = now(site);
  const note = (event, details = {}) =>
    issue.events.push({ id: ++site.lastId, event, author: actor.login, createdAt: now(site), details });
  if (action === 'closed' && issue.pull?.merge) note('merged', { commit_id: issue.pull.merge.sha });
  if (changes?.title) note('renamed', { rename: { from: changes.title.from, to: issue.title } });
  if (['opened', 'edited', 'synchronize'].includes(action)) return;
  note(NAMES[action] ?? action, label && { label: { name: label.name, color: label.color } });
}
