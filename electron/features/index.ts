// The core, as every door sees it: all handlers behind one runner, and the life of a book file.
import { accessHandlers } from '#features/access';
import { assetHandlers } from '#features/assets';
import { attachmentHandlers } from '#features/attachments';
import { auditHandlers } from '#features/audit';
import { bankHandlers } from '#features/bank';
import { bookHandlers, setUpBook } from '#features/books';
import { bulkHandlers } from '#features/bulk';
import { closingHandlers } from '#features/closing';
import { contactHandlers } from '#features/contacts';
import { coretaxHandlers } from '#features/coretax';
import { currencyHandlers } from '#features/currencies';
import { dimensionHandlers } from '#features/dimensions';
import { eventHandlers } from '#features/events';
import { importHandlers } from '#features/imports';
import { inventoryHandlers } from '#features/inventory';
import { ledgerHandlers } from '#features/ledger';
import { payrollHandlers } from '#features/payroll';
import { ppnHandlers } from '#features/ppn';
import { rateHandlers } from '#features/rates';
import { reportHandlers } from '#features/reports';
import { keepCaughtUp, scheduleHandlers } from '#features/schedules';
import { searchHandlers } from '#features/search';
import { slipHandlers } from '#features/slips';
import { sptHandlers } from '#features/spt';
import { stationeryHandlers } from '#features/stationery';
import { taskHandlers } from '#features/tasks';
import { taxHandlers } from '#features/tax';
import { taxpayerHandlers } from '#features/taxpayer';
import { templateHandlers } from '#features/templates';
import { tradeHandlers } from '#features/trade';
import type { Book } from '#kernel/book';
import { createBookFile, openBookFile, restoreBookFile, type Copy, type Format } from '#kernel/book-files';
import { owner, type Caller, type Handlers } from '#kernel/context';
import { Job, type JobControls } from '#kernel/job';
import { Runner, type Call, type Clock } from '#kernel/runner';
import { validate } from '#kernel/validation';
import { CREATE_BOOK } from '#shared/actions';
import type { DemoEntity } from '#shared/business';
import { newBook, type NewBook } from '#shared/contracts/book';
import type { Reply } from '#shared/contracts/index';
import { fromNotice } from '#shared/text';

const handlers: Handlers = {
  ...bookHandlers,
  ...ledgerHandlers,
  ...templateHandlers,
  ...contactHandlers,
  ...tradeHandlers,
  ...stationeryHandlers,
  ...inventoryHandlers,
  ...currencyHandlers,
  ...scheduleHandlers,
  ...payrollHandlers,
  ...importHandlers,
  ...reportHandlers,
  ...taxpayerHandlers,
  ...ppnHandlers,
  ...slipHandlers,
  ...coretaxHandlers,
  ...taxHandlers,
  ...rateHandlers,
  ...sptHandlers,
  ...assetHandlers,
  ...closingHandlers,
  ...bankHandlers,
  ...dimensionHandlers,
  ...taskHandlers,
  ...searchHandlers,
  ...bulkHandlers,
  ...attachmentHandlers,
  ...auditHandlers,
  ...accessHandlers,
  ...eventHandlers,
};

const DEMO_SEED = 20_250_101;

export class Core {
  readonly clock: Clock;
  readonly runner: Runner;
  readonly format: Format = {
    findFault: async (book) =>
      (await this.runner.bind(book, owner('system'))('book.verify', {})).faults.map(fromNotice)[0],
  };

  constructor(clock: Clock = () => new Date()) {
    this.clock = clock;
    this.runner = new Runner(handlers, clock);
  }

  open(path: string): Promise<Book> {
    return openBookFile(path, this.format);
  }

  /** For a host that keeps a book open: makes what falls due. Returns the way to stop. */
  attend(book: Book): () => Promise<void> {
    return keepCaughtUp(this.runner.bind(book, owner('system')));
  }

  restore(backup: string, path: string, password?: string): Promise<Copy> {
    return restoreBookFile(backup, path, this.format, password);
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
      const story = new Story(this.runner.bind(book, caller), DEMO_SEED);
      await plan(story);
      await story.play((fraction) => job.step(fraction));
      return created;
    });
  }
}
