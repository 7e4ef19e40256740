// Reads a contract's prose for what it tells the model to do, and finds the tools for that which the stage lacks.
import type { StageContext } from '../context/build-context.js';
import { contractOf } from '../workspace/discovery/discovery.js';
import { proseLines } from '../workspace/markdown/headings.js';
import { idleRules, type ToolFinding } from './permissions/idle-rules.js';
import { allowsMcp, grantOf, isGranted, readRules, type PermissionRules } from './permissions/permission-rules.js';

const PROGRAM =
  /^(?:node|npm|npx|pnpm|yarn|deno|bun|tsx|python3?|uv|pytest|bash|sh|make|go|cargo|dotnet|mvn|gradle|ruby|php|git|pandoc|soffice|libreoffice|pdftoppm|ffmpeg|jq|icm-runner|[\w./-]+\/[\w-]+\.(?:sh|py|[cm]?js))$/;
const TOLD_TO_RUN = /(?:^[\s\d.)*>-]*(?:[a-z][.)] )?|[.:;,] |\b(?:then|and) )\**(?:re-?)?(?:run|execute)\b[^`.]*$/i;
// As in "3. Make the index: `node index.js`".
const STEP_WITH_COMMAND =
  /^\s*(?:\d+|[a-z])[.)] (?!.*\b(?:e\.g|example|such as|like|say|write|mention|document)\b)[^`]*(?::|—|\busing|: `[^`]+` then) $/i;
const SHELL_BLOCK = /^\s*```(?:bash|sh|shell|console)\n(?:\s*#.*\n)*\s*(?:\$ )?(.+)/;
const WEB: [string, RegExp][] = [
  [
    'WebSearch',
    /\bWebSearch\b|\b(?:[Ss]earch (?:the (?:web|internet)|online)|(?:[Rr]un|[Dd]o|[Uu]se|[Pp]erform) (?:an? )?web[ -]search(?:es)?)\b/,
  ],
  [
    'WebFetch',
    /\bWebFetch\b|(?:^[\s\d.)*-]*|\b(?:then|and) )[Ff]etch (?:\S+ ){0,4}?(?:URLs?|web ?pages?|RSS feeds?|https?:)/,
  ],
];
const NEEDS_HISTORY = /^git (?:log|shortlog|blame|describe|bisect|rev-list|fetch|pull)\b/;
// Any of these words, earlier in the line, makes "run" or "search the web" something other than an instruction to the
// model.
const HEDGE =
  /\b(?:not|never|no|without|cannot|if you can|if available|optional(?:ly)?|user|human|reviewer|operator|person|manually)\b|n['’]t\b/i;

/** Also gives the lines of `allowed-tools` that do nothing. A missed need is better than a false alarm. */
export async function missingTools(context: StageContext, given?: PermissionRules): Promise<ToolFinding[]> {
  const { settings, pieces, stage, contract } = context;
  const rules = given ?? (await readRules(context));
  const text = pieces.find(({ path }) => path === contractOf(stage))?.text ?? '';
  const commands = [settings.prepare, settings.checks].flatMap((lines) => lines ?? []);
  const shell = grantOf(rules, 'Bash');
  const asked = new Map<string, { line: number; what: string }>();
  const ask = (tool: string, line: number, what: string): unknown => asked.has(tool) || asked.set(tool, { line, what });

  for (const { text: words, line, start } of settings.run?.length ? [] : proseLines(text)) {
    const isInstruction = (at: number): boolean => !HEDGE.test(words.slice(0, at));
    if (contract.reviewGate.some((point) => words.replace(/[`*]/g, '').includes(point.replace(/[`*]/g, '')))) continue;
    const spans = [...words.matchAll(/`([^`]+)`/g)].filter(({ 1: code = '', index }) => {
      const lead = words.slice(0, index);
      return isInstruction(index) && (TOLD_TO_RUN.test(lead) || (code.includes(' ') && STEP_WITH_COMMAND.test(lead)));
    });
    const block =
      TOLD_TO_RUN.test(words) && isInstruction(words.length) && SHELL_BLOCK.exec(text.slice(start + words.length));
    for (const command of [...spans, ...(block ? [block] : [])].map(([, code = '']) => code.trim())) {
      const [program = ''] = command.split(' ');
      if (!PROGRAM.test(program) || commands.some((one) => one.includes(command))) continue;
      const covered = shell.all || shell.only.some((pattern) => pattern.split(/[ :*]/)[0] === program);
      // Only with `repository` access does the sandbox's copy have git, and even then no history from before this run.
      const lacksGit = program === 'git' && (context.access === 'contract' || NEEDS_HISTORY.test(command));
      if (lacksGit || !covered) ask(lacksGit ? 'git' : `Bash(${program}:*)`, line, `run \`${command}\``);
    }
    for (const [tool, wording] of WEB) {
      const at = words.search(wording);
      if (at >= 0 && isInstruction(at) && !isGranted(grantOf(rules, tool)))
        ask(tool, line, tool === 'WebSearch' ? 'search the web' : 'fetch web pages');
    }
    for (const { 0: tool, index } of words.matchAll(/\bmcp__[\w-]+__[\w-]*[a-z\d]/gi))
      if (isInstruction(index) && !allowsMcp(rules, tool)) ask(tool, line, `use \`${tool}\``);
  }

  const wanted = [...asked.keys()].filter((tool) => tool !== 'git');
  const line = `allowed-tools: ${[...(settings['allowed-tools'] ?? []), ...wanted].join(', ')}`;
  const needs = [...asked].map(([tool, { line: at, what }]) => ({
    line: at,
    message: `The contract of \`${stage.id}\` says to ${what}, which the stage ${tool === 'git' ? 'cannot do: it has files, and no git history' : 'is not allowed to do'}.`,
    cure:
      tool === 'git'
        ? "Put that command's output in the brief, or in a file that the contract names."
        : `Put \`${line}\` in its front matter.`,
  }));
  return [...needs, ...idleRules(rules, text)];
}
