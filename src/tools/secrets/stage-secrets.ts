// The values of the variables that `secrets` names, and the credentials that must never be among them.
import type { StageContext } from '../../context/build-context.js';
import { isRunnersVariable } from '../../policy/secret-names.js';
import { Problem } from '../../problem.js';
import type { Shortfall, ToolRuntime } from '../tool-runtime.js';
import { Redactor, SHORTEST_HIDDEN } from './redactor.js';

type GrantedStage = Pick<StageContext, 'access' | 'grant'>;
type Variables = Pick<ToolRuntime, 'environment' | 'credentials'>;

/** Throws a Problem if a secret is a credential of the runner's. A secret that cannot be given gets a warning. */
export function secretsFor(context: GrantedStage, runtime: Variables, warnings: string[]): Record<string, string> {
  const values: Record<string, string> = {};
  for (const name of namesFor(context)) {
    const fault = faultIn(name, runtime);
    if (fault?.stops) throw new Problem(fault.message, fault.cure);
    if (fault) warnings.push(`${fault.message} ${fault.cure}`);
    else values[name] = runtime.environment[name] ?? '';
  }
  return values;
}

/** For a look ahead: what is wrong with each secret that the stage is meant to get. */
export function missingSecrets(context: GrantedStage, runtime: Variables): Shortfall[] {
  return namesFor(context).flatMap((name) => faultIn(name, runtime) ?? []);
}

/** Whether a value holds the token or the key with which this very job works. */
export function holdsCredential(value: string, { environment, credentials = [] }: Variables): boolean {
  return new Redactor([...credentials, environment.ANTHROPIC_API_KEY ?? '']).finds(value);
}

export function howToPass(name: string): string {
  return `On GitHub, add that secret, and \`${name}: \${{ secrets.${name} }}\` under \`env:\` of the workflow's step.`;
}

function namesFor({ access, grant }: GrantedStage): string[] {
  return access === 'open' ? grant.secrets : [];
}

function faultIn(name: string, runtime: Variables): Shortfall | undefined {
  const value = runtime.environment[name]?.trim() ?? '';
  const named = `\`secrets\` names \`${name}\``;
  // A secret that a repository lacks arrives as an empty text.
  if (value === '') {
    const message = `${named}, which is empty or not set, so commands do not get it.`;
    return { message, cure: `${howToPass(name)} In a terminal, export it.`, stops: false };
  }
  if (value.replace(/\s/g, '').length < SHORTEST_HIDDEN) {
    const message = `${named}, which is too short to be hidden in what commands print, so they do not get it.`;
    const cure = `A secret needs ${SHORTEST_HIDDEN} characters or more. Write a value that is no secret in the command.`;
    return { message, cure, stops: false };
  }
  const isCopy = Object.entries(runtime.environment).some(([other, its]) => its === value && isRunnersVariable(other));
  if (!isCopy && !holdsCredential(value, runtime)) return undefined;
  const message = `${named}, which holds the token for GitHub or a key for the model. No command gets those.`;
  return { message, cure: 'Give it a key of its own, with no more rights than the stage needs.', stops: true };
}
