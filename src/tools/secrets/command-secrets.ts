import type { Content } from '../../files/content.js';
import { codeList } from '../../wording.js';
import type { FileSource } from '../files/file-source.js';
import type { ToolsetInput } from '../toolset-interface.js';
import { Redactor } from './redactor.js';
import { secretsFor } from './stage-secrets.js';
import { unreviewedCode } from './unreviewed-code.js';

const MOST_NAMED = 5;

/** Decides which of a stage's shell commands get its secrets. */
export class CommandSecrets {
  /** By name. Empty below `open`. */
  readonly values: Record<string, string>;
  readonly redactor: Redactor;
  /** The names of those that a command or an MCP server got. */
  readonly given = new Set<string>();
  /** There are secrets and no `hosts`, so the secrets are kept from all code that a model wrote. */
  readonly areGuarded: boolean;
  /** The files that the base branch's commands made, as they made them. */
  private readonly vouched = new Map<string, Content | undefined>();

  constructor(private readonly input: ToolsetInput) {
    const { context, runtime, warnings } = input;
    // A preview is lent no variables, so every secret would seem to be missing.
    this.values = secretsFor(context, runtime, context.preview ? [] : warnings);
    this.redactor = new Redactor(Object.values(this.values));
    this.areGuarded = Object.keys(this.values).length > 0 && context.grant.hosts.length === 0;
  }

  /** The variables for a command that may have them. */
  give(): Record<string, string> {
    for (const name of Object.keys(this.values)) this.given.add(name);
    return this.values;
  }

  /** Those of a program's files for which it may not have a secret. With `isMerged`, only outputs can be among them. */
  async unreviewed(line: string, files: ReadonlyMap<string, FileSource>, isMerged: boolean): Promise<string[]> {
    const { draft } = this.input;
    const found = this.areGuarded ? await unreviewedCode(line, files, this.input, isMerged) : [];
    return found.filter((path) => !this.vouched.has(path) || this.vouched.get(path) !== draft.files.get(path));
  }

  /** Why one of the contract's commands gets no secrets, with the cure, or undefined if it gets them. */
  async whyWithheld(
    line: string,
    files: ReadonlyMap<string, FileSource>,
    isMerged: boolean,
  ): Promise<string | undefined> {
    const paths = (await this.unreviewed(line, files, isMerged)).map((path) => this.input.draft.shown(path));
    if (paths.length === 0) return undefined;
    return (
      `\`${line}\` ran without ${codeList(Object.keys(this.values))}, as it could run code that is not the base branch's: ` +
      `${codeList(paths.slice(0, MOST_NAMED))}${paths.length > MOST_NAMED ? ' and more' : ''}. ` +
      'If it needs a secret, list the hosts that it may reach under `hosts` in the workflow, or `--hosts` in a terminal.'
    );
  }

  vouchFor(paths: string[]): void {
    for (const path of paths) this.vouched.set(path, this.input.draft.files.get(path));
  }
}
