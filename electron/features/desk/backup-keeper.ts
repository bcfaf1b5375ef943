// Backs up the open book once a day, and before every bulk change.

import type { Core } from '#features';
import { lastAutomaticBackup, type BackupSettings } from '#kernel/backups';
import type { Book } from '#kernel/book';
import { localDay } from '#shared/dates';
import { toErrorData, type ErrorData } from '#shared/errors';
import { text, type Text } from '#shared/text';

const CHECK_EVERY_MS = 3_600_000;
const SYNCED_FOLDER =
  /[\\/](Dropbox|OneDrive[^\\/]*|Google ?Drive|My Drive|iCloud ?Drive|Mobile Documents|CloudStorage|Nextcloud|ownCloud)[\\/]/i;

/** Such a program copies the file while it is being written, and without its log. */
export function isInSyncedFolder(path: string): boolean {
  return SYNCED_FOLDER.test(path);
}

export class BackupKeeper {
  /** Why the latest backup failed. That is shown, and stops no work. */
  error: ErrorData | null = null;
  readonly #core: Core;
  readonly #settings: () => BackupSettings;
  readonly #announce: () => void;

  constructor(core: Core, settings: () => BackupSettings, announce: () => void = () => undefined) {
    [this.#core, this.#settings, this.#announce] = [core, settings, announce];
    core.runner.beforeBulk = (book) => this.#backUp(book, 'sebelum perubahan massal');
  }

  /** Returns why it failed, if it did. */
  async #backUp(book: Book, reason: string): Promise<Text | undefined> {
    try {
      await book.lend('read', () =>
        this.#core.perform('backUpAutomatically', { book: book.path, reason, ...this.#settings() }),
      );
      this.error = null;
    } catch (error) {
      this.#core.log.fault('automatic backup', error);
      this.error = toErrorData(error);
    }
    this.#announce();
    return this.error
      ? text(`Cadangan otomatis gagal: ${this.error.message}`, `The automatic backup failed: ${this.error.messageEn}`)
      : undefined;
  }

  /** Returns the way to stop. */
  attend(book: Book): () => Promise<void> {
    let running: Promise<unknown> = Promise.resolve();
    const check = (): void => {
      if (lastAutomaticBackup(book.path) !== localDay(this.#core.clock())) running = this.#backUp(book, 'harian');
    };
    // Not at once, so that the first page is not kept waiting.
    const timers = [setTimeout(check, 5000).unref(), setInterval(check, CHECK_EVERY_MS).unref()];
    return async () => {
      for (const timer of timers) clearTimeout(timer);
      await running;
    };
  }
}
