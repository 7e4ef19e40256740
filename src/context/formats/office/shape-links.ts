// A link that a whole shape or picture carries.
import { marked } from '../notation.js';

/** The link follows what is not one line of text. A file may give it twice, on a picture and on its frame. */
export function withLink(text: string, link: string | undefined): string {
  if (!link || link.startsWith('#')) return text;
  const alone = `[Link: ${link}]`;
  if (text.includes(`](${link})`) || text.includes(alone)) return text;
  if (!text.trim()) return alone;
  return text.includes('\n') ? `${text}\n${alone}` : marked(text, { link });
}
