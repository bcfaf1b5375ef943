// The text of a PDF, line by line.

import { extractImages, getDocumentProxy } from 'unpdf';
import { defined, NeracaError } from '#shared/errors';
import { limits } from '#shared/limits';
import { text } from '#shared/text';
import { needsPassword } from '../table/passwords.ts';
import { tidy, unreadable } from '../table/sheet.ts';

export interface TextLine {
  /** From the top of the page. */
  y: number;
  /** Two spaces stand for a gap between columns. */
  content: string;
}

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

export async function usingPdf<T>(
  content: Uint8Array,
  password: string | undefined,
  work: (pdf: Pdf) => Promise<T>,
): Promise<T> {
  let pdf: Pdf | undefined;
  try {
    // The reader takes the bytes over, so it gets a copy.
    pdf = await getDocumentProxy(new Uint8Array(content), { password, verbosity: 0, maxImageSize: limits.imagePixels });
    return await work(pdf);
  } catch (error) {
    if (error instanceof NeracaError) throw error;
    throw error instanceof Error && error.name === 'PasswordException'
      ? needsPassword(password)
      : unreadable(text('Berkas PDF ini rusak.', 'This PDF is damaged.'));
  } finally {
    await pdf?.loadingTask.destroy();
  }
}

export async function linesOfPage(pdf: Pdf, number: number): Promise<TextLine[]> {
  const { items } = await (await pdf.getPage(number)).getTextContent();
  const pieces = items
    .flatMap((item) =>
      'str' in item && item.str.trim()
        ? {
            words: tidy(item.str),
            x: Number(item.transform[4]),
            y: -Number(item.transform[5]),
            width: item.width,
            size: item.height || 10,
          }
        : [],
    )
    .toSorted((a, b) => a.y - b.y);
  const lines: (typeof pieces)[] = [];
  for (const piece of pieces) {
    const line = lines.at(-1);
    if (line && piece.y - defined(line[0]).y < piece.size * 0.35) line.push(piece);
    else lines.push([piece]);
  }
  return lines.map((line) => ({
    y: defined(line[0]).y,
    content: line
      .toSorted((a, b) => a.x - b.x)
      .map(({ words, x, size }, index, all) => {
        const gap = index === 0 ? 0 : (x - defined(all[index - 1]).x - defined(all[index - 1]).width) / size;
        return `${gap > 1 ? '  ' : gap > 0.12 ? ' ' : ''}${words}`;
      })
      .join(''),
  }));
}

/** The largest picture of the first page, as PNM. A scan is one such picture. */
export async function scanOf(pdf: Pdf): Promise<Uint8Array | undefined> {
  const [image] = (await extractImages(pdf, 1)).toSorted((a, b) => b.data.length - a.data.length);
  if (!image) return undefined;
  const { data, width, height } = image;
  // The green of each RGBA pixel serves as its grey.
  const grey = Uint8Array.from({ length: width * height }, (_, pixel) => data[pixel * 4 + 1] ?? 0);
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), grey]);
}
