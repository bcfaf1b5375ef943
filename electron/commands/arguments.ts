// Reads what a command line points at: JSON given in place, in a file or on standard input, and files to import.
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { parseJson } from '#kernel/json';
import { explainingStorage } from '#kernel/storage-errors';
import { limits, tooLarge } from '#shared/limits';

async function readLimited(source: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > limits.jsonBytes) throw tooLarge(limits.jsonBytes);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  // Windows PowerShell redirects as UTF-16. The decoder drops either byte-order mark.
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

export async function readJsonArgument(argument = '{}'): Promise<unknown> {
  let json = argument;
  if (argument === '-') json = await readLimited(process.stdin);
  if (argument.startsWith('@'))
    json = await explainingStorage(argument.slice(1), () => readLimited(createReadStream(argument.slice(1))));
  return parseJson(json);
}

export function readTableFile(path: string): Promise<{ name: string; content: Uint8Array }> {
  return explainingStorage(path, async () => {
    if ((await stat(path)).size > limits.tableBytes) throw tooLarge(limits.tableBytes);
    return { name: basename(path), content: await readFile(path) };
  });
}

export function parsePort(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(value);
}
