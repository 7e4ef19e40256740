// Fetches one input, and cuts it to the sections that the contract asks for.
import { codeList } from '../../wording.js';
import { inContract } from '../../workspace/discovery/discovery.js';
import { finding, type Finding, type FindingRule } from '../../workspace/finding.js';
import { DRY_RUN_TITLE } from '../../workspace/run-folders.js';
import { notSent, shownPath, type ContextRequest } from '../context-request.js';
import { BROKEN_LINK, type Unreadable } from '../formats/file-content.js';
import { contentOf, hasHeadings, whyUnreadable } from '../formats/formats.js';
import { estimateTokens, type Piece } from '../piece.js';
import { isRouter } from '../resolve/routing-files.js';
import type { WantedFile } from '../resolved-inputs.js';
import { excerpt, outlineOf } from './sections.js';

export interface FetchedPiece {
  wanted: WantedFile;
  piece: Piece;
  findings: Finding[];
  /** The file's whole text, if its format has headings. */
  whole?: string;
  /** The file was to be sent, and there was no room even to fetch it. */
  passed?: boolean;
}

/** From this size, a reference of which only "the relevant part" is wanted is sent as its outline. */
const LARGE_TOKENS = 10_000;
const ASKS_FOR_PART = /^(?!.*\b(?:full|whole|entire|all)\b).*\b(?:relevant|matching|only|applicable|as needed)\b/i;
const MOST_LISTED = 30;

export async function fetchPiece(wanted: WantedFile, chosen: boolean, request: ContextRequest): Promise<FetchedPiece> {
  const { path, layer, line, why, scopes, size } = wanted;
  const piece: Piece = { path, layer, sections: [], status: 'on-demand', note: wanted.note, line, why };
  if (wanted.files) piece.files = wanted.files;
  const found = (rule: FindingRule, message: string, cure: string): Finding[] => [
    finding(rule, inContract(request.stage, line), message, cure),
  ];
  const withheld = ({ why: note, cure }: Unreadable): FetchedPiece => ({
    wanted,
    piece: { ...piece, status: 'missing', note },
    // A font in a folder of references is no mistake of the author's.
    findings: found(
      wanted.from ? 'unreadable-in-folder' : 'unreadable-input',
      notSent(shownPath(path, request), note, request),
      cure,
    ),
  });
  const unreadable = whyUnreadable(path, size);
  if (unreadable) return withheld(unreadable);
  if (!chosen) return { wanted, piece, findings: [], passed: !wanted.onDemand };
  const bytes = await (wanted.files ?? request.files).read(path);
  if (!bytes) return withheld(BROKEN_LINK);
  const content = await contentOf(path, bytes);
  if ('why' in content) return withheld(content);
  if ('media' in content) return { wanted, piece: { ...piece, status: 'loaded', ...content }, findings: [] };

  const whole = hasHeadings(path) ? content.text : undefined;
  const { text, sections, scope, lacks } = excerpt(content.text, ...(whole === undefined ? [] : scopes));
  const note = [wanted.note, content.note, scope && `scope: ${scope}`].filter(Boolean).join('; ') || undefined;
  const browsed = !lacks && layer === 3 && ASKS_FOR_PART.test(scope ?? '') && estimateTokens(text) > LARGE_TOKENS;
  const outline = browsed ? outlineOf(text) : undefined;
  const sent: Piece = { ...piece, status: outline ? 'on-demand' : 'loaded', text: outline ?? text, sections, note };
  // A dry run's outline has no sections, and the scope of a routing file may name one of its rows.
  if (
    !lacks ||
    text.startsWith(DRY_RUN_TITLE) ||
    (isRouter(wanted) && lacks.wanted.every((name) => text.includes(name)))
  ) {
    return { wanted, whole, piece: sent, findings: [] };
  }
  const present =
    codeList(lacks.present.slice(0, MOST_LISTED)) + (lacks.present.length > MOST_LISTED ? ' and more' : '');
  const outcome = sections.length === 0 ? ', so all of it is sent' : '';
  const message = `${shownPath(path, request)} has no heading ${codeList(lacks.wanted)}${outcome}. Its headings: ${present || 'none'}.`;
  const findings = found('missing-section', message, 'Correct the name in the contract or in the file.');
  return { wanted, whole, piece: sent, findings };
}
