// Fetches one input, and cuts it to the sections that the contract asks for.
import { codeList } from '../../wording.js';
import { inContract } from '../../workspace/discovery/discovery.js';
import { finding, type Finding, type FindingRule } from '../../workspace/finding.js';
import { DRY_RUN_TITLE } from '../../workspace/run-folders.js';
import { notSent, shownPath, type ContextRequest } from '../context-request.js';
import { caveatsAbout } from '../formats/check-source.js';
import { BROKEN_LINK, type FilePart, type Unreadable } from '../formats/file-content.js';
import { contentOf, hasHeadings, isTableName, whyUnreadable } from '../formats/formats.js';
import { tableOutline } from '../formats/notation.js';
import { estimateTokens, type Piece } from '../piece.js';
import { isRouter } from '../resolve/routing-files.js';
import type { WantedFile } from '../resolved-inputs.js';
import { noteOn, outlineFor } from './document-piece.js';
import { lighter } from './media-limit.js';
import { excerpt, outlineOf } from './sections.js';

export interface FetchedPiece {
  wanted: WantedFile;
  piece: Piece;
  findings: Finding[];
  /** What to send if there is no room for the piece. */
  instead?: () => Pick<Piece, 'text' | 'note'>;
  parts?: Map<string, FilePart>;
  /** The file was to be sent, and there was no room even to fetch it. */
  passed?: boolean;
}

/** From this size, a reference of which only "the relevant part" is wanted is sent as its outline. */
const LARGE_TOKENS = 10_000;
const ASKS_FOR_PART = /^(?!.*\b(?:full|whole|entire|all)\b).*\b(?:relevant|matching|only|applicable|as needed)\b/i;
const IF_IT_MATTERS = 'If that matters, add it in another form.';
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
  const whole = await contentOf(path, bytes);
  const { mediaLimit } = request;
  const isTooLarge = 'media' in whole && mediaLimit && whole.media.bytes.length > mediaLimit.mediaBytes;
  const content = isTooLarge ? await lighter(path, whole.media, mediaLimit) : whole;
  if ('why' in content) return withheld(content);
  const caveats = caveatsAbout(shownPath(path, request), content).flatMap((said) =>
    found('partly-read', said, IF_IT_MATTERS),
  );
  if (request.skim) return { wanted, piece, findings: caveats };
  const noted = (...more: (string | undefined)[]): string | undefined =>
    [wanted.note, ...more].filter(Boolean).join('; ') || undefined;
  if ('media' in content) {
    const shown: Piece = { ...piece, status: 'loaded', media: content.media, note: noted(...noteOn(content, 'sent')) };
    return { wanted, piece: shown, findings: caveats };
  }

  const { text, sections, scope, lacks } = excerpt(content.text, ...(hasHeadings(path) ? scopes : []));
  const note = noted(...noteOn(content, 'sent'), scope && `scope: ${scope}`);
  const instead = (): Pick<Piece, 'text' | 'note'> => ({
    text: isTableName(path) ? tableOutline(content.text) : hasHeadings(path) ? outlineFor(content) : undefined,
    note: noted(...noteOn(content, 'on demand')),
  });
  const fetched = { wanted, instead, parts: content.parts };
  const browsed = !lacks && layer === 3 && ASKS_FOR_PART.test(scope ?? '') && estimateTokens(text) > LARGE_TOKENS;
  const outline = browsed ? outlineOf(text) : undefined;
  const sent: Piece = { ...piece, status: outline ? 'on-demand' : 'loaded', text: outline ?? text, sections, note };
  // A dry run's outline has no sections, and the scope of a routing file may name one of its rows.
  if (
    !lacks ||
    text.startsWith(DRY_RUN_TITLE) ||
    (isRouter(wanted) && lacks.wanted.every((name) => text.includes(name)))
  ) {
    return { ...fetched, piece: sent, findings: caveats };
  }
  const present =
    codeList(lacks.present.slice(0, MOST_LISTED)) + (lacks.present.length > MOST_LISTED ? ' and more' : '');
  const outcome = sections.length === 0 ? ', so all of it is sent' : '';
  const message = `${shownPath(path, request)} has no heading ${codeList(lacks.wanted)}${outcome}. Its headings: ${present || 'none'}.`;
  const findings = found('missing-section', message, 'Correct the name in the contract or in the file.');
  return { ...fetched, piece: sent, findings: [...findings, ...caveats] };
}
