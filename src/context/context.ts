import { codeList, Problem } from '../problem.js';
import { parseContract, type Contract, type Input } from '../workspace/contract.js';
import { CONTRACT, outputFolder, skippedStages, type Stage } from '../workspace/discovery.js';
import { decodeText, joinPath, readText, relativePath, type Files } from '../workspace/files.js';
import { readSettings, type Settings } from '../workspace/settings.js';
import { loadInputs, type Reader } from './inputs.js';
import { placeOutputs, type Target } from './outputs.js';
import type { Layer, Piece } from './piece.js';
import type { Run } from './run-files.js';

/** All that a stage is shown and may write. */
export interface StageContext {
  run: Run;
  stage: Stage;
  contract: Contract;
  /** The repository as the run sees it. The stage may read only its pieces, and what its tools allow. */
  files: Files;
  /** The base branch, from which all powers come. */
  base: Files;
  /** By layer, which puts the stable parts first for the prompt cache. */
  pieces: Piece[];
  targets: Target[];
  settings: Settings;
  warnings: string[];
}

export async function buildContext(reader: Reader, brief: Piece | undefined): Promise<StageContext> {
  const { files, base, run, stage } = reader;
  const contractPath = joinPath(stage.path, CONTRACT);
  const [identity, routing, text] = await Promise.all([
    identityOf(files, run.workspace.path),
    wholeFile(files, joinPath(run.workspace.path, CONTRACT), 1),
    readText(files, contractPath),
  ]);
  if (!text?.trim()) {
    throw new Problem(
      `\`${contractPath}\` is empty or is not text in UTF-8.`,
      'Write the contract and save it as UTF-8.',
    );
  }
  const frame: Piece[] = [
    ...identity,
    ...routing,
    { path: contractPath, layer: 2, sections: [], status: 'loaded', text },
  ];
  const configured = frame.filter(({ layer }) => layer > 0).map((piece) => readSettings(piece.text ?? '', piece.path));
  const contract = parseContract(text);
  const [inputs, targets, givesBrief] = await Promise.all([
    loadInputs(contract.inputs ?? (await defaultInputs(reader)), reader),
    placeOutputs(contract.outputs, files, run, stage),
    wantsBrief(contract, reader),
  ]);
  const pieces = [
    ...frame,
    ...inputs.pieces.filter(({ path }) => !frame.some((piece) => piece.path === path)),
    ...(givesBrief && brief ? [brief] : []),
  ].sort((a, b) => a.layer - b.layer);
  return {
    run,
    stage,
    contract,
    files,
    base,
    pieces,
    targets,
    settings: configured.reduce<Settings>((all, settings) => ({ ...all, ...settings }), {}),
    warnings: [
      ...inputs.warnings,
      ...(await skippedStages(files, run.workspace)).map(
        (name) => `The run skips \`${name}\`, which has no \`${CONTRACT}\` (in exactly that spelling).`,
      ),
      ...(await unfilledPlaceholders(pieces, reader)),
    ],
  };
}

async function wholeFile(files: Files, path: string, layer: Layer): Promise<Piece[]> {
  const bytes = await files.read(path);
  if (!bytes) return [];
  const text = decodeText(bytes);
  if (text === undefined) throw new Problem(`\`${path}\` is not text in UTF-8.`, 'Save it as UTF-8.');
  return [{ path, layer, sections: [], status: 'loaded', text }];
}

/** `CLAUDE.md`, and `AGENTS.md` where that is absent or points to it. */
async function identityOf(files: Files, workspace: string): Promise<Piece[]> {
  const claude = await wholeFile(files, joinPath(workspace, 'CLAUDE.md'), 0);
  const text = claude[0]?.text;
  if (text !== undefined && !text.includes('AGENTS.md')) return claude;
  const agents = await wholeFile(files, joinPath(workspace, 'AGENTS.md'), 0);
  return [...claude, ...agents.filter((piece) => piece.text !== text)];
}

async function defaultInputs({ files, run, stage }: Reader): Promise<Input[]> {
  const previous = run.workspace.stages[run.workspace.stages.indexOf(stage) - 1];
  const references = joinPath(stage.path, 'references');
  const folders = [
    ...((await files.list(references)).length > 0 ? [references] : []),
    ...(previous ? [outputFolder(previous)] : []),
  ];
  return folders.map((folder) => ({ text: '', paths: [`/${folder}/`], scope: '', optional: true, fromUser: false }));
}

/** A stage with a User row gets the brief. Where no stage has one the first gets it, or it would reach nobody. */
async function wantsBrief(contract: Contract, { files, run, stage }: Reader): Promise<boolean> {
  const hasUserRow = ({ inputs }: Contract): boolean => inputs?.some(({ fromUser }) => fromUser) ?? false;
  const [first, ...later] = run.workspace.stages;
  if (hasUserRow(contract) || stage !== first) return hasUserRow(contract);
  const texts = await Promise.all(later.map(({ path }) => readText(files, joinPath(path, CONTRACT))));
  return !texts.some((text) => hasUserRow(parseContract(text ?? '')));
}

/** Only what the questionnaire asks for counts: templates keep placeholders of their own. */
async function unfilledPlaceholders(pieces: Piece[], { files, run }: Reader): Promise<string[]> {
  const holders = pieces.filter(({ layer, text }) => layer < 4 && text?.includes('{{'));
  if (holders.length === 0) return [];
  const questionnaire = await readText(files, joinPath(run.workspace.path, 'setup/questionnaire.md'));
  const unfilled = holders
    .filter(({ text }) => text?.match(/\{\{[A-Z][A-Z\d_]*\}\}/g)?.some((name) => questionnaire?.includes(name)))
    .map(({ path }) => relativePath(run.workspace.path, path));
  if (unfilled.length === 0) return [];
  return [
    `This workspace is not set up: placeholders are unfilled in ${codeList([...new Set(unfilled)])}. ` +
      'Replace them with your answers to `setup/questionnaire.md`.',
  ];
}
