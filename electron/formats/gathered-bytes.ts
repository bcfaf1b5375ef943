const MAX_BYTES = 2 ** 31 - 1;
const PIECE_BYTES = 1024 * 1024;

/** Joins chunks without ever holding the whole twice, as a list of them and `Buffer.concat` would. */
export async function gatherBytes(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const growing = new ArrayBuffer(0, { maxByteLength: MAX_BYTES });
  for await (const chunk of chunks) {
    const end = growing.byteLength;
    growing.resize(end + chunk.length);
    new Uint8Array(growing, end).set(chunk);
  }
  // Many APIs refuse a resizable buffer, so it is emptied into a plain one from its end.
  const whole = Buffer.allocUnsafeSlow(growing.byteLength);
  while (growing.byteLength > 0) {
    const start = Math.max(0, growing.byteLength - PIECE_BYTES);
    whole.set(new Uint8Array(growing, start), start);
    growing.resize(start);
  }
  return whole;
}
