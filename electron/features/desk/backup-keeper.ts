// Backs up the open book once a day, and before every bulk change.

import type { Core } from '#features';
import { backUpAutomatically, lastAutomaticBackup } from '#kernel/backups';
import type { Book } from '#kernel/book';
import { localDay } from '#shared/dates';
import { toErrorData, type ErrorData } from '#shared/errors';

import type { Preferences } from './preferences.ts';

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
  readonly #preferences: Preferences;
  readonly #announce: () => void;

  constructor(core: Core, preferences: Preferences, announce: () => void) {
    [this.#core, this.#preferences, this.#announce] = [core, preferences, announce];
    core.runner.beforeBulk = (book) => this.#backUp(book, 'sebelum perubahan massal');
  }

  async #backUp(book: Book, reason: string): Promise<void> {
    const failed = this.error;
    this.error = await backUpAutomatically(book, reason, this.#core.clock(), this.#preferences.values.backups).then(
      () => null,
      toErrorData,
    );
    if (failed ?? this.error) this.#announce();
  }

  /** Returns the way to stop. */
  attend(book: Book): () => Promise<void> {
    let running = Promise.resolve();
    const check = (): void => {
      if (lastAutomaticBackup(book.path) !== localDay(this.#core.clock())) running = this.#backUp(book, 'harian');
    };
    // Not at once, so that the first page is not kept waiting.
    const timers = [setTimeout(check, 5000).unref(), setInterval(check, CHECK_EVERY_MS).unref()];
    return () => {
      for (const timer of timers) clearTimeout(timer);
      return running;
    };
  }
}
