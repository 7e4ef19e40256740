// Checks of the marks that setup fills.
import { uniqBy } from 'es-toolkit/array';
import { finding, type Finding } from '../../workspace/finding.js';
import { conditionalsOf, marksInProse, type Mark } from '../../workspace/questionnaire/placeholders.js';
import {
  namesPlaceholders,
  questionFor,
  QUESTIONNAIRE,
  readQuestionnaire,
} from '../../workspace/questionnaire/questionnaire.js';
import { isTemplate } from '../documents.js';
import type { LintSubject } from '../subject.js';

export async function placeholdersWithoutQuestion({ files, workspace, documents }: LintSubject): Promise<Finding[]> {
  const questionnaire = await readQuestionnaire(files, workspace.path);
  // Questions in plain prose fill whatever placeholders there are.
  if (questionnaire && questionnaire.questions.length > 0 && !namesPlaceholders(questionnaire)) return [];
  const isUnasked = ({ kind, name }: Mark): boolean =>
    kind === 'placeholder' &&
    !(questionnaire && (questionFor(questionnaire, name) ?? questionnaire.defaults.has(name)));
  return documents
    .filter((document) => document.role !== 'guide' && !isTemplate(document, workspace))
    .flatMap(({ file, text }) =>
      uniqBy(marksInProse(text).filter(isUnasked), ({ name }) => name).map(({ name, line }) =>
        finding(
          'placeholder-without-question',
          { file, line },
          `No question fills \`{{${name}}}\`, so a stage would get it as it stands.`,
          `Put its value here, or add a question to \`${QUESTIONNAIRE}\` with the line "- Placeholder: \`{{${name}}}\`".`,
        ),
      ),
    );
}

export function unclosedConditionals({ documents }: LintSubject): Finding[] {
  return documents
    .filter(({ role, text }) => role !== 'guide' && /\{\{[?/]/.test(text))
    .flatMap(({ file, text }) =>
      conditionalsOf(marksInProse(text)).flatMap(({ name, open, close }) => {
        if (open && close) return [];
        const [opening, closing] = [`\`{{?${name}}}\``, `\`{{/${name}}}\``];
        const [message, cure] = open
          ? [`${opening} is never closed.`, `Add ${closing} where the section ends, inside any section around it.`]
          : [`${closing} closes nothing.`, `Add ${opening} where the section begins, or remove this.`];
        return finding('unclosed-conditional', { file, line: (open ?? close)?.line ?? 1 }, message, cure);
      }),
    );
}
