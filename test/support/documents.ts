import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';

/** A PDF with one line of text on each page. */
export function pdf(pages: string[]): Buffer {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Kids [${pages.map((_, at) => `${4 + at * 2} 0 R`).join(' ')}] /Type /Pages /Count ${pages.length} >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...pages.flatMap((text, at) => {
      const drawn = `BT /F1 12 Tf 72 720 Td (${text}) Tj ET`;
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Resources << /Font << /F1 3 0 R >> >> /Contents ${5 + at * 2} 0 R >>`,
        `<< /Length ${drawn.length} >>\nstream\n${drawn}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  const offsets = objects.map((object, at) => {
    const offset = file.length;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join('')}`;
  return Buffer.from(
    `${file}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`,
  );
}

/** A grey picture, by default black. */
export function png(width: number, height: number, rows: Uint8Array = Buffer.alloc((width + 1) * height)): Buffer {
  const number = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (name, data) => {
    const body = Buffer.concat([Buffer.from(name), data]);
    return Buffer.concat([number(data.length), body, number(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([number(width), number(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export function zip(parts: Record<string, string | Uint8Array>): Buffer {
  const bytesOf = (part) => (typeof part === 'string' ? strToU8(part) : part);
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, bytesOf(part)]))));
}

/** A file that LibreOffice or libheif made: see `test/fixtures/documents/make.sh`. */
export function made(name: string): Buffer {
  return readFileSync(new URL(`../fixtures/documents/${name}`, import.meta.url));
}

/** A PDF in which a page with no words is a picture. Every page has the stamp, with its number. */
export async function scan(pages: string[], stamp: string): Promise<Uint8Array> {
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  const file = await PDFDocument.create();
  const picture = await file.embedPng(png(60, 40));
  for (const [at, words] of pages.entries()) {
    const page = file.addPage();
    if (words) page.drawText(words, { y: 700, size: 12 });
    else page.drawImage(picture, page.getSize());
    page.drawText(`${stamp} ${at + 1}`, { y: 10, size: 8 });
  }
  return file.save();
}

/** A mail with a text and these attachments, all in base64. */
export function mail(text: string, files: Record<string, Uint8Array> = {}, type = 'text/plain; charset=utf-8'): Buffer {
  const part = (head, bytes) =>
    `--b\r\n${head}\r\nContent-Transfer-Encoding: base64\r\n\r\n${Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\r\n')}\r\n`;
  const attached = Object.entries(files).map(([name, bytes]) =>
    part(`Content-Type: application/octet-stream\r\nContent-Disposition: attachment; filename="${name}"`, bytes),
  );
  const head = 'From: a@example.com\r\nSubject: =?UTF-8?B?w4l0w6k=?=\r\nContent-Type: multipart/mixed; boundary=b';
  return Buffer.from(`${head}\r\n\r\n${part(`Content-Type: ${type}`, text)}${attached.join('')}--b--\r\n`);
}

/** A workbook of one sheet with these rows, as a program writes it that is no spreadsheet. */
export function workbook(rows: string, { book = '', styles = '' } = {}): Buffer {
  return zip({
    'xl/workbook.xml': `<workbook>${book}<sheets><sheet name="Data" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Target="sheet.xml"/><Relationship Id="b" Type="x/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    'xl/sheet.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  });
}
