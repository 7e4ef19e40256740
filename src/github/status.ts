import type { Host } from '../pipeline/host.js';
import { survey } from '../pipeline/survey.js';
import { headOf } from './git.js';
import { lockRef } from './lock.js';
import type { Place } from './place.js';
import { statusText } from './text/status.js';

/** The answer to `/icm status`. It changes nothing, so it needs no lock and comes at once. */
export async function statusAnswer(place: Place, host: Host): Promise<string> {
  const [{ state, phase, edited }, lock] = await Promise.all([
    survey(host),
    headOf(place.client, lockRef(place.issue)),
  ]);
  return statusText(place, state, lock ? 'working' : phase, edited);
}
