// Checks a picture before it is stored. PDFKit unpacks a PNG later and unguarded, where a fault could not be reported.
import { crc32, inflateSync } from 'node:zlib';

export type ImageType = 'png' | 'jpeg';

export const MAX_IMAGE_SIDE = 3000;
const PNG_SIGNATURE = '89504e470d0a1a0a';
const channelsByColourType: Partial<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

function pngChunks(bytes: Buffer): { name: string; data: Buffer }[] {
  const chunks = [];
  for (let at = 8; chunks.at(-1)?.name !== 'IEND';) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) throw new RangeError('A chunk is damaged');
    chunks.push({ name: bytes.toString('latin1', at + 4, at + 8), data: bytes.subarray(at + 8, end) });
    at = end + 4;
  }
  return chunks;
}

function isSoundPng(bytes: Buffer): boolean {
  const chunks = pngChunks(bytes);
  const [width, height, depth, colourType] = [
    bytes.readUInt32BE(16),
    bytes.readUInt32BE(20),
    bytes.readUInt8(24),
    bytes.readUInt8(25),
  ];
  const channels = channelsByColourType[colourType];
  const lacksPalette = colourType === 3 && !chunks.some(({ name }) => name === 'PLTE');
  if (
    !channels ||
    lacksPalette ||
    bytes[28] !== 0 ||
    Math.min(width, height) < 1 ||
    Math.max(width, height) > MAX_IMAGE_SIDE
  )
    return false;
  const rowBytes = 1 + Math.ceil((width * channels * depth) / 8);
  const packed = Buffer.concat(chunks.flatMap(({ name, data }) => (name === 'IDAT' ? [data] : [])));
  const rows = inflateSync(packed, { maxOutputLength: rowBytes * height });
  return (
    rows.length === rowBytes * height &&
    Array.from({ length: height }, (_, row) => rows.readUInt8(row * rowBytes)).every((filter) => filter <= 4)
  );
}

/** Baseline or progressive, with its frame header among well-formed segments. */
function isSoundJpeg(bytes: Buffer): boolean {
  for (let at = 2; bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    if ([0xc0, 0xc1, 0xc2].includes(bytes.readUInt8(at + 1)))
      return (
        bytes.readUInt16BE(at + 5) > 0 && bytes.readUInt16BE(at + 7) > 0 && bytes.includes(Buffer.of(0xff, 0xd9), at)
      );
  }
  return false;
}

export function claimedImageType(content: Uint8Array): ImageType {
  return content[0] === 0xff ? 'jpeg' : 'png';
}

export function isSoundImage(content: Uint8Array): boolean {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  try {
    return bytes.toString('hex', 0, 2) === 'ffd8'
      ? isSoundJpeg(bytes)
      : bytes.toString('hex', 0, 8) === PNG_SIGNATURE && isSoundPng(bytes);
  } catch {
    // Reading past the end, or unpacking what is no stream: either way it is damaged.
    return false;
  }
}

/** What a PNG, JPEG or WebP says that it unpacks to. Infinite where it does not say. */
export function pixelsOf(content: Uint8Array): number {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.length < 30) return Infinity;
  if (bytes[0] === 0x89) return bytes.readUInt32BE(16) * bytes.readUInt32BE(20);
  const webp = bytes.toString('latin1', 12, 16);
  if (webp === 'VP8 ') return (bytes.readUInt16LE(26) & 0x3fff) * (bytes.readUInt16LE(28) & 0x3fff);
  if (webp === 'VP8L') return ((bytes.readUInt32LE(21) & 0x3fff) + 1) * (((bytes.readUInt32LE(21) >> 14) & 0x3fff) + 1);
  if (webp === 'VP8X') return (bytes.readUIntLE(24, 3) + 1) * (bytes.readUIntLE(27, 3) + 1);
  for (let at = 2; at + 9 < bytes.length && bytes[at] === 0xff; at += 2 + bytes.readUInt16BE(at + 2))
    if ([0xc0, 0xc1, 0xc2].includes(bytes.readUInt8(at + 1)))
      return bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7);
  return Infinity;
}
