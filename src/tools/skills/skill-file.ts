import { posix } from 'node:path';
import { parentOf } from '../../files/paths.js';
import { fieldsOf, listOf } from '../loose-front-matter.js';

export interface Skill {
  path: string;
  name: string;
  description: string;
  text: string;
  /** The skills that this one depends on. */
  needs: string[];
  /** The model may not choose this skill by itself. */
  manual: boolean;
}

const DEPENDENCIES = ['dependencies', 'depends-on', 'depends_on', 'dependsOn', 'requires', 'skills'];
const LONGEST_DESCRIPTION = 1_024;

export function skillOf(path: string, text: string): Skill {
  const own = fieldsOf(text);
  const fields: Record<string, unknown> = { ...(typeof own.metadata === 'object' && own.metadata), ...own };
  const words = (value: unknown): string => (typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : '');
  return {
    path,
    text,
    name: words(fields.name) || posix.basename(parentOf(path)),
    description: words(fields.description).slice(0, LONGEST_DESCRIPTION),
    needs: DEPENDENCIES.flatMap((key) => listOf(fields[key])),
    manual: String(fields['disable-model-invocation']) === 'true',
  };
}
