import type { ModelRuntime } from '../model/model.js';
import type { AccessGrant } from '../policy/access.js';
import type { ToolRuntime } from '../tools/tool-runtime.js';

/** What a host lends to a worker for one attempt. */
export interface Runtime extends ToolRuntime, ModelRuntime {
  /** The `access` of the workflow or the command line. */
  grant: AccessGrant;
  /** Tells people something before it is paid for, where they do not watch what `say` prints. Once for each key. */
  announce?: (key: string, text: string) => Promise<void>;
  /** Tells people what the next call's model will not get of its files, unless they were told. */
  tell?: (omissions: string[]) => Promise<void>;
  /**
   * This job's part in a workflow that can spread a stage's items over jobs: it plans the shares, does the share of this
   * index, or joins them.
   */
  spread?: 'plan' | number | 'join';
}
