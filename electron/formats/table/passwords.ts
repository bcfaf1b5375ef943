import { refusal, type NeracaError } from '#shared/errors';
import { text } from '#shared/text';
import { damagedWorkbook } from './archive.ts';

// As bytes: Node's search for UTF-16 text can loop for ever in a buffer that starts at an odd address.
const LOCKED_PART = Buffer.from('EncryptedPackage', 'utf16le');

export function needsPassword(tried: string | undefined): NeracaError {
  const message = tried
    ? text('Kata sandinya salah.', 'The password is wrong.')
    : text('Berkas ini dikunci dengan kata sandi.', 'This file is locked with a password.');
  return refusal('PASSWORD_REQUIRED', message, { field: 'password' });
}

/** A locked XLSX starts like an old .xls. Any other file is returned as it is. */
export async function unlocked(content: Uint8Array, password: string | undefined): Promise<Uint8Array> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.toString('hex', 0, 4) !== 'd0cf11e0' || !bytes.includes(LOCKED_PART)) return content;
  if (!password) throw needsPassword(password);
  const { default: officeCrypto } = await import('officecrypto-tool');
  return officeCrypto.decrypt(bytes, { password }).catch((error: unknown) => {
    throw /password/i.test(String(error)) ? needsPassword(password) : damagedWorkbook();
  });
}
