import { join } from 'node:path';
import { Core } from '#features';
import { BackupKeeper, defaultFolders, logIn, Preferences } from '#features/desk';
import type { Book } from '#kernel/book';
import { forkJobProcess } from '#kernel/channels';

export interface Cores {
  /** For a command that does one thing and ends. */
  core: Core;
  /** For one that stays, and must keep answering during a job. */
  resident(): Core;
}

function keepBackups(core: Core): BackupKeeper {
  return new BackupKeeper(core, () => new Preferences(defaultFolders().settings, core.log).values.backups);
}

/** `built` is the folder that holds `main`. */
export function makeCores(built: string): Cores {
  const log = logIn(defaultFolders());
  const core = new Core(undefined, { log });
  keepBackups(core);
  return {
    core,
    resident: () => new Core(undefined, { log, startJobProcess: () => forkJobProcess(join(built, 'main', 'jobs.js')) }),
  };
}

/** Keeps a book open and backed up until `serve` ends. */
export function keepingOpen(core: Core, path: string, serve: (book: Book) => Promise<void>): Promise<void> {
  return core.using(path, (book) => serve(book).finally(keepBackups(core).attend(book))).finally(() => core.stop());
}
