// Making what a schedule has due.
import { findItem } from '#features/inventory';
import { chartOf, firstOpenDay } from '#features/ledger';
import { createDocument, documentNamed, documentView, contentsOf as copyOf } from '#features/trade';
import type { WriteContext } from '#kernel/context';
import { query } from '#kernel/db';
import { amountsToJson } from '#kernel/json';
import type { DocumentInput, LineInput } from '#shared/contracts/documents';
import type { Occurrence } from '#shared/contracts/schedules';
import { roundIn, RUPIAH } from '#shared/currency';
import { addDays, daysBetween, formatDay, later, type Day, type Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { sen, toDecimal, toShortDecimal, type Sen } from '#shared/money';
import { exact, roundToRupiah, rupiah } from '#shared/rounding';
import { text } from '#shared/text';
import { isUnposted } from '#shared/trade';
import { occurrenceAt, type Due, type Timing } from './calendar.ts';
import { assertMayRepeat, contentsOf, type Repeated, type Schedule } from './contents.ts';
import { filled, fillText, formatSpan } from './placeholders.ts';

type Made = Pick<Occurrence, 'entity' | 'record' | 'amount'>;

function lengthOf({ from, to }: Period): number {
  return daysBetween(from, to) + 1;
}

/** The same document for a part of its period, by days. */
function prorated({ db }: WriteContext, document: DocumentInput, part: Period, whole: Period): DocumentInput {
  if (lengthOf(part) === lengthOf(whole)) return document;
  const share = (decimal: string): Sen =>
    roundIn(
      document.currency ?? RUPIAH,
      exact(decimal)
        .times(String(lengthOf(part)))
        .div(String(lengthOf(whole))),
    );
  const lines = document.lines?.map((line): LineInput => {
    const item = line.item ? findItem(db, line.item) : undefined;
    return {
      ...line,
      description: `${line.description ?? item?.name} (${formatSpan(part)}, ${lengthOf(part)} dari ${lengthOf(whole)} hari)`,
      unitPrice: toShortDecimal(share(line.unitPrice ?? item?.salePrice ?? '0')),
      discount: line.discount && share(toDecimal(line.discount)),
    };
  });
  return { ...document, lines, discount: document.discount && share(toDecimal(document.discount)) };
}

function makeDocument(
  context: WriteContext,
  schedule: Schedule,
  { termDays, ...repeated }: Repeated<'invoice' | 'bill'>,
  due: Due,
  date: Day,
): Made {
  const document: DocumentInput = {
    ...filled(repeated, due, 'reference', 'notes'),
    date,
    dueDate: termDays === undefined ? undefined : later(date, addDays(due.dueOn, termDays)),
    lines: repeated.lines?.map((line) => filled(line, due, 'description')),
  };
  const post = schedule.post === 1n;
  const made =
    schedule.kind === 'BILL'
      ? createDocument(
          'BILL',
          { ...document, allowDuplicate: document.reference === repeated.reference, post },
          context,
        )
      : createDocument('INVOICE', { ...prorated(context, document, due.covered, due.whole), post }, context);
  return { entity: schedule.kind === 'BILL' ? 'bill' : 'invoice', record: made.id, amount: made.total };
}

/** Each month takes its share of the running total, so the shares are whole rupiah and add up exactly. */
function spreadEntry(
  { db }: WriteContext,
  { amount, months, from, to, description }: Repeated<'spread'>,
  index: number,
): Repeated<'journal'> {
  const through = (count: number): Sen =>
    count === months ? amount : roundToRupiah(rupiah(amount).times(String(count)).div(String(months)));
  const share = through(index + 1) - through(index);
  const [debited, credited] = chartOf(db).find(to).type === 'EXPENSE' ? [to, from] : [from, to];
  return {
    description: `${description} (${index + 1}/${months})`,
    lines: [
      { account: debited, debit: share },
      { account: credited, credit: share },
    ],
  };
}

async function makeEntry(
  context: WriteContext,
  { post }: Schedule,
  journal: Repeated<'journal'>,
  due: Due,
  date: Day,
): Promise<Made> {
  const entry = {
    ...filled(journal, due, 'description', 'reference'),
    lines: journal.lines.map((line) => ({ ...line, memo: line.memo && fillText(line.memo, due) })),
  };
  const written: unknown = JSON.parse(amountsToJson({ ...entry, date, post: post === 1n }));
  const { id, total } = await context.perform('journal.create', written);
  return { entity: 'entry', record: String(id), amount: sen(String(total)) };
}

function keep({ db }: WriteContext, { id }: Schedule, occurrence: Occurrence): Occurrence {
  db.run(query.insertInto('occurrences').values({ ...occurrence, scheduleId: id }));
  return occurrence;
}

export function nextDue(schedule: Timing & Pick<Schedule, 'made'>): Due | undefined {
  return occurrenceAt(schedule, Number(schedule.made));
}

/** One that lies in a locked period is booked on the first open day, and keeps the texts of its own. */
export async function makeNext(context: WriteContext, schedule: Schedule): Promise<Occurrence> {
  const { db, warn } = context;
  assertMayRepeat(context, schedule.kind);
  const due = defined(nextDue(schedule));
  const date = firstOpenDay(db, due.dueOn);
  if (date !== due.dueOn) {
    const day = formatDay(date);
    warn(
      text(
        `${schedule.name} jatuh pada periode yang dikunci, jadi dicatat pada ${day}.`,
        `${schedule.name} fell in a locked period, so it is dated ${day}.`,
      ),
    );
  }
  const { invoice, bill, journal, spread } = contentsOf(schedule);
  const document = invoice ?? bill;
  const made = document
    ? makeDocument(context, schedule, document, due, date)
    : await makeEntry(
        context,
        schedule,
        journal ?? spreadEntry(context, defined(spread), Number(schedule.made)),
        due,
        date,
      );
  db.run(
    query
      .updateTable('schedules')
      .set({ made: schedule.made + 1n })
      .where('id', '=', schedule.id),
  );
  return keep(context, schedule, { dueOn: due.dueOn, date, ...made });
}

/** Credits what a subscription has billed for the days after `lastDay`. */
export function creditBeyond(context: WriteContext, schedule: Schedule, lastDay: Day): void {
  const { db, warn } = context;
  const billed = db.all(
    query
      .selectFrom('occurrences')
      .selectAll()
      .where('scheduleId', '=', schedule.id)
      .where('entity', '=', 'invoice')
      .orderBy('id'),
  );
  for (const [index, { record }] of billed.entries()) {
    const { covered } = defined(occurrenceAt(schedule, index));
    const invoice = covered.to > lastDay ? documentNamed(db, 'INVOICE', record) : undefined;
    if (!invoice || invoice.status === 'VOID') continue;
    if (isUnposted(invoice.status)) {
      warn(
        text(
          `Draf faktur untuk ${formatSpan(covered)} masih menagih seluruh periodenya.`,
          `The draft invoice for ${formatSpan(covered)} still bills its whole period.`,
        ),
      );
      continue;
    }
    const unused = { from: later(covered.from, addDays(lastDay, 1)), to: covered.to };
    const date = firstOpenDay(db, later(lastDay, invoice.date));
    const credit = prorated(context, { ...copyOf(documentView(context, invoice)), date }, unused, covered);
    const { id, total } = createDocument(
      'CREDIT_NOTE',
      { ...credit, original: invoice.uuid, returnsGoods: false, post: true },
      context,
    );
    keep(context, schedule, { dueOn: lastDay, date, entity: 'creditNote', record: id, amount: -total });
  }
}
