// A backup under a password: a mark, a salt, a nonce, the AES-256-GCM ciphertext, and its tag. The key comes from scrypt.

import { createCipheriv, createDecipheriv, randomBytes, scrypt } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { appendFile, open, stat, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

const MARK = Buffer.from('NRCALOCK1');
const [SALT_END, HEAD_BYTES, TAG_BYTES] = [MARK.length + 16, MARK.length + 28, 16];
const COST = { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 };

function keyFor(password: string, head: Buffer): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(password.normalize(), head.subarray(MARK.length, SALT_END), 32, COST, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );
}

async function bytesAt(path: string, position: number, length: number): Promise<Buffer> {
  const file = await open(path);
  return (await file.read(Buffer.alloc(length), 0, length, position).finally(() => file.close())).buffer;
}

export async function isLocked(path: string): Promise<boolean> {
  return (await bytesAt(path, 0, MARK.length)).equals(MARK);
}

export async function lockFile(source: string, target: string, password: string): Promise<void> {
  const head = Buffer.concat([MARK, randomBytes(HEAD_BYTES - MARK.length)]);
  const cipher = createCipheriv('aes-256-gcm', await keyFor(password, head), head.subarray(SALT_END));
  await writeFile(target, head);
  await pipeline(createReadStream(source), cipher, createWriteStream(target, { flags: 'a' }));
  await appendFile(target, cipher.getAuthTag());
}

export async function unlockFile(source: string, target: string, password: string | undefined): Promise<void> {
  if (!password)
    throw refusal(
      'PASSWORD_REQUIRED',
      text('Cadangan ini dikunci dengan kata sandi.', 'This backup is locked with a password.'),
      { field: 'password' },
    );
  const [head, end] = [await bytesAt(source, 0, HEAD_BYTES), (await stat(source)).size - TAG_BYTES];
  const wrong = refusal(
    'PASSWORD_REQUIRED',
    text('Kata sandinya salah, atau cadangannya rusak.', 'The password is wrong, or the backup is damaged.'),
    { field: 'password' },
  );
  if (end <= HEAD_BYTES) throw wrong;
  const decipher = createDecipheriv('aes-256-gcm', await keyFor(password, head), head.subarray(SALT_END)).setAuthTag(
    await bytesAt(source, end, TAG_BYTES),
  );
  await pipeline(
    createReadStream(source, { start: HEAD_BYTES, end: end - 1 }),
    decipher,
    createWriteStream(target),
  ).catch((error: unknown) => {
    throw /authenticate/.test(String(error)) ? wrong : error;
  });
}
