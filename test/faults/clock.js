// Loaded before a job's own code. The job's clock is CLOCK_AHEAD milliseconds ahead, and a wait only puts it further on.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import promises from 'node:timers/promises';

// A warm process serves many jobs, and each gets its own variables, so the clock's lead is kept in one.
const ahead = () => Number(process.env.CLOCK_AHEAD || 0);

const { now } = Date;
globalThis.Date = class extends Date {
  constructor(...given) {
    super(...(given.length > 0 ? given : [now() + ahead()]));
  }

  static now() {
    return now() + ahead();
  }
};

promises.setTimeout = (milliseconds, value, options) => {
  process.env.CLOCK_AHEAD = String(ahead() + Math.round(milliseconds));
  return promises.setImmediate(value, options);
};

// What a job does every few seconds, such as putting its files aside, it does at once. The lock's renewal keeps its pace.
const { setInterval, setTimeout } = timers;
timers.setInterval = globalThis.setInterval = (act, milliseconds) =>
  setInterval(act, milliseconds < 60_000 ? 20 : milliseconds);

// With CLOCK_RUNS_OUT, a time limit of over half an hour is reached at once.
timers.setTimeout = globalThis.setTimeout = (act, milliseconds, ...rest) =>
  setTimeout(act, process.env.CLOCK_RUNS_OUT && milliseconds > 1800_000 ? 0 : milliseconds, ...rest);
syncBuiltinESMExports();
