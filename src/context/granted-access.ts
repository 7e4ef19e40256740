import { accessOf, GRANT, type Access } from '../policy/access.js';
import { contractOf } from '../workspace/discovery/discovery.js';
import { finding, type Finding } from '../workspace/finding.js';
import type { Settings } from '../workspace/settings.js';
import type { ContextRequest } from './context-request.js';

/**
 * The stage's level of access, with findings for a grant that has no effect and for a level that is asked for and not
 * granted.
 */
export async function grantedAccess(
  settings: Settings,
  { grant, stage, base }: ContextRequest,
): Promise<{ access: Access; findings: Finding[] }> {
  const { access, lacking } = accessOf(grant, stage.path, settings.access);
  const place = { file: contractOf(stage), line: 1 };
  const listings = await Promise.all([...grant.keys()].map((folder) => base.list(folder)));
  const findings = [...grant.keys()]
    .filter((_, at) => listings[at]?.length === 0)
    .map((folder) =>
      finding(
        'ignored-setting',
        place,
        `\`access\` names the folder \`${folder}\`, which is not there, so that line has no effect.`,
        "Give the folder's path from the root of the repository.",
      ),
    );
  if (lacking) {
    const cure = access === 'contract' ? `${GRANT}.` : 'This version grants no more than that.';
    const message = `\`${stage.id}\` asks for \`access: ${lacking}\`, and has only \`${access}\`.`;
    findings.push(finding('access-not-granted', place, message, cure));
  }
  return { access, findings };
}
