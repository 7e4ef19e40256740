// Loaded before a job's own code. Its waits between tries take a fraction of their time, and nothing else changes.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

const { setTimeout } = timers;
timers.setTimeout = (milliseconds, ...rest) => setTimeout(milliseconds / Number(process.env.HURRY), ...rest);
syncBuiltinESMExports();
