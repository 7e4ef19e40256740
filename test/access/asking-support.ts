import { FLOW, flow, folderOf } from '../support/pipeline.js';
import { narrowed, story } from '../support/story.js';

const BRANCH = 'icm/1/01-a';
const RECORD = `${folderOf('01-a')}/.icm.json`;
const has = (name) => (request) => request.tools.some((tool) => tool.name === name);

export const needing = (level) => flow({ '01-a': { matter: `access: ${level}` }, '02-b': {} });
export const hasShell = has('bash');
export const hasWeb = has('web_search');

/** A run on GitHub whose first stage has paused. */
export async function asked(files = needing('repository'), workflow = narrowed()) {
  const told = await story({ files, workflow });
  await told.start('success', FLOW);
  const { github, maintainer } = told;
  return {
    ...told,
    commentWith: (number, words) => github.issue(number).comments.findLast(({ body }) => body.includes(words)),
    forge(fields) {
      const record = JSON.parse(github.read(RECORD, BRANCH));
      maintainer.commit(BRANCH, { [RECORD]: JSON.stringify({ ...record, format: 3, ...fields(record) }) });
    },
  };
}
