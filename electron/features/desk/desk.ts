// The desk behind one window, in Electron or a browser: the open book, the recent ones, and running requests.
import { existsSync } from 'node:fs';
import { basename, extname, isAbsolute, join, resolve } from 'node:path';
import type { Core } from '#features';
import { backupFolderOf, lastAutomaticBackup } from '#kernel/backups';
import type { Book } from '#kernel/book';
import { owner, type Caller } from '#kernel/context';
import { Job, type JobControls } from '#kernel/job';
import type { Call } from '#kernel/runner';
import { validate } from '#kernel/validation';
import type { Door } from '#shared/contracts/audit';
import { localDay } from '#shared/dates';
import {
  deskInputs,
  type DeskAction,
  type DeskEvent,
  type DeskInput,
  type DeskOutputs,
  type DeskResult,
  type DeskState,
} from '#shared/desk';
import { defined, refusal, toErrorData, type ErrorData } from '#shared/errors';
import { withChanges } from '#shared/records';
import { quote, text } from '#shared/text';
import { BackupKeeper, isInSyncedFolder } from './backup-keeper.ts';
import {
  clientPaths,
  consolidateBooks,
  copySetup,
  keptClients,
  listClients,
  writePacks,
  type Borrow,
} from './clients.ts';
import { listFolder, namedPath, unusedPath, withExtension } from './paths.ts';
import { PortSwitch, type StartPort } from './port-switch.ts';
import { Preferences, type Folders } from './preferences.ts';

const RECENT_BOOKS = 10;
const BACKUP_FOLDER = 'Cadangan';
const PACK_FOLDER = 'Paket pajak';
const demoNames = { individual: 'Contoh Dapur Ratih', pt: 'Contoh PT Sinar Nusa Teknik' };

type Actions<Names extends DeskAction> = {
  [Action in Names]: (input: DeskInput<Action>) => DeskOutputs[Action] | Promise<DeskOutputs[Action]>;
};

/** What only a host with native dialogs can do. */
export type Dialogs = Actions<'choosePath' | 'saveFile'>;

export class Desk {
  readonly preferences: Preferences;
  readonly #core: Core;
  readonly #caller: Caller;
  readonly #folders: Folders;
  readonly #port: PortSwitch;
  readonly #backups: BackupKeeper;
  readonly #actions: Partial<Actions<DeskAction>>;
  readonly #listeners = new Set<(event: DeskEvent) => void>();
  readonly #running = new Map<string, AbortController>();
  #current: { book: Book; name: string } | undefined;
  #openError: ErrorData | null = null;
  #stopAttending: (() => Promise<void>)[] = [];

  constructor(core: Core, door: Door, folders: Folders, startPort: StartPort, dialogs?: Dialogs) {
    this.preferences = new Preferences(folders.settings, core.log);
    this.#port = new PortSwitch(this.preferences, (port) => startPort(core, () => this.#current?.book, port));
    this.#backups = new BackupKeeper(
      core,
      () => this.preferences.values.backups,
      () => this.#announce(),
    );
    this.#core = core;
    this.#caller = owner(door);
    this.#folders = folders;
    this.#actions = { ...this.#ownActions(), ...dialogs };
  }

  get state(): DeskState {
    const [{ language, theme, recent, groups, backups }, path = ''] = [
      this.preferences.values,
      this.#current?.book.path,
    ];
    return {
      language,
      theme,
      book: this.#current ? { path: this.#current.book.path, name: this.#current.name } : null,
      recent: recent.map((book) => ({ ...book, exists: existsSync(book.path) })),
      booksFolder: this.#folders.books,
      logFile: this.#core.log.path ?? null,
      groups,
      backups: {
        folder: path ? backupFolderOf(path) : null,
        last: lastAutomaticBackup(path) ?? null,
        secondFolder: backups.secondFolder,
        hasPassword: backups.password !== null,
        error: this.#backups.error,
        isSynced: isInSyncedFolder(path),
      },
      agentPort: this.#port.state,
      openError: this.#openError,
    };
  }

  /** Never throws: a failure comes back as data. */
  async handle(action: string, input: unknown): Promise<DeskResult> {
    try {
      const known = Object.hasOwn(this.#actions, action) ? (action as DeskAction) : undefined;
      if (!known)
        throw refusal(
          'UNKNOWN_OPERATION',
          text(`Permintaan ${quote(action)} tidak dikenal.`, `Unknown request ${quote(action)}.`),
        );
      const act = this.#actions[known] as (input: unknown) => unknown;
      return { data: await act(validate(deskInputs[known], input)) };
    } catch (error) {
      this.#core.log.fault(action, error);
      return { error: toErrorData(error) };
    }
  }

  onEvent(listener: (event: DeskEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(event: DeskEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  /** Opens a book named from outside the window. A failure is shown there, and stops nothing. */
  async openOrReport(path: string): Promise<void> {
    try {
      await this.#open(path);
    } catch (error) {
      this.#core.log.fault('open', error);
      this.#openError = toErrorData(error);
      this.#announce();
    }
  }

  /** Cancels what is still running, which rolls it back, and closes the book. */
  async close(): Promise<DeskState> {
    return this.#switchTo(undefined);
  }

  #ownActions(): Actions<Exclude<DeskAction, keyof Dialogs>> {
    const { books } = this.#folders;
    return {
      call: ({ operation, input, dryRun, book, ticket }) =>
        this.#asJob(ticket, async (controls) => {
          const { reply } = await this.#core.runner.run({
            book: book ? this.#bookAt(book) : undefined,
            caller: this.#caller,
            operation,
            input,
            dryRun,
            ...controls,
          });
          if (operation === 'book.update' && !dryRun) await this.#remember();
          return reply;
        }),
      cancel: ({ ticket }) => {
        this.#running.get(ticket)?.abort();
        return null;
      },
      logFault: ({ stack }) => {
        this.#core.log.fault('window', stack);
        return null;
      },
      state: () => this.state,
      open: ({ path }) => this.#open(path),
      close: () => this.close(),
      create: async ({ path, profile, copyFrom }) => {
        const target = path ? withExtension(path, 'book') : unusedPath(books, String(profile?.name), 'book');
        const copying = (into: Call): Promise<void> =>
          this.#borrow(defined(copyFrom), (source) => copySetup(source, into));
        const { warnings } = await this.#core.create(target, profile, this.#caller, copyFrom ? copying : undefined);
        await this.#open(target);
        return { warnings };
      },
      demo: async ({ entity, ticket }) => {
        const path = namedPath(books, demoNames[entity], 'book');
        if (!existsSync(path))
          await this.#asJob(ticket, (controls) => this.#core.perform('demo', { path, entity }, controls));
        return this.#open(path);
      },
      backup: async ({ path }) => {
        const book = this.#bookAt(this.#current?.book.path);
        const copy = await book.lend('read', () =>
          this.#core.perform('backUp', { book: book.path, file: withExtension(path, 'backup') }),
        );
        this.preferences.update({
          backedUp: { ...this.preferences.values.backedUp, [book.path]: localDay(this.#core.clock()) },
        });
        return copy;
      },
      setBackups: (changes) => {
        if (changes.secondFolder !== null && !isAbsolute(changes.secondFolder))
          throw refusal('INVALID_INPUT', text('Tulis alamat lengkap foldernya.', "Give the folder's full path."), {
            field: 'secondFolder',
          });
        this.preferences.update({ backups: withChanges(this.preferences.values.backups, changes) });
        return this.#announce();
      },
      ...this.#clientActions(),
      restore: async ({ backup, path, password }) => {
        const copy = await this.#core.perform('restore', {
          backup,
          path: path ? withExtension(path, 'book') : unusedPath(books, basename(backup, extname(backup)), 'book'),
          password,
        });
        await this.#open(copy.path);
        return copy;
      },
      forget: ({ path }) => {
        this.preferences.update({ recent: this.preferences.values.recent.filter((book) => book.path !== path) });
        return this.#announce();
      },
      setAppearance: (changes) => {
        this.preferences.update(withChanges(this.preferences.values, changes));
        return this.#announce();
      },
      setAgentPort: async (agentPort) => {
        this.preferences.update({ agentPort });
        await this.#port.follow(this.#current !== undefined);
        return this.#announce();
      },
      suggestPath: ({ name, kind }) =>
        kind === 'book'
          ? unusedPath(books, name, kind)
          : unusedPath(join(books, BACKUP_FOLDER), `${name} ${localDay(new Date())}`, kind),
      listFolder: ({ folder, kind }) => listFolder(folder, kind),
    };
  }

  #clientActions(): Actions<'clients' | 'keptClients' | 'writePacks' | 'consolidate' | 'setGroups'> {
    const [{ preferences }, { books }] = [this, this.#folders];
    return {
      keptClients: () => keptClients(preferences, clientPaths(preferences, books)),
      clients: ({ add, hide, ticket }) =>
        this.#asJob(ticket, (controls) => {
          preferences.update({
            hiddenClients: [
              ...preferences.values.hiddenClients.filter((path) => path !== add),
              ...(hide ? [hide] : []),
            ],
          });
          const paths = new Set([...clientPaths(preferences, books), ...(add ? [resolve(add)] : [])]);
          return listClients(preferences, [...paths], this.#borrow, localDay(this.#core.clock()), new Job(controls));
        }),
      writePacks: (input) =>
        this.#asJob(input.ticket, (controls) =>
          writePacks(input, join(books, PACK_FOLDER), preferences.values.language, this.#borrow, new Job(controls)),
        ),
      consolidate: (input) => consolidateBooks(input, this.#borrow, this.#core.runner.bind(undefined, this.#caller)),
      setGroups: ({ groups }) => {
        preferences.update({ groups });
        return this.#announce();
      },
    };
  }

  readonly #borrow: Borrow = (path, work) => {
    const run = (book: Book): ReturnType<typeof work> => work(this.#core.runner.bind(book, this.#caller));
    return this.#current?.book.path === path ? run(this.#current.book) : this.#core.using(path, run);
  };

  /** A page names the book that it shows, so that a stale tab can never write to another. */
  #bookAt(path: string | undefined): Book {
    if (this.#current && this.#current.book.path === path) return this.#current.book;
    throw refusal('NO_BOOK_OPEN', text('Buku ini sudah ditutup.', 'This book has been closed.'));
  }

  async #asJob<T>(ticket: string | undefined, work: (controls: JobControls) => Promise<T>): Promise<T> {
    if (ticket === undefined) return work({});
    const controller = new AbortController();
    this.#running.set(ticket, controller);
    try {
      return await work({
        signal: controller.signal,
        onProgress: (fraction) => this.emit({ type: 'progress', ticket, fraction }),
      });
    } finally {
      this.#running.delete(ticket);
    }
  }

  async #open(path: string): Promise<DeskState> {
    const absolute = resolve(path);
    if (absolute === this.#current?.book.path) return this.state;
    const book = await this.#core.open(absolute);
    try {
      const name = await this.#nameOf(book);
      book.onChange(() => this.emit({ type: 'book-changed' }));
      await this.#switchTo({ book, name });
    } catch (error) {
      await book.close();
      throw error;
    }
    return this.#remember();
  }

  async #nameOf(book: Book): Promise<string> {
    return (await this.#core.runner.bind(book, this.#caller)('book.get', {})).name;
  }

  async #remember(): Promise<DeskState> {
    const current = this.#current;
    if (!current) return this.state;
    current.name = await this.#nameOf(current.book);
    const { path } = current.book;
    const others = this.preferences.values.recent.filter((book) => book.path !== path);
    this.preferences.update({ recent: [{ path, name: current.name }, ...others].slice(0, RECENT_BOOKS) });
    return this.#announce();
  }

  async #switchTo(next: { book: Book; name: string } | undefined): Promise<DeskState> {
    const previous = this.#current;
    this.#current = next;
    this.#openError = null;
    for (const controller of this.#running.values()) controller.abort();
    const stopAttending = this.#stopAttending;
    this.#stopAttending = next ? [this.#core.attend(next.book), this.#backups.attend(next.book)] : [];
    for (const stop of stopAttending) await stop();
    await this.#port.follow(next !== undefined);
    await previous?.book.close();
    return this.#announce();
  }

  #announce(): DeskState {
    this.emit({ type: 'state-changed' });
    return this.state;
  }
}
