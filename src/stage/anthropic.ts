import type { Settings } from '../workspace/settings.js';
import { Allowance } from './allowance.js';
import { withRetries } from './api-faults.js';
import type { Client, Connection, Request } from './client.js';
import type { Assignment, Conversation, Model } from './model.js';
import { requestFor, turnBlocks } from './request.js';
import { Arrival } from './stream.js';
import { isWebResult } from './web.js';

export type { Connection, Federation } from './client.js';

export function anthropicModel(name: string, effort: Settings['effort'], connection: Connection): Model {
  // Most jobs call no model, so the SDK is loaded only now.
  const connecting = import('./client.js').then(({ connect }) => connect(connection));

  function open(assignment: Assignment): Conversation {
    const { budget, web } = assignment;
    const request: Request = { model: name, ...(effort && { output_config: { effort } }), ...requestFor(assignment) };
    const allowance = new Allowance(request, web.length > 0, budget);

    async function streamOnce(client: Client): Promise<{ arrival: Arrival; granted: number }> {
      const granted = await allowance.grant((counted) => client.count(counted));
      const arrival = new Arrival();
      try {
        for await (const event of await client.stream(request, granted)) {
          arrival.take(event);
          budget.report(arrival.doing(), arrival.usage);
          const found = event.type === 'content_block_start' && isWebResult(event.content_block);
          if (found && arrival.usage && !allowance.allowsMoreWeb(arrival.usage, granted)) break;
        }
        // A truncated stream ends without an error.
        if (!arrival.stop) throw new Error('The stream ended early.');
      } catch (error) {
        if (!arrival.worthKeeping()) throw error;
      } finally {
        if (arrival.usage) budget.charge(arrival.usage);
      }
      return { arrival, granted };
    }

    return {
      async send(turn) {
        const answer = turnBlocks(turn);
        if (answer.length > 0) request.messages.push({ role: 'user', content: answer });
        allowance.add(answer);
        const { arrival, granted } = await withRetries(
          async () => streamOnce(await connecting),
          name,
          connection,
          (seconds) => {
            budget.report(`waiting ${seconds} s to try again`);
          },
        );
        const content = arrival.replayable();
        if (content.length > 0) request.messages.push({ role: 'assistant', content });
        allowance.settle(arrival.asked + (arrival.stop ? (arrival.usage?.output ?? 0) : 0));
        allowance.add(arrival.stop ? content.filter(isWebResult) : content);
        return {
          ...arrival.reply(),
          limit: arrival.stop === 'max_tokens' ? allowance.limitBehind(granted) : undefined,
        };
      },
    };
  }

  return { name, open };
}
