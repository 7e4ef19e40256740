import type { ModelRuntime } from '../model/model.js';
import type { AccessGrant } from '../policy/access.js';
import type { ToolRuntime } from '../tools/tool-runtime.js';

/** What a host lends to a worker for one attempt. */
export interface Runtime extends ToolRuntime, ModelRuntime {
  /** The `access` of the workflow or the command line. */
  grant: AccessGrant;
}
