import type { FileResult } from '#shared/contracts/fields';

const mediaTypes = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pdf: 'application/pdf',
  xml: 'application/xml',
  json: 'application/json',
  csv: 'text/csv',
  journal: 'text/plain',
  zip: 'application/zip',
  ics: 'text/calendar',
  png: 'image/png',
  jpeg: 'image/jpeg',
  webp: 'image/webp',
};

/** Names a file from words that users wrote, keeping only what every file system and header takes. */
export function fileResult(name: string, extension: keyof typeof mediaTypes, content: Uint8Array | string): FileResult {
  const safeName = name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 100)
    .replace(/^-|-$/g, '');
  return {
    fileName: `${safeName}.${extension}`,
    mediaType: mediaTypes[extension],
    content: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  };
}
