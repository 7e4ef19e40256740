// Who GitHub tells of what. People are subscribed to what they open, comment on, close or merge, and to where they are
// mentioned, assigned or asked for a review. Adding a label subscribes nobody, and nobody watches the repository unasked.
// Edits notify nobody. Nor do pushes here, which GitHub mails only to those who choose so.
import { proseOf } from './keywords.js';
import { isBot, OWNER } from './site.js';

/** `called` are told directly, for the reason `why`. One act gives each person at most one notification. */
export function notify(
  site,
  actor,
  issue,
  what,
  { text = '', called = mentionedIn(site, actor, text), why = 'mention' } = {},
) {
  const isForAll = what !== 'review request' && what !== 'assignment';
  const people = new Set([...called, ...(isForAll ? [...issue.subscribers, ...site.watchers] : [])]);
  for (const to of people) {
    const mayRead = !site.settings.private || site.roles.has(to);
    // Nobody is told of what they did themselves, and a personal token acts as its owner.
    if (to === actor.login || isBot(to) || !mayRead) continue;
    site.notifications.push({ to, number: issue.number, what, reason: called.includes(to) ? why : 'subscribed', text });
  }
  for (const login of [...called, ...(isForAll ? [actor.login] : [])]) issue.subscribers.add(login);
}

/** Code holds no mentions. The workflow's token cannot see teams. */
function mentionedIn(site, actor, text) {
  if (!text.includes('@')) return [];
  return [...proseOf(text).matchAll(/(?<![\w/])@([a-z\d][\w-]*)(?:\/([\w-]+))?/gi)].flatMap(([, name, team]) => {
    if (!team) return name;
    return name === OWNER && actor.kind !== 'job' ? (site.teams.get(team) ?? []) : [];
  });
}

/** What a person has been told since they last looked. */
export function takeNotifications(site, login) {
  const theirs = site.notifications.filter(({ to }) => to === login);
  site.notifications = site.notifications.filter(({ to }) => to !== login);
  return theirs.map(({ number, what, reason, text }) => ({ number, what, reason, text }));
}
