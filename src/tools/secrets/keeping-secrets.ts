import { ToolError, type Tool } from '../tool.js';
import type { Redactor } from './redactor.js';

/**
 * The tool, with no secret going in or coming out. A document that is unpacked for the model can show a secret that its
 * bytes did not, and the model can piece one together.
 */
export function keepingSecrets(tool: Tool, redactor: Redactor): Tool {
  return {
    ...tool,
    async run(input) {
      if (redactor.finds(JSON.stringify(input ?? '')))
        throw new ToolError('Not done: this call holds the value of a secret, which may not be written or sent.');
      try {
        const answer = await tool.run(input);
        if (typeof answer === 'string') return redactor.hide(answer);
        return answer.map((part) => (typeof part === 'string' ? redactor.hide(part) : part));
      } catch (error) {
        if (error instanceof ToolError) error.message = redactor.hide(error.message);
        throw error;
      }
    },
  };
}
