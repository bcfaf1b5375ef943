import type { FileResult } from '#shared/contracts/fields';
import { fileResult } from './file-result.ts';

/** A file's name may hold a folder. */
export async function zipOf(
  name: string,
  files: readonly Pick<FileResult, 'fileName' | 'content'>[],
): Promise<FileResult> {
  const { default: JSZip } = await import('jszip');
  const zip = new JSZip();
  for (const { fileName, content } of files)
    zip.file(fileName, content, { compression: /\.(xlsx|zip|pdf)$/.test(fileName) ? 'STORE' : 'DEFLATE' });
  return fileResult(name, 'zip', await zip.generateAsync({ type: 'uint8array', compressionOptions: { level: 1 } }));
}
