// The core, as every door sees it: all handlers behind one runner, and the life of a book file.
import { setUpBook } from '#features/books';
import { keepCaughtUp } from '#features/schedules';
import { backUpAutomatically, type BackupSettings } from '#kernel/backups';
import type { ChildChannel } from '#kernel/channels';
import { JobProcess, type Task } from '#kernel/job-process';
import { Log } from '#kernel/log';
import { contracts, type Reply } from '#shared/contracts/index';
import { handlers } from './handlers.ts';
import type { Book } from '#kernel/book';
import {
  backUpBook,
  createBookFile,
  openBookFile,
  restoreBookFile,
  upgradeBookFile,
  type Copy,
  type Format,
} from '#kernel/book-files';
import { owner, type Caller } from '#kernel/context';
import { Job, type JobControls } from '#kernel/job';
import { operationNamed, Runner, type Call, type Clock, type Invocation, type Outcome } from '#kernel/runner';
import { validate } from '#kernel/validation';
import { CREATE_BOOK } from '#shared/actions';
import type { DemoEntity } from '#shared/business';
import { newBook, type NewBook } from '#shared/contracts/book';
import { fromNotice } from '#shared/text';

const DEMO_SEED = 20_250_101;

export interface Host {
  log?: Log;
  /** For a host that must keep answering while a job runs. */
  startJobProcess?: () => ChildChannel;
}

type Tasks = Core['tasks'];

export class Core {
  readonly clock: Clock;
  readonly log: Log;
  readonly runner: Runner;
  readonly format: Format = {
    findFault: async (book) => {
      const { reply } = await this.runner.runHere({
        book,
        caller: owner('system'),
        operation: 'book.verify',
        input: {},
      });
      return (reply as Reply<'book.verify'>).faults.map(fromNotice)[0];
    },
  };
  readonly #jobs: JobProcess | undefined;

  /** The work that can take seconds. Each takes and returns plain data, so that it can run in the job process. */
  readonly tasks = {
    operation: (
      { path, ...invocation }: Omit<Invocation, 'book'> & { path: string },
      controls: JobControls,
    ): Promise<Outcome> =>
      this.using(path, (book) =>
        this.runner
          .runHere({ ...invocation, ...controls, book })
          .finally(() => contracts[operationNamed(invocation.operation)].kind === 'read' || book.foldLog()),
      ),
    upgrade: (path: string): Promise<void> => upgradeBookFile(path, this.format),
    backUp: ({ book, file, password }: { book: string; file: string; password?: string }): Promise<Copy> =>
      this.using(book, (opened) => backUpBook(opened, file, password)),
    backUpAutomatically: ({
      book,
      reason,
      ...settings
    }: BackupSettings & { book: string; reason: string }): Promise<void> =>
      this.using(book, (opened) => backUpAutomatically(opened, reason, this.clock(), settings)),
    restore: ({ backup, path, password }: { backup: string; path: string; password?: string }): Promise<Copy> =>
      restoreBookFile(backup, path, this.format, password),
    demo: (
      { path, entity }: { path: string; entity: DemoEntity },
      controls: JobControls,
    ): Promise<Reply<'book.update'>> => this.createDemo(path, entity, controls),
  } satisfies Record<string, Task>;

  constructor(clock: Clock = () => new Date(), { log = new Log(), startJobProcess }: Host = {}) {
    this.clock = clock;
    this.log = log;
    this.runner = new Runner(handlers, clock, log);
    this.#jobs = startJobProcess && new JobProcess(startJobProcess, log);
    if (this.#jobs)
      this.runner.elsewhere = ({ book, caller, operation, input, dryRun, idempotencyKey, signal, onProgress }) =>
        this.perform(
          'operation',
          { path: book.path, caller, operation, input, dryRun, idempotencyKey },
          { signal, onProgress },
        );
  }

  /** Runs a task in the job process, if this host has one. */
  perform<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
    controls: JobControls = {},
  ): ReturnType<Tasks[Name]> {
    const here = (): Promise<unknown> => (this.tasks[name] as Task)(input as never, controls);
    return (this.#jobs ? this.#jobs.perform(name, input, controls, here) : here()) as ReturnType<Tasks[Name]>;
  }

  /** Ends the job process, once the books are closed. */
  stop(): void {
    this.#jobs?.stop();
  }

  open(path: string): Promise<Book> {
    return openBookFile(path, this.format, () => this.perform('upgrade', path));
  }

  async using<T>(path: string, work: (book: Book) => Promise<T>): Promise<T> {
    const book = await this.open(path);
    try {
      return await work(book);
    } finally {
      await book.close();
    }
  }

  /** For a host that keeps a book open: makes what falls due. Returns the way to stop. */
  attend(book: Book): () => Promise<void> {
    return keepCaughtUp(this.runner.bind(book, owner('system')), (error) => this.log.fault('catching up', error));
  }

  /** `fill` gives the book its accounts, instead of its industry's. */
  async create(
    path: string,
    request: NewBook,
    caller: Caller,
    fill?: (call: Call) => Promise<void>,
  ): Promise<Reply<'book.update'>> {
    const input = validate(newBook, request);
    return createBookFile(path, async (book) => {
      const created = await this.runner.writeAs(book, caller, CREATE_BOOK, (context) =>
        setUpBook(input, { isDemo: false, hasPack: !fill }, context),
      );
      await fill?.(this.runner.bind(book, caller));
      return created;
    });
  }

  async createDemo(path: string, entity: DemoEntity, controls?: JobControls): Promise<Reply<'book.update'>> {
    const { demos, Story } = await import('#features/demo');
    const { profile, plan } = demos[entity];
    const [caller, job] = [owner('system'), new Job(controls)];
    return createBookFile(path, async (book) => {
      const created = await this.runner.writeAs(book, caller, CREATE_BOOK, (context) =>
        setUpBook(validate(newBook, profile), { isDemo: true, hasPack: true }, context),
      );
      const story = new Story((name) => this.runner.bind(book, { ...caller, name }), DEMO_SEED);
      await plan(story);
      await story.play((fraction) => job.step(fraction));
      return created;
    });
  }
}
