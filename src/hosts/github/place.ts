import type { Client } from './api/octokit.js';
import type { Links } from './render/links.js';

/** One run in one repository. */
export interface IssueScope {
  client: Client;
  links: Links;
  base: string;
  issue: number;
}
