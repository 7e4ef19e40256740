import { filterAsync } from 'es-toolkit/array';
import { accessOf, howToGrant } from '../policy/access.js';
import { inContract } from '../workspace/discovery/discovery.js';
import { finding, type Finding } from '../workspace/finding.js';
import type { Settings } from '../workspace/settings.js';
import type { ContextRequest } from './context-request.js';

/**
 * The stage's level of access, with findings for a grant that has no effect and for a level that is asked for and not
 * granted.
 */
export async function grantedAccess(
  settings: Settings,
  { grant, stage, base, preview }: ContextRequest,
): Promise<ReturnType<typeof accessOf> & { findings: Finding[] }> {
  const { access, lacking } = accessOf(grant, stage.path, settings.access);
  const place = inContract(stage);
  const absent = await filterAsync([...grant.levels.keys()], async (folder) => (await base.list(folder)).length === 0);
  const findings = absent.map((folder) => {
    const message = `\`access\` names the folder \`${folder}\`, which is not there, so that line has no effect.`;
    return finding('ignored-setting', place, message, "Give the folder's path from the root of the repository.");
  });
  if (lacking) {
    const isHeldBack = !accessOf({ ...grant, hasOutsidersBrief: false }, stage.path, settings.access).lacking;
    const message = isHeldBack
      ? `\`${stage.id}\` gets the network only once it is allowed, since somebody without write access wrote the brief.`
      : `\`${stage.id}\` asks for \`access: ${lacking}\`, and has only \`${access}\`.`;
    const asks = `${preview ? 'The stage asks before it is paid for' : 'It asks once, and again after a redo'}: answer with \`/icm allow\`, or \`next --allow\` in a terminal.`;
    const cure = isHeldBack
      ? `Read the brief. ${asks}`
      : grant.levels.size > 0
        ? `${asks} To grant it for good, add the line \`${stage.path}: ${lacking}\` to \`access\`.`
        : `${howToGrant(lacking)}.`;
    findings.push(finding('access-not-granted', place, message, cure));
  }
  return { access, lacking, findings };
}
