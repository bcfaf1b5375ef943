// The books that the bench measures, at one size. Each is made when it is first needed, and measured on a copy.
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Core } from '#features';
import { Book } from '#kernel/book';
import { owner } from '#kernel/context';
import { flush } from '#kernel/files';
import type { Call } from '#kernel/runner';
import { writeCsv, YEARS } from './journal.ts';
import { measureCommand } from './measure.ts';
import type { Report } from './table.ts';
import { addInvoices } from './trade.ts';

const LINES = 1_000_000;

/** Without entries; with the imported journal; and with the invoices as well. */
type Stage = 'empty' | 'journal' | 'trade';

export class Workbench {
  readonly core = new Core();
  readonly report: Report;
  /** Emptied after each part. */
  readonly scratch: string;
  readonly #kept: string;
  readonly #share: number;

  constructor(folder: string, share: number, report: Report) {
    [this.#kept, this.scratch] = [join(folder, String(share)), join(folder, 'scratch')];
    this.#share = share;
    this.report = report;
    for (const each of [this.#kept, this.scratch]) mkdirSync(each, { recursive: true });
  }

  get lines(): number {
    return this.sized(LINES);
  }

  sized(fullCount: number): number {
    return Math.round(fullCount * this.#share);
  }

  get csv(): string {
    const path = join(this.#kept, 'journal.csv');
    if (!existsSync(path)) writeCsv(path, this.lines);
    return path;
  }

  async copyOf(stage: Stage): Promise<string> {
    const [kept, copy] = [
      join(this.#kept, `${stage}.neraca`),
      join(mkdtempSync(join(this.scratch, stage)), 'book.neraca'),
    ];
    if (!existsSync(kept)) renameSync(await this.#make(stage), kept);
    copyFileSync(kept, copy);
    flush(copy, 'r+');
    return copy;
  }

  async using<T>(stage: Stage, work: (call: Call, path: string) => Promise<T>): Promise<T> {
    const path = await this.copyOf(stage);
    return this.core.using(path, (book) => work(this.core.runner.bind(book, owner('cli')), path));
  }

  /** Fills a book without waiting for the disk. */
  async fill(path: string, work: (call: Call) => Promise<void>): Promise<string> {
    const book = new Book(path, { durable: false });
    await work(this.core.runner.bind(book, owner('cli'))).finally(() => book.close());
    flush(path, 'r+');
    return path;
  }

  /** Makes the day's backup now. A host would, and it would share the machine's cores with what is measured. */
  async backedUp(book: string): Promise<string> {
    await this.core.perform('backUpAutomatically', { book, reason: 'harian', secondFolder: null, password: null });
    return book;
  }

  clear(): void {
    rmSync(this.scratch, { recursive: true });
  }

  async #make(stage: Stage): Promise<string> {
    if (stage === 'trade') return this.fill(await this.copyOf('journal'), (call) => addInvoices(call, this));
    const path = stage === 'journal' ? await this.copyOf('empty') : join(this.scratch, 'empty.neraca');
    const profile = { name: 'Bench', entity: 'pt', industry: 'trading', pkp: true, startDate: YEARS.from } as const;
    if (stage === 'journal') measureCommand('import', path, 'journal', this.csv);
    else await this.core.create(path, profile, owner('cli'));
    return path;
  }
}
