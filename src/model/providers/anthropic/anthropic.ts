import type { Settings } from '../../../workspace/settings.js';
import type { Assignment, Conversation, Model } from '../../model.js';
import { Allowance } from './allowance.js';
import { withRetries } from './api-faults.js';
import type { ApiConnection, MessagesClient, MessagesRequest } from './client.js';
import { MediaRoom } from './media-room.js';
import { requestFor, turnBlocks } from './request.js';
import { isWebResult, StreamedReply } from './stream.js';

/** A model behind Anthropic's Messages API. */
export function anthropicModel(name: string, effort: Settings['effort'], connection: ApiConnection): Model {
  // Most jobs call no model, so the SDK is loaded only now.
  const connecting = import('./client.js').then(({ connectMessages }) => connectMessages(connection));
  // A failure to connect is reported by the first call of the model. Until then it must not end the process.
  connecting.catch(() => undefined);

  function open(assignment: Assignment): Conversation {
    const { budget, web } = assignment;
    const room = new MediaRoom();
    const request: MessagesRequest = {
      model: name,
      ...(effort && { output_config: { effort } }),
      ...requestFor(assignment, room),
    };
    const allowance = new Allowance(request, web.length > 0, budget);

    async function streamOnce(client: MessagesClient): Promise<{ streamed: StreamedReply; granted: number }> {
      const granted = await allowance.grant((counted) => client.count(counted));
      const streamed = new StreamedReply();
      try {
        for await (const event of await client.stream(request, granted)) {
          streamed.take(event);
          budget.report(streamed.doing(), streamed.usage);
          const found = event.type === 'content_block_start' && isWebResult(event.content_block);
          if (found && streamed.usage && !allowance.allowsMoreWeb(streamed.usage, granted)) break;
        }
        // A truncated stream ends without an error.
        if (!streamed.stop) throw new Error('The stream ended early.');
      } catch (error) {
        if (!streamed.worthKeeping()) throw error;
      } finally {
        if (streamed.usage) budget.charge(streamed.usage);
      }
      return { streamed, granted };
    }

    return {
      hasRoomFor: (media) => room.takes(media),
      async send(turn) {
        const answer = turnBlocks(turn, room);
        if (answer.length > 0) request.messages.push({ role: 'user', content: answer });
        allowance.add(answer);
        const { streamed, granted } = await withRetries(
          async () => streamOnce(await connecting),
          name,
          connection,
          (seconds) => {
            budget.report(`waiting ${seconds} s to try again`);
          },
        );
        const content = streamed.replayable();
        if (content.length > 0) request.messages.push({ role: 'assistant', content });
        allowance.settle(streamed.asked + (streamed.stop ? (streamed.usage?.output ?? 0) : 0));
        allowance.add(streamed.stop ? content.filter(isWebResult) : content);
        return {
          ...streamed.reply(),
          limit: streamed.stop === 'max_tokens' ? allowance.limitBehind(granted) : undefined,
        };
      },
    };
  }

  return { name, open };
}
