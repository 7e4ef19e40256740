import { createRequire } from 'node:module';

/** A JSON file of an installed package. Each is large, and is read only when a scene first needs it. */
export const data = createRequire(import.meta.url);
