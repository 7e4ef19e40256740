import { bundle } from '../cache.js';
import { closeIssue } from './issues.js';
import { REPOSITORY } from './site.js';

const markdownTools = bundle(`export { remark } from 'remark';`);

/** Closes what `fixes #3` and the like name. */
export function obeyKeywords(site, actor, text) {
  const reference = `(?:#|GH-|${REPOSITORY}#|${site.serverUrl}/${REPOSITORY}/(?:issues|pull)/)(\\d+)\\b`;
  const closing = new RegExp(`\\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?\\s+${reference}`, 'gi');
  for (const [, number] of text.matchAll(closing)) {
    const issue = site.issues[number - 1];
    if (issue) closeIssue(site, actor, issue);
  }
}

/** The text that may hold keywords. In Markdown, unlike a commit message, a reference inside code is no reference. */
export function withoutCode(markdown) {
  return /clos|fix|resolv|&#/i.test(markdown) ? proseOf(markdown) : '';
}

export function proseOf(markdown) {
  const prose = (node) => {
    if (node.type === 'code' || node.type === 'inlineCode') return '[code]';
    return node.value ?? node.children?.map(prose).join(node.type === 'paragraph' ? '' : '\n') ?? '\n';
  };
  return prose(markdownTools().remark().parse(markdown));
}
