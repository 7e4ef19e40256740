import type { StageContext } from '../context/context.js';
import { asProblem, codeList, Problem } from '../problem.js';
import { priceCalls } from './cost.js';
import { Draft } from '../tools/draft.js';
import type { Conversation, Turn, Usage } from './model.js';
import { GO_ON, promptFor, reminder } from './prompt.js';
import { runTools, TOOLS, type Report } from './tools.js';
import type { Finished, Performance, Work, Workshop } from './work.js';

const MOST_CALLS = 25;
const MOST_SETBACKS = 3;

export async function performStage(context: StageContext, work: Work, workshop: Workshop): Promise<Performance> {
  const draft = new Draft(context, work.files);
  const model = workshop.chooseModel({ ...workshop.defaults, ...context.settings });
  const calls: Usage[] = [];
  const conversation = model.open({
    context,
    prompt: promptFor(context, new Map([...work.files].map(([path, text]) => [path, String(text)])), new Date()),
    tools: TOOLS,
    charge: (usage) => calls.push(usage),
  });
  const outcome = await converse(conversation, draft).then(
    ({ summary, decisions = [], warnings = [] }): Finished => ({
      kind: 'finished',
      summary,
      decisions,
      warnings,
      audit: [],
      repairs: 0,
      replies: [],
      sources: [],
    }),
    asProblem,
  );
  return { files: draft.files, model: model.name, spent: await priceCalls(model.name, calls), outcome };
}

async function converse(conversation: Conversation, draft: Draft): Promise<Report> {
  let turn: Turn = { results: [] };
  let setbacks = 0;
  // After an interruption a file may be only a first part, and only `finish` can say that it is whole.
  let interrupted = draft.files.size > 0;

  for (let count = 0; count < MOST_CALLS; count++) {
    const { stop, text, calls } = await conversation.send(turn);
    if (stop === 'refusal') {
      throw new Problem(
        'The model declined to do this stage.',
        'Reword the topic, the brief or the contract, or set another `model`.',
        { brief: true },
      );
    }
    const { results, report } = runTools(calls, draft);
    if (report) return report;
    turn = { results };
    switch (stop) {
      case 'tool_use':
      case 'pause_turn':
      case 'end_turn':
      case 'stop_sequence': {
        if (calls.length > 0 || stop === 'pause_turn') break;
        const missing = draft.missing();
        if (missing.length === 0 && !interrupted) return { summary: text };
        if (++setbacks === MOST_SETBACKS) throw unfinished(missing, text);
        turn.text = reminder(missing);
        break;
      }
      case 'broken_off':
        interrupted = true;
        break;
      case 'max_tokens':
        interrupted = true;
        if (++setbacks === MOST_SETBACKS) {
          throw new Problem(
            "The model's output was cut off by the token limit, again and again. Nothing that was cut off was kept.",
            'Ask for less in the contract or the brief, split the stage in two, or lower `effort`.',
            { brief: true },
          );
        }
        turn.text = GO_ON;
        break;
      case 'model_context_window_exceeded':
        throw new Problem(
          "The model's context window filled up before the stage was finished.",
          "Name fewer files or sections in the contract's Inputs, or split the stage in two.",
        );
      default:
        throw new Problem(
          `The model stopped for a reason that this version does not know: \`${stop}\`.`,
          'Update icm-runner, or set another `model`.',
        );
    }
  }
  throw new Problem(
    `The model had not finished after ${MOST_CALLS} calls.`,
    'Ask for less in the contract, or split the stage in two.',
  );
}

function unfinished(missing: string[], lastWords: string): Problem {
  const what = missing.length > 0 ? `without writing ${codeList(missing)}` : 'without saying that its files are whole';
  return new Problem(
    `The model ended ${what}.${lastWords ? ` It said: ${lastWords}` : ''}`,
    'Check that the contract and the brief give it all that it needs.',
    { brief: true },
  );
}
