// Who may give the runner commands.
import { allow } from './github-faults.js';
import { memory } from './memory.js';
import type { Client } from './octokit.js';

const writers = memory<boolean>();

/**
 * Adding a label proves nothing, since triage users and issue forms can do that. Triage reads as `read`; some bots give
 * 404.
 */
export function mayWrite(client: Client, username: string): Promise<boolean> {
  const { octokit, at } = client;
  return writers(client, username, async () => {
    const reply = await octokit.repos.getCollaboratorPermissionLevel({ ...at, username }).catch(allow(404));
    return reply?.data.permission === 'admin' || reply?.data.permission === 'write';
  });
}

/** Whether only people with write access can have edited what this author wrote. A bot's text is such text too. */
export async function isInsider(client: Client, author: { login: string; type: string } | null): Promise<boolean> {
  return author !== null && (author.type === 'Bot' || (await mayWrite(client, author.login)));
}
