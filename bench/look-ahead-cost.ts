// What the look over a whole run costs: the job that starts a run of ten stages, against one with a single stage.
import { studio } from './jobs.js';
import type { Row } from './rows.js';
import { laterStages, NAME, withoutLaterStages } from './workspace.js';

const LARGE_KILOBYTES = 50_000;

export async function lookAheadRow(access = 'repository', nodeFlags: string[] = []): Promise<Row> {
  const place = await studio({ runs: 0, more: laterStages(10), access, nodeFlags });
  const { github, maintainer } = place;
  const small = github.settings.kilobytes;
  async function requests(): Promise<number[]> {
    const counts = [];
    for (const kilobytes of [small, LARGE_KILOBYTES]) {
      github.settings.kilobytes = kilobytes;
      const job = await place.measure(() => maintainer.openIssue({ title: 'Cats', body: '', labels: [`icm:${NAME}`] }));
      counts.push(job.requests.length);
    }
    return counts;
  }
  try {
    const ten = await requests();
    maintainer.commit('main', withoutLaterStages(github.paths()));
    await github.settle();
    const one = await requests();
    return {
      measure: 'GitHub requests for the look ahead over ten stages',
      target: 'at most 3 more than with one stage',
      result: `${ten[0]} and ${one[0]} requests; in a large repository ${ten[1]} and ${one[1]}`,
      holds: ten.every((count, at) => count - one[at] <= 3),
    };
  } finally {
    await place.close();
  }
}
