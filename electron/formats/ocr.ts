// Reads the text of a picture, with data that is installed with the app.

import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export interface ScannedLine {
  content: string;
  /** From 0 to 100: that of its least certain word. */
  confidence: number;
}

/** In an installed app these lie beside its archive, which a worker thread may not be able to read. */
function onDisk(module: string): string {
  return createRequire(import.meta.url)
    .resolve(module)
    .replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked');
}

/** Undefined for a picture that cannot be decoded. */
export async function recognise(image: Uint8Array): Promise<ScannedLine[] | undefined> {
  const { createWorker, OEM, PSM } = await import('tesseract.js');
  const worker = await createWorker('eng', OEM.LSTM_ONLY, {
    workerPath: onDisk('tesseract.js/src/worker-script/node/index.js'),
    langPath: join(dirname(onDisk('@tesseract.js-data/eng')), '4.0.0_best_int'),
    cacheMethod: 'none',
    errorHandler: () => undefined,
  });
  try {
    // As one block, so that a label and its amount stay on one line.
    await worker.setParameters({
      tessedit_pageseg_mode: PSM.SINGLE_BLOCK,
      preserve_interword_spaces: '1',
      debug_file: '/dev/null',
    });
    const result = await worker
      .recognize(Buffer.from(image), { rotateAuto: true }, { blocks: true })
      .catch(() => undefined);
    return (
      result &&
      (result.data.blocks ?? [])
        .flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines))
        .map(({ text, words }) => ({
          content: text.trim(),
          confidence: Math.min(
            100,
            ...words.filter((word) => /\w\w/.test(word.text)).map(({ confidence }) => confidence),
          ),
        }))
    );
  } finally {
    await worker.terminate();
  }
}
