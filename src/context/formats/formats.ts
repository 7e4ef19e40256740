// The file formats that a stage can be given. To support a new one, add a row to `FORMATS` and take its extension out
// of any row that refuses it. Its reader goes in a file of this folder, which is imported on demand.
// A contract can name such a file without a folder only if its extension is also in `workspace/contract/path-finder.ts`.
import { hashOf } from '../../files/content.js';
import { decodeUnicode } from '../../files/encoding.js';
import {
  DAMAGED,
  MOST_UNPACKED,
  SMALLER,
  UnreadableFile,
  type FileContent,
  type Unpacking,
  type Unreadable,
} from './file-content.js';
import { describePdf, isHeic, isTakenAsItIs, mediaOf } from './media.js';

type FormatReader = (bytes: Uint8Array, unpacking: Unpacking) => FileContent | Promise<FileContent>;

interface Format {
  extensions: string[];
  /** Loads what reads such a file. The default decodes it as plain text. */
  reader?: () => Promise<{ read: FormatReader }>;
  /** For a format that the model cannot be given: what the author can do instead. */
  cure?: string;
  /** Its text is Markdown, so that a contract can ask for sections of it. */
  hasHeadings?: true;
  /** Such a file can be written and edited as text. */
  isText?: true;
}

const WEB_PAGE: Format = {
  extensions: ['html', 'htm', 'xhtml'],
  hasHeadings: true,
  isText: true,
  reader: () => import('./web/web-page.js'),
};
const PLAIN_TEXT: Format = { extensions: [], isText: true };

/** A file with any other extension is read as plain text, in which a line that starts with `#` is no heading. */
const FORMATS: Format[] = [
  { extensions: ['md', 'mdx', 'markdown', 'rmd', 'qmd', 'txt'], hasHeadings: true, isText: true },
  {
    extensions: [
      ...['docx', 'docm', 'dotx', 'pptx', 'ppsx', 'pptm', 'potx', 'xlsx', 'xlsm', 'xltx'],
      ...['odt', 'ott', 'odp', 'otp', 'ods', 'ots'],
    ],
    hasHeadings: true,
    reader: () => import('./office/office.js'),
  },
  { extensions: ['rtf'], hasHeadings: true, isText: true, reader: () => import('./rtf/rich-text.js') },
  { extensions: ['eml', 'mht', 'mhtml'], hasHeadings: true, isText: true, reader: () => import('./web/mail.js') },
  { extensions: ['epub'], hasHeadings: true, reader: () => import('./web/book.js') },
  { extensions: ['zip'], hasHeadings: true, reader: () => import('./zip-archive.js') },

  // PDFs and images are known by their first bytes, under any name. One that gets as far as these rows is damaged.
  { extensions: ['pdf'], hasHeadings: true },
  { extensions: ['png', 'jpg', 'jpeg', 'gif', 'webp', 'heic', 'heif'] },

  // These are refused without being fetched.
  { extensions: ['doc', 'pages', 'odg'], cure: 'Save it as `.docx` or as a PDF.' },
  { extensions: ['ppt', 'key'], cure: 'Save it as `.pptx` or as a PDF.' },
  { extensions: ['xls', 'xlsb', 'numbers'], cure: 'Save it as `.xlsx`.' },
  { extensions: ['msg', 'mbox', 'pst'], cure: 'Save each mail as `.eml` or as a PDF.' },
  { extensions: ['webarchive'], cure: 'Save the page as HTML or as a PDF.' },
  { extensions: ['tif', 'tiff', 'bmp', 'avif', 'psd', 'ico', 'emf', 'wmf'], cure: 'Save it as PNG or JPEG.' },
  {
    extensions: ['mp3', 'mp4', 'm4a', 'm4v', 'mov', 'wav', 'webm', 'ogg', 'avi', 'mkv', 'flac'],
    cure: 'Add a transcript as text.',
  },
  { extensions: ['gz', 'tgz', 'tar', '7z', 'rar'], cure: 'Add the files that it holds, or pack them as `.zip`.' },
  { extensions: ['ttf', 'otf', 'woff', 'woff2'], cure: 'Name only files that the model is to read.' },
];

const MOST_BYTES = 25_000_000;
const MOST_NESTED = 4;
const MOST_REMEMBERED = 4;
const PAGES_ONLY = 'the model gets its pages, but not the files attached to it, unless they are added by themselves';
/** White space and byte-order marks, in UTF-8 and UTF-16. */
const BLANK_BYTES = [0, 0x09, 0x0a, 0x0d, 0x20, 0xef, 0xbb, 0xbf, 0xfe, 0xff];
/** Elsewhere HTML is a template, code or a stage's work, of which the markup is what matters. */
const BROUGHT = /(?:^|\/)_?(?:sources|inputs?|inbox|uploads|intake)\//i;
const SAVED_PAGE = /<!--\s*(?:saved from url=|Page saved with)|<meta name="?Generator"? content="Microsoft /i;

/** Without the bytes, a web page is known only by where it lies. */
function formatOf(path: string, bytes?: Uint8Array): Format {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  if (WEB_PAGE.extensions.includes(extension))
    return BROUGHT.test(path) || (bytes && SAVED_PAGE.test(headOf(bytes, 2_000))) ? WEB_PAGE : PLAIN_TEXT;
  return FORMATS.find(({ extensions }) => extensions.includes(extension)) ?? PLAIN_TEXT;
}

function headOf(bytes: Uint8Array, length: number): string {
  return Buffer.from(bytes.subarray(0, length)).toString('latin1');
}

function isBlank(bytes: Uint8Array): boolean {
  return bytes.every((byte) => BLANK_BYTES.includes(byte)) && decodeUnicode(bytes)?.trim() === '';
}

export function isBinaryName(path: string): boolean {
  return !formatOf(path).isText;
}

/** A reader makes text of such a file. So a search covers it, and its size says nothing about its tokens. */
export function isDocumentName(path: string): boolean {
  return formatOf(path).reader !== undefined;
}

/** The model may get less of such a file than it holds. */
export function mayBePartlyRead(path: string): boolean {
  return isDocumentName(path) || /\.pdf$/i.test(path);
}

export function isTableName(path: string): boolean {
  return /\.[ct]sv$/i.test(path);
}

export function hasHeadings(path: string): boolean {
  return formatOf(path).hasHeadings ?? false;
}

/** Why the model cannot be given a file, as far as its name and size tell without fetching it. */
export function whyUnreadable(path: string, size: number): Unreadable | undefined {
  const { cure } = formatOf(path);
  if (cure) return { why: 'the model cannot read that kind of file', cure };
  return size > MOST_BYTES ? { why: `it is larger than ${MOST_BYTES / 1e6} MB`, cure: SMALLER } : undefined;
}

/** A file as the model can take it: as text, or as the PDF or image that it is, if that has at most `mediaRoom` bytes. */
export function contentOf(path: string, bytes: Uint8Array, mediaRoom?: number): Promise<FileContent> {
  return readWithin(path, bytes, 0, { bytes: MOST_UNPACKED }, mediaRoom);
}

async function readWithin(
  path: string,
  bytes: Uint8Array,
  depth: number,
  room: Unpacking['room'],
  mediaRoom = Infinity,
): Promise<FileContent> {
  const found = whyUnreadable(path, bytes.length) ?? readerFor(path, bytes, mediaRoom);
  if (typeof found !== 'function') return found;
  if (depth > MOST_NESTED) return { why: 'it lies too deep in other files', cure: 'Add it by itself.' };
  const unpacking: Unpacking = { room, read: (name, inner) => readWithin(`sources/${name}`, inner, depth + 1, room) };
  const read = async (): Promise<FileContent> => {
    const reader = await found();
    try {
      return await reader.read(bytes, unpacking);
    } catch (error) {
      return error instanceof UnreadableFile ? error.unreadable : DAMAGED;
    }
  };
  return depth > 0
    ? read()
    : inTurn(`${hashOf(bytes)} ${formatOf(path, bytes).extensions.join()}`, () => quietly(read));
}

/** The content itself where that takes no reader. */
function readerFor(path: string, bytes: Uint8Array, mediaRoom: number): FileContent | Required<Format>['reader'] {
  if (headOf(bytes, 40).startsWith('version https://git-lfs.'))
    return { why: 'it is stored in Git LFS, and only a pointer is in the repository', cure: 'Commit the file itself.' };
  const media = mediaOf(bytes);
  if (media && bytes.length <= mediaRoom && isTakenAsItIs(media))
    return media.type === 'application/pdf' && describePdf(bytes).hasFiles
      ? { media, caveats: [PAGES_ONLY] }
      : { media };
  // Some programs write a few bytes before a PDF's header.
  if (media?.type === 'application/pdf' || (/\.pdf$/i.test(path) && headOf(bytes, 1_024).includes('%PDF-')))
    return () => import('./pdf-text.js');
  if (media || isHeic(bytes)) return () => import('./pictures/photos.js');
  const { reader, isText } = formatOf(path, bytes);
  if ((reader || !isText) && isBlank(bytes)) return { why: 'it is empty', cure: 'Save it again, with its content.' };
  if (reader) return reader;
  if (!isText) return DAMAGED;
  const text = decodeUnicode(bytes);
  return text === undefined ? () => import('./old-text.js') : { text };
}

const remembered = new Map<string, Promise<FileContent>>();
let latest: Promise<unknown> = Promise.resolve();

/**
 * Reads one document at a time, so that their needs of memory do not add up. The last few are remembered, since a source
 * is read to check it, to send it, and for each page that the model asks for.
 */
function inTurn(key: string, read: () => Promise<FileContent>): Promise<FileContent> {
  const content = remembered.get(key) ?? (latest = latest.then(read, read));
  remembered.delete(key);
  remembered.set(key, content);
  for (const old of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(old);
  return content;
}

/** Some decoders report a damaged file on the console, where it would spoil the output of `--json`. */
async function quietly<Value>(work: () => Promise<Value>): Promise<Value> {
  const { log, warn } = console;
  console.log = console.warn = () => undefined;
  try {
    return await work();
  } finally {
    Object.assign(console, { log, warn });
  }
}
