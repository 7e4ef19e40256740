// `npm run bench`. `--peer` compares with Claude Code, `--against` with an earlier commit, and
// `--write` puts the figures in docs/performance.md.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT } from '../test/support/project.js';
import { ownPartRow, textStageRow, wholeRepositoryRows } from './access.js';
import { contextTable } from './contexts.js';
import { capacityTable, installedRow, modelRows, requestRows, strangersRow } from './counts.js';
import { studio, type Jobs, type Studio } from './jobs.js';
import { lookAheadRow } from './look-ahead-cost.js';
import { measureStarts } from './peer.js';
import { NODE } from './probe.js';
import { readerRows } from './reader.js';
import { releaseRows } from './release.js';
import { rowTable, whole } from './rows.js';
import { largeRows, LATENCY, latencyRows, memoryRow, startRows } from './times.js';

const PAGE = join(PROJECT, 'docs/performance.md');
const ROUNDS = 3;

const { values: flags } = parseArgs({
  options: { against: { type: 'string' }, peer: { type: 'boolean' }, write: { type: 'boolean' } },
});
const machine =
  `Measured on ${availableParallelism()} cores (${cpus()[0].model.trim()}), ${whole(totalmem() / 2 ** 30)} GB, ${type()} and ` +
  `Node ${execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim().slice(1)}, with a load of ${loadavg()[0].toFixed(1)} beforehand.`;

console.error('Timing starts');
const { starts, about } = measureStarts(flags.peer);

console.error('Timing jobs in a small and a large repository');
const [small, large] = [await studio(), await studio({ runs: 10_000, others: 100_000 })];
const warm = (place: Studio) => place.run('Why cats purr', 0);
const [first] = [await warm(small), await warm(large)];
async function inBoth(latency: number): Promise<[Jobs[], Jobs[]]> {
  const [inSmall, inLarge]: Jobs[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    inSmall.push(await small.run(`Topic ${round} at ${latency}`, latency));
    inLarge.push(await large.run(`Topic ${round} at ${latency}`, latency));
  }
  return [inSmall, inLarge];
}
const [inSmall, inLarge] = await inBoth(LATENCY);
const rows = [
  installedRow(),
  ...modelRows(small, first),
  ...startRows(starts),
  ...requestRows(inSmall),
  await lookAheadRow(),
  ...latencyRows(inSmall),
  memoryRow(inSmall, inLarge, starts.command.megabytes),
  ...largeRows(inSmall, inLarge, LATENCY),
  ...largeRows(...(await inBoth(0)), 0),
  await strangersRow(small),
];
await large.close();

console.error('Timing jobs with the whole repository');
const open = await studio({ access: 'repository' });
await warm(open);
const [narrowJobs, openJobs]: Jobs[][] = [[], []];
for (let round = 0; round < ROUNDS; round++) {
  narrowJobs.push(await small.run(`Round ${round}`, 0));
  openJobs.push(await open.run(`Round ${round}`, 0));
}
await Promise.all([small.close(), open.close()]);
const accessRows = [ownPartRow(open), textStageRow(narrowJobs, openJobs), ...(await wholeRepositoryRows(LATENCY))];

console.error('Timing the reader\n');
const sections = {
  ...(flags.against && { release: rowTable(await releaseRows(flags.against)) }),
  access: rowTable(accessRows),
  stage: [machine, rowTable(rows), about].join('\n\n'),
  capacity: capacityTable({ small: inSmall[0], large: inLarge[0] }),
  context: contextTable(),
  reader: rowTable(await readerRows()),
};
console.log(Object.values(sections).join('\n\n'));
if (flags.write) {
  const figures = /(<!-- (\w+) -->\n)[^]*?<!-- end -->/g;
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(figures, (kept, mark, name) =>
      name in sections ? `${mark}\n${sections[name]}\n\n<!-- end -->` : kept,
    ),
  );
}
