// Parses the command line, performs the command that it names, and prints that command's report or problem.
import { Command, CommanderError } from 'commander';
import { asProblem, Problem } from '../problem.js';
import { installed } from './installed.js';
import { paint, printable } from './print.js';
import { inTerminalWords } from './render/terminal-words.js';

/**
 * What a command has to say. Progress and questions go to standard error, so that standard output holds only the
 * report.
 */
export interface Report {
  /** For standard output, with no line break at its end. */
  text: string;
  /** Takes the text's place under `--json`. */
  json: object;
  /** The exit status is 1. */
  failed?: boolean;
}

/** What each file of `commands/` exports as `command`. */
export interface CommandDefinition {
  summary: string;
  /** Command lines for `--help`, each without the leading `icm-runner`. */
  examples: string[];
  /** Adds the arguments and options. Every command gets `--json`. */
  declare(command: Command): Command;
  /** Reads `command.args` and `command.opts()`. */
  perform(command: Command): Promise<Report>;
}

/** The command line itself is at fault: the exit status is 2. */
export class UsageProblem extends Problem {}

/** Any error as a Problem. An error from the disk gets a cure, since it is no fault to report to the maintainers. */
export function explained(error: unknown): Problem {
  const { code = '', message } = error instanceof Error ? (error as NodeJS.ErrnoException) : { message: '' };
  if (!/^E(?:ACCES|PERM|ROFS|NOSPC|DQUOT|NOENT|EXIST|NOTDIR|ISDIR|NAMETOOLONG)$/.test(code)) return asProblem(error);
  return new Problem(
    `A file or folder cannot be used: ${message}.`,
    'Check that it is what it should be, that you may read and write there, and that the disk is not full.',
  );
}

type Commands = Record<string, () => Promise<{ command: CommandDefinition }>>;

const NAME = 'icm-runner';

export async function runCommandLine(args: string[], commands: Commands): Promise<void> {
  // A program that reads the output, such as `head`, may exit early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  // A terminal that was closed cannot be written to, and there may still be work to save.
  process.stderr.on('error', () => undefined);
  const json = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).includes('--json');
  try {
    const report = await reportFor(args, commands);
    process.stdout.write(`${json ? JSON.stringify(report.json, null, 2) : report.text}\n`);
    process.exitCode = report.failed ? 1 : 0;
  } catch (error) {
    const { message, cure: given, links } = explained(error);
    const cure = inTerminalWords(given);
    const lines = [cure, ...links.map(({ label, url }) => `${label}: ${url}`)].join('\n');
    process.stderr.write(`${paint('red', 'Error:', process.stderr)} ${printable(`${message}\n${lines}`)}\n`);
    if (json) process.stdout.write(`${JSON.stringify({ error: { message, cure } }, null, 2)}\n`);
    process.exitCode = error instanceof UsageProblem ? 2 : 1;
  }
}

async function reportFor(args: string[], commands: Commands): Promise<Report> {
  let report: Report | undefined;
  let said = '';
  const say = (text: string): void => void (said += text);
  const program = new Command(NAME)
    .description('Run ICM workspaces: folders of Markdown with numbered stages.')
    .exitOverride()
    .configureOutput({ writeOut: say, writeErr: say })
    .enablePositionalOptions()
    .addHelpText('after', examples(['init script-to-animation', 'run my-workspace --topic "Why cats purr" --dry-run']));

  const asked = Object.entries(commands).filter(([name]) => name === args[0]);
  if (asked.length === 0) program.version(installed().version);
  const isEnough = asked.length > 0 || ['--version', '-V'].includes(args[0] ?? '');
  for (const [name, load] of isEnough ? asked : Object.entries(commands)) {
    const { command: definition } = await load();
    const command = definition.declare(program.command(name).description(definition.summary));
    command
      .option('--json', 'print one JSON value and nothing else')
      .addHelpText('after', examples(definition.examples))
      .action(async () => void (report = await definition.perform(command)));
  }

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw misuse(error, said, asked.length > 0 ? `${NAME} ${args[0] ?? ''}` : NAME);
  }
  return report ?? { text: said.trimEnd(), json: { text: said.trimEnd() } };
}

function misuse({ code, message }: CommanderError, help: string, usage: string): UsageProblem {
  if (code === 'commander.help') return new UsageProblem('Name a command.', `\n${help.trimEnd()}`);
  return new UsageProblem(message.replace(/^error: /, ''), `\`${usage} --help\` shows how to use it.`);
}

function examples(lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${NAME} ${line}`).join('\n')}`;
}

/** Parses the value of an option. A problem with that value is the command line's fault. */
export function parsedOption<Value>(parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    throw error instanceof Problem ? new UsageProblem(error.message, error.cure) : error;
  }
}
