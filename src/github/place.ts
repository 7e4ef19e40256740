import type { Client } from './client.js';
import type { Links } from './text/links.js';

/** One run in one repository. */
export interface Place {
  client: Client;
  links: Links;
  base: string;
  issue: number;
}
