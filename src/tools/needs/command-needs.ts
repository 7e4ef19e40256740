// The commands that a contract tells the model to run, and what they lack: a shell, the network, a script or a program.
import { posix } from 'node:path';
import { filterAsync, uniq, uniqBy } from 'es-toolkit/array';
import type { StageContext } from '../../context/build-context.js';
import { basesFor } from '../../context/resolve/base-folders.js';
import { findFiles, hasVariable } from '../../context/resolve/path-patterns.js';
import { hasFile } from '../../files/files.js';
import { isWithin, joinPath, leavesRepository, parentOf, relativePath } from '../../files/paths.js';
import { listingOf, parseHost } from '../../policy/hosts.js';
import { codeList } from '../../wording.js';
import { producerOf } from '../../workspace/run-folders.js';
import { ANY_ARGUMENTS, grantOf, isGranted } from '../permissions/permission-rules.js';
import { findProgram } from '../sandbox/programs.js';
import {
  firstOrder,
  imperative,
  isOrder,
  matchIn,
  orderIn,
  stepsAmong,
  wording,
  type Direction,
} from './directions.js';
import { howToRaise, lackOf, levelOf, NOT_ALLOWED, quoted, undoDenial, type Lack, type NeedsSubject } from './lack.js';

interface NeededCommand {
  command: string;
  program: string;
  line: number;
}

/** Programs that may not be installed, with Debian's package for each. */
const PACKAGES: Partial<Record<string, string>> = {
  ...{ soffice: 'libreoffice', libreoffice: 'libreoffice', pandoc: 'pandoc', ffmpeg: 'ffmpeg', ffprobe: 'ffmpeg' },
  ...{ pdftoppm: 'poppler-utils', pdftotext: 'poppler-utils', magick: 'imagemagick', dot: 'graphviz', jq: 'jq' },
  ...{
    pdflatex: 'texlive',
    xelatex: 'texlive-xetex',
    sqlite3: 'sqlite3',
    Rscript: 'r-base',
    tesseract: 'tesseract-ocr',
  },
  ...{ python3: 'python3', ruby: 'ruby', php: 'php-cli', go: 'golang', cargo: 'cargo', mvn: 'maven', make: 'make' },
  ...{ dotnet: '', uv: '', deno: '', bun: '', typst: '', flutter: '', gradle: 'gradle' },
};
const USUAL = /^(?:node|tsx|python|bash|sh|curl|wget|icm-runner)$/;
/** These find a project's files by themselves, so they need the whole repository. */
const OF_A_PROJECT = /^(?:git|npm|npx|pnpm|yarn|pip3?|pytest|make|go|cargo|dotnet|mvn|gradle|flutter)$/;
const SCRIPT = /^[\w./-]*[\w-]\.(?:sh|py|[cm]?js|ts|rb)$/;
/** A script that is named by itself may lack the bit that makes it a program. */
const INTERPRETERS: Partial<Record<string, string>> = {
  '.py': 'python3',
  '.js': 'node',
  '.mjs': 'node',
  '.cjs': 'node',
  '.rb': 'ruby',
};
const HOLDS_SCRIPTS = /(?:^|\/)_?(?:scripts?|tools?|bin|skills)\/|^\.\.?\//;

const TOLD_TO_RUN = imperative('(?:re-?)?(?:run|execute)|rodar|rode|executar|ejecutar?|exécuter|lancer', '[^`]*$');
// As in "Make the index: `node index.js`" and "Get the times with `node times.js`".
const LEADS_TO_COMMAND =
  /^(?!.*\b(?:like|say|write|mention|document|include|add|tell)\b).*(?:[:—|(]|\b(?:use|using|with|via|through|call|then|from|by running)) ?$/i;
const LEADS_TO_SCRIPT = /\b(?:run|execute|call|invoke|use|using|via|script at)\b(?:(?! in | from | as )[^`.]){0,70}$/i;
const RUNS_CHECKS = imperative(
  '(?:re-?)?run|execute',
  ' (?:(?:the|all|any|full|whole|existing|relevant|project.s|unit|integration|e2e|end-to-end|automated) )*(?:test suites?|tests(?! (?:below|above|in|from)\\b)|lint(?:er|ers|ing)|type ?check(?:er|s)?|build|benchmarks?|migrations?)\\b',
);
const NEEDS_HISTORY = /^git (?:log|shortlog|blame|describe|bisect|rev-list|fetch|pull|rebase|cherry-pick)\b/;
const NEEDS_BRANCHES = wording(
  'conflict rebase',
  /\bresolv(?:e|es|ing) (?:\w+ ){0,3}merge conflicts?\b|\brebase (?:\w+ ){0,3}on(?:to)? (?:the )?(?:main|master|base|target)\b/i,
);
/** A program that is not known by name, as in "run `make-frames --all`". */
const OTHER_PROGRAM = /^[a-z][a-z\d]*(?:-[a-z\d]+)+ [-"<]/;
const INSTALLS = /^(?:(?:npm|pnpm|yarn|bun) (?:install|i|ci|add)|(?:uv )?pip3? install|uv sync|dotnet restore)\b/;
const DOWNLOADS = /^(?:(?:curl|wget)\b(?!.*(?:localhost|127\.0\.0\.1))|git clone\b)/;
/** The runner commits, pushes and opens the pull request itself. */
const RUNNERS_OWN = /^git (?:add|commit|push|checkout|switch|branch|merge)\b/;
const MOST_SHOWN = 3;

export async function commandNeeds(subject: NeedsSubject): Promise<Lack[]> {
  const { context, directions } = subject;
  const { prepare = [], checks = [] } = context.settings;
  const all = uniqBy(directions.flatMap(commandsIn), ({ command }) => command).filter(
    ({ command }) => !RUNNERS_OWN.test(command) && ![...prepare, ...checks].some((own) => own.includes(command)),
  );
  const ofHistory = all.filter(({ command }) => NEEDS_HISTORY.test(command));
  const others = all.filter((one) => !ofHistory.includes(one));
  const cure = "Put that command's output in the brief, or in a file that the contract names.";
  return [
    ...about(ofHistory, context, 'which the stage cannot do: it has files, and no git history', cure),
    ...withoutBranches(subject),
    ...(await withoutShell(others, subject)),
    ...withoutNetwork(others, context),
    ...(await withoutScript(others, subject)),
    ...withoutProgram(others, subject),
  ];
}

function withoutBranches({ context, directions }: NeedsSubject): Lack[] {
  const order = firstOrder(stepsAmong(directions), NEEDS_BRANCHES);
  const why = 'and the stage has one copy of the files, with no other branch';
  const cure = 'Have a person do that on the branch, and skip this stage or leave the step out.';
  return order ? [lackOf(context, 'missing-tool', order.line, [quoted(order.words), why], cure)] : [];
}

function commandsIn(direction: Direction): NeededCommand[] {
  const { text, line, part, block } = direction;
  if (part === 'outputs' || (block.length === 0 && !text.includes('`'))) return [];
  const spans = [...text.matchAll(/`([^`]+)`/g)].filter(({ 1: code = '', index }) => {
    const lead = text.slice(0, index);
    if (/^\S+\.md$/.test(code) || !isOrder(direction, index)) return false;
    if (code.includes(' ')) return matchIn(lead, TOLD_TO_RUN) ?? LEADS_TO_COMMAND.test(lead);
    return SCRIPT.test(code) && code.includes('/')
      ? part !== 'inputs' &&
          (HOLDS_SCRIPTS.test(code) ? LEADS_TO_SCRIPT.test(lead) : /\b(?:run|execute|via) $/i.test(lead))
      : !SCRIPT.test(code) && /\b(?:run|execute) $/i.test(lead);
  });
  const isRun = block.length > 0 && isOrder(direction, text.length) && /\b(?:run|execute|use|using)\b/i.test(text);
  return [...spans.map(([, code = '']) => code.trim()), ...(isRun ? block : [])].flatMap((command) => {
    const [program = ''] = command.split(' ');
    const isKnown = Object.hasOwn(PACKAGES, program) || USUAL.test(program) || OF_A_PROJECT.test(program);
    const isOther = OTHER_PROGRAM.test(command) && /\brun\b/i.test(text);
    return isKnown || isOther || (SCRIPT.test(program) && program.includes('/')) ? { command, program, line } : [];
  });
}

/** One lack for all of these commands, if there are any. */
function about(
  commands: NeededCommand[],
  context: StageContext,
  why: string,
  cure: Parameters<typeof lackOf>[4],
): Lack[] {
  const [first] = commands;
  const shown = uniqBy(commands, (one) => scriptOf(one) ?? one.program).map(({ command }) => command);
  const more = shown.length > MOST_SHOWN ? ' and more' : '';
  const what = `run ${codeList(shown.slice(0, MOST_SHOWN))}${more}`;
  return first ? [lackOf(context, 'missing-tool', first.line, [what, why], cure)] : [];
}

async function withoutShell(commands: NeededCommand[], { context, rules, directions }: NeedsSubject): Promise<Lack[]> {
  const shell = grantOf(rules, 'Bash');
  const begins = (command: string, pattern: string): boolean =>
    `${command} `.startsWith(`${pattern.replace(ANY_ARGUMENTS, '')} `);
  const denied = commands.filter(({ command }) => shell.except.some((pattern) => begins(command, pattern)));
  const denial = undoDenial(
    rules,
    (tool, scope) => tool === 'Bash' && denied.some((one) => begins(one.command, scope)),
  );
  const lacks = about(denied, context, NOT_ALLOWED, denial ?? '');
  if (context.lacking) return lacks;

  const rest = commands.filter((one) => !denied.includes(one));
  const isAllowed = ({ program }: NeededCommand): boolean =>
    shell.all || shell.only.some((pattern) => pattern.split(/[ :*]/)[0] === program || SCRIPT.test(program));
  const unallowed = rest.filter((one) => !isAllowed(one));
  const patterns = uniq(unallowed.map(({ program }) => `Bash(${INTERPRETERS[posix.extname(program)] ?? program}:*)`));
  if (context.access !== 'contract') return [...lacks, ...about(unallowed, context, NOT_ALLOWED, { tools: patterns })];

  // Under `contract` a command starts in the stage's folder, on a copy of only the files that the stage may read.
  const wider = await filterAsync(rest, async (one) => {
    if (one.program === 'git' || (OF_A_PROJECT.test(one.program) && !isAllowed(one))) return true;
    const script = scriptOf(one);
    const path = script && (await placeOf(script, context));
    return path ? path !== joinPath(context.stage.path, script) : false;
  });
  const cure = `${howToRaise(context, 'repository')}, so that it has a shell on a whole copy.`;
  if (wider.length > 0) {
    const why = wider.every(isAllowed) ? 'which will not work on a copy of only its inputs' : NOT_ALLOWED;
    return [...lacks, ...about(uniq([...wider, ...unallowed]), context, why, cure)];
  }
  const inWords =
    isGranted(shell) || context.settings.checks ? undefined : firstOrder(stepsAmong(directions), RUNS_CHECKS);
  if (inWords)
    return [...lacks, lackOf(context, 'missing-tool', inWords.line, [quoted(inWords.words), NOT_ALLOWED], cure)];
  const folders = await Promise.all(unallowed.map((one) => filesBeside(one, context)));
  return [...lacks, ...about(unallowed, context, NOT_ALLOWED, { tools: [...patterns, ...uniq(folders.flat())] })];
}

/** A script may load the files beside it. */
async function filesBeside(command: NeededCommand, context: StageContext): Promise<string[]> {
  const script = scriptOf(command);
  const path = script && (await placeOf(script, context));
  if (!path || producerOf(context.run, path) || (await context.base.list(parentOf(path))).length < 2) return [];
  const folder = relativePath(context.run.workspace.path, parentOf(path));
  return [`Read(${folder === '' ? `*${posix.extname(path)}` : `${folder}/**`})`];
}

function withoutNetwork(commands: NeededCommand[], context: StageContext): Lack[] {
  const downloads = commands.filter(({ command }) => DOWNLOADS.test(command));
  if (levelOf(context) === 'open') return withoutHost(downloads, context);
  const open = howToRaise(context, 'open');
  const installs = context.settings.prepare ? [] : commands.filter(({ command }) => INSTALLS.test(command));
  const cure = downloads.length > 0 ? `${open}.` : `${open}. Or make it a \`prepare\` command, which has the network.`;
  return about([...downloads, ...installs], context, 'which needs the network, and the stage has none', cure);
}

function withoutHost(downloads: NeededCommand[], context: StageContext): Lack[] {
  const { hosts } = context.grant;
  const unlisted = (hosts.length > 0 ? downloads : []).flatMap((one) => {
    const [, secure, authority = ''] = /\bhttp(s?):\/\/([\w.:-]+)(?:[/?"' ]|$)/.exec(one.command) ?? [];
    const { host, port = secure ? 443 : 80 } = parseHost(authority) ?? {};
    return host && !listingOf(hosts, { host, port }) ? { ...one, host } : [];
  });
  const cure = `Add ${codeList(uniq(unlisted.map(({ host }) => host)))} to \`hosts\`.`;
  return about(unlisted, context, 'and `hosts` does not list that host', cure);
}

/** The script that a command runs, unless its name is yet to be chosen. */
function scriptOf({ command }: NeededCommand): string | undefined {
  const script = command
    .split(' ')
    .slice(0, 3)
    .find((word) => SCRIPT.test(word));
  return script && !hasVariable(script) && !script.startsWith('/') ? script : undefined;
}

async function placeOf(script: string, { files, run, stage }: StageContext): Promise<string | undefined> {
  const places = basesFor(script, stage, run.workspace).map((base) => joinPath(base, script));
  const [place] = await filterAsync(places, async (path) => !leavesRepository(path) && (await hasFile(files, path)));
  return place;
}

async function withoutScript(commands: NeededCommand[], { context, directions }: NeedsSubject): Promise<Lack[]> {
  const { pieces, files, run, stage, targets } = context;
  const creates = imperative('write|create|generate|add|save|scaffold', '');
  const absent = await filterAsync(uniqBy(commands, scriptOf), async (command) => {
    const script = scriptOf(command) ?? '';
    const name = posix.basename(script);
    // A source file or a test may be written by the time that the stage runs.
    const isHelper = script.includes('/') && !/(?:^|\/)(?:src|app|lib|dist|build|tests?)\//.test(script);
    if (!isHelper || /(?:^|\/)output\//.test(script) || (await placeOf(script, context))) return false;
    const places = basesFor(script, stage, run.workspace).map((base) => joinPath(base, script));
    const isAccountedFor =
      targets.some(({ matcher }) => places.some((place) => matcher.test(place))) ||
      pieces.some(
        ({ path, status }) =>
          path.endsWith(`/${name}`) || (status === 'pending' && places.some((place) => isWithin(path, place))),
      ) ||
      directions.some((one) => one.line < command.line && one.text.includes(name) && orderIn(one, creates));
    // A skill's commands start in the skill's folder.
    return !isAccountedFor && (await findFiles(files, joinPath(run.workspace.path, '*/*', script))).length === 0;
  });
  const [first] = absent;
  if (!first) return [];
  const what = `run ${codeList(absent.flatMap((one) => scriptOf(one) ?? []))}`;
  const cure = 'Add it to the repository, or correct its path.';
  return [lackOf(context, 'out-of-reach', first.line, [what, 'and no such file is there'], cure)];
}

function withoutProgram(commands: NeededCommand[], { context, environment }: NeedsSubject): Lack[] {
  const { packages, prepare } = context.settings;
  if (environment.PATH === undefined || packages || prepare) return [];
  const absent = commands.filter(
    ({ program, command }) =>
      (Object.hasOwn(PACKAGES, program) || (OTHER_PROGRAM.test(command) && !USUAL.test(program))) &&
      !findProgram(program, environment),
  );
  const names = absent.map(({ program }) => PACKAGES[program]);
  const cure = names.every(Boolean)
    ? `Install it. On GitHub, \`packages: [${uniq(names).join(', ')}]\` in its front matter does that.`
    : "Install it under `/usr`, where commands find it. On GitHub, do that in a step before the runner's.";
  return about(absent, context, 'which is not installed on this machine', cure);
}
