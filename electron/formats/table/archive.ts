// Reads the parts of a zip. ExcelJS's readers unpack without a bound, which a user's file must not decide.
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { defined, NeracaError, refusal } from '#shared/errors';
import { limits, megabytes, tooLarge } from '#shared/limits';
import { text } from '#shared/text';
import { unreadable } from './sheet.ts';

export interface XmlListener {
  open?(tag: string, attributes: Record<string, string>): void;
  text?(content: string): void;
  close?(tag: string): void;
}

export function damagedWorkbook(): NeracaError {
  return unreadable(text('Berkas XLSX ini rusak atau tidak lengkap.', 'This XLSX file is damaged or incomplete.'));
}

const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 64;
/** Of a part that is kept in memory, unless its reader allows more. */
const MAX_KEPT_BYTES = 20 * 1024 * 1024;

export function unpacksTooLarge(limitBytes: number): NeracaError {
  const limit = megabytes(limitBytes);
  return refusal(
    'LIMIT_EXCEEDED',
    text(`Isi XLSX ini lebih dari ${limit} setelah dibuka.`, `This XLSX unpacks to more than ${limit}.`),
  );
}

export function cellTooLarge(): NeracaError {
  const limit = megabytes(limits.rowBytes);
  return refusal('LIMIT_EXCEEDED', text(`Ada sel yang lebih dari ${limit}.`, `A cell holds more than ${limit}.`));
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export class Archive {
  readonly #zip: ZipFile;
  readonly #entries: Map<string, Entry>;

  private constructor(zip: ZipFile, entries: Entry[]) {
    this.#zip = zip;
    this.#entries = new Map(entries.map((entry) => [entry.fileName, entry]));
  }

  static async open(bytes: Buffer): Promise<Archive> {
    const entries: Entry[] = [];
    const zip = await new Promise<ZipFile>((resolve, reject) => {
      yauzl.fromBuffer(bytes, (error, opened) => {
        if (error || opened.entryCount > MAX_ENTRIES) return reject(damagedWorkbook());
        opened.on('entry', (entry: Entry) => entries.push(entry));
        opened.on('error', () => reject(damagedWorkbook())).on('end', () => resolve(opened));
      });
    });
    // yauzl stops a part that outgrows its declared size, so the declared sizes can be trusted.
    if (entries.reduce((total, entry) => total + entry.uncompressedSize, 0) > limits.unpackedBytes)
      throw unpacksTooLarge(limits.unpackedBytes);
    return new Archive(zip, entries);
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  async bytesOf(part: string, limitBytes: number): Promise<Buffer> {
    const entry = defined(this.#entries.get(part));
    if (entry.uncompressedSize > limitBytes) throw tooLarge(limitBytes);
    return this.#open(entry)
      .then(buffer)
      .catch(() => {
        throw unreadable(text(`${part} di dalam ZIP ini rusak.`, `${part} in this ZIP is damaged.`));
      });
  }

  #open(entry: Entry): Promise<NodeJS.ReadableStream> {
    return promisify((done: Parameters<ZipFile['openReadStream']>[1]) => this.#zip.openReadStream(entry, done))();
  }

  has(part: string): boolean {
    return this.#entries.has(part);
  }

  /** Feeds a part to `listener`, yielding the share read after each chunk. A missing part is empty. */
  async *stream(part: string, listener: XmlListener): AsyncGenerator<number> {
    const entry = this.#entries.get(part);
    if (!entry) return;
    const parser = new SaxesParser();
    // The parser holds the open tags and whatever it has not finished, so both are bounded.
    let [depth, bytesSinceTag] = [0, 0];
    parser.on('opentag', ({ name, attributes }) => {
      bytesSinceTag = 0;
      if ((depth += 1) > MAX_DEPTH) throw damagedWorkbook();
      listener.open?.(withoutPrefix(name), attributes);
    });
    parser.on('text', (content) => listener.text?.(content));
    parser.on('cdata', (content) => listener.text?.(content));
    parser.on('closetag', ({ name }) => {
      depth -= 1;
      listener.close?.(withoutPrefix(name));
    });
    try {
      const source = await this.#open(entry);
      const decoder = new TextDecoder();
      let bytesRead = 0;
      for await (const chunk of source as AsyncIterable<Buffer>) {
        if ((bytesSinceTag += chunk.length) > limits.rowBytes) throw cellTooLarge();
        parser.write(decoder.decode(chunk, { stream: true }));
        bytesRead += chunk.length;
        yield bytesRead / entry.uncompressedSize;
      }
      parser.close();
    } catch (error) {
      throw error instanceof NeracaError ? error : damagedWorkbook();
    }
  }

  /** For a part whose content is kept. */
  async read(part: string, listener: XmlListener, limitBytes = MAX_KEPT_BYTES): Promise<void> {
    if ((this.#entries.get(part)?.uncompressedSize ?? 0) > limitBytes) throw unpacksTooLarge(limitBytes);
    await Array.fromAsync(this.stream(part, listener));
  }
}
