// Spells what a stage has used as the rules of `allowed-tools` that would allow it, for the record.
import { parseScript } from '../shell-syntax/shell-words.js';
import type { Tool } from '../tool.js';

const KEYWORD = /^(?:\w+=.*|if|then|elif|else|while|until|do|time|!|\{)$/;
const ENDING = /^(?:fi|done|esac|for|case)$/;

/** The tool, adding its name to `used` when it is called, if it is an MCP server's. */
export function notingUse(tool: Tool, used: Set<string>): Tool {
  if (!tool.name.startsWith('mcp__')) return tool;
  return { ...tool, run: (input) => (used.add(tool.name), tool.run(input)) };
}

/** A rule for each program that a command line starts. What follows the first line of a here-document is only text. */
export function shellRulesFor(line: string): string[] {
  return parseScript(line.replace(/(<<[^\n]*)\n[^]*/, '$1'))
    .commands.map((words) => words.find((word) => !KEYWORD.test(word)) ?? '')
    .filter((program) => /^[\w./+-]{1,60}$/.test(program) && !ENDING.test(program))
    .map((program) => `Bash(${program}:*)`);
}
