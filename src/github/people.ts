import { allow, type Client } from './client.js';

const known = new WeakMap<Client, Map<string, Promise<boolean>>>();

/** A label proves nothing, since triage users and issue forms can set one. Triage reads as `read`; some bots give 404. */
export function mayWrite(client: Client, username: string): Promise<boolean> {
  const answers = known.get(client) ?? new Map<string, Promise<boolean>>();
  const answer =
    answers.get(username) ??
    client.octokit.repos
      .getCollaboratorPermissionLevel({ ...client.at, username })
      .catch(allow(404))
      .then((reply) => reply?.data.permission === 'admin' || reply?.data.permission === 'write');
  // A failure is no answer, and the job may need one to say that it failed.
  answer.catch(() => answers.delete(username));
  known.set(client, answers.set(username, answer));
  return answer;
}
