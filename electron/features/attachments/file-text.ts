import { pixelsOf } from '#formats/image';
import { recognise, type ScannedLine } from '#formats/ocr';
import { NeracaError, refusal } from '#shared/errors';
import { limits, tooLarge } from '#shared/limits';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';

const READ_PAGES = 5;

const signatures = {
  'application/pdf': /^%PDF-/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/png': /^\x89PNG/,
  'image/webp': /^RIFF.{4}WEBP/s,
};

/** By its content, since a name can say anything. */
export function mediaTypeOf(content: Uint8Array): string {
  if (content.length > limits.attachmentBytes) throw tooLarge(limits.attachmentBytes);
  const start = Buffer.from(content.subarray(0, 12)).toString('latin1');
  const type = keysOf(signatures).find((each) => signatures[each].test(start));
  if (!type)
    throw refusal(
      'INVALID_INPUT',
      text('Hanya PDF, JPEG, PNG dan WebP yang dapat dilampirkan.', 'Only PDF, JPEG, PNG and WebP can be attached.'),
      { field: 'file' },
    );
  return type;
}

/** A PDF's own text, else with `mayScan` what OCR finds. A file that cannot be read is still worth keeping, and has none. */
export async function textOf(content: Uint8Array, mayScan: boolean): Promise<ScannedLine[]> {
  if (mediaTypeOf(content) !== 'application/pdf')
    return (mayScan && pixelsOf(content) <= limits.imagePixels && (await recognise(content))) || [];
  const { linesOfPage, scanOf, usingPdf } = await import('#formats/pdf/reading');
  try {
    return await usingPdf(content, undefined, async (pdf) => {
      const lines: ScannedLine[] = [];
      for (let page = 1; page <= Math.min(pdf.numPages, READ_PAGES); page += 1)
        lines.push(...(await linesOfPage(pdf, page)).map((line) => ({ content: line.content, confidence: 100 })));
      const scan = lines.length < 3 && mayScan ? await scanOf(pdf) : undefined;
      return (scan && (await recognise(scan))) ?? lines;
    });
  } catch (error) {
    if (error instanceof NeracaError) return [];
    throw error;
  }
}
