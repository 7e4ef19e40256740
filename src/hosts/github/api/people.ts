import { allow } from './github-faults.js';
import { memory } from './memory.js';
import type { Client } from './octokit.js';

const writers = memory<boolean>();

/** A label proves nothing, since triage users and issue forms can set one. Triage reads as `read`; some bots give 404. */
export function mayWrite(client: Client, username: string): Promise<boolean> {
  const { octokit, at } = client;
  return writers(client, username, async () => {
    const reply = await octokit.repos.getCollaboratorPermissionLevel({ ...at, username }).catch(allow(404));
    return reply?.data.permission === 'admin' || reply?.data.permission === 'write';
  });
}

/** Whether only writers can have edited what this author wrote. That holds for a bot too. */
export async function isInsider(client: Client, author: { login: string; type: string } | null): Promise<boolean> {
  return author !== null && (author.type === 'Bot' || (await mayWrite(client, author.login)));
}
