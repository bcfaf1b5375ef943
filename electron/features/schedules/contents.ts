// What a schedule repeats. It is checked when saved, and stored with ids, so that renaming something does not stop it.
import { findItem } from '#features/inventory';
import { findContact, isCash, isKeptByContact, postableAccount } from '#features/ledger';
import { calculateDocument } from '#features/trade';
import { assertHolds } from '#kernel/authorisation';
import type { WriteContext } from '#kernel/context';
import type { Db, Row, RowId } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import { validate } from '#kernel/validation';
import { isProfitAndLoss } from '#shared/chart';
import type { Scope } from '#shared/contracts/operation';
import { scheduleContents, type ScheduleContents, type ScheduleKind } from '#shared/contracts/schedules';
import { Problems, refusal } from '#shared/errors';
import { sumOf, type Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';
import type { Due } from './calendar.ts';
import { fillText } from './placeholders.ts';

export type Schedule = Row<'schedules'>;
export type Part = keyof ScheduleContents;
export type Repeated<Key extends Part> = NonNullable<ScheduleContents[Key]>;

const parts: Record<ScheduleKind, [Part, Scope]> = {
  INVOICE: ['invoice', 'sales:write'],
  SUBSCRIPTION: ['invoice', 'sales:write'],
  BILL: ['bill', 'purchases:write'],
  JOURNAL: ['journal', 'ledger:write'],
  SPREAD: ['spread', 'ledger:write'],
};

/** Whoever sets up or runs a schedule must be allowed to make what it makes. */
export function assertMayRepeat({ caller }: WriteContext, kind: ScheduleKind): void {
  assertHolds(caller, parts[kind][1]);
}

export function contentsOf({ contents }: Schedule): ScheduleContents {
  return validate(scheduleContents, JSON.parse(contents));
}

interface Checked {
  contents: ScheduleContents;
  amount: Sen;
  contactId: RowId | null;
}

function accountId(db: Db, reference: string, problems: Problems, field: string): string {
  return problems.attempt({ field }, () => postableAccount(db, reference).uuid) ?? reference;
}

function required(problems: Problems, field: string): void {
  problems.add('INVALID_INPUT', text('Wajib diisi.', 'Required.'), { field });
}

function checkDocument(
  context: WriteContext,
  part: 'invoice' | 'bill',
  document: Repeated<'invoice' | 'bill'>,
  first: Due,
  problems: Problems,
): Checked {
  const { db } = context;
  const { termDays: _term, ...input } = document;
  const { total } = calculateDocument(part === 'bill' ? 'BILL' : 'INVOICE', { ...input, date: first.dueOn }, context);
  const contact = document.contact ? findContact(db, document.contact) : undefined;
  if (!contact) required(problems, 'contact');
  if (total === 0n)
    problems.add(
      'INVALID_INPUT',
      text('Isi paling sedikit satu baris dengan harganya.', 'Give at least one line with a price.'),
      { field: 'lines' },
    );
  const lines = document.lines?.map((line, index) => {
    const item = line.item ? findItem(db, line.item) : undefined;
    if (!item && !line.description) required(problems, `lines.${index}.description`);
    if (!item && !line.unitPrice) required(problems, `lines.${index}.unitPrice`);
    if (part === 'bill' && !line.account && !item?.stockAccountId && !item?.costAccountId)
      required(problems, `lines.${index}.account`);
    return { ...line, item: item?.uuid, account: line.account && postableAccount(db, line.account).uuid };
  });
  return {
    contents: { [part]: { ...document, contact: contact?.uuid, lines } },
    amount: total,
    contactId: contact?.id ?? null,
  };
}

function checkJournal({ db }: WriteContext, journal: Repeated<'journal'>, problems: Problems): Checked {
  const lines = journal.lines.map(({ account, contact, ...line }, index) => ({
    ...line,
    account: accountId(db, account, problems, `lines.${index}.account`),
    contact: contact && problems.attempt({ field: `lines.${index}.contact` }, () => findContact(db, contact).uuid),
  }));
  for (const [index, { account, contact }] of lines.entries())
    if (problems.count === 0 && !contact && isKeptByContact(postableAccount(db, account)))
      required(problems, `lines.${index}.contact`);
  const amount = sumOf(lines, ({ debit = 0n }) => debit);
  if (amount === 0n || amount !== sumOf(lines, ({ credit = 0n }) => credit))
    problems.add('UNBALANCED', text('Debit dan kreditnya tidak sama.', 'Its debits and credits differ.'), {
      field: 'lines',
    });
  return { contents: { journal: { ...journal, lines } }, amount, contactId: null };
}

function checkSpread({ db }: WriteContext, spread: Repeated<'spread'>, problems: Problems): Checked {
  const [from, to] = (['from', 'to'] as const).map((field) =>
    problems.attempt({ field }, () => postableAccount(db, spread[field])),
  );
  if (from && (isProfitAndLoss(from.type) || isCash(from) || isKeptByContact(from)))
    problems.add(
      'INVALID_INPUT',
      text('Pilih akun dibayar di muka atau diterima di muka.', 'Choose a prepaid or deferred account.'),
      { field: 'from' },
    );
  if (to && !isProfitAndLoss(to.type))
    problems.add('INVALID_INPUT', text('Pilih akun beban atau pendapatan.', 'Choose an expense or revenue account.'), {
      field: 'to',
    });
  if (spread.amount < BigInt(spread.months) * 100n)
    problems.add('INVALID_INPUT', text('Terlalu kecil untuk dibagi.', 'Too small to spread.'), { field: 'amount' });
  return {
    contents: { spread: { ...spread, from: from?.uuid ?? '', to: to?.uuid ?? '' } },
    amount: spread.amount,
    contactId: null,
  };
}

export function checkContents(
  context: WriteContext,
  kind: ScheduleKind,
  given: ScheduleContents,
  first: Due,
): Pick<Schedule, 'contents' | 'amount' | 'contactId'> {
  const [part] = parts[kind];
  const stray = keysOf(scheduleContents.shape).find((key) => (key === part) === (given[key] === undefined));
  if (stray)
    throw refusal(
      'INVALID_INPUT',
      text(`Jenis ini diisi dengan "${part}" saja.`, `This kind takes "${part}", and nothing else.`),
      { field: stray },
    );

  const problems = new Problems();
  const checked = problems.attempt(
    ({ field }) => ({ field: field ? `${part}.${field}` : part }),
    () => {
      const own = new Problems();
      const { invoice, bill, journal, spread } = given;
      const document = invoice ?? bill;
      const result = document
        ? checkDocument(context, bill ? 'bill' : 'invoice', document, first, own)
        : journal
          ? checkJournal(context, journal, own)
          : spread && checkSpread(context, spread, own);
      const contents = amountsToJson(result?.contents);
      // Refuses a placeholder that is not known.
      fillText(contents, first);
      return { ...own.settle(result), contents };
    },
  );
  return problems.settle(checked);
}
