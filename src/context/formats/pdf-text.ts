import { extractText, getDocumentProxy } from 'unpdf';

/** A PDF's text, page by page. Empty for a scan. Throws for a file that is damaged or needs a password. */
export async function pdfText(bytes: Uint8Array): Promise<string> {
  // pdf.js takes the buffer over, and would write its warnings to standard output.
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const { text: pages } = await extractText(pdf);
  if (pages.every((page) => !page.trim())) return '';
  return pages.map((page, at) => `## Page ${at + 1}\n\n${page.trim() || '(no text)'}\n`).join('\n');
}
