import type { StageContext } from '../../context/build-context.js';
import { isWithin } from '../../files/paths.js';
import { NO_PERMISSION, type Limits } from '../../policy/limits.js';

/** What a stage's contract alone lets it reach. Its permissions and its commands are added to this. */
export function contractLimits({
  run,
  stage,
  access,
  occupied,
  performed,
  targets,
  excluded,
  reserved,
}: StageContext): Limits {
  return {
    ...{ run, stage, access, occupied, performed, scripts: [], mounts: [] },
    isOutput: (path) => targets.some(({ matcher }) => matcher.test(path)),
    isExcluded: (path) =>
      excluded.some(({ place, paths }) => paths.has(path) || (place !== '' && isWithin(place, path))),
    isReserved: (path) => reserved.some(({ matcher }) => matcher.test(path)),
    read: NO_PERMISSION,
    write: NO_PERMISSION,
  };
}
