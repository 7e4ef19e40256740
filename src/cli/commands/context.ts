import { buildContext } from '../../context/build-context.js';
import { withTools } from '../../lint/with-tools.js';
import { grantIn, withAccess } from '../arguments/access-flag.js';
import { chooseStage, openWorkspace } from '../arguments/choose-workspace.js';
import type { CommandDefinition } from '../command-line.js';
import { contextSourceOf } from '../drive/context-source.js';
import { printable } from '../print.js';
import { contextText, receiptOf, tokensOfEverything } from '../render/context-report.js';

interface ContextFlags {
  access?: string;
  run?: string;
  prompt?: boolean;
}

export const command: CommandDefinition = {
  summary: 'show what each stage is given, and why',
  examples: ['context workspaces/essay', 'context workspaces/essay 2 --run 12-why-cats-purr --prompt'],
  declare: (command) =>
    withAccess(command)
      .argument('<workspace>', "the workspace's folder")
      .argument('[stage]', "a stage's folder or number (default: every stage)")
      .option('--run <id>', "with this run's brief and working files")
      .option('--prompt', 'print the text that the model would get'),

  async perform(command) {
    const [folder, name] = command.args;
    const options = command.opts<ContextFlags>();
    const opened = await openWorkspace(folder);
    const { files, workspace } = opened;
    const { brief, contextRequestFor } = await contextSourceOf(opened, options.run, grantIn(options.access));
    const chosen = name === undefined ? workspace.stages : [chooseStage(workspace, name)];
    const contexts = await Promise.all(chosen.map((stage) => buildContext(contextRequestFor(stage), brief)));
    const stages = (await Promise.all(contexts.map(withTools))).map((context) => receiptOf(context, brief));
    const everything = await tokensOfEverything(files, workspace, contexts);
    const json = { workspace: workspace.name, estimated: true, everything, stages };
    if (!options.prompt) return { text: contextText(stages, everything), json };

    const { requestText } = await import('../../workers/stage/request-text.js');
    const prompts = await Promise.all(contexts.map((context) => requestText(context)));
    const titled = prompts.map((prompt, at) =>
      chosen.length > 1 ? `##### ${chosen[at]?.id ?? ''}\n\n${prompt}` : prompt,
    );
    const text = titled.join('\n').trimEnd();
    return {
      text: process.stdout.isTTY ? printable(text) : text,
      json: { ...json, stages: stages.map((stage, at) => ({ ...stage, prompt: prompts[at] })) },
    };
  },
};
