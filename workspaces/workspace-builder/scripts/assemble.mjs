// Puts a new workspace together from the stages' outputs and lints it.
// From a stage's folder: node ../../scripts/assemble.mjs SCAFFOLD [QUESTIONNAIRE [--deliver]]
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import process from 'node:process';

const [scaffold, questionnaire, deliver] = process.argv.slice(2);
const QUESTIONNAIRE = 'setup/questionnaire.md';
const REPORT = 'output/validation.md';
const BUTTONS = ['start', 'setup', 'next', 'revise', 'redo'];

function stop(message) {
  process.stderr.write(`${message}\n`);
  process.exit(1);
}

const foldersIn = (path) =>
  existsSync(path) ? readdirSync(path, { withFileTypes: true }).filter((entry) => entry.isDirectory()).map(({ name }) => name) : [];

function nameOfWorkspace() {
  const names = foldersIn(scaffold).filter((name) => existsSync(join(scaffold, name, 'stages')));
  if (names.length !== 1) {
    stop(`${scaffold} must hold one folder, named for the workspace, with stages/ in it. It holds ${names.join(', ') || 'none'}.`);
  }
  // A label has at most 50 characters, of which "icm:" takes four.
  if (!/^[a-z0-9][a-z0-9-]{0,45}$/.test(names[0]) || BUTTONS.includes(names[0])) {
    stop(`"${names[0]}" cannot be a label. Use up to 46 lowercase letters, digits and hyphens, and none of: ${BUTTONS.join(', ')}.`);
  }
  return names[0];
}

function assemble(name, folder) {
  cpSync(join(scaffold, name), folder, { recursive: true });
  if (questionnaire) cpSync(questionnaire, join(folder, QUESTIONNAIRE));
  for (const stage of foldersIn(join(folder, 'stages'))) {
    mkdirSync(join(folder, 'stages', stage, 'output'), { recursive: true });
    writeFileSync(join(folder, 'stages', stage, 'output/.gitkeep'), '');
  }
}

function lint(folder) {
  // The shell is for Windows, where an npm command is a script.
  const { stdout, stderr, error } = spawnSync('icm-runner lint . --json', { cwd: folder, shell: true, encoding: 'utf8' });
  try {
    return JSON.parse(stdout).findings.map((finding) => ({ ...finding, file: relative(folder, resolve(folder, finding.file)) }));
  } catch {
    return stop(`The linter did not run. It needs the icm-runner command on the PATH.\n${error?.message ?? stderr + stdout}`);
  }
}

const describe = ({ file, line, severity, rule, message, cure }) =>
  `- \`${file}\`, line ${line} (${severity}, ${rule}): ${message} ${cure}`;

/** A stage answers for all that it can mend itself. After that only errors stop it: a warning may be a reviewer's choice. */
function stops({ file, severity, rule }) {
  if (!questionnaire) return rule !== 'placeholder-without-question';
  return severity === 'error' || (!deliver && resolve(file) === resolve(QUESTIONNAIRE));
}

function report(name, folder, findings) {
  const settingsOf = (path) => {
    const text = existsSync(join(folder, path)) ? readFileSync(join(folder, path), 'utf8') : '';
    const [, settings] = /^---\r?\n([^]*?)\r?\n---/m.exec(text) ?? [];
    return settings ? `\n\n\`\`\`yaml\n${settings}\n\`\`\`\n` : ' none';
  };
  const contracts = ['CONTEXT.md', ...foldersIn(join(folder, 'stages')).map((stage) => `stages/${stage}/CONTEXT.md`)];
  return [
    `# Validation of \`${name}\``,
    `Once this is merged, open an issue and label it \`icm:${name}\`. In Claude Code, open the new folder and type \`setup\`.`,
    '## Linter',
    findings.map(describe).join('\n') || '`icm-runner lint` found nothing.',
    'The linter checks the structure. Only a run shows whether the results are good, so start with a job that you have done before, and compare.',
    '## Tools and commands',
    contracts.map((path) => `- \`${path}\`:${settingsOf(path)}`).join('\n'),
  ].join('\n\n') + '\n';
}

const name = nameOfWorkspace();
const home = resolve('../../..', name);
// After a delivery people edit the delivered files, so a second run lints those and copies nothing over them.
const delivered = deliver && existsSync(home) && existsSync(REPORT) && readFileSync(REPORT, 'utf8').includes(`\`icm:${name}\``);
if (!delivered && existsSync(home)) {
  stop(`There is already a workspace named ${name}. Give the folder in ${scaffold} another name.`);
}

const scratch = mkdtempSync(join(tmpdir(), 'workspace-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const folder = delivered ? home : join(scratch, name);
if (!delivered) assemble(name, folder);

const findings = lint(folder);
if (findings.some(stops)) stop(`The linter found this in ${name}:\n${findings.filter(stops).map(describe).join('\n')}`);
if (deliver) {
  if (!delivered) cpSync(folder, home, { recursive: true });
  writeFileSync(REPORT, report(name, folder, findings));
}
process.stdout.write(`${name} passes the linter.\n`);
