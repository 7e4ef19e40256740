import { allow, type Client } from './client.js';

/** A label proves nothing, since triage users and issue forms can set one. Triage reads as `read`; some bots give 404. */
export async function mayWrite({ octokit, at }: Client, username: string): Promise<boolean> {
  const reply = await octokit.repos.getCollaboratorPermissionLevel({ ...at, username }).catch(allow(404));
  return reply?.data.permission === 'admin' || reply?.data.permission === 'write';
}
