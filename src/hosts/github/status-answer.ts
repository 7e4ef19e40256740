import type { Host } from '../../engine/host.js';
import { readStatus } from '../../engine/run-status.js';
import type { IssueScope } from './place.js';
import { lockRef } from './ref-lock.js';
import { statusText } from './render/status-text.js';
import { headOf } from './store/refs.js';

/** The answer to `/icm status`. It changes nothing, so it needs no lock and comes at once. */
export async function statusAnswer(place: IssueScope, host: Host): Promise<string> {
  const [{ state, phase, edited }, lock] = await Promise.all([
    readStatus(host),
    headOf(place.client, lockRef(place.issue)),
  ]);
  return statusText(place, state, lock ? 'working' : phase, edited);
}
