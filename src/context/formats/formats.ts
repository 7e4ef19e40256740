// The file formats that a stage can be given. To support a new one, add a row to `FORMATS` and take its extension out
// of any row that refuses it. Its parser goes in a file of this folder, imported on demand as `office.ts` is.
// A contract can name such a file without a folder only if its extension is also in `workspace/contract/path-finder.ts`.
import { decodeText } from '../../files/encoding.js';
import { DAMAGED, NOT_TEXT, type TextContent, type Unreadable } from './file-content.js';
import { mediaContent, mediaOf, type Media } from './media.js';

interface Format {
  extensions: string[];
  /** Makes text of such a file. The default decodes it as plain text. */
  read?: (bytes: Uint8Array) => TextContent | Unreadable | Promise<TextContent | Unreadable>;
  /** For a format that the model cannot be given: what the author can do instead. */
  cure?: string;
  /** Its text is Markdown, so that a contract can ask for sections of it. */
  hasHeadings?: true;
  /** Every other format is binary: the size of such a file says nothing about its tokens. */
  isText?: true;
  /** `read` makes text of such a file, so that a search covers it too. */
  isDocument?: true;
}

/** A file with any other extension is read as plain text, in which a line that starts with `#` is no heading. */
const FORMATS: Format[] = [
  { extensions: ['md', 'mdx', 'markdown', 'rmd', 'qmd', 'txt'], hasHeadings: true, isText: true },
  {
    extensions: ['docx', 'docm', 'dotx', 'pptx', 'ppsx', 'pptm', 'potx'],
    hasHeadings: true,
    isDocument: true,
    read: async (bytes) => (await import('./office.js')).officeContent(bytes),
  },

  // `mediaOf` knows PDFs and images by their first bytes, under any name. Only a file that it does not know gets here.
  { extensions: ['pdf'], hasHeadings: true, read: () => DAMAGED },
  { extensions: ['png', 'jpg', 'jpeg', 'gif', 'webp'], read: () => DAMAGED },

  // These are refused without being fetched.
  { extensions: ['doc', 'odt', 'pages', 'epub'], cure: 'Save it as `.docx` or as a PDF.' },
  { extensions: ['ppt', 'odp', 'key'], cure: 'Save it as `.pptx` or as a PDF.' },
  { extensions: ['xls', 'xlsx', 'xlsm', 'ods', 'numbers'], cure: 'Save each sheet as CSV.' },
  { extensions: ['heic', 'tif', 'tiff', 'bmp', 'avif', 'psd', 'ico'], cure: 'Save it as PNG or JPEG.' },
  { extensions: ['mp3', 'mp4', 'm4a', 'mov', 'wav', 'webm', 'ogg'], cure: 'Add a transcript as text.' },
  { extensions: ['zip', 'gz', 'tar', '7z'], cure: 'Add the files that it holds.' },
  { extensions: ['ttf', 'otf', 'woff', 'woff2'], cure: 'Name only files that the model is to read.' },
];

const PLAIN_TEXT: Format = { extensions: [], isText: true };
const MOST_BYTES = 25_000_000;

function formatOf(path: string): Format {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  return FORMATS.find(({ extensions }) => extensions.includes(extension)) ?? PLAIN_TEXT;
}

export function isBinaryName(path: string): boolean {
  return !formatOf(path).isText;
}

export function isDocumentName(path: string): boolean {
  return formatOf(path).isDocument ?? false;
}

export function hasHeadings(path: string): boolean {
  return formatOf(path).hasHeadings ?? false;
}

/** Why the model cannot be given a file, as far as its name and size tell without fetching it. */
export function whyUnreadable(path: string, size: number): Unreadable | undefined {
  const { cure } = formatOf(path);
  if (cure) return { why: 'the model cannot read that kind of file', cure };
  return size > MOST_BYTES
    ? { why: `it is larger than ${MOST_BYTES / 1e6} MB`, cure: 'Split it, or make it smaller.' }
    : undefined;
}

/** A file as the model can take it: as text, or as the PDF or image that it is. */
export async function contentOf(path: string, bytes: Uint8Array): Promise<TextContent | { media: Media } | Unreadable> {
  const unreadable = whyUnreadable(path, bytes.length);
  if (unreadable) return unreadable;
  if (Buffer.from(bytes.subarray(0, 40)).toString().startsWith('version https://git-lfs.')) {
    return { why: 'it is stored in Git LFS, and only a pointer is in the repository', cure: 'Commit the file itself.' };
  }
  const media = mediaOf(bytes);
  if (media) return mediaContent(media);
  const { read = textContent } = formatOf(path);
  return read(bytes);
}

function textContent(bytes: Uint8Array): TextContent | Unreadable {
  const text = decodeText(bytes);
  return text === undefined ? NOT_TEXT : { text };
}
