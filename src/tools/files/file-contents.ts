// What the reading tools make of a file: its content, a part of it, and the texts that a search covers.
import { mapAsync } from 'es-toolkit/array';
import type { StageContext } from '../../context/build-context.js';
import type { FileContent } from '../../context/formats/file-content.js';
import { contentOf } from '../../context/formats/formats.js';
import { relativePath } from '../../files/paths.js';
import { isPdfName } from '../pictures/picture-names.js';
import { ToolError } from '../tool.js';
import type { ReadableFiles } from './readable-files.js';

const MOST_NAMED = 30;

/** Of a document that was cut to some sections, the bytes are those sections' text already. */
export async function contentAt(path: string, bytes: Uint8Array, context: StageContext): Promise<FileContent> {
  const cut = context.pieces.find((piece) => piece.path === path && piece.sections.length > 0)?.text;
  const isCut = cut && Buffer.from(cut).equals(bytes.subarray(0, Buffer.byteLength(cut)));
  return isCut ? { text: Buffer.from(bytes).toString() } : contentOf(path, bytes, context.mediaRoom);
}

/** For a name such as `report.docx/image1.png`: the document's path, and that part of it. */
export async function partAt(
  readings: string[],
  readable: ReadableFiles,
  context: StageContext,
): Promise<{ path: string; content: FileContent } | undefined> {
  for (const reading of readings) {
    for (const { index, 0: ending } of reading.matchAll(/\.\w+\//g)) {
      const [path, name] = [reading.slice(0, index + ending.length - 1), reading.slice(index + ending.length)];
      const bytes = await readable.read(path);
      if (!bytes) continue;
      const whole = await contentAt(path, bytes, context);
      const parts = 'text' in whole ? whole.parts : undefined;
      const part = parts?.get(name);
      if (part) return { path, content: await part.read() };
      const names = [...(parts?.keys() ?? [])].slice(0, MOST_NAMED).join(', ');
      throw new ToolError(
        `${relativePath(context.stage.path, path)} holds no ${name}. ${names ? `Its names start with: ${names}` : 'Read the file itself.'}`,
      );
    }
  }
  return undefined;
}

interface SearchedText {
  path: string;
  label: string;
  /** Undefined for what is not text. */
  text?: string;
}

/** A file's text, and those of the files within it that its text only names. */
export async function textsIn(path: string, label: string, content: FileContent | undefined): Promise<SearchedText[]> {
  const parts = content && 'text' in content ? [...(content.parts ?? [])] : [];
  const inner = parts.filter(([name, { kind }]) => kind === 'text' || (kind === 'media' && isPdfName(name)));
  const others = await mapAsync(inner, async ([name, { read }]) => ({
    path,
    label: `${label}/${name}`,
    text: await textOf(await read()),
  }));
  return [{ path, label, text: content && (await textOf(content)) }, ...others];
}

async function textOf(content: FileContent): Promise<string | undefined> {
  if ('text' in content) return content.text;
  if ('why' in content || content.media.type !== 'application/pdf') return undefined;
  const { pdfText } = await import('../../context/formats/pdf-text.js');
  return (await pdfText(content.media.bytes).catch(() => '')) || undefined;
}
